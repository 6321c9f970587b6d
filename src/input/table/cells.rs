//! Text → rows of cells, whatever separates them.

use crate::input::spelling::{
    is_among, is_blank, is_fence, is_line_end, plain, span, trim, truth_value,
};

/// Each is a slice of the text, so that a message can point at it.
pub(super) type Cells<'a> = Vec<&'a str>;

/// Tried in this order, since a comma may be a decimal mark or part of a heading.
const SEPARATORS: [char; 5] = ['\t', ';', '|', '&', ','];

/// The rows that are looked at to find the separator.
const SAMPLE: usize = 64;

/// What a cell says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Value {
    Known(bool),
    DontCare,
}

pub(super) fn value(cell: &str) -> Option<Value> {
    match cell {
        _ if cell.starts_with(|c: char| c.is_ascii_digit()) => truth_value(cell).map(Value::Known),
        // Wahr, vrai, verdadero and yes, which with `F` and `N` can mean nothing else.
        _ if is_among(cell, r"w v y h \top ✓ ✔") => Some(Value::Known(true)),
        _ if is_among(cell, r"n l \bot ✗ ✘") => Some(Value::Known(false)),
        _ if is_among(cell, "x - – — * ? d dc ×") => Some(Value::DontCare),
        _ => truth_value(cell).map(Value::Known),
    }
}

/// Whether a cell holds several values side by side, as in `01-1`.
pub(super) fn is_packed(cell: &str) -> bool {
    cell.len() > 1 && cell.bytes().all(|digit| b"01-xX".contains(&digit))
}

/// How many values a row holds. `x1` is taken for a heading.
pub(super) fn count_values(cells: &[&str]) -> usize {
    let is_name =
        |cell: &str| cell.strip_prefix(['x', 'X']).is_some_and(|n| n.parse::<u8>().is_ok());
    cells.iter().filter(|cell| value(cell).is_some() || is_packed(cell) && !is_name(cell)).count()
}

pub(super) fn rows(text: &str) -> impl Iterator<Item = Cells<'_>> {
    let sample: Vec<_> = records(text).take(SAMPLE).collect();
    let separator = SEPARATORS.into_iter().find(|&separator| separates(separator, &sample));
    records(text).map(move |record| split(record, separator))
}

/// Whether `separator` alone cuts the values apart, in most of the rows that have any.
fn separates(separator: char, records: &[&str]) -> bool {
    let (mut fitting, mut others) = (0, 0);
    for record in records {
        let cells = split(record, Some(separator));
        let hides_values = |cell: &&str| {
            let parts = split(cell, None);
            value(cell).is_none() && parts.len() > 1 && count_values(&parts) == parts.len()
        };
        if count_values(&cells) > 1 && !cells.iter().any(hides_values) {
            fitting += 1;
        } else if count_values(&split(record, None)) > 1 {
            others += 1;
        }
    }
    fitting > 0 && fitting >= others
}

/// The lines that hold cells. Rules, comments and markup are left out.
fn records(mut text: &str) -> impl Iterator<Item = &str> {
    let lines = std::iter::from_fn(move || {
        let (line, rest) = text.split_at(record_length(text));
        text = rest.trim_start_matches(is_line_end);
        (!line.is_empty() || !rest.is_empty()).then_some(line)
    });
    lines.flat_map(|line| line.split(r"\\")).map(without_markup).filter(|line| {
        let start = trim(line);
        line.contains(|c: char| c.is_alphanumeric() || "⊤⊥✓✔✗✘".contains(c))
            && !is_fence(start)
            && !start.trim_start_matches('"').get(..4).is_some_and(|word| is_among(word, "sep="))
            && !start.starts_with(r"\caption")
    })
}

/// Up to the first line end that is not inside a quoted cell.
fn record_length(text: &str) -> usize {
    let (line, rest) = span(text, |c| !is_line_end(c));
    if line.matches('"').count().is_multiple_of(2) {
        return line.len();
    }
    // A cell's own line break is soon followed by its closing quote. A stray quote is not.
    match rest.bytes().take(80).position(|byte| byte == b'"') {
        Some(quote) => line.len() + quote + span(&rest[quote..], |c| !is_line_end(c)).0.len(),
        None => line.len(),
    }
}

/// Drops LaTeX's rules and environments from the front of a row.
fn without_markup(mut line: &str) -> &str {
    while let Some(command) = trim(line).strip_prefix('\\') {
        let (name, mut rest) = span(command, |c| c.is_ascii_alphabetic());
        if !is_among(name, "hline toprule midrule bottomrule cline centering begin end label") {
            break;
        }
        while let Some(argument) = rest.strip_prefix(['{', '[']) {
            rest = span(argument, |c| c != '}' && c != ']').1.get(1..).unwrap_or(&rest[..0]);
        }
        line = rest;
    }
    line
}

/// Without a `separator`, any run of spaces, bars, commas and arrows is one.
fn split(record: &str, separator: Option<char>) -> Cells<'_> {
    let separates = |c: char| match separator {
        Some(separator) => plain(c) == separator,
        None => is_blank(c) || ",;:|&→".contains(plain(c)),
    };
    let mut cells = Vec::new();
    let (mut start, mut quoted, mut depth, mut escaped) = (0, false, 0_u32, false);
    for (at, character) in record.char_indices() {
        match character {
            _ if escaped => {}
            '"' => quoted = !quoted,
            // The comma of `f(a, b)` and the bar of `a \| b` belong to the heading.
            '(' if at > start && record[at..].bytes().take(80).any(|byte| byte == b')') => {
                depth += 1
            }
            ')' => depth = depth.saturating_sub(1),
            _ if !quoted && depth == 0 && separates(character) => {
                cells.push(bare(&record[start..at]));
                start = at + character.len_utf8();
            }
            _ => {}
        }
        escaped = character == '\\' && !escaped;
    }
    cells.push(bare(&record[start..]));
    if separator.is_none() {
        cells.retain(|cell| !matches!(*cell, "" | "->" | "=>" | "="));
    }
    cells
}

/// A cell without its quotes, emphasis and fonts.
fn bare(mut cell: &str) -> &str {
    const WRAPPERS: [(&str, &str); 13] = [
        ("\"", "\""),
        ("=\"", "\""),
        ("'", "'"),
        ("*", "*"),
        ("`", "`"),
        ("$", "$"),
        (r"\(", r"\)"),
        (r"\text{", "}"),
        (r"\textbf{", "}"),
        (r"\texttt{", "}"),
        (r"\mathbf{", "}"),
        (r"\mathrm{", "}"),
        ("__", "__"),
    ];
    while !cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        cell = trim(cell);
        let inside = |&(open, close): &(&str, &str)| cell.strip_prefix(open)?.strip_suffix(close);
        match WRAPPERS.iter().find_map(inside) {
            Some(inside) => cell = inside,
            None => break,
        }
    }
    // A spreadsheet marks a number kept as text with an apostrophe, and a list of rows has brackets.
    let number = cell.trim_start_matches(['\'', '[', '(']).trim_end_matches([']', ')']);
    if value(number).is_some() || is_packed(number) { number } else { cell }
}
