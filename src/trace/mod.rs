//! Records of what the codec did. They come from watching the one encoder and the one decoder, so
//! a lesson cannot drift from the code.

mod recorder;
mod tally;
mod types;
mod vertices;

pub use types::*;

use crate::container::{Block, Writer};
use crate::diagram::pad;
use crate::{BitSlice, Bits, Code, Diagram, Error, codeword, decode};
use recorder::Recorder;
pub(crate) use tally::Tally;
pub(crate) use vertices::vertices;

/// The longest string for which a [`Walk`] holds every step.
#[doc(hidden)]
pub const MAX_WALK_BITS: usize = 1 << 16;

/// The diagram, the sequences Sᵢ and the codeword of what padding and folding leave of `x`.
///
/// ```
/// let dump = bddzip::graph_dump(&"0001".parse::<bddzip::Bits>()?)?;
/// let s2: Vec<_> = dump.levels[1].symbols.iter().map(|s| s.to_string()).collect();
/// assert_eq!(s2, ["A2^2", "A3"]);
/// # Ok::<(), bddzip::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::TooLong`] past [`MAX_BITS`](crate::MAX_BITS).
pub fn graph_dump<'a>(x: impl Into<BitSlice<'a>>) -> Result<GraphDump, Error> {
    Ok(dump(&Diagram::new(x)?))
}

pub(crate) fn dump(diagram: &Diagram) -> GraphDump {
    let (codeword, records) = record(diagram);
    let levels = records.into_iter().map(|record| LevelDump {
        level: record.level,
        symbols: record.symbols().collect(),
        fields: record.fields,
    });
    GraphDump { k: diagram.k(), codeword, vertices: vertices(diagram), levels: levels.collect() }
}

/// Encodes `x` and keeps only the sizes.
///
/// # Errors
///
/// [`Error::TooLong`] past [`MAX_BITS`](crate::MAX_BITS).
pub fn summary<'a>(x: impl Into<BitSlice<'a>>) -> Result<Summary, Error> {
    let x = x.into();
    Ok(Tally::encode(&Diagram::new(x)?, x.len()).0)
}

/// Encodes `x` and records every step.
///
/// # Errors
///
/// [`Error::TooLong`] past [`MAX_BITS`](crate::MAX_BITS).
#[doc(hidden)]
pub fn encoding<'a>(x: impl Into<BitSlice<'a>>) -> Result<Encoding, Error> {
    let x = x.into();
    let diagram = Diagram::new(x)?;
    let (codeword, levels) = record(&diagram);
    let (padded, bits, vertices) = (pad(x), diagram.expand(), vertices(&diagram));
    Ok(Encoding { padded, bits, codeword, vertices, levels })
}

/// Decodes a codeword and records every step, up to the refusal if there is one.
///
/// # Errors
///
/// [`Error::KOutOfRange`]. A malformed codeword is part of the record, not an error.
#[doc(hidden)]
pub fn decoding(codeword: &Bits, k: usize) -> Result<Decoding, Error> {
    let (levels, outcome) = replay(codeword, codeword::of_a_string(k)?)?;
    Ok(Decoding {
        k,
        codeword: codeword.clone(),
        levels,
        vertices: outcome.as_ref().map(vertices).unwrap_or_default(),
        bits: outcome.as_ref().ok().map(Diagram::expand),
        refusal: outcome.err(),
    })
}

/// The levels that the decoder began, and how it ended. It expands no string, so k may be large.
pub(crate) fn replay(
    codeword: &Bits,
    k: usize,
) -> Result<(Vec<LevelRecord>, Result<Diagram, Refusal>), Error> {
    let mut recorder = Recorder::default();
    let outcome = match codeword::read_all(codeword.as_slice(), k, &mut recorder) {
        Ok(diagram) => Ok(diagram),
        Err(Error::Codeword(error)) => Err(error.into()),
        Err(error) => return Err(error),
    };
    Ok((recorder.finish(codeword), outcome))
}

/// Encodes `x`, decodes it again, and compresses it in both codes.
///
/// # Errors
///
/// [`Error::TooLong`] past [`MAX_BITS`](crate::MAX_BITS).
#[doc(hidden)]
pub fn walk(x: &Bits) -> Result<Walk, Error> {
    walk_of(x, &Diagram::new(x)?, x.len() <= MAX_WALK_BITS)
}

/// The same from the `diagram` of `x`, with the records only if they are wanted `in_full`.
pub(crate) fn walk_of(x: &Bits, diagram: &Diagram, in_full: bool) -> Result<Walk, Error> {
    let (summary, codeword) = Tally::encode(diagram, x.len());
    let k = diagram.k();
    let decoding = (in_full && k > 0).then(|| decoding(&codeword, k)).transpose()?;
    let bits = match decoding.as_ref().and_then(|decoding| decoding.bits.clone()) {
        Some(bits) => bits,
        // A constant has no codeword: its value travels beside k.
        None if k == 0 => diagram.expand(),
        None => decode(&codeword, k)?,
    };
    let round_trip = x.iter().zip(bits.iter().cycle()).all(|(sent, got)| sent == got);

    let paper = Block::of_codeword(x.as_slice(), diagram, &codeword);
    let tuned = Block::plain(x.as_slice(), Code::Tuned);
    let file_bytes = |block, code| Writer::new(Vec::new(), code).finish(block).map(|f| f.len());
    Ok(Walk {
        summary,
        round_trip,
        paper_file_bytes: file_bytes(&paper, Code::Paper)?,
        tuned_file_bytes: file_bytes(&tuned, Code::Tuned)?,
        tuned_length: (!tuned.is_stored()).then(|| tuned.body().len() * 8),
        encoding: in_full.then(|| Encoding {
            padded: pad(x.as_slice()),
            bits,
            codeword,
            vertices: vertices(diagram),
            // The encoder and the decoder give the same record.
            levels: decoding.iter().flat_map(|decoding| decoding.levels.clone()).collect(),
        }),
        decoding,
    })
}

pub(crate) fn record(diagram: &Diagram) -> (Bits, Vec<LevelRecord>) {
    let mut recorder = Recorder::default();
    let codeword = codeword::write(diagram, &mut recorder);
    let levels = if diagram.k() == 0 { Vec::new() } else { recorder.finish(&codeword) };
    (codeword, levels)
}

/// H of a sequence with these counts (Definition 1), for display. `libm` gives every platform the
/// same digits.
pub(crate) fn entropy(counts: &[u32]) -> f64 {
    let length = f64::from(counts.iter().sum::<u32>());
    let present = counts.iter().filter(|&&count| count > 0).map(|&count| f64::from(count));
    present.fold(0.0, |sum, count| sum + count * libm::log2(length / count))
}
