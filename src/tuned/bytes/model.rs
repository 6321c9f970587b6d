//! Codes a byte from the bytes before it. Every bit of a file may pass through here, so the model
//! is lean: a few inputs, and one cache line for each per half byte.

use crate::tuned::mixing::{Coder, Counter, LOGISTIC, Mixer, UNIT, error, key};

/// How many of the last bytes make up each context.
const ORDERS: [u32; 3] = [1, 2, 4];

/// One for each order, and one for the expected byte.
const INPUTS: usize = ORDERS.len() + 1;

/// From this streak on, one decision says whether the expected byte came.
const LONG_STREAK: usize = 16;

/// The counters for the bits of a half byte, indexed by 1 followed by the bits so far.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Bucket([Counter; 16]);

pub struct Model {
    /// Shared by all orders. Contexts that collide share a bucket.
    buckets: Vec<Bucket>,
    /// How often the expected bit is 1: by streak, then by that bit. The first pair is for none.
    expectations: [[Counter; 2]; LONG_STREAK + 2],
    /// How often a long streak goes on, by its logarithm.
    streaks: [Counter; 32],
    /// Indexed as `expectations` is.
    mixers: [Mixer<INPUTS>; LONG_STREAK + 2],
}

impl Model {
    pub fn new(table_bits: u32) -> Self {
        Self {
            buckets: vec![Bucket::default(); 1 << table_bits],
            expectations: Default::default(),
            streaks: Default::default(),
            mixers: std::array::from_fn(|_| Mixer::new(UNIT / 4)),
        }
    }

    /// Codes `byte`, which follows the eight bytes of `recent`.
    #[inline]
    pub fn code(
        &mut self,
        coder: &mut Coder<'_>,
        byte: u8,
        recent: u64,
        mut expected: Option<(u8, usize)>,
    ) -> u8 {
        if let Some((expected, streak)) = expected.take_if(|(_, streak)| *streak >= LONG_STREAK) {
            let counter = &mut self.streaks[streak.ilog2() as usize];
            let breaks = coder.code(byte != expected, counter.probability().max(1));
            counter.update(breaks);
            if !breaks {
                return expected;
            }
        }
        let high = self.half(coder, byte >> 4, recent, 0, expected.map(|(e, s)| (e >> 4, s)));
        let expected = expected.filter(|(e, _)| e >> 4 == high).map(|(e, s)| (e & 15, s));
        (high << 4) | self.half(coder, byte & 15, recent, 16 + high, expected)
    }

    /// Codes four bits. `phase` tells the first half of a byte from the sixteen second halves.
    #[inline]
    fn half(
        &mut self,
        coder: &mut Coder<'_>,
        half: u8,
        recent: u64,
        phase: u8,
        expected: Option<(u8, usize)>,
    ) -> u8 {
        let logistic = &*LOGISTIC;
        let shift = 64 - self.buckets.len().ilog2();
        let buckets = ORDERS.map(|order| {
            let context = recent as u32 & (u32::MAX >> (32 - 8 * order));
            (key([order, phase.into(), context]) >> shift) as usize
        });
        let (expected, mut state) = expected.map_or((0, 0), |(half, streak)| (half, streak + 1));
        let mut node = 1;
        for at in (0..4).rev() {
            let expected_bit = (expected >> at) & 1 == 1;
            let expectation = &mut self.expectations[state][usize::from(expected_bit)];
            let mut inputs = [logistic.stretch(expectation.probability()); INPUTS];
            for (input, &bucket) in inputs.iter_mut().zip(&buckets) {
                *input = logistic.stretch(self.buckets[bucket].0[node].probability());
            }
            let mixer = &mut self.mixers[state];
            let one = logistic.squash(mixer.mix(&inputs));
            let bit = coder.code((half >> at) & 1 == 1, one);

            mixer.learn(&inputs, error(bit, one), 16);
            expectation.update(bit);
            buckets.iter().for_each(|&bucket| self.buckets[bucket].0[node].update(bit));
            state = if bit == expected_bit { state } else { 0 };
            node = 2 * node + usize::from(bit);
        }
        node as u8 & 15
    }
}
