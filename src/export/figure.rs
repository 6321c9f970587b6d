//! What the three kinds of picture share: the [`Figure`], and each node's [`Label`] and [`Id`].

use std::fmt;
use std::ops::Range;

use super::Options;
use crate::view::drawing::{Edge, Node, Role, Row};
use crate::view::name::Name;
use crate::view::{Drawing, Labels, Symbol, View};

/// A drawing, and the choices of how to show it.
pub(super) struct Figure<'a> {
    view: View,
    pub drawing: Drawing,
    pub options: &'a Options,
}

/// What a node wears, for the formats that set their own type.
pub(super) enum Label<'a> {
    Symbol(Symbol),
    Variable(Name),
    /// Lines of bits.
    Block(Vec<&'a str>),
    /// A terminal's value, and its name if the others wear theirs.
    Terminal(&'a str, Option<Symbol>),
    /// A waypoint has no variable to wear.
    Blank,
}

impl<'a> Figure<'a> {
    pub fn new(view: View, options: &'a Options) -> Self {
        Self { drawing: Drawing::new(&view, options.classic), view, options }
    }

    pub fn edges(&self) -> impl Iterator<Item = &Edge> {
        self.drawing.rows.iter().flat_map(|row| &row.edges)
    }

    /// From the left of the leftmost face or edge to the right of the rightmost.
    pub fn extent(&self) -> Range<i32> {
        let nodes = self.drawing.rows.iter().flat_map(|row| &row.nodes);
        nodes.fold(0..self.drawing.width, |Range { start, end }, node| {
            let half = node.faces.get(self.options.labels).width / 2;
            start.min(node.x - half)..end.max(node.x + half)
        })
    }

    /// What a row tests. The terminals test nothing.
    pub fn variable(&self, row: &Row) -> Option<Name> {
        self.view.variables.get(row.level - 1).map(|name| Name::new(name))
    }

    pub fn label<'n>(&self, row: &Row, node: &'n Node) -> Label<'n> {
        let mut lines = node.faces.get(Labels::Block).texts.iter().map(|text| text.text.as_str());
        match (node.role, self.options.labels) {
            (Role::Terminal, labels) => {
                let name = (labels == Labels::Name).then_some(node.symbol);
                Label::Terminal(lines.next().unwrap_or_default(), name)
            }
            (_, Labels::Name) => Label::Symbol(node.symbol),
            (_, Labels::Block) => Label::Block(lines.collect()),
            (Role::Waypoint, Labels::Variable) => Label::Blank,
            (Role::Vertex, Labels::Variable) => {
                self.variable(row).map_or(Label::Blank, |name| Label::Variable(name.on_a_vertex()))
            }
        }
    }
}

/// A symbol as an identifier that DOT and TikZ both accept: `A8`, or `A8_3` for A₈³.
pub(super) struct Id(pub Symbol);

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Symbol { vertex, power: 1 } => write!(f, "A{vertex}"),
            Symbol { vertex, power } => write!(f, "A{vertex}_{power}"),
        }
    }
}
