use std::fmt;

use serde::Serialize;

/// A part of the codeword. Each level has the first six, in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Field {
    /// (a.1) Each symbol's count in Sᵢ, in unary.
    Frequencies,
    /// (a.2) Type I or Type II, for each entry of Ŝᵢ.
    Types,
    /// (a.3) Each new symbol's power, in unary.
    Powers,
    /// (a.4) The arrangement of π¹.
    TypeOne,
    /// (a.5) Where in π² a symbol appears for the first time.
    FirstAppearances,
    /// (a.5) The arrangement of π̃².
    TypeTwo,
    /// (b) The last bit of σ: the value of the lower-numbered terminal.
    Terminal,
}

impl Field {
    /// The field's name in dumps and messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::Frequencies => "frequencies",
            Self::Types => "types",
            Self::Powers => "powers",
            Self::TypeOne => "typeOne",
            Self::FirstAppearances => "firstAppearances",
            Self::TypeTwo => "typeTwo",
            Self::Terminal => "terminal",
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
