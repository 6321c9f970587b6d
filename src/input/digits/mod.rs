//! Bits and hex: digits among the punctuation of lists, literals and dumps.

mod dump;
mod scanner;

use super::error::Fault;
use super::function::{Body, Function};
use super::notes::Notes;
use super::preamble::MAX_TITLE;
use super::reading::Reading;
use super::spelling::{has_any, is_among, lines, offset_in, plain, span, truth_value, words};
use super::{recognise, table};
use crate::Bits;
use crate::names::numbered;
use scanner::Scanner;

pub(super) use dump::is_dump;

/// Few people wrap a string at this many bits.
const LONG_LINE: usize = 128;

pub(super) fn read(
    text: &str,
    radix: u32,
    ones_first: bool,
    notes: &mut Notes,
) -> Result<Reading, Fault> {
    let mut scanner = Scanner::new(text, radix, notes);
    let mut lines = lines(text).peekable();
    let opening = recognise::opening(text);
    let second = super::spelling::lines(opening).nth(1);
    let heads = |line: &&str| second.is_some_and(|second| is_title(line, second, radix));
    if let Some(title) = lines.next_if(heads) {
        if table::has_headings(opening) {
            return Err(scanner.about("ambiguous", title, "heads columns of inputs and outputs"));
        }
        scanner.notes.leave_out("title", title);
    }

    let mut line_lengths = Runs::default();
    let first = lines.peek().copied().unwrap_or(text);
    if is_dump(recognise::opening(&text[offset_in(text, first)..])) {
        dump::read(lines, &mut scanner)?;
    } else {
        for (number, line) in lines.enumerate() {
            let (name, values) = if number == 0 { split_name(line) } else { ("", line) };
            if !name.is_empty() {
                scanner.notes.leave_out("name", name);
            }
            let (label, values) = if number == 0 { split_label(values) } else { ("", values) };
            if !label.is_empty() {
                scanner.notes.leave_out("label", label);
            }
            let before = scanner.bits.len();
            scanner.line(values)?;
            line_lengths.push(scanner.bits.len() - before);
        }
    }
    let bits = scanner.finish();
    if radix == 2 && table::is_complete(text) {
        let count = bits.len();
        notes.add(format!(
            "This is read as {count} bits, but it may be a truth table with no headings."
        ));
    }
    if !ones_first && line_lengths.outputs() > 0 && line_lengths.length >= LONG_LINE {
        notes.add("The lines are joined. If each is an output from ABC, read this as .truth.");
    }
    Ok(match ones_first {
        true => reversed(&bits, &line_lengths).into(),
        false => Reading::single(Vec::new(), bits.into()),
    })
}

/// ABC writes one output to a line, but a long string may be wrapped as well.
fn reversed(bits: &Bits, lines: &Runs) -> Function {
    let column = |start, length| {
        (start..start + length).rev().filter_map(|index| bits.get(index)).collect::<Bits>().into()
    };
    let each = (0..lines.outputs()).map(|line| column(line * lines.length, lines.length));
    let mut outputs = numbered("line ", lines.outputs());
    outputs.push("all lines".into());
    Function::new(Vec::new(), outputs, Body::Table(each.chain([column(0, bits.len())]).collect()))
}

/// Counts lines for as long as they are equally long.
#[derive(Default)]
struct Runs {
    length: usize,
    count: usize,
    ragged: bool,
}

impl Runs {
    fn push(&mut self, length: usize) {
        self.ragged |= self.count > 0 && length != self.length;
        self.length = length;
        self.count += 1;
    }

    /// How many of the lines could be truth tables of their own.
    fn outputs(&self) -> usize {
        let tables = !self.ragged && self.length > 1 && self.length.is_power_of_two();
        if tables && (2..=1024).contains(&self.count) { self.count } else { 0 }
    }
}

/// A heading such as `Exercise 3` or `f`, and not a first line with a slip in it.
fn is_title(line: &str, second: &str, radix: u32) -> bool {
    // Above a column of digits, F is a name and not FALSE.
    if radix == 2 && is_among(line.trim_matches(['"', ',', ';']), "f t") {
        return second.starts_with(['0', '1']);
    }
    if line.len() > MAX_TITLE {
        return false;
    }
    let count = |test: &dyn Fn(char) -> bool| line.chars().filter(|&c| test(plain(c))).count();
    let words = words(line);

    let is_value = |word| radix == 2 && truth_value(word).is_some();
    !has_any(line, "=[{\\")
        && words.first().is_some_and(|&word| !word.starts_with(char::is_numeric) && !is_value(word))
        && !words.iter().all(|word| word.bytes().all(|letter| b"TF".contains(&letter)))
        && count(&|c| c.is_alphabetic() && !c.is_digit(radix)) * 2 > count(&|c| c.is_digit(radix))
}

/// Cuts an exercise's `1.` or `2)` from before a group of digits. NumPy's `1. 0.` has no such group.
fn split_label(line: &str) -> (&str, &str) {
    let (number, rest) = span(line, |c| c.is_ascii_digit());
    match rest.as_bytes() {
        [b'.' | b')', b' ' | b'\t', b'0' | b'1', b'0' | b'1', ..]
            if (1..=2).contains(&number.len()) =>
        {
            line.split_at(number.len() + 1)
        }
        _ => ("", line),
    }
}

/// Cuts `x =`, `const bits: u8 =`, `Input:` or a LUT's `.INIT` from the front.
fn split_name(line: &str) -> (&str, &str) {
    let (label, rest) = span(line, |c| c.is_ascii_alphabetic() || c == '.');
    let is_name = |name: &str| name.starts_with(char::is_alphabetic) && !name.ends_with("dtype");
    match line.split_once('=') {
        Some((name, value)) if is_name(name) => (name.trim_end(), value),
        _ if is_among(label, "input output bits hex string .init")
            && rest.starts_with([':', '(']) =>
        {
            (label, &rest[1..])
        }
        _ => ("", line),
    }
}
