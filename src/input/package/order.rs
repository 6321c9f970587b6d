//! An order for a netlist whose diagram may be far too large in the order that it came in.

use super::build;
use crate::graph::{Graph, Rows, sift};
use crate::input::function::{Netlist, Node};

/// The limit that a search starts with, for a netlist that is no larger itself.
const FIRST_LIMIT: usize = 1 << 12;

/// The limit that it ends with. Sifting has no time for a larger diagram.
pub(super) const LAST_LIMIT: usize = 1 << 19;

/// Once an order is known, another is given up at this many times its vertices.
const PATIENCE: usize = 16;

/// An order, and its vertices without the terminals.
type Found = (Vec<usize>, usize);

/// The best of three tries. The `given` order stays unless another beats it.
pub(crate) fn find_order(netlist: &Netlist, given: &[usize]) -> Vec<usize> {
    let least = FIRST_LIMIT.max(4 * netlist.nodes().len()).min(LAST_LIMIT);
    let most = |best: Option<&Found>| {
        best.map_or(LAST_LIMIT, |&(_, tests)| (PATIENCE * tests).clamp(least, LAST_LIMIT))
    };
    let by_gates = grow(netlist, depth_first(netlist, given), least, LAST_LIMIT);
    let from_given = grow(netlist, given.into(), least, most(by_gates.as_ref()));
    let found: Vec<_> = from_given.into_iter().chain(by_gates).collect();
    let Some(best) = found.iter().min_by_key(|(_, tests)| tests) else { return given.into() };
    let as_given = grow(netlist, given.into(), most(Some(best)), most(Some(best)));
    as_given
        .filter(|&(_, tests)| tests <= best.1)
        .map_or_else(|| best.0.clone(), |(order, _)| order)
}

/// Dynamic reordering for a library that has none: build until a limit stops it, sift what there
/// is by then, and start again with more room.
fn grow(netlist: &Netlist, mut order: Vec<usize>, mut limit: usize, most: usize) -> Option<Found> {
    loop {
        match build(netlist, &order, limit) {
            Ok(whole) => return sifted(&whole, &order),
            Err(_) if limit >= most => return None,
            Err(part) => order = sifted(&part, &order).map_or(order, |(order, _)| order),
        }
        limit = most.min(4 * limit);
    }
}

fn sifted(graph: &Graph, order: &[usize]) -> Option<Found> {
    let (levels, tests) = sift(Rows::new(graph, order.len()).ok()?);
    Some((levels.into_iter().map(|level| order[level]).collect(), tests))
}

/// The variables as a walk from the outputs meets them, which keeps those of one gate together.
fn depth_first(netlist: &Netlist, given: &[usize]) -> Vec<usize> {
    let mut is_seen = vec![false; netlist.nodes().len()];
    let mut pending: Vec<_> = netlist.outputs.iter().map(|output| output.node()).collect();
    let mut met = Vec::new();
    while let Some(node) = pending.pop() {
        match netlist.nodes()[node] {
            _ if std::mem::replace(&mut is_seen[node], true) => {}
            Node::Variable(variable) => met.push(variable as usize),
            gate => pending.extend(gate.operands().iter().map(|operand| operand.node())),
        }
    }
    let mut is_placed = vec![false; given.len()];
    met.extend(given);
    met.retain(|&variable| !std::mem::replace(&mut is_placed[variable], true));
    met
}
