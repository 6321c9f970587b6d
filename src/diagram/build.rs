//! String → rows. Words of 64 bits are interned first; pairs of their slots give the rows above,
//! and halves of the distinct words give the rows below.

use super::{Halves, Interner, Slot};
use crate::BitSlice;

/// The rows of `x`, whose length is a power of two, from the top down and not yet folded.
pub(super) fn rows(x: BitSlice<'_>) -> Vec<Vec<Halves>> {
    if x.len() < 64 {
        let width = x.len() as u32;
        return rows_below(vec![x.number(0, width)], width);
    }
    let (words, _) = x.as_bytes().as_chunks();
    let mut interner = Interner::with_capacity(words.len());
    let slots = words.iter().map(|&word| interner.slot(u64::from_be_bytes(word))).collect();
    let mut rows = rows_above(slots);
    rows.extend(rows_below(interner.into_keys(), 64));
    rows
}

/// Joins neighbours until one block is left.
fn rows_above(mut slots: Vec<Slot>) -> Vec<Vec<Halves>> {
    let mut rows = Vec::new();
    while slots.len() > 1 {
        let (pairs, _) = slots.as_chunks();
        let mut interner = Interner::with_capacity(pairs.len());
        slots = pairs.iter().map(|&pair| interner.slot(pair)).collect();
        rows.push(interner.into_keys());
    }
    rows.reverse();
    rows
}

/// Halves distinct `blocks` of `width` bits until single bits are left.
fn rows_below(mut blocks: Vec<u64>, mut width: u32) -> Vec<Vec<Halves>> {
    let mut rows = Vec::new();
    while width > 1 {
        width /= 2;
        let mut interner = Interner::with_capacity(blocks.len());
        let halves = |&block: &u64| [block >> width, block & ((1 << width) - 1)];
        rows.push(blocks.iter().map(|b| halves(b).map(|half| interner.slot(half))).collect());
        blocks = interner.into_keys();
    }
    rows
}
