//! What a trace holds. The step records serve the page, so rustdoc leaves them out.

use std::fmt;

use serde::Serialize;

use crate::{Bits, CodewordError, Field};

/// Aₘ^q: vertex m, seen from q − 1 levels above its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Symbol {
    /// m, from 1.
    pub vertex: usize,
    /// q; 1 for a bare vertex.
    pub power: usize,
}

/// `A8^3`, or `A8` when bare.
impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.power {
            1 => write!(f, "A{}", self.vertex),
            power => write!(f, "A{}^{power}", self.vertex),
        }
    }
}

/// A vertex of the ROBDD.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Vertex {
    /// Its number by first appearance in S₁, S₂, …, from 1.
    pub index: usize,
    /// Its number by the paper's Property (ii), from 1.
    pub canonical: usize,
    /// Its level, from 1. The terminals are on level k + 1.
    pub level: usize,
    /// The indices that its 0-edge and 1-edge lead to. Empty for a terminal.
    pub edges: Vec<usize>,
    /// A terminal's value, 0 or 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<u8>,
}

/// The diagram of a string, its sequences Sᵢ and its codeword.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct GraphDump {
    /// The number of variables left after padding and folding.
    pub k: usize,
    /// σ. Empty for a constant.
    pub codeword: Bits,
    /// The vertices in order of `index`.
    pub vertices: Vec<Vertex>,
    /// Levels 1 to k + 1. A constant has none.
    pub levels: Vec<LevelDump>,
}

/// One level of a [`GraphDump`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LevelDump {
    /// i, from 1.
    pub level: usize,
    /// Sᵢ.
    pub symbols: Vec<Symbol>,
    /// All six fields, empty ones too; none on level 1.
    pub fields: Vec<FieldRecord>,
}

/// A field as it was written or read.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FieldRecord {
    /// Which field it is.
    pub name: Field,
    /// Its offset in the codeword, from 0.
    pub start: usize,
    /// Its bits.
    pub bits: Bits,
}

/// The sizes of a string's diagram and codeword. It stays small however long the string is.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Summary {
    /// The length of the string.
    pub length: usize,
    /// Its length after padding. Folding then leaves 2^k bits.
    pub padded_length: usize,
    /// The number of variables left.
    pub k: usize,
    /// |V(G)|.
    pub vertices: usize,
    /// |V(G′)|.
    pub quasi_reduced_vertices: usize,
    /// |σ|.
    pub codeword_length: usize,
    /// What the paper's printed formula for Mᵢ gives: |σ| less the first-appearance bits.
    pub printed_length: usize,
    /// Levels 1 to k + 1. A constant has none.
    pub levels: Vec<LevelSummary>,
}

/// One level of a [`Summary`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LevelSummary {
    /// i, from 1.
    pub level: usize,
    /// |Sᵢ|.
    pub length: usize,
    /// The number of distinct symbols of Sᵢ: vertices and waypoints.
    pub width: usize,
    /// The number of vertices on this level.
    pub vertices: usize,
    /// H(π¹) + H(π̃²) before rounding up.
    pub entropy: f64,
    /// The lengths of all six fields; none on level 1.
    pub fields: Vec<FieldLength>,
}

impl LevelSummary {
    /// ⌈H(π¹)⌉ + ⌈H(π̃²)⌉.
    pub(crate) fn arrangement_length(&self) -> usize {
        let is_order = |field: &&FieldLength| matches!(field.name, Field::TypeOne | Field::TypeTwo);
        self.fields.iter().filter(is_order).map(|field| field.length).sum()
    }
}

/// How many bits a field takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct FieldLength {
    /// Which field it is.
    pub name: Field,
    /// Its length in bits.
    pub length: usize,
}

/// All that the encoder or the decoder worked out on one level.
///
/// Where decoding failed, the last record holds only what was known by then.
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LevelRecord {
    /// i, from 1.
    pub level: usize,
    /// The distinct symbols of Sᵢ in symbol order: the carried ones, then the new ones.
    /// Every other symbol in this record is an index into this list.
    pub alphabet: Vec<Letter>,
    /// How many letters of `alphabet` are carried.
    pub carried: usize,
    /// Sᵢ.
    pub entries: Vec<Entry>,
    /// The letters by first appearance in Sᵢ: row i of the diagram, and the next level's U.
    /// Empty if the level was refused.
    pub row: Vec<usize>,
    /// The fields in order, empty ones too; none on level 1.
    pub fields: Vec<FieldRecord>,
    /// How `typeOne` spells π¹.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub type_one: Option<Arrangement>,
    /// How `typeTwo` spells π̃².
    #[serde(skip_serializing_if = "Option::is_none")]
    pub type_two: Option<Arrangement>,
}

impl LevelRecord {
    /// The symbol for an index into the alphabet, if its power is known.
    pub fn symbol(&self, letter: usize) -> Option<Symbol> {
        let letter = self.alphabet.get(letter)?;
        Some(Symbol { vertex: letter.vertex, power: letter.power? })
    }

    /// The entries of Sᵢ that are known: all of them, unless the level was refused.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.entries.iter().filter_map(|entry| self.symbol(entry.letter?))
    }
}

/// A distinct symbol of Sᵢ.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Letter {
    /// m, from 1.
    pub vertex: usize,
    /// q. A decoder learns a new symbol's from `powers`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub power: Option<usize>,
    /// How often it occurs in Sᵢ. A decoder learns it from `frequencies`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<usize>,
}

/// A place in Sᵢ.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Entry {
    /// The place in U that it is written beneath. A vertex has two entries, 0-edge first.
    pub parent: usize,
    /// How it came to be there. A decoder learns Type I or II from `types`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<EntryKind>,
    /// Its symbol, as an index into the level's alphabet.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub letter: Option<usize>,
    /// The field that gives a decoder `letter`. None if it is known before any field is read.
    /// The field may be an empty one, when the counts leave no choice.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub known_after: Option<Field>,
}

/// How an entry came to be in Sᵢ.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum EntryKind {
    /// A₁, on level 1.
    Root,
    /// Carried down from a waypoint, so not part of Ŝᵢ.
    Carried,
    /// An entry of Ŝᵢ that equals a carried symbol.
    TypeOne,
    /// An entry of Ŝᵢ that names a new vertex.
    TypeTwo,
}

/// A sequence, sent as one among all those with the same counts.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Arrangement {
    /// The sequence, as indices into the level's alphabet.
    pub sequence: Vec<usize>,
    /// H before rounding up, for display. The field's length is ⌈H⌉.
    pub entropy: f64,
    /// Present unless the field is wider than 64 bits, and so range coded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ranking: Option<Ranking>,
}

/// Where a sequence stands in lexicographic order. Numbers are decimal strings, as they may
/// pass 2^53.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Ranking {
    /// Its rank, from 0.
    pub rank: String,
    /// How many arrangements there are.
    pub total: String,
    /// For each place, how many arrangements agree before it and have an earlier symbol there.
    /// These add up to `rank`.
    pub skipped: Vec<String>,
    /// Every arrangement in order, if there are at most 24; otherwise empty.
    pub all: Vec<Vec<usize>>,
}

/// The encoder's record of a string.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Encoding {
    /// The string after padding.
    pub padded: Bits,
    /// What folding leaves of it: 2^k bits.
    pub bits: Bits,
    /// σ. Its last bit is the value of the lower-numbered terminal.
    pub codeword: Bits,
    /// The vertices in order of `index`.
    pub vertices: Vec<Vertex>,
    /// Levels 1 to k + 1. A constant has none.
    pub levels: Vec<LevelRecord>,
}

/// The decoder's record of a codeword, well formed or not.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Decoding {
    /// The number of variables that the decoder was told.
    pub k: usize,
    /// The bits that it was given.
    pub codeword: Bits,
    /// Level 1 and each further level that it began.
    pub levels: Vec<LevelRecord>,
    /// The vertices in order of `index`. Empty if it refused.
    pub vertices: Vec<Vertex>,
    /// The string that came out, unless it refused.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bits: Option<Bits>,
    /// Why and where it refused, if it did.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refusal: Option<Refusal>,
}

/// A decoder's refusal.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Refusal {
    /// A stable name for the cause.
    pub code: String,
    /// The cause in words, without the place.
    pub reason: String,
    /// The level being read.
    pub level: usize,
    /// The field being read.
    pub field: Field,
    /// The offset in the codeword, from 0.
    pub offset: usize,
}

impl From<CodewordError> for Refusal {
    fn from(CodewordError { level, field, offset, fault }: CodewordError) -> Self {
        Self { code: fault.code().into(), reason: fault.to_string(), level, field, offset }
    }
}

/// All that the page's walk-through shows of a string.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Walk {
    /// The sizes.
    pub summary: Summary,
    /// Whether a real decode of the codeword gave the string back.
    pub round_trip: bool,
    /// The size in bytes of the string as a `.bdz` file in the paper's code.
    pub paper_file_bytes: usize,
    /// The same in the tuned code.
    pub tuned_file_bytes: usize,
    /// The bits that the tuned code takes, in whole bytes and without the file around them. None
    /// where coding does not pay and the file stores the string.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tuned_length: Option<usize>,
    /// The encoder's record, for strings of up to 2^16 bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoding: Option<Encoding>,
    /// The decoder's record of that codeword, unless the string is a constant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decoding: Option<Decoding>,
}
