//! Reads input as people have it: bits, hex, text, formulas, term lists, truth tables and pictures.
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

mod arrange;
mod digits;
mod encoding;
mod error;
mod formats;
mod formula;
mod function;
mod guess;
mod kind;
mod picture;
mod search;
mod spelling;
mod table;
mod terms;
mod truth;

pub use encoding::{DecodedText, decode_text};
pub use error::InputError;
pub use kind::Kind;
pub use search::{FoundOrder, find_order};

use crate::Bits;
use error::Fault;

/// How to read a text. Start from a [`Kind`] or from the default, which reads bits.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// What the text is. Bits by default.
    pub kind: Kind,
    /// Every variable once, the root first. Empty for the text's own order.
    pub order: Vec<String>,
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
    let input = read(text, options).map_err(|fault| {
        let likely = guess::likely_kind(text, options.kind, &fault);
        fault.in_text(text, likely)
    })?;
    arrange::arrange(input, options).map_err(|fault| fault.in_text(text, None))
}

/// The string in the text's own order. Each kind fills in what it knows.
fn read(text: &str, options: &Options) -> Result<Input, Fault> {
    let limit = options.kind.max_bytes();
    if text.len() > limit {
        let (length, kind) = (text.len(), options.kind);
        let message = format!("the text has {length} bytes, and the limit for {kind} is {limit}");
        return Err(Fault::new("too-long", message));
    }
    match options.kind {
        Kind::Bits | Kind::Hex => digits::read(text, options),
        Kind::Text => {
            let bytes = text.strip_prefix('\u{FEFF}').unwrap_or(text).as_bytes();
            Ok(Input { bits: bytes.to_vec().into(), ..Input::default() })
        }
        Kind::Formula => formula::read(text, options),
        Kind::Minterms | Kind::Maxterms => terms::read(text, options),
        Kind::Table => table::read(text, options),
        Kind::Picture => picture::read(text),
        format => read_format(format, text.as_bytes(), options),
    }
}

/// Reads a file's bytes: in the format that they start like, or else as [`parse`] reads text.
///
/// # Errors
///
/// As for [`parse`].
pub fn parse_bytes(bytes: &[u8], options: &Options) -> Result<Input, InputError> {
    let Some(kind) = formats::recognise(bytes, None) else {
        return parse(&decode_text(bytes).text, options);
    };
    let input =
        read_format(kind, bytes, options).and_then(|input| arrange::arrange(input, options));
    input.map_err(|fault| fault.in_text(&decode_text(bytes).text, None))
}

fn read_format(kind: Kind, bytes: &[u8], options: &Options) -> Result<Input, Fault> {
    let function = formats::read(kind, bytes, None)?;
    let mut input = Input { notes: function.notes.clone(), ..Input::default() };
    let column = function.evaluate(input.choose_output(function.outputs.clone(), options)?)?;
    if column.dont_care.is_some() && options.dont_care.is_none() {
        let message = "some rows are don’t-cares; choose 0 or 1 for such rows";
        return Err(Fault::new("dont-care", message));
    }
    input.bits = column.filled(options.dont_care == Some(true));
    Ok(Input { own_order: function.variables, ..input })
}

impl Input {
    /// Records the outputs on offer, and returns the index of the one that `options` asks for.
    fn choose_output(&mut self, names: Vec<String>, options: &Options) -> Result<usize, Fault> {
        let index = match &options.output {
            None => names.len() - 1,
            Some(wanted) => spelling::find_name(&names, wanted).ok_or_else(|| {
                let (wanted, names) = (spelling::quote(wanted), spelling::list(&names));
                Fault::new("bad-output", format!("there is no output {wanted}, only {names}"))
            })?,
        };
        if names.len() > 1 {
            if options.output.is_none() {
                let name = spelling::quote(&names[index]);
                self.note(format!("There are several outputs to choose from. This is {name}."));
            }
            self.output = Some(names[index].clone());
            self.outputs = names;
        }
        Ok(index)
    }

    /// What follows a title such as `Exercise 3`, if there is one.
    fn below_title<'a>(&mut self, text: &'a str) -> &'a str {
        let text = spelling::trim(text);
        match text.split_once(spelling::is_line_end) {
            Some((title, rest)) if formula::is_title(title) => {
                self.note_title(title);
                spelling::trim(rest)
            }
            _ => text,
        }
    }

    fn note_title(&mut self, title: &str) {
        self.note(format!("The title {} is left out.", spelling::quote(title)));
    }

    fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}
