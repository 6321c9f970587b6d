//! Asks "is it this one?" of the few blocks that the heuristics favour most.

use super::Place;
use super::heuristics::{Heuristics, Kind, Suggestions};
use super::rows::CONSTANTS;
use crate::diagram::Slot;
use crate::tuned::hash::hash;
use crate::tuned::mixing::{Coder, Predictor, Tuning, UNIT};

/// The most guesses at one block.
const MAX_GUESSES: u32 = 4;

/// A suggestion with less than this chance, one in eight, costs more to try than it saves.
const MIN_CONFIDENCE: u32 = 1 << 13;

pub struct Guesser {
    heuristics: Heuristics,
    predictor: Predictor<8>,
    /// By height, for the block that is being coded there.
    suggestions: Vec<Suggestions>,
    /// By height, two bits for each past block: 0 if it was spelled, 1 if the first guess was
    /// right, 2 if a later one was.
    outcomes: Vec<u32>,
    /// Kept from block to block for its memory alone.
    candidates: Vec<Candidate>,
}

/// A block, and the suggestions that name it.
#[derive(Clone, Copy, Default)]
struct Candidate {
    slot: Slot,
    /// The sum of the squares of their confidences.
    score: u32,
    /// The confidence and the kind of the most confident.
    best: (u32, u32),
    count: u32,
    /// Their kinds, as a set of bits.
    kinds: u32,
    /// The variables of the cofactors and successors among them, as a set of bits.
    variables: u32,
}

impl Guesser {
    pub fn new(top: usize) -> Self {
        let tuning = Tuning { weight: UNIT / 4, vote_rate: 64 };
        Self {
            heuristics: Heuristics::new(top),
            predictor: Predictor::new(tuning),
            suggestions: (0..=top).map(|_| Suggestions::default()).collect(),
            outcomes: vec![0; top + 1],
            candidates: Vec::new(),
        }
    }

    /// Gathers the candidates for `place`, whose row has `width` blocks so far.
    pub fn propose(&mut self, place: Place, neighbours: &[Slot], width: u32, ruled_out: &[Slot]) {
        let suggestions = &mut self.suggestions[place.height];
        self.heuristics.suggest(place, neighbours, width, suggestions);
        let candidates = &mut self.candidates;
        candidates.clear();
        for &suggestion in &suggestions.list {
            let confidence = self.heuristics.confidence(place.height, suggestion);
            if confidence < MIN_CONFIDENCE || ruled_out.contains(&suggestion.slot) {
                continue;
            }
            let index =
                candidates.iter().position(|c| c.slot == suggestion.slot).unwrap_or_else(|| {
                    candidates.push(Candidate { slot: suggestion.slot, ..Candidate::default() });
                    candidates.len() - 1
                });
            let candidate = &mut candidates[index];
            candidate.score += (confidence * confidence) >> 16;
            candidate.best = candidate.best.max((confidence, suggestion.kind as u32));
            candidate.count += 1;
            candidate.kinds |= 1 << suggestion.kind as u32;
            if matches!(suggestion.kind, Kind::Cofactor | Kind::Successor) {
                candidate.variables |= 1 << suggestion.variable;
            }
        }
    }

    /// Guesses until one is right, and adds the wrong ones to `ruled_out`.
    pub fn guess(
        &mut self,
        coder: &mut Coder<'_>,
        place: Place,
        ruled_out: &mut Vec<Slot>,
        is_right: impl Fn(Slot) -> bool,
    ) -> Option<Slot> {
        let (height, index) = (place.height as u32, place.index as u32);
        let outcomes = &mut self.outcomes[place.height];
        let before = *outcomes;
        *outcomes <<= 2;
        for rank in 0..MAX_GUESSES {
            let total: u32 = self.candidates.iter().map(|c| c.score).sum();
            let (best, _) =
                self.candidates.iter().enumerate().max_by_key(|(_, c)| (c.score, c.slot))?;
            let Candidate { slot, score, best: (confidence, kind), count, kinds, variables } =
                self.candidates.swap_remove(best);
            let is_constant = u32::from(CONSTANTS.contains(&slot));
            let later = rank.min(1);
            let contexts = [
                (rank << 3) | (confidence >> 13),
                (later << 7) | ((7 * score / total) << 4) | (score >> 10).ilog2(),
                (later << 7) | (is_constant << 6) | kinds,
                ((before % 4) << 6) | kinds,
                (rank << 6) | (kind << 3) | count.min(7),
                (rank << 5) | ((index % 2) << 4) | (before % 16),
                (later << 7) | ((index % 8) << 4) | height.min(15),
                (hash([variables]) >> 56) as u32,
            ];
            if self.predictor.code(coder, is_right(slot), &contexts.map(|value| value as u8)) {
                *outcomes += 1 + later;
                return Some(slot);
            }
            ruled_out.push(slot);
        }
        None
    }

    /// Takes note that the block last proposed for at `height` was `slot`.
    pub fn learn(&mut self, height: usize, slot: Slot) {
        self.heuristics.learn(height, &self.suggestions[height], slot);
    }
}
