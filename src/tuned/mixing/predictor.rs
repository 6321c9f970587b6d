//! Codes a decision from many contexts at once.

use super::logistic::clamp;
use super::{Coder, Counter, Key, LOGISTIC, Logit, Mixer, Table, UNIT, error};

/// The most contexts of one decision.
const MAX_CONTEXTS: usize = 96;

/// How a [`Predictor`] starts and how fast it learns.
#[derive(Clone, Copy)]
pub struct Tuning {
    /// The weight that every counter has at first.
    pub weight: i32,
    /// The mixer's lasting rate. It starts at three times that.
    pub rate: i32,
    /// The share of an error that goes to each vote, in units of 2^−8.
    pub vote_rate: i32,
}

/// What is known about one context.
#[derive(Clone, Copy, Default)]
struct Record {
    counter: Counter,
    /// A logit in units of 2^−12.
    vote: i16,
}

/// Blends two opinions. One weighs the contexts' counters, and is quick to trust a context that
/// has always been right. The other adds up a vote from each context, which learns only what the
/// rest got wrong, so that contexts which say the same are not counted twice.
pub struct Predictor {
    records: Table<Record>,
    counters: Mixer<MAX_CONTEXTS>,
    blend: Mixer<2>,
    tuning: Tuning,
    decisions: i32,
}

impl Predictor {
    pub fn new(table_bits: u32, tuning: Tuning) -> Self {
        Self {
            records: Table::new(table_bits),
            counters: Mixer::new(tuning.weight),
            blend: Mixer::new(UNIT * 8 / 16),
            tuning,
            decisions: 0,
        }
    }

    /// Codes `bit` as [`Coder::code`] does, and learns from it. A place in `contexts` should mean
    /// the same from one call to the next.
    pub fn code(&mut self, coder: &mut Coder<'_>, bit: bool, contexts: &[Key]) -> bool {
        let logistic = &*LOGISTIC;
        let (mut places, mut logits) = ([0; MAX_CONTEXTS], [0; MAX_CONTEXTS]);
        let (places, logits) = (&mut places[..contexts.len()], &mut logits[..contexts.len()]);
        let mut votes = 0;
        for ((place, logit), &context) in places.iter_mut().zip(&mut *logits).zip(contexts) {
            *place = self.records.claim(context);
            let record = self.records.at(*place);
            *logit = logistic.stretch(record.counter.probability());
            votes += i64::from(record.vote);
        }
        let opinions: [Logit; 2] = [self.counters.mix(logits), clamp(votes >> 4)];
        let one = logistic.squash(self.blend.mix(&opinions));
        let bit = coder.code(bit, one);

        let [mixer_error, vote_error] = opinions.map(|logit| error(bit, logistic.squash(logit)));
        let Tuning { rate, vote_rate, .. } = self.tuning;
        self.decisions += 1;
        self.blend.learn(&opinions, error(bit, one), 16);
        self.counters.learn(logits, mixer_error, rate + 3 * rate * 1024 / (1024 + self.decisions));
        let nudge = ((vote_error * vote_rate + (1 << 11)) >> 12) as i16;
        for &place in &*places {
            let record = self.records.at(place);
            record.counter.update(bit);
            record.vote = record.vote.saturating_add(nudge);
        }
        bit
    }
}
