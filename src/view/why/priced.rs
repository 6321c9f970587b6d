//! Lemma 3 and the theorem for a source of s states: [`Priced`] is what the source charges for x
//! and for its repeats.

use serde::Serialize;

use super::price;
use crate::lab::{Paths, Proof, Source};
use crate::trace::Summary;
use crate::{BitSlice, Piece, PieceKind};

/// What the source charges, in bits.
#[derive(Serialize)]
pub struct Priced {
    /// s.
    pub states: usize,
    /// −log₂ μ(x).
    pub mu: f64,
    /// −log₂ λ(x).
    pub lambda: f64,
    /// The sum of −log₂ λ over the repeats.
    pub repeats: f64,
    /// Both sides of each step of the proof.
    pub proof: Proof,
    /// −log₂ λ of each piece, which is its price from its best state, if the pieces are drawn.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pieces: Option<Vec<f64>>,
    /// (|σ| + log₂ μ(x))/2^k.
    pub redundancy: f64,
    /// The theorem's bound on `redundancy` at this k.
    pub bound: f64,
}

impl Priced {
    /// There is no price if the source cannot emit `x`, and no proof if `x` is a constant.
    pub(super) fn new(
        source: &Source,
        summary: &Summary,
        x: BitSlice<'_>,
        pieces: &[Piece],
        is_drawn: bool,
    ) -> Option<Self> {
        let paths = Paths::new(source);
        let log2_mu = Some(paths.log2_mu(x)).filter(|log2| log2.is_finite())?;
        let proof = Proof::new(summary, source, log2_mu, paths.log2_lambda(x))?;
        let repeats = pieces.iter().filter(|piece| piece.kind == PieceKind::Repeat);
        let log2_lambda = |piece: &Piece| paths.log2_lambda(x.part(piece.span()).as_slice());
        let n = x.len() as f64;
        Some(Self {
            states: source.states().len(),
            mu: price(log2_mu),
            lambda: price(proof.log2_lambda),
            repeats: price(repeats.map(log2_lambda).sum()),
            pieces: is_drawn.then(|| pieces.iter().map(log2_lambda).map(price).collect()),
            redundancy: proof.conclusion.left / n,
            bound: proof.conclusion.right / n,
            proof,
        })
    }
}
