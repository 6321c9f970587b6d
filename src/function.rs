//! The paper's code on a function's diagram, however long its string would be.

use serde::Serialize;

use crate::export::{self, ExportError, FunctionFormat};
use crate::graph::SharedDiagram;
use crate::input::{self, Chosen, InputError};
use crate::{BitSlice, Bits, codeword};

/// The result of [`encode_function`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct EncodedFunction {
    /// The number of variables from the root's on. A constant has none.
    pub k: usize,
    /// σ. A constant's is empty.
    pub codeword: Bits,
    /// |V(G)|, terminals included.
    pub vertices: usize,
    /// The k variables, the root first.
    pub variables: Vec<String>,
    /// What was assumed or left out, in sentences.
    pub notes: Vec<String>,
}

/// σ of a function of up to 65,535 variables, from a text or a file that [`input`] reads.
///
/// ```
/// use bddzip::input::Kind;
///
/// let parity = (1..=64).map(|i| format!("x{i}")).collect::<Vec<_>>().join(" ^ ");
/// let encoded = bddzip::encode_function(parity, &Kind::Formula.into())?;
/// assert_eq!((encoded.k, encoded.vertices, encoded.codeword.len()), (64, 129, 1015));
/// # Ok::<(), bddzip::input::InputError>(())
/// ```
///
/// # Errors
///
/// The source is malformed, or its diagram is too large in the order that it was to have.
pub fn encode_function(
    source: impl AsRef<[u8]>,
    options: &input::Options,
) -> Result<EncodedFunction, InputError> {
    Ok(Chosen::read(source.as_ref(), options)?.encode())
}

/// The function of `k` variables, up to 65,535, whose codeword this is.
///
/// ```
/// use bddzip::export::{FunctionFormat, Options};
///
/// let codeword: bddzip::Bits = "11110110110110".parse()?;
/// let sum = bddzip::decode_function(&codeword, 2, FunctionFormat::Sop, &Options::default())?;
/// assert_eq!(sum, "f(x1, x2) = x1 & x2\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// The codeword is malformed, as for [`decode`](crate::decode), or the format has no room.
pub fn decode_function<'a>(
    codeword: impl Into<BitSlice<'a>>,
    k: usize,
    format: FunctionFormat,
    options: &export::Options,
) -> Result<String, ExportError> {
    let diagram = codeword::read_all(codeword.into(), k, &mut ())?;
    export::write(&SharedDiagram::single(&diagram, k, &options.variables), format, options)
}
