//! All that the page's Walk shows of a string, or of a diagram that has none.

use serde::Serialize;

use super::drawing::MAX_DRAWN;
use super::restored::{Restored, restore};
use super::{Drawing, MOST_SPELT, View};
use crate::diagram::{Slot, pad};
use crate::input::{Chosen, Given};
use crate::trace::{self, Summary, Tally};
use crate::{Bits, Diagram, Error, codeword};

/// The most vertices and waypoints that are stepped through. No string of 2^16 bits has more.
const MOST_STEPPED: usize = 8500;
/// The most variables: each takes a dozen steps, and a part of the codeword's bar.
const MOST_LEVELS: usize = 500;
/// The most vertices and waypoints whose edges are handed to the page.
const MOST_ROUTED: usize = 1 << 21;

/// A diagram's sizes and, if it is small enough, every step of its coding.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Walk {
    /// Without a string, its two lengths are 0.
    summary: Summary,
    /// Whether a real decode of the codeword gave back the string as the user gave it, or else
    /// the diagram.
    round_trip: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    string: Option<Written>,
    /// The steps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scene: Option<Scene>,
    /// Where there are neither steps nor a string, the only way to read a bit.
    #[serde(skip_serializing_if = "Option::is_none")]
    routes: Option<Routes>,
}

/// Just enough of a diagram to follow a path.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Routes {
    variables: Vec<String>,
    /// For each of the rows 1 to k, the places of its blocks' halves in the next.
    halves: Vec<Vec<Slot>>,
    /// The value of the first terminal.
    first_bit: bool,
}

impl Routes {
    fn new(diagram: &Diagram, variables: &[String]) -> Option<Self> {
        (diagram.widths().sum::<usize>() <= MOST_ROUTED).then(|| Self {
            // Folding drops the first ones.
            variables: variables[variables.len().saturating_sub(diagram.k())..].to_vec(),
            halves: diagram.rows().iter().map(|row| row.as_flattened().to_vec()).collect(),
            first_bit: diagram.terminal(0),
        })
    }
}

/// What is known only of a string that is written out.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Written {
    paper_file_bytes: usize,
    tuned_file_bytes: usize,
    /// None where the tuned code does not pay.
    #[serde(skip_serializing_if = "Option::is_none")]
    tuned_length: Option<usize>,
    /// The string after padding and before folding, if a step pads it.
    #[serde(skip_serializing_if = "Option::is_none")]
    padded: Option<Bits>,
    /// The way from the decoder's output to the string as the user gave it. Empty if the two are
    /// the same, or if there is no scene.
    restored: Vec<Restored>,
}

impl Walk {
    /// That of a string.
    pub fn new(x: &Bits, variables: &[String]) -> Result<Self, Error> {
        Self::back_to(None, x, variables)
    }

    /// The same, where `x` may be a rearrangement of the string that was `given`.
    pub fn back_to(given: Option<&Given>, x: &Bits, variables: &[String]) -> Result<Self, Error> {
        let diagram = Diagram::new(x)?;
        let walk = trace::walk_of(x, &diagram, false)?;
        let scene = steps(&diagram, variables);
        let (mut round_trip, mut restored) = (walk.round_trip, Vec::new());
        if scene.is_some() || given.is_some() {
            let (steps, string) = restore(received(&diagram)?, x.len(), given);
            round_trip &= string == *given.map_or(x, |given| &given.bits);
            restored = if scene.is_some() { steps } else { Vec::new() };
        }
        let string = Some(Written {
            paper_file_bytes: walk.paper_file_bytes,
            tuned_file_bytes: walk.tuned_file_bytes,
            tuned_length: walk.tuned_length,
            padded: (scene.is_some() && !x.len().is_power_of_two()).then(|| pad(x.as_slice())),
            restored,
        });
        Ok(Self { summary: walk.summary, round_trip, string, scene, routes: None })
    }

    /// That of a function whose string does not fit. None if it does.
    pub fn stringless(chosen: &Chosen) -> Option<Self> {
        let diagram = (!chosen.has_string()).then(|| chosen.diagram())?;
        let (mut summary, codeword) = Tally::encode(&diagram, 0);
        summary.padded_length = 0;
        // A constant has no codeword: its value travels beside k.
        let round_trip = diagram.k() == 0
            || codeword::read_all(codeword.as_slice(), diagram.k(), &mut ())
                .is_ok_and(|decoded| decoded == *diagram);
        let variables = &chosen.input.variables;
        let scene = steps(&diagram, variables);
        let routes = scene.is_none().then(|| Routes::new(&diagram, variables)).flatten();
        Some(Self { summary, round_trip, string: None, scene, routes })
    }
}

/// What the decoder makes of the diagram's codeword.
fn received(diagram: &Diagram) -> Result<Bits, Error> {
    match diagram.k() {
        // A constant has no codeword: its value travels beside k.
        0 => Ok(diagram.expand()),
        k => crate::decode(&codeword::write(diagram, &mut ()), k),
    }
}

fn steps(diagram: &Diagram, variables: &[String]) -> Option<Scene> {
    let is_small = diagram.k() <= MOST_LEVELS && diagram.widths().sum::<usize>() <= MOST_STEPPED;
    is_small.then(|| View::of(diagram).named(variables).into())
}

/// A view with its pictures, where they are small enough to draw.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Scene {
    /// The levels.
    #[serde(flatten)]
    pub view: View,
    /// Whether the string is short enough to be spelt out, even if the decoder refused it.
    is_spelt: bool,
    /// The diagram, with its waypoints.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawing: Option<Drawing>,
    /// The same as a textbook draws it, without them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub classic: Option<Drawing>,
}

impl From<View> for Scene {
    fn from(view: View) -> Self {
        let draw = |classic| (view.size() <= MAX_DRAWN).then(|| Drawing::new(&view, classic));
        let (drawing, classic) = (draw(false), draw(true));
        Self { is_spelt: view.k <= MOST_SPELT, view, drawing, classic }
    }
}
