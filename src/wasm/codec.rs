//! The paper's code and its traces.

use js_sys::{JsString, Number};
use wasm_bindgen::prelude::*;

use super::convert::{self, to_js};
use super::failure::Failure;
use crate::trace;

/// σ(x) for a string of `0` and `1` in S(dyadic). Any other string throws an error that says why.
#[wasm_bindgen]
pub fn encode(bits: &JsString) -> Result<String, Failure> {
    Ok(crate::encode(&convert::bits(bits, "bits")?)?.to_string())
}

/// The string of 2^k bits whose codeword this is.
#[wasm_bindgen]
pub fn decode(codeword: &JsString, k: &Number) -> Result<String, Failure> {
    Ok(crate::decode(&convert::bits(codeword, "codeword")?, variables(k)?)?.to_string())
}

/// The strings of 2^k bits in S(dyadic) whose codewords start with `prefix`, for k up to 4.
#[wasm_bindgen(js_name = stillPossible, unchecked_return_type = "Possible")]
pub fn still_possible(prefix: &JsString, k: &Number) -> Result<JsValue, Failure> {
    to_js(&crate::still_possible(&convert::bits(prefix, "prefix")?, variables(k)?)?)
}

/// The diagram, the sequences Sᵢ and the codeword of what padding and folding leave of any string.
#[wasm_bindgen(js_name = graphDump, unchecked_return_type = "GraphDump")]
pub fn graph_dump(bits: &JsString) -> Result<JsValue, Failure> {
    to_js(&trace::graph_dump(&convert::bits(bits, "bits")?)?)
}

/// The pieces of what padding and folding leave of any string of up to 2^26 bits.
#[wasm_bindgen(unchecked_return_type = "Partition")]
pub fn partition(bits: &JsString) -> Result<JsValue, Failure> {
    to_js(&crate::partition(&convert::bits(bits, "bits")?)?)
}

/// LZ78's phrases and code length for a string of up to 2^26 bits, taken as it is.
#[wasm_bindgen(unchecked_return_type = "Lz78")]
pub fn lz78(bits: &JsString) -> Result<JsValue, Failure> {
    to_js(&crate::lz78(&convert::bits(bits, "bits")?)?)
}

/// The sizes of a string's diagram and codeword, by level and field.
#[wasm_bindgen(unchecked_return_type = "Summary")]
pub fn summary(bits: &JsString) -> Result<JsValue, Failure> {
    to_js(&trace::summary(&convert::bits(bits, "bits")?)?)
}

/// The encoder's record of every step.
#[wasm_bindgen(unchecked_return_type = "Encoding")]
pub fn encoding(bits: &JsString) -> Result<JsValue, Failure> {
    to_js(&trace::encoding(&convert::bits(bits, "bits")?)?)
}

/// The decoder's record of every step. A malformed codeword gives a record with a `refusal`.
#[wasm_bindgen(unchecked_return_type = "Decoding")]
pub fn decoding(codeword: &JsString, k: &Number) -> Result<JsValue, Failure> {
    to_js(&trace::decoding(&convert::bits(codeword, "codeword")?, variables(k)?)?)
}

/// All that the page's walk-through shows of a string.
#[wasm_bindgen(unchecked_return_type = "Walk")]
pub fn walk(bits: &JsString) -> Result<JsValue, Failure> {
    to_js(&trace::walk(&convert::bits(bits, "bits")?)?)
}

pub(super) fn variables(k: &Number) -> Result<usize, Failure> {
    Ok(usize::try_from(convert::count(convert::number(k), "k")?).unwrap_or(usize::MAX))
}
