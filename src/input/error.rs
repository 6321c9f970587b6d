use super::Kind;
use super::spelling::{describe, line_of};

/// Why a text was refused. The message names the cause, the place and the likely kind.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct InputError {
    code: &'static str,
    message: String,
    position: Option<usize>,
    line: Option<usize>,
    likely_kind: Option<Kind>,
}

impl InputError {
    /// For a source that was read, and is too large for what was to be made of it.
    pub(crate) fn past_a_limit(code: &'static str, message: String) -> Self {
        Fault::new(code, message).in_text("", None)
    }

    /// A stable name for the cause, as JavaScript sees it in `error.code`.
    pub fn code(&self) -> &'static str {
        self.code
    }

    /// The character at fault, counted from 1 through the whole text.
    pub fn position(&self) -> Option<usize> {
        self.position
    }

    /// The line of that character, from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// Another kind that the text looks like.
    pub fn likely_kind(&self) -> Option<Kind> {
        self.likely_kind
    }
}

/// An error whose place is still a byte offset. Counting characters and lines can wait until a
/// fault is reported.
#[derive(Debug)]
pub(super) struct Fault {
    pub code: &'static str,
    offset: Option<usize>,
    /// The message up to where it names the place.
    subject: String,
    /// The rest, if it does name the place.
    rest: Option<String>,
}

impl Fault {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, offset: None, subject: message.into(), rest: None }
    }

    /// Reads "`subject` at position 3 `rest`".
    pub fn at(code: &'static str, subject: &str, offset: usize, rest: &str) -> Self {
        Self { code, offset: Some(offset), subject: subject.into(), rest: Some(rest.into()) }
    }

    /// The same, about one character.
    pub fn stray(code: &'static str, found: char, offset: usize, rest: &str) -> Self {
        Self::at(code, &describe(found), offset, rest)
    }

    /// Whether the function may still have a diagram, though its string is out of reach.
    pub fn is_past_a_string(&self) -> bool {
        matches!(self.code, "too-many-variables" | "too-long")
    }

    /// Gives a place to a message that has its own words for it.
    pub fn pointing_at(self, offset: usize) -> Self {
        Self { offset: Some(offset), ..self }
    }

    /// The same, if there is a place to give and it has none yet.
    pub fn pointing_near(self, offset: Option<usize>) -> Self {
        Self { offset: self.offset.or(offset), ..self }
    }

    pub fn in_text(self, text: &str, likely_kind: Option<Kind>) -> InputError {
        let Self { code, offset, subject: mut message, rest } = self;
        let characters = |offset| text.char_indices().take_while(|&(at, _)| at < offset).count();
        let position = offset.map(|offset| characters(offset) + 1);
        let line = offset.map(|offset| line_of(text, offset));

        if let (Some(position), Some(line), Some(rest)) = (position, line, rest) {
            message += &format!(" at position {position}");
            if line > 1 {
                message += &format!(" (line {line})");
            }
            if rest.starts_with(char::is_alphanumeric) {
                message.push(' ');
            }
            message += &rest;
        }
        message += match likely_kind {
            None => "",
            Some(Kind::Bits) => ". This looks like bits",
            Some(Kind::Hex) => ". Hex would read it",
            Some(Kind::Text) => ". This looks like text",
            Some(Kind::Formula) => ". This looks like a formula",
            Some(Kind::Minterms | Kind::Maxterms) => ". This looks like minterms or maxterms",
            Some(Kind::Table) => ". This looks like a truth table",
            Some(Kind::Picture) => ". This looks like a picture",
            Some(_) => "",
        };
        InputError { code, message, position, line, likely_kind }
    }
}
