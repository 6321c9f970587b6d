//! All that the page's Walk shows of a string.

use serde::Serialize;

use super::drawing::{MOST_DRAWN, Tree};
use super::{Drawing, View};
use crate::trace::{self, Summary};
use crate::{Bits, Error};

/// A string's sizes and, if it is short enough, every step of its coding.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Walk {
    summary: Summary,
    /// Whether a real decode of the codeword gave the string back.
    round_trip: bool,
    paper_file_bytes: usize,
    tuned_file_bytes: usize,
    /// None where the tuned code does not pay.
    #[serde(skip_serializing_if = "Option::is_none")]
    tuned_length: Option<usize>,
    /// The string after padding, and before folding.
    #[serde(skip_serializing_if = "Option::is_none")]
    padded: Option<Bits>,
    /// The steps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scene: Option<Scene>,
}

impl Walk {
    /// Builds one diagram, encodes it once and decodes it once.
    pub fn new(x: &Bits, variables: &[String]) -> Result<Self, Error> {
        let walk = trace::walk(x)?;
        Ok(Self {
            summary: walk.summary,
            round_trip: walk.round_trip,
            paper_file_bytes: walk.paper_file_bytes,
            tuned_file_bytes: walk.tuned_file_bytes,
            tuned_length: walk.tuned_length,
            padded: walk.encoding.as_ref().map(|encoding| encoding.padded.clone()),
            scene: walk.encoding.map(|encoding| View::from(encoding).named(variables).into()),
        })
    }
}

/// A view with its pictures, where they are small enough to draw.
#[derive(Serialize)]
pub struct Scene {
    /// The levels.
    #[serde(flatten)]
    pub view: View,
    /// The diagram.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawing: Option<Drawing>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tree: Option<Tree>,
}

impl From<View> for Scene {
    fn from(view: View) -> Self {
        let drawing = (view.size() <= MOST_DRAWN).then(|| Drawing::new(&view));
        let tree = drawing.as_ref().and_then(|drawing| Tree::new(&view, drawing));
        Self { view, drawing, tree }
    }
}
