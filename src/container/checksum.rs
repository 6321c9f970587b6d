//! The CRC-32 that runs through a file.

use crc32fast::Hasher;

use super::portable_crc;
use crate::bits::{BitSlice, Tiling};

/// The CRC-32 of a block alone, ready to be chained to that of the blocks before it.
pub(super) fn of_block(x: BitSlice<'_>) -> Hasher {
    close(of_bytes(x.as_bytes()), x.len())
}

/// [`of_block`], a piece at a time.
pub(super) fn of_tiling(x: &Tiling) -> Hasher {
    let mut hasher = Hasher::new();
    x.whole_bytes().for_each(|piece| hasher.update(piece));
    hasher.update(x.last_byte().as_slice());
    close(hasher, x.len())
}

/// The zeros that fill the last byte would hide a change of length, so the length counts too.
fn close(mut hasher: Hasher, len: usize) -> Hasher {
    if !len.is_multiple_of(8) {
        hasher.combine(&of_bytes(&[(len % 8) as u8]));
    }
    hasher
}

/// The CRC-32 of all up to the end of `block`.
pub(super) fn chain(before: u32, block: &Hasher) -> u32 {
    let mut hasher = Hasher::new_with_initial(before);
    hasher.combine(block);
    hasher.finalize()
}

fn of_bytes(bytes: &[u8]) -> Hasher {
    let crc32 = if cfg!(target_family = "wasm") { portable_crc::hash } else { crc32fast::hash };
    Hasher::new_with_initial_len(crc32(bytes), bytes.len() as u64)
}
