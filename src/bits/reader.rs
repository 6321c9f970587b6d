use super::{BitSlice, BitWriter, Bits};

/// Reads a bit string from left to right.
pub(crate) struct BitReader<'a> {
    bits: BitSlice<'a>,
    /// Never past the end of `bits`.
    position: usize,
}

impl<'a> BitReader<'a> {
    pub fn new(bits: BitSlice<'a>) -> Self {
        Self { bits, position: 0 }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    pub fn remaining(&self) -> usize {
        self.bits.len() - self.position
    }

    pub fn bit(&mut self) -> Option<bool> {
        self.bits.get(self.position).inspect(|_| self.position += 1)
    }

    /// The next `len` bits, if there are that many.
    pub fn take(&mut self, len: usize) -> Option<Bits> {
        (len <= self.remaining()).then(|| {
            let mut taken = BitWriter::default();
            taken.copy(self.bits, self.position, len);
            self.position += len;
            taken.finish()
        })
    }

    /// Reads n − 1 zeros and a one as n, if the one comes within `most` bits.
    #[inline]
    pub fn unary(&mut self, most: usize) -> Option<usize> {
        let most = most.min(self.remaining());
        let mut zeros = 0;
        while zeros < most {
            let run = self.bits.number(self.position + zeros, 64).leading_zeros() as usize;
            zeros += run;
            if run < 64 && zeros < most {
                self.position += zeros + 1;
                return Some(zeros + 1);
            }
        }
        None
    }
}
