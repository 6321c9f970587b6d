//! Boolean functions, in forms that logic tools and [`crate::input`] read back.

mod blif;
mod csv;
mod dddmp;
mod products;

use super::{ExportError, Options, picture};
use crate::graph::{Graph, SharedDiagram, Vertex};
use crate::names::tell_apart;
use crate::{BitSlice, Diagram};

/// The most bytes in a dump or a netlist.
const MOST_BYTES: u64 = 1 << 30;

/// The longest name that is written again for each vertex. A longer one could make a small
/// diagram into a huge file.
const LONGEST_REPEATED: usize = 128;

/// How to write a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum FunctionFormat {
    /// The dump of CUDD and OxiDD, as text.
    Dddmp,
    /// A circuit with a multiplexer for each vertex.
    Blif,
    /// A truth table of at most 65,536 rows.
    #[serde(alias = "table")]
    Csv,
    /// Espresso's PLA, with a cube for each of the diagram's paths to 1: at most 65,536.
    Pla,
    /// The same paths as a sum of products, of at most 2,000 literals.
    Sop,
    /// One output's diagram, as [`dot`](super::dot()) writes it.
    Dot,
    /// One output's diagram, as [`svg`](super::svg()) writes it.
    Svg,
    /// One output's diagram, as [`tikz`](super::tikz()) writes it.
    Tikz,
}

/// The function whose truth table is `x`, padded to a power of two.
///
/// ```
/// use bddzip::Bits;
/// use bddzip::export::{self, FunctionFormat, Options};
///
/// let or: Bits = "0111".parse()?;
/// let sum = export::function(&or, FunctionFormat::Sop, &Options::default())?;
/// assert_eq!(sum, "f(x1, x2) = !x1 & x2 | x1\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// [`ExportError::TooLong`] or [`ExportError::TooLarge`] past the format's limit.
pub fn function<'a>(
    x: impl Into<BitSlice<'a>>,
    format: FunctionFormat,
    options: &Options,
) -> Result<String, ExportError> {
    let x = x.into();
    let k = x.len().next_power_of_two().ilog2() as usize;
    write(&SharedDiagram::single(&Diagram::new(x)?, k, &options.variables), format, options)
}

/// Of the `options`, the names of the variables do not apply.
pub(crate) fn write(
    shared: &SharedDiagram,
    format: FunctionFormat,
    options: &Options,
) -> Result<String, ExportError> {
    // A forged file's graph may not be reduced, and could then have any number of paths to 0.
    let reduced = || shared.graph.reduced(shared.graph.roots.iter().copied());
    let draw = |draw: fn(&Diagram, &Options) -> _| {
        if shared.outputs.len() > 1 {
            return Err(ExportError::SeveralOutputs { count: shared.outputs.len() });
        }
        let options = Options { variables: shared.variables.clone(), ..*options };
        draw(&reduced().diagram(shared.variables.len())?, &options)
    };
    match format {
        FunctionFormat::Dddmp => dddmp::write(shared),
        FunctionFormat::Blif => blif::write(shared),
        FunctionFormat::Csv => csv::write(shared),
        FunctionFormat::Pla => products::pla(shared, &reduced()),
        FunctionFormat::Sop => products::sums(shared, &reduced()),
        FunctionFormat::Dot => draw(picture::dot),
        FunctionFormat::Svg => draw(picture::svg),
        FunctionFormat::Tikz => draw(picture::tikz),
    }
}

/// The `names` as single words that all differ, with `_` for a space or a `reserved` character.
fn words<'a>(names: impl IntoIterator<Item = &'a String>, reserved: &str) -> Vec<String> {
    let is_unfit = |c: char| c == ' ' || c.is_control() || reserved.contains(c);
    let word =
        |name: &String| if name.is_empty() { "_".into() } else { name.replace(is_unfit, "_") };
    let mut words: Vec<_> = names.into_iter().map(word).collect();
    tell_apart(&mut words);
    words
}

/// An empty text with room for the vertices of `graph`, each of which takes about `bytes` and the
/// label of its level.
fn with_room(
    graph: &Graph,
    bytes: usize,
    labels: &[String],
    format: &'static str,
) -> Result<String, ExportError> {
    let size = |vertex: &Vertex| (bytes + labels[vertex.level as usize].len()) as u64;
    let (size, mut text) = (graph.vertices().iter().map(size).sum::<u64>(), String::new());
    match size <= MOST_BYTES && text.try_reserve_exact(size as usize).is_ok() {
        true => Ok(text),
        false => Err(ExportError::TooLong { format, limit: MOST_BYTES as usize, things: "bytes" }),
    }
}

/// A keyword and its words.
fn push_line(text: &mut String, keyword: &str, words: impl IntoIterator<Item = impl AsRef<str>>) {
    text.push_str(keyword);
    words.into_iter().for_each(|word| text.extend([" ", word.as_ref()]));
    text.push('\n');
}

/// `write!` would take most of the time of a large dump.
#[inline]
fn push_number(text: &mut String, before: &str, number: usize) {
    text.push_str(before);
    text.push_str(itoa::Buffer::new().format(number as u32));
}
