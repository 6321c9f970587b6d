//! The puzzle of marking a string's pieces, on which the paper's proof turns.

use super::phrase::{Value, say};
use super::{Phrase, Verdict, reading};
use crate::{Piece, PieceKind};

/// A string, and its partition.
pub(super) struct Cut {
    pub x: String,
    pub pieces: Vec<Piece>,
}

impl Cut {
    fn bits(&self, piece: &Piece) -> &str {
        &self.x[piece.span()]
    }

    pub fn answer(&self) -> String {
        self.pieces.iter().map(|piece| self.bits(piece)).collect::<Vec<_>>().join(" ")
    }

    pub fn hint(&self) -> Phrase {
        let longest = self.pieces.iter().map(|piece| piece.length).max().unwrap_or(0);
        say!("hint.pieces", pieces = self.pieces.len(), longest)
    }

    pub fn working(&self) -> Vec<Phrase> {
        self.pieces.iter().map(|piece| self.reason_for(piece)).collect()
    }

    /// Why this block is not halved.
    fn reason_for(&self, piece: &Piece) -> Phrase {
        let block = Value::bits(self.bits(piece));
        match piece.kind {
            PieceKind::Repeat => say!("pieces.repeat", block),
            PieceKind::Half => say!("pieces.half", block),
            PieceKind::Bit => say!("pieces.bit", block),
        }
    }

    pub fn judge(&self, typed: &str) -> Result<Verdict, Phrase> {
        let given = reading::blocks(typed)?;
        let agrees = |(block, piece): &(&String, &Piece)| *block == self.bits(piece);
        let at = given.iter().zip(&self.pieces).take_while(agrees).count();
        let reason = match (given.get(at), self.pieces.get(at)) {
            (None, None) => return Ok(Verdict::Right),
            (None, Some(_)) => say!("pieces.short"),
            (Some(_), None) => say!("pieces.long"),
            (Some(block), Some(piece)) => self.mistake(block, piece),
        };
        Ok(Verdict::Wrong { given, at, reason })
    }

    /// What is wrong with another `block` in the place of this `piece`.
    fn mistake(&self, block: &str, piece: &Piece) -> Phrase {
        let length = block.len();
        if !self.x[piece.start..].starts_with(block) {
            say!("pieces.miscopied")
        } else if length < piece.length {
            say!("pieces.halved", why = self.reason_for(piece))
        } else if length.is_power_of_two() && piece.start.is_multiple_of(length) {
            say!("pieces.first", block = Value::bits(block))
        } else {
            say!("pieces.straddles")
        }
    }
}
