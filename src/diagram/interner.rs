use std::hash::{BuildHasher, Hash};

use hashbrown::{DefaultHashBuilder, HashTable};

use super::Slot;

/// Numbers keys in order of first appearance.
pub(crate) struct Interner<K> {
    /// The distinct keys; a key's index is its slot.
    keys: Vec<K>,
    /// Slots alone, so that the table stays small enough for the cache.
    table: HashTable<Slot>,
    /// Seeded afresh each time. The seed never shows in the slots.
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

    #[inline]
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
}
