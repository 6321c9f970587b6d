//! Diagrams as BDD packages hold them: several roots share the vertices, an edge may skip levels,
//! and an edge may be a complement. With no waypoints, nothing here grows with the string.

mod builder;
mod rows;
mod shared;
mod sift;
mod signal;

pub(crate) use builder::Builder;
pub(crate) use rows::Rows;
pub(crate) use shared::{Manager, SharedDiagram};
pub(crate) use sift::{count_tests, sift};
pub(crate) use signal::Signal;

/// A diagram has passed a limit on its size, or on the work of making it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TooLarge;

/// Always ordered. Reduced if a [`Builder`] made it. It may hold vertices that no root leads to.
#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    /// Node n ≥ 1 is at index n − 1, and comes after its children.
    vertices: Vec<Vertex>,
    pub roots: Vec<Signal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Vertex {
    /// The variable that it tests, from 0 at the top. Less than that of either child.
    pub level: u32,
    /// Where the variable is 0, and where it is 1.
    pub children: [Signal; 2],
}

impl Graph {
    /// The caller vouches that each vertex comes after its children, and is above them.
    pub fn new(vertices: Vec<Vertex>, roots: Vec<Signal>) -> Self {
        Self { vertices, roots }
    }

    /// [`Self::new`] for vertices that need only come after their children. The error is the node
    /// of the first that is not above them.
    pub fn checked(vertices: Vec<Vertex>, roots: Vec<Signal>) -> Result<Self, usize> {
        let graph = Self { vertices, roots };
        let is_misplaced = |&Vertex { level, children }: &Vertex| {
            children.iter().any(|&child| graph.vertex(child).is_some_and(|v| v.level <= level))
        };
        match graph.vertices.iter().position(is_misplaced) {
            Some(index) => Err(index + 1),
            None => Ok(graph),
        }
    }

    /// Children first.
    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// The vertex that `edge` leads to, with the edge's complement passed on to its children.
    /// `None` for a constant.
    #[inline]
    pub fn vertex(&self, edge: Signal) -> Option<Vertex> {
        let Vertex { level, children } = self.vertices[edge.node().checked_sub(1)?];
        Some(Vertex { level, children: children.map(|child| child.negated_if(edge.is_negated())) })
    }

    /// The value of `edge` where the variable of each level has the value that `value` gives.
    pub fn evaluate(&self, mut edge: Signal, value: impl Fn(usize) -> bool) -> bool {
        while let Some(Vertex { level, children }) = self.vertex(edge) {
            edge = children[usize::from(value(level as usize))];
        }
        edge == Signal::TRUE
    }

    /// The paths from `root` to 1, in the order of the rows. Each lists the levels that it tests,
    /// and their values. They are products that do not overlap.
    pub fn paths(&self, root: Signal) -> impl Iterator<Item = Vec<(usize, bool)>> {
        let (mut pending, mut path) = (vec![(root, 0, None)], Vec::new());
        std::iter::from_fn(move || {
            loop {
                let (edge, depth, test) = pending.pop()?;
                path.truncate(depth);
                path.extend(test);
                match self.vertex(edge) {
                    Some(Vertex { level, children: [zero, one] }) => {
                        let turn = |to, value| (to, path.len(), Some((level as usize, value)));
                        pending.extend([turn(one, true), turn(zero, false)]);
                    }
                    None if edge == Signal::TRUE => return Some(path.clone()),
                    None => {}
                }
            }
        })
    }

    /// The same without the vertices that no root leads to, and numbered as CUDD numbers them:
    /// depth first, the 1-edge before the 0-edge.
    pub fn depth_first(&self) -> Self {
        // Each vertex beside its new number, or 0, so that one miss of the cache brings both.
        let mut nodes: Vec<_> = self.vertices.iter().map(|&vertex| (vertex, 0_u32)).collect();
        let renumbered = |nodes: &[(Vertex, u32)], edge: Signal| match edge.node() {
            0 => Some(edge),
            node => match nodes[node - 1].1 {
                0 => None,
                number => Some(Signal::of(number as usize).negated_if(edge.is_negated())),
            },
        };
        let (mut vertices, mut pending) = (Vec::with_capacity(nodes.len()), Vec::new());
        let mut roots = Vec::with_capacity(self.roots.len());
        for &root in &self.roots {
            pending.extend(renumbered(&nodes, root).is_none().then_some(root.node()));
            while let Some(&node) = pending.last() {
                let (Vertex { level, children }, _) = nodes[node - 1];
                match children.map(|child| renumbered(&nodes, child)) {
                    [_, None] => pending.push(children[1].node()),
                    [None, _] => pending.push(children[0].node()),
                    [Some(zero), Some(one)] => {
                        vertices.push(Vertex { level, children: [zero, one] });
                        nodes[node - 1].1 = vertices.len() as u32;
                        pending.pop();
                    }
                }
            }
            roots.extend(renumbered(&nodes, root));
        }
        Self::new(vertices, roots)
    }
}
