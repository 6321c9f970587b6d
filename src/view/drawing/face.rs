//! What a node looks like. Its [`Faces`] hold a [`Face`], an outline with some text on it, for each
//! kind of [`Labels`].

use serde::{Deserialize, Serialize};

use super::text::{DIGIT, Font, SMALL, Text};
use super::{RADIUS, Role};
use crate::names::abridged;
use crate::view::Block;
use crate::view::name::Name;

/// About the width of a bit.
const BIT: i32 = 8;
/// How much wider than its bits a face is.
const PADDING: i32 = 6;
/// The most bits on one line of a face.
const MAX_LINE: i32 = 16;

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

impl Faces {
    /// For a block of `size` bits, on a face that may be as wide as `room`.
    pub(super) fn new(
        block: &Block,
        role: Role,
        variable: Option<&Name>,
        size: f64,
        room: i32,
    ) -> Self {
        let Some(variable) = variable else { return Self::terminal(block) };
        let circle = |texts| Face { width: 2 * RADIUS, height: 2 * RADIUS, radius: RADIUS, texts };
        let height = if role == Role::Waypoint { 26 } else { 2 * RADIUS };
        let digits = block.symbol.vertex.max(block.symbol.power).ilog10() as i32 + 1;
        let width = (2 * RADIUS).max(20 + DIGIT * digits);
        let test = circle(Text::variable(&variable.on_a_vertex(), SMALL));
        Self {
            name: Face { width, height, radius: height / 2, texts: Text::symbol(block.symbol, 0) },
            variable: match role {
                Role::Waypoint => Face { width: 12, height: 12, radius: 6, texts: Vec::new() },
                _ => test.clone(),
            },
            block: Face::of_bits(&block.bits, size, room),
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
    fn of_bits(bits: &str, size: f64, room: i32) -> Self {
        let line = 1 << ((room - PADDING) / BIT).clamp(4, MAX_LINE).ilog2();
        let size = size.min(f64::from(4 * MAX_LINE)) as usize;
        let shown = if size > 2 * line { abridged(bits, 2 * line - 1) } else { bits.into() };
        let (first, second) = shown.split_at(shown.len().min(line));
        let lines =
            if second.is_empty() { &[(first, 4)][..] } else { &[(first, -2), (second, 11)] };
        Self {
            width: BIT * size.min(line) as i32 + PADDING,
            height: 12 + 12 * lines.len() as i32,
            radius: 8,
            texts: lines
                .iter()
                .map(|&(text, y)| Text::centred(text, y, SMALL, Font::Mono))
                .collect(),
        }
    }
}
