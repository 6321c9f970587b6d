//! Reads input as people have it: bits, hex, text, formulas, term lists, truth tables and pictures,
//! and the files that logic tools write.
//!
//! ```
//! use bddzip::input::{self, Kind, Options};
//!
//! let mut options = Options::from(Kind::Formula);
//! let input = input::parse("AB + C'", &options)?;
//! assert_eq!(input.variables, ["A", "B", "C"]);
//! assert_eq!(input.bits.to_string(), "10101011");
//!
//! options.order = ["C", "A", "B"].map(String::from).into();
//! assert_eq!(input::parse("AB + C'", &options)?.bits.to_string(), "11110001");
//! # Ok::<(), input::InputError>(())
//! ```
//!
//! Bit 0 is the row in which every variable is 0, and the first variable is the most significant.
//!
//! The form is recognised first. Its reader then reads every character, leaves it out with a note
//! that names it, or refuses the input. Only after that is an output chosen and put in order.

mod arrange;
mod chosen;
mod digits;
mod encoding;
mod error;
mod formats;
mod formula;
mod function;
mod given;
mod kind;
mod notes;
mod package;
mod picture;
mod preamble;
mod reading;
mod recognise;
mod search;
mod share;
mod source;
mod spelling;
mod table;
mod terms;
mod truth;

#[doc(hidden)]
pub use chosen::Chosen;
pub use encoding::{DecodedText, decode_text};
pub use error::InputError;
#[doc(hidden)]
pub use given::Given;
pub use kind::Kind;
pub use search::{FoundOrder, find_order};

use crate::Bits;
pub(crate) use arrange::reorder;
pub(crate) use reading::find_output;
pub(crate) use share::all_outputs;
pub(crate) use source::Source;

/// How to read a text. Start from a [`Kind`] or from the default, which reads bits.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// What the text is. Bits by default.
    pub kind: Kind,
    /// The name of the file that it came from, which tells [`Kind::Auto`] what the content cannot.
    pub file_name: Option<String>,
    /// Every variable once, the root first. Empty for the text's own order.
    pub order: Vec<String>,
    /// Searches for a better order than that, as [`find_order`] does, and takes it.
    pub find_order: bool,
    /// Which of several outputs to read, by name. The last by default.
    pub output: Option<String>,
    /// Bits and hex give the all-ones row first, as ABC and kitty write them.
    pub ones_first: bool,
    /// A picture is read quadrant by quadrant and not row by row, unless `order` says otherwise.
    pub z_order: bool,
    /// The value of don't-care rows. Without it they are refused.
    pub dont_care: Option<bool>,
    /// Rows to invert, numbered from 0 in the text's own order of variables.
    pub flips: Vec<usize>,
}

impl From<Kind> for Options {
    fn from(kind: Kind) -> Self {
        Self { kind, ..Self::default() }
    }
}

/// What a text says.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Input {
    /// What it was read as. Never [`Kind::Auto`].
    pub kind: Kind,
    /// The string.
    pub bits: Bits,
    /// The variables of the string once it is padded, the root first; x1, x2, … if it names none.
    pub variables: Vec<String>,
    /// The same variables in the text's own order.
    pub own_order: Vec<String>,
    /// The outputs to choose from, if there are several.
    pub outputs: Vec<String>,
    /// The one that was read, if there are several.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
    /// What was assumed or left out, in sentences for the person who wrote the text.
    pub notes: Vec<String>,
}

/// Reads `text`.
///
/// # Errors
///
/// The text is malformed, ambiguous or past a limit, or the options do not fit it.
pub fn parse(text: &str, options: &Options) -> Result<Input, InputError> {
    read(&text.into(), options)
}

/// Reads a file's bytes: a binary format, or text in any encoding that [`decode_text`] knows.
///
/// ```
/// use bddzip::input::{self, Kind, Options};
///
/// let mut options = Options::from(Kind::Auto);
/// options.file_name = Some("and.csv".into());
/// let input = input::parse_bytes(b"a,b,f\n0,0,0\n0,1,0\n1,0,0\n1,1,1", &options)?;
/// assert_eq!((input.kind, input.bits.to_string().as_str()), (Kind::Table, "0001"));
/// # Ok::<(), input::InputError>(())
/// ```
///
/// # Errors
///
/// As for [`parse`].
pub fn parse_bytes(bytes: &[u8], options: &Options) -> Result<Input, InputError> {
    read(&bytes.into(), options)
}

pub(crate) fn read(source: &Source<'_>, options: &Options) -> Result<Input, InputError> {
    let (kind, reading) = source.read(options)?;
    let input =
        reading.choose_output(options).and_then(|output| reading.string(kind, output, options));
    input.map_err(|fault| source.error(fault))
}
