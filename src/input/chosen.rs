//! One output of a source: its string if that fits, and otherwise its diagram alone.

use std::borrow::Cow;

use super::error::Fault;
use super::reading::Reading;
use super::share::{self, Shared};
use super::{Input, InputError, Kind, Options, Source};
use crate::diagram::MAX_SIZE;
use crate::export::{self, ExportError, FunctionFormat};
use crate::graph::SharedDiagram;
use crate::trace::{self, GraphDump};
use crate::{Diagram, EncodedFunction, codeword};

/// What the command and the page work on. It is no stable interface.
#[doc(hidden)]
pub struct Chosen {
    /// With no bits, if the string does not fit.
    pub input: Input,
    /// Only in that case.
    stringless: Option<Diagram>,
}

impl Chosen {
    /// Reads a text, or a file's bytes.
    pub fn read<'a>(source: impl Into<Source<'a>>, options: &Options) -> Result<Self, InputError> {
        let source = source.into();
        let (kind, reading) = source.read(options)?;
        Self::new(reading, kind, options).map_err(|fault| source.error(fault))
    }

    /// The outputs to choose from, which are known even if the chosen one is too large.
    #[cfg(feature = "wasm")]
    pub(crate) fn outputs(
        source: &Source<'_>,
        options: &Options,
    ) -> Result<Vec<String>, InputError> {
        Ok(source.read(options)?.1.function.outputs)
    }

    fn new(reading: Reading, kind: Kind, options: &Options) -> Result<Self, Fault> {
        let output = reading.choose_output(options)?;
        match reading.string(kind, output, options) {
            Err(fault) if fault.is_past_a_string() => {}
            outcome => return outcome.map(|input| Self { input, stringless: None }),
        }
        let input = reading.describe(kind, output, options);
        let Shared { input, graph, .. } =
            share::without_strings(reading, input, &[output], options)?;
        let diagram = graph.diagram(input.variables.len()).map_err(|_| {
            let size = format!("the diagram has over {MAX_SIZE} vertices and waypoints");
            share::too_large(&size, options)
        })?;
        Ok(Self { input, stringless: Some(diagram) })
    }

    /// Whether the input holds the string.
    pub fn has_string(&self) -> bool {
        self.stringless.is_none()
    }

    /// An empty input has the diagram of a constant, though it states no function.
    pub fn note_if_empty(&self) -> Option<&'static str> {
        let is_empty = self.has_string() && self.input.bits.is_empty();
        is_empty.then_some("The input is empty, and counts as the constant 0.")
    }

    pub(crate) fn diagram(&self) -> Cow<'_, Diagram> {
        match &self.stringless {
            Some(diagram) => Cow::Borrowed(diagram),
            None => Cow::Owned(Diagram::new(&self.input.bits).expect("the readers bound a string")),
        }
    }

    /// σ, and what a decoder must be told beside it.
    pub fn encode(&self) -> EncodedFunction {
        let diagram = self.diagram();
        let (folded, variables) =
            self.input.variables.split_at(self.input.variables.len() - diagram.k());
        let note = self.note_if_empty().map(String::from).or_else(|| match (diagram.k(), folded) {
            (0, _) => {
                Some(format!("The function is the constant {}.", u8::from(diagram.terminal(0))))
            }
            (_, []) => None,
            (k, _) => Some(format!(
                "Folding drops {}, on which the function does not depend, and leaves k = {k}.",
                super::spelling::list(folded)
            )),
        });
        EncodedFunction {
            k: diagram.k(),
            codeword: codeword::write(&diagram, &mut ()),
            vertices: diagram.vertex_count(),
            variables: variables.into(),
            notes: self.input.notes.iter().cloned().chain(note).collect(),
        }
    }

    /// As [`graph_dump`](crate::graph_dump), which takes some 200 bytes for each vertex and waypoint.
    pub fn graph_dump(&self) -> Result<GraphDump, ExportError> {
        /// More than the diagram of any string has.
        const MOST: usize = 1 << 23;

        let diagram = self.diagram();
        match diagram.widths().sum() {
            symbols if symbols > MOST => {
                Err(ExportError::TooLarge { symbols, format: "a listing", limit: MOST })
            }
            _ => Ok(trace::dump(&diagram)),
        }
    }

    /// As [`export::function`], with the input's names.
    pub fn export(
        &self,
        format: FunctionFormat,
        options: &export::Options,
    ) -> Result<String, ExportError> {
        let names = &self.input.variables;
        export::write(&SharedDiagram::single(&self.diagram(), names.len(), names), format, options)
    }
}
