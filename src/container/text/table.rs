//! Which bits each digit of a text stands for.

use super::alphabet::Alphabet;
use super::shape::{Row, Rows};
use crate::{Bits, MAX_BITS};

/// Digits that are not in the text. They make whole the first and the last row, which a block's
/// ends may cut, so that all rows start at round places.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Filling {
    pub lead: usize,
    pub trail: usize,
}

/// A text without the values of its digits.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    alphabet: &'static Alphabet,
    shape: &'a [u8],
    /// Whether the bits of each row are taken from its end.
    pub reversed: bool,
    filling: Filling,
    /// The size of the text in bytes.
    len: usize,
    /// How many of them are digits: at least one.
    digits: usize,
}

impl<'a> Table<'a> {
    /// The table of a text of `len` bytes, if `shape` is its shape and no more.
    pub fn of(mut shape: &'a [u8], len: usize, alphabet: &'static Alphabet) -> Option<Self> {
        Self::take(&mut shape, len, alphabet).filter(|_| shape.is_empty())
    }

    /// Splits the shape of a text of `len` bytes off the front of `source`.
    pub fn take(source: &mut &'a [u8], len: usize, alphabet: &'static Alphabet) -> Option<Self> {
        let mut rows = Rows::new(source, len);
        let digits = rows.by_ref().map(|row| row.width).sum();
        let shape = source.split_off(..source.len() - rows.finish()?.len())?;
        let table =
            Self { alphabet, shape, reversed: false, filling: Filling::default(), len, digits };
        (digits > 0).then_some(table)
    }

    /// With that filling, unless it is out of all proportion.
    pub fn filled(self, filling: Filling) -> Option<Self> {
        let most = (4 * self.digits).min(MAX_BITS / self.alphabet.bits);
        (filling.lead + self.digits + filling.trail <= most).then_some(Self { filling, ..self })
    }

    pub fn filling(&self) -> Option<Filling> {
        (self.filling != Filling::default()).then_some(self.filling)
    }

    /// The filling for rows that look cut from ones whose width is a power of two.
    pub fn missing(&self) -> Option<Filling> {
        let mut widths = self.rows().map(|row| row.width).filter(|&width| width > 0);
        let (first, mut last) = (widths.next()?, widths.next()?);
        let mut inner = None;
        for width in widths {
            if *inner.get_or_insert(last) != last {
                return None;
            }
            last = width;
        }
        let whole = inner.unwrap_or(first.max(last).next_power_of_two());
        let filling = Filling { lead: whole.checked_sub(first)?, trail: whole.checked_sub(last)? };
        (whole.is_power_of_two() && (inner.is_some() || first != last)).then_some(filling)
    }

    /// The length of the string that the digits and the filling make.
    pub fn bit_len(&self) -> usize {
        (self.filling.lead + self.digits + self.filling.trail) * self.alphabet.bits
    }

    /// The string of the text that this is the table of.
    pub fn pack(&self, mut text: &[u8]) -> Bits {
        let mut bytes = vec![0; self.bit_len().div_ceil(8)];
        for (row, start) in self.placed_rows() {
            for (index, &digit) in text[..row.width].iter().enumerate() {
                let (byte, shift) = self.place(start, row.width, index);
                bytes[byte] |= self.turned(self.alphabet.value(digit)) << shift;
            }
            text = &text[row.len()..];
        }
        Bits::from_bytes(bytes, self.bit_len())
    }

    /// The text, given the `bytes` of its string.
    pub fn spell(&self, bytes: &[u8]) -> Vec<u8> {
        let digits = self.alphabet.digits;
        let mut text = Vec::with_capacity(self.len);
        for (row, start) in self.placed_rows() {
            text.extend((0..row.width).map(|index| {
                let (byte, shift) = self.place(start, row.width, index);
                digits[usize::from(self.turned(bytes[byte] >> shift)) & (digits.len() - 1)]
            }));
            text.extend_from_slice(row.gap);
        }
        text
    }

    fn rows(&self) -> Rows<'a> {
        Rows::new(self.shape, self.len)
    }

    /// Each row, and how many digits of the string come before it.
    fn placed_rows(&self) -> impl Iterator<Item = (Row<'a>, usize)> {
        let mut seen = 0;
        self.rows().map(move |row| {
            let (is_first, is_last) = (seen == 0, seen + row.width == self.digits);
            // Filling turns round with its row.
            let lead = if self.reversed && is_first { 0 } else { self.filling.lead };
            let trail = if self.reversed && is_last { self.filling.trail } else { 0 };
            let start = lead + seen + trail;
            seen += row.width;
            (row, start)
        })
    }

    /// The byte of the string that holds a row's digit, and how far up in it the digit lies.
    fn place(&self, start: usize, width: usize, index: usize) -> (usize, usize) {
        let index = if self.reversed { width - 1 - index } else { index };
        let bit = (start + index) * self.alphabet.bits;
        (bit / 8, 8 - self.alphabet.bits - bit % 8)
    }

    /// The digit in the low bits of `value`, turned round if the rows are.
    fn turned(&self, value: u8) -> u8 {
        if self.reversed { value.reverse_bits() >> (8 - self.alphabet.bits) } else { value }
    }
}
