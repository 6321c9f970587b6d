//! Exports of [`crate::export`].

use js_sys::{JsString, Number};
use wasm_bindgen::prelude::*;

use super::codec::variables;
use super::convert::{self, JsOptions};
use super::failure::Failure;
use crate::export::{self, ExportError, FunctionFormat};

/// A string's diagram as the page draws it, if it has at most 500 vertices and waypoints.
#[wasm_bindgen(js_name = exportSvg)]
pub fn svg(
    bits: &JsString,
    #[wasm_bindgen(unchecked_optional_param_type = "ExportOptions | null")] options: JsOptions,
) -> Result<String, Failure> {
    Ok(export::svg(&convert::bits(bits, "bits")?, &convert::options(options)?)?)
}

/// A string's diagram for Graphviz, if it has at most 2,000 vertices and waypoints.
#[wasm_bindgen(js_name = exportDot)]
pub fn dot(
    bits: &JsString,
    #[wasm_bindgen(unchecked_optional_param_type = "ExportOptions | null")] options: JsOptions,
) -> Result<String, Failure> {
    Ok(export::dot(&convert::bits(bits, "bits")?, &convert::options(options)?)?)
}

/// A string's diagram as a LaTeX document with a TikZ picture, up to 500 vertices and waypoints.
#[wasm_bindgen(js_name = exportTikz)]
pub fn tikz(
    bits: &JsString,
    #[wasm_bindgen(unchecked_optional_param_type = "ExportOptions | null")] options: JsOptions,
) -> Result<String, Failure> {
    Ok(export::tikz(&convert::bits(bits, "bits")?, &convert::options(options)?)?)
}

/// Each Sᵢ and its fields as a LaTeX document with a table, up to 2,000 vertices and waypoints.
#[wasm_bindgen(js_name = exportTable)]
pub fn table(
    bits: &JsString,
    #[wasm_bindgen(unchecked_optional_param_type = "ExportOptions | null")] options: JsOptions,
) -> Result<String, Failure> {
    Ok(export::table(&convert::bits(bits, "bits")?, &convert::options(options)?)?)
}

/// A string's function as a dump, a circuit, a truth table, a PLA or a sum of products.
#[wasm_bindgen(js_name = exportFunction)]
pub fn function(
    bits: &JsString,
    #[wasm_bindgen(unchecked_param_type = "FunctionExportOptions")] options: JsValue,
) -> Result<String, Failure> {
    let (format, options) = function_options(options)?;
    Ok(export::function(&convert::bits(bits, "bits")?, format, &options)?)
}

/// The function of k variables, up to 65,535, whose codeword this is, as `exportFunction` writes it.
#[wasm_bindgen(js_name = decodeFunction)]
pub fn decode_function(
    codeword: &JsString,
    k: &Number,
    #[wasm_bindgen(unchecked_param_type = "FunctionExportOptions")] options: JsValue,
) -> Result<String, Failure> {
    let (format, options) = function_options(options)?;
    let codeword = convert::bits(codeword, "codeword")?;
    Ok(crate::decode_function(&codeword, variables(k)?, format, &options)?)
}

fn function_options(options: JsValue) -> Result<(FunctionFormat, export::Options), Failure> {
    #[derive(serde::Deserialize)]
    struct Request {
        format: FunctionFormat,
        variables: Option<Vec<String>>,
    }
    let Request { format, variables } = convert::from_js(options, "options")?;
    Ok((format, export::Options { variables: variables.unwrap_or_default(), ..Default::default() }))
}

impl From<ExportError> for Failure {
    fn from(error: ExportError) -> Self {
        match error {
            ExportError::Codec(error) => error.into(),
            error => Self::new(error.code(), &error),
        }
    }
}
