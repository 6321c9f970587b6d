//! The tuned code: an adaptive arithmetic code on the same diagram. `docs/tuned.md` specifies it.

mod bytes;
pub(crate) mod hash;
pub(crate) mod mixing;
mod order;
mod payload;
mod search;
mod traversal;
mod words;

use mixing::Coder;
use payload::Plan;

use crate::{BitSlice, Bits};

/// The payload for a block of at most `MAX_BITS` bits, or `None` if it is better stored.
pub(crate) fn encode(x: BitSlice<'_>) -> Option<Vec<u8>> {
    search::shortest(x.as_bytes(), x.len())
}

/// The block of `len` bits that `payload` stands for, or `None` if it is malformed.
pub(crate) fn decode(payload: &[u8], len: usize) -> Option<Bits> {
    if len == 0 {
        return None;
    }
    let mut coder = Coder::reader(payload);
    let bytes = payload::code(&mut coder, Plan::Bytes, &[], len);
    coder.is_at_end().then(|| Bits::from_bytes(bytes, len))
}
