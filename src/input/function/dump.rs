//! A diagram as a BDD package stores it: shared among its roots, with complement edges.

use super::Signal;
use crate::input::truth::{Truth, spread};

/// Ordered, but not always reduced. Any edge may be a complement.
#[derive(Debug, Default)]
pub(crate) struct Dump {
    /// Node n ≥ 1 is at index n − 1, and comes after its children.
    vertices: Vec<Vertex>,
    pub roots: Vec<Signal>,
    #[expect(dead_code, reason = "only writing a dump back needs it")]
    pub manager: Manager,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Vertex {
    /// An index into the function's variables, less than that of either child.
    pub level: u32,
    /// Where the variable is 0, and where it is 1.
    pub children: [Signal; 2],
}

/// How the package numbered its variables. The function's are those of the support, by level.
#[derive(Debug, Default)]
#[expect(dead_code, reason = "only writing a dump back needs it")]
pub(crate) struct Manager {
    /// The diagram's own name.
    pub title: Option<String>,
    /// How many variables there were, in the support or not.
    pub variable_count: u32,
    /// For each of the function's variables: its id, and its place in the order of them all.
    pub ids: Vec<u32>,
    pub places: Vec<u32>,
    /// The same for the ids that an application gave them. Empty if it gave none.
    pub auxiliary_ids: Vec<u32>,
    /// The names of all the variables, by place and by id. Each is empty if the dump omits it.
    pub names_by_place: Vec<String>,
    pub names_by_id: Vec<String>,
    /// Whether the function's names are the dump's, and were not made up from numbers.
    pub names_variables: bool,
    pub names_roots: bool,
}

impl Dump {
    pub fn new(manager: Manager) -> Self {
        Self { manager, ..Self::default() }
    }

    /// `None` unless the vertex is above both its children.
    pub fn push(&mut self, vertex: Vertex) -> Option<Signal> {
        let is_below = |&child| self.vertex(child).is_none_or(|child| child.level > vertex.level);
        vertex.children.iter().all(is_below).then(|| {
            self.vertices.push(vertex);
            Signal::of(self.vertices.len())
        })
    }

    /// `None` for a constant.
    pub fn vertex(&self, edge: Signal) -> Option<Vertex> {
        edge.node().checked_sub(1).map(|index| self.vertices[index])
    }

    pub(super) fn evaluate(&self, k: usize, output: usize) -> Truth {
        // A vertex on one of the last six levels stands for one word.
        let mut values = vec![0];
        for &Vertex { level, children } in &self.vertices {
            let [zero, one] = children.map(|child| value(&values, child));
            let variable = Truth::column(k - 1 - level as usize, 0);
            values.push(variable & one | !variable & zero);
        }
        let mut truth = Truth::constant(k, false);
        self.fill(&mut truth.words, self.roots[output], 0, &values);
        truth
    }

    /// Each call halves `words`, so this goes at most 20 deep.
    fn fill(&self, words: &mut [u64], edge: Signal, level: u32, values: &[u64]) {
        let Some(vertex) = self.vertex(edge).filter(|_| words.len() > 1) else {
            return words.fill(value(values, edge));
        };
        let (left, right) = words.split_at_mut(words.len() / 2);
        if vertex.level == level {
            let [zero, one] = vertex.children.map(|child| child.negated_if(edge.is_negated()));
            self.fill(left, zero, level + 1, values);
            self.fill(right, one, level + 1, values);
        } else {
            self.fill(left, edge, level + 1, values);
            right.copy_from_slice(left);
        }
    }
}

fn value(values: &[u64], edge: Signal) -> u64 {
    values[edge.node()] ^ spread(edge.is_negated())
}
