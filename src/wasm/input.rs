//! Exports of [`crate::input`].

use js_sys::{ArrayBuffer, Uint8Array};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::convert::{self, JsOptions, to_js};
use super::failure::Failure;
use crate::input::{self, Chosen, FoundOrder, InputError, Kind, Options, Source};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct InputOptions {
    kind: Option<Kind>,
    file_name: Option<String>,
    order: Option<Vec<String>>,
    find_order: Option<bool>,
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
            find_order: given.find_order.unwrap_or_default(),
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
    to_js(&input::read(&Content::new(source)?.source(), &read_options(options)?)?)
}

/// Searches for a variable order that gives a small diagram of what `encodeFunction` reads.
#[wasm_bindgen(js_name = findOrder, unchecked_return_type = "FoundOrder")]
pub fn find_order(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] source: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "InputOptions | null")] options: JsOptions,
) -> Result<JsValue, Failure> {
    let options = Options { find_order: true, ..read_options(options)? };
    let chosen = Chosen::read(Content::new(source)?.source(), &options)?;
    to_js(&FoundOrder::of(&chosen))
}

/// σ of a function of up to 65,535 variables, from anything that `parseInput` reads.
#[wasm_bindgen(js_name = encodeFunction, unchecked_return_type = "EncodedFunction")]
pub fn encode_function(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] source: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "InputOptions | null")] options: JsOptions,
) -> Result<JsValue, Failure> {
    let options = read_function_options(options)?;
    to_js(&Chosen::read(Content::new(source)?.source(), &options)?.encode())
}

/// The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
#[wasm_bindgen(js_name = fileText, unchecked_return_type = "DecodedText")]
pub fn decode_text(bytes: &Uint8Array) -> Result<JsValue, Failure> {
    to_js(&input::decode_text(&convert::bytes(bytes)?))
}

fn read_options(options: JsOptions) -> Result<Options, Failure> {
    Ok(convert::options::<InputOptions>(options)?.into())
}

/// The same, but a source of no stated kind is recognised. Plain bits read alike either way.
pub(super) fn read_function_options(options: JsOptions) -> Result<Options, Failure> {
    let given = convert::options::<InputOptions>(options)?;
    Ok(InputOptions { kind: given.kind.or(Some(Kind::Auto)), ..given }.into())
}

/// A `source` argument.
pub(super) enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

impl Content {
    pub fn new(source: &JsValue) -> Result<Self, Failure> {
        if source.is_string() {
            Ok(Self::Text(convert::string(source.unchecked_ref(), "source")?))
        } else if ArrayBuffer::is_view(source) {
            Ok(Self::Bytes(convert::bytes(source.unchecked_ref())?))
        } else {
            Err(Failure::argument("source must be a string or a Uint8Array"))
        }
    }

    pub fn source(&self) -> Source<'_> {
        match self {
            Self::Text(text) => text.as_str().into(),
            Self::Bytes(bytes) => bytes.as_slice().into(),
        }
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
