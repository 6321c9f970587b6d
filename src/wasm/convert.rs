//! Arguments in and results out.
//!
//! Arguments come in as JavaScript values and are checked here. Left to the generated glue, a
//! number in place of a string would trap, and a string in place of bytes would read as zeros.

use js_sys::{ArrayBuffer, JsString, Object, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::failure::Failure;
use crate::Bits;

/// An options argument, which may be `undefined` or `null`.
pub(super) type JsOptions = Option<Object>;

pub(super) fn string(value: &JsString, name: &str) -> Result<String, Failure> {
    value.as_string().ok_or_else(|| Failure::argument(format_args!("{name} must be a string")))
}

/// A string of `0` and `1`.
pub(super) fn bits(value: &JsString, name: &str) -> Result<Bits, Failure> {
    Ok(string(value, name)?.parse()?)
}

pub(super) fn bytes(value: &Uint8Array) -> Result<Vec<u8>, Failure> {
    // `instanceof` would refuse an array from another frame.
    if !ArrayBuffer::is_view(value) || value.byte_length() != value.length() {
        return Err(Failure::argument("bytes must be a Uint8Array"));
    }
    Ok(value.to_vec())
}

/// A whole number from 0. One too large for a `u64`, or `Infinity`, becomes the largest.
pub(super) fn count(value: f64, name: &str) -> Result<u64, Failure> {
    match value >= 0.0 && value == value.trunc() {
        true => Ok(value as u64),
        false => Err(Failure::argument(format_args!("{name} must be a whole number from 0"))),
    }
}

/// A structured argument.
pub(super) fn from_js<T: DeserializeOwned>(value: JsValue, name: &str) -> Result<T, Failure> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        let reason = js_sys::Error::from(JsValue::from(error)).message();
        Failure::argument(format_args!("{name}: {reason}"))
    })
}

/// Options that may be left out.
pub(super) fn options<T: DeserializeOwned + Default>(value: JsOptions) -> Result<T, Failure> {
    value.map_or_else(|| Ok(T::default()), |value| from_js(value.into(), "options"))
}

/// A result, as plain objects and arrays.
pub(super) fn to_js(value: &impl Serialize) -> Result<JsValue, Failure> {
    serde_wasm_bindgen::to_value(value).map_err(|error| Failure::new("internal", error))
}
