//! Packed files, which keep a function and not its bytes. `docs/packed.md` specifies them.

mod channel;
mod description;
mod edges;
mod file;
mod names;
mod paper;
mod spelling;

use crate::diagram::MAX_SIZE;
use crate::export::{self, ExportError, FunctionFormat};
use crate::graph::SharedDiagram;
use crate::input::{self, InputError, Kind, Source};
use crate::{Code, Error, FileFault};
use description::MAX_LISTED;
use file::Parts;

/// The result of [`pack`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Packed {
    /// The packed file.
    pub file: Vec<u8>,
    /// What the source was read as.
    pub kind: Kind,
    /// The variables, the root first.
    pub variables: Vec<String>,
    /// What was assumed or left out, in sentences.
    pub notes: Vec<String>,
}

/// Packs all the outputs of a text or a file that [`input`] reads, or the one that the options
/// name, as one shared diagram. The names, ids and order of the variables are kept.
///
/// ```
/// use bddzip::Code;
/// use bddzip::export::FunctionFormat;
/// use bddzip::input::Kind;
///
/// let packed = bddzip::pack("sum = a ^ b; carry = a & b", &Kind::Formula.into(), Code::Tuned)?;
/// let sums = bddzip::unpack(&packed.file, FunctionFormat::Sop, None)?;
/// assert_eq!(sums, "sum(a, b) = !a & b | a & !b\ncarry = a & b\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// The source is malformed, or its diagram is too large in the order that it was to have.
pub fn pack(
    source: impl AsRef<[u8]>,
    options: &input::Options,
    code: Code,
) -> Result<Packed, InputError> {
    pack_source(&source.as_ref().into(), options, code)
}

pub(crate) fn pack_source(
    source: &Source<'_>,
    options: &input::Options,
    code: Code,
) -> Result<Packed, InputError> {
    let (shared, input) = input::all_outputs(source, options)?;
    let file = write(&shared, code)?;
    Ok(Packed { file, kind: input.kind, variables: input.variables, notes: input.notes })
}

/// Writes the function of a packed file: all its outputs, or the one that is named.
///
/// # Errors
///
/// The file is damaged, it has no such output, or the format has no room for the function.
pub fn unpack(
    file: &[u8],
    format: FunctionFormat,
    output: Option<&str>,
) -> Result<String, ExportError> {
    let mut shared = read(file)?;
    if let Some(wanted) = output {
        let index =
            input::find_output(&shared.outputs, wanted).map_err(ExportError::NoSuchOutput)?;
        shared.outputs = vec![shared.outputs.swap_remove(index)];
        shared.graph.roots = vec![shared.graph.roots[index]];
    }
    export::write(&shared, format, &export::Options::default())
}

pub(crate) fn write(shared: &SharedDiagram, code: Code) -> Result<Vec<u8>, InputError> {
    let refuse = |code, limit: String| {
        InputError::past_a_limit(code, format!("a packed file holds at most {limit}"))
    };
    let description = description::encode(shared).ok_or_else(|| {
        let names = format!("{MAX_LISTED} outputs, as many names of unused variables");
        refuse("too-long", format!("{names}, and {MAX_SIZE} bytes of names"))
    })?;
    let k = shared.variables.len();
    let (diagram, things) = match code {
        Code::Paper => (
            paper::encode(&shared.graph, k),
            "vertices and waypoints in the paper's code; the tuned code needs no waypoints",
        ),
        Code::Tuned => (edges::encode(&shared.graph, k), "vertices"),
    };
    let file = diagram
        .and_then(|diagram| Parts { code, description: &description, diagram: &diagram }.write());
    file.ok_or_else(|| refuse("too-many-vertices", format!("{MAX_SIZE} {things}")))
}

pub(crate) fn read(file: &[u8]) -> Result<SharedDiagram, Error> {
    let Parts { code, description, diagram } = Parts::read(file)?;
    let at = |part| move |fault| file::error_in(file, part, fault);
    let shared = description::decode(description).ok_or(FileFault::BadPayload);
    let shared = shared.map_err(at(description))?;
    let (k, roots) = (shared.variables.len(), shared.outputs.len());
    let graph = match code {
        Code::Paper => paper::decode(diagram, k, roots),
        Code::Tuned => edges::decode(diagram, k, roots).ok_or(FileFault::BadPayload),
    };
    Ok(SharedDiagram { graph: graph.map_err(at(diagram))?, ..shared })
}
