//! Exports of [`crate::input`].

use js_sys::{JsString, Uint8Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{self, to_js};
use super::failure::Failure;
use crate::input::{self, DecodedText, FoundOrder, Input, InputError, Kind, Options};

#[wasm_bindgen(typescript_custom_section)]
const INPUT_ERROR: &str = r#"
/** What `parseInput` and `findOrder` throw. */
export interface InputError extends BddzipError {
    /** The line of `position`, from 1. */
    line?: number;
    /** Another kind that the text looks like. */
    likelyKind?: InputKind;
}
"#;

/// Reads bits, hex, text, a formula, minterms, maxterms, a truth table or a picture.
#[wasm_bindgen(js_name = parseInput)]
pub fn parse_input(text: &JsString, options: Option<Ts<Options>>) -> Result<Ts<Input>, Failure> {
    to_js(&parse(text, options)?)
}

/// Searches for a variable order that gives a small diagram of what `parseInput` reads.
#[wasm_bindgen(js_name = findOrder)]
pub fn find_order(
    text: &JsString,
    options: Option<Ts<Options>>,
) -> Result<Ts<FoundOrder>, Failure> {
    to_js(&input::find_order(&parse(text, options)?)?)
}

/// The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
#[wasm_bindgen(js_name = fileText)]
pub fn decode_text(bytes: &Uint8Array) -> Result<Ts<DecodedText>, Failure> {
    to_js(&input::decode_text(&convert::bytes(bytes)?))
}

fn parse(text: &JsString, options: Option<Ts<Options>>) -> Result<Input, Failure> {
    Ok(input::parse(&convert::string(text, "text")?, &convert::options(options)?)?)
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        Self::new(error.code(), &error)
            .with("position", error.position())
            .with("line", error.line())
            .with("likelyKind", error.likely_kind().map(Kind::name))
    }
}
