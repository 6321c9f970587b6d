//! Every public item of the release, with its signature. It only has to compile.
//!
//! Of the items that rustdoc hides, only the step records of `trace` are promised.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io::{self, Read, Write};
use std::str::FromStr;

use bddzip::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::Auto;

// The top of the crate

implements!(BitSlice<'static>:
    Clone, Copy, PartialEq, Eq, From<&'static Bits>, From<&'static str>, From<&'static [u8]>,
    From<&'static [u8; 1]>, From<&'static Vec<u8>>, Auto
);
fn bit_slice_len(this: BitSlice<'_>) -> usize {
    BitSlice::len(this)
}
fn bit_slice_is_empty(this: BitSlice<'_>) -> bool {
    BitSlice::is_empty(this)
}
fn bit_slice_get(this: BitSlice<'_>, index: usize) -> Option<bool> {
    BitSlice::get(this, index)
}
fn bit_slice_iter(this: BitSlice<'_>) -> impl ExactSizeIterator<Item = bool> + Clone {
    BitSlice::iter(this)
}
fn bit_slice_as_bytes<'a>(this: BitSlice<'a>) -> &'a [u8] {
    BitSlice::as_bytes(this)
}
fn bit_slice_count_ones(this: BitSlice<'_>) -> usize {
    BitSlice::count_ones(this)
}

implements!(Bits:
    Clone, Default, PartialEq, Eq, Hash, From<Vec<u8>>, FromIterator<bool>, FromStr<Err = Error>,
    Display, Debug, Serialize, Auto
);
const _: fn(Vec<u8>, usize) -> Bits = Bits::from_bytes;
const _: fn(&Bits) -> usize = Bits::len;
const _: fn(&Bits) -> bool = Bits::is_empty;
const _: fn(&Bits, usize) -> Option<bool> = Bits::get;
fn bits_iter(this: &Bits) -> impl ExactSizeIterator<Item = bool> + Clone {
    Bits::iter(this)
}
const _: fn(&Bits) -> BitSlice<'_> = Bits::as_slice;
const _: fn(&Bits) -> &[u8] = Bits::as_bytes;
const _: fn(Bits) -> Vec<u8> = Bits::into_bytes;

fields!(CodewordError { level: usize, field: Field, offset: usize, fault: CodewordFault });
implements!(CodewordError: Clone, Debug, PartialEq, Eq, std::error::Error, Display, Auto);
const _: fn(&CodewordError) -> &'static str = CodewordError::code;
const _: fn(&CodewordError) -> Option<u64> = CodewordError::position;

variants!(CodewordFault {
    Truncated, FrequencyOverrun { length: usize },
    MissingFrequencies { carried: usize, found: usize },
    TooManySymbols { most: usize, found: usize }, TooLarge { limit: usize },
    TerminalCount { found: usize }, TypeCount { expected: usize, found: usize },
    PowerTooLarge { most: usize }, RankOutOfRange { rank: u64, total: u64 }, NoSuchArrangement,
    FirstAppearanceCount { expected: usize, found: usize }, RepeatBeforeFirst, EqualChildren,
    DuplicateVertex, TrailingBits { count: usize }
});
implements!(CodewordFault: Clone, Debug, PartialEq, Eq, std::error::Error, Display, Auto);
const _: fn(&CodewordFault) -> &'static str = CodewordFault::code;

variants!(Field {
    Frequencies, Types, Powers, TypeOne, FirstAppearances, TypeTwo, Terminal
} and no others);
implements!(Field:
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Display, Auto
);
const _: fn(Field) -> &'static str = Field::name;

variants!(Code { Paper, Tuned });
implements!(Code:
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, DeserializeOwned, Display, Auto
);
const _: &[Code] = Code::ALL;
const _: fn(Code) -> &'static str = Code::name;

implements!(CompressOptions: Clone, Copy, Debug, PartialEq, Eq, From<Code>, Default, Auto);
const _: fn(CompressOptions, usize) -> CompressOptions = CompressOptions::block_bytes;

implements!(DecompressOptions: Clone, Copy, Debug, Default, PartialEq, Eq, Auto);
const _: fn(DecompressOptions, u64) -> DecompressOptions = DecompressOptions::max_bytes;

variants!(FileFault {
    NotBdz, NotPacked, Compressed, UnknownVersion { found: u8 }, UnknownCode { found: u8 },
    Truncated, BadBlockHeader, BadPayload, Codeword { 0: CodewordError },
    Checksum { expected: u32, found: u32 }, TrailingData, Packed
});
implements!(FileFault:
    Clone, Debug, PartialEq, Eq, std::error::Error, Display, From<CodewordError>, Auto
);
const _: fn(&FileFault) -> &'static str = FileFault::code;

implements!(Diagram: Clone, Debug, PartialEq, Eq, Auto);
fn diagram_new<'a>(x: impl Into<BitSlice<'a>>) -> Result<Diagram, Error> {
    Diagram::new(x)
}
const _: fn(&Diagram) -> usize = Diagram::k;
fn diagram_widths(this: &Diagram) -> impl Iterator<Item = usize> {
    Diagram::widths(this)
}
fn diagram_vertices_per_level(this: &Diagram) -> impl Iterator<Item = usize> {
    Diagram::vertices_per_level(this)
}
const _: fn(&Diagram) -> usize = Diagram::vertex_count;
const _: fn(&Diagram) -> Bits = Diagram::expand;

variants!(Error {
    NotABit { found: char, position: usize }, TooLong { length: usize },
    NotAPowerOfTwo { length: usize }, Constant, EqualHalves, KOutOfRange { k: usize },
    LevelsOutOfRange { k: usize }, TooManyToCount { k: usize }, Codeword { 0: CodewordError },
    File { fault: FileFault, offset: u64 }, OutputTooLarge { limit: u64 }, Io { 0: io::Error }
});
implements!(Error:
    Send, Sync, Unpin, Debug, std::error::Error, Display, From<CodewordError>, From<io::Error>
);
const _: fn(&Error) -> &'static str = Error::code;
const _: fn(&Error) -> Option<u64> = Error::position;

fields!(EncodedFunction {
    k: usize, codeword: Bits, vertices: usize, variables: Vec<String>, notes: Vec<String>
});
implements!(EncodedFunction: Clone, Debug, PartialEq, Eq, Serialize, Auto);

fields!(Packed { file: Vec<u8>, kind: input::Kind, variables: Vec<String>, notes: Vec<String> });
implements!(Packed: Clone, Debug, PartialEq, Eq, Auto);

fields!(Possible { count: usize, examples: Vec<Bits> });
implements!(Possible: Clone, Debug, PartialEq, Eq, Serialize, Auto);

fn decode<'a>(codeword: impl Into<BitSlice<'a>>, k: usize) -> Result<Bits, Error> {
    bddzip::decode(codeword, k)
}
fn encode<'a>(x: impl Into<BitSlice<'a>>) -> Result<Bits, Error> {
    bddzip::encode(x)
}
fn compress<'a>(x: impl Into<BitSlice<'a>>, options: impl Into<CompressOptions>) -> Vec<u8> {
    bddzip::compress(x, options)
}
const _: fn(&[u8], DecompressOptions) -> Result<Vec<u8>, Error> = bddzip::decompress;
const _: fn(&[u8], DecompressOptions) -> Result<Bits, Error> = bddzip::decompress_bits;
const _: usize = MAX_BITS;
const _: usize = MAX_VARIABLES;
fn decode_function<'a>(
    codeword: impl Into<BitSlice<'a>>,
    k: usize,
    format: export::FunctionFormat,
    options: &export::Options,
) -> Result<String, export::ExportError> {
    bddzip::decode_function(codeword, k, format, options)
}
fn encode_function(
    source: impl AsRef<[u8]>,
    options: &input::Options,
) -> Result<EncodedFunction, input::InputError> {
    bddzip::encode_function(source, options)
}
fn pack(
    source: impl AsRef<[u8]>,
    options: &input::Options,
    code: Code,
) -> Result<Packed, input::InputError> {
    bddzip::pack(source, options, code)
}
const _: fn(&[u8], export::FunctionFormat, Option<&str>) -> Result<String, export::ExportError> =
    bddzip::unpack;
fn still_possible<'a>(prefix: impl Into<BitSlice<'a>>, k: usize) -> Result<Possible, Error> {
    bddzip::still_possible(prefix, k)
}
fn graph_dump<'a>(x: impl Into<BitSlice<'a>>) -> Result<trace::GraphDump, Error> {
    bddzip::graph_dump(x)
}

// The module `container`

implements!(container::Block<'static>: Clone, Debug, Auto);
fn container_block_encode<'a>(
    x: impl Into<BitSlice<'a>>,
    code: Code,
) -> Result<container::Block<'a>, Error> {
    container::Block::encode(x, code)
}
fn container_block_is_stored(this: &container::Block<'_>) -> bool {
    container::Block::is_stored(this)
}
fn container_block_body<'a>(this: &'a container::Block<'_>) -> &'a [u8] {
    container::Block::body(this)
}

implements!(container::Frame: Clone, Debug, Auto);
const _: fn(&container::Frame) -> Code = container::Frame::code;
const _: fn(&container::Frame) -> bool = container::Frame::is_stored;
const _: fn(&container::Frame) -> bool = container::Frame::is_text;
const _: fn(&container::Frame) -> usize = container::Frame::original_bits;
const _: fn(&container::Frame) -> usize = container::Frame::body_bytes;
const _: fn(&container::Frame) -> u32 = container::Frame::checksum;
const _: fn(container::Frame) -> Result<Bits, Error> = container::Frame::decode;
const _: fn(container::Frame) -> Result<container::Restored, Error> = container::Frame::restore;

implements!(container::Restored: Clone, Debug, Auto);
fn container_restored_write_to(this: &container::Restored, out: impl Write) -> io::Result<()> {
    container::Restored::write_to(this, out)
}

implements!(container::Reader<io::Empty>:
    Debug, Iterator<Item = Result<container::Frame, Error>>, Auto
);
fn container_reader_new<R: Read>(source: R) -> container::Reader<R> {
    container::Reader::new(source)
}
fn container_reader_offset<R: Read>(this: &container::Reader<R>) -> u64 {
    container::Reader::offset(this)
}

implements!(container::Writer<io::Sink>: Debug, Auto);
fn container_writer_new<W: Write>(out: W, code: Code) -> container::Writer<W> {
    container::Writer::new(out, code)
}
fn container_writer_write<W: Write>(
    this: &mut container::Writer<W>,
    block: &container::Block<'_>,
) -> io::Result<()> {
    container::Writer::write(this, block)
}
fn container_writer_finish<W: Write>(
    this: container::Writer<W>,
    last: &container::Block<'_>,
) -> io::Result<W> {
    container::Writer::finish(this, last)
}

const _: fn(container::Code) -> Code = |same| same;
const _: fn(container::FileFault) -> FileFault = |same| same;
const _: [u8; 2] = container::MAGIC;
const _: usize = container::MAX_BLOCK_BYTES;
const _: u8 = container::VERSION;
const _: fn(container::CompressOptions) -> CompressOptions = |same| same;
const _: fn(container::DecompressOptions) -> DecompressOptions = |same| same;
fn container_compress<'a>(
    x: impl Into<BitSlice<'a>>,
    options: impl Into<CompressOptions>,
) -> Vec<u8> {
    container::compress(x, options)
}
const _: fn(&[u8], DecompressOptions) -> Result<Vec<u8>, Error> = container::decompress;
const _: fn(&[u8], DecompressOptions) -> Result<Bits, Error> = container::decompress_bits;

// The module `export`

variants!(export::Labels { Name, Variable, Block });
implements!(export::Labels: Clone, Copy, Debug, Default, PartialEq, Eq, DeserializeOwned, Auto);

variants!(export::FunctionFormat { Dddmp, Blif, Csv, Pla, Sop, Dot, Svg, Tikz });
implements!(export::FunctionFormat: Clone, Copy, Debug, PartialEq, Eq, DeserializeOwned, Auto);

fields!(export::Options { variables: Vec<String>, classic: bool, labels: export::Labels });
implements!(export::Options: Clone, Debug, Default, PartialEq, Eq, DeserializeOwned, Auto);

variants!(export::ExportError {
    TooLarge { symbols: usize, format: &'static str, limit: usize },
    TooLong { format: &'static str, limit: usize, things: &'static str },
    NoSuchOutput { 0: String }, SeveralOutputs { count: usize }, Codec { 0: Error }
});
implements!(export::ExportError: Send, Sync, Unpin, Debug, std::error::Error, Display, From<Error>);
const _: fn(&export::ExportError) -> &'static str = export::ExportError::code;
const _: fn(&export::ExportError) -> Option<u64> = export::ExportError::position;

fn export_function<'a>(
    x: impl Into<BitSlice<'a>>,
    format: export::FunctionFormat,
    options: &export::Options,
) -> Result<String, export::ExportError> {
    export::function(x, format, options)
}
fn export_svg<'a>(
    x: impl Into<BitSlice<'a>>,
    options: &export::Options,
) -> Result<String, export::ExportError> {
    export::svg(x, options)
}
fn export_dot<'a>(
    x: impl Into<BitSlice<'a>>,
    options: &export::Options,
) -> Result<String, export::ExportError> {
    export::dot(x, options)
}
fn export_tikz<'a>(
    x: impl Into<BitSlice<'a>>,
    options: &export::Options,
) -> Result<String, export::ExportError> {
    export::tikz(x, options)
}
fn export_table<'a>(
    x: impl Into<BitSlice<'a>>,
    options: &export::Options,
) -> Result<String, export::ExportError> {
    export::table(x, options)
}

// The module `input`

fields!(input::DecodedText { text: String, encoding: &'static str });
implements!(input::DecodedText: Clone, Debug, PartialEq, Eq, Serialize, Auto);

implements!(input::InputError: Clone, Debug, PartialEq, Eq, std::error::Error, Display, Auto);
const _: fn(&input::InputError) -> &'static str = input::InputError::code;
const _: fn(&input::InputError) -> Option<usize> = input::InputError::position;
const _: fn(&input::InputError) -> Option<usize> = input::InputError::line;
const _: fn(&input::InputError) -> Option<input::Kind> = input::InputError::likely_kind;

variants!(input::Kind {
    Bits,
    Hex,
    Text,
    Formula,
    Minterms,
    Maxterms,
    Table,
    Picture,
    Pla,
    Blif,
    Aiger,
    Cnf,
    Eqn,
    Dddmp,
    Truth,
    Logisim,
    Digital,
    Rom,
    Pbm,
    Auto
});
implements!(input::Kind:
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, DeserializeOwned, Display,
    FromStr<Err = input::InputError>, Auto
);
const _: &[input::Kind] = input::Kind::ALL;
const _: fn(input::Kind) -> &'static str = input::Kind::name;
const _: fn(input::Kind) -> usize = input::Kind::max_bytes;

fields!(input::FoundOrder { order: Vec<String>, vertices: usize, exact: bool });
implements!(input::FoundOrder: Clone, Debug, PartialEq, Eq, Serialize, Auto);

fields!(input::Options {
    kind: input::Kind, file_name: Option<String>, order: Vec<String>, find_order: bool,
    output: Option<String>, ones_first: bool, z_order: bool, dont_care: Option<bool>,
    flips: Vec<usize>
});
implements!(input::Options: Clone, Debug, Default, PartialEq, Eq, From<input::Kind>, Auto);

fields!(input::Input {
    kind: input::Kind, bits: Bits, variables: Vec<String>, own_order: Vec<String>,
    outputs: Vec<String>, output: Option<String>, notes: Vec<String>
});
implements!(input::Input: Clone, Debug, Default, PartialEq, Eq, Serialize, Auto);

const _: fn(&[u8]) -> input::DecodedText = input::decode_text;
const _: fn(&input::Input) -> Result<input::FoundOrder, Error> = input::find_order;
const _: fn(&str, &input::Options) -> Result<input::Input, input::InputError> = input::parse;
const _: fn(&[u8], &input::Options) -> Result<input::Input, input::InputError> = input::parse_bytes;

// The module `lab`

fields!(lab::LevelCount { level: usize, vertices: usize, worst_vertices: usize });
implements!(lab::LevelCount: Clone, Copy, Debug, PartialEq, Eq, Serialize, Auto);

fields!(lab::Measurement {
    k: usize, folded_k: usize, log2_mu: f64, codeword_length: usize, tuned_length: usize,
    tuned_stored: bool, redundancy: f64, tuned_redundancy: f64, leading_term: f64, vertices: usize,
    quasi_reduced_vertices: usize, worst_vertices: usize, liaw_lin: f64,
    levels: Vec<lab::LevelCount>, proof: Option<lab::Proof>
});
implements!(lab::Measurement: Clone, Debug, PartialEq, Serialize, Auto);

fields!(lab::Inequality { left: f64, right: f64, holds: bool });
implements!(lab::Inequality: Clone, Copy, Debug, PartialEq, Serialize, Auto);

fields!(lab::Proof {
    arrangement_length: usize,
    log2_lambda: f64,
    codeword: lab::Inequality,
    lemma_three: lab::Inequality,
    entries: lab::Inequality,
    worst_case: lab::Inequality,
    epsilon: f64,
    conclusion: lab::Inequality
});
implements!(lab::Proof: Clone, Debug, PartialEq, Serialize, Auto);

implements!(lab::Source: Clone, Debug, PartialEq, Auto);
fn lab_source_measure<'a>(
    this: &lab::Source,
    x: impl Into<BitSlice<'a>>,
) -> Result<lab::Measurement, Error> {
    lab::Source::measure(this, x)
}
fn lab_source_log2_mu<'a>(this: &lab::Source, x: impl Into<BitSlice<'a>>) -> f64 {
    lab::Source::log2_mu(this, x)
}
fn lab_source_log2_lambda<'a>(this: &lab::Source, x: impl Into<BitSlice<'a>>) -> f64 {
    lab::Source::log2_lambda(this, x)
}
const _: fn(&lab::Source) -> f64 = lab::Source::entropy_rate;
const _: fn(&lab::Source) -> usize = lab::Source::closed_classes;
const _: fn(&lab::Source, u64, usize) -> Result<Bits, Error> = lab::Source::sample;
const _: fn(Vec<lab::State>) -> Result<lab::Source, lab::SourceError> = lab::Source::new;
const _: fn(f64) -> Result<lab::Source, lab::SourceError> = lab::Source::coin;
const _: fn(f64, f64) -> Result<lab::Source, lab::SourceError> = lab::Source::markov;
const _: fn(&lab::Source) -> &[lab::State] = lab::Source::states;

variants!(lab::SourceError {
    StateCount { count: usize }, NotAProbability { state: usize }, TinyProbability { state: usize },
    NoSuchState { state: usize, bit: usize, next: usize, count: usize }
});
implements!(lab::SourceError: Clone, Copy, Debug, PartialEq, Eq, std::error::Error, Display, Auto);
const _: fn(&lab::SourceError) -> &'static str = lab::SourceError::code;
const _: fn(&lab::SourceError) -> Option<usize> = lab::SourceError::position;
const _: fn(&lab::SourceError) -> Option<usize> = lab::SourceError::state;

fields!(lab::State { p: f64, next: [usize; 2] } and no others);
implements!(lab::State: Clone, Copy, Debug, PartialEq, Serialize, Auto);

const _: usize = lab::MAX_STATES;

// The module `trace`

fields!(trace::Symbol { vertex: usize, power: usize } and no others);
implements!(trace::Symbol: Clone, Copy, Debug, PartialEq, Eq, Serialize, Display, Auto);

fields!(trace::Vertex {
    index: usize, canonical: usize, level: usize, edges: Vec<usize>, value: Option<u8>
});
implements!(trace::Vertex: Clone, Debug, PartialEq, Eq, Serialize, Auto);

fields!(trace::GraphDump {
    k: usize, codeword: Bits, vertices: Vec<trace::Vertex>, levels: Vec<trace::LevelDump>
});
implements!(trace::GraphDump: Clone, Debug, PartialEq, Serialize, Auto);

fields!(trace::LevelDump {
    level: usize, symbols: Vec<trace::Symbol>, fields: Vec<trace::FieldRecord>
});
implements!(trace::LevelDump: Clone, Debug, PartialEq, Serialize, Auto);

fields!(trace::FieldRecord { name: Field, start: usize, bits: Bits });
implements!(trace::FieldRecord: Clone, Debug, PartialEq, Serialize, Auto);

fields!(trace::Summary {
    length: usize, padded_length: usize, k: usize, vertices: usize, quasi_reduced_vertices: usize,
    codeword_length: usize, printed_length: usize, levels: Vec<trace::LevelSummary>
});
implements!(trace::Summary: Clone, Debug, PartialEq, Serialize, Auto);

fields!(trace::LevelSummary {
    level: usize, length: usize, width: usize, vertices: usize, entropy: f64,
    fields: Vec<trace::FieldLength>
});
implements!(trace::LevelSummary: Clone, Debug, PartialEq, Serialize, Auto);

fields!(trace::FieldLength { name: Field, length: usize });
implements!(trace::FieldLength: Clone, Copy, Debug, PartialEq, Eq, Serialize, Auto);

fields!(trace::LevelRecord {
    level: usize, alphabet: Vec<trace::Letter>, carried: usize, entries: Vec<trace::Entry>,
    row: Vec<usize>, fields: Vec<trace::FieldRecord>, type_one: Option<trace::Arrangement>,
    type_two: Option<trace::Arrangement>
});
implements!(trace::LevelRecord: Clone, Debug, Default, PartialEq, Serialize, Auto);
const _: fn(&trace::LevelRecord, usize) -> Option<trace::Symbol> = trace::LevelRecord::symbol;
fn trace_level_record_symbols(this: &trace::LevelRecord) -> impl Iterator<Item = trace::Symbol> {
    trace::LevelRecord::symbols(this)
}

fields!(trace::Letter { vertex: usize, power: Option<usize>, count: Option<usize> });
implements!(trace::Letter: Clone, Copy, Debug, PartialEq, Eq, Serialize, Auto);

fields!(trace::Entry {
    parent: usize, kind: Option<trace::EntryKind>, letter: Option<usize>, known_after: Option<Field>
});
implements!(trace::Entry: Clone, Copy, Debug, PartialEq, Eq, Serialize, Auto);

variants!(trace::EntryKind { Root, Carried, TypeOne, TypeTwo } and no others);
implements!(trace::EntryKind: Clone, Copy, Debug, PartialEq, Eq, Serialize, Auto);

fields!(trace::Arrangement { sequence: Vec<usize>, entropy: f64, ranking: Option<trace::Ranking> });
implements!(trace::Arrangement: Clone, Debug, PartialEq, Serialize, Auto);

fields!(trace::Ranking { rank: String, total: String, skipped: Vec<String>, all: Vec<Vec<usize>> });
implements!(trace::Ranking: Clone, Debug, PartialEq, Eq, Serialize, Auto);

fields!(trace::Encoding {
    padded: Bits, bits: Bits, codeword: Bits, vertices: Vec<trace::Vertex>,
    levels: Vec<trace::LevelRecord>
});
implements!(trace::Encoding: Clone, Debug, PartialEq, Serialize, Auto);

fields!(trace::Decoding {
    k: usize, codeword: Bits, levels: Vec<trace::LevelRecord>, vertices: Vec<trace::Vertex>,
    bits: Option<Bits>, refusal: Option<trace::Refusal>
});
implements!(trace::Decoding: Clone, Debug, PartialEq, Serialize, Auto);

fields!(trace::Refusal { code: String, reason: String, level: usize, field: Field, offset: usize });
implements!(trace::Refusal: Clone, Debug, PartialEq, Eq, Serialize, From<CodewordError>, Auto);

fields!(trace::Walk {
    summary: trace::Summary, round_trip: bool, paper_file_bytes: usize, tuned_file_bytes: usize,
    tuned_length: Option<usize>, encoding: Option<trace::Encoding>,
    decoding: Option<trace::Decoding>
});
implements!(trace::Walk: Clone, Debug, PartialEq, Serialize, Auto);

fn trace_graph_dump<'a>(x: impl Into<BitSlice<'a>>) -> Result<trace::GraphDump, Error> {
    trace::graph_dump(x)
}
fn trace_summary<'a>(x: impl Into<BitSlice<'a>>) -> Result<trace::Summary, Error> {
    trace::summary(x)
}
fn trace_encoding<'a>(x: impl Into<BitSlice<'a>>) -> Result<trace::Encoding, Error> {
    trace::encoding(x)
}
const _: fn(&Bits, usize) -> Result<trace::Decoding, Error> = trace::decoding;
const _: fn(&Bits) -> Result<trace::Walk, Error> = trace::walk;
