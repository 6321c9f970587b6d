//! The library, held to limits on its memory and its work.

use std::cell::Cell;
use std::rc::Rc;

use biodivine_lib_bdd::op_function::{and, xor};
use biodivine_lib_bdd::{Bdd, BddNode, BddPointer, BddVariable};

use crate::graph::{Builder, Signal};

/// The library takes two to four steps for each pair of vertices that it visits. So many steps are
/// allowed for each vertex of the limit: in one operation, where each pair takes memory, and in all.
const STEPS_AT_ONCE: usize = 8;
const STEPS_IN_ALL: usize = 64;

/// Setting an operation up takes as long as this many steps.
const LEAST_STEPS: usize = 16;

#[derive(Clone, Copy)]
pub(super) enum Operator {
    And,
    Xor,
}

pub(super) struct Package {
    k: u16,
    limit: usize,
    /// The vertices of all the values that exist.
    held: Rc<Cell<usize>>,
    steps_left: usize,
}

/// A function. The library has no complement edges, so its negation would be a copy.
#[derive(Clone)]
pub(super) struct Value {
    counted: Rc<Counted>,
    is_negated: bool,
}

/// A diagram that counts among those `held` for as long as it lives.
struct Counted {
    bdd: Bdd,
    held: Rc<Cell<usize>>,
}

impl Package {
    pub fn new(k: usize, limit: usize) -> Self {
        Self { k: k as u16, limit, held: Rc::default(), steps_left: STEPS_IN_ALL * limit }
    }

    pub fn variable(&self, level: u16) -> Value {
        let variable = BddVariable::from_index(level.into());
        let test = BddNode::mk_node(variable, BddPointer::zero(), BddPointer::one());
        let bdd = Bdd::from_nodes(&[BddNode::mk_zero(self.k), BddNode::mk_one(self.k), test]);
        self.hold(bdd.expect("the level is below k"))
    }

    /// `None` past a limit.
    pub fn apply(&mut self, operator: Operator, left: &Value, right: &Value) -> Option<Value> {
        let allowed = self.steps_left.min(STEPS_AT_ONCE * self.limit);
        let steps = Cell::new(LEAST_STEPS);
        let at_terminals = |a: Option<bool>, b: Option<bool>| {
            steps.set(steps.get() + 1);
            let (a, b) = (a.map(|a| a ^ left.is_negated), b.map(|b| b ^ right.is_negated));
            match operator {
                // The library cannot be stopped, but it soon ends if every answer is known.
                _ if steps.get() > allowed => Some(false),
                Operator::And => and(a, b),
                Operator::Xor => xor(a, b),
            }
        };
        let room = self.limit.saturating_sub(self.held.get());
        let bdd = Bdd::binary_op_with_limit(room, left.bdd(), right.bdd(), at_terminals)?;
        // It also clears tables as large as its operands, however little of them it visits.
        let steps = steps.get().max(left.bdd().size().max(right.bdd().size()) / LEAST_STEPS);
        self.steps_left = self.steps_left.checked_sub(steps).filter(|_| steps <= allowed)?;
        Some(self.hold(bdd))
    }

    /// Whether the limits leave room for an `output` that has brought the `shared` vertices to this.
    pub fn allows(&mut self, output: &Value, shared: usize) -> bool {
        self.steps_left = self.steps_left.saturating_sub(output.bdd().size());
        self.steps_left > 0 && shared <= self.limit
    }

    fn hold(&self, bdd: Bdd) -> Value {
        self.held.update(|held| held + bdd.size());
        Value { counted: Rc::new(Counted { bdd, held: Rc::clone(&self.held) }), is_negated: false }
    }
}

impl Value {
    pub fn negated_if(self, negate: bool) -> Self {
        Self { is_negated: self.is_negated ^ negate, ..self }
    }

    pub fn top_level(&self) -> u32 {
        self.bdd().var_of(self.bdd().root_pointer()).to_index() as u32
    }

    pub fn add_to(&self, builder: &mut Builder) -> Signal {
        let bdd = self.bdd();
        let mut signals = vec![Signal::FALSE, Signal::TRUE];
        for node in bdd.pointers().skip(2) {
            let children = [bdd.low_link_of(node), bdd.high_link_of(node)];
            let children = children.map(|child| signals[child.to_index()]);
            signals.push(builder.vertex(bdd.var_of(node).to_index(), children));
        }
        signals[bdd.root_pointer().to_index()].negated_if(self.is_negated)
    }

    fn bdd(&self) -> &Bdd {
        &self.counted.bdd
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        self.held.update(|held| held - self.bdd.size());
    }
}
