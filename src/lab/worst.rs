//! The largest diagrams of 2^k bits. Level i cuts the string into 2^(i−1) blocks of 2^(k+1−i)
//! bits, so near the root there are few blocks, and near the terminals few kinds of block.

/// The most vertices of G′ on a level: distinct blocks.
pub(super) fn width(k: usize, level: usize) -> usize {
    at_most_one_per_block(level, strings(1 << (k + 1 - level)))
}

/// The most vertices of G on a level: distinct blocks, less those with equal halves.
pub(super) fn vertices(k: usize, level: usize) -> usize {
    match 1 << (k + 1 - level) {
        len @ 2..64 => at_most_one_per_block(level, strings(len) - strings(len / 2)),
        // A terminal has no halves, and long blocks have more kinds than any string has room for.
        _ => width(k, level),
    }
}

fn at_most_one_per_block(level: usize, kinds: u64) -> usize {
    kinds.min(1 << (level - 1)) as usize
}

/// The number of strings of `len` bits, or `u64::MAX` if there are more.
fn strings(len: u32) -> u64 {
    2_u64.saturating_pow(len)
}
