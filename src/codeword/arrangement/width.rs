//! w = ⌈H⌉, in integers alone. It is part of the format, so no platform's logarithm may decide it.
//!
//! For counts c that add up to J, 2^H = J^J / Π c^c. So w is the least number with
//! J^J ≤ 2^w · Π c^c, and finding it takes only multiplication.

/// A relative difference below 2^−80 is rounding: the products lose under 2^−96 for J ≤ 2^26.
/// So a whole H, such as the 8 of Example 6, is never rounded up.
const ROUNDING: u128 = 1 << (128 - 80);

/// ⌈H⌉ for a sequence with these counts.
pub(crate) fn width(counts: &[u32]) -> usize {
    let length: u32 = counts.iter().sum();
    if length == 0 {
        return 0;
    }
    // Small counts are common, so all that share a value share one power.
    let mut letters_by_count = [0; 256];
    let mut denominator = Float::from(1);
    for &count in counts {
        match letters_by_count.get_mut(count as usize) {
            Some(letters) => *letters += 1,
            None => denominator = denominator.times(Float::from(count).power(count)),
        }
    }
    for (count, letters) in (0..).zip(letters_by_count).skip(2).filter(|&(_, letters)| letters > 0)
    {
        denominator = denominator.times(Float::from(count).power(count * letters));
    }

    // Taking off the allowance first also settles products that fall just short of a power of two.
    let almost_one = Float { mantissa: ROUNDING.wrapping_neg(), exponent: -1 };
    let numerator = Float::from(length).power(length).times(almost_one);
    (numerator.exponent - denominator.exponent
        + i32::from(numerator.mantissa > denominator.mantissa)) as usize
}

/// mantissa · 2^(exponent − 127), with the mantissa's highest bit set.
#[derive(Clone, Copy)]
struct Float {
    mantissa: u128,
    exponent: i32,
}

impl Float {
    fn from(n: u32) -> Self {
        Self { mantissa: u128::from(n) << (127 - n.ilog2()), exponent: n.ilog2() as i32 }
    }

    /// Rounds down, by less than 2^−124 of the product.
    fn times(self, other: Self) -> Self {
        let [(a, b), (c, d)] = [self, other].map(|x| (x.mantissa >> 64, x.mantissa % (1 << 64)));
        let high = a * c + ((a * d) >> 64) + ((b * c) >> 64);
        let shift = high.leading_zeros();
        Self {
            mantissa: high << shift,
            exponent: self.exponent + other.exponent + 1 - shift as i32,
        }
    }

    /// For n ≥ 1.
    fn power(self, n: u32) -> Self {
        (0..n.ilog2()).rev().fold(self, |power, bit| {
            let square = power.times(power);
            if (n >> bit) & 1 == 1 { square.times(self) } else { square }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::width;

    #[test]
    fn a_whole_entropy_is_not_rounded_up() {
        assert_eq!(width(&[]), 0);
        assert_eq!(width(&[0, 4_000_037, 0]), 0);
        assert_eq!(width(&[1, 1, 1, 1]), 8);
        assert_eq!(width(&[1, 1, 2, 4, 8]), 30);
        assert_eq!(width(&[3, 3, 6]), 18);
        assert_eq!(width(&[999_983, 999_983, 1_999_966]), 6 * 999_983);
        assert_eq!(width(&[7; 1 << 16]), (7 * 16) << 16);
        // 24^24 / (6^6 · 8^8 · 9^9) = 2^42, though no share is a power of two.
        assert_eq!(width(&[1, 6, 8, 9]), 42);
    }

    #[test]
    fn an_entropy_just_short_of_whole_is_told_from_it() {
        // H(n + 1, n − 1) = 2n − 1.44/n, and H(1, 1, 2) scaled has 0.72/n to spare.
        assert_eq!(width(&[2_000_001, 1_999_999]), 4_000_000);
        assert_eq!(width(&[1_000_001, 999_999, 2_000_000]), 6_000_000);
    }

    #[test]
    fn agrees_with_floating_point_where_that_is_safe() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5_000 {
            let most = 1 << random.u32(1..16);
            let counts: Vec<_> = (0..random.usize(1..40)).map(|_| random.u32(1..=most)).collect();
            let length = f64::from(counts.iter().sum::<u32>());
            let h: f64 =
                counts.iter().map(|&c| f64::from(c)).map(|c| c * (length / c).log2()).sum();
            assert_eq!(width(&counts), (h - 1e-7).ceil() as usize, "{counts:?}");
        }
    }
}
