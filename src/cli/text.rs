//! Strings that people write: on the command line, in a file or on standard input.

use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use bddzip::Bits;
use bddzip::input::{self, Chosen, Input, InputError, Kind, Options};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::args::one_of;
use super::report::Report;
use super::source::{self, Source, is_dash};
use super::transfer;

/// Where a text is.
#[derive(Args)]
pub struct Text {
    /// The text itself; without it, or with -, standard input is read
    text: Option<String>,
    /// Read this file: text in UTF-8, UTF-16 or Windows-1252, or a logic tool's own format
    #[arg(short, long, value_name = "FILE", conflicts_with = "text")]
    input: Option<PathBuf>,
}

/// A text, and how to read it as a function.
#[derive(Args)]
pub struct Function {
    #[command(flatten)]
    text: Text,
    #[command(flatten)]
    reading: Reading,
}

/// How to read a function.
#[derive(Args)]
pub struct Reading {
    /// What the text is; auto tells from the content and the file's name
    #[arg(long, default_value_t = Kind::Auto, value_parser = one_of(Kind::ALL, Kind::name))]
    kind: Kind,
    /// Every variable once, the root first, such as c,a,b
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    order: Vec<String>,
    /// Search for an order that gives a small diagram, and use it
    #[arg(long)]
    find_order: bool,
    /// Read only this one of several outputs
    #[arg(long, value_name = "NAME")]
    pick: Option<String>,
    /// Bits and hex give the all-ones row first, as ABC and kitty write them
    #[arg(long)]
    ones_first: bool,
    /// Read a picture quadrant by quadrant, and not row by row
    #[arg(long)]
    z_order: bool,
    /// The value to give don't-care rows
    #[arg(long, value_name = "BIT", value_parser = PossibleValuesParser::new(["0", "1"]).map(|bit| bit == "1"))]
    dont_care: Option<bool>,
}

impl Function {
    pub fn read(&self, report: &Report) -> Result<Chosen> {
        let options = self.reading.options();
        let chosen = self.text.function(&options, report)?;
        if options.output.is_none() && !chosen.input.outputs.is_empty() {
            report.note(format_args!("--pick chooses among {}.", chosen.input.outputs.join(", ")));
        }
        note_order(&options, &chosen.input.variables, report);
        Ok(chosen)
    }
}

impl Reading {
    pub fn options(&self) -> Options {
        let mut options = Options::from(self.kind);
        options.order = self.order.iter().map(|name| name.trim().into()).collect();
        options.find_order = self.find_order;
        options.output = self.pick.clone();
        options.ones_first = self.ones_first;
        options.z_order = self.z_order;
        options.dont_care = self.dont_care;
        options
    }
}

/// The option that would get past an error.
fn hint(error: &InputError, options: &Options) -> Option<String> {
    match (error.likely_kind(), error.code()) {
        (Some(kind), _) => Some(format!("--kind {kind}")),
        (_, "dont-care") => Some("--dont-care 0 or --dont-care 1".into()),
        (_, "too-many-vertices") if !options.find_order => Some("--find-order or --order".into()),
        _ => None,
    }
}

pub fn explained(error: InputError, options: &Options) -> anyhow::Error {
    match hint(&error, options) {
        Some(option) => anyhow!("{error} (try {option})"),
        None => error.into(),
    }
}

pub fn note_order(options: &Options, variables: &[String], report: &Report) {
    if options.find_order {
        report.note(format_args!("The order is {}", variables.join(",")));
    }
}

fn note_assumptions(options: &Options, input: &Input, report: &Report) {
    let kind = input.kind;
    if kind != options.kind && kind != Kind::Bits {
        let overrule = match options.kind {
            Kind::Auto => "; --kind overrules that",
            _ => ", by its header",
        };
        report.note(format_args!("The input is read as {kind}{overrule}."));
    }
    input.notes.iter().for_each(|note| report.note(note));
}

/// Whether people write this kind by hand, so that no header says what it is.
pub fn is_typed(kind: Kind) -> bool {
    use Kind::{Bits, Formula, Hex, Maxterms, Minterms, Picture, Table, Text};
    matches!(kind, Bits | Hex | Text | Formula | Minterms | Maxterms | Table | Picture)
}

/// The options for the text in `source`.
pub fn for_file(options: &Options, source: &Source) -> Options {
    let mut options = options.clone();
    options.file_name =
        source.path.and_then(Path::file_name).map(|name| name.to_string_lossy().into());
    options
}

impl Text {
    /// Says on standard error whatever was assumed.
    fn function(&self, options: &Options, report: &Report) -> Result<Chosen> {
        let explain = |error| explained(error, options);
        let chosen = match self.argument(report) {
            Some(text) => Chosen::read(text, options).map_err(explain)?,
            None => self.with_source(|source| {
                let bytes = read(source, options.kind, report)?;
                Chosen::read(&*bytes, &for_file(options, source)).map_err(explain)
            })?,
        };
        note_assumptions(options, &chosen.input, report);
        Ok(chosen)
    }

    /// A codeword in plain digits, as `encode` prints it, may be far longer than any string.
    pub fn codeword(&self, report: &Report) -> Result<Bits> {
        /// 64 digits for each vertex and waypoint that a diagram may have.
        const MOST_BYTES: u64 = 1 << 31;

        let options = Options::default();
        let bits = |input: Input| {
            note_assumptions(&options, &input, report);
            input.bits
        };
        if let Some(text) = self.argument(report) {
            return Ok(bits(input::parse(text, &options)?));
        }
        self.with_source(|source| {
            let bytes = read_up_to(source, MOST_BYTES, report)?.with_context(|| {
                format!("the text is too long: the limit for a codeword is {MOST_BYTES} bytes")
            })?;
            match str::from_utf8(bytes.trim_ascii()).map(str::parse) {
                Ok(Ok(codeword)) => Ok(codeword),
                _ => Ok(bits(input::parse_bytes(&bytes, &for_file(&options, source))?)),
            }
        })
    }

    fn argument(&self, report: &Report) -> Option<&str> {
        let text = self.text.as_deref().filter(|text| !is_dash(text.as_ref()))?;
        if Path::new(text).is_file() {
            report.note("That is taken as the text itself; -i reads the file of that name.");
        }
        Some(text)
    }

    /// Opens the file or standard input, and puts its name on any error.
    fn with_source<T>(&self, read: impl FnOnce(&Source) -> Result<T>) -> Result<T> {
        let path = self.input.as_deref().unwrap_or(Path::new("-"));
        transfer::check_stdout(&[path.into()])?;
        Source::open(path).and_then(|source| read(&source)).with_context(|| source::name(path))
    }
}

pub fn read(source: &Source, kind: Kind, report: &Report) -> Result<Vec<u8>> {
    // The limit is on UTF-8, and UTF-32 takes up to four times as much.
    let limit = kind.max_bytes() as u64;
    read_up_to(source, (4 * limit + 4).min(limit.max(1 << 30)), report)?
        .with_context(|| format!("the text is too long: the limit for {kind} is {limit} bytes"))
}

/// `None` if there are more than `most` bytes.
fn read_up_to(source: &Source, most: u64, report: &Report) -> Result<Option<Vec<u8>>> {
    if source.is_terminal() {
        report.note("Type the text, and end it with Ctrl-D.");
    }
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(source.size().unwrap_or(0).min(most) as usize)?;
    source.reader().take(most + 1).read_to_end(&mut bytes)?;
    Ok((bytes.len() as u64 <= most).then_some(bytes))
}
