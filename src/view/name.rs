//! The name of a level's variable, before any format's escaping.

use crate::names::abridged;

/// A table's heading can be a paragraph, which no label has room for.
const LONGEST: usize = 60;
/// The most characters that fit on a vertex.
pub(crate) const ON_A_VERTEX: usize = 4;

#[derive(Clone)]
pub(crate) enum Name {
    /// `x12` or `x_12`, to be set with a subscript.
    Indexed(char, String),
    /// Anything else, on one line.
    Text(String),
}

impl Name {
    pub fn new(name: &str) -> Self {
        if let Some(letter) = name.chars().next().filter(char::is_ascii_alphabetic) {
            let digits = name[1..].strip_prefix('_').unwrap_or(&name[1..]);
            if (1..=3).contains(&digits.len()) && digits.bytes().all(|b| b.is_ascii_digit()) {
                return Self::Indexed(letter, digits.into());
            }
        }
        // XML cannot hold these at all.
        let is_unprintable = |c: char| c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}');
        Self::Text(abridged(&name.replace(is_unprintable, " "), LONGEST))
    }

    /// The same in at most `most` characters, of which the last may be the sign of a cut.
    pub fn within(&self, most: usize) -> Self {
        match self {
            Self::Text(text) if text.chars().count() > most => Self::Text(abridged(text, most - 1)),
            _ => self.clone(),
        }
    }
}
