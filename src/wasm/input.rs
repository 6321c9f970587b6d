//! Exports of [`crate::input`].

use js_sys::{ArrayBuffer, Uint8Array};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::convert::{self, JsOptions, to_js};
use super::failure::Failure;
use crate::input::{self, Input, InputError, Kind, Options};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct InputOptions {
    kind: Option<Kind>,
    file_name: Option<String>,
    order: Option<Vec<String>>,
    output: Option<String>,
    ones_first: Option<bool>,
    z_order: Option<bool>,
    dont_care: Option<bool>,
    flips: Option<Vec<usize>>,
}

impl From<InputOptions> for Options {
    fn from(given: InputOptions) -> Self {
        Self {
            kind: given.kind.unwrap_or_default(),
            file_name: given.file_name,
            order: given.order.unwrap_or_default(),
            output: given.output,
            ones_first: given.ones_first.unwrap_or_default(),
            z_order: given.z_order.unwrap_or_default(),
            dont_care: given.dont_care,
            flips: given.flips.unwrap_or_default(),
        }
    }
}

/// Reads bits, hex, text, a formula, minterms, maxterms, a truth table, a picture or a logic
/// tool's file, from a text or from bytes.
#[wasm_bindgen(js_name = parseInput, unchecked_return_type = "ParsedInput")]
pub fn parse_input(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] source: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "InputOptions | null")] options: JsOptions,
) -> Result<JsValue, Failure> {
    to_js(&parse(source, options)?)
}

/// Searches for a variable order that gives a small diagram of what `parseInput` reads.
#[wasm_bindgen(js_name = findOrder, unchecked_return_type = "FoundOrder")]
pub fn find_order(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] source: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "InputOptions | null")] options: JsOptions,
) -> Result<JsValue, Failure> {
    to_js(&input::find_order(&parse(source, options)?)?)
}

/// The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
#[wasm_bindgen(js_name = fileText, unchecked_return_type = "DecodedText")]
pub fn decode_text(bytes: &Uint8Array) -> Result<JsValue, Failure> {
    to_js(&input::decode_text(&convert::bytes(bytes)?))
}

fn parse(source: &JsValue, options: JsOptions) -> Result<Input, Failure> {
    let options = convert::options::<InputOptions>(options)?.into();
    if source.is_string() {
        Ok(input::parse(&convert::string(source.unchecked_ref(), "source")?, &options)?)
    } else if ArrayBuffer::is_view(source) {
        Ok(input::parse_bytes(&convert::bytes(source.unchecked_ref())?, &options)?)
    } else {
        Err(Failure::argument("source must be a string or a Uint8Array"))
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        Self::new(error.code(), &error)
            .with("position", error.position())
            .with("line", error.line())
            .with("likelyKind", error.likely_kind().map(Kind::name))
    }
}
