//! Every number of the Walk's Why chapter, which is Section 4 of the paper on one string. Here x
//! is the string of 2^k bits that padding and folding leave, and it may be too long to write.
//!
//! - [`Why`] holds the totals, and the parts below. It never holds a number that is not finite.
//! - [`levels`] counts the entries and the bits of each level, from the diagram alone.
//! - [`coins`] has each coin price the repeats, also from the diagram alone.
//! - [`drawn`] places the pieces and the entries of each vᵢ in a short x.
//! - [`priced`] has the chosen source price x and its pieces.
//! - [`worst`] is Lemma 4, which does not depend on x.

mod coins;
mod drawn;
mod levels;
mod priced;
mod worst;

use serde::Serialize;

use crate::input::Chosen;
use crate::lab::{Source, State};
use crate::partition::Cutter;
use crate::trace::{MAX_WALK_BITS, Tally};
use crate::{Diagram, Error, Lz78, MAX_VARIABLES, lz78};
use coins::Coin;
use drawn::Drawn;
use levels::{Counts, WhyLevel};
use priced::Priced;
use worst::Worst;

/// Why the code is universal, in the numbers of one string and one source.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Why {
    /// The number of variables. A constant has none.
    pub k: usize,
    /// |σ|.
    pub codeword_length: usize,
    /// |V(G)|.
    pub vertices: usize,
    /// |V(G′)|.
    pub quasi_reduced_vertices: usize,
    /// The sums over all the levels.
    #[serde(flatten)]
    pub total: Counts,
    /// Levels 1 to k + 1.
    pub levels: Vec<WhyLevel>,
    /// What each coin charges, unless there are too many variables.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub coins: Option<Vec<Coin>>,
    /// The pieces in their places, if x is short enough to draw.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawn: Option<Drawn>,
    /// What LZ78 makes of x, if x can be written.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lz78: Option<Lz78Size>,
    /// What the source charges, if x can be written, is no constant, and can come from the source.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub priced: Option<Priced>,
    /// The source's table.
    pub source_states: Vec<State>,
    /// Lemma 4 for each k from 1.
    pub worst: Vec<Worst>,
}

/// An [`Lz78`] without its list of phrases, which may run to millions.
#[derive(Serialize)]
pub struct Lz78Size {
    /// The number of phrases.
    pub phrases: usize,
    /// The length of the code in bits.
    pub length: usize,
}

impl From<&Lz78> for Lz78Size {
    fn from(parsed: &Lz78) -> Self {
        Self { phrases: parsed.phrases.len(), length: parsed.length }
    }
}

impl Why {
    /// Works out the chapter for what the user typed, as seen from `source`.
    pub fn new(chosen: &Chosen, source: &Source) -> Result<Self, Error> {
        Self::of(&chosen.diagram(), source)
    }

    fn of(diagram: &Diagram, source: &Source) -> Result<Self, Error> {
        let k = diagram.k();
        let (summary, _) = Tally::encode(diagram, 0);
        let repeats = levels::repeats(diagram);
        let levels = levels::levels(&summary, &repeats);
        let mut why = Self {
            k,
            codeword_length: summary.codeword_length,
            vertices: summary.vertices,
            quasi_reduced_vertices: summary.quasi_reduced_vertices,
            total: levels.iter().map(|level| level.counts).sum(),
            levels,
            coins: coins::coins(diagram, &repeats),
            drawn: None,
            lz78: None,
            priced: None,
            source_states: source.states().to_vec(),
            worst: worst::worst(source),
        };
        if k <= MAX_VARIABLES {
            let (x, cut) = (diagram.expand(), Cutter::cut(diagram));
            let (parsed, is_drawn) = (lz78(&x)?, x.len() <= MAX_WALK_BITS);
            why.lz78 = Some((&parsed).into());
            why.priced = Priced::new(source, &summary, x.as_slice(), &cut.pieces, is_drawn);
            why.drawn = is_drawn.then(|| Drawn::new(x, cut, parsed));
        }
        Ok(why)
    }
}

/// What an event costs in bits, given log₂ of its probability. A sure event costs 0 and not −0,
/// which the page would print with its sign.
fn price(log2_probability: f64) -> f64 {
    0.0 - log2_probability
}
