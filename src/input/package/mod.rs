//! A netlist → its diagram, with no string between. biodivine-lib-bdd does the Boolean algebra.

mod apply;
mod order;
mod plan;

pub(super) use order::find_order;

use super::function::{Netlist, Node};
use crate::graph::{Builder, Graph, Signal};
use apply::{Operator, Package, Value};
use plan::Plan;

/// The most vertices that the gates' diagrams may have at one time, and that the outputs may share.
pub(super) const MAX_VERTICES: usize = 1 << 21;

/// The graph of the netlist's outputs, with variable number `order[i]` on level i.
///
/// Past `limit` vertices, or the work that goes with them, the error is the graph of all that had
/// been made and was still needed.
pub(super) fn build(netlist: &Netlist, order: &[usize], limit: usize) -> Result<Graph, Graph> {
    let mut levels = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&variable, level)| levels[variable] = level);
    let mut run = Run {
        package: Package::new(order.len(), limit),
        plan: Plan::new(netlist),
        values: vec![None; netlist.nodes().len()],
        operands: Vec::new(),
        builder: Builder::default(),
        roots: vec![Signal::FALSE; netlist.nodes().len()],
    };
    let is_whole = netlist.nodes().iter().enumerate().all(|(index, &node)| {
        !run.plan.is_made(index) || run.make(netlist, index, node, &levels).is_some()
    });

    let Run { values, operands, mut builder, roots, .. } = run;
    let mut roots: Vec<_> = netlist.outputs.iter().map(|output| output.within(&roots)).collect();
    if is_whole {
        return Ok(builder.finish(roots));
    }
    // Only a search has a use for them.
    if limit < order::LAST_LIMIT {
        let unfinished = values.iter().flatten().chain(&operands);
        roots.extend(unfinished.map(|value| value.add_to(&mut builder)));
    }
    Err(builder.finish(roots))
}

struct Run {
    package: Package,
    plan: Plan,
    /// By node, from when it is made until its last reader takes it.
    values: Vec<Option<Value>>,
    /// What is left to combine of the present gate.
    operands: Vec<Value>,
    builder: Builder,
    /// By node, for the outputs.
    roots: Vec<Signal>,
}

impl Run {
    fn make(&mut self, netlist: &Netlist, index: usize, node: Node, levels: &[u16]) -> Option<()> {
        let value = match node {
            Node::False => return Some(()),
            Node::Variable(variable) => self.package.variable(levels[variable as usize]),
            Node::And(_) => self.gate(netlist, index, Operator::And)?,
            Node::Xor(_) => self.gate(netlist, index, Operator::Xor)?,
        };
        if self.plan.is_output(index) {
            self.roots[index] = value.add_to(&mut self.builder);
            self.package.allows(&value, self.builder.vertex_count()).then_some(())?;
        }
        self.values[index] = self.plan.has_readers(index).then_some(value);
        Some(())
    }

    /// The library copies both operands at each step, so a chain of n gates would take time n².
    /// Neighbours in the order are paired instead, round by round.
    fn gate(&mut self, netlist: &Netlist, index: usize, operator: Operator) -> Option<Value> {
        let (signals, is_negated) = self.plan.operands(netlist, index);
        for signal in signals {
            let value = &mut self.values[signal.node()];
            let value = if self.plan.read(signal.node()) { value.take() } else { value.clone() };
            self.operands.push(value?.negated_if(signal.is_negated()));
        }
        self.operands.sort_by_key(Value::top_level);
        while self.operands.len() > 1 {
            let pairs = self.operands.len() / 2;
            for pair in 0..pairs {
                let [left, right] = [0, 1].map(|side| &self.operands[2 * pair + side]);
                let result = self.package.apply(operator, left, right)?;
                self.operands[2 * pair..][..2].fill(result.clone());
                self.operands[pair] = result;
            }
            self.operands.drain(pairs..2 * pairs);
        }
        Some(self.operands.pop()?.negated_if(is_negated))
    }
}
