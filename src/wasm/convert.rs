//! Arguments in and results out.
//!
//! Arguments come in as JavaScript values and are checked here. Left to the generated glue, a
//! number in place of a string would trap, and a string in place of bytes would read as zeros.
//!
//! Nothing here may throw or trap: either would skip the code that gives back the wasm's stack and
//! memory. So whatever may run the caller's code is imported with `catch`, and sizes are checked
//! before anything is copied.

use js_sys::{Function, JsString, Number, Object, Reflect, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::failure::Failure;
use super::structured;
use crate::container::memory::reserve;
use crate::{Bits, Error, MAX_BITS};

/// The most characters or bytes in anything but a file. No function has a use for more, and a few
/// copies of this many still fit in memory.
pub(super) const MAX_LENGTH: u32 = 4 * MAX_BITS as u32;
/// The most characters in a name, which an export may repeat thousands of times.
const MAX_NAME: u32 = 1 << 17;

/// An options argument, which may be `undefined` or `null`.
pub(super) type JsOptions = Option<Object>;

#[wasm_bindgen]
extern "C" {
    /// Runs the getter that `model` has for `key` on `receiver`.
    #[wasm_bindgen(catch, js_namespace = Reflect, js_name = get)]
    fn get_like(model: &JsValue, key: &str, receiver: &JsValue) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_namespace = Uint8Array, js_name = "prototype.set.call")]
    fn copy(to: &mut [u8], from: &Uint8Array) -> Result<(), JsValue>;
}

pub(super) fn string(value: &JsString, name: &str) -> Result<String, Failure> {
    if value.is_string() {
        refuse_long(value.length() as usize, name)?;
    }
    value.as_string().ok_or_else(|| Failure::argument(format_args!("{name} must be a string")))
}

/// A string of `0` and `1`.
pub(super) fn bits(value: &JsString, name: &str) -> Result<Bits, Failure> {
    Ok(string(value, name)?.parse()?)
}

/// The bytes of one block or one text.
pub(super) fn bytes(value: &Uint8Array) -> Result<Vec<u8>, Failure> {
    refuse_long(length(value)?, "bytes")?;
    file(value)
}

/// As many bytes as memory holds.
pub(super) fn file(value: &Uint8Array) -> Result<Vec<u8>, Failure> {
    let (mut bytes, length) = (Vec::new(), length(value)?);
    reserve(&mut bytes, length).map_err(Error::from)?;
    bytes.resize(length, 0);
    copy(&mut bytes, value).map_err(|thrown| {
        Failure::argument("bytes cannot be read: the buffer is detached or has shrunk")
            .with("cause", Some(thrown))
    })?;
    Ok(bytes)
}

fn length(value: &Uint8Array) -> Result<usize, Failure> {
    // `instanceof` would refuse an array from another frame, and a subclass may lie about its size.
    let model = Uint8Array::new_with_length(0);
    let size = |key| get_like(&model, key, value).ok()?.as_f64();
    match (size("length"), size("byteLength")) {
        (Some(length), Some(bytes)) if length == bytes => Ok(length as usize),
        _ => Err(Failure::argument("bytes must be a Uint8Array")),
    }
}

fn refuse_long(length: usize, name: &str) -> Result<(), Failure> {
    match length <= MAX_LENGTH as usize {
        true => Ok(()),
        false => {
            Err(Failure::new("too-long", format_args!("the length of {name} is over {MAX_LENGTH}")))
        }
    }
}

/// A number, or a numeral as a form's field gives it. Anything else is NaN, which [`count`] refuses.
pub(super) fn number(value: &Number) -> f64 {
    // A numeral is whatever JavaScript's `Number()` takes, but for a blank one, which it reads as 0.
    let is_text = || string(value.unchecked_ref(), "").is_ok_and(|text| !text.trim().is_empty());
    value.as_f64().or_else(|| is_text().then(|| value.unchecked_into_f64())).unwrap_or(f64::NAN)
}

/// A whole number from 0. One too large for a `u64`, or `Infinity`, becomes the largest.
pub(super) fn count(value: f64, name: &str) -> Result<u64, Failure> {
    match value >= 0.0 && value == value.trunc() {
        true => Ok(value as u64),
        false => Err(Failure::argument(format_args!("{name} must be a whole number from 0"))),
    }
}

/// A structured argument, whose strings are names.
pub(super) fn from_js<T: DeserializeOwned>(value: JsValue, name: &str) -> Result<T, Failure> {
    structured::read(value, name, MAX_NAME)
}

/// Options. All or any of them may be left out, or be `undefined` or `null`.
pub(super) fn options<T: DeserializeOwned + Default>(value: JsOptions) -> Result<T, Failure> {
    value.map_or_else(|| Ok(T::default()), |value| from_js(value.into(), "options"))
}

/// The option of this `name`, if it is a function.
pub(super) fn callback(options: &JsOptions, name: &str) -> Result<Option<Function>, Failure> {
    let options = options.as_ref().filter(|options| options.is_object());
    let value = options.map(|options| Reflect::get(options, &name.into())).transpose();
    let value = value.map_err(|thrown| {
        Failure::argument("options: reading it threw an exception").with("cause", Some(thrown))
    })?;
    Ok(value.and_then(|value| value.dyn_into().ok()))
}

/// A result, as plain objects and arrays.
pub(super) fn to_js(value: &impl Serialize) -> Result<JsValue, Failure> {
    serde_wasm_bindgen::to_value(value).map_err(|error| Failure::new("internal", error))
}
