//! Exports of [`crate::input`].

use js_sys::{JsString, Uint8Array};
use serde::Deserialize;
use tsify::{Ts, Tsify};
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

/// How to read a text.
#[derive(Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
pub struct InputOptions {
    /// What the text is. Bits by default.
    #[tsify(type = "InputKind")]
    kind: Option<Kind>,
    /// Every variable once, the root first.
    order: Option<Vec<String>>,
    /// Which of several outputs to read. The last by default.
    output: Option<String>,
    /// Bits and hex give the all-ones row first, as ABC and kitty write them.
    ones_first: Option<bool>,
    /// A picture is read quadrant by quadrant.
    z_order: Option<bool>,
    /// The value of don't-care rows. Without it they are refused.
    dont_care: Option<bool>,
    /// Rows to invert, numbered from 0 in the text's own order of variables.
    flips: Option<Vec<usize>>,
}

impl From<InputOptions> for Options {
    fn from(given: InputOptions) -> Self {
        Self {
            kind: given.kind.unwrap_or_default(),
            order: given.order.unwrap_or_default(),
            output: given.output,
            ones_first: given.ones_first.unwrap_or_default(),
            z_order: given.z_order.unwrap_or_default(),
            dont_care: given.dont_care,
            flips: given.flips.unwrap_or_default(),
        }
    }
}

/// Reads bits, hex, text, a formula, minterms, maxterms, a truth table or a picture.
#[wasm_bindgen(js_name = parseInput)]
pub fn parse_input(
    text: &JsString,
    options: Option<Ts<InputOptions>>,
) -> Result<Ts<Input>, Failure> {
    to_js(&parse(text, options)?)
}

/// Searches for a variable order that gives a small diagram of what `parseInput` reads.
#[wasm_bindgen(js_name = findOrder)]
pub fn find_order(
    text: &JsString,
    options: Option<Ts<InputOptions>>,
) -> Result<Ts<FoundOrder>, Failure> {
    to_js(&input::find_order(&parse(text, options)?)?)
}

/// The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
#[wasm_bindgen(js_name = fileText)]
pub fn decode_text(bytes: &Uint8Array) -> Result<Ts<DecodedText>, Failure> {
    to_js(&input::decode_text(&convert::bytes(bytes)?))
}

fn parse(text: &JsString, options: Option<Ts<InputOptions>>) -> Result<Input, Failure> {
    Ok(input::parse(&convert::string(text, "text")?, &convert::options(options)?.into())?)
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        Self::new(error.code(), &error)
            .with("position", error.position())
            .with("line", error.line())
            .with("likelyKind", error.likely_kind().map(Kind::name))
    }
}
