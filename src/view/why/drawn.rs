//! What the page draws along a short x: [`Drawn`] holds the string, each [`DrawnPiece`], the
//! entries of each vᵢ, and LZ78's phrases.

use serde::Serialize;

use crate::partition::Cutter;
use crate::{Bits, Lz78, Piece};

/// The places of the pieces, the entries and the phrases.
#[derive(Serialize)]
pub struct Drawn {
    /// x.
    pub bits: Bits,
    /// Its pieces from the left.
    pub pieces: Vec<DrawnPiece>,
    /// For each of the levels 1 to k + 1, where each entry of vᵢ starts, in the order of Sᵢ.
    pub blocks: Vec<Vec<usize>>,
    /// Its phrases.
    pub lz78: Lz78,
}

/// A piece, with all that a coin needs to price it.
#[derive(Serialize)]
pub struct DrawnPiece {
    /// Where it is and what it copies.
    #[serde(flatten)]
    pub piece: Piece,
    /// How many of its bits are 1.
    pub ones: usize,
}

impl Drawn {
    pub(super) fn new(x: Bits, cut: Cutter<'_>, lz78: Lz78) -> Self {
        let count = |piece: Piece| {
            let ones = x.as_slice().part(piece.span()).as_slice().count_ones();
            DrawnPiece { piece, ones }
        };
        let pieces = cut.pieces.into_iter().map(count).collect();
        Self { bits: x, pieces, blocks: cut.blocks, lz78 }
    }
}
