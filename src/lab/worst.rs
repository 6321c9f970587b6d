//! The largest diagrams of 2^k bits. Level i cuts the string into 2^(i−1) blocks of 2^(k+1−i)
//! bits, so near the root there are few blocks, and near the terminals few kinds of block.
//!
//! - [`blocks`] and [`kinds`] are the two limits on a level.
//! - [`width`] and [`vertices`] are what they allow there, of G′ and of G.
//! - [`total_width`] adds up the levels, and [`liaw_lin`] estimates that sum.

/// The number of blocks into which a level cuts the string.
pub(crate) fn blocks(level: usize) -> u64 {
    1 << (level - 1)
}

/// The number of different blocks that a level could hold, or `u64::MAX` if there are more.
pub(crate) fn kinds(k: usize, level: usize) -> u64 {
    2_u64.saturating_pow(2_u32.saturating_pow((k + 1 - level) as u32))
}

/// The most vertices of G′ on a level: distinct blocks.
pub(crate) fn width(k: usize, level: usize) -> usize {
    kinds(k, level).min(blocks(level)) as usize
}

/// The most vertices of G on a level: distinct blocks, less those with equal halves.
pub(super) fn vertices(k: usize, level: usize) -> usize {
    match kinds(k, level) {
        // A terminal has no halves, and long blocks have more kinds than any string has room for.
        2 | u64::MAX => width(k, level),
        all => (all - kinds(k, level + 1)).min(blocks(level)) as usize,
    }
}

/// The most vertices of G′.
pub(crate) fn total_width(k: usize) -> usize {
    (1..=k + 1).map(|level| width(k, level)).sum()
}

/// 2 · 2^k/k: Liaw and Lin's bound on the vertices without its εₖ.
pub(crate) fn liaw_lin(k: usize) -> f64 {
    2.0 * blocks(k + 1) as f64 / k as f64
}
