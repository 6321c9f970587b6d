//! Pairs of slots that are themselves met in rising order, compared mostly without hashing.
//!
//! A pair that brings a slot not met before is new: it is that slot's *first parent*. In the upper
//! rows most blocks have no other, so a repeat is nearly always the first parent of its later half.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::interner::all_distinct;
use super::{Halves, Slot};

/// Numbers pairs in order of first appearance.
pub(super) struct PairInterner {
    /// The distinct pairs; a pair's index is its slot.
    row: Vec<Halves>,
    /// For each slot of the row below, the slot of its first parent.
    first_parents: Vec<Slot>,
    /// The slots of the pairs that are nobody's first parent.
    others: HashTable<Slot>,
    hasher: DefaultHashBuilder,
}

impl PairInterner {
    /// For at most `pairs` pairs over a row of `width` slots.
    pub fn new(pairs: usize, width: usize) -> Self {
        Self {
            row: Vec::with_capacity(pairs),
            first_parents: Vec::with_capacity(width),
            // A guess: the narrower the row below is, the more its slots are shared.
            others: HashTable::with_capacity((pairs.saturating_sub(width) / 4).min(2 * width)),
            hasher: DefaultHashBuilder::default(),
        }
    }

    #[inline(always)]
    pub fn slot(&mut self, pair: Halves) -> Slot {
        let Self { row, first_parents, others, hasher } = self;
        let next = row.len() as Slot;
        match first_parents.get(later_half(pair)) {
            None => first_parents.resize(later_half(pair) + 1, next),
            Some(&slot) if row[slot as usize] == pair => return slot,
            Some(_) => {
                let hash = |pair| hasher.hash_one(key(pair));
                if let Some(&slot) = others.find(hash(pair), |&slot| row[slot as usize] == pair) {
                    return slot;
                }
                others.insert_unique(hash(pair), next, |&slot| hash(row[slot as usize]));
            }
        }
        row.push(pair);
        next
    }

    pub fn into_row(self) -> Vec<Halves> {
        self.row
    }
}

/// Whether a pair occurs twice in `row`.
pub(crate) fn has_repeats(row: &[Halves]) -> bool {
    let (mut first_parents, mut others) = (Vec::new(), Vec::new());
    for &pair in row {
        match first_parents.get(later_half(pair)) {
            None => first_parents.resize(later_half(pair) + 1, pair),
            Some(&first) if first == pair => return true,
            Some(_) => others.push(pair),
        }
    }
    !all_distinct(others.len(), |index| key(others[index]))
}

#[inline]
fn later_half([zero, one]: Halves) -> usize {
    zero.max(one) as usize
}

#[inline]
fn key([zero, one]: Halves) -> u64 {
    (u64::from(zero) << 32) | u64::from(one)
}

#[cfg(test)]
mod tests {
    use super::has_repeats;

    #[test]
    fn repeats_are_found_among_first_parents_and_others() {
        assert!(!has_repeats(&[[0, 1], [1, 0], [2, 1], [0, 2]]));
        assert!(has_repeats(&[[0, 1], [1, 0], [0, 1]]));
        assert!(has_repeats(&[[0, 1], [1, 0], [1, 0]]));
    }
}
