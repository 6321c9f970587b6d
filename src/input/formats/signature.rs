//! Which format a file is in, by how it starts or else by its name.

use std::borrow::Cow;

use super::source::{Source, decimal, first_word};
use super::{binary, foreign, logisim};
use crate::input::Kind;
use crate::input::encoding::decode;
use crate::input::spelling::is_among;

const EXTENSIONS: [(&str, Kind); 7] = [
    ("blif", Kind::Blif),
    ("aag", Kind::Aiger),
    ("aig", Kind::Aiger),
    ("cnf", Kind::Cnf),
    ("dimacs", Kind::Cnf),
    ("dddmp", Kind::Dddmp),
    ("truth", Kind::Truth),
];

/// For a format that is known but not read, this is the nearest kind, which refuses it by name.
pub(in crate::input) fn recognise(bytes: &[u8], file_name: Option<&str>) -> Option<Kind> {
    binary::kind(bytes).or_else(|| {
        let text = text(bytes);
        let source = Source::new(&text, file_name);
        by_content(source)
            .or_else(|| foreign::identify(source).map(|foreign| foreign.nearest))
            .or_else(|| by_name(source))
    })
}

fn text(bytes: &[u8]) -> Cow<'_, str> {
    // UTF-16 without a byte-order mark passes for UTF-8, but has a zero in its first character.
    match str::from_utf8(bytes) {
        Ok(text) if !bytes.iter().take(2).any(|&byte| byte == 0) => Cow::Borrowed(text),
        _ => decode(bytes).0,
    }
}

fn by_content(source: Source<'_>) -> Option<Kind> {
    let (word, rest) = first_word(source.code_lines().next()?);
    let next = first_word(rest).0;
    match word {
        ".model" | ".inputs" | ".outputs" if !has_inputs_line(source) => Some(Kind::Blif),
        ".ver" if next.starts_with("DDDMP") => Some(Kind::Dddmp),
        "aag" | "aig" if decimal(next).is_some() => Some(Kind::Aiger),
        "v2.0" | "v3.0" if is_among(next, "raw hex") => Some(Kind::Rom),
        _ if word.starts_with('.') && has_inputs_line(source) => Some(Kind::Pla),
        _ if word.starts_with("INORDER") || word.starts_with("OUTORDER") => Some(Kind::Eqn),
        _ if has_problem_line(source) => Some(Kind::Cnf),
        _ => logisim::recognise(source),
    }
}

/// A PLA's `.i 4`, among the keywords that open it.
fn has_inputs_line(source: Source<'_>) -> bool {
    let keywords = source.code_lines().take_while(|line| line.starts_with('.'));
    keywords.take(16).any(|line| matches!(first_word(line).0, ".i" | ".mv"))
}

/// DIMACS's `p cnf 3 2`, after its comments.
fn has_problem_line(source: Source<'_>) -> bool {
    let line = source.lines().find(|line| !line.starts_with('c')).unwrap_or_default();
    let mut words = line.split_ascii_whitespace();
    words.next() == Some("p")
        && words.next().is_some_and(|format| is_among(format, "cnf wcnf dnf sat"))
        && words.next().and_then(decimal).is_some()
}

fn by_name(source: Source<'_>) -> Option<Kind> {
    // Bare rows in a .pla file are a table, and bare equations in an .eqn file are a formula.
    if source.has_extension("pla") && source.code_lines().any(|line| line.starts_with('.')) {
        return Some(Kind::Pla);
    }
    if source.has_extension("eqn") && source.text().contains("INORDER") {
        return Some(Kind::Eqn);
    }
    // A .pbm file that starts with P1 is a picture in text.
    if source.has_extension("pbm") && source.text().starts_with("P4") {
        return Some(Kind::Pbm);
    }
    EXTENSIONS.iter().find(|(extension, _)| source.has_extension(extension)).map(|&(_, kind)| kind)
}
