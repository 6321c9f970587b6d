//! What a source does in the long run.

use super::{Source, State};

/// Row i is a distribution over the states, given a start in state i.
type Matrix = Vec<Vec<f64>>;

/// The slowest source needs seven steps in a row of probability about 10⁻¹⁶ each, which takes
/// some 2^380 tries. After 2^512 steps it too has settled.
const SQUARINGS: usize = 512;

impl Source {
    /// lim H(X₁ … Xₙ)/n in bits: each state's entropy, weighted by its share of the time.
    pub fn entropy_rate(&self) -> f64 {
        let shares = &self.long_run()[0];
        self.states().iter().zip(shares).map(|(&state, share)| share * entropy(state)).sum()
    }

    /// The number of separate sets of states in which the source can end up for good. If it is
    /// more than one, a sample shows the rate of its own set, and the entropy rate is their mean.
    pub fn closed_classes(&self) -> usize {
        let shares = self.long_run();
        let leads_its_class = |&i: &usize| shares[i].iter().position(|&p| p > 0.0) == Some(i);
        (0..shares.len()).filter(|&i| shares[0][i] > 0.0).filter(leads_its_class).count()
    }

    /// The share of the time spent in each state, from each start.
    ///
    /// A chain that rests on half of its steps has the same shares and no period, so its powers
    /// converge. Unlike solving πP = π, this needs no special case for a reducible chain.
    fn long_run(&self) -> Matrix {
        let lazy_step = |(index, &state): (usize, &State)| {
            let mut row = vec![0.0; self.states().len()];
            row[index] = 0.5;
            for bit in [false, true] {
                row[state.after(bit)] += state.probability(bit) / 2.0;
            }
            row
        };
        let step = self.states().iter().enumerate().map(lazy_step).collect();
        (0..SQUARINGS).fold(step, |power, _| square(&power))
    }
}

/// Rows are scaled back to a sum of 1, or rounding errors would double with each squaring.
fn square(matrix: &Matrix) -> Matrix {
    let twice = |row: &Vec<f64>| {
        let entry = |j: usize| row.iter().zip(matrix).map(|(p, onward)| p * onward[j]).sum();
        let entries: Vec<f64> = (0..row.len()).map(entry).collect();
        let total: f64 = entries.iter().sum();
        entries.into_iter().map(|p| p / total).collect()
    };
    matrix.iter().map(twice).collect()
}

fn entropy(state: State) -> f64 {
    let possible = [false, true].map(|bit| state.probability(bit)).into_iter().filter(|&p| p > 0.0);
    possible.fold(0.0, |sum, p| sum - p * libm::log2(p))
}
