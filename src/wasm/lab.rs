//! Exports of [`crate::lab`].

use js_sys::{Number, Uint8Array};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::convert::{self, to_js};
use super::failure::Failure;
use crate::MAX_VARIABLES;
use crate::lab::{self, SourceError, State};

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Source {
    Coin(f64),
    Markov(Vec<f64>),
    Table(Vec<Row>),
}

/// A [`State`] as it comes in. Read as an array of two, a longer `next` would be cut in silence.
#[derive(Deserialize)]
pub(super) struct Row {
    p: f64,
    next: Vec<usize>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct SourceInfo {
    states: Vec<State>,
    entropy_rate: f64,
    closed_classes: usize,
}

/// Checks a source and gives its entropy rate.
#[wasm_bindgen(js_name = sourceInfo, unchecked_return_type = "SourceInfo")]
pub fn source_info(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
) -> Result<JsValue, Failure> {
    let source = checked(source)?;
    to_js(&SourceInfo {
        states: source.states().to_vec(),
        entropy_rate: source.entropy_rate(),
        closed_classes: source.closed_classes(),
    })
}

/// The first 2^k bits that a source emits, packed eight to a byte. k is from 3 to 26, and the seed
/// from 0 to 2^32 − 1. A seed gives the same bits on every platform and in every version.
#[wasm_bindgen(js_name = sampleSource)]
pub fn sample_source(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    seed: &Number,
    k: &Number,
) -> Result<Vec<u8>, Failure> {
    let seed = within(seed, "seed", 0, u32::MAX.into())?;
    let k = within(k, "k", 3, MAX_VARIABLES as u64)?;
    Ok(checked(source)?.sample(seed, k as usize)?.into_bytes())
}

/// Encodes a sample of 2^k bits in both codes, and works out each step of the theorem's proof.
#[wasm_bindgen(js_name = measureSample, unchecked_return_type = "Measurement")]
pub fn measure_sample(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    bytes: &Uint8Array,
) -> Result<JsValue, Failure> {
    to_js(&checked(source)?.measure(convert::bytes(bytes)?.as_slice())?)
}

fn checked(source: JsValue) -> Result<lab::Source, Failure> {
    convert::from_js::<Source>(source, "source")?.try_into()
}

impl TryFrom<Source> for lab::Source {
    type Error = Failure;

    fn try_from(source: Source) -> Result<Self, Failure> {
        Ok(match source {
            Source::Coin(p) => Self::coin(p),
            Source::Markov(chain) => {
                let [after_zero, after_one] = pair(chain, "markov")?;
                Self::markov(after_zero, after_one)
            }
            Source::Table(rows) => {
                let state = |(number, Row { p, next })| {
                    pair(next, &format!("next of state {number}")).map(|next| State { p, next })
                };
                Self::new((1..).zip(rows).map(state).collect::<Result<_, _>>()?)
            }
        }?)
    }
}

fn pair<T>(values: Vec<T>, name: &str) -> Result<[T; 2], Failure> {
    values.try_into().map_err(|_| Failure::argument(format_args!("{name} must hold two numbers")))
}

fn within(value: &Number, name: &str, least: u64, most: u64) -> Result<u64, Failure> {
    let value = convert::count(convert::number(value), name)
        .ok()
        .filter(|value| (least..=most).contains(value));
    value.ok_or_else(|| {
        Failure::argument(format_args!("{name} must be a whole number from {least} to {most}"))
    })
}

impl From<SourceError> for Failure {
    fn from(error: SourceError) -> Self {
        Self::new(error.code(), error).with("position", error.position())
    }
}
