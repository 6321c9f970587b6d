//! One point of an experiment: [`Source::measure`] gives a [`Measurement`] of a sample, which has
//! one [`LevelCount`] for each level.

use serde::Serialize;

use super::{Proof, Source, worst};
use crate::container::Block;
use crate::trace::{self, Summary};
use crate::{BitSlice, Code, Error};

/// What the codes make of a sample of n = 2^k bits, beside what the paper says of them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Measurement {
    /// log₂ n.
    pub k: usize,
    /// The k that folding equal halves leaves: less than `k` outside S(dyadic), 0 for a constant.
    pub folded_k: usize,
    /// log₂ μ(x).
    pub log2_mu: f64,
    /// |σ|.
    pub codeword_length: usize,
    /// The bits that the tuned code takes, in whole bytes and without the file around them.
    pub tuned_length: usize,
    /// Whether the tuned code did not pay, so that its length is that of the sample as it is.
    pub tuned_stored: bool,
    /// (|σ| + log₂ μ(x))/n.
    pub redundancy: f64,
    /// The same for the tuned code.
    pub tuned_redundancy: f64,
    /// (16 + 4 log₂ s)/k: the theorem's bound on `redundancy` without its o(1).
    pub leading_term: f64,
    /// |V(G)|.
    pub vertices: usize,
    /// |V(G′)|.
    pub quasi_reduced_vertices: usize,
    /// The sum of the levels' `worst_vertices`.
    pub worst_vertices: usize,
    /// 2 · 2^k/k: Liaw and Lin's bound on the vertices without its εₖ.
    pub liaw_lin: f64,
    /// Levels 1 to k + 1 of the whole sample. Those that folding removed have no vertices.
    pub levels: Vec<LevelCount>,
    /// The proof's steps, unless the sample is a constant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proof: Option<Proof>,
}

/// One level of a [`Measurement`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LevelCount {
    /// i, from 1.
    pub level: usize,
    /// The vertices of G on this level.
    pub vertices: usize,
    /// The most that any string of this length has there.
    pub worst_vertices: usize,
}

impl Source {
    /// Encodes `x` in both codes and judges the lengths by this source.
    ///
    /// # Errors
    ///
    /// [`Error::NotAPowerOfTwo`], or [`Error::TooLong`] past [`MAX_BITS`](crate::MAX_BITS).
    pub fn measure<'a>(&self, x: impl Into<BitSlice<'a>>) -> Result<Measurement, Error> {
        let x = x.into();
        let untuned = self.measure_untuned(x)?;
        let tuned = Block::plain(x, Code::Tuned);
        let tuned_length = tuned.body().len() * 8;
        Ok(Measurement {
            tuned_length,
            tuned_stored: tuned.is_stored(),
            tuned_redundancy: redundancy(tuned_length, untuned.log2_mu, x),
            ..untuned
        })
    }

    /// The same without running the tuned code, which takes most of the time. Its fields are those
    /// of a sample that is stored as it is.
    pub(crate) fn measure_untuned(&self, x: BitSlice<'_>) -> Result<Measurement, Error> {
        if !x.len().is_power_of_two() {
            return Err(Error::NotAPowerOfTwo { length: x.len() });
        }
        let k = x.len().ilog2() as usize;
        let summary = trace::summary(x)?;
        let log2_mu = self.log2_mu(x);
        let levels = levels(&summary, k);
        Ok(Measurement {
            k,
            folded_k: summary.k,
            log2_mu,
            codeword_length: summary.codeword_length,
            tuned_length: x.len(),
            tuned_stored: true,
            redundancy: redundancy(summary.codeword_length, log2_mu, x),
            tuned_redundancy: redundancy(x.len(), log2_mu, x),
            leading_term: self.leading_term(k),
            vertices: summary.vertices,
            quasi_reduced_vertices: summary.quasi_reduced_vertices,
            worst_vertices: levels.iter().map(|level| level.worst_vertices).sum(),
            liaw_lin: worst::liaw_lin(k),
            levels,
            proof: Proof::new(&summary, self, log2_mu, self.log2_lambda(x)),
        })
    }
}

/// How much a code of this `length` spends beyond the ideal, for each bit of `x`.
fn redundancy(length: usize, log2_mu: f64, x: BitSlice<'_>) -> f64 {
    (length as f64 + log2_mu) / x.len() as f64
}

fn levels(summary: &Summary, k: usize) -> Vec<LevelCount> {
    let folded_away = std::iter::repeat_n(0, k - summary.k);
    let kept = summary.levels.iter().map(|level| level.vertices);
    let lone_terminal = (summary.k == 0).then_some(1);
    let count = |(level, vertices)| LevelCount {
        level,
        vertices,
        worst_vertices: worst::vertices(k, level),
    };
    (1..).zip(folded_away.chain(kept).chain(lone_terminal)).map(count).collect()
}
