//! Structured strings repeat long stretches, and comparing those whole runs at the speed of memory.
//! So a string is first cut into tiles, and only the distinct ones are looked into.

use std::hash::{BuildHasher, Hash, Hasher};

use hashbrown::DefaultHashBuilder;

use super::{Interner, Slot};

/// The number of words in a tile, unless the whole string has fewer.
pub(super) const TILE_WORDS: usize = 64;

/// Eight bytes of the string.
pub(super) type Word = [u8; 8];

/// Each tile's slot, and the distinct tiles in order of first appearance.
pub(super) fn intern_tiles(words: &[Word]) -> (Vec<Slot>, Vec<&[Word]>) {
    let seed = DefaultHashBuilder::default();
    let salts: [u64; TILE_WORDS] = std::array::from_fn(|index| seed.hash_one(index));
    let tiles = words.chunks(TILE_WORDS).map(|words| Tile { words, digest: digest(words, &salts) });
    let mut interner = Interner::with_capacity(tiles.len());
    let slots = tiles.map(|tile| interner.slot(tile)).collect();
    (slots, interner.into_keys().into_iter().map(|tile| tile.words).collect())
}

/// A slice would do as a key, but not every target hashes and compares slices with vectors.
#[derive(Clone, Copy, Eq)]
struct Tile<'a> {
    words: &'a [Word],
    digest: u64,
}

/// A sum of salted products, after UMAC's NH. Products of 32 bits are what vectors can do.
fn digest(words: &[Word], salts: &[u64]) -> u64 {
    let salted = words.iter().zip(salts).map(|(&word, salt)| u64::from_le_bytes(word) ^ salt);
    salted.map(|word| (word >> 32) * (word % (1 << 32))).fold(0, u64::wrapping_add)
}

impl Hash for Tile<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.digest);
    }
}

impl PartialEq for Tile<'_> {
    fn eq(&self, other: &Self) -> bool {
        let differences = |(&a, &b)| u64::from_ne_bytes(a) ^ u64::from_ne_bytes(b);
        self.digest == other.digest
            && self.words.iter().zip(other.words).map(differences).fold(0, |a, b| a | b) == 0
    }
}
