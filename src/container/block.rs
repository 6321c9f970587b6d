use std::borrow::Cow;

use crc32fast::Hasher;

use super::layout::{HEADER_BYTES, LAST, STORED, TEXT};
use super::text::Reading;
use super::{checksum, number};
use crate::{BitSlice, Bits, Code, Diagram, Error, MAX_BITS};

/// A compressed block, waiting for its place in a file. Blocks do not depend on one another.
#[derive(Clone, Debug)]
pub struct Block<'a> {
    pub(super) code: Code,
    /// The original's length in bits.
    pub(super) len: usize,
    /// Borrowed when it is the original, stored as it is.
    body: Cow<'a, [u8]>,
    /// Whether `body` is the payload of a text block.
    pub(super) is_text: bool,
    pub(super) checksum: Hasher,
}

impl<'a> Block<'a> {
    /// Compresses `x`, or stores it if coding would not be smaller. Lines of binary or hex digits
    /// are coded as the bits that they spell, if that is smaller still.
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
        let plain = Self::plain(x, code);
        // A text block may cost its file a second header.
        let is_smaller =
            |payload: &Vec<u8>| HEADER_BYTES + number::with_length(payload) < plain.size();
        match Reading::of(x, code).map(|text| text.payload(code)).filter(is_smaller) {
            Some(payload) => Self { body: payload.into(), is_text: true, ..plain },
            None => plain,
        }
    }

    /// The block that codes `x` itself, even if it is a text of digits. `x` must fit in a block.
    pub(crate) fn plain(x: BitSlice<'a>, code: Code) -> Self {
        Self::with_payload(x, code, code.encode(x))
    }

    /// The block of `x` in the paper's code, for a caller who has encoded it already.
    pub(crate) fn of_codeword(x: BitSlice<'a>, diagram: &Diagram, codeword: &Bits) -> Self {
        Self::with_payload(x, Code::Paper, Some(super::paper::payload(diagram, codeword)))
    }

    fn with_payload(x: BitSlice<'a>, code: Code, payload: Option<Vec<u8>>) -> Self {
        let original = x.as_bytes();
        let is_smaller = |payload: &Vec<u8>| number::with_length(payload) < original.len();
        let body = payload.filter(is_smaller).map_or(Cow::Borrowed(original), Cow::Owned);
        Self { code, len: x.len(), body, is_text: false, checksum: checksum::of_block(x) }
    }

    /// Whether the block holds the original as it is.
    pub fn is_stored(&self) -> bool {
        matches!(self.body, Cow::Borrowed(_))
    }

    /// The payload, or the original if that is stored.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// The size of the body, and of its length if the header gives that.
    fn size(&self) -> usize {
        if self.is_stored() { self.body.len() } else { number::with_length(&self.body) }
    }

    /// All that precedes the body.
    pub(super) fn header(&self, last: bool) -> Vec<u8> {
        let shift = if self.len == 0 { 0 } else { self.len.trailing_zeros() };
        let flags = u8::from(last) * LAST
            + u8::from(self.is_stored()) * STORED
            + u8::from(self.is_text) * TEXT;
        let mut header = vec![flags | shift as u8];
        number::write(&mut header, self.len >> shift);
        if !self.is_stored() {
            number::write(&mut header, self.body.len());
        }
        header
    }
}
