//! The steps of the theorem's proof, with one sample's numbers.
//!
//! - [`Proof`] holds one [`Inequality`] for each step.
//! - [`Source::bound`] and [`Source::leading_term`] are the theorem's right side, which depends
//!   only on k and s.

use serde::Serialize;

use super::{Source, worst};
use crate::trace::{LevelSummary, Summary};

/// The claim `left` ≤ `right`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Inequality {
    /// The side that is claimed to be smaller.
    pub left: f64,
    /// Its bound.
    pub right: f64,
    /// Whether the claim is true of these numbers.
    pub holds: bool,
}

impl Inequality {
    fn new(left: f64, right: f64) -> Self {
        Self { left, right, holds: left <= right }
    }
}

/// Both sides of each step. A sample with equal halves is folded first, and G is the diagram of
/// what is left. The steps hold all the same, as λ of the whole is at most λ of a part.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Proof {
    /// Σ(⌈H(π¹)⌉ + ⌈H(π̃²)⌉).
    pub arrangement_length: usize,
    /// log₂ λ(x).
    pub log2_lambda: f64,
    /// |σ| ≤ 4Σ|Sᵢ| + Σ(⌈H(π¹)⌉ + ⌈H(π̃²)⌉).
    pub codeword: Inequality,
    /// Σ(H(π¹) + H(π̃²)) ≤ (|S₂| + … + |Sₖ₊₁|) log₂ s − log₂ λ(x), with s for |λ| as in the
    /// theorem's proof.
    pub lemma_three: Inequality,
    /// Σ|Sᵢ| ≤ |V(G′)| + |V(G)|.
    pub entries: Inequality,
    /// |V(G′)| ≤ 2^k (2 + εₖ)/k, where the right side is the worst case, level by level.
    pub worst_case: Inequality,
    /// The εₖ that this worst case gives.
    pub epsilon: f64,
    /// |σ| + log₂ μ(x) ≤ (4 + log₂ s) · 2^(k+1) (2 + εₖ)/k: the theorem at this k.
    pub conclusion: Inequality,
}

impl Proof {
    /// `None` for a constant, which has no levels and no codeword.
    pub(crate) fn new(
        summary: &Summary,
        source: &Source,
        log2_mu: f64,
        log2_lambda: f64,
    ) -> Option<Self> {
        let Summary { k, ref levels, .. } = *summary;
        if k == 0 {
            return None;
        }
        let sigma = summary.codeword_length as f64;
        let blocks = summary.quasi_reduced_vertices as f64;
        let entries = levels.iter().map(|level| level.length).sum::<usize>() as f64;
        let entropy = levels.iter().map(|level| level.entropy).sum();
        let arrangement_length = levels.iter().map(LevelSummary::arrangement_length).sum();
        let most_blocks = worst::total_width(k) as f64;
        Some(Self {
            arrangement_length,
            log2_lambda,
            codeword: Inequality::new(sigma, 4.0 * entries + arrangement_length as f64),
            lemma_three: Inequality::new(entropy, (entries - 1.0) * source.log2_s() - log2_lambda),
            entries: Inequality::new(entries, blocks + summary.vertices as f64),
            worst_case: Inequality::new(blocks, most_blocks),
            epsilon: most_blocks * k as f64 / f64::from(1 << k) - 2.0,
            conclusion: Inequality::new(sigma + log2_mu, source.max_excess(k)),
        })
    }
}

impl Source {
    /// (4 + log₂ s) · 2^(k+1) (2 + εₖ)/k: the most by which |σ| exceeds −log₂ μ(x) on 2^k bits.
    pub(crate) fn max_excess(&self, k: usize) -> f64 {
        (4.0 + self.log2_s()) * 2.0 * worst::total_width(k) as f64
    }

    /// (16 + 4 log₂ s)/k: the same bound for each bit, without its εₖ.
    pub(crate) fn leading_term(&self, k: usize) -> f64 {
        (16.0 + 4.0 * self.log2_s()) / k as f64
    }

    fn log2_s(&self) -> f64 {
        libm::log2(self.states().len() as f64)
    }
}
