//! The measurements that need no process of their own. `benches/codec.js` calls these commands
//! and prints the tables, but for `packages`, which is run by hand and prints its own.
//! Times are milliseconds.

mod inputs;
mod packages;
mod peers;

use std::hint::black_box;
use std::path::Path;
use std::time::{Duration, Instant};
use std::{env, fs};

use anyhow::{Result, bail, ensure};
use bddzip::{Code, DecompressOptions, Diagram};
use serde_json::{Value, json};

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let report = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["inputs", folder] => write_inputs(Path::new(folder))?,
        ["coder", file] => coder(&fs::read(file)?)?,
        ["library", file] => library(&fs::read(file)?)?,
        ["diagrams"] => diagrams()?,
        ["packages"] => {
            println!("{}", packages::table()?);
            return Ok(());
        }
        _ => bail!(
            "usage: bddzip-bench inputs FOLDER | coder FILE | library FILE | diagrams | packages"
        ),
    };
    println!("{report}");
    Ok(())
}

fn write_inputs(folder: &Path) -> Result<Value> {
    let written = inputs::all(26).map(|input| {
        let path = folder.join(input.name);
        fs::write(&path, input.table.as_bytes())?;
        Ok(json!({ "name": input.name, "noisy": input.noisy, "path": path }))
    });
    written.into_iter().collect()
}

/// String → σ and back, with no container to store a block that σ would expand.
fn coder(bytes: &[u8]) -> Result<Value> {
    let codeword = bddzip::encode(bytes)?;
    let k = (bytes.len() * 8).ilog2() as usize;
    ensure!(bddzip::decode(&codeword, k)?.as_bytes() == bytes, "the round trip failed");
    Ok(json!({
        "bytes": codeword.as_bytes().len(),
        "encode": fastest(|| bddzip::encode(bytes)),
        "decode": fastest(|| bddzip::decode(&codeword, k)),
    }))
}

/// The two calls that the wasm is timed on.
fn library(bytes: &[u8]) -> Result<Value> {
    let file = bddzip::compress(bytes, Code::Paper);
    Ok(json!({
        "compress": fastest(|| bddzip::compress(bytes, Code::Paper)),
        "decompress": fastest(|| bddzip::decompress(&file, DecompressOptions::default())),
    }))
}

/// Truth table → ROBDD, on 2^20 bits.
fn diagrams() -> Result<Value> {
    let rows = inputs::all(20).map(|inputs::Input { name, table, .. }| {
        let vertices = Diagram::new(&table)?.vertex_count();
        let biodivine = peers::biodivine(&table).size();
        let oxidd = peers::Oxidd::new(&table).vertex_count()?;
        ensure!([biodivine, oxidd] == [vertices; 2], "{name}: the vertex counts differ");
        Ok(json!({
            "name": name,
            "vertices": vertices,
            "bddzip": fastest(|| Diagram::new(&table)),
            "biodivine": fastest(|| peers::biodivine(&table)),
            "oxidd": fastest_after(|| peers::Oxidd::new(&table), peers::Oxidd::build),
        }))
    });
    rows.into_iter().collect()
}

fn fastest<T>(work: impl Fn() -> T) -> f64 {
    fastest_after(|| (), |()| work())
}

/// The least time over a second's runs, and at least five. Neither setting up nor dropping counts.
fn fastest_after<S, T>(set_up: impl Fn() -> S, work: impl Fn(&S) -> T) -> f64 {
    let (begun, mut runs, mut least) = (Instant::now(), 0, Duration::MAX);
    while runs < 5 || begun.elapsed() < Duration::from_secs(1) {
        let state = set_up();
        let start = Instant::now();
        let _result = black_box(work(&state));
        least = least.min(start.elapsed());
        runs += 1;
    }
    least.as_secs_f64() * 1e3
}
