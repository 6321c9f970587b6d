//! A stack machine that evaluates a formula on thousands of rows at a time.

use std::ops::Not;

use super::token::Ternary;
use crate::Bits;
use crate::input::error::Fault;
use crate::input::truth::{Truth, spread};

/// The words of one stack entry: enough to hide the dispatch, few enough to stay in the cache.
const BATCH: usize = 64;

/// The most instructions times words that a run may take: 2,048 instructions at 26 variables.
const MAX_WORK: u64 = 1 << 31;

/// A function of two bits, as the XOR of some of the terms 1, a, b and ab (in bits 0 to 3).
/// One loop then serves every operator.
#[derive(Clone, Copy)]
pub(super) struct Gate(u8);

impl Gate {
    pub const AND: Self = Self(0b1000);
    pub const OR: Self = Self(0b1110);
    pub const XOR: Self = Self(0b0110);
    pub const IMPLIES: Self = Self(0b1011);
    pub const IMPLIED_BY: Self = Self(0b1101);

    fn apply(self, left: &mut [u64; BATCH], right: &[u64; BATCH]) {
        let [one, with_a, with_b, with_ab] = [1, 2, 4, 8].map(|term| spread(self.0 & term != 0));
        for (a, b) in left.iter_mut().zip(right) {
            *a = one ^ (b & with_b) ^ (*a & (with_a ^ (b & with_ab)));
        }
    }
}

impl Not for Gate {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, Copy)]
pub(super) enum Instruction {
    Constant(bool),
    Variable(usize),
    /// Pushes an entry from the bottom of the stack, where each equation has left its value.
    Copy(usize),
    Not,
    Gate(Gate),
    Ternary(Ternary),
}

/// Instructions in postfix order.
#[derive(Default)]
pub(super) struct Program {
    instructions: Vec<Instruction>,
}

impl Program {
    pub fn push(&mut self, instruction: Instruction) {
        self.instructions.push(instruction);
    }

    pub fn extend(&mut self, instruction: Option<Instruction>) {
        self.instructions.extend(instruction);
    }

    /// The truth table over `k` variables of the equation numbered `output`.
    pub fn run(&self, k: usize, output: usize) -> Result<Bits, Fault> {
        let (length, most) = (self.instructions.len(), MAX_WORK >> k.saturating_sub(6));
        if length as u64 > most {
            let message = format!(
                "the formula has {length} operands and operators, and with {k} variables the limit is {most}"
            );
            return Err(Fault::new("too-long", message));
        }
        let mut truth = Truth::constant(k, false);
        let mut stack = Vec::new();
        for (batch, words) in truth.words.chunks_mut(BATCH).enumerate() {
            stack.clear();
            for &instruction in &self.instructions {
                execute(instruction, &mut stack, k, batch * BATCH);
            }
            words.copy_from_slice(&stack[output][..words.len()]);
        }
        Ok(truth.into_bits())
    }
}

/// `start` is the index of the batch's first word.
fn execute(instruction: Instruction, stack: &mut Vec<[u64; BATCH]>, k: usize, start: usize) {
    match (instruction, &mut stack[..]) {
        (Instruction::Constant(value), _) => stack.push([spread(value); BATCH]),
        (Instruction::Variable(index), _) => {
            stack.push(std::array::from_fn(|word| Truth::column(k - 1 - index, start + word)));
        }
        (Instruction::Copy(index), _) => stack.extend_from_within(index..=index),
        (Instruction::Not, [.., top]) => top.iter_mut().for_each(|word| *word = !*word),
        (Instruction::Gate(gate), [.., left, right]) => {
            gate.apply(left, right);
            stack.truncate(stack.len() - 1);
        }
        (Instruction::Ternary(function), [.., first, second, third]) => {
            for (a, (b, c)) in first.iter_mut().zip(second.iter().zip(third)) {
                *a = match function {
                    Ternary::IfThenElse => *a & b | !*a & *c,
                    Ternary::Majority => *a & (b | *c) | b & *c,
                };
            }
            stack.truncate(stack.len() - 2);
        }
        _ => unreachable!("the parser puts an operator's operands before it"),
    }
}
