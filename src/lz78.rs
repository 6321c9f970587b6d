//! Ziv and Lempel's code of 1978, as a yardstick for the paper's. Only its length is worked out.
//!
//! - [`lz78`] cuts a string into phrases, and gives an [`Lz78`].
//! - [`Dictionary`] holds the phrases so far, as a trie that is cut into [`Twig`]s.

use std::num::NonZeroU32;

use serde::Serialize;

use crate::{BitSlice, Error, MAX_BITS};

/// The result of [`lz78`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Lz78 {
    /// The lengths of the phrases, from the left.
    pub phrases: Vec<usize>,
    /// The length of the code in bits.
    pub length: usize,
}

/// Cuts `x`, which is neither padded nor folded, into phrases. Each is the shortest stretch that
/// is not an earlier phrase.
///
/// Phrase j costs ⌈log₂ j⌉ bits of pointer and one new bit. If `x` ends inside a phrase, that
/// phrase has no new bit. The empty string has no phrases, and takes no bits.
///
/// ```
/// let parsed = bddzip::lz78(&"1011010100010".parse::<bddzip::Bits>()?)?;
/// assert_eq!(parsed.phrases, [1, 1, 2, 2, 3, 2, 2]);
/// assert_eq!(parsed.length, 21);
/// # Ok::<(), bddzip::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::TooLong`] past [`MAX_BITS`].
pub fn lz78<'a>(x: impl Into<BitSlice<'a>>) -> Result<Lz78, Error> {
    let x = x.into();
    if x.len() > MAX_BITS {
        return Err(Error::TooLong { length: x.len() });
    }
    let (mut dictionary, mut phrases) = (Dictionary::new(), Vec::new());
    let mut end = 0;
    while end < x.len() {
        let len = dictionary.add_phrase(x, end);
        phrases.push(len.min(x.len() - end));
        end += len;
    }
    let pointers: usize = (1..=phrases.len()).map(|j| j.next_power_of_two().ilog2() as usize).sum();
    let new_bits = phrases.len() - usize::from(end > x.len());
    Ok(Lz78 { phrases, length: pointers + new_bits })
}

/// The levels of the trie in one twig. Five is the most whose nodes fit the bits of a word.
const STRIDE: u32 = 5;

/// The strides that are read from the string at a time.
const STRIDES_PER_WORD: u32 = u64::BITS / STRIDE;

/// The phrases so far. A walk down a binary trie spends its time waiting for memory, once for each
/// bit. This one waits once or twice for each [`STRIDE`] bits.
struct Dictionary {
    /// The first twig starts at the empty phrase.
    twigs: Vec<Twig>,
    /// For a twig that others grow from, the one that starts at each of its tips.
    forks: Vec<[Link; 1 << STRIDE]>,
}

/// The ways in which one phrase goes on for up to [`STRIDE`] bits.
#[derive(Clone, Copy, Default)]
struct Twig {
    /// Has bit [`node`] set for each of those ways that is a phrase.
    nodes: u64,
    /// Its row of `forks`.
    fork: Link,
}

/// An index that is not set until it is first needed.
type Link = Option<NonZeroU32>;

impl Dictionary {
    /// No link leads to index 0, so the first row of `forks` is a placeholder.
    fn new() -> Self {
        Self { twigs: vec![Twig::default()], forks: vec![Default::default()] }
    }

    /// Adds the shortest new phrase at `start`, and gives its length. Zeros follow the end of `x`.
    fn add_phrase(&mut self, x: BitSlice<'_>, start: usize) -> usize {
        let (mut twig, mut len) = (0, 0);
        loop {
            let word = x.number(start + len, STRIDES_PER_WORD * STRIDE);
            for later in (0..STRIDES_PER_WORD).rev() {
                let tip = (word >> (later * STRIDE)) as usize % (1 << STRIDE);
                let Twig { nodes, fork } = &mut self.twigs[twig];
                if *nodes & node(tip, STRIDE) == 0 {
                    // Every prefix of a phrase is a phrase, so counting them finds the longest.
                    let path = (1..STRIDE).fold(0, |path, depth| path | node(tip, depth));
                    let depth = (*nodes & path).count_ones() + 1;
                    *nodes |= node(tip, depth);
                    return len + depth as usize;
                }
                let fork = follow(fork, &mut self.forks);
                twig = follow(&mut self.forks[fork][tip], &mut self.twigs);
                len += STRIDE as usize;
            }
        }
    }
}

/// Where `link` leads among `items`. If it is not set, a blank item is added for it.
#[inline]
fn follow<T: Default>(link: &mut Link, items: &mut Vec<T>) -> usize {
    if link.is_none() {
        *link = NonZeroU32::new(items.len() as u32);
        items.push(T::default());
    }
    link.map_or(0, NonZeroU32::get) as usize
}

/// The bit of a twig for the first `depth` bits of `tip`. The nodes are numbered as in a heap.
#[inline]
fn node(tip: usize, depth: u32) -> u64 {
    1 << (((1 << STRIDE) | tip) >> (STRIDE - depth))
}
