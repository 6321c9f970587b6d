//! The name of a level's variable, before any format's escaping.

use crate::names::abridged;

/// A table's heading can be a paragraph, which no label has room for.
const LONGEST: usize = 60;
/// The most characters that a vertex always wears whole.
const MAX_WORN: usize = 4;
/// The width of a vertex's circle that text can use, in ems of the smallest type.
const VERTEX_EMS: f64 = 2.5;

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

    /// The same, cut to fit on a vertex. A fifth character stays if the letters are narrow enough.
    pub fn on_a_vertex(&self) -> Self {
        let just_fits =
            |text: &str| text.chars().count() == MAX_WORN + 1 && ems(text) <= VERTEX_EMS;
        match self {
            Self::Text(text) if just_fits(text) => self.clone(),
            _ => self.within(MAX_WORN),
        }
    }

    /// The same in at most `most` characters, of which the last may be the sign of a cut.
    pub fn within(&self, most: usize) -> Self {
        match self {
            Self::Text(text) if text.chars().count() > most => Self::Text(abridged(text, most - 1)),
            _ => self.clone(),
        }
    }
}

/// About how wide `text` is in an italic serif type, as a multiple of the type's size.
pub(crate) fn ems(text: &str) -> f64 {
    let width = |character| match character {
        'f' | 'i' | 'j' | 'l' | 'r' | 't' | 'I' | ' ' | '.' | ',' | '\'' | '[' | ']' => 0.35,
        'm' | 'w' | 'A'..='L' | 'N'..='V' | 'X'..='Z' => 0.75,
        'M' | 'W' | '%' | '&' | '@' => 0.95,
        ' '..='\u{4FF}' => 0.52,
        _ => 1.0,
    };
    text.chars().map(width).sum()
}
