//! Lexicographic ranks among the sequences with given counts, for H ≤ 64.
//!
//! There are then under 2^64 sequences, and at most 16 distinct letters.

use super::Fault;
use crate::level::Letter;

/// The sequences that can still be made from some letters.
struct Arrangements {
    /// The letters that occur, in order, each with how many of it are left.
    left: Vec<(Letter, u32)>,
    length: u32,
    total: u64,
}

impl Arrangements {
    fn new(counts: &[u32]) -> Self {
        let left: Vec<_> = (0..).zip(counts.iter().copied()).filter(|&(_, c)| c > 0).collect();
        // The multinomial coefficient, one entry at a time. Every quotient is whole. The first
        // letter's are all 1.
        let (mut total, mut length) = (1, left.first().map_or(0, |&(_, count)| count));
        for copy in left.iter().skip(1).flat_map(|&(_, count)| 1..=count) {
            length += 1;
            total = mul_div(total, length, copy);
        }
        Self { left, length, total }
    }

    /// Takes the first letter that `is_next` accepts, given the number of arrangements that begin
    /// with it or an earlier one. Returns the letter and how many begin earlier.
    fn take(&mut self, is_next: impl Fn(Letter, u64) -> bool) -> Option<(Letter, u64)> {
        let mut skipped = 0;
        for (letter, count) in self.left.iter_mut().filter(|(_, count)| *count > 0) {
            let with_letter = mul_div(self.total, *count, self.length);
            if is_next(*letter, skipped + with_letter) {
                *count -= 1;
                self.length -= 1;
                self.total = with_letter;
                return Some((*letter, skipped));
            }
            skipped += with_letter;
        }
        None
    }
}

fn mul_div(n: u64, times: u32, over: u32) -> u64 {
    (u128::from(n) * u128::from(times) / u128::from(over)) as u64
}

/// How many sequences have these counts.
pub(crate) fn total(counts: &[u32]) -> u64 {
    Arrangements::new(counts).total
}

/// For each place, how many sequences agree before it and have an earlier letter there.
pub(crate) fn skipped(sequence: &[Letter], counts: &[u32]) -> impl Iterator<Item = u64> {
    let mut arrangements = Arrangements::new(counts);
    sequence.iter().filter_map(move |&next| Some(arrangements.take(|letter, _| letter == next)?.1))
}

pub(crate) fn rank(sequence: &[Letter], counts: &[u32]) -> u64 {
    skipped(sequence, counts).sum()
}

pub(crate) fn unrank(mut rank: u64, counts: &[u32]) -> Result<Vec<Letter>, Fault> {
    let mut arrangements = Arrangements::new(counts);
    if rank >= arrangements.total {
        return Err(Fault::RankOutOfRange { rank, total: arrangements.total });
    }
    let mut sequence = Vec::with_capacity(arrangements.length as usize);
    while let Some((letter, skipped)) = arrangements.take(|_, so_far| rank < so_far) {
        sequence.push(letter);
        rank -= skipped;
    }
    Ok(sequence)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranks_follow_the_sorted_list() {
        let counts = [2, 0, 1, 2];
        let all = (0..4_u32.pow(5)).map(|n| (0..5).rev().map(|i| (n >> (2 * i)) & 3).collect());
        let fits = |s: &Vec<u32>| {
            (0..).zip(counts).all(|(l, c)| s.iter().filter(|&&x| x == l).count() == c as usize)
        };
        let sorted: Vec<_> = all.filter(fits).collect();
        assert_eq!(total(&counts), sorted.len() as u64);
        for (place, sequence) in (0..).zip(&sorted) {
            assert_eq!(rank(sequence, &counts), place);
            assert_eq!(&unrank(place, &counts).unwrap(), sequence);
        }
    }

    #[test]
    fn the_widest_rank_fits() {
        let last: Vec<_> = (0..16).rev().collect();
        assert_eq!(rank(&last, &[1; 16]), 20_922_789_888_000 - 1);
        assert_eq!(total(&[32, 32]), 1_832_624_140_942_590_534);
    }
}
