//! Drawing from a source. Links hold seeds, so what a seed gives must never change.

use super::Source;
use crate::bits::BitWriter;
use crate::{Bits, Error, MAX_VARIABLES};

impl Source {
    /// The first 2^k bits that the source emits from `seed`, alike on every platform and in every
    /// version. A shorter sample is a prefix of a longer one.
    ///
    /// # Errors
    ///
    /// [`Error::KOutOfRange`].
    pub fn sample(&self, seed: u64, k: usize) -> Result<Bits, Error> {
        if !(1..=MAX_VARIABLES).contains(&k) {
            return Err(Error::KOutOfRange { k });
        }
        let mut random = SplitMix64(seed);
        let mut x = BitWriter::default();
        let mut state = self.states()[0];
        for _ in 0..1_usize << k {
            let bit = random.fraction() < state.p;
            x.bit(bit);
            state = self.states()[state.after(bit)];
        }
        Ok(x.finish())
    }
}

/// Steele, Lea and Flood's generator. It is spelt out here because a library is free to change
/// its stream in an update.
struct SplitMix64(u64);

impl SplitMix64 {
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// Uniform on [0, 1). Nothing is rounded.
    fn fraction(&mut self) -> f64 {
        const BITS: u32 = f64::MANTISSA_DIGITS;
        (self.word() >> (u64::BITS - BITS)) as f64 / (1_u64 << BITS) as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_generator_gives_its_published_stream() {
        let mut random = SplitMix64(1_234_567);
        let expected = [6457827717110365317, 3203168211198807973, 9817491932198370423];
        assert_eq!([(); 3].map(|()| random.word()), expected);
    }
}
