//! A truth table in 64-bit words, so that 64 rows are handled at once.

use crate::Bits;

/// The variables that change within a word.
const IN_WORD: usize = 6;

/// For each of those, the bits of a word in whose row number it is 1.
const COLUMNS: [u64; IN_WORD] = [
    0xAAAA_AAAA_AAAA_AAAA,
    0xCCCC_CCCC_CCCC_CCCC,
    0xF0F0_F0F0_F0F0_F0F0,
    0xFF00_FF00_FF00_FF00,
    0xFFFF_0000_FFFF_0000,
    0xFFFF_FFFF_0000_0000,
];

/// The 2^k values of a function. A *place* is a binary digit of the row number, 0 for the lowest.
pub(super) struct Truth {
    /// Row r is bit r % 64 of word r / 64. Bits past the last row mean nothing.
    pub words: Vec<u64>,
    k: usize,
}

impl Truth {
    pub fn constant(k: usize, value: bool) -> Self {
        Self { words: vec![spread(value); 1 << k.saturating_sub(IN_WORD)], k }
    }

    /// `bits` has 2^k bits.
    pub fn from_bits(bits: &Bits) -> Self {
        let word = |start| bits.as_slice().number(start, 64).reverse_bits();
        let words = (0..bits.len()).step_by(64).map(word).collect();
        Self { words, k: bits.len().ilog2() as usize }
    }

    pub fn into_bits(self) -> Bits {
        let bytes = self.words.iter().flat_map(|word| word.reverse_bits().to_be_bytes());
        Bits::from_bytes(bytes.collect(), 1 << self.k)
    }

    /// The variable at `place`, over the rows of the word at `index`.
    #[inline]
    pub fn column(place: usize, index: usize) -> u64 {
        match COLUMNS.get(place) {
            Some(&column) => column,
            None => spread(index >> (place - IN_WORD) & 1 == 1),
        }
    }

    pub fn set(&mut self, row: usize, value: bool) {
        let (word, bit) = (&mut self.words[row / 64], 1 << (row % 64));
        *word = *word & !bit | spread(value) & bit;
    }

    /// Exchanges the variables at two places, `low` < `high`: each row with a 1 at `low` and a 0 at
    /// `high` trades its value with the row that has them the other way round.
    pub fn exchange(&mut self, low: usize, high: usize) {
        let distance = (1_usize << high) - (1 << low);
        for index in 0..self.words.len() {
            let rows = Self::column(low, index) & !Self::column(high, index);
            if rows != 0 {
                let other = index + (distance + rows.trailing_zeros() as usize) / 64;
                let turn = (distance % 64) as u32;
                let differing = (self.words[index] ^ self.words[other].rotate_right(turn)) & rows;
                self.words[index] ^= differing;
                self.words[other] ^= differing.rotate_left(turn);
            }
        }
    }
}

/// A word full of `value`.
pub(super) fn spread(value: bool) -> u64 {
    u64::from(value).wrapping_neg()
}
