//! The part of the quasi-reduced diagram that has been coded so far, from the words upwards.

use crate::diagram::{Halves, Interner, Slot};

/// In every row, the block of zeros has slot 0 and the block of ones slot 1.
pub const CONSTANTS: [Slot; 2] = [0, 1];

/// The distinct blocks of one height, in order of first appearance.
pub struct Row {
    slots: Interner<Halves>,
    /// For each slot, the block's halves and the index of the word at which it first appeared.
    /// In the row of words, the halves are the 16-bit ones themselves.
    blocks: Vec<(Halves, u32)>,
}

impl Row {
    pub fn new(height: usize) -> Self {
        let mut row = Self { slots: Interner::with_capacity(16), blocks: Vec::new() };
        row.insert([0; 2], 0);
        row.insert([if height == 0 { 0xFFFF } else { 1 }; 2], 0);
        row
    }

    /// The slot of the block with these halves, which appears at word `start`.
    pub fn insert(&mut self, halves: Halves, start: usize) -> Slot {
        let slot = self.slots.slot(halves);
        if slot as usize == self.blocks.len() {
            self.blocks.push((halves, start as u32));
        }
        slot
    }

    pub fn len(&self) -> usize {
        self.blocks.len()
    }

    pub fn halves(&self, slot: Slot) -> Halves {
        self.blocks[slot as usize].0
    }

    /// Where a block that is not constant first appeared.
    pub fn start(&self, slot: Slot) -> usize {
        self.blocks[slot as usize].1 as usize
    }
}
