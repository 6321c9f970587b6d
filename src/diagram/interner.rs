//! Numbering keys in order of first appearance, which is all that building a diagram takes.
//!
//! Hashers are seeded afresh each time, so no input is always slow. The seed never shows in a slot.

use std::hash::{BuildHasher, Hash};

use hashbrown::{DefaultHashBuilder, HashTable};

use super::Slot;

/// About as many distinct words as one table can hold and still stay in the cache.
const CACHED_KEYS: usize = 1 << 16;

/// Enough to bring the 2^21 keys of the widest row well under [`CACHED_KEYS`] each.
const BINS: usize = 128;

/// Numbers keys one at a time.
pub(crate) struct Interner<K> {
    /// The distinct keys; a key's index is its slot.
    keys: Vec<K>,
    /// Slots alone, to keep the table small.
    table: HashTable<Slot>,
    hasher: DefaultHashBuilder,
}

impl<K: Copy + Eq + Hash> Interner<K> {
    pub fn with_capacity(capacity: usize) -> Self {
        Self {
            keys: Vec::with_capacity(capacity),
            table: HashTable::with_capacity(capacity),
            hasher: DefaultHashBuilder::default(),
        }
    }

    #[inline(always)]
    pub fn slot(&mut self, key: K) -> Slot {
        let Self { keys, table, hasher } = self;
        let hash = hasher.hash_one(key);
        if let Some(&slot) = table.find(hash, |&slot| keys[slot as usize] == key) {
            return slot;
        }
        let slot = keys.len() as Slot;
        keys.push(key);
        table.insert_unique(hash, slot, |&slot| hasher.hash_one(keys[slot as usize]));
        slot
    }

    pub fn into_keys(self) -> Vec<K> {
        self.keys
    }

    fn clear(&mut self) {
        self.keys.clear();
        self.table.clear();
    }
}

/// Numbers the `key` of each of `0..count`. Returns their slots, and the distinct keys.
pub(super) fn intern(count: usize, key: impl Fn(usize) -> u64) -> (Vec<Slot>, Vec<u64>) {
    let mut interner = Interner::with_capacity(count.min(CACHED_KEYS));
    let mut slots = Vec::with_capacity(count);
    for index in 0..count {
        if interner.keys.len() > CACHED_KEYS {
            return intern_by_bins(count, key);
        }
        slots.push(interner.slot(key(index)));
    }
    (slots, interner.keys)
}

/// Whether the `key` of each of `0..count` differs from all the others.
pub(super) fn all_distinct(count: usize, key: impl Fn(usize) -> u64) -> bool {
    if count <= CACHED_KEYS {
        return intern(count, key).1.len() == count;
    }
    let mut interner = Interner::with_capacity(2 * count / BINS);
    Bins::new(count, key).bins.iter().all(|bin| {
        interner.clear();
        bin.iter().zip(0..).all(|(&key, place)| interner.slot(key) == place)
    })
}

/// [`intern`] for keys that would miss the cache at every step of one large table.
fn intern_by_bins(count: usize, key: impl Fn(usize) -> u64) -> (Vec<Slot>, Vec<u64>) {
    let Bins { mut bins, hasher } = Bins::new(count, &key);

    // Each key gives way to the place in its bin where it first appears.
    let (mut interner, mut first_places) = (Interner::with_capacity(2 * count / BINS), Vec::new());
    for bin in &mut bins {
        interner.clear();
        first_places.clear();
        for (entry, place) in bin.iter_mut().zip(0..) {
            let slot = interner.slot(*entry) as usize;
            if slot == first_places.len() {
                first_places.push(place);
            }
            *entry = first_places[slot];
        }
    }

    // A second pass meets the keys in order. A first appearance leaves its slot for the repeats.
    let (mut next_places, mut distinct) = ([0; BINS], Vec::with_capacity(count));
    let slots = (0..count).map(key).map(|key| {
        let index = Bins::index(&hasher, key);
        let (bin, place) = (&mut bins[index], next_places[index]);
        next_places[index] += 1;
        let first = std::mem::replace(&mut bin[place], distinct.len() as u64) as usize;
        if first == place {
            distinct.push(key);
        }
        bin[first] as Slot
    });
    (slots.collect(), distinct)
}

/// Keys sorted into bins by hash, so that equal ones share a bin and keep their order.
struct Bins {
    bins: [Vec<u64>; BINS],
    hasher: DefaultHashBuilder,
}

impl Bins {
    fn new(count: usize, key: impl Fn(usize) -> u64) -> Self {
        let hasher = DefaultHashBuilder::default();
        let mut bins = std::array::from_fn(|_| Vec::with_capacity(count / BINS * 9 / 8));
        (0..count).map(key).for_each(|key| bins[Self::index(&hasher, key)].push(key));
        Self { bins, hasher }
    }

    #[inline]
    fn index(hasher: &DefaultHashBuilder, key: u64) -> usize {
        (hasher.hash_one(key) >> 32) as usize % BINS
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bins_number_keys_as_one_table_does() {
        let mut random = fastrand::Rng::with_seed(4);
        let keys: Vec<_> = (0..4 * CACHED_KEYS).map(|_| random.u64(..1 << 18)).collect();
        let mut table = Interner::with_capacity(0);
        let slots: Vec<_> = keys.iter().map(|&key| table.slot(key)).collect();
        assert!(table.keys.len() > CACHED_KEYS);
        assert_eq!(intern(keys.len(), |index| keys[index]), (slots, table.keys));
    }

    #[test]
    fn one_repeat_is_found_among_many_keys() {
        let count = 2 * CACHED_KEYS;
        assert!(all_distinct(count, |index| index as u64));
        assert!(!all_distinct(count, |index| (index % (count - 1)) as u64));
    }
}
