//! The command line. The comments here are the text of `--help`.

use std::num::NonZero;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::thread;

use bddzip::Code;
use bddzip::export::FunctionFormat;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};

use super::source::is_dash;
use super::text::{Function, Reading, Text};
use super::{printable, size};

/// Lossless compression through binary decision diagrams
#[derive(Parser)]
#[command(name = "bddzip", version, max_term_width = 100, args_override_self = true)]
#[command(after_help = "\
Examples:
  bddzip compress adder.bin        Write adder.bin.bdz
  bddzip decompress table.bin.bdz  Restore table.bin
  bddzip pack queens.dddmp         Write queens.dddmp.bdp, which keeps the diagram
  bddzip explain 0110              Show how the paper's code spells a string

Exit status: 0 on success, 1 if anything failed, 2 for a wrong command line.")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub verbosity: Verbosity,
}

impl Cli {
    /// Reads the command line, or ends the process with help or a usage error.
    pub fn read() -> Self {
        let cli = Self::try_parse().unwrap_or_else(|error| {
            // The error quotes an argument, which may be a stranger's file name that `*` brought in.
            let harmless = std::env::args_os().map(|arg| printable::path(arg.as_ref()));
            Self::try_parse_from(harmless).err().unwrap_or(error).exit()
        });
        let (inputs, destination) = match &cli.command {
            Command::Compress(args) => (&args.inputs, &args.destination),
            Command::Decompress(args) => (&args.decoding.inputs, &args.destination),
            Command::Pack(args) => (&args.inputs, &args.destination),
            Command::Unpack(args) => (&args.inputs, &args.destination),
            _ => return cli,
        };
        // Each input would replace the one before. A device such as /dev/null takes them all.
        let is_file = |path: &PathBuf| !is_dash(path) && (path.is_file() || !path.exists());
        let output = destination.output.as_ref();
        let (to_file, to_stdout) = (
            output.is_some_and(is_file),
            destination.stdout || output.is_some_and(|to| is_dash(to)),
        );
        let message = match cli.command {
            _ if inputs.files.len() < 2 => return cli,
            Command::Pack(_) if to_file || to_stdout => {
                "packed files cannot be joined, so -o and -c take one input\n"
            }
            _ if to_file => "-o takes one input; to join several, use -c\n",
            _ => return cli,
        };
        clap::Error::raw(ErrorKind::ArgumentConflict, message).exit()
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Compress each FILE into FILE.bdz
    Compress(Compress),
    /// Restore each FILE.bdz into FILE
    Decompress(Decompress),
    /// Check that each file decompresses, and write nothing
    Test(Decoding),
    /// List each file's code, blocks and sizes, without decompressing it
    Info(Inputs),
    /// Keep the function of each FILE, a BDD dump, circuit or formula, as a diagram in FILE.bdp
    Pack(Pack),
    /// Write the function of each FILE.bdp as a dump, a circuit or a table
    Unpack(Unpack),
    /// Print the paper's codeword of a string of 2^k bits, or of a function's diagram
    Encode(Function),
    /// Print the string of 2^k bits, or the function, that a codeword stands for
    Decode(Decode),
    /// Show the levels of any string's diagram, and the fields of its codeword
    Explain(Explain),
}

#[derive(Args, Clone, Copy)]
pub struct Verbosity {
    /// Show errors only: no progress bar, no notes
    #[arg(short, long, global = true, overrides_with = "verbose", display_order = 100)]
    pub quiet: bool,
    /// Report on each file, and with `info` on each block
    #[arg(short, long, global = true, display_order = 100)]
    pub verbose: bool,
}

#[derive(Args)]
pub struct Compress {
    #[command(flatten)]
    pub inputs: Inputs,
    #[command(flatten)]
    pub destination: Destination,
    /// The code to write: the tuned one is smaller, the paper's is faster
    #[arg(long, default_value_t, value_parser = one_of(Code::ALL, Code::name))]
    pub code: Code,
    /// Cut the input into blocks of this size, 8M at most. Smaller blocks take less memory
    #[arg(short = 'B', long, value_name = "SIZE", default_value = "8M", value_parser = size::parse_block)]
    pub block_size: usize,
    #[command(flatten)]
    pub threads: Threads,
}

#[derive(Args)]
pub struct Decompress {
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten)]
    pub decoding: Decoding,
}

#[derive(Args)]
pub struct Decoding {
    #[command(flatten)]
    pub inputs: Inputs,
    /// Refuse a file that holds more than this, such as 500M or 2G
    #[arg(long, value_name = "SIZE", value_parser = size::parse)]
    pub max_bytes: Option<u64>,
    #[command(flatten)]
    pub threads: Threads,
}

#[derive(Args)]
pub struct Pack {
    #[command(flatten)]
    pub inputs: Inputs,
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten)]
    pub reading: Reading,
    /// The code of the diagram: the tuned one is smaller, and has no limit on waypoints
    #[arg(long, default_value_t, value_parser = one_of(Code::ALL, Code::name))]
    pub code: Code,
}

#[derive(Args)]
pub struct Unpack {
    #[command(flatten)]
    pub inputs: Inputs,
    #[command(flatten)]
    pub destination: Destination,
    /// What to write [default: what the extension of -o says, or else dddmp]
    #[arg(long, value_enum)]
    pub format: Option<Export>,
    /// Write only this one of several outputs
    #[arg(long, value_name = "NAME")]
    pub pick: Option<String>,
}

#[derive(Args)]
pub struct Decode {
    #[command(flatten)]
    pub codeword: Text,
    /// The number of variables, which the codeword does not say
    #[arg(short)]
    pub k: usize,
    /// Write the function in this format, and not its string. k may then be up to 65535
    #[arg(long, value_enum)]
    pub format: Option<Export>,
}

#[derive(Args)]
pub struct Explain {
    #[command(flatten)]
    pub function: Function,
    /// What to write
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
    /// In a picture, leave out the waypoints and draw each edge as one line
    #[arg(long)]
    pub classic: bool,
    /// What the vertices of a picture wear
    #[arg(long, value_enum, default_value_t)]
    pub labels: Labels,
}

#[derive(Clone, Copy)]
pub enum Format {
    Text,
    Json,
    Export(Export),
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<Format>> = LazyLock::new(|| {
            let exports = Export::value_variants().iter().copied().map(Format::Export);
            [Format::Text, Format::Json].into_iter().chain(exports).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::Text => Some(PossibleValue::new("text").help("The levels and fields, to read")),
            Self::Json => {
                Some(PossibleValue::new("json").help("The same and the vertices, for programs"))
            }
            Self::Export(export) => export.to_possible_value(),
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Export {
    /// The diagram, for CUDD and OxiDD
    Dddmp,
    /// The diagram, as a circuit of multiplexers
    Blif,
    /// The diagram, for Graphviz
    #[value(alias = "gv")]
    Dot,
    /// The diagram, as the page draws it
    Svg,
    /// The diagram, for LaTeX
    #[value(alias = "tex")]
    Tikz,
    /// The function, as a truth table
    #[value(alias = "table")]
    Csv,
    /// The function, for Espresso and ABC
    Pla,
    /// The function, as a sum of products
    Sop,
}

impl From<Export> for FunctionFormat {
    fn from(export: Export) -> Self {
        match export {
            Export::Dddmp => Self::Dddmp,
            Export::Blif => Self::Blif,
            Export::Dot => Self::Dot,
            Export::Svg => Self::Svg,
            Export::Tikz => Self::Tikz,
            Export::Csv => Self::Csv,
            Export::Pla => Self::Pla,
            Export::Sop => Self::Sop,
        }
    }
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Labels {
    /// The paper's names: A1, A2, …
    #[default]
    Name,
    /// The variable that each tests
    Variable,
    /// The bits that each stands for
    Block,
}

#[derive(Args)]
pub struct Inputs {
    /// The files to read; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    pub files: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Destination {
    /// Write to standard output
    #[arg(short = 'c', long, conflicts_with = "output")]
    pub stdout: bool,
    /// Write to this file; - is standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Overwrite files, compress a .bdz file again, and let compressed data use a terminal
    #[arg(short, long)]
    pub force: bool,
    /// Keep the input, as is always done
    #[arg(short, long)]
    keep: bool,
}

#[derive(Args, Clone, Copy)]
pub struct Threads {
    /// Work on this many blocks at once; 0 is one per core [default: one per core, up to 8]
    #[arg(short = 'T', long, value_name = "N", value_parser = value_parser!(u16).range(..=256))]
    threads: Option<u16>,
}

impl Threads {
    pub fn count(self) -> usize {
        let cores = || thread::available_parallelism().map_or(1, NonZero::get);
        match self.threads {
            // Each thread takes memory, so a large machine is used in full only on request.
            None => cores().min(8),
            Some(0) => cores(),
            Some(count) => count.into(),
        }
    }
}

/// Takes one of `choices` by its name, and lists the names in `--help`.
pub fn one_of<T: Copy + Send + Sync>(
    choices: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().copied().map(name)).try_map(move |given| {
        choices.iter().copied().find(|&choice| name(choice) == given).ok_or("no such choice")
    })
}
