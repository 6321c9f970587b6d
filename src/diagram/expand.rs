//! Rows → string: the paper's φ. Each block is spelled out once and copied from then on.

use super::{Diagram, Halves, Slot};
use crate::bits::Tiling;

/// The rows whose blocks fit in a 64-bit word, not counting the terminals.
const WORD_ROWS: usize = 6;

/// The rows above those whose blocks fit in a tile of 4 KiB.
const TILE_ROWS: usize = 9;

/// The first `len` bits of φ(root), repeated as often as it takes.
pub(super) fn expand(diagram: &Diagram, len: usize) -> Tiling {
    let (rest, lower) = diagram.rows.split_at(diagram.k().saturating_sub(WORD_ROWS));
    let (upper, middle) = rest.split_at(rest.len().saturating_sub(TILE_ROWS));
    let order = upper.iter().fold(vec![0], |slots: Vec<Slot>, row| {
        slots.into_iter().flat_map(|slot| row[slot as usize]).collect()
    });

    let (tiles, tile_bytes) = (middle.first().map_or(1, Vec::len), 8 << middle.len());
    let mut writer = TileWriter {
        rows: middle,
        words: words(diagram, lower),
        starts: vec![Vec::new(); middle.len()],
        bytes: Vec::with_capacity(tiles * tile_bytes),
    };
    (0..tiles).for_each(|slot| writer.write(0, slot));
    Tiling::new(writer.bytes, tile_bytes, order, len)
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

/// The distinct tiles, spelled out one after another.
struct TileWriter<'a> {
    /// From the row of the tiles down to that of two words.
    rows: &'a [Vec<Halves>],
    /// The blocks of the row below `rows`.
    words: Vec<u64>,
    /// Where in `bytes` each block of `rows` was first written. Slots are met in rising order.
    starts: Vec<Vec<u32>>,
    bytes: Vec<u8>,
}

impl TileWriter<'_> {
    fn write(&mut self, depth: usize, slot: usize) {
        let word = |slot: Slot| self.words[slot as usize].to_be_bytes();
        match &self.rows[depth..] {
            [] => self.bytes.extend(word(slot as Slot)),
            // Four words are quicker to look up again than to find and copy.
            [fours, twos] => {
                let words = fours[slot].map(|two| twos[two as usize].map(word));
                self.bytes.extend_from_slice(words.as_flattened().as_flattened());
            }
            rows @ [row, ..] => match self.starts[depth].get(slot).map(|&start| start as usize) {
                Some(start) => self.bytes.extend_from_within(start..start + (8 << rows.len())),
                None => {
                    self.starts[depth].push(self.bytes.len() as u32);
                    row[slot].into_iter().for_each(|half| self.write(depth + 1, half as usize));
                }
            },
        }
    }
}
