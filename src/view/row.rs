//! The blocks of each row, and the edges between the rows.

use hashbrown::HashMap;
use serde::Serialize;

use super::{Level, Symbol};
use crate::trace::Vertex;

/// How much of a block's start is spelt out.
const SPELT: usize = 32;

/// A distinct block of the string: a vertex, or if its symbol has a power, a waypoint.
#[derive(Serialize)]
pub struct Block {
    /// Its name.
    pub symbol: Symbol,
    /// The places of its halves in the next row, if that is known. A waypoint's are equal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub halves: Option<[usize; 2]>,
    /// How many of the level's blocks equal it. From 2^53 on this is rounded.
    pub copies: f64,
    /// Which of them is the first, from 0, if that is below 2^32.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first: Option<u32>,
    /// Its first bits. Empty if the decoder refused.
    pub bits: String,
    /// A vertex's number by the paper's Property (ii), where that differs from its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub canonical: Option<usize>,
}

impl Block {
    pub(super) fn new(symbol: Symbol) -> Self {
        Self {
            symbol,
            halves: None,
            copies: 0.0,
            first: None,
            bits: String::new(),
            canonical: None,
        }
    }
}

/// Fills in what a block gets from the rows above and below it.
pub(super) fn connect(levels: &mut [Level], vertices: &[Vertex]) {
    (levels[0].row[0].copies, levels[0].row[0].first) = (1.0, Some(0));
    for i in 1..levels.len() {
        if let [above, level] = &mut levels[i - 1..=i] {
            descend(above, level);
        }
    }
    // Only a whole codeword says which terminal is which.
    if !vertices.is_empty() {
        levels.iter_mut().rev().fold(&[][..], |below, level| {
            level.row.iter_mut().for_each(|block| spell(block, below, vertices));
            &level.row
        });
    }
}

fn descend(above: &mut Level, Level { entries, row, .. }: &mut Level) {
    let places: HashMap<_, _> = row.iter().map(|block| block.symbol).zip(0..).collect();
    let groups = entries.chunk_by(|a, b| a.parent == b.parent);
    for (parent, group) in above.row.iter_mut().zip(groups) {
        // A carried entry is both halves.
        let place = |at: usize| places.get(&group[at].symbol?).copied();
        parent.halves = place(0).zip(place(group.len() - 1)).map(Into::into);
        for (side, half) in (0..).zip(parent.halves.into_iter().flatten()) {
            let half = &mut row[half];
            if half.copies == 0.0 {
                half.first = parent.first.and_then(|first| Some(first.checked_mul(2)? + side));
            }
            half.copies += parent.copies;
        }
    }
}

fn spell(block: &mut Block, below: &[Block], vertices: &[Vertex]) {
    let Vertex { index, canonical, value, .. } = vertices[block.symbol.vertex - 1];
    block.canonical = (block.symbol.power == 1 && canonical != index).then_some(canonical);
    block.bits = match block.halves {
        Some(halves) => halves.iter().flat_map(|&at| below[at].bits.chars()).take(SPELT).collect(),
        None => value.iter().map(u8::to_string).collect(),
    };
}
