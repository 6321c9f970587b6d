//! Runs one output's gates on thousands of rows at a time.

use super::MAX_WORK;
use super::netlist::{Netlist, Node};
use crate::input::error::Fault;
use crate::input::truth::{Truth, spread};

/// The words of one register: enough to hide the dispatch, few enough to stay in the cache.
const BATCH: usize = 64;

/// The words of all registers together, beyond which the batch shrinks.
const MAX_WORDS: usize = 1 << 21;

pub(super) fn run(netlist: &Netlist, k: usize, output: usize) -> Result<Truth, Fault> {
    let output = netlist.outputs[output];
    let nodes = &netlist.nodes()[..=output.node()];
    let Schedule { cone, register, registers } = Schedule::new(nodes);

    let gates = cone.iter().filter(|&&node| !nodes[node].operands().is_empty()).count();
    let most = MAX_WORK >> k.saturating_sub(6);
    if gates as u64 > most {
        let message =
            format!("the output takes {gates} gates, and with {k} variables the limit is {most}");
        return Err(Fault::new("too-long", message));
    }

    let mut truth = Truth::constant(k, false);
    let batch: usize = 1 << (MAX_WORDS / registers).clamp(1, BATCH).min(truth.words.len()).ilog2();
    let place = |node: usize| register[node] * batch..(register[node] + 1) * batch;
    let mut memory = vec![0; registers * batch];
    for (start, words) in (0..).step_by(batch).zip(truth.words.chunks_mut(batch)) {
        for &node in &cone {
            match nodes[node] {
                Node::False => memory[place(node)].fill(0),
                Node::Variable(index) => {
                    for (word, at) in memory[place(node)].iter_mut().zip(start..) {
                        *word = Truth::column(k - 1 - index as usize, at);
                    }
                }
                gate @ (Node::And([a, b]) | Node::Xor([a, b])) => {
                    let [result, left, right] = memory
                        .get_disjoint_mut([node, a.node(), b.node()].map(place))
                        .expect("a gate and its two operands have a register each");
                    let [not_a, not_b] = [a, b].map(|signal| spread(signal.is_negated()));
                    let rows = result.iter_mut().zip(left.iter().zip(&*right));
                    match gate {
                        Node::And(_) => rows.for_each(|(y, (a, b))| *y = (a ^ not_a) & (b ^ not_b)),
                        _ => rows.for_each(|(y, (a, b))| *y = a ^ b ^ not_a ^ not_b),
                    }
                }
            }
        }
        for (word, value) in words.iter_mut().zip(&memory[place(output.node())]) {
            *word = value ^ spread(output.is_negated());
        }
    }
    Ok(truth)
}

/// Which nodes the last one needs, and where each keeps its value until its last reader has run.
struct Schedule {
    cone: Vec<usize>,
    /// By node.
    register: Vec<usize>,
    registers: usize,
}

impl Schedule {
    /// Going backwards, a value takes a register at its last reader and frees it where it is made.
    fn new(nodes: &[Node]) -> Self {
        const UNREAD: usize = usize::MAX;
        let mut register = vec![UNREAD; nodes.len()];
        register[nodes.len() - 1] = 0;
        let (mut cone, mut free, mut registers) = (Vec::new(), Vec::new(), 1);
        for (index, node) in nodes.iter().enumerate().rev() {
            if register[index] == UNREAD {
                continue;
            }
            for operand in node.operands() {
                if register[operand.node()] == UNREAD {
                    register[operand.node()] = free.pop().unwrap_or_else(|| {
                        registers += 1;
                        registers - 1
                    });
                }
            }
            free.push(register[index]);
            cone.push(index);
        }
        cone.reverse();
        Self { cone, register, registers }
    }
}
