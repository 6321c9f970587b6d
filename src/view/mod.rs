//! One view of each level: all that the page and the exporters show, worked out from the codec's
//! record. They only draw it. Nothing here is a stable interface.

pub(crate) mod drawing;
mod field;
mod level;
pub(crate) mod name;
mod restored;
mod row;
mod symbol;
mod walk;
mod why;

use std::ops::Range;

use serde::Serialize;

pub use drawing::{Drawing, Labels};
pub use field::{FieldView, Order, Run, WhyEmpty};
pub use level::{Entry, Facts, Level};
pub use row::Block;
pub use symbol::Symbol;
pub use walk::{Scene, Walk};
pub use why::{Lz78Size, Why};

use crate::codeword::blamed_bits;
use crate::names::numbered;
use crate::trace::{self, LevelRecord, Refusal};
use crate::{BitSlice, Bits, Diagram, Error};

/// The most variables for which a view spells out the string.
const MOST_SPELT: usize = 20;

/// A diagram and its codeword, level by level. The encoder and the decoder give the same one.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct View {
    /// The number of variables.
    pub k: usize,
    /// Their names, the root's first.
    pub variables: Vec<String>,
    /// σ, or the bits that the decoder was given.
    pub codeword: Bits,
    /// The 2^k bits that the diagram stands for, unless they are too many or the decoder refused.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bits: Option<Bits>,
    /// Why and where it refused.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refusal: Option<Refusal>,
    /// The bits of the field that the refusal blames.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blamed: Option<Range<usize>>,
    /// Levels 1 to k + 1, or as far as the decoder came.
    pub levels: Vec<Level>,
}

impl View {
    /// The view of what padding and folding leave of `x`.
    pub fn encode<'a>(x: impl Into<BitSlice<'a>>) -> Result<Self, Error> {
        Ok(Self::of(&Diagram::new(x)?))
    }

    pub(crate) fn of(diagram: &Diagram) -> Self {
        let (codeword, levels) = trace::record(diagram);
        Self::new(diagram.k(), codeword, &levels, Ok(diagram))
    }

    /// The view of a codeword, well formed or not.
    pub fn decode(codeword: &Bits, k: usize) -> Result<Self, Error> {
        let (levels, outcome) = trace::replay(codeword, k)?;
        Ok(Self::new(k, codeword.clone(), &levels, outcome.as_ref()))
    }

    /// Names the variables, if there are names enough. Folding drops the first ones.
    pub fn named(mut self, variables: &[String]) -> Self {
        if let Some(folded) = variables.len().checked_sub(self.k) {
            self.variables = variables[folded..].into();
        }
        self
    }

    /// Level `i`, from 1.
    pub fn level(&self, i: usize) -> Option<&Level> {
        self.levels.get(i.checked_sub(1)?)
    }

    /// How many vertices and waypoints there are.
    pub fn size(&self) -> usize {
        self.levels.iter().map(|level| level.row.len()).sum()
    }

    fn new(
        k: usize,
        codeword: Bits,
        records: &[LevelRecord],
        outcome: Result<&Diagram, &Refusal>,
    ) -> Self {
        // A constant sends no level, but it has its A₁.
        let root = [LevelRecord::root()];
        let records = if records.is_empty() { &root } else { records };
        let mut levels: Vec<Level> = Vec::with_capacity(records.len());
        for record in records {
            levels.push(Level::new(record, levels.last(), k));
        }
        row::connect(&mut levels, &outcome.map(trace::vertices).unwrap_or_default());
        let bits = outcome.ok().filter(|_| k <= MOST_SPELT).map(Diagram::expand);
        let (variables, refusal) = (numbered("x", k), outcome.err().cloned());
        let blamed = refusal.is_some().then(|| blamed_bits(codeword.as_slice(), k));
        Self { k, variables, codeword, bits, refusal, blamed, levels }
    }
}

/// 2^n: exact up to 2^1023, which is past the last level of any walk, and then infinite.
fn power_of_two(n: usize) -> f64 {
    libm::scalbn(1.0, n as i32)
}
