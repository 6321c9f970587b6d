//! Ziv and Lempel's code of 1978, as a yardstick for the paper's. Only its length is worked out.
//!
//! - [`lz78`] cuts a string into phrases, and gives an [`Lz78`].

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
    let mut trie = vec![[0_u32; 2]];
    let (mut phrases, mut node, mut depth) = (Vec::new(), 0, 0);
    for bit in x.iter().map(usize::from) {
        depth += 1;
        node = match trie[node][bit] {
            0 => {
                trie[node][bit] = trie.len() as u32;
                trie.push([0; 2]);
                phrases.push(std::mem::take(&mut depth));
                0
            }
            child => child as usize,
        };
    }
    let new_bits = phrases.len();
    phrases.extend((depth > 0).then_some(depth));
    let pointers: usize = (1..=phrases.len()).map(|j| j.next_power_of_two().ilog2() as usize).sum();
    Ok(Lz78 { phrases, length: pointers + new_bits })
}
