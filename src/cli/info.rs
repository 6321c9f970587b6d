//! `info`: what the headers of a file claim.

use std::fmt::Display;
use std::io::Write;

use anyhow::Result;
use bddzip::container::Reader;

use super::args::Inputs;
use super::output::Output;
use super::report::Report;
use super::source::Source;
use super::transfer;

pub fn list(inputs: &Inputs, report: &mut Report) -> Result<()> {
    transfer::check_stdout(&inputs.files)?;
    let mut table = Table { out: Output::stdout(), has_header: false };
    report.for_each(&inputs.files, |source, report| {
        source.refuse_terminal()?;
        describe(source, report.is_verbose(), &mut table)
    })
}

fn describe(source: &Source, each_block: bool, table: &mut Table) -> Result<()> {
    let mut reader = Reader::new(source.reader());
    let mut file = Row::default();
    while let Some(frame) = reader.next().transpose()? {
        let block = Row {
            code: frame.code().name(),
            blocks: 1,
            stored: frame.is_stored().into(),
            compressed: reader.offset() - file.compressed,
            original: frame.original_bits().div_ceil(8) as u64,
        };
        file.add(&block);
        if each_block {
            let kind = if frame.is_text() { ", text" } else { "" };
            table.row(&block, format_args!("  block {}{kind}", file.blocks))?;
        }
    }
    table.row(&file, source.name())
}

/// A block, or the sum of a file's blocks.
#[derive(Default)]
struct Row {
    code: &'static str,
    blocks: u64,
    stored: u64,
    compressed: u64,
    original: u64,
}

impl Row {
    fn add(&mut self, block: &Self) {
        // Files joined by `cat` need not share a code.
        self.code = if self.blocks == 0 || self.code == block.code { block.code } else { "mixed" };
        self.blocks += block.blocks;
        self.stored += block.stored;
        self.compressed += block.compressed;
        self.original += block.original;
    }
}

struct Table {
    out: Output,
    has_header: bool,
}

impl Table {
    fn row(&mut self, row: &Row, name: impl Display) -> Result<()> {
        if !std::mem::replace(&mut self.has_header, true) {
            self.line([
                &"code",
                &"blocks",
                &"stored",
                &"compressed",
                &"original",
                &"ratio",
                &"name",
            ])?;
        }
        let Row { code, blocks, stored, compressed, original } = row;
        let ratio = format!("{:.2}", *original as f64 / *compressed as f64);
        self.line([code, blocks, stored, compressed, original, &ratio, &name])
    }

    fn line(&mut self, cells: [&dyn Display; 7]) -> Result<()> {
        let [code, blocks, stored, compressed, original, ratio, name] = cells;
        write!(self.out, "{code:5} {blocks:>7} {stored:>7} ")?;
        writeln!(self.out, "{compressed:>13} {original:>13} {ratio:>10}  {name}")?;
        // Rows and error messages then stay in order.
        Ok(self.out.flush()?)
    }
}
