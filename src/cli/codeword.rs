//! `encode` and `decode`: the paper's code on one string.

use std::fmt::Display;
use std::io::Write;

use anyhow::Result;
use bddzip::input::Options;

use super::args::Decode;
use super::output::Output;
use super::report::Report;
use super::text::Function;

pub fn encode(function: &Function, report: &Report) -> Result<()> {
    print(bddzip::encode(&function.read(report)?.bits)?)
}

pub fn decode(Decode { codeword, k }: &Decode, report: &Report) -> Result<()> {
    let codeword = codeword.parse(&Options::default(), report, |_| None)?.bits;
    print(bddzip::decode(&codeword, *k)?)
}

fn print(line: impl Display) -> Result<()> {
    let mut out = Output::stdout();
    writeln!(out, "{line}")?;
    Ok(out.flush()?)
}
