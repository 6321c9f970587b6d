//! Writes a string's diagram and levels as SVG, and for Graphviz and LaTeX, and its function as
//! a dump, a circuit, a table, a PLA or a sum of products.
//!
//! ```
//! use bddzip::{Bits, export};
//!
//! let and: Bits = "0001".parse()?;
//! let dot = export::dot(&and, &export::Options::default())?;
//! assert!(dot.contains("A1 -> A3 [style=solid]"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod dot;
mod figure;
mod function;
pub(crate) mod picture;
mod svg;
mod table;
mod tex;
mod tikz;

use serde::Deserialize;

use crate::diagram::MAX_SIZE;
use crate::graph;
pub use crate::view::Labels;
use crate::{BitSlice, Diagram, Error};
pub(crate) use function::write;
pub use function::{FunctionFormat, function};

/// How to label and draw a diagram.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The names of the string's variables, root first; x1, x2, … if there are too few. Those that
    /// folding drops from the front are skipped.
    pub variables: Vec<String>,
    /// Leaves the waypoints out and draws each edge as one line, like the paper's Figure 2.
    pub classic: bool,
    /// What the vertices wear.
    pub labels: Labels,
}

/// Why nothing was written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// The diagram is more than the format can usefully hold.
    #[error("the diagram has {symbols} vertices and waypoints, and {format} takes at most {limit}")]
    TooLarge {
        /// Its vertices and waypoints.
        symbols: usize,
        /// The format, in words.
        format: &'static str,
        /// The most that it takes.
        limit: usize,
    },
    /// The function is more than the format can usefully hold.
    #[error("{format} takes at most {limit} {things}, and this function needs more")]
    TooLong {
        /// The format, in words.
        format: &'static str,
        /// The most that it takes.
        limit: usize,
        /// What the limit counts.
        things: &'static str,
    },
    /// No output has the name that was asked for.
    #[error("{0}")]
    NoSuchOutput(String),
    /// A picture was asked of several outputs.
    #[error("a picture shows one output, and there are {count}; choose one")]
    SeveralOutputs {
        /// How many there are.
        count: usize,
    },
    /// The codec refused the string.
    #[error(transparent)]
    Codec(#[from] Error),
}

impl From<graph::TooLarge> for ExportError {
    fn from(_: graph::TooLarge) -> Self {
        Self::TooLong { format: "a diagram", limit: MAX_SIZE, things: "vertices and waypoints" }
    }
}

impl ExportError {
    /// A stable name for the cause, as JavaScript sees it in `error.code`.
    pub fn code(&self) -> &'static str {
        match self {
            Self::TooLarge { .. } | Self::TooLong { .. } => "too-large-to-export",
            Self::NoSuchOutput(_) | Self::SeveralOutputs { .. } => "bad-output",
            Self::Codec(error) => error.code(),
        }
    }

    /// The place that the message names, as in [`Error::position`].
    pub fn position(&self) -> Option<u64> {
        match self {
            Self::Codec(error) => error.position(),
            _ => None,
        }
    }
}

/// The diagram of `x` as the page draws it, in SVG.
///
/// # Errors
///
/// [`ExportError::TooLarge`] past 500 vertices and waypoints.
pub fn svg<'a>(x: impl Into<BitSlice<'a>>, options: &Options) -> Result<String, ExportError> {
    picture::svg(&Diagram::new(x)?, options)
}

/// The diagram of `x` as a graph for Graphviz's `dot`.
///
/// # Errors
///
/// [`ExportError::TooLarge`] past 2,000 vertices and waypoints.
pub fn dot<'a>(x: impl Into<BitSlice<'a>>, options: &Options) -> Result<String, ExportError> {
    picture::dot(&Diagram::new(x)?, options)
}

/// The diagram of `x` as a LaTeX document that holds one TikZ picture.
///
/// # Errors
///
/// [`ExportError::TooLarge`] past 500 vertices and waypoints.
pub fn tikz<'a>(x: impl Into<BitSlice<'a>>, options: &Options) -> Result<String, ExportError> {
    picture::tikz(&Diagram::new(x)?, options)
}

/// Each Sᵢ of `x` and its fields, as a LaTeX document that holds one table.
///
/// # Errors
///
/// [`ExportError::TooLarge`] past 2,000 vertices and waypoints.
pub fn table<'a>(x: impl Into<BitSlice<'a>>, options: &Options) -> Result<String, ExportError> {
    picture::table(&Diagram::new(x)?, options)
}
