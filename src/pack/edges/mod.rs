//! The diagram in the tuned code. It takes the paper's walk down the levels, but has no waypoints,
//! shares a vertex with its complement, and predicts each edge from those before it.

mod kinds;
mod walk;

use super::channel::Channel;
use crate::graph::{Graph, Signal, Vertex};
use walk::{Edge, Row, Walk};

/// `None` past the limit on vertices.
pub(super) fn encode(graph: &Graph, k: usize) -> Option<Vec<u8>> {
    let mut channel = Channel::writer();
    Walk::new(&mut channel, graph, k).run(graph.roots.len())?;
    Some(channel.coder.into_payload())
}

pub(super) fn decode(payload: &[u8], k: usize, roots: usize) -> Option<Graph> {
    let mut channel = Channel::reader(payload);
    let (roots, rows) = Walk::new(&mut channel, &Graph::default(), k).run(roots)?;
    channel.coder.is_at_end().then(|| assemble(&roots, rows))
}

/// The graph of the edges, with no 1-edge a complement.
fn assemble(roots: &[Edge], rows: Vec<Row>) -> Graph {
    let mut vertices = Vec::with_capacity(rows.iter().map(Vec::len).sum());
    let mut signals = vec![Vec::new(); rows.len()];
    signals.push(vec![Signal::FALSE]);
    let signal = |signals: &[Vec<Signal>], Edge { to, is_negated }| {
        signals[usize::from(to.level)][to.index as usize].negated_if(is_negated)
    };
    for (level, row) in rows.into_iter().enumerate().rev() {
        let vertex = |edges: &[Edge; 2]| {
            let children = edges.map(|edge| signal(&signals, edge));
            let is_negated = children[1].is_negated();
            let children = children.map(|child| child.negated_if(is_negated));
            vertices.push(Vertex { level: level as u32, children });
            Signal::of(vertices.len()).negated_if(is_negated)
        };
        signals[level] = row.iter().map(vertex).collect();
    }
    Graph::new(vertices, roots.iter().map(|&root| signal(&signals, root)).collect())
}
