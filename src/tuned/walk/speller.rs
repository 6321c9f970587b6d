//! Codes a word that no guess has found, a bit at a time, from the bits around its neighbours.
//! A bit's neighbour along variable v lies 2^v places back.

use crate::MAX_VARIABLES;
use crate::tuned::mixing::{Coder, Predictor, Tuning, UNIT};
use crate::tuned::words::WORD;

/// The contexts that belong to no one variable. They come first.
const SHARED: usize = 4;

/// Each variable has three more.
const CONTEXTS: usize = SHARED + 3 * MAX_VARIABLES;

/// Along the variables below this one, the bits around a neighbour reach into the word itself.
const FAR: usize = 6;

pub struct Speller {
    /// The length of the whole string.
    len: usize,
    predictor: Predictor<CONTEXTS>,
}

/// What lies some distance back from a word, read once for all its bits. Bit 0 of each field goes
/// with the word's last bit.
#[derive(Clone, Copy, Default)]
struct View {
    /// Runs two bits ahead.
    around: u64,
    /// Two longer steps further back. Where tables follow one another, they lead to the same
    /// input in earlier ones.
    echoes: [u32; 2],
}

impl Speller {
    pub fn new(len: usize) -> Self {
        Self { len, predictor: Predictor::new(Tuning { weight: UNIT / 16, vote_rate: 32 }) }
    }

    /// Codes the word that follows `words`, appends it and returns it.
    pub fn spell(&mut self, coder: &mut Coder<'_>, wanted: u32, words: &mut Vec<u32>) -> u32 {
        let index = words.len();
        let (first, last) = (index * WORD, index * WORD + WORD - 1);
        words.push(0);

        let variables = last.ilog2() as usize + 1;
        let steps = [1, 2].map(|below| WORD.max(1 << (variables - below)));
        let view = |distance: usize| View {
            around: long_window(words, (last + 2).wrapping_sub(distance)),
            echoes: steps.map(|step| window(words, last.wrapping_sub(distance + step))),
        };
        let own = view(0);
        let views: Vec<_> = (0..variables).map(|v| view(1 << v)).collect();

        // The bits up to the one being coded, which reads as 0.
        let mut past = long_window(words, first);
        let contexts = &mut [0; CONTEXTS][..SHARED + 3 * variables];
        for position in first..self.len.min(last + 1) {
            let shift = last - position;
            let (shared, each) = contexts.split_at_mut(SHARED);
            let mut ones = 0;
            for (v, (three, view)) in each.as_chunks_mut().0.iter_mut().zip(&views).enumerate() {
                let around = if v < FAR { (past << 2) >> (1 << v) } else { view.around >> shift };
                let (is_set, neighbour) = ((position >> v) as u8 & 1, (around >> 2) as u8 & 1);
                let side = 2 * is_set + neighbour;
                ones += is_set & neighbour;
                *three = [
                    ((around as u8) << 3) | (past as u8 & 0b110) | is_set,
                    (side << 4) | (own.echoes_at(shift) << 2) | view.echoes_at(shift),
                    (side << 6) | (corners(past) << 3) | corners(around >> 2),
                ];
            }
            let (weight, in_byte) = (position.count_ones() as u8, 1 << (position % 8));
            shared.copy_from_slice(&[
                in_byte | ((past >> 1) as u8 & (in_byte - 1)),
                weight,
                (ones.min(15) << 4) | (weight - ones).min(15),
                cube(words, position),
            ]);

            let bit = self.predictor.code(coder, (wanted >> shift) & 1 == 1, contexts);
            words[index] |= u32::from(bit) << shift;
            past = (past | u64::from(bit)) << 1;
        }
        words[index]
    }
}

impl View {
    #[inline]
    fn echoes_at(&self, shift: usize) -> u8 {
        let [far, near] = self.echoes.map(|echo| (echo >> shift) as u8 & 1);
        2 * far + near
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

/// The 64 bits that end at `position`.
fn long_window(words: &[u32], position: usize) -> u64 {
    let [early, late] = [WORD, 0].map(|back| u64::from(window(words, position.wrapping_sub(back))));
    (early << WORD) | late
}

/// The bits 16, 8 and 4 places before the end of a window.
#[inline]
fn corners(window: u64) -> u8 {
    (((window >> 14) & 4) | ((window >> 7) & 2) | ((window >> 4) & 1)) as u8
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
