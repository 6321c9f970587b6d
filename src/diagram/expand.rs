//! Rows → string: the paper's φ. Each block is spelled out once and copied from then on.

use super::{Diagram, Halves, Slot};
use crate::Bits;

/// The rows whose blocks fit in a 64-bit word, not counting the terminals.
const WORD_ROWS: usize = 6;

/// The first `len` bits of φ(root), repeated as often as it takes.
pub(super) fn expand(diagram: &Diagram, len: usize) -> Bits {
    let (upper, lower) = diagram.rows.split_at(diagram.k().saturating_sub(WORD_ROWS));
    let mut expansion = Expansion {
        upper,
        words: words(diagram, lower),
        starts: upper.iter().map(|row| Vec::with_capacity(row.len())).collect(),
        bytes: Vec::with_capacity(len.div_ceil(8).max(8 << upper.len())),
    };
    expansion.write(0, 0);

    let mut bytes = expansion.bytes;
    while bytes.len() * 8 < len {
        bytes.extend_from_within(..bytes.len().min(len.div_ceil(8) - bytes.len()));
    }
    Bits::from_bytes(bytes, len)
}

/// The blocks of the first of the `lower` rows, each repeated to fill a word.
fn words(diagram: &Diagram, lower: &[Vec<Halves>]) -> Vec<u64> {
    let terminals = [0, 1].map(|slot| if diagram.terminal(slot) { u64::MAX } else { 0 });
    lower.iter().rev().zip(0..).fold(terminals.to_vec(), |below, (row, height)| {
        // Ones wherever a right half lies: 0101…, then 0011…, then 00001111….
        let right = u64::MAX / ((1 << (1 << height)) + 1);
        let join =
            |&[zero, one]: &Halves| (below[zero as usize] & !right) | (below[one as usize] & right);
        row.iter().map(join).collect()
    })
}

struct Expansion<'a> {
    /// The rows whose blocks are longer than a word.
    upper: &'a [Vec<Halves>],
    /// The blocks of the row below `upper`.
    words: Vec<u64>,
    /// Where in `bytes` each block of `upper` was first written. Slots are met in rising order.
    starts: Vec<Vec<u32>>,
    bytes: Vec<u8>,
}

impl Expansion<'_> {
    fn write(&mut self, depth: usize, slot: Slot) {
        let slot = slot as usize;
        let Some(row) = self.upper.get(depth) else {
            return self.bytes.extend_from_slice(&self.words[slot].to_be_bytes());
        };
        if let Some(&start) = self.starts[depth].get(slot) {
            let (start, size) = (start as usize, 8 << (self.upper.len() - depth));
            return self.bytes.extend_from_within(start..start + size);
        }
        self.starts[depth].push(self.bytes.len() as u32);
        for half in row[slot] {
            self.write(depth + 1, half);
        }
    }
}
