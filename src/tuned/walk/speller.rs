//! Codes a word that no guess has found, a bit at a time, from the bits around its neighbours.

use crate::tuned::mixing::{Coder, Key, Predictor, Tuning, key};
use crate::tuned::words::WORD;

pub struct Speller {
    /// The length of the whole string.
    len: usize,
    predictor: Predictor,
    /// Kept from bit to bit for its memory alone.
    contexts: Vec<Key>,
}

/// The contexts that belong to no one variable. They come first.
const SHARED: usize = 4;

impl Speller {
    pub fn new(len: usize, table_bits: u32) -> Self {
        let tuning = Tuning { weight: 2048, rate: 24, vote_rate: 32 };
        Self { len, predictor: Predictor::new(table_bits, tuning), contexts: Vec::new() }
    }

    /// Codes the word that follows `words`, appends it and returns it.
    pub fn spell(&mut self, coder: &mut Coder<'_>, wanted: u32, words: &mut Vec<u32>) -> u32 {
        let index = words.len();
        let start = index * WORD;
        words.push(0);
        let variables = (start + WORD - 1).ilog2() as usize + 1;
        self.contexts.resize(SHARED + 3 * variables, 0);

        // Where tables follow one another, these strides lead to the same input in earlier ones.
        let strides = [1, 2].map(|v| WORD.max(1 << (variables - v)));
        let echoes = |distance: usize| {
            strides.map(|stride| window(words, (start + WORD - 1).wrapping_sub(stride + distance)))
        };
        let own_echoes = echoes(0);
        let echoes: Vec<_> = (0..variables).map(|v| echoes(1 << v)).collect();

        for position in start..self.len.min(start + WORD) {
            let shift = WORD - 1 - position % WORD;
            let pair = |[far, near]: [u32; 2]| ((far >> shift) & 1) * 2 + ((near >> shift) & 1);
            let (shared, each) = self.contexts.split_at_mut(SHARED);
            let own = window(words, position);
            let mut ones_below = 0;
            for (v, (contexts, &echoes)) in
                each.as_chunks_mut().0.iter_mut().zip(&echoes).enumerate()
            {
                // The neighbour is bit 2 of this.
                let around = window(words, (position + 2).wrapping_sub(1 << v));
                let (is_set, neighbour) = ((position >> v) as u32 & 1, (around >> 2) & 1);
                ones_below += is_set & neighbour;
                let side = 2 * is_set + neighbour;
                let values = [
                    ((around & 31) << 4) | (own & 6),
                    (side << 4) | (pair(own_echoes) << 2) | pair(echoes),
                    (side << 6) | (corners(own) << 3) | corners(around >> 2),
                ];
                *contexts =
                    [0, 1, 2].map(|i| key([(((SHARED + 3 * v + i) as u32) << 16) | values[i]]));
            }
            let weight = position.count_ones();
            shared.copy_from_slice(&[
                key([0, shift as u32, words[index]]),
                key([1, weight]),
                key([2, weight, ones_below]),
                key([3, cube(words, position)]),
            ]);
            let bit = self.predictor.code(coder, (wanted >> shift) & 1 == 1, &self.contexts);
            words[index] |= u32::from(bit) << shift;
        }
        words[index]
    }
}

/// The 32 bits that end at `position`. Zeros stand in for those not yet coded, and for positions
/// that have wrapped around below zero.
#[inline]
fn window(words: &[u32], position: usize) -> u32 {
    let word = |index: usize| words.get(index).map_or(0, |&word| u64::from(word));
    let pair = (word((position / WORD).wrapping_sub(1)) << WORD) | word(position / WORD);
    (pair >> (WORD - 1 - position % WORD)) as u32
}

/// The bits 4, 8 and 16 places before the end of a window.
#[inline]
fn corners(window: u32) -> u32 {
    ((window >> 4) & 1) | ((window >> 7) & 2) | ((window >> 14) & 4)
}

/// The other seven corners of the cube that the three lowest ones of `position` span.
fn cube(words: &[u32], position: usize) -> u32 {
    let mut rest = position;
    let [a, b, c] = [(); 3].map(|()| {
        let lowest = rest & rest.wrapping_neg();
        rest -= lowest;
        lowest
    });
    let corners = [a, b, c, a + b, a + c, b + c, a + b + c];
    corners.iter().fold(0, |bits, back| 2 * bits + (window(words, position - back) & 1))
}
