//! `explain`: the encoder's record of a string, for people and for programs.

use std::io::{self, Write};

use anyhow::Result;
use bddzip::export::FunctionFormat;
use bddzip::input::Input;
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
    let input = args.function.read(report)?;
    let mut out = Output::stdout();
    let options = export_options(args, &input);
    let function = |format| export::function(&input.bits, format, &options);
    match args.format {
        Format::Text => Explanation::new(&input)?.write_text(input.bits.len(), &mut out)?,
        Format::Json => {
            serde_json::to_writer(&mut out, &Explanation::new(&input)?).map_err(io::Error::from)?;
            writeln!(out)?;
        }
        Format::Dot => out.write_all(export::dot(&input.bits, &options)?.as_bytes())?,
        Format::Svg => out.write_all(export::svg(&input.bits, &options)?.as_bytes())?,
        Format::Csv => out.write_all(function(FunctionFormat::Csv)?.as_bytes())?,
        Format::Pla => out.write_all(function(FunctionFormat::Pla)?.as_bytes())?,
        Format::Sop => out.write_all(function(FunctionFormat::Sop)?.as_bytes())?,
    }
    Ok(out.flush()?)
}

fn export_options(args: &Explain, input: &Input) -> export::Options {
    let mut options = export::Options::default();
    options.variables = input.variables.clone();
    options.classic = args.classic;
    options.labels = match args.labels {
        Labels::Name => export::Labels::Name,
        Labels::Variable => export::Labels::Variable,
        Labels::Block => export::Labels::Block,
    };
    options
}

impl<'a> Explanation<'a> {
    fn new(input: &'a Input) -> Result<Self> {
        let dump = bddzip::graph_dump(&input.bits)?;
        let folded = input.variables.len().saturating_sub(dump.k);
        Ok(Self { variables: &input.variables[folded..], dump })
    }

    fn write_text(&self, length: usize, out: &mut Output) -> io::Result<()> {
        let GraphDump { k, codeword, vertices, levels, .. } = &self.dump;
        let padded = length.next_power_of_two();
        write!(out, "Input: {}", bits(length))?;
        if *k == 0 {
            return writeln!(out, ". An empty or constant string has no levels and no codeword.");
        }
        if padded > length {
            write!(out, ", padded to {padded}")?;
        }
        if padded > 1 << k {
            write!(out, ", folded to {}", 1 << k)?;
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
