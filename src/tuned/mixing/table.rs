//! A hash table of fixed size that forgets on a collision.

/// A hashed context. The high bits are the well-mixed ones.
pub type Key = u64;

#[inline]
pub fn key<const N: usize>(parts: [u32; N]) -> Key {
    let step =
        |key: Key, &part| key.wrapping_add(part as u64 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    parts.iter().fold(0, step)
}

pub struct Table<T> {
    /// Each value, after 16 more bits of the key that it belongs to.
    entries: Vec<(u16, T)>,
    /// Leaves the index of a key.
    shift: u32,
}

impl<T: Copy + Default> Table<T> {
    /// A table of 2^`bits` entries, for `bits` from 1 to 24.
    pub fn new(bits: u32) -> Self {
        Self { entries: vec![Default::default(); 1 << bits], shift: Key::BITS - bits }
    }

    /// Where the value for `key` is. It is reset if another key had the place.
    #[inline]
    pub fn claim(&mut self, key: Key) -> usize {
        let (index, check) = ((key >> self.shift) as usize, (key >> 24) as u16);
        let entry = &mut self.entries[index];
        if entry.0 != check {
            *entry = (check, T::default());
        }
        index
    }

    #[inline]
    pub fn at(&mut self, index: usize) -> &mut T {
        &mut self.entries[index].1
    }
}
