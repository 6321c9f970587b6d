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
struct Record {
    counter: Counter,
    /// A logit in units of 2^−12.
    vote: i16,
}

/// Blends two opinions on up to `N` contexts of one byte each. One weighs the contexts' counters,
/// and is quick to trust a context that has always been right. The other adds up a vote from each
/// context, which learns only what the rest got wrong, so that contexts which say the same are not
/// counted twice.
pub struct Predictor<const N: usize> {
    /// Grows with the number of contexts in use.
    records: Vec<[Record; 256]>,
    counters: Mixer<N>,
    blend: Mixer<2>,
    vote_rate: i32,
    /// The number of decisions that it has learnt from.
    lessons: i32,
    /// Kept from call to call for its memory alone.
    logits: [Logit; N],
}

impl<const N: usize> Predictor<N> {
    pub fn new(Tuning { weight, vote_rate }: Tuning) -> Self {
        Self {
            records: Vec::new(),
            counters: Mixer::new(weight),
            blend: Mixer::new(UNIT / 2),
            vote_rate,
            lessons: 0,
            logits: [0; N],
        }
    }

    /// Codes `bit` as [`Coder::code`] does, and learns from it.
    pub fn code(&mut self, coder: &mut Coder<'_>, bit: bool, contexts: &[u8]) -> bool {
        self.records.resize_with(contexts.len(), || [Record::default(); 256]);
        let logits = &mut self.logits[..contexts.len()];
        let mut votes = 0;
        for ((logit, records), &value) in logits.iter_mut().zip(&self.records).zip(contexts) {
            let record = records[usize::from(value)];
            *logit = stretch(record.counter.probability());
            votes += i64::from(record.vote);
        }
        let opinions = [self.counters.mix(logits), clamp(votes >> 4)];
        let one = squash(self.blend.mix(&opinions));
        let bit = coder.code(bit, one);
        if is_negligible(error(bit, one)) {
            return bit;
        }

        let [mixer_error, vote_error] = opinions.map(|logit| error(bit, squash(logit)));
        self.lessons += 1;
        // Fast at first, since most strings are short.
        let rate = 24 + (1 << 16) / (1024 + self.lessons);
        self.blend.learn(&opinions, error(bit, one), BLEND_RATE);
        self.counters.learn(logits, mixer_error, rate);
        let nudge = ((vote_error * self.vote_rate + (1 << 11)) >> 12) as i16;
        for (records, &value) in self.records.iter_mut().zip(contexts) {
            let record = &mut records[usize::from(value)];
            record.counter.update(bit);
            record.vote = record.vote.saturating_add(nudge);
        }
        bit
    }
}
