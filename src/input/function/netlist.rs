//! Circuits and formulas, as gates of two inputs. Negation is free: `!signal`.

use crate::graph::Signal;

#[derive(Debug)]
pub(crate) struct Netlist {
    /// Each comes after those that it reads.
    nodes: Vec<Node>,
    pub outputs: Vec<Signal>,
}

/// A gate reads two different nodes, and neither is the constant.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Node {
    False,
    /// An index into the function's variables.
    Variable(u32),
    And([Signal; 2]),
    Xor([Signal; 2]),
}

impl Default for Netlist {
    fn default() -> Self {
        Self { nodes: vec![Node::False], outputs: Vec::new() }
    }
}

impl Netlist {
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn variable(&mut self, index: usize) -> Signal {
        self.push(Node::Variable(index as u32))
    }

    pub fn and(&mut self, a: Signal, b: Signal) -> Signal {
        match (a, b) {
            (Signal::FALSE, _) | (_, Signal::FALSE) => Signal::FALSE,
            (Signal::TRUE, other) | (other, Signal::TRUE) => other,
            _ if a == b => a,
            _ if a == !b => Signal::FALSE,
            _ => self.push(Node::And([a, b])),
        }
    }

    pub fn or(&mut self, a: Signal, b: Signal) -> Signal {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Signal, b: Signal) -> Signal {
        match (a.node(), b.node()) {
            (0, _) => b.negated_if(a.is_negated()),
            (_, 0) => a.negated_if(b.is_negated()),
            (left, right) if left == right => Signal::constant(a != b),
            _ => self.push(Node::Xor([a, b])),
        }
    }

    pub fn if_then_else(&mut self, condition: Signal, then: Signal, otherwise: Signal) -> Signal {
        let (then, otherwise) = (self.and(condition, then), self.and(!condition, otherwise));
        self.or(then, otherwise)
    }

    pub fn majority(&mut self, a: Signal, b: Signal, c: Signal) -> Signal {
        let tied = self.xor(a, b);
        self.if_then_else(tied, c, a)
    }

    fn push(&mut self, node: Node) -> Signal {
        self.nodes.push(node);
        Signal::of(self.nodes.len() - 1)
    }
}

impl Node {
    pub fn operands(&self) -> &[Signal] {
        match self {
            Self::False | Self::Variable(_) => &[],
            Self::And(operands) | Self::Xor(operands) => operands,
        }
    }
}
