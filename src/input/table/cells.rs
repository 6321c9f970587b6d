//! Text → rows of cells, whatever separates them.

use std::sync::LazyLock;

use crate::input::error::Fault;
use crate::input::spelling::{
    Dictionary, is_among, is_blank, is_fence, is_line_end, plain, span, trim, truth_value,
};

pub(super) const MAX_COLUMNS: usize = 256;

/// In bytes. It leaves each column room for a long heading.
const MAX_LINE: usize = 64 * MAX_COLUMNS;

/// Each is a slice of the text, so that a message can point at it.
pub(super) type Cells<'a> = Vec<&'a str>;

/// Tried in this order, since a comma may be a decimal mark or part of a heading.
const SEPARATORS: [char; 5] = ['\t', ';', '|', '&', ','];

/// How many rows, and how many bytes of them, are looked at to find the separator.
const SAMPLE: (usize, usize) = (64, MAX_LINE);

/// What a cell says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Value {
    Known(bool),
    DontCare,
}

pub(super) fn value(cell: &str) -> Option<Value> {
    static MARKS: LazyLock<Dictionary<Value>> = LazyLock::new(|| {
        Dictionary::new(&[
            // Wahr, vrai, verdadero and yes, which with `F` and `N` can mean nothing else.
            (Value::Known(true), r"t w v y h \top ✓ ✔"),
            (Value::Known(false), r"f n l \bot ✗ ✘"),
            (Value::DontCare, "x - – — * ? d dc ×"),
        ])
    });
    match cell.as_bytes() {
        [] => None,
        [digit @ (b'0' | b'1')] => Some(Value::Known(*digit == b'1')),
        _ => MARKS.get(cell).or_else(|| truth_value(cell).map(Value::Known)),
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

/// Whether a line gives values, and is not a heading, a comment or a total.
pub(super) fn is_row(cells: &[&str]) -> bool {
    match cells {
        [number, cell] if number.parse::<u32>().is_ok() => value(cell).is_some() || is_packed(cell),
        [first, ..]
            if matches!(
                first.as_bytes(),
                [b'#' | b'%'] | [b'#' | b'%', b' ', ..] | [b'/', b'/', ..]
            ) =>
        {
            false
        }
        [first, ..] if first.len() > 2 && is_among(first, "total sum") => false,
        _ => count_values(cells) > 1,
    }
}

pub(super) fn rows(text: &str) -> impl Iterator<Item = Result<Cells<'_>, Fault>> {
    let mut bytes = 0;
    let fits = |record: &&str| {
        bytes += record.len();
        bytes <= SAMPLE.1
    };
    let sample: Vec<_> = records(text).take(SAMPLE.0).take_while(fits).collect();
    let separator = SEPARATORS.into_iter().find(|&separator| separates(separator, &sample));
    records(text).map(move |record| {
        let cells = (record.len() <= MAX_LINE).then(|| split(record, separator));
        cells.filter(|cells| cells.len() <= MAX_COLUMNS).ok_or_else(too_wide)
    })
}

pub(super) fn too_wide() -> Fault {
    let message = format!("a line is past the limit of {MAX_COLUMNS} columns or {MAX_LINE} bytes");
    Fault::new("too-long", message)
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
    lines.flat_map(latex_rows).map(without_markup).filter(|line| {
        let start = trim(line);
        line.contains(|c: char| {
            c.is_alphanumeric() || matches!(c, '⊤' | '⊥' | '✓' | '✔' | '✗' | '✘')
        }) && !is_fence(start)
            && !start.trim_start_matches('"').get(..4).is_some_and(|word| is_among(word, "sep="))
    })
}

/// Cuts at `\\`. Unlike `str::split`, this costs nothing to set up for each short line.
fn latex_rows(line: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(line);
    std::iter::from_fn(move || {
        let line = rest?;
        let end = line.as_bytes().windows(2).position(|pair| pair == br"\\");
        rest = end.map(|end| &line[end + 2..]);
        Some(&line[..end.unwrap_or(line.len())])
    })
}

/// Up to the first line end that is not inside a quoted cell.
fn record_length(text: &str) -> usize {
    let (line, rest) = span(text, |c| !is_line_end(c));
    if line.bytes().filter(|&byte| byte == b'"').count().is_multiple_of(2) {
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
        None => is_blank(c) || matches!(plain(c), ',' | ';' | ':' | '|' | '&' | '→'),
    };
    let mut cells = Vec::with_capacity(record.len().min(32) / 2 + 1);
    let last_close = record.rfind(')').unwrap_or_default();
    let (mut start, mut quoted, mut depth, mut escaped) = (0, false, 0_u32, false);
    let mut in_index = false;
    for (at, character) in record.char_indices() {
        match character {
            _ if escaped => {}
            '"' => quoted = !quoted,
            // The comma of `f(a, b)` and the bar of `a \| b` belong to the heading.
            '(' if at > start && at < last_close => depth += 1,
            // So do the colon of `A[1:0]` and the commas of R's `[,1]` and `[1,]`.
            '[' if !quoted && depth == 0 && is_index(&record[at + 1..]) => in_index = true,
            ']' => in_index = false,
            ')' => depth = depth.saturating_sub(1),
            _ if !quoted && !in_index && depth == 0 && separates(character) => {
                if separator.is_some() || at > start {
                    cells.push(bare(&record[start..at]));
                }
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

/// Whether what follows a bracket is like `1:0]`, `,1]` or `1,]`.
fn is_index(rest: &str) -> bool {
    let digits = |text| span(text, |c| c.is_ascii_digit());
    let (first, rest) = digits(rest);
    let Some((last, after)) = rest.strip_prefix([':', ',']).map(digits) else { return false };
    after.starts_with(']') && (rest.starts_with(':') || first.is_empty() != last.is_empty())
}

/// A cell without its quotes, emphasis and fonts.
fn bare(mut cell: &str) -> &str {
    const WRAPPERS: [(&str, &str); 14] = [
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
        ("[", ",]"),
    ];
    loop {
        cell = trim(cell);
        if cell.len() < 2 || cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return cell;
        }
        let inside = |&(open, close): &(&str, &str)| cell.strip_prefix(open)?.strip_suffix(close);
        match WRAPPERS.iter().find_map(inside) {
            Some(inside) => cell = inside,
            None => break,
        }
    }
    // A spreadsheet marks a number kept as text with an apostrophe, and a list of rows has brackets.
    let number = cell.trim_start_matches(['\'', '[', '(']).trim_end_matches([']', ')']);
    // Yosys and Verilog give a width: `2'01`, `1'b0`.
    let sized =
        number.split_once('\'').map(|(width, digits)| (width, digits.trim_start_matches('b')));
    let number = sized
        .filter(|(width, digits)| width.parse() == Ok(digits.len()))
        .map_or(number, |sized| sized.1);
    if value(number).is_some() || is_packed(number) { number } else { cell }
}
