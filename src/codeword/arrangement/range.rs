//! Range codes a sequence into exactly ⌈H⌉ bits, for H > 64.
//!
//! Each entry narrows an interval of [0, 1) by its letter's share of the letters left. The final
//! interval is about 1/N wide, where N ≤ 2^(H−1) is the number of arrangements. Rounding costs far
//! less than that spare bit, so it holds a multiple of 2^−w. The field is the first such multiple.

use super::Fault;
use super::counts::{CountTree, Share};
use crate::bits::{BitSlice, BitWriter};
use crate::level::Letter;

/// The interval's width, in units of the last of the bits worked out so far. At least 2^63.
struct Range(u64);

impl Range {
    const WHOLE: Self = Self(u64::MAX);

    /// The width that each of the `left` letters gets.
    #[inline]
    fn step(&self, left: u32) -> u64 {
        self.0 / u64::from(left)
    }

    /// Keeps one share. Returns how many more bits, under 32, that brings into play.
    #[inline]
    fn narrow(&mut self, step: u64, share: Share) -> u32 {
        let width = step * u64::from(share.size);
        self.0 = width << width.leading_zeros();
        width.leading_zeros()
    }
}

pub(super) fn write(sequence: &[Letter], counts: Vec<u32>, width: usize, out: &mut BitWriter) {
    let mut remaining = CountTree::new(counts);
    let (mut range, mut low) = (Range::WHOLE, Low::new(width));
    // The interval starts at the sum of what each entry skips, each at its own scale.
    let mut scale = 64;
    for (&letter, left) in sequence.iter().zip((1..=sequence.len() as u32).rev()) {
        let (step, share) = (range.step(left), remaining.remove(letter));
        low.add(step * u64::from(share.start), scale);
        scale += range.narrow(step, share) as usize;
    }
    low.write_rounded_up(width, out);
}

pub(super) fn read(counts: Vec<u32>, field: BitSlice<'_>) -> Result<Vec<Letter>, Fault> {
    let length: u32 = counts.iter().sum();
    let mut sequence = Vec::with_capacity(length as usize);
    let mut remaining = CountTree::new(counts);
    // How far the field's first `scale` bits lie above the start of the interval.
    let (mut range, mut offset, mut scale) = (Range::WHOLE, field.number(0, 64), 64);
    for left in (1..=length).rev() {
        let step = range.step(left);
        let place = offset / step;
        if place >= left.into() {
            return Err(Fault::NoSuchArrangement);
        }
        let (letter, share) = remaining.remove_at(place as u32);
        sequence.push(letter);
        let shift = range.narrow(step, share);
        offset = ((offset - step * u64::from(share.start)) << shift) | field.number(scale, shift);
        scale += shift as usize;
    }

    // Any later multiple of 2^−w would decode as well, but each string has one codeword.
    let unit = scale.saturating_sub(field.len());
    let rest_is_zero = (scale..field.len()).step_by(64).all(|at| field.number(at, 64) == 0);
    match offset.unbounded_shr(unit as u32) == 0 && rest_is_zero {
        true => Ok(sequence),
        false => Err(Fault::NoSuchArrangement),
    }
}

/// A binary fraction in digits of 32 bits. Carries wait in the digits' upper halves until the end.
struct Low(Vec<u64>);

impl Low {
    /// Zero, with room for all that a field of `width` bits can add.
    fn new(width: usize) -> Self {
        Self(vec![0; width / 32 + 4])
    }

    /// Adds value · 2^−scale, for scale ≥ 64.
    #[inline]
    fn add(&mut self, value: u64, scale: usize) {
        let aligned = u128::from(value) << (32 - scale % 32);
        let digits = &mut self.0[scale / 32 - 2..][..3];
        digits[0] += (aligned >> 64) as u64;
        digits[1] += u64::from((aligned >> 32) as u32);
        digits[2] += u64::from(aligned as u32);
    }

    fn write_rounded_up(mut self, width: usize, out: &mut BitWriter) {
        // Adding ones in every place after the last makes cutting off round up.
        let (last, spare) = (width / 32, 32 - (width % 32) as u32);
        self.0[last] += (1 << spare) - 1;
        self.0[last + 1..].iter_mut().for_each(|digit| *digit += u64::from(u32::MAX));

        let mut carry = 0;
        for digit in self.0.iter_mut().rev() {
            let sum = *digit + carry;
            (*digit, carry) = (sum % (1 << 32), sum >> 32);
        }
        self.0[..last].iter().for_each(|&digit| out.number(digit, 32));
        out.number(self.0[last] >> spare, 32 - spare);
    }
}

#[cfg(test)]
mod tests {
    use super::super::width;
    use super::*;
    use crate::Bits;

    fn field(sequence: &[Letter], counts: &[u32]) -> Bits {
        let mut out = BitWriter::default();
        write(sequence, counts.to_vec(), width(counts), &mut out);
        out.finish()
    }

    #[test]
    fn the_first_the_last_and_random_arrangements_fit() {
        let mut random = fastrand::Rng::with_seed(2);
        for counts in [vec![33, 33], vec![1, 1, 1, 1, 200_000], vec![1; 300], vec![0, 9, 0, 70, 20]]
        {
            let mut sequence: Vec<_> =
                (0..).zip(&counts).flat_map(|(l, &c)| vec![l; c as _]).collect();
            for round in 0..12 {
                let field = field(&sequence, &counts);
                assert_eq!(field.len(), width(&counts));
                assert_eq!(read(counts.clone(), field.as_slice()).as_ref(), Ok(&sequence));
                if round == 0 { sequence.reverse() } else { random.shuffle(&mut sequence) }
            }
        }
    }

    #[test]
    fn only_what_the_encoder_writes_is_accepted() {
        let mut random = fastrand::Rng::with_seed(3);
        let (counts, mut accepted) = (vec![33, 34], 0);
        for _ in 0..2_000 {
            let bits: Bits = (0..width(&counts)).map(|_| random.bool()).collect();
            if let Ok(sequence) = read(counts.clone(), bits.as_slice()) {
                assert_eq!(field(&sequence, &counts), bits);
                accepted += 1;
            }
        }
        // C(67, 33) / 2^67 = 0.096.
        assert!((150..250).contains(&accepted), "{accepted}");
    }
}
