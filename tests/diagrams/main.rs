//! Diagrams without their strings, and packed files.

#[path = "../common/mod.rs"]
mod common;
mod damage;
mod limits;
mod packing;
mod routes;

use bddzip::input::{Kind, Options};

fn auto() -> Options {
    Kind::Auto.into()
}

fn golden(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/golden/packed-v1/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}
