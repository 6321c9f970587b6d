use std::fmt;
use std::str::FromStr;

use super::InputError;
use super::error::Fault;
use super::spelling::quote;
use crate::MAX_BITS;

/// What a text is meant to be.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// `0110 1001`, `8'b0110_1001`, `[False, True]`.
    #[default]
    Bits,
    /// `69`, `0x0F 0xA0`: four bits to a digit.
    Hex,
    /// Any text, as its UTF-8 bytes.
    Text,
    /// `a & b | !c`, `AB + C'`, `p \land q`.
    Formula,
    /// `Σm(1, 2)` or `ΠM(0, 3)`. A bare list names the rows that are 1.
    Minterms,
    /// The same, but a bare list names the rows that are 0.
    Maxterms,
    /// A truth table from a spreadsheet, Markdown or LaTeX.
    Table,
    /// Lines of `#` and `.`, or of `1` and `0`.
    Picture,
    /// Espresso's PLA.
    Pla,
    /// A combinational circuit in BLIF.
    Blif,
    /// A combinational circuit in AIGER, as text or in binary.
    Aiger,
    /// Clauses in DIMACS CNF.
    Cnf,
    /// Equations under `INORDER` and `OUTORDER`.
    Eqn,
    /// A diagram as CUDD and OxiDD dump it, as text or in binary.
    Dddmp,
    /// ABC's `.truth`, in binary or in hex: an output to a line, the all-ones row first.
    Truth,
    /// A truth table as Logisim exports it, as text or CSV.
    Logisim,
    /// A truth table as Digital exports it in CSV.
    Digital,
    /// A memory image of Logisim or Digital.
    Rom,
    /// A picture in binary PBM.
    Pbm,
    /// Whichever of the others the content and the file's name point to, but never [`Self::Text`].
    Auto,
}

impl Kind {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::Bits,
        Self::Hex,
        Self::Text,
        Self::Formula,
        Self::Minterms,
        Self::Maxterms,
        Self::Table,
        Self::Picture,
        Self::Pla,
        Self::Blif,
        Self::Aiger,
        Self::Cnf,
        Self::Eqn,
        Self::Dddmp,
        Self::Truth,
        Self::Logisim,
        Self::Digital,
        Self::Rom,
        Self::Pbm,
        Self::Auto,
    ];

    /// Its name in options, links and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bits => "bits",
            Self::Hex => "hex",
            Self::Text => "text",
            Self::Formula => "formula",
            Self::Minterms => "minterms",
            Self::Maxterms => "maxterms",
            Self::Table => "table",
            Self::Picture => "picture",
            Self::Pla => "pla",
            Self::Blif => "blif",
            Self::Aiger => "aiger",
            Self::Cnf => "cnf",
            Self::Eqn => "eqn",
            Self::Dddmp => "dddmp",
            Self::Truth => "truth",
            Self::Logisim => "logisim",
            Self::Digital => "digital",
            Self::Rom => "rom",
            Self::Pbm => "pbm",
            Self::Auto => "auto",
        }
    }

    /// The longest text of this kind, in UTF-8 bytes.
    pub fn max_bytes(self) -> usize {
        match self {
            // The longest string, with room for a separator after each digit.
            Self::Bits | Self::Hex => 2 * MAX_BITS,
            Self::Formula => 1 << 21,
            Self::Text | Self::Minterms | Self::Maxterms | Self::Table | Self::Picture => {
                MAX_BITS / 8
            }
            // A dump of twenty million vertices fits.
            Self::Dddmp | Self::Auto => 1 << 30,
            _ => 1 << 28,
        }
    }

    /// Whether people write it by hand, with no specification to hold them to.
    pub(super) fn is_loose(self) -> bool {
        use Kind::{Bits, Formula, Hex, Maxterms, Minterms, Picture, Table, Text};
        matches!(self, Bits | Hex | Text | Formula | Minterms | Maxterms | Table | Picture)
    }

    pub(super) fn check_length(self, length: usize) -> Result<(), Fault> {
        let limit = self.max_bytes();
        if length > limit {
            let message =
                format!("the text has {length} bytes, and the limit for {self} is {limit}");
            return Err(Fault::new("too-long", message));
        }
        Ok(())
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Kind {
    type Err = InputError;

    fn from_str(name: &str) -> Result<Self, InputError> {
        let kind = Self::ALL.iter().find(|kind| kind.name().eq_ignore_ascii_case(name));
        kind.copied().ok_or_else(|| {
            let message = format!("{} is not a kind of input", quote(name));
            Fault::new("unknown-kind", message).in_text(name, None)
        })
    }
}
