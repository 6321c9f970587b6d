//! Names an old block by its slot. Spelling it again is mostly cheaper, since its halves can be
//! guessed. But where they cannot, that would cost by the block's length, so each row keeps count.

use crate::diagram::Slot;
use crate::tuned::mixing::{Coder, Counter};

/// How many old blocks a row spells again before it names any by slot.
const MIN_RESPELLED: usize = 16;

/// What one row knows about spelling its old blocks again.
#[derive(Clone, Default)]
pub struct SlotCoder {
    /// How often it was done, and how many bytes it took in all.
    respelled: usize,
    bytes: usize,
    /// How often a block that was not guessed is named by slot.
    by_slot: Counter,
}

impl SlotCoder {
    /// Codes whether the block is one of the row's `width`, and which, if spelling has proved
    /// dearer than that. Only an encoder can `find` it.
    pub fn code(
        &mut self,
        coder: &mut Coder<'_>,
        width: u32,
        find: impl Fn() -> Option<Slot>,
    ) -> Option<Slot> {
        // In bits, with a margin for what spelling teaches the rows below.
        let price = width.ilog2() as usize + 4;
        if self.respelled < MIN_RESPELLED || 8 * self.bytes <= price * self.respelled {
            return None;
        }
        let slot = find();
        coder
            .adaptive(slot.is_some(), &mut self.by_slot)
            .then(|| coder.uniform(slot.unwrap_or(0), width))
    }

    /// Takes note that spelling an old block took `bytes`.
    pub fn learn(&mut self, bytes: usize) {
        self.respelled += 1;
        self.bytes += bytes;
    }
}
