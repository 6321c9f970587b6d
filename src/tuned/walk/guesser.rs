//! Asks "is it this one?" of the few blocks that the witnesses back most.

use super::Place;
use super::rows::CONSTANTS;
use super::witness::{Kind, Testimony, Witnesses};
use crate::diagram::Slot;
use crate::tuned::hash::hash;
use crate::tuned::mixing::{Coder, Predictor, Tuning, UNIT};

/// The most guesses at one block.
const MAX_GUESSES: u32 = 4;

/// A claim with less than this chance, one in eight, costs more to refute than it saves.
const MIN_TRUST: u32 = 1 << 13;

pub struct Guesser {
    witnesses: Witnesses,
    predictor: Predictor<8>,
    /// By height, for the block that is being coded there.
    testimonies: Vec<Testimony>,
    /// By height, two bits for each past block: 0 if it was spelled, 1 if the first guess was
    /// right, 2 if a later one was.
    outcomes: Vec<u32>,
    /// Kept from block to block for its memory alone.
    candidates: Vec<Candidate>,
}

/// A block, and the claims that name it.
#[derive(Clone, Copy, Default)]
struct Candidate {
    slot: Slot,
    /// The sum of the squares of their trusts.
    score: u32,
    /// The trust and the kind of the most trusted.
    best: (u32, u32),
    claims: u32,
    /// Their kinds, as a set of bits.
    kinds: u32,
    /// The variables of the cofactors and successors among them, as a set of bits.
    variables: u32,
}

impl Guesser {
    pub fn new(top: usize) -> Self {
        let tuning = Tuning { weight: UNIT / 4, vote_rate: 64 };
        Self {
            witnesses: Witnesses::new(top),
            predictor: Predictor::new(tuning),
            testimonies: (0..=top).map(|_| Testimony::default()).collect(),
            outcomes: vec![0; top + 1],
            candidates: Vec::new(),
        }
    }

    /// Gathers the candidates for `place`, whose row has `width` blocks so far.
    pub fn propose(&mut self, place: Place, neighbours: &[Slot], width: u32, ruled_out: &[Slot]) {
        let testimony = &mut self.testimonies[place.height];
        self.witnesses.hear(place, neighbours, width, testimony);
        let candidates = &mut self.candidates;
        candidates.clear();
        for &claim in &testimony.claims {
            let trust = self.witnesses.trust(place.height, claim);
            if trust < MIN_TRUST || ruled_out.contains(&claim.slot) {
                continue;
            }
            let index = candidates.iter().position(|c| c.slot == claim.slot).unwrap_or_else(|| {
                candidates.push(Candidate { slot: claim.slot, ..Candidate::default() });
                candidates.len() - 1
            });
            let candidate = &mut candidates[index];
            candidate.score += (trust * trust) >> 16;
            candidate.best = candidate.best.max((trust, claim.kind as u32));
            candidate.claims += 1;
            candidate.kinds |= 1 << claim.kind as u32;
            if matches!(claim.kind, Kind::Cofactor | Kind::Successor) {
                candidate.variables |= 1 << claim.variable;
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
            let Candidate { slot, score, best: (trust, kind), claims, kinds, variables } =
                self.candidates.swap_remove(best);
            let is_constant = u32::from(CONSTANTS.contains(&slot));
            let later = rank.min(1);
            let contexts = [
                (rank << 3) | (trust >> 13),
                (later << 7) | ((7 * score / total) << 4) | (score >> 10).ilog2(),
                (later << 7) | (is_constant << 6) | kinds,
                ((before % 4) << 6) | kinds,
                (rank << 6) | (kind << 3) | claims.min(7),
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
        self.witnesses.learn(height, &self.testimonies[height], slot);
    }
}
