//! Lemma 3 for sources of one state. A coin's price depends only on how many zeros and ones there
//! are, and the diagram tells that without the string.
//!
//! - [`coins`] gives one [`Coin`] for each whole percentage.
//! - [`Census`] counts the zeros and ones of some blocks.

use std::ops::Add;

use serde::Serialize;

use super::price;
use crate::Diagram;
use crate::diagram::Halves;

/// The most variables for which the coins are worked out. It keeps their prices finite.
const MAX_COIN_VARIABLES: usize = 500;

/// What one coin charges, in bits.
#[derive(Serialize)]
pub struct Coin {
    /// The probability of a 1.
    pub p: f64,
    /// The price of a 0: −log₂(1 − p).
    pub zero: f64,
    /// The price of a 1: −log₂ p.
    pub one: f64,
    /// The price of x: −log₂ μ(x).
    pub string: f64,
    /// The price of all the repeats.
    pub repeats: f64,
    /// The price of the repeats of each of the levels 1 to k + 1.
    pub levels: Vec<f64>,
}

/// The coins from P(1) = 0.01 to 0.99. `repeats` counts each slot of each level in ṽᵢ.
pub(super) fn coins(diagram: &Diagram, repeats: &[Vec<u32>]) -> Option<Vec<Coin>> {
    if diagram.k() > MAX_COIN_VARIABLES {
        return None;
    }
    let (x, levels) = take_census(diagram, repeats);
    let coin = |percent: u8| {
        let p = f64::from(percent) / 100.0;
        let [zero, one] = [1.0 - p, p].map(libm::log2).map(price);
        let charge = |census: &Census| census.zeros * zero + census.ones * one;
        let levels: Vec<_> = levels.iter().map(charge).collect();
        Coin { p, zero, one, string: charge(&x), repeats: levels.iter().sum(), levels }
    };
    Some((1..100).map(coin).collect())
}

/// The census of x, and that of each level's repeats. Both are taken from the terminals up.
fn take_census(diagram: &Diagram, repeats: &[Vec<u32>]) -> (Census, Vec<Census>) {
    let mut blocks = [0, 1].map(|slot| Census::of_bit(diagram.terminal(slot))).to_vec();
    let mut levels = vec![Census::default(); repeats.len()];
    for (index, counts) in repeats.iter().enumerate().rev() {
        if let Some(row) = diagram.rows().get(index) {
            let join = |&[left, right]: &Halves| blocks[left as usize] + blocks[right as usize];
            blocks = row.iter().map(join).collect();
        }
        let repeated = blocks.iter().zip(counts).map(|(block, &count)| block.times(count));
        levels[index] = repeated.fold(Census::default(), Add::add);
    }
    (blocks[0], levels)
}

/// Both counts are kept, since in a long block the smaller would be lost in a subtraction.
#[derive(Clone, Copy, Default)]
struct Census {
    zeros: f64,
    ones: f64,
}

impl Census {
    fn of_bit(bit: bool) -> Self {
        Self { zeros: f64::from(!bit), ones: f64::from(bit) }
    }

    fn times(self, count: u32) -> Self {
        Self { zeros: self.zeros * f64::from(count), ones: self.ones * f64::from(count) }
    }
}

impl Add for Census {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { zeros: self.zeros + other.zeros, ones: self.ones + other.ones }
    }
}
