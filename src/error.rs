use std::{fmt, io};

use crate::diagram::MAX_LEVELS;
use crate::{CodewordError, FileFault, MAX_BITS, MAX_VARIABLES};

/// Why the codec refused.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A string of bits held some other character.
    #[error("{found:?} at position {position} is not a bit: expected 0 or 1")]
    NotABit {
        /// The character.
        found: char,
        /// Its position, from 1.
        position: usize,
    },
    /// A string is too long to be taken whole.
    #[error("{length} bits are too many for one string, which holds {MAX_BITS}")]
    TooLong {
        /// Its length in bits.
        length: usize,
    },
    /// A string is outside S(dyadic) because of its length.
    #[error("the string is not in S(dyadic): its length, {length}, is not a power of two")]
    NotAPowerOfTwo {
        /// Its length in bits.
        length: usize,
    },
    /// A string is outside S(dyadic) because it lacks a 0 or a 1.
    #[error("the string is not in S(dyadic): it is constant, and needs both a 0 and a 1")]
    Constant,
    /// A string is outside S(dyadic) because its halves are equal.
    #[error("the string is not in S(dyadic): its two halves are equal")]
    EqualHalves,
    /// No string has this number of variables.
    #[error("k must be from 1 to {MAX_VARIABLES}, not {k}")]
    KOutOfRange {
        /// The number given.
        k: usize,
    },
    /// No diagram has this number of variables, even without its string.
    #[error("k must be from 1 to {MAX_LEVELS}, not {k}")]
    LevelsOutOfRange {
        /// The number given.
        k: usize,
    },
    /// There are too many strings of this length to try them all.
    #[error("k must be from 1 to 4 for the strings to be counted, not {k}")]
    TooManyToCount {
        /// The number given.
        k: usize,
    },
    /// A codeword does not describe a reduced diagram.
    #[error(transparent)]
    Codeword(#[from] CodewordError),
    /// A `.bdz` file is damaged, or is not one.
    #[error(fmt = describe_file)]
    File {
        /// What is wrong.
        fault: FileFault,
        /// Where in the file, from 0.
        offset: u64,
    },
    /// A file holds more than the caller allows.
    #[error("the file holds more than the limit of {limit} bytes")]
    OutputTooLarge {
        /// The limit.
        limit: u64,
    },
    /// The source of a [`Reader`](crate::container::Reader) failed, or memory ran out.
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// A sound file of the other kind has no faulty place.
fn describe_file(fault: &FileFault, offset: &u64, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    match fault {
        FileFault::Packed | FileFault::Compressed => write!(out, "{fault}"),
        _ => write!(out, "{fault} (at byte {offset})"),
    }
}

impl Error {
    /// A stable name for the cause, as JavaScript sees it in `error.code`.
    pub fn code(&self) -> &'static str {
        match self {
            Self::NotABit { .. } => "not-a-bit",
            Self::TooLong { .. } => "too-long",
            Self::NotAPowerOfTwo { .. } => "not-a-power-of-two",
            Self::Constant => "constant",
            Self::EqualHalves => "equal-halves",
            Self::KOutOfRange { .. }
            | Self::LevelsOutOfRange { .. }
            | Self::TooManyToCount { .. } => "k-out-of-range",
            Self::Codeword(error) => error.code(),
            Self::File { fault, .. } => fault.code(),
            Self::OutputTooLarge { .. } => "output-too-large",
            Self::Io(_) => "io",
        }
    }

    /// The place that the message names: a character from 1, or a codeword's bit or a file's byte
    /// from 0.
    pub fn position(&self) -> Option<u64> {
        match self {
            Self::NotABit { position, .. } => Some(*position as u64),
            Self::Codeword(error) => error.position(),
            Self::File { offset, .. } => Some(*offset),
            _ => None,
        }
    }
}
