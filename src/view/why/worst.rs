//! Lemma 4 for every k that the page's slider reaches: [`worst`] gives one [`Worst`] for each k,
//! which has one [`WorstLevel`] for each level.

use serde::Serialize;

use crate::lab::{self, Source};
use crate::view::power_of_two;

/// Where the slider ends.
const MAX_SLID_VARIABLES: usize = 32;

/// The most blocks that any string of 2^k bits has, and what follows for the theorem.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Worst {
    /// The number of variables.
    pub k: usize,
    /// Levels 1 to k + 1.
    pub levels: Vec<WorstLevel>,
    /// The sum of the levels' `most`.
    pub total: usize,
    /// 2 · 2^k/k.
    pub estimate: f64,
    /// (16 + 4 log₂ s)/k.
    pub leading_term: f64,
    /// The theorem's bound on the redundancy for each bit, with its εₖ.
    pub bound: f64,
}

/// The two limits on the distinct blocks of a level.
#[derive(Serialize)]
pub struct WorstLevel {
    /// 2^(i−1), the number of blocks.
    pub blocks: u64,
    /// 2^(2^(k+1−i)), the number of different blocks that exist, or 2^64 if there are more.
    pub kinds: f64,
    /// The smaller of the two.
    pub most: usize,
}

pub(super) fn worst(source: &Source) -> Vec<Worst> {
    (1..=MAX_SLID_VARIABLES).map(|k| Worst::new(k, source)).collect()
}

impl Worst {
    fn new(k: usize, source: &Source) -> Self {
        let level = |i| WorstLevel {
            blocks: lab::worst::blocks(i),
            kinds: lab::worst::kinds(k, i) as f64,
            most: lab::worst::width(k, i),
        };
        Self {
            k,
            levels: (1..=k + 1).map(level).collect(),
            total: lab::worst::total_width(k),
            estimate: lab::worst::liaw_lin(k),
            leading_term: source.leading_term(k),
            bound: source.max_excess(k) / power_of_two(k),
        }
    }
}
