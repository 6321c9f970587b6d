use std::borrow::Cow;

use crc32fast::Hasher;

use super::checksum;
use super::layout::{CONTINUED, LAST, STORED};
use crate::{BitSlice, Bits, Code, Diagram, Error, MAX_BITS};

/// A compressed block, waiting for its place in a file. Blocks do not depend on one another.
#[derive(Clone, Debug)]
pub struct Block<'a> {
    pub(super) code: Code,
    /// The original's length in bits.
    pub(super) len: usize,
    /// Borrowed when it is the original, stored as it is.
    body: Cow<'a, [u8]>,
    pub(super) checksum: Hasher,
}

impl<'a> Block<'a> {
    /// Compresses `x`, or stores it if coding would not be smaller.
    ///
    /// # Errors
    ///
    /// [`Error::TooLong`] past [`MAX_BLOCK_BYTES`](super::MAX_BLOCK_BYTES).
    pub fn encode(x: impl Into<BitSlice<'a>>, code: Code) -> Result<Self, Error> {
        match x.into() {
            x if x.len() > MAX_BITS => Err(Error::TooLong { length: x.len() }),
            x => Ok(Self::encode_unchecked(x, code)),
        }
    }

    pub(super) fn encode_unchecked(x: BitSlice<'a>, code: Code) -> Self {
        Self::with_payload(x, code, code.encode(x))
    }

    /// The block of `x` in the paper's code, for a caller who has encoded it already.
    pub(crate) fn of_codeword(x: BitSlice<'a>, diagram: &Diagram, codeword: &Bits) -> Self {
        Self::with_payload(x, Code::Paper, Some(super::paper::payload(diagram, codeword)))
    }

    fn with_payload(x: BitSlice<'a>, code: Code, payload: Option<Vec<u8>>) -> Self {
        let original = x.as_bytes();
        let is_smaller =
            |payload: &Vec<u8>| leb128(payload.len()).len() + payload.len() < original.len();
        let body = payload.filter(is_smaller).map_or(Cow::Borrowed(original), Cow::Owned);
        Self { code, len: x.len(), body, checksum: checksum::of_block(x) }
    }

    /// Whether the block holds the original as it is.
    pub fn is_stored(&self) -> bool {
        matches!(self.body, Cow::Borrowed(_))
    }

    /// The payload, or the original if that is stored.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// All that precedes the body.
    pub(super) fn header(&self, last: bool) -> Vec<u8> {
        let shift = if self.len == 0 { 0 } else { self.len.trailing_zeros() };
        let flags = u8::from(last) * LAST + u8::from(self.is_stored()) * STORED;
        let mut header = vec![flags | shift as u8];
        header.extend(leb128(self.len >> shift));
        if !self.is_stored() {
            header.extend(leb128(self.body.len()));
        }
        header
    }
}

/// Unsigned LEB128.
fn leb128(mut n: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    while n >= CONTINUED.into() {
        bytes.push(n as u8 | CONTINUED);
        n >>= 7;
    }
    bytes.push(n as u8);
    bytes
}
