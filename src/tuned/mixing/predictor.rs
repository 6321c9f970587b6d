//! Codes a decision from many contexts at once.

use super::logistic::clamp;
use super::{Coder, Counter, Logit, Mixer, UNIT, error, is_negligible, squash, stretch};

const BLEND_RATE: i32 = 16;

/// How a [`Predictor`] starts and how fast it learns.
#[derive(Clone, Copy)]
pub struct Tuning {
    /// The weight that every counter has at first.
    pub weight: i32,
    /// The share of an error that goes to each vote, in units of 2^−8.
    pub vote_rate: i32,
}

/// What is known about one value of one context.
#[derive(Clone, Copy, Default)]
#[repr(align(8))]
struct Statistics {
    counter: Counter,
    /// A logit in units of 2^−12.
    vote: i16,
}

/// Blends two estimates from up to `N` one-byte contexts. One weighs the contexts' counters,
/// and is quick to trust a context that has always been right. The other adds up a vote from each
/// context, which learns only what the rest got wrong, so that contexts which say the same are not
/// counted twice.
pub struct Predictor<const N: usize> {
    /// Grows with the number of contexts in use.
    statistics: Vec<[Statistics; 256]>,
    counters: Mixer<N>,
    blend: Mixer<2>,
    vote_rate: i32,
    /// The number of decisions that it has learnt from.
    updates: i32,
    /// Kept from call to call for its memory alone.
    logits: [Logit; N],
}

impl<const N: usize> Predictor<N> {
    pub fn new(Tuning { weight, vote_rate }: Tuning) -> Self {
        Self {
            statistics: Vec::new(),
            counters: Mixer::new(weight),
            blend: Mixer::new(UNIT / 2),
            vote_rate,
            updates: 0,
            logits: [0; N],
        }
    }

    /// Codes `bit` as [`Coder::code`] does, and learns from it.
    pub fn code(&mut self, coder: &mut Coder<'_>, bit: bool, contexts: &[u8]) -> bool {
        self.statistics.resize_with(contexts.len(), || [Statistics::default(); 256]);
        let logits = &mut self.logits[..contexts.len()];
        let mut votes = 0;
        for ((logit, statistics), &value) in logits.iter_mut().zip(&self.statistics).zip(contexts) {
            let entry = statistics[usize::from(value)];
            *logit = stretch(entry.counter.probability());
            votes += i64::from(entry.vote);
        }
        let estimates = [self.counters.mix(logits), clamp(votes >> 4)];
        let one = squash(self.blend.mix(&estimates));
        let bit = coder.code(bit, one);
        if is_negligible(error(bit, one)) {
            return bit;
        }

        let [mixer_error, vote_error] = estimates.map(|logit| error(bit, squash(logit)));
        self.updates += 1;
        // Fast at first, since most strings are short.
        let rate = 24 + (1 << 16) / (1024 + self.updates);
        self.blend.learn(&estimates, error(bit, one), BLEND_RATE);
        self.counters.learn(logits, mixer_error, rate);
        let vote_step = ((vote_error * self.vote_rate + (1 << 11)) >> 12) as i16;
        for (statistics, &value) in self.statistics.iter_mut().zip(contexts) {
            let entry = &mut statistics[usize::from(value)];
            entry.counter.update(bit);
            entry.vote = entry.vote.saturating_add(vote_step);
        }
        bit
    }
}
