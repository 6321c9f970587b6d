//! `explain`: the encoder's record of a string, for people and for programs.

use std::io::{self, Write};

use anyhow::Result;
use bddzip::input::Chosen;
use bddzip::trace::{GraphDump, LevelDump};
use bddzip::{Field, export};
use serde::Serialize;

use super::args::{Explain, Format, Labels};
use super::output::Output;
use super::printable;
use super::report::Report;

#[derive(Serialize)]
struct Explanation<'a> {
    /// The k variables that folding leaves, the root first.
    variables: &'a [String],
    #[serde(flatten)]
    dump: GraphDump,
}

pub fn run(args: &Explain, report: &Report) -> Result<()> {
    let chosen = args.function.read(report)?;
    let mut out = Output::stdout();
    match args.format {
        Format::Text => Explanation::new(&chosen)?.write_text(&chosen, &mut out)?,
        Format::Json => {
            serde_json::to_writer(&mut out, &Explanation::new(&chosen)?)
                .map_err(io::Error::from)?;
            writeln!(out)?;
        }
        Format::Export(format) => {
            if let Some(note) = chosen.note_if_empty() {
                report.note(note);
            }
            out.write_all(chosen.export(format.into(), &export_options(args))?.as_bytes())?;
        }
    }
    Ok(out.flush()?)
}

fn export_options(args: &Explain) -> export::Options {
    let mut options = export::Options::default();
    options.classic = args.classic;
    options.labels = match args.labels {
        Labels::Name => export::Labels::Name,
        Labels::Variable => export::Labels::Variable,
        Labels::Block => export::Labels::Block,
    };
    options
}

impl<'a> Explanation<'a> {
    fn new(chosen: &'a Chosen) -> Result<Self> {
        let (dump, variables) = (chosen.graph_dump()?, &chosen.input.variables);
        Ok(Self { variables: &variables[variables.len().saturating_sub(dump.k)..], dump })
    }

    fn write_text(&self, chosen: &Chosen, out: &mut Output) -> io::Result<()> {
        let GraphDump { k, codeword, vertices, levels, .. } = &self.dump;
        let (length, unfolded) = (chosen.input.bits.len(), chosen.input.variables.len());
        let power = |k: usize| {
            if chosen.has_string() { (1_u32 << k).to_string() } else { format!("2^{k}") }
        };
        match chosen.has_string() {
            true => write!(out, "Input: {}", bits(length))?,
            false => write!(out, "Input: {} bits", power(unfolded))?,
        }
        if *k == 0 {
            return writeln!(out, ". An empty or constant string has no levels and no codeword.");
        }
        if chosen.has_string() && !length.is_power_of_two() {
            write!(out, ", padded to {}", power(unfolded))?;
        }
        if unfolded > *k {
            write!(out, ", folded to {}", power(*k))?;
        }
        writeln!(out, "\nDiagram: k = {k}, {} vertices", vertices.len())?;

        for level in levels {
            self.write_level(level, out)?;
        }
        if let Some(bit) = codeword.iter().last() {
            writeln!(out, "\nTerminal bit: {}", u8::from(bit))?;
        }
        writeln!(out, "Codeword: {}\n{codeword}", bits(codeword.len()))
    }

    fn write_level(&self, level: &LevelDump, out: &mut Output) -> io::Result<()> {
        let LevelDump { level: i, symbols, fields, .. } = level;
        let variable =
            printable::line(self.variables.get(i - 1).map_or("terminals", String::as_str));
        let length = fields.iter().map(|field| field.bits.len()).sum();
        writeln!(out, "\nLevel {i} ({variable}): {}", bits(length))?;

        let width = Field::FirstAppearances.name().len();
        write!(out, "  {:width$} ", format!("S{i}"))?;
        symbols.iter().try_for_each(|symbol| write!(out, " {symbol}"))?;
        writeln!(out)?;
        let mut sent = fields.iter().filter(|field| !field.bits.is_empty());
        sent.try_for_each(|field| writeln!(out, "  {:width$}  {}", field.name, field.bits))
    }
}

fn bits(count: usize) -> String {
    format!("{count} bit{}", if count == 1 { "" } else { "s" })
}
