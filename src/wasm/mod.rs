//! The JavaScript exports. No other module knows JavaScript.

mod codec;
mod convert;
mod export;
mod failure;
mod files;
mod input;
mod lab;

use wasm_bindgen::prelude::*;

/// No input should cause a panic. If one does, the console gets its message and not a bare trap.
#[wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}
