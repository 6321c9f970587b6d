//! The JavaScript exports. No other module knows JavaScript.
//!
//! Structured values cross as plain objects, through serde. Each signature names their TypeScript
//! types, which `api.d.ts` declares.

mod codec;
mod convert;
mod export;
mod failure;
mod files;
mod input;
mod lab;
mod pack;
mod page;
mod structured;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("api.d.ts");

/// No input should cause a panic. If one does, the console gets its message and not a bare trap.
#[wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}
