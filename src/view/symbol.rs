use std::fmt;

use serde::{Serialize, Serializer};

use crate::trace::{Letter, LevelRecord};

/// Aₘ^q. It is written, and serialised, as `A8^3`, or `A8` when bare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol {
    /// m, from 1.
    pub vertex: usize,
    /// q, or [`UNKNOWN`](Self::UNKNOWN).
    pub power: usize,
}

impl Symbol {
    /// Stands for a power that a decoder has yet to read.
    pub const UNKNOWN: usize = 0;

    /// Aₘ.
    pub fn bare(vertex: usize) -> Self {
        Self { vertex, power: 1 }
    }

    pub(super) fn of(record: &LevelRecord, letter: usize) -> Self {
        let Letter { vertex, power, .. } = record.alphabet[letter];
        Self { vertex, power: power.unwrap_or(Self::UNKNOWN) }
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.power {
            Self::UNKNOWN => write!(f, "A{}^?", self.vertex),
            1 => write!(f, "A{}", self.vertex),
            power => write!(f, "A{}^{power}", self.vertex),
        }
    }
}

impl Serialize for Symbol {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
