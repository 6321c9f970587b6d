//! Sends a sequence whose counts the decoder knows, in exactly ⌈H⌉ bits (Definition 1).
//!
//! The paper says only that this can be done. Up to 64 bits the field is the sequence's
//! lexicographic rank, which a student can check by hand. Beyond that, ranking would take
//! quadratic time, so a range coder takes over.

mod counts;
mod range;
pub(crate) mod rank;
mod width;

pub(crate) use width::width;

use super::CodewordFault as Fault;
use crate::bits::{BitReader, BitWriter};
use crate::level::Letter;

/// The widest field that holds a rank.
pub(crate) const WIDEST_RANK: usize = 64;

/// Writes `sequence`, in which each letter occurs `counts[letter]` times.
pub(super) fn write(sequence: &[Letter], counts: Vec<u32>, out: &mut BitWriter) {
    match width(&counts) {
        0 => {}
        width @ ..=WIDEST_RANK => out.number(rank::rank(sequence, &counts), width as u32),
        width => range::write(sequence, counts, width, out),
    }
}

/// Reads the sequence in which each letter occurs `counts[letter]` times.
pub(super) fn read(counts: Vec<u32>, input: &mut BitReader<'_>) -> Result<Vec<Letter>, Fault> {
    let field = input.take(width(&counts)).ok_or(Fault::Truncated)?;
    match field.len() {
        width @ ..=WIDEST_RANK => rank::unrank(field.as_slice().number(0, width as u32), &counts),
        _ => range::read(counts, field.as_slice()),
    }
}
