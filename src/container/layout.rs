//! The constants of the format, which the writer and the reader share.

use crc32fast::Hasher;

use crate::{BitSlice, MAX_BITS};

/// The first two bytes of a file. No UTF-8 text begins with the first.
pub const MAGIC: [u8; 2] = [0xBD, b'Z'];

/// The version of the format that this crate writes.
pub const VERSION: u8 = 1;

/// The most that one block holds, and the default: 2^26 bits.
pub const MAX_BLOCK_BYTES: usize = MAX_BITS / 8;

// The parts of a block's first byte.
pub(super) const LAST: u8 = 0x80;
pub(super) const STORED: u8 = 0x40;
pub(super) const RESERVED: u8 = 0x20;
/// A length is an odd number shifted left by this much, since most are round in binary.
pub(super) const SHIFT: u8 = 0x1F;

/// Marks a byte of a number as not its last.
pub(super) const MORE: u8 = 0x80;

/// The CRC-32 of a block alone, ready to be chained to that of the blocks before it.
pub(super) fn checksum(x: BitSlice<'_>) -> Hasher {
    let mut hasher = Hasher::new();
    hasher.update(x.as_bytes());
    // The zeros that fill the last byte would otherwise hide a change of length.
    if !x.len().is_multiple_of(8) {
        hasher.update(&[(x.len() % 8) as u8]);
    }
    hasher
}

/// The CRC-32 of all up to the end of `block`.
pub(super) fn chain(before: u32, block: &Hasher) -> u32 {
    let mut hasher = Hasher::new_with_initial(before);
    hasher.combine(block);
    hasher.finalize()
}
