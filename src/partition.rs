//! The partition Π of Section 4 of the paper, on which the theorem's proof turns.
//!
//! - [`partition`] gives the [`Partition`] of a string, whose every [`Piece`] has a [`PieceKind`].
//! - [`Cutter`] finds the pieces by halving x, and on the way the sequences vᵢ.

use std::ops::Range;

use serde::Serialize;

use crate::diagram::{Slot, is_waypoint};
use crate::{BitSlice, Diagram, Error};

/// The result of [`partition`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Partition {
    /// The number of variables that padding and folding leave.
    pub k: usize,
    /// The pieces from the left. They tile the 2^k bits.
    pub pieces: Vec<Piece>,
}

/// A block of x that is not halved any further.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Piece {
    /// Where it starts in x, from 0.
    pub start: usize,
    /// Its length in bits, which is 2^(k+1−i).
    pub length: usize,
    /// Its level i, from 1.
    pub level: usize,
    /// Why it is not halved.
    pub kind: PieceKind,
    /// Where the same block first appears on this level. A [`PieceKind::Bit`] copies nothing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub from: Option<usize>,
}

/// Why a block is a [`Piece`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum PieceKind {
    /// It is an entry of vᵢ that equals an earlier one, and so is an entry of ṽᵢ.
    Repeat,
    /// It is a right half that equals its left half, and so is no entry of vᵢ.
    Half,
    /// It is the first 0 or the first 1.
    Bit,
}

impl Piece {
    /// The places in x that the piece covers.
    pub(crate) fn span(&self) -> Range<usize> {
        self.start..self.start + self.length
    }
}

/// Halves what padding and folding leave of `x`, until each block is a copy of an earlier one or
/// is a single bit.
///
/// There are |V(G′)| − 1 pieces, of which |V(G)| − 3 are repeats. A constant is the exception: it
/// folds to k = 0 and is one piece of one bit. The empty string counts as a zero.
///
/// ```
/// use bddzip::{Bits, PieceKind::*};
///
/// let pieces = bddzip::partition(&"0010".parse::<Bits>()?)?.pieces;
/// let copies: Vec<_> = pieces.iter().map(|piece| (piece.kind, piece.from)).collect();
/// assert_eq!(copies, [(Bit, None), (Half, Some(0)), (Bit, None), (Repeat, Some(0))]);
/// # Ok::<(), bddzip::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::TooLong`] past [`MAX_BITS`](crate::MAX_BITS).
pub fn partition<'a>(x: impl Into<BitSlice<'a>>) -> Result<Partition, Error> {
    let diagram = Diagram::new(x)?;
    Ok(Partition { k: diagram.k(), pieces: Cutter::cut(&diagram).pieces })
}

/// Halves x from the left. It compares no bits, since equal blocks share a slot of the diagram.
pub(crate) struct Cutter<'a> {
    diagram: &'a Diagram,
    /// For each level, where the block in each slot first appears. Slots are met in rising order.
    firsts: Vec<Vec<usize>>,
    /// For each level, where each entry of vᵢ starts.
    pub blocks: Vec<Vec<usize>>,
    /// The pieces from the left.
    pub pieces: Vec<Piece>,
}

impl<'a> Cutter<'a> {
    /// Cuts the whole string of a diagram that has one.
    pub fn cut(diagram: &'a Diagram) -> Self {
        let by_level = || vec![Vec::new(); diagram.k() + 1];
        let pieces = Vec::with_capacity(diagram.widths().sum());
        let mut cutter = Self { diagram, firsts: by_level(), blocks: by_level(), pieces };
        cutter.entry(1, 0, 0);
        cutter
    }

    /// Takes the block in `slot` as the next entry of vᵢ, and halves it if it is new.
    fn entry(&mut self, level: usize, slot: Slot, start: usize) {
        self.blocks[level - 1].push(start);
        if (slot as usize) < self.firsts[level - 1].len() {
            return self.piece(PieceKind::Repeat, level, slot, start);
        }
        self.firsts[level - 1].push(start);
        let Some(row) = self.diagram.rows().get(level - 1) else {
            return self.piece(PieceKind::Bit, level, slot, start);
        };
        let halves @ [left, right] = row[slot as usize];
        let middle = start + self.block_length(level + 1);
        self.entry(level + 1, left, start);
        match is_waypoint(halves) {
            true => self.piece(PieceKind::Half, level + 1, right, middle),
            false => self.entry(level + 1, right, middle),
        }
    }

    fn piece(&mut self, kind: PieceKind, level: usize, slot: Slot, start: usize) {
        let from = (kind != PieceKind::Bit).then(|| self.firsts[level - 1][slot as usize]);
        self.pieces.push(Piece { start, length: self.block_length(level), level, kind, from });
    }

    fn block_length(&self, level: usize) -> usize {
        1 << (self.diagram.k() + 1 - level)
    }
}
