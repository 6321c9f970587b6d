//! `encode` and `decode`: the paper's code on one function.

use std::fmt::Display;
use std::io::Write;

use anyhow::{Result, ensure};
use bddzip::{MAX_VARIABLES, export};

use super::args::Decode;
use super::output::Output;
use super::report::Report;
use super::text::{Function, is_typed};

pub fn encode(function: &Function, report: &Report) -> Result<()> {
    let chosen = function.read(report)?;
    // A string that was typed must be in S(dyadic), or its k would not be the one expected.
    if chosen.has_string() && is_typed(chosen.input.kind) {
        ensure!(!chosen.input.bits.is_empty(), "there is nothing to encode: the input is empty");
        return print(bddzip::encode(&chosen.input.bits)?);
    }
    let encoded = chosen.encode();
    encoded.notes[chosen.input.notes.len()..].iter().for_each(|note| report.note(note));
    ensure!(encoded.k > 0, "a constant has no codeword");
    report.note(format_args!("To decode it, give -k {}.", encoded.k));
    print(encoded.codeword)
}

pub fn decode(Decode { codeword, k, format }: &Decode, report: &Report) -> Result<()> {
    let codeword = codeword.codeword(report)?;
    let Some(format) = format else {
        ensure!(
            *k <= MAX_VARIABLES,
            "k must be from 1 to {MAX_VARIABLES}, not {k}, for the string to be printed; \
            --format dddmp or --format blif writes a diagram of up to 65535 variables"
        );
        return print(bddzip::decode(&codeword, *k)?);
    };
    let text =
        bddzip::decode_function(&codeword, *k, (*format).into(), &export::Options::default())?;
    print(text.trim_end())
}

fn print(line: impl Display) -> Result<()> {
    let mut out = Output::stdout();
    writeln!(out, "{line}")?;
    Ok(out.flush()?)
}
