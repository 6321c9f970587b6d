//! DDDMP-2.0 in text mode, which is what both CUDD and OxiDD load, laid out as CUDD writes it.

use super::{ExportError, LONGEST_REPEATED, push_line, push_number, with_room, words};
use crate::graph::{Graph, SharedDiagram, Signal, Vertex};

pub(super) fn write(shared: &SharedDiagram) -> Result<String, ExportError> {
    let SharedDiagram { variables, manager, .. } = shared;
    let graph = shared.graph.depth_first();
    let names = words(variables.iter().chain(manager.other_names.iter().flatten()), "");
    // CUDD takes a node with the label T for a terminal.
    let is_label = |name: &String| name.len() <= LONGEST_REPEATED && name != "T";
    let by_name = manager.names_nodes && names.iter().all(is_label);

    // A node names its variable, and gives its rank among those that are tested.
    let mut is_tested = vec![false; variables.len()];
    graph.vertices().iter().for_each(|vertex| is_tested[vertex.level as usize] = true);
    let mut labels = vec![String::new(); variables.len()];
    for (rank, level) in (0..variables.len()).filter(|&level| is_tested[level]).enumerate() {
        labels[level] = match by_name {
            true => format!(" {} {rank}", names[level]),
            false => format!(" {} {rank}", manager.ids[level]),
        };
    }

    let mut support = manager.levels_by_id();
    support.retain(|&level| is_tested[level]);
    let mut text = with_room(&graph, 28, &labels, "DDDMP")?;
    text += &Header { shared, graph: &graph, names, by_name, support }.text();
    text += ".nodes\n1 T 1 0 0\n";
    for (&Vertex { level, children: [zero, one] }, number) in graph.vertices().iter().zip(2..) {
        push_number(&mut text, "", number);
        text += &labels[level as usize];
        push_edge(&mut text, one);
        push_edge(&mut text, zero);
        text.push('\n');
    }
    Ok(text + ".end\n")
}

/// Node 1 is the constant 1, where a graph's node 0 is the constant 0. So each node here is the
/// complement of the graph's, which changes the signs of the roots alone.
#[inline]
fn push_edge(text: &mut String, edge: Signal) {
    text.push(' ');
    if edge.is_negated() {
        text.push('-');
    }
    push_number(text, "", edge.node() + 1);
}

struct Header<'a> {
    shared: &'a SharedDiagram,
    graph: &'a Graph,
    /// Those of the variables by level, and then of the manager's others.
    names: Vec<String>,
    by_name: bool,
    /// The levels that are tested, by id.
    support: Vec<usize>,
}

impl Header<'_> {
    fn text(self) -> String {
        let SharedDiagram { outputs, manager, .. } = self.shared;
        let numbers = |by_level: &[u32]| -> Vec<_> {
            self.support.iter().map(|&level| by_level[level].to_string()).collect()
        };

        let varinfo = if self.by_name { 3 } else { 0 };
        let mut text = format!(".ver DDDMP-2.0\n.mode A\n.varinfo {varinfo}\n");
        if !manager.title.is_empty() {
            // The title is the rest of its line, spaces and all.
            push_line(&mut text, ".dd", [manager.title.replace(char::is_control, "_")]);
        }
        let (nodes, all) = (self.graph.vertices().len() + 1, manager.variable_count);
        text += &format!(".nnodes {nodes}\n.nvars {all}\n.nsuppvars {}\n", self.support.len());
        if manager.names_variables {
            push_line(&mut text, ".suppvarnames", self.support.iter().map(|&at| &self.names[at]));
        }
        if manager.other_names.is_some() {
            push_line(&mut text, ".orderedvarnames", self.names_by_place());
        }
        push_line(&mut text, ".ids", numbers(&manager.ids));
        push_line(&mut text, ".permids", numbers(&manager.places));
        if !manager.auxiliary_ids.is_empty() {
            push_line(&mut text, ".auxids", numbers(&manager.auxiliary_ids));
        }
        text += &format!(".nroots {}\n", outputs.len());
        if manager.names_roots {
            push_line(&mut text, ".rootnames", words(outputs, ""));
        }
        text += ".rootids";
        self.graph.roots.iter().for_each(|&root| push_edge(&mut text, !root));
        text + "\n"
    }

    fn names_by_place(&self) -> impl Iterator<Item = &String> {
        let manager = &self.shared.manager;
        let (own, others) = self.names.split_at(manager.places.len());
        let (mut own, mut others) = (manager.places.iter().zip(own).peekable(), others.iter());
        (0..manager.variable_count).filter_map(move |place| {
            own.next_if(|&(&at, _)| at == place).map(|(_, name)| name).or_else(|| others.next())
        })
    }
}
