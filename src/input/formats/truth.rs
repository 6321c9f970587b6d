//! ABC's `.truth`: an output to a line, in binary or in hex, with the all-ones row first.

use super::source::Source;
use crate::bits::BitWriter;
use crate::input::error::Fault;
use crate::input::function::{Body, Function};
use crate::names::numbered;
use crate::{Bits, MAX_BITS};

pub(in crate::input) const TRUTH_ORDER: &str = "In a .truth file the all-ones row comes first.";

pub(super) fn read(source: Source<'_>) -> Result<Function, Fault> {
    let is_hex = |line: &str| line.bytes().any(|byte| byte > b'1' && byte != b'_');
    let width = if source.code_lines().any(is_hex) { 4 } else { 1 };
    // ABC writes no 0b, but its hex may start with those digits.
    let may_be_binary =
        width == 4 && source.code_lines().all(|line| !is_hex(without_prefix(line, "0b")));
    let (mut columns, mut rows) = (Vec::new(), None);
    for line in source.code_lines() {
        let bits = column(source, line, width)?;
        let (length, first) = (bits.len(), *rows.get_or_insert(bits.len()));
        if length > MAX_BITS {
            let message = format!("a line has {length} rows, and the limit is {MAX_BITS}");
            return Err(Fault::new("too-long", message));
        } else if !length.is_power_of_two() {
            let way_out = match may_be_binary {
                true => "0b is read as two hex digits, so for binary leave it out",
                false => "read it as bits or hex",
            };
            let rest = format!("has {length} rows, which is no power of two; {way_out}");
            return Err(source.fault(line, &rest));
        } else if length != first {
            return Err(
                source.fault(line, &format!("has {length} rows, but the first has {first}"))
            );
        }
        columns.push(bits.into());
    }
    let rows = rows.ok_or_else(|| Fault::new("empty", "the file holds no truth table"))?;
    // ABC leaves out the 0x only when it writes a single output.
    let may_be_hex = width == 1 && columns.len() == 1;
    let doubts = [
        may_be_hex.then_some("The digits are read as binary. For hex, put 0x first."),
        may_be_binary.then_some("The digits are read as hex, 0b too. For binary, leave 0b out."),
    ];
    Ok(Function {
        variables: numbered("x", rows.ilog2() as usize),
        outputs: numbered("line ", columns.len()),
        notes: doubts.into_iter().flatten().chain([TRUTH_ORDER]).map(String::from).collect(),
        body: Body::Table(columns),
    })
}

/// ASCII case is ignored.
fn without_prefix<'a>(line: &'a str, prefix: &str) -> &'a str {
    match line.split_at_checked(prefix.len()) {
        Some((start, digits)) if start.eq_ignore_ascii_case(prefix) => digits,
        _ => line,
    }
}

/// `width` is the bits of one digit.
fn column(source: Source<'_>, line: &str, width: u32) -> Result<Bits, Fault> {
    let digits = without_prefix(line, "0x");
    let is_stray = |byte: u8| !byte.is_ascii_hexdigit() && !matches!(byte, b' ' | b'\t' | b'_');
    if let Some(at) = digits.bytes().position(is_stray) {
        return Err(source.stray(digits, at, "is not a binary or hex digit"));
    }
    let mut bits = BitWriter::default();
    for digit in digits.bytes().rev().filter_map(|byte| char::from(byte).to_digit(16)) {
        bits.number((digit.reverse_bits() >> (32 - width)).into(), width);
    }
    Ok(bits.finish())
}
