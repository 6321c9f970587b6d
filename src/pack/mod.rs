//! Packed files, which keep a function and not its bytes. `docs/packed.md` specifies them.

mod channel;
mod description;
mod edges;
mod file;
mod names;
mod paper;
mod spelling;

use crate::export::{self, ExportError, FunctionFormat};
use crate::graph::SharedDiagram;
use crate::input::{self, InputError, Kind, Source};
use crate::{Code, Error, FileFault};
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
    let file = write(&shared, code).ok_or_else(InputError::too_large_to_pack)?;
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

/// `None` past the limit on either part.
pub(crate) fn write(shared: &SharedDiagram, code: Code) -> Option<Vec<u8>> {
    let k = shared.variables.len();
    let diagram = match code {
        Code::Paper => paper::encode(&shared.graph, k)?,
        Code::Tuned => edges::encode(&shared.graph, k)?,
    };
    Parts { code, description: &description::encode(shared)?, diagram: &diagram }.write()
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
