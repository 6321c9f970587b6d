//! Strings that people write: on the command line, in a file or on standard input.

use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use bddzip::input::{self, Input, InputError, Kind, Options};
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

/// A text, and how to read it as a string of bits.
#[derive(Args)]
pub struct Function {
    #[command(flatten)]
    text: Text,
    /// What the text is; auto tells from the content and the file's name
    #[arg(long, default_value_t = Kind::Auto, value_parser = one_of(Kind::ALL, Kind::name))]
    kind: Kind,
    /// Every variable once, the root first, such as c,a,b
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    order: Vec<String>,
    /// Which of several outputs to read [default: the last]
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
    pub fn read(&self, report: &Report) -> Result<Input> {
        let mut options = Options::from(self.kind);
        options.order = self.order.iter().map(|name| name.trim().into()).collect();
        options.output = self.pick.clone();
        options.ones_first = self.ones_first;
        options.z_order = self.z_order;
        options.dont_care = self.dont_care;
        let input = self.text.parse(&options, report, hint)?;
        if self.pick.is_none() && !input.outputs.is_empty() {
            report.note(format_args!("--pick chooses among {}.", input.outputs.join(", ")));
        }
        Ok(input)
    }
}

/// The option that would get past an error.
fn hint(error: &InputError) -> Option<String> {
    match error.likely_kind() {
        Some(kind) => Some(format!("--kind {kind}")),
        None => (error.code() == "dont-care").then(|| "--dont-care 0 or --dont-care 1".into()),
    }
}

impl Text {
    /// Says on standard error whatever was assumed.
    pub fn parse(
        &self,
        options: &Options,
        report: &Report,
        hint: fn(&InputError) -> Option<String>,
    ) -> Result<Input> {
        let explain = |error: InputError| match hint(&error) {
            Some(option) => anyhow!("{error} (try {option})"),
            None => error.into(),
        };
        let input = match self.text.as_deref().filter(|text| !is_dash(text.as_ref())) {
            Some(text) => {
                if Path::new(text).is_file() {
                    report
                        .note("That is taken as the text itself; -i reads the file of that name.");
                }
                input::parse(text, options).map_err(explain)?
            }
            None => {
                let path = self.input.as_deref().unwrap_or(Path::new("-"));
                transfer::check_stdout(&[path.into()])?;
                let mut options = options.clone();
                options.file_name = path
                    .file_name()
                    .filter(|_| !is_dash(path))
                    .map(|name| name.to_string_lossy().into());
                read(path, options.kind, report)
                    .and_then(|bytes| input::parse_bytes(&bytes, &options).map_err(explain))
                    .with_context(|| source::name(path))?
            }
        };
        if input.kind != options.kind && input.kind != Kind::Bits {
            let overrule = if options.kind == Kind::Auto {
                "; --kind overrules that"
            } else {
                ", by its header"
            };
            report.note(format_args!("The input is read as {}{overrule}.", input.kind));
        }
        input.notes.iter().for_each(|note| report.note(note));
        Ok(input)
    }
}

fn read(path: &Path, kind: Kind, report: &Report) -> Result<Vec<u8>> {
    let source = Source::open(path)?;
    if source.is_terminal() {
        report.note("Type the text, and end it with Ctrl-D.");
    }
    // The limit is on UTF-8, and UTF-32 takes up to four times as much.
    let limit = kind.max_bytes();
    let mut bytes = Vec::new();
    source.reader().take(4 * limit as u64 + 5).read_to_end(&mut bytes)?;
    ensure!(
        bytes.len() <= 4 * limit + 4,
        "the text is too long: the limit for {kind} is {limit} bytes"
    );
    Ok(bytes)
}
