//! What a receiver still cannot tell: the strings whose codewords begin with the bits sent so far.

use std::sync::OnceLock;

use serde::Serialize;

use crate::{BitSlice, Bits, Diagram, Error, codeword};

/// Past this many variables there are too many strings to encode them all.
const MOST_VARIABLES: usize = 4;
const MOST_EXAMPLES: usize = 8;

/// The strings that [`still_possible`] finds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Possible {
    /// How many there are.
    pub count: usize,
    /// Up to eight of them, from across the range of their codewords.
    pub examples: Vec<Bits>,
}

/// The strings of 2^k bits in S(dyadic) whose codewords start with `prefix`.
///
/// The first call for each k encodes them all.
///
/// ```
/// use bddzip::{Bits, still_possible};
///
/// assert_eq!(still_possible(&Bits::default(), 4)?.count, 65_280);
/// let sent: Bits = "1111011011011".parse()?;
/// assert_eq!(still_possible(&sent, 2)?.examples, ["0001".parse()?, "1110".parse()?]);
/// # Ok::<(), bddzip::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::TooManyToCount`] unless k is from 1 to 4.
pub fn still_possible<'a>(prefix: impl Into<BitSlice<'a>>, k: usize) -> Result<Possible, Error> {
    let found = starting_with(prefix.into(), k)?;
    let shown = found.len().min(MOST_EXAMPLES);
    let example = |at: usize| found[at * (found.len() - 1) / (shown - 1).max(1)].string(k);
    Ok(Possible { count: found.len(), examples: (0..shown).map(example).collect() })
}

/// The string whose codeword is most like that of `x`, among those that first differ in `field`.
#[cfg(any(feature = "wasm", test))]
pub(crate) fn rival(x: &Bits, field: std::ops::Range<usize>) -> Result<Option<Bits>, Error> {
    let (codeword, k) = (crate::encode(x)?, x.len().ilog2() as usize);
    let sent = |len| Bits::from_bytes(codeword.as_bytes().into(), codeword.len().min(len));
    let after = starting_with(sent(field.end).as_slice(), k)?;
    let before = starting_with(sent(field.start).as_slice(), k)?.iter();
    let ruled_out = before.filter(|string| after.binary_search(string).is_err());
    let own = as_number(codeword.as_slice());
    let nearest = ruled_out.min_by_key(|string| (string.codeword ^ own).count_ones());
    Ok(nearest.map(|rival| rival.string(k)))
}

/// A string and its codeword, each from the highest bit down. They sort by the codeword.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Coded {
    codeword: u128,
    length: u8,
    bits: u16,
}

impl Coded {
    fn string(&self, k: usize) -> Bits {
        Bits::from_bytes(self.bits.to_be_bytes().into(), 1 << k)
    }
}

fn starting_with(prefix: BitSlice<'_>, k: usize) -> Result<&'static [Coded], Error> {
    static TABLES: [OnceLock<Vec<Coded>>; MOST_VARIABLES] =
        [const { OnceLock::new() }; MOST_VARIABLES];
    let table = TABLES.get(k.wrapping_sub(1)).ok_or(Error::TooManyToCount { k })?;
    let all = table.get_or_init(|| encode_all(k));
    let (first, unsent) =
        (as_number(prefix), u128::MAX.unbounded_shr(prefix.len().min(128) as u32));
    let found = &all[all.partition_point(|string| string.codeword < first)..];
    let found = &found[..found.partition_point(|string| string.codeword <= first | unsent)];
    // No codeword starts another, so one that the prefix runs past is alone here.
    Ok(if found.iter().take(1).all(|string| prefix.len() <= string.length.into()) {
        found
    } else {
        &[]
    })
}

fn encode_all(k: usize) -> Vec<Coded> {
    let size = 1 << k;
    let mut all = Vec::new();
    // A string and its complement differ only in the terminal bit, so half of them will do.
    for bits in (0..1 << (size - 1)).map(|number: u16| number << (16 - size)) {
        let string = Bits::from_bytes(bits.to_be_bytes().into(), size);
        let Some(diagram) = Diagram::new(&string).ok().filter(|diagram| diagram.k() == k) else {
            continue;
        };
        let sent = codeword::write(&diagram, &mut ());
        let (codeword, length) = (as_number(sent.as_slice()), sent.len() as u8);
        let complement = (codeword ^ 1 << (128 - length), !bits & u16::MAX << (16 - size));
        all.extend([(codeword, bits), complement].map(|(codeword, bits)| Coded {
            codeword,
            length,
            bits,
        }));
    }
    all.sort_unstable();
    all
}

/// The first 128 bits, which hold any codeword of 16.
fn as_number(bits: BitSlice<'_>) -> u128 {
    u128::from(bits.number(0, 64)) << 64 | u128::from(bits.number(64, 64))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rival_parts_from_its_string_within_the_field() {
        let x: Bits = "0000000110111001".parse().unwrap();
        let dump = crate::graph_dump(&x).unwrap();
        let own = dump.codeword.to_string();
        let mut rivals = 0;
        for field in dump.levels.iter().flat_map(|level| &level.fields) {
            let (start, end) = (field.start, field.start + field.bits.len());
            let Some(rival) = rival(&x, start..end).unwrap() else { continue };
            let theirs = crate::encode(&rival).unwrap().to_string();
            assert!(theirs.starts_with(&own[..start]) && !theirs.starts_with(&own[..end]));
            rivals += 1;
        }
        assert_eq!(rivals, 9);
    }
}
