//! The rows and edges that both drawings share.

use std::fmt;

use super::Options;
use super::name::Name;
use crate::trace::{Encoding, EntryKind, Symbol};

pub(super) struct Figure {
    /// Row i, from 0, holds the distinct symbols of Sᵢ₊₁ by first appearance.
    pub rows: Vec<Row>,
    pub edges: Vec<Edge>,
}

pub(super) struct Row {
    pub variable: Option<Name>,
    pub nodes: Vec<Node>,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub symbol: Symbol,
    pub shape: Shape,
    /// Its row and its place there, both from 0.
    pub row: usize,
    pub place: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Vertex,
    Terminal(u8),
    Waypoint,
    /// A waypoint of a classic diagram: room for edges to pass.
    Gap,
}

pub(super) struct Edge {
    pub kind: EdgeKind,
    pub from: Node,
    /// The gaps that it passes through.
    pub via: Vec<Node>,
    pub to: Node,
}

#[derive(Clone, Copy)]
pub(super) enum EdgeKind {
    Zero,
    One,
    Carried,
}

impl Figure {
    pub fn new(Encoding { vertices, levels, .. }: &Encoding, options: &Options) -> Self {
        let node = |symbol: Symbol, row, place| {
            let shape = match symbol.power {
                1 => vertices[symbol.vertex - 1].value.map_or(Shape::Vertex, Shape::Terminal),
                _ if options.classic => Shape::Gap,
                _ => Shape::Waypoint,
            };
            Node { symbol, shape, row, place }
        };
        let k = levels.len().saturating_sub(1);
        let variable = |level| Name::of_level(level, k, &options.variables);

        // A constant has no levels, but it has its A₁.
        let root = node(Symbol { vertex: 1, power: 1 }, 0, 0);
        let mut rows = vec![Row { variable: variable(1), nodes: vec![root] }];
        let mut edges: Vec<Edge> = Vec::new();
        for (above, record) in levels.iter().skip(1).enumerate() {
            let symbols = record.row.iter().filter_map(|&letter| record.symbol(letter));
            let nodes: Vec<_> = symbols.zip(0..).map(|(s, at)| node(s, above + 1, at)).collect();
            let mut last_parent = None;
            for (entry, symbol) in record.entries.iter().zip(record.symbols()) {
                let from = rows[above].nodes[entry.parent];
                let Some(&to) = nodes.iter().find(|node| node.symbol == symbol) else { continue };
                let kind = match last_parent.replace(entry.parent) {
                    _ if entry.kind == Some(EntryKind::Carried) => EdgeKind::Carried,
                    Some(parent) if parent == entry.parent => EdgeKind::One,
                    _ => EdgeKind::Zero,
                };
                if from.shape != Shape::Gap {
                    edges.push(Edge { kind, from, via: Vec::new(), to });
                    continue;
                }
                for edge in edges.iter_mut().filter(|edge| edge.to.symbol == from.symbol) {
                    edge.via.push(from);
                    edge.to = to;
                }
            }
            rows.push(Row { variable: variable(record.level), nodes });
        }
        Self { rows, edges }
    }
}

impl Row {
    pub fn drawn(&self) -> impl Iterator<Item = &Node> {
        self.nodes.iter().filter(|node| node.shape != Shape::Gap)
    }
}

/// An identifier that DOT and TikZ both accept: `A8`, or `A8_3` for A₈³.
impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.symbol {
            Symbol { vertex, power: 1 } => write!(f, "A{vertex}"),
            Symbol { vertex, power } => write!(f, "A{vertex}_{power}"),
        }
    }
}
