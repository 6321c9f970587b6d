use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::{Halves, Slot};

/// Numbers pairs of slots that are themselves met in rising order, mostly without hashing.
///
/// A pair that brings a slot not met before is new. In the upper rows most blocks have only that
/// one parent, so a repeat is nearly always found by asking for the first parent of its later half.
pub(super) struct PairInterner {
    /// The distinct pairs; a pair's index is its slot.
    row: Vec<Halves>,
    /// For each slot of the row below, the pair that it was first met in.
    first_parents: Vec<Slot>,
    /// The pairs that are nobody's first parent.
    others: HashTable<Slot>,
    hasher: DefaultHashBuilder,
}

impl PairInterner {
    /// For at most `pairs` pairs over a row of `width` slots.
    pub fn new(pairs: usize, width: usize) -> Self {
        Self {
            row: Vec::with_capacity(pairs),
            first_parents: Vec::with_capacity(width),
            // At least width / 2 pairs are first parents. Few rows are twice as wide as the next.
            others: HashTable::with_capacity((pairs - width / 2).min(width)),
            hasher: DefaultHashBuilder::default(),
        }
    }

    #[inline(always)]
    pub fn slot(&mut self, pair: Halves) -> Slot {
        let Self { row, first_parents, others, hasher } = self;
        let (later, next) = (pair[0].max(pair[1]) as usize, row.len() as Slot);
        match first_parents.get(later) {
            None => first_parents.resize(later + 1, next),
            Some(&first) if row[first as usize] == pair => return first,
            Some(_) => {
                let hash =
                    |[zero, one]: Halves| hasher.hash_one(u64::from(zero) << 32 | u64::from(one));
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
