//! The CRC-32 that runs through a file.

use crc32fast::Hasher;

use crate::bits::{BitSlice, Tiling};

/// The CRC-32 of a block alone, ready to be chained to that of the blocks before it.
pub(super) fn of_block(x: BitSlice<'_>) -> Hasher {
    let mut hasher = Hasher::new();
    hasher.update(x.as_bytes());
    with_length(hasher, x.len())
}

/// [`of_block`], a piece at a time.
pub(super) fn of_tiling(x: &Tiling) -> Hasher {
    let mut hasher = Hasher::new();
    x.whole_bytes().for_each(|piece| hasher.update(piece));
    hasher.update(x.last_byte().as_slice());
    with_length(hasher, x.len())
}

/// The zeros that fill the last byte would hide a change of length, so the length counts too.
fn with_length(mut hasher: Hasher, len: usize) -> Hasher {
    if !len.is_multiple_of(8) {
        hasher.update(&[(len % 8) as u8]);
    }
    hasher
}

/// The CRC-32 of all up to the end of `block`.
pub(super) fn chain(before: u32, block: &Hasher) -> u32 {
    let mut hasher = Hasher::new_with_initial(before);
    hasher.combine(block);
    hasher.finalize()
}
