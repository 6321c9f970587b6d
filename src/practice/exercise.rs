//! The strings of an exercise. A link names them by size and seed, so every draw and every test
//! here is fixed for good.

use std::ops::RangeInclusive;

use hashbrown::HashSet;
use serde::Serialize;

use super::{Kind, Puzzle, Quiz};
use crate::view::{FieldView, Level, View};
use crate::{Bits, Error};

/// Three different strings, so that no part gives away another's answers.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Exercise {
    /// Built and encoded, one question at a time.
    pub guided: Quiz,
    /// Decoded, one level at a time.
    pub received: Quiz,
    /// Eight bits, encoded with no help.
    pub alone: Quiz,
    /// The pieces of the guided string, and a string to find.
    pub puzzles: Quiz<Puzzle>,
    /// The level of `received` that sends the most fields, for the worksheet.
    richest: usize,
}

impl Exercise {
    /// The numbers of variables that an exercise can have.
    pub const SIZES: RangeInclusive<usize> = 3..=6;

    /// The exercise of 2^k bits with this number.
    pub fn new(k: usize, seed: u32) -> Result<Self, Error> {
        if !Self::SIZES.contains(&k) {
            return Err(Error::KOutOfRange { k });
        }
        let (mut dice, mut taken) = (Dice(seed), HashSet::new());
        let mut find = |k, fields| loop {
            let view = View::encode(&candidate(k, &mut dice))?;
            let mut levels = view.codeword.to_string();
            // A string and its complement differ only in the terminal bit.
            levels.pop();
            if view.k == k && is_instructive(&view.levels, fields) && taken.insert(levels) {
                return Ok::<_, Error>(view);
            }
        };
        // Eight bits have no room for all six fields.
        let guided = find(k, if k > 3 { 6 } else { 4 })?;
        let received = find(k, (k + 1).min(6))?;
        let richest = received.levels.iter().rev().max_by_key(|level| level.sent().count());
        Ok(Self {
            richest: richest.map_or(2, |level| level.facts.i),
            puzzles: Quiz::puzzles(guided.bits.as_ref().unwrap_or(&Bits::default()))?,
            guided: Quiz::new(guided, |kind| !matches!(kind, Kind::Decode | Kind::Codeword)),
            received: Quiz::new(received, |kind| kind == Kind::Decode),
            alone: Quiz::new(find(3, 4)?, |kind| kind == Kind::Codeword),
        })
    }
}

/// A Weyl sequence through MurmurHash3's finaliser.
struct Dice(u32);

impl Dice {
    /// A number from 0 to `sides` − 1.
    fn roll(&mut self, sides: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9);
        let z = (self.0 ^ (self.0 >> 16)).wrapping_mul(0x85EB_CA6B);
        let z = (z ^ (z >> 13)).wrapping_mul(0xC2B2_AE35);
        (z ^ (z >> 16)) as usize % sides
    }
}

/// Pairs up a few blocks again and again. Coin flips would repeat too little to be worth coding.
fn candidate(k: usize, dice: &mut Dice) -> Bits {
    let top = (0..k).rev().fold(vec![vec![false], vec![true]], |below, depth| {
        let width = (3 + dice.roll(3)).min(1 << depth).min(below.len().pow(2));
        let mut pairs = Vec::new();
        while pairs.len() < width {
            let pair = [(); 2].map(|()| below[dice.roll(below.len())].as_slice()).concat();
            if !pairs.contains(&pair) {
                pairs.push(pair);
            }
        }
        pairs
    });
    top.into_iter().flatten().collect()
}

/// Whether every rule matters somewhere, and every rank can be found by listing.
fn is_instructive(levels: &[Level], least_fields: usize) -> bool {
    let fields = || levels.iter().flat_map(|level| &level.fields);
    let mut rankings = fields().filter_map(|field| field.order.as_ref()?.ranking.as_ref());
    let sent: HashSet<_> = levels.iter().flat_map(Level::sent).map(|field| field.name).collect();
    sent.len() >= least_fields
        && fields().all(FieldView::is_workable)
        && (levels.len() == 4 || rankings.any(|ranking| ranking.rank != "0"))
        && levels.iter().rev().skip(1).any(|level| level.facts.repeats > 0)
        && levels.iter().any(|level| level.facts.ones > 0 && level.facts.twos > 0)
}
