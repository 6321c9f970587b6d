//! A graph with the names and numbers that its owner knows it by.

use super::{Builder, Graph};
use crate::Diagram;
use crate::names::numbered;

/// Boolean functions of the same variables, in one diagram.
#[derive(Clone, Debug, Default)]
pub(crate) struct SharedDiagram {
    /// By level.
    pub variables: Vec<String>,
    /// A name for each of the graph's roots. There is at least one.
    pub outputs: Vec<String>,
    pub graph: Graph,
    pub manager: Manager,
}

/// How a BDD package numbered the variables.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Manager {
    /// Whether there was such a package. If not, an id is a place in the source's own order.
    pub is_dump: bool,
    /// The diagram's own name, or nothing.
    pub title: String,
    /// How many variables it had, in the diagram or not.
    pub variable_count: u32,
    /// By level: each variable's id, and its place in the order of them all. Places rise.
    pub ids: Vec<u32>,
    pub places: Vec<u32>,
    /// The same for the ids that an application gave them. Empty if it gave none.
    pub auxiliary_ids: Vec<u32>,
    /// The names of the variables in the other places, from the top, if they are known.
    pub other_names: Option<Vec<String>>,
    /// Whether the names were given, and were not made up from numbers.
    pub names_variables: bool,
    pub names_roots: bool,
    /// Whether each node's line had its variable's name.
    pub names_nodes: bool,
}

impl SharedDiagram {
    /// The function f of `diagram`, whose variables are the last of `k`. They take the last of the
    /// `names`, or x1, x2, … if there are too few.
    pub fn single(diagram: &Diagram, k: usize, names: &[String]) -> Self {
        let variables = match names.len().checked_sub(k) {
            Some(spare) => names[spare..].to_vec(),
            None => numbered("x", k),
        };
        let mut builder = Builder::default();
        let root = builder.diagram(diagram, k);
        let manager = Manager::of_order(&Vec::from_iter(0..k));
        Self { variables, outputs: vec!["f".into()], graph: builder.finish(vec![root]), manager }
    }

    /// The levels, in the order that the source had their variables in. A dump's is its diagram's.
    pub fn own_order(&self) -> Vec<usize> {
        match self.manager.is_dump {
            true => (0..self.variables.len()).collect(),
            false => self.manager.levels_by_id(),
        }
    }
}

impl Manager {
    /// For a source that is no dump, and whose variable number `order[i]` is on level i.
    pub fn of_order(order: &[usize]) -> Self {
        Self {
            variable_count: order.len() as u32,
            ids: order.iter().map(|&index| index as u32).collect(),
            places: (0..order.len() as u32).collect(),
            other_names: Some(Vec::new()),
            names_variables: true,
            names_roots: true,
            ..Self::default()
        }
    }

    /// The levels, from the lowest id up.
    pub fn levels_by_id(&self) -> Vec<usize> {
        let mut levels: Vec<_> = (0..self.ids.len()).collect();
        levels.sort_unstable_by_key(|&level| self.ids[level]);
        levels
    }

    /// The same once the variable of level `order[i]` has moved to level i.
    pub fn reordered(&self, order: &[usize]) -> Self {
        let moved = |ids: &[u32]| order.iter().filter_map(|&from| ids.get(from).copied()).collect();
        Self { ids: moved(&self.ids), auxiliary_ids: moved(&self.auxiliary_ids), ..self.clone() }
    }
}
