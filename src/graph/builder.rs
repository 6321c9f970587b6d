//! Makes a reduced graph from the bottom up. It combines no functions: that is a BDD package's job.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::{Graph, Signal, Vertex};
use crate::Diagram;
use crate::diagram::Halves;

/// Equal functions get equal signals. As in CUDD, a 1-edge is never a complement.
#[derive(Default)]
pub(crate) struct Builder {
    vertices: Vec<Vertex>,
    /// The indices of each level's vertices. Work that goes level by level stays in the cache.
    tables: Vec<HashTable<u32>>,
    hasher: DefaultHashBuilder,
}

impl Builder {
    pub fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    /// The function that tests the variable of `level`, which lies above both `children`.
    pub fn vertex(&mut self, level: usize, children @ [zero, one]: [Signal; 2]) -> Signal {
        if zero == one {
            return zero;
        }
        self.make_room(level, 0);
        let Self { vertices, tables, hasher } = self;
        let children = children.map(|child| child.negated_if(one.is_negated()));
        let children_of = |&index: &u32| vertices[index as usize].children;
        let entry = tables[level].entry(
            hasher.hash_one(children),
            |index| children_of(index) == children,
            |index| hasher.hash_one(children_of(index)),
        );
        let index = *entry.or_insert(vertices.len() as u32).get() as usize;
        if index == vertices.len() {
            vertices.push(Vertex { level: level as u32, children });
        }
        Signal::of(index + 1).negated_if(one.is_negated())
    }

    /// Sees that `level` has a table, and sizes it for so many vertices unless it is in use.
    fn make_room(&mut self, level: usize, vertices: usize) {
        if self.tables.len() <= level {
            self.tables.resize_with(level + 1, HashTable::new);
        }
        if self.tables[level].capacity() == 0 {
            self.tables[level] = HashTable::with_capacity(vertices);
        }
    }

    /// The function of `diagram`, whose variables are the last of `k`.
    pub fn diagram(&mut self, diagram: &Diagram, k: usize) -> Signal {
        self.rows(diagram.rows(), diagram.terminal(0), k)[0]
    }

    /// The function of each block in the first of `rows`, which are the last of `k`.
    pub fn rows(&mut self, rows: &[Vec<Halves>], first_bit: bool, k: usize) -> Vec<Signal> {
        let terminals = [first_bit, !first_bit].map(Signal::constant).into();
        rows.iter().rev().zip((0..k).rev()).fold(terminals, |below: Vec<_>, (row, level)| {
            self.make_room(level, row.iter().filter(|[zero, one]| zero != one).count());
            row.iter().map(|halves| self.vertex(level, halves.map(|h| below[h as usize]))).collect()
        })
    }

    /// The function of each node of `graph`, moved `down` so many levels.
    pub fn graph(&mut self, graph: &Graph, down: usize) -> Vec<Signal> {
        let mut levels = Vec::new();
        for (&Vertex { level, children }, node) in graph.vertices.iter().zip(1_u32..) {
            levels.resize_with(levels.len().max(level as usize + 1), Vec::new);
            levels[level as usize].push((node, children));
        }
        self.vertices.reserve(graph.vertices.len());
        let mut signals = vec![Signal::FALSE; graph.vertices.len() + 1];
        for (level, mut nodes) in levels.into_iter().enumerate().rev() {
            // In a loop of their own, these reads miss the cache side by side.
            for (_, children) in &mut nodes {
                *children = children.map(|child| child.within(&signals));
            }
            self.make_room(level + down, nodes.len());
            for (node, children) in nodes {
                signals[node as usize] = self.vertex(level + down, children);
            }
        }
        signals
    }

    pub fn finish(self, roots: Vec<Signal>) -> Graph {
        Graph::new(self.vertices, roots)
    }
}

impl Graph {
    /// The reduced graph of these `roots`, with the vertices of each level side by side.
    pub fn reduced(&self, roots: impl Iterator<Item = Signal>) -> Self {
        let mut builder = Builder::default();
        let signals = builder.graph(self, 0);
        builder.finish(roots.map(|root| root.within(&signals)).collect())
    }
}
