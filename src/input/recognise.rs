//! Which of the loose kinds a text looks like. Only its opening is looked at, so the whole is read
//! once, by one reader, whose faults are then the ones reported.

use super::digits::is_dump;
use super::error::Fault;
use super::reading::Reading;
use super::spelling::{has_any, is_among, is_line_end, lines, words};
use super::{Kind, formula, picture, table, terms};

const OPENING: usize = 1 << 13;

/// Faults that arise only once a text has been understood, so that no other kind would help.
const UNDERSTOOD: &str = "too-many-variables missing-row conflict bad-term bad-cell";

/// The kind that `auto` reads `text` as. Nothing is taken for [`Kind::Text`], which reads anything.
pub(super) fn kind(text: &str, extension: &str) -> Kind {
    let opening = opening(text);
    match candidates(opening).next() {
        _ if is_among(extension, "hex") => Kind::Hex,
        // A spreadsheet's rows need no headings.
        Some(Kind::Bits) if is_among(extension, "csv tsv") && table::is_complete(text) => {
            Kind::Table
        }
        None | Some(Kind::Text) if is_among(extension, "csv tsv md") => Kind::Table,
        None | Some(Kind::Text) => Kind::Bits,
        Some(kind) => kind,
    }
}

/// The kind that a text was probably meant to be, when `refused` did not read it.
pub(super) fn alternative(text: &str, refused: Kind, fault: &Fault) -> Option<Kind> {
    if is_among(fault.code, UNDERSTOOD) {
        return None;
    }
    let opening = opening(text);
    let helps = |&kind: &Kind| match kind {
        Kind::Table => table::has_headings(opening),
        Kind::Text => matches!(refused, Kind::Bits | Kind::Hex),
        // A slip in a formula may leave something that passes for digits.
        Kind::Bits if refused == Kind::Formula => is_plain(opening, kind),
        _ => reads(opening, kind),
    };
    let likely = candidates(opening).find(helps)?;
    let same = likely == refused || (likely, refused) == (Kind::Minterms, Kind::Maxterms);
    (!same).then_some(likely)
}

/// A note for a text that `auto` read as `kind`, and that has another fair reading.
pub(super) fn doubt(text: &str, kind: Kind) -> Option<&'static str> {
    let opening = opening(text);
    match kind {
        _ if opening.trim().is_empty() => None,
        Kind::Hex | Kind::Minterms if is_decimal_list(opening) => {
            Some("A list of numbers may be minterms or hex digits. Write m(…) or 0x to say which.")
        }
        Kind::Hex | Kind::Formula if opening.trim().chars().all(char::is_alphabetic) => {
            reads(opening, Kind::Hex).then_some("These letters may be hex digits or a product.")
        }
        _ => None,
    }
}

/// The kinds that `text` looks like, from the most telling signs to the least.
fn candidates(text: &str) -> impl Iterator<Item = Kind> {
    type Sign = fn(&str) -> bool;
    const SIGNS: [(Kind, Sign); 12] = [
        (Kind::Picture, picture::is_pbm),
        (Kind::Table, |text| table::has_headings(text) || table::has_divider(text)),
        (Kind::Minterms, terms::has_marker),
        (Kind::Formula, |text| defines_a_function(text) && reads(text, Kind::Formula)),
        (Kind::Bits, |text| reads(text, Kind::Bits)),
        (Kind::Picture, picture::is_drawn),
        (Kind::Table, table::has_rows),
        (Kind::Bits, is_mostly_bits),
        (Kind::Minterms, |text| text.contains(',') && is_decimal_list(text)),
        (Kind::Hex, is_hex),
        (Kind::Formula, formula::is_likely),
        (Kind::Text, is_prose),
    ];
    SIGNS.into_iter().filter(|(_, sign)| sign(text)).map(|(kind, _)| kind)
}

/// The first few thousand bytes, in whole lines or else whole words where it can.
pub(super) fn opening(text: &str) -> &str {
    if text.len() <= OPENING {
        return text;
    }
    let end = (0..=OPENING).rfind(|&end| text.is_char_boundary(end)).unwrap_or_default();
    let cut = |at: Option<usize>| at.filter(|&at| at > OPENING / 2);
    let text = &text[..end];
    &text[..cut(text.rfind(is_line_end)).or(cut(text.rfind([' ', ',']))).unwrap_or(end)]
}

fn reads(text: &str, kind: Kind) -> bool {
    Reading::loose(kind, text, false).is_ok()
}

/// Whether `text` reads with nothing left out.
fn is_plain(text: &str, kind: Kind) -> bool {
    Reading::loose(kind, text, false).is_ok_and(|reading| reading.function.notes.is_empty())
}

/// `f(a, b) = 0` and `g(t, f) = t & f` are formulas, but `f(a, b) = 0|1|1|0` is a column of bits.
fn defines_a_function(text: &str) -> bool {
    let Some((head, body)) = text.split_once('=') else { return false };
    let list = head.trim_end().strip_suffix(')').and_then(|head| head.split_once('('));
    list.is_some_and(|(_, list)| {
        let variables = words(list);
        let is_listed =
            |word: &&str| !word.starts_with(char::is_numeric) && variables.contains(word);
        matches!(body.trim(), "0" | "1") || words(body).iter().any(is_listed)
    })
}

/// `0120` and `01O1` are bits with a slip in them, and must not pass for something else.
fn is_mostly_bits(text: &str) -> bool {
    let count = |test: fn(&char) -> bool| text.chars().filter(test).count();
    let (bits, all) = (count(|c| matches!(c, '0' | '1')), count(|c| c.is_alphanumeric()));
    bits * 4 >= all * 3 && !is_dump(text) && !has_any(text, "&|+^")
}

fn is_decimal_list(text: &str) -> bool {
    let numbers = words(text);
    numbers.len() > 1
        && numbers.iter().all(|number| number.bytes().all(|digit| digit.is_ascii_digit()))
        && lines(text).all(|line| !line.starts_with("00"))
}

/// `ab` and `a1 & b2` are hex digits among punctuation too, but they are formulas first.
fn is_hex(text: &str) -> bool {
    let is_long = |word: &&str| word.len() > 3 || word.contains(char::is_numeric);
    let is_literal = |word: &&str| word.starts_with(char::is_numeric) && word.len() > 1;
    let words = words(text);
    is_dump(text)
        || (words.iter().any(is_literal) || words.iter().any(is_long) && !has_any(text, "&|('="))
            && reads(text, Kind::Hex)
}

fn is_prose(text: &str) -> bool {
    let is_prose = |c: &char| c.is_alphabetic() && !c.is_ascii_hexdigit();
    text.chars().filter(is_prose).count() > 1 + text.matches(|c: char| c.is_ascii_digit()).count()
}
