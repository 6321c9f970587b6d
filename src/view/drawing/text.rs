//! The pieces of [`Text`] that make up a label, each in one [`Font`] and placed around the origin.

use serde::Serialize;

use crate::view::Symbol;
use crate::view::name::{Name, ems};

/// The size of subscripts and of bits. No text on a node is smaller.
pub(super) const SMALL: i32 = 13;
/// The size of a letter that has a node to itself.
const LARGE: i32 = 18;
/// About the width of a small digit.
pub(super) const DIGIT: i32 = 7;

/// A piece of a label. Scripts are placed one by one, so nothing needs measuring.
#[derive(Clone, Serialize)]
pub struct Text {
    /// What it says.
    pub text: String,
    /// Where it is anchored.
    pub x: i32,
    /// Its baseline.
    pub y: i32,
    /// Its height.
    pub size: i32,
    /// Its type.
    pub font: Font,
    /// SVG's `text-anchor`.
    pub anchor: &'static str,
}

/// The type of a [`Text`].
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Font {
    /// For digits.
    Upright,
    /// For letters.
    Italic,
    /// For bits.
    Mono,
}

impl Text {
    pub(crate) fn centred(text: &str, y: i32, size: i32, font: Font) -> Self {
        Self { text: text.into(), x: 0, y, size, font, anchor: "middle" }
    }

    pub(super) fn symbol(Symbol { vertex, power }: Symbol, y: i32) -> Vec<Self> {
        let power = (power > 1).then(|| power.to_string());
        Self::scripted('A', &vertex.to_string(), power.as_deref(), y)
    }

    /// A variable's name around the origin. A word of three letters or more is set in `word_size`.
    pub(crate) fn variable(name: &Name, word_size: i32) -> Vec<Self> {
        match name {
            Name::Indexed(letter, digits) => Self::scripted(*letter, digits, None, 0),
            Name::Text(text) => match text.chars().count() {
                ..3 => vec![Self::centred(text, 5, LARGE, Font::Italic)],
                _ => vec![Self::centred(text, word_size / 3, word_size, Font::Italic)],
            },
        }
    }

    /// About how wide it is.
    pub(crate) fn width(&self) -> i32 {
        (ems(&self.text) * f64::from(self.size)).ceil() as i32
    }

    /// A letter with its scripts, centred on the height `y`.
    fn scripted(letter: char, sub: &str, sup: Option<&str>, y: i32) -> Vec<Self> {
        let x = (11 - DIGIT * sub.len().max(sup.map_or(0, str::len)) as i32) / 2;
        let letter = Self::centred(&letter.to_string(), y + 4, LARGE, Font::Italic);
        let script =
            |text, y| Self { x, anchor: "start", ..Self::centred(text, y, SMALL, Font::Upright) };
        let mut texts = vec![Self { x, anchor: "end", ..letter }, script(sub, y + 9)];
        texts.extend(sup.map(|sup| script(sup, y - 2)));
        texts
    }
}
