use super::{BitSlice, Bits};

/// Builds a [`Bits`] from left to right.
#[derive(Default)]
pub(crate) struct BitWriter {
    /// The finished words.
    bytes: Vec<u8>,
    /// The word being filled, from its highest bit down. The rest of it is zero.
    word: u64,
    /// How many bits of `word` are filled: fewer than 64.
    filled: u32,
}

impl BitWriter {
    pub fn len(&self) -> usize {
        self.bytes.len() * 8 + self.filled as usize
    }

    #[inline]
    pub fn bit(&mut self, bit: bool) {
        self.number(bit.into(), 1);
    }

    /// Writes `value` in `width` ≤ 64 binary digits. It must fit.
    #[inline]
    pub fn number(&mut self, value: u64, width: u32) {
        debug_assert_eq!(value.unbounded_shr(width), 0);
        let aligned = value.unbounded_shl(64 - width);
        self.word |= aligned >> self.filled;
        self.filled += width;
        if self.filled >= 64 {
            self.bytes.extend_from_slice(&self.word.to_be_bytes());
            self.filled -= 64;
            self.word = aligned.unbounded_shl(width - self.filled);
        }
    }

    /// Writes `n` ≥ 1 as n − 1 zeros and a one.
    #[inline]
    pub fn unary(&mut self, mut n: u32) {
        while n > 64 {
            self.number(0, 64);
            n -= 64;
        }
        self.number(1, n);
    }

    /// Writes `len` bits of `source` from `start`, with zeros past its end.
    pub fn copy(&mut self, source: BitSlice<'_>, start: usize, len: usize) {
        for done in (0..len).step_by(64) {
            let width = (len - done).min(64) as u32;
            self.number(source.number(start + done, width), width);
        }
    }

    pub fn append(&mut self, bits: BitSlice<'_>) {
        self.copy(bits, 0, bits.len());
    }

    pub fn finish(mut self) -> Bits {
        let len = self.len();
        self.bytes.extend_from_slice(&self.word.to_be_bytes());
        Bits::from_bytes(self.bytes, len)
    }
}
