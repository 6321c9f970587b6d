//! Which gates get a diagram of their own, and for how long.

use crate::graph::Signal;
use crate::input::function::{Netlist, Node};

/// What a node is needed for.
#[derive(Clone, Copy, Default)]
struct Use {
    readers: u32,
    is_output: bool,
    /// Whether a reader is of another kind, or negates an AND, and so needs the node's own value.
    stands_alone: bool,
}

/// By node. A gate that serves only one gate of its own kind becomes a part of that one.
pub(super) struct Plan(Vec<Use>);

impl Plan {
    pub fn new(netlist: &Netlist) -> Self {
        let nodes = netlist.nodes();
        let mut uses = vec![Use::default(); nodes.len()];
        netlist.outputs.iter().for_each(|output| uses[output.node()].is_output = true);
        for (index, node) in nodes.iter().enumerate().rev() {
            let Use { readers, is_output, .. } = uses[index];
            uses[index].stands_alone |= is_output || readers > 1;
            for operand in node.operands().iter().filter(|_| is_output || readers > 0) {
                let own = &mut uses[operand.node()];
                own.readers += 1;
                own.stands_alone |= match (node, nodes[operand.node()]) {
                    (Node::And(_), Node::And(_)) => operand.is_negated(),
                    (Node::Xor(_), Node::Xor(_)) => false,
                    _ => true,
                };
            }
        }
        Self(uses)
    }

    pub fn is_made(&self, node: usize) -> bool {
        self.0[node].stands_alone
    }

    pub fn is_output(&self, node: usize) -> bool {
        self.0[node].is_output
    }

    pub fn has_readers(&self, node: usize) -> bool {
        self.0[node].readers > 0
    }

    /// Counts a reading, and returns whether it is the last.
    pub fn read(&mut self, node: usize) -> bool {
        self.0[node].readers -= 1;
        !self.has_readers(node)
    }

    /// The operands of a gate and of its parts, from left to right, and whether the parts'
    /// negations leave the whole negated.
    pub fn operands(&self, netlist: &Netlist, gate: usize) -> (Vec<Signal>, bool) {
        let of = |node: usize| netlist.nodes()[node].operands().iter().rev();
        let (mut operands, mut is_negated) = (Vec::new(), false);
        let mut pending: Vec<&Signal> = of(gate).collect();
        while let Some(&signal) = pending.pop() {
            if self.is_made(signal.node()) {
                operands.push(signal);
            } else {
                is_negated ^= signal.is_negated();
                pending.extend(of(signal.node()));
            }
        }
        (operands, is_negated)
    }
}
