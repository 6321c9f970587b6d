//! Codes a word that no guess has found, a bit at a time, from the bits around its neighbours.

use super::surroundings::Surroundings;
use crate::MAX_VARIABLES;
use crate::tuned::mixing::{Coder, Predictor, Tuning, UNIT};
use crate::tuned::words::WORD;

/// The contexts that belong to no one variable. They come first.
const SHARED: usize = 4;

/// Each variable has three more.
const CONTEXTS: usize = SHARED + 3 * MAX_VARIABLES;

pub struct WordCoder {
    /// The length of the whole string.
    len: usize,
    predictor: Predictor<CONTEXTS>,
}

impl WordCoder {
    pub fn new(len: usize) -> Self {
        Self { len, predictor: Predictor::new(Tuning { weight: UNIT / 16, vote_rate: 32 }) }
    }

    /// Codes the word that follows `words`, appends it and returns it.
    pub fn code(&mut self, coder: &mut Coder<'_>, wanted: u32, words: &mut Vec<u32>) -> u32 {
        let index = words.len();
        let (first, last) = (index * WORD, index * WORD + WORD - 1);
        words.push(0);

        let variables = last.ilog2() as usize + 1;
        let mut surroundings = Surroundings::new(words, first, variables);
        let contexts = &mut [0; CONTEXTS][..SHARED + 3 * variables];
        for position in first..self.len.min(last + 1) {
            let shift = last - position;
            let (shared, each) = contexts.split_at_mut(SHARED);
            let ones = surroundings.contexts(each.as_chunks_mut().0);
            let (weight, in_byte) = (position.count_ones() as u8, 1 << (position % 8));
            shared.copy_from_slice(&[
                in_byte | (surroundings.last_byte() & (in_byte - 1)),
                weight,
                (ones.min(15) << 4) | (weight - ones).min(15),
                cube(words, position),
            ]);

            let bit = self.predictor.code(coder, (wanted >> shift) & 1 == 1, contexts);
            words[index] |= u32::from(bit) << shift;
            surroundings.push(bit);
        }
        words[index]
    }
}

/// The other seven corners of the cube that the three lowest ones of `position` span.
fn cube(words: &[u32], position: usize) -> u8 {
    let lowest = |n: usize| n & n.wrapping_neg();
    let a = lowest(position);
    let b = lowest(position - a);
    let c = lowest(position - a - b);
    let bit = |at: usize| (words[at / WORD] >> (WORD - 1 - at % WORD)) as u8 & 1;
    [a, b, c, a + b, a + c, b + c, a + b + c]
        .iter()
        .fold(0, |bits, back| 2 * bits + bit(position - back))
}
