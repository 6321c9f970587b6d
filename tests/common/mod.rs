//! What several test files share.
#![allow(dead_code, reason = "each test file uses its own part")]

use bddzip::Bits;
use bddzip::lab::{MAX_STATES, Source, State};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// The string of Example 3.
pub const PAPER: &str = "0000000001010101001100110111011100001111010111110011111101111111";

/// Bits, with spaces allowed between them.
pub fn bits(text: &str) -> Bits {
    text.replace(' ', "").parse().unwrap()
}

/// The truth table of a function of `k` variables, which gets them as one number.
pub fn table(k: u32, f: impl Fn(u64) -> bool) -> Bits {
    (0..1 << k).map(f).collect()
}

/// Every string of `len` bits.
pub fn all_strings(len: usize) -> impl Iterator<Item = Bits> {
    (0..1_u32 << len).map(move |n| (0..len).rev().map(|i| (n >> i) & 1 == 1).collect())
}

/// `len` flips of a coin that shows 1 with probability `p`.
pub fn coin(len: usize, p: f64, seed: u64) -> Bits {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..len).map(|_| random.f64() < p).collect()
}

/// The variable that the number of ones points at, counting from the root.
pub fn hidden_weighted_bit(k: u32) -> Bits {
    table(k, |x| x != 0 && (x >> (k - x.count_ones())) & 1 == 1)
}

/// `x` in binary digits, as lines of `width` that each close with `end`.
pub fn lines(x: &Bits, width: usize, end: &str) -> String {
    let digits = x.to_string();
    digits.as_bytes().chunks(width).flat_map(|line| [str::from_utf8(line).unwrap(), end]).collect()
}

/// `x` in hex digits, as lines of `width` bytes that each close with `end`.
pub fn hex_lines(x: &Bits, width: usize, end: &str) -> String {
    let line = |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>();
    x.as_bytes().chunks(width).map(|bytes| line(bytes) + end).collect()
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2000), failure_persistence: None, ..Config::default() }
}

/// Any table, often with certain bits, and so with periods, dead ends and constant samples.
pub fn source() -> impl Strategy<Value = Source> {
    let row = |s| {
        let p = prop_oneof![3 => 0.001..1.0, 2 => prop::sample::select(vec![0.0, 1.0, 0.5, 0.01])];
        (p, 1..=s, 1..=s).prop_map(|(p, zero, one)| State { p, next: [zero, one] })
    };
    let rows = (1..=MAX_STATES).prop_flat_map(move |s| prop::collection::vec(row(s), s));
    rows.prop_map(|rows| Source::new(rows).unwrap())
}

/// x1 ^ x2 ^ …
pub fn parity(k: usize) -> String {
    (1..=k).map(|i| format!("x{i}")).collect::<Vec<_>>().join(" ^ ")
}

/// Whether two numbers of `n` bits are equal. Its own order, all of a before b, is the worst.
pub fn equality(n: usize) -> String {
    (1..=n).map(|i| format!("(a{i} <-> b{i})")).collect::<Vec<_>>().join(" & ")
}

/// The n queens as DIMACS clauses, with the squares row by row.
pub fn queens(n: usize) -> String {
    let row = |r: usize| (1..=n).map(|c| format!("{} ", r * n + c)).collect::<String>();
    let mut clauses: Vec<_> = (0..n).map(row).collect();
    for (a, b) in (0..n * n).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let (down, across) = (a / n - b / n, (a % n).abs_diff(b % n));
        if down == 0 || across == 0 || down == across {
            clauses.push(format!("-{} -{} ", a + 1, b + 1));
        }
    }
    format!("p cnf {} {}\n{}0\n", n * n, clauses.len(), clauses.join("0\n"))
}

/// Every release's record of one name, from `tests/released/`.
pub fn released<T: serde::de::DeserializeOwned>(name: &str) -> impl Iterator<Item = T> {
    std::fs::read_dir("tests/released").unwrap().map(move |release| {
        let path = release.unwrap().path().join(format!("{name}.json"));
        serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
    })
}
