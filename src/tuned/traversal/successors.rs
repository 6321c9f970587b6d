//! Which block last came in each context: a table of fixed size that forgets on a collision.

use crate::diagram::Slot;

pub struct Successors {
    /// 0, or one more than a slot followed by eight more bits of the context's hash.
    entries: Vec<u32>,
    /// Leaves the index of a hash.
    shift: u32,
}

impl Successors {
    /// A table for a string of up to 2^`top` words.
    pub fn new(top: usize) -> Self {
        let bits = (top as u32 + 6).min(18);
        Self { entries: vec![0; 1 << bits], shift: u64::BITS - bits }
    }

    /// After a collision this may be any slot of any row.
    #[inline]
    pub fn get(&self, context: u64) -> Option<Slot> {
        let entry = self.entries[(context >> self.shift) as usize];
        (entry >> 8).checked_sub(1).filter(|_| entry as u8 == check(context))
    }

    #[inline]
    pub fn set(&mut self, context: u64, slot: Slot) {
        self.entries[(context >> self.shift) as usize] =
            ((slot + 1) << 8) | u32::from(check(context));
    }
}

fn check(context: u64) -> u8 {
    (context >> 32) as u8
}
