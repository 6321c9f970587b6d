//! The place of the second code. It declines every block, so that the container stores it.

use crate::{BitSlice, Bits};

/// The payload for a block of at most `MAX_BITS` bits, or `None` if it is better stored.
pub(crate) fn encode(_x: BitSlice<'_>) -> Option<Vec<u8>> {
    None
}

/// The block of `len` bits that `payload` stands for, or `None` if it is malformed.
pub(crate) fn decode(_payload: &[u8], _len: usize) -> Option<Bits> {
    None
}
