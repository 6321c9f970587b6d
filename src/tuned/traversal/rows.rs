//! The part of the quasi-reduced diagram that has been coded so far, from the words upwards.

use hashbrown::HashMap;

use crate::diagram::{Halves, Slot};

/// In every row, the block of zeros has slot 0 and the block of ones slot 1.
pub const CONSTANTS: [Slot; 2] = [0, 1];

/// The distinct blocks of one height, in order of first appearance.
#[derive(Default)]
pub struct Row {
    slots: HashMap<Halves, Slot>,
    /// For each slot, the block's halves and the index of the word at which it first appeared.
    blocks: Vec<(Halves, u32)>,
}

/// In the row of words, a block's halves are its two runs of 16 bits.
pub fn halves_of(word: u32) -> Halves {
    [word >> 16, word & 0xFFFF]
}

/// The slot of the block that `words` make up, if it has appeared. `rows` are by height.
pub fn find(rows: &[Row], words: &[u32]) -> Option<Slot> {
    let halves = match words.split_at(words.len() / 2) {
        ([], [word]) => halves_of(*word),
        (left, right) => [find(rows, left)?, find(rows, right)?],
    };
    rows[words.len().ilog2() as usize].slots.get(&halves).copied()
}

impl Row {
    pub fn new(height: usize) -> Self {
        let mut row = Self::default();
        for slot in CONSTANTS {
            row.insert(if height == 0 { halves_of(slot.wrapping_neg()) } else { [slot; 2] }, 0);
        }
        row
    }

    /// The slot of the block with these halves, which appears at word `start`.
    pub fn insert(&mut self, halves: Halves, start: usize) -> Slot {
        *self.slots.entry(halves).or_insert_with(|| {
            self.blocks.push((halves, start as u32));
            self.blocks.len() as Slot - 1
        })
    }

    pub fn width(&self) -> u32 {
        self.blocks.len() as u32
    }

    pub fn halves(&self, slot: Slot) -> Halves {
        self.blocks[slot as usize].0
    }

    /// Where a block that is not constant first appeared.
    pub fn start(&self, slot: Slot) -> usize {
        self.blocks[slot as usize].1 as usize
    }
}
