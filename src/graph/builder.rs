//! Makes a reduced graph from the bottom up. It combines no functions: that is a BDD package's job.

use super::{Graph, Signal, Vertex};
use crate::Diagram;
use crate::diagram::{Halves, Interner};

/// Equal functions get equal signals. As in CUDD, a 1-edge is never a complement.
pub(crate) struct Builder(Interner<Vertex>);

impl Builder {
    pub fn with_capacity(vertices: usize) -> Self {
        Self(Interner::with_capacity(vertices))
    }

    pub fn vertex_count(&self) -> usize {
        self.0.len()
    }

    /// The function that tests the variable of `level`, which lies above both `children`.
    pub fn vertex(&mut self, level: usize, children @ [zero, one]: [Signal; 2]) -> Signal {
        if zero == one {
            return zero;
        }
        let children = children.map(|child| child.negated_if(one.is_negated()));
        let slot = self.0.slot(Vertex { level: level as u32, children });
        Signal::of(slot as usize + 1).negated_if(one.is_negated())
    }

    /// The function of `diagram`, whose variables are the last of `k`.
    pub fn diagram(&mut self, diagram: &Diagram, k: usize) -> Signal {
        self.rows(diagram.rows(), diagram.terminal(0), k)[0]
    }

    /// The function of each block in the first of `rows`, which are the last of `k`.
    pub fn rows(&mut self, rows: &[Vec<Halves>], first_bit: bool, k: usize) -> Vec<Signal> {
        let terminals = [first_bit, !first_bit].map(Signal::constant).into();
        rows.iter().rev().zip((0..k).rev()).fold(terminals, |below: Vec<_>, (row, level)| {
            row.iter().map(|halves| self.vertex(level, halves.map(|h| below[h as usize]))).collect()
        })
    }

    /// The function of each node of `graph`, moved `down` so many levels.
    pub fn graph(&mut self, graph: &Graph, down: usize) -> Vec<Signal> {
        let mut signals = Vec::with_capacity(graph.vertices.len() + 1);
        signals.push(Signal::FALSE);
        for &Vertex { level, children } in &graph.vertices {
            signals.push(self.vertex(level as usize + down, children.map(|c| c.within(&signals))));
        }
        signals
    }

    pub fn finish(self, roots: Vec<Signal>) -> Graph {
        Graph::new(self.0.into_keys(), roots)
    }
}

impl Graph {
    /// The reduced graph of these `roots`.
    pub fn reduced(&self, roots: impl Iterator<Item = Signal>) -> Self {
        let mut builder = Builder::with_capacity(self.vertices.len());
        let signals = builder.graph(self, 0);
        builder.finish(roots.map(|root| root.within(&signals)).collect())
    }
}
