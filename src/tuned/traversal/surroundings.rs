//! What each bit of a word sees of the bits before it. Its neighbour along variable v lies 2^v
//! places back.

use crate::MAX_VARIABLES;
use crate::tuned::words::WORD;

/// Along the variables below this one, the bits around a neighbour reach into the word itself.
const FAR: usize = 6;

/// Every field moves on by one place per bit. The arrays are by variable, so that the compiler
/// moves several at once.
#[derive(Default)]
pub struct Surroundings {
    /// The bits up to the present one, which reads as 0.
    past: u64,
    /// As `strides`, but from the bit itself.
    own_strides: [u32; 2],
    /// The bits up to two past the neighbour.
    around: [u32; MAX_VARIABLES],
    /// The bits after those, the next highest.
    ahead: [u32; MAX_VARIABLES],
    /// The bits from two long steps behind the neighbour on, the present one highest. Where tables
    /// follow one another, the steps lead to the same input in earlier ones.
    strides: [[u32; MAX_VARIABLES]; 2],
    /// The variable's value at each position of the word, the present one highest.
    values: [u32; MAX_VARIABLES],
}

impl Surroundings {
    /// As seen from the `first` bit of a word.
    pub fn new(words: &[u32], first: usize, variables: usize) -> Self {
        let from = |start: usize| window(words, start.wrapping_add(WORD - 1));
        let steps = [1, 2].map(|below| WORD.max(1 << (variables - below)));
        let [early, late] =
            [WORD, 0].map(|back| u64::from(window(words, first.wrapping_sub(back))));
        let own_strides = steps.map(|step| from(first.wrapping_sub(step)));
        let mut surroundings =
            Self { past: (early << WORD) | late, own_strides, ..Self::default() };
        for v in 0..variables {
            let neighbour = first.wrapping_sub(1 << v);
            surroundings.around[v] = window(words, neighbour.wrapping_add(2));
            surroundings.ahead[v] = from(neighbour.wrapping_add(3));
            for (strides, step) in surroundings.strides.iter_mut().zip(steps) {
                strides[v] = from(neighbour.wrapping_sub(step));
            }
            surroundings.values[v] = match 1 << v {
                run @ ..WORD => u32::MAX / ((1 << run) + 1),
                _ => ((first >> v) as u32 & 1).wrapping_neg(),
            };
        }
        surroundings
    }

    /// Fills in each variable's contexts, and moves on. Returns the number of variables that are 1
    /// and whose neighbour is 1.
    #[inline]
    pub fn contexts(&mut self, contexts: &mut [[u8; 3]]) -> u8 {
        let Self { around, ahead, strides: [far, near], values, .. } = self;
        for (v, around) in around[..FAR].iter_mut().enumerate() {
            *around = ((self.past << 2) >> (1 << v)) as u32;
        }
        let past = self.past as u32;
        let own_strides = highest(self.own_strides);
        let (mut packed, mut ones) = ([0; MAX_VARIABLES], 0);
        // Whole fours are faster. The variables that do not exist yet are all zeros.
        for v in 0..contexts.len().next_multiple_of(4).min(MAX_VARIABLES) {
            let (is_set, neighbour) = (values[v] >> 31, (around[v] >> 2) & 1);
            let side = 2 * is_set + neighbour;
            ones += is_set & neighbour;
            let row = ((around[v] & 31) << 3) | (past & 0b110) | is_set;
            let stride = (side << 4) | (own_strides << 2) | highest([far[v], near[v]]);
            let grid = (side << 6) | (corners(past) << 3) | corners(around[v] >> 2);
            packed[v] = row | (stride << 8) | (grid << 16);

            around[v] = (around[v] << 1) | (ahead[v] >> 31);
            [ahead[v], far[v], near[v], values[v]] =
                [ahead[v] << 1, far[v] << 1, near[v] << 1, values[v] << 1];
        }
        for (three, packed) in contexts.iter_mut().zip(packed) {
            three.copy_from_slice(&packed.to_le_bytes()[..3]);
        }
        ones as u8
    }

    /// Takes in the bit for which it last gave contexts.
    pub fn push(&mut self, bit: bool) {
        self.past = (self.past | u64::from(bit)) << 1;
        self.own_strides = self.own_strides.map(|bits| bits << 1);
    }

    /// The eight bits before the present one.
    pub fn last_byte(&self) -> u8 {
        (self.past >> 1) as u8
    }
}

/// The highest bits of two words, side by side.
#[inline]
fn highest([a, b]: [u32; 2]) -> u32 {
    2 * (a >> 31) + (b >> 31)
}

/// The 32 bits that end at `position`. Zeros stand in for those not yet coded, and for positions
/// that have wrapped around below zero.
#[inline]
fn window(words: &[u32], position: usize) -> u32 {
    let word = |index: usize| words.get(index).map_or(0, |&word| u64::from(word));
    let pair = (word((position / WORD).wrapping_sub(1)) << WORD) | word(position / WORD);
    (pair >> (WORD - 1 - position % WORD)) as u32
}

/// The bits 16, 8 and 4 places before the end of a window.
#[inline]
fn corners(window: u32) -> u32 {
    ((window >> 14) & 4) | ((window >> 7) & 2) | ((window >> 4) & 1)
}
