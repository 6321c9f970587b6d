//! Rust errors as JavaScript `Error`s.

use std::fmt::Display;

use js_sys::Reflect;
use wasm_bindgen::prelude::*;

use crate::{Error, FileFault};

/// An `Error` with a `code`, ready to be thrown.
pub(super) struct Failure(js_sys::Error);

impl Failure {
    pub fn new(code: &str, message: impl Display) -> Self {
        Self(js_sys::Error::new(&message.to_string())).with("code", Some(code))
    }

    /// An argument that TypeScript would have refused.
    pub fn argument(message: impl Display) -> Self {
        Self::new("bad-argument", message)
    }

    /// Adds a property, if it has a value.
    pub fn with(self, name: &str, value: Option<impl Into<JsValue>>) -> Self {
        if let Some(value) = value {
            // Setting a property of a fresh object cannot fail.
            let _ = Reflect::set(&self.0, &name.into(), &value.into());
        }
        self
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let in_codeword = match &error {
            Error::Codeword(at) | Error::File { fault: FileFault::Codeword(at), .. } => Some(at),
            _ => None,
        };
        Self::new(error.code(), &error)
            .with("position", error.position().map(|position| position as f64))
            .with("level", in_codeword.map(|at| at.level))
            .with("field", in_codeword.map(|at| at.field.name()))
    }
}

impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        failure.0.into()
    }
}
