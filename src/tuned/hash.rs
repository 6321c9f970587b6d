//! The one hash of the format. It has no seed, since collisions show in the payload.

/// Mixes `parts`. The high bits of the result are the well-mixed ones.
#[inline]
pub fn hash<const N: usize>(parts: [u32; N]) -> u64 {
    /// 2^64 over the golden ratio.
    const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
    parts
        .iter()
        .fold(0, |hash, &part| hash.wrapping_add(u64::from(part) + 1).wrapping_mul(MULTIPLIER))
}
