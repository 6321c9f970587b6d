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

    /// Looks ahead, reading each n − 1 zeros and a one as n. It does not move the reader.
    pub fn unary_numbers(&self) -> impl Iterator<Item = u32> + use<'a> {
        let (bits, mut after_last) = (self.bits, self.position);
        // The 64 bits from `start`, first bit lowest, less the ones already passed.
        let load = move |start| bits.number(start, 64).reverse_bits();
        let (mut start, mut ones) = (self.position, load(self.position));
        std::iter::from_fn(move || {
            while ones == 0 {
                start += 64;
                ones = (start < bits.len()).then(|| load(start))?;
            }
            let end = start + ones.trailing_zeros() as usize + 1;
            ones &= ones - 1;
            let n = end - std::mem::replace(&mut after_last, end);
            Some(n.try_into().unwrap_or(u32::MAX))
        })
    }
}
