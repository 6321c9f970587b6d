//! Packed bit strings. Within a byte, the first bit is the highest.

mod reader;
mod tiling;
mod writer;

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

pub(crate) use reader::BitReader;
pub(crate) use tiling::Tiling;
pub(crate) use writer::BitWriter;

use crate::Error;

/// An owned string of bits.
///
/// ```
/// let x: bddzip::Bits = "0110100101".parse()?;
/// assert_eq!(x.len(), 10);
/// assert_eq!(x.as_bytes(), [0b0110_1001, 0b0100_0000]);
/// # Ok::<(), bddzip::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Bits {
    /// Exactly ⌈len / 8⌉ bytes. The bits past `len` are zero, so equal strings are equal values.
    bytes: Vec<u8>,
    len: usize,
}

/// A borrowed string of bits: a [`Bits`], or bytes taken as they are, with no copy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct BitSlice<'a> {
    /// As in [`Bits`].
    bytes: &'a [u8],
    len: usize,
}

impl Bits {
    /// The first `len` bits of `bytes`, with zeros after them if `bytes` is too short.
    pub fn from_bytes(mut bytes: Vec<u8>, len: usize) -> Self {
        bytes.resize(len.div_ceil(8), 0);
        if let Some(last) = bytes.last_mut() {
            *last &= 0xFF << (len.wrapping_neg() % 8);
        }
        Self { bytes, len }
    }

    /// The number of bits.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bit at `index`, or `None` past the end.
    pub fn get(&self, index: usize) -> Option<bool> {
        self.as_slice().get(index)
    }

    /// The bits in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = bool> + Clone {
        self.as_slice().iter()
    }

    /// Borrows the string.
    pub fn as_slice(&self) -> BitSlice<'_> {
        BitSlice { bytes: &self.bytes, len: self.len }
    }

    /// The packed bits. Zeros fill the last byte.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The packed bits, owned.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// The same bits, the last one first.
    pub(crate) fn reversed(&self) -> Self {
        (0..self.len()).rev().filter_map(|index| self.get(index)).collect()
    }
}

impl<'a> BitSlice<'a> {
    /// The number of bits.
    pub fn len(self) -> usize {
        self.len
    }

    /// Whether there are no bits.
    pub fn is_empty(self) -> bool {
        self.len == 0
    }

    /// The bit at `index`, or `None` past the end.
    pub fn get(self, index: usize) -> Option<bool> {
        (index < self.len).then(|| self.bit(index))
    }

    /// The bits in order.
    pub fn iter(self) -> impl ExactSizeIterator<Item = bool> + Clone + use<'a> {
        (0..self.len).map(move |index| self.bit(index))
    }

    /// The packed bits. Zeros fill the last byte.
    pub fn as_bytes(self) -> &'a [u8] {
        self.bytes
    }

    /// Cuts the string every `size` > 0 bytes.
    pub(crate) fn chunks(self, size: usize) -> impl ExactSizeIterator<Item = Self> {
        self.bytes.chunks(size).enumerate().map(move |(index, bytes)| Self {
            bytes,
            len: (self.len - index * size * 8).min(size * 8),
        })
    }

    /// A copy of the bits in `span`. Zeros stand in past the end.
    pub(crate) fn part(self, span: Range<usize>) -> Bits {
        let mut part = BitWriter::default();
        part.copy(self, span.start, span.len());
        part.finish()
    }

    /// The number of ones.
    pub fn count_ones(self) -> usize {
        self.bytes.iter().map(|byte| byte.count_ones() as usize).sum()
    }

    /// The `width` ≤ 64 bits from `start` as a number. Zeros stand in past the end.
    #[inline]
    pub(crate) fn number(self, start: usize, width: u32) -> u64 {
        let rest = self.bytes.get(start / 8..).unwrap_or_default();
        let window = rest.first_chunk::<16>().copied().unwrap_or_else(|| {
            let mut window = [0; 16];
            window[..rest.len()].copy_from_slice(rest);
            window
        });
        let word = (u128::from_be_bytes(window) << (start % 8) >> 64) as u64;
        word.unbounded_shr(64 - width)
    }

    #[inline]
    fn bit(self, index: usize) -> bool {
        self.bytes[index / 8] & (0x80 >> (index % 8)) != 0
    }
}

impl<'a> From<&'a Bits> for BitSlice<'a> {
    fn from(bits: &'a Bits) -> Self {
        bits.as_slice()
    }
}

impl<'a, T: AsRef<[u8]> + ?Sized> From<&'a T> for BitSlice<'a> {
    fn from(bytes: &'a T) -> Self {
        let bytes = bytes.as_ref();
        Self { bytes, len: bytes.len().saturating_mul(8) }
    }
}

impl From<Vec<u8>> for Bits {
    fn from(bytes: Vec<u8>) -> Self {
        Self { len: bytes.len().saturating_mul(8), bytes }
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut writer = BitWriter::default();
        bits.into_iter().for_each(|bit| writer.bit(bit));
        writer.finish()
    }
}

/// Reads `0` and `1` and nothing else. [`crate::input`] reads bits as people write them.
impl FromStr for Bits {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        // All that precedes the first stray character is ASCII, so its offset is its position.
        match text.char_indices().find(|(_, character)| !matches!(character, '0' | '1')) {
            Some((offset, found)) => Err(Error::NotABit { found, position: offset + 1 }),
            None => Ok(text.bytes().map(|digit| digit == b'1').collect()),
        }
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Each write is a dynamic call, so it takes many digits.
        let mut digits = self.iter().map(|bit| if bit { '1' } else { '0' });
        while digits.len() > 0 {
            f.write_str(&digits.by_ref().take(4096).collect::<String>())?;
        }
        Ok(())
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Bits({self})")
    }
}

/// Serialises as a string of `0` and `1`.
impl serde::Serialize for Bits {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
