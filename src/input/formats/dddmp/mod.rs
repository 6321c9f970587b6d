//! DDDMP, the dump of CUDD and OxiDD, in text and in binary mode.
//!
//! Nodes are numbered from 1, children first. A negative number is a complement edge.

mod binary;
mod header;
mod text;

use super::binary::doubt;
use super::source::{Lines, Source, cut_short, decimal};
use crate::graph::{Graph, Signal, Vertex};
use crate::input::error::Fault;
use crate::input::function::{Body, Dump, Function};
use crate::names::numbered;
use binary::Data;
pub(super) use binary::header as binary_header;
use header::Header;

const MISPLACED: &str = "tests a variable that is not above its children";

pub(super) fn read(source: Source<'_>, bytes: &[u8]) -> Result<Function, Fault> {
    let mut lines = source.lines();
    let header = Header::read(source, &mut lines)?;
    let (variables, manager, unkept) = header.variables()?;
    let mut nodes = Nodes::new(variables.len());
    let data = header.is_binary.then(|| Data::new(bytes)).transpose()?;
    let rest = match data {
        Some(data) => binary::read(&header, data, &mut nodes)?,
        None => text::read(source, &header, lines.clone(), &mut nodes)?.as_bytes(),
    };
    let doubt = data.and_then(|data| doubt(data.before(rest)));

    let rest = String::from_utf8_lossy(rest);
    let mut rest = Lines::new(&rest);
    if rest.next() != Some(".end") {
        return Err(cut_short(".end, or has more nodes than .nnodes says"));
    }
    let root =
        |&root| nodes.edge(root).ok_or_else(|| source.fault(root, "is not a node of the dump"));
    let roots = header.roots.iter().map(root).collect::<Result<_, _>>()?;
    // Nodes do not keep their places, so that of a misplaced one is found by reading again.
    let graph = nodes.into_graph(roots).map_err(|number| match data {
        Some(data) => data.fault_in(number, variables.len(), MISPLACED),
        None => {
            let line = lines.nth(number as usize - 1).expect("each node has a line");
            source.fault(line, MISPLACED)
        }
    })?;
    let outputs = match &header.root_names[..] {
        [] => numbered("f", header.roots.len()),
        names => names.iter().map(|&name| name.into()).collect(),
    };
    let notes = doubt.into_iter().chain(rest.left_out(".end")).collect();
    let body = Body::Diagram(Dump { graph, manager, unkept });
    Ok(Function { variables, outputs, notes, body })
}

/// The nodes so far.
struct Nodes {
    vertices: Vec<Vertex>,
    /// The file's other nodes: their numbers, rising, and their values.
    terminals: Vec<(u32, Signal)>,
    levels: usize,
}

impl Nodes {
    fn new(levels: usize) -> Self {
        Self { vertices: Vec::new(), terminals: Vec::new(), levels }
    }

    fn next_number(&self) -> u32 {
        (self.vertices.len() + self.terminals.len()) as u32 + 1
    }

    fn get(&self, number: u32) -> Option<Signal> {
        let before = self.terminals.partition_point(|&(terminal, _)| terminal < number);
        match self.terminals.get(before) {
            Some(&(terminal, value)) if terminal == number => Some(value),
            _ => (1..self.next_number())
                .contains(&number)
                .then(|| Signal::of(number as usize - before)),
        }
    }

    #[inline]
    fn edge(&self, word: &str) -> Option<Signal> {
        let digits = word.strip_prefix('-');
        let node = self.get(decimal(digits.unwrap_or(word))?)?;
        Some(node.negated_if(digits.is_some()))
    }

    /// That of a constant lies below all others.
    fn level(&self, edge: Signal) -> u32 {
        edge.node().checked_sub(1).map_or(self.levels as u32, |index| self.vertices[index].level)
    }

    /// `None` unless `level` is one of the support's.
    fn push(&mut self, level: u32, then: Signal, otherwise: Signal) -> Option<()> {
        let vertex = Vertex { level, children: [otherwise, then] };
        ((level as usize) < self.levels).then(|| self.vertices.push(vertex))
    }

    fn push_terminal(&mut self, value: Signal) {
        self.terminals.push((self.next_number(), value));
    }

    /// The order is checked here, since node by node each check would wait for memory. The error
    /// is the file's number for the first node that breaks it.
    fn into_graph(self, roots: Vec<Signal>) -> Result<Graph, u32> {
        Graph::checked(self.vertices, roots).map_err(|node| {
            let skip = |number, &(terminal, _): &_| number + u32::from(terminal <= number);
            self.terminals.iter().fold(node as u32, skip)
        })
    }
}
