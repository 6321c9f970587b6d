//! What a node looks like: its outline, and the text on it.

use serde::{Deserialize, Serialize};

use super::{RADIUS, Role};
use crate::names::abridged;
use crate::view::name::{Name, ON_A_VERTEX};
use crate::view::{Block, Symbol};

/// The size of subscripts and of bits. No text on a node is smaller.
const SMALL: i32 = 13;
/// About the width of a digit of that size; a bit is a little wider.
const DIGIT: i32 = 7;
const BIT: i32 = 8;
/// The most bits on one line of a face.
const LONGEST_LINE: i32 = 16;

/// What the vertices of a drawn diagram wear.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Labels {
    /// The paper's names: A₁, A₂, ….
    #[default]
    Name,
    /// The variable that each tests, as in a textbook.
    Variable,
    /// The block of the string that each stands for, or its start.
    Block,
}

/// A node's face for each kind of label.
#[derive(Serialize)]
pub struct Faces {
    name: Face,
    variable: Face,
    block: Face,
    /// For the page's Build chapter, where a waypoint still tests its variable.
    test: Face,
}

/// A rounded rectangle around the origin, and texts.
#[derive(Clone, Serialize)]
pub struct Face {
    /// The rectangle's width.
    pub width: i32,
    /// Its height.
    pub height: i32,
    /// The radius of its corners.
    pub radius: i32,
    /// A terminal's value comes first.
    pub texts: Vec<Text>,
}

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

impl Faces {
    /// For a block of `size` bits, in a row whose nodes are `pitch` apart.
    pub(super) fn new(
        block: &Block,
        role: Role,
        variable: Option<&Name>,
        size: f64,
        pitch: i32,
    ) -> Self {
        let Some(variable) = variable else { return Self::terminal(block) };
        let circle = |texts| Face { width: 2 * RADIUS, height: 2 * RADIUS, radius: RADIUS, texts };
        let height = if role == Role::Waypoint { 26 } else { 2 * RADIUS };
        let digits = block.symbol.vertex.max(block.symbol.power).ilog10() as i32 + 1;
        let width = (2 * RADIUS).max(20 + DIGIT * digits);
        let test = circle(Text::variable(&variable.within(ON_A_VERTEX)));
        Self {
            name: Face { width, height, radius: height / 2, texts: Text::symbol(block.symbol, 0) },
            variable: match role {
                Role::Waypoint => Face { width: 12, height: 12, radius: 6, texts: Vec::new() },
                _ => test.clone(),
            },
            block: Face::of_bits(&block.bits, size, pitch),
            test,
        }
    }

    /// The face for one kind of label.
    pub fn get(&self, labels: Labels) -> &Face {
        match labels {
            Labels::Name => &self.name,
            Labels::Variable => &self.variable,
            Labels::Block => &self.block,
        }
    }

    fn terminal(block: &Block) -> Self {
        let value = Text::centred(&block.bits, 7, 20, Font::Mono);
        let plain = Face { width: 30, height: 30, radius: 2, texts: vec![value] };
        let slim = Face { radius: 2, ..Face::of_bits(&block.bits, 1.0, 0) };
        let mut name = plain.clone();
        name.texts.extend(Text::symbol(block.symbol, 27));
        Self { name, variable: plain.clone(), block: slim, test: plain }
    }
}

impl Face {
    /// Up to two lines, whose length is a power of two so that they show the block's halves.
    fn of_bits(bits: &str, size: f64, pitch: i32) -> Self {
        let line = 1 << ((pitch - 10) / BIT).clamp(4, LONGEST_LINE).ilog2();
        let size = size.min(f64::from(4 * LONGEST_LINE)) as usize;
        let shown = if size > 2 * line { abridged(bits, 2 * line - 1) } else { bits.into() };
        let (first, second) = shown.split_at(shown.len().min(line));
        let lines =
            if second.is_empty() { &[(first, 4)][..] } else { &[(first, -2), (second, 11)] };
        Self {
            width: BIT * size.min(line) as i32 + 10,
            height: 12 + 12 * lines.len() as i32,
            radius: 8,
            texts: lines
                .iter()
                .map(|&(text, y)| Text::centred(text, y, SMALL, Font::Mono))
                .collect(),
        }
    }
}

impl Text {
    fn centred(text: &str, y: i32, size: i32, font: Font) -> Self {
        Self { text: text.into(), x: 0, y, size, font, anchor: "middle" }
    }

    fn symbol(Symbol { vertex, power }: Symbol, y: i32) -> Vec<Self> {
        let power = (power > 1).then(|| power.to_string());
        Self::scripted('A', &vertex.to_string(), power.as_deref(), y)
    }

    /// A variable's name around the origin.
    pub(crate) fn variable(name: &Name) -> Vec<Self> {
        match name {
            Name::Indexed(letter, digits) => Self::scripted(*letter, digits, None, 0),
            Name::Text(text) => match text.chars().count() {
                ..3 => vec![Self::centred(text, 5, 18, Font::Italic)],
                _ => vec![Self::centred(text, 4, SMALL, Font::Italic)],
            },
        }
    }

    /// A letter with its scripts, centred on the height `y`.
    fn scripted(letter: char, sub: &str, sup: Option<&str>, y: i32) -> Vec<Self> {
        let x = (11 - DIGIT * sub.len().max(sup.map_or(0, str::len)) as i32) / 2;
        let letter = Self::centred(&letter.to_string(), y + 4, 18, Font::Italic);
        let script =
            |text, y| Self { x, anchor: "start", ..Self::centred(text, y, SMALL, Font::Upright) };
        let mut texts = vec![Self { x, anchor: "end", ..letter }, script(sub, y + 9)];
        texts.extend(sup.map(|sup| script(sup, y - 2)));
        texts
    }
}
