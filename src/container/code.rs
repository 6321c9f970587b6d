use std::fmt;

use serde::{Deserialize, Serialize};

use super::{FileFault, paper};
use crate::bits::Tiling;
use crate::{BitSlice, tuned};

/// The code that a file's blocks are written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Code {
    /// The paper's code, bit for bit.
    Paper = 0,
    /// An adaptive code on the same diagram, much smaller in practice.
    #[default]
    Tuned = 1,
}

impl Code {
    /// Every code.
    pub const ALL: &[Self] = &[Self::Paper, Self::Tuned];

    /// The name by which options choose it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Paper => "paper",
            Self::Tuned => "tuned",
        }
    }

    /// The payload for `x`, unless the code gives up on it.
    pub(super) fn encode(self, x: BitSlice<'_>) -> Option<Vec<u8>> {
        match self {
            Self::Paper => paper::encode(x),
            Self::Tuned => tuned::encode(x),
        }
    }

    pub(super) fn decode(self, payload: &[u8], len: usize) -> Result<Tiling, FileFault> {
        match self {
            Self::Paper => paper::decode(payload, len),
            Self::Tuned => tuned::decode(payload, len).map(Into::into).ok_or(FileFault::BadPayload),
        }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
