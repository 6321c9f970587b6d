//! Codes a byte from the bytes before it. Every bit of a file may pass through here, so the model
//! is lean: a few inputs, and one cache line for each per half byte.

use super::matcher::Match;
use crate::tuned::hash::hash;
use crate::tuned::mixing::{Coder, Counter, Mixer, UNIT, error, is_negligible, squash, stretch};

/// The contexts are the last byte, the last two, and so on up to this many.
const ORDERS: usize = 3;

/// From this streak on, one decision says whether the expected byte came.
const LONG_STREAK: usize = 8;

/// The counters for the bits of a half byte, indexed by a 1 followed by the bits so far.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Bucket([Counter; 16]);

/// What is learnt apart for each length of streak.
struct Streak {
    /// How often the bit is 1, by its place in the byte and the bit expected.
    counters: [[Counter; 2]; 8],
    mixer: Mixer<{ ORDERS + 1 }>,
}

pub struct Model {
    /// A hash table for each order. Contexts that collide share a bucket.
    tables: [Vec<Bucket>; ORDERS],
    /// Leaves the index of a hash.
    shift: u32,
    /// The first is for when no bit is expected, and the last for a long streak that breaks.
    streaks: [Streak; LONG_STREAK + 2],
    /// How often a long streak breaks, by its logarithm.
    breaks: [Counter; 32],
}

impl Model {
    pub fn new(table_bits: u32) -> Self {
        let streak = |_| Streak { counters: Default::default(), mixer: Mixer::new(UNIT / 4) };
        Self {
            tables: std::array::from_fn(|_| vec![Bucket::default(); 1 << table_bits]),
            shift: 64 - table_bits,
            streaks: std::array::from_fn(streak),
            breaks: Default::default(),
        }
    }

    /// Codes `byte`, which follows the eight bytes of `recent`.
    #[inline]
    pub fn code(
        &mut self,
        coder: &mut Coder<'_>,
        byte: u8,
        recent: u64,
        found: Option<Match>,
    ) -> u8 {
        if let Some(Match { expected, streak }) = found.filter(|m| m.streak >= LONG_STREAK) {
            let breaks = &mut self.breaks[streak.ilog2() as usize];
            if !coder.adaptive(byte != expected, breaks) {
                return expected;
            }
        }
        let (expected, mut streak) =
            found.map_or((0, 0), |m| (m.expected, m.streak.min(LONG_STREAK) + 1));
        // A 1 followed by the bits so far.
        let mut done = 1;
        for half in [[7, 6, 5, 4], [3, 2, 1, 0]] {
            let mut mask = 0;
            let mut buckets = self.tables.each_mut().map(|table| {
                mask = (mask << 8) | 0xFF;
                &mut table[(hash([done, recent as u32 & mask]) >> self.shift) as usize].0
            });
            let mut node = 1;
            for at in half {
                let expected = (expected >> at) & 1;
                let Streak { counters, mixer } = &mut self.streaks[streak];
                let [first, second, third] = &mut buckets;
                let counters = [
                    &mut first[node],
                    &mut second[node],
                    &mut third[node],
                    &mut counters[at][usize::from(expected)],
                ];
                let logits = counters.each_ref().map(|counter| stretch(counter.probability()));
                let one = squash(mixer.mix(&logits));
                let bit = coder.code((byte >> at) & 1 == 1, one);

                let error = error(bit, one);
                if !is_negligible(error) {
                    mixer.learn(&logits, error, 8);
                    counters.into_iter().for_each(|counter| counter.update(bit));
                }
                streak *= usize::from(u8::from(bit) == expected);
                node = (2 * node + usize::from(bit)) % 16;
                done = 2 * done + u32::from(bit);
            }
        }
        done as u8
    }
}
