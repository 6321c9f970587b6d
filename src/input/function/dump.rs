//! A diagram as a BDD package stored it, and the string of one of its roots.

use crate::graph::{Graph, Manager, Signal, Vertex};
use crate::input::truth::{Truth, spread};

/// The function's variables are those of the support, by level.
#[derive(Debug)]
pub(crate) struct Dump {
    /// Not always reduced.
    pub graph: Graph,
    pub manager: Manager,
    /// A note on what the dump says that `manager` does not.
    pub unkept: Option<&'static str>,
}

impl Dump {
    pub(super) fn evaluate(&self, k: usize, output: usize) -> Truth {
        // A vertex on one of the last six levels stands for one word.
        let mut values = vec![0];
        for &Vertex { level, children } in self.graph.vertices() {
            let [zero, one] = children.map(|child| value(&values, child));
            let variable = Truth::column(k - 1 - level as usize, 0);
            values.push(variable & one | !variable & zero);
        }
        let mut truth = Truth::constant(k, false);
        self.fill(&mut truth.words, self.graph.roots[output], 0, &values);
        truth
    }

    /// Each call halves `words`, so this goes at most 20 deep.
    fn fill(&self, words: &mut [u64], edge: Signal, level: u32, values: &[u64]) {
        let Some(vertex) = self.graph.vertex(edge).filter(|_| words.len() > 1) else {
            return words.fill(value(values, edge));
        };
        let (left, right) = words.split_at_mut(words.len() / 2);
        if vertex.level == level {
            let [zero, one] = vertex.children;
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
