//! String → rows. Words of 64 bits are interned first; pairs of their slots give the rows above,
//! and halves of the distinct words give the rows below.

use super::interner::intern;
use super::pairs::PairInterner;
use super::tiles::{TILE_WORDS, intern_tiles};
use super::{Halves, Slot};
use crate::BitSlice;

/// Blocks of up to this many bits index a table directly.
const DIRECT_BITS: u32 = 16;

/// The rows of `x`, whose length is a power of two, from the top down and not yet folded.
pub(super) fn rows(x: BitSlice<'_>) -> Vec<Vec<Halves>> {
    if x.len() < 64 {
        let width = x.len() as u32;
        return rows_below(vec![x.number(0, width)], width);
    }
    let (tile_slots, tiles) = intern_tiles(x.as_bytes().as_chunks().0);
    let word = |index: usize| u64::from_be_bytes(tiles[index / TILE_WORDS][index % TILE_WORDS]);
    let (word_slots, words) = intern(tiles.len() * tiles[0].len(), word);

    let mut rows = rows_above(tile_slots, tiles.len(), 1);
    rows.extend(rows_above(word_slots, words.len(), tiles.len()));
    rows.extend(rows_below(words, 64));
    rows
}

/// Joins neighbouring `slots`, of a row that has `width` of them, until `count` blocks are left.
fn rows_above(mut slots: Vec<Slot>, mut width: usize, count: usize) -> Vec<Vec<Halves>> {
    let mut rows = Vec::new();
    while slots.len() > count {
        let pairs = slots.len() / 2;
        let mut interner = PairInterner::new(pairs, width);
        for pair in 0..pairs {
            slots[pair] = interner.slot([slots[2 * pair], slots[2 * pair + 1]]);
        }
        slots.truncate(pairs);
        let row = interner.into_row();
        width = row.len();
        rows.push(row);
    }
    rows.reverse();
    rows
}

/// Halves distinct `blocks` of `size` bits until single bits are left.
fn rows_below(mut blocks: Vec<u64>, mut size: u32) -> Vec<Vec<Halves>> {
    let mut rows = Vec::new();
    while size > 1 {
        size /= 2;
        // Clearing a table must not cost more than it saves.
        let direct = size <= DIRECT_BITS && 1 << size <= 256 * blocks.len();
        let (row, halves) =
            if direct { split_directly(&blocks, size) } else { split(&blocks, size) };
        rows.push(row);
        blocks = halves;
    }
    rows
}

/// The row of `blocks`, and their distinct halves of `size` bits.
fn split(blocks: &[u64], size: u32) -> (Vec<Halves>, Vec<u64>) {
    let (slots, distinct) = intern(2 * blocks.len(), |i| halves(blocks[i / 2], size)[i % 2]);
    (slots.as_chunks().0.to_vec(), distinct)
}

/// [`split`] with no hashing, and no branch for noise to mispredict.
fn split_directly(blocks: &[u64], size: u32) -> (Vec<Halves>, Vec<u64>) {
    let mut slots = vec![Slot::MAX; 1 << size];
    let (mut distinct, mut count) = (vec![0; slots.len().min(2 * blocks.len()) + 1], 0);
    let mut slot_of = |half: u64| {
        let slot = slots[half as usize].min(count);
        slots[half as usize] = slot;
        distinct[count as usize] = half;
        count += Slot::from(slot == count);
        slot
    };
    let row = blocks.iter().map(|&block| halves(block, size).map(&mut slot_of)).collect();
    distinct.truncate(count as usize);
    (row, distinct)
}

fn halves(block: u64, size: u32) -> [u64; 2] {
    [block >> size, block & ((1 << size) - 1)]
}
