//! Codes the diagram depth first. A block that has appeared before is guessed or named by its slot,
//! which costs the same whatever its length. Any other is spelled out as its two halves.

mod guesser;
mod heuristics;
mod rows;
mod slot_coder;
mod successors;
mod surroundings;
mod word_coder;

use guesser::Guesser;
use rows::{CONSTANTS, Row};
use slot_coder::SlotCoder;
use word_coder::WordCoder;

use super::mixing::Coder;
use super::words::WORD;
use crate::diagram::Slot;

/// The work after which a traversal stops. It bounds the time and memory that a payload can claim.
const MAX_WORK: usize = 1 << 24;

/// The work of guessing at one block. Spelling one bit counts 1.
const BLOCK_WORK: usize = 8;

/// The work that a trial may do over and above one unit for each byte of progress.
const TRIAL_WORK: usize = 1 << 17;

/// When a traversal stops short of the end.
#[derive(Clone, Copy, PartialEq)]
pub enum WorkLimit {
    /// At `MAX_WORK`, as the format demands.
    Full,
    /// Also as soon as it is clear that the diagram saves little work. For the encoder's trials.
    Trial,
}

/// Codes the `len` bits of `source`, which is empty when decoding. Returns the words that it got
/// through: fewer than all if it reached its work limit or the coder ran out.
pub fn code(coder: &mut Coder<'_>, source: &[u32], len: usize, work_limit: WorkLimit) -> Vec<u32> {
    let top = len.div_ceil(WORD).next_power_of_two().ilog2() as usize;
    let mut traversal = Traversal {
        coder,
        source,
        len,
        work_limit,
        work: 0,
        words: Vec::with_capacity(len.div_ceil(WORD)),
        rows: (0..=top).map(Row::new).collect(),
        slot_coders: vec![SlotCoder::default(); top + 1],
        guesser: Guesser::new(top),
        word_coder: WordCoder::new(len),
    };
    traversal.block(Place { height: top, index: 0 }, &[], Vec::new());
    traversal.words
}

/// The `index`th block of 2^`height` words.
#[derive(Clone, Copy)]
struct Place {
    height: usize,
    index: usize,
}

impl Place {
    fn start(self) -> usize {
        self.index << self.height
    }

    fn size(self) -> usize {
        1 << self.height
    }

    fn has_bit(self, j: usize) -> bool {
        (self.index >> j) & 1 == 1
    }

    fn half(self, side: usize) -> Self {
        Self { height: self.height - 1, index: 2 * self.index + side }
    }
}

struct Traversal<'a, 'p> {
    coder: &'a mut Coder<'p>,
    source: &'a [u32],
    len: usize,
    work_limit: WorkLimit,
    work: usize,
    /// All that has been coded.
    words: Vec<u32>,
    /// Both by height.
    rows: Vec<Row>,
    slot_coders: Vec<SlotCoder>,
    guesser: Guesser,
    word_coder: WordCoder,
}

impl Traversal<'_, '_> {
    /// Codes the block at `place` and returns its slot, or `None` once the traversal is over.
    /// `neighbours[j]` is the block 2^j places back. It is known to be none of `ruled_out`.
    fn block(
        &mut self,
        place: Place,
        neighbours: &[Slot],
        mut ruled_out: Vec<Slot>,
    ) -> Option<Slot> {
        if place.start() * WORD >= self.len || self.must_stop() {
            return None;
        }
        // No whole block can stand for one that the end of the string cuts short.
        if (place.start() + place.size()) * WORD > self.len {
            return self.spell(place, neighbours, &[]);
        }
        self.work += BLOCK_WORK;
        let row = &self.rows[place.height];
        let width = row.width();
        let wanted = self.source.get(place.start()..place.start() + place.size());
        let is_right = |slot| {
            wanted.is_some_and(|wanted| match CONSTANTS.contains(&slot) {
                true => wanted.iter().all(|&word| word == slot.wrapping_neg()),
                false => self.words[row.start(slot)..].starts_with(wanted),
            })
        };
        self.guesser.propose(place, neighbours, width, &ruled_out);
        let old = self.guesser.guess(self.coder, place, &mut ruled_out, is_right).or_else(|| {
            self.slot_coders[place.height]
                .code(self.coder, width, || rows::find(&self.rows, wanted?))
        });
        let before = self.coder.len();
        let slot = match old {
            Some(slot) => self.repeat(place, slot),
            None => self.spell(place, neighbours, &ruled_out)?,
        };
        if old.is_none() && slot < width {
            self.slot_coders[place.height].learn(self.coder.len() - before);
        }
        self.guesser.learn(place.height, slot);
        Some(slot)
    }

    fn must_stop(&self) -> bool {
        let is_slow = self.work > TRIAL_WORK + self.words.len() * WORD / 8;
        self.work >= MAX_WORK
            || self.coder.has_run_out()
            || (is_slow && self.work_limit == WorkLimit::Trial)
    }

    /// Writes out a block that has appeared before.
    fn repeat(&mut self, place: Place, slot: Slot) -> Slot {
        if CONSTANTS.contains(&slot) {
            self.words.resize(place.start() + place.size(), slot.wrapping_neg());
        } else {
            let start = self.rows[place.height].start(slot);
            self.words.extend_from_within(start..start + place.size());
        }
        slot
    }

    /// Codes a block as its halves, or a word as its bits.
    fn spell(&mut self, place: Place, neighbours: &[Slot], ruled_out: &[Slot]) -> Option<Slot> {
        let halves = if place.height == 0 {
            self.work += WORD;
            let wanted = self.source.get(place.index).copied().unwrap_or(0);
            let word = self.word_coder.code(self.coder, wanted, &mut self.words);
            rows::halves_of(word)
        } else {
            let nearest = neighbours.first().map(|&slot| self.rows[place.height].halves(slot)[1]);
            let left = self.half(place, 0, nearest, neighbours, Vec::new())?;
            let excluded = ruled_out.iter().map(|&slot| self.rows[place.height].halves(slot));
            let ruled_out: Vec<_> = excluded.filter(|h| h[0] == left).map(|h| h[1]).collect();
            [left, self.half(place, 1, Some(left), neighbours, ruled_out)?]
        };
        Some(self.rows[place.height].insert(halves, place.start()))
    }

    /// Codes one half of a block. Past the `nearest`, its neighbours are halves of the block's.
    fn half(
        &mut self,
        place: Place,
        side: usize,
        nearest: Option<Slot>,
        neighbours: &[Slot],
        ruled_out: Vec<Slot>,
    ) -> Option<Slot> {
        let further = neighbours.iter().map(|&slot| self.rows[place.height].halves(slot)[side]);
        let neighbours: Vec<_> = nearest.into_iter().chain(further).collect();
        self.block(place.half(side), &neighbours, ruled_out)
    }
}
