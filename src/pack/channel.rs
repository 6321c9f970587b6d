//! The arithmetic coder, with the kinds of number that a packed file holds.
//!
//! Like the coder, each method takes what a writer is to write, and returns what was written or
//! read. A reader's argument means nothing. `None` says that what was read is not valid.

use crate::diagram::MAX_SIZE;
use crate::tuned::mixing::{Coder, Counter, HALF};

/// So many things cost at least one bit, however well they are predicted.
const THINGS_TO_A_BIT: usize = 16;

pub(super) struct Channel<'a> {
    pub coder: Coder<'a>,
    things: usize,
}

/// What is learnt about one kind of number.
#[derive(Clone, Default)]
pub(super) struct Numbers {
    /// Whether it has more than so many binary digits.
    is_longer: [Counter; 32],
    /// By length: its second digit.
    second: [Counter; 32],
    /// By length, up to a point: whether a difference is negative.
    is_negative: [Counter; 4],
}

impl<'a> Channel<'a> {
    pub fn writer() -> Self {
        Self { coder: Coder::writer(usize::MAX), things: 0 }
    }

    pub fn reader(payload: &'a [u8]) -> Self {
        Self { coder: Coder::reader(payload), things: 0 }
    }

    /// Comes before each thing that takes memory, so that a file cannot claim more than its length
    /// pays for. A writer too gets `None` past the limit.
    #[inline]
    pub fn pay(&mut self) -> Option<()> {
        self.things += 1;
        let is_paid = !self.things.is_multiple_of(THINGS_TO_A_BIT)
            || !self.coder.code(false, HALF) && !self.coder.has_run_out();
        (is_paid && self.things <= MAX_SIZE).then_some(())
    }

    pub fn flag(&mut self, flag: bool) -> bool {
        self.coder.code(flag, HALF)
    }

    /// A number up to `most`: how many binary digits it has, in unary, and then the digits.
    pub fn number(&mut self, number: u32, most: u32, model: &mut Numbers) -> u32 {
        let digits = |n: u32| (u32::BITS - n.leading_zeros()) as usize;
        let mut length = 0;
        while length < digits(most)
            && self.coder.adaptive(digits(number) > length, &mut model.is_longer[length])
        {
            length += 1;
        }
        if length < 2 {
            return length as u32;
        }
        let half = 1 << (length - 2);
        let is_upper = 3 * half <= most
            && self.coder.adaptive(number >= 3 * half, &mut model.second[length - 1]);
        let least = (2 + u32::from(is_upper)) * half;
        least + self.coder.uniform(number.wrapping_sub(least), half.min(most - least + 1))
    }

    /// A number up to `most`, by how far it is from `near`, which is no greater than that either.
    pub fn near(&mut self, number: u32, near: u32, most: u32, model: &mut Numbers) -> u32 {
        let distance = self.number(number.abs_diff(near), near.max(most - near), model);
        let is_negative = match (distance <= near, distance <= most - near) {
            (true, true) if distance > 0 => {
                let counter = &mut model.is_negative[distance.ilog2().min(3) as usize];
                self.coder.adaptive(number < near, counter)
            }
            (fits_below, _) => fits_below,
        };
        if is_negative { near - distance } else { near + distance }
    }
}
