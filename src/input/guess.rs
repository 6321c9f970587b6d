//! Which kind a refused text was probably meant to be.

use super::error::Fault;
use super::spelling::{has_any, is_among, lines, trim};
use super::{Kind, Options, formula, read, table};

/// A guess reads the text several times over, and a refusal must stay quick.
const MAX_BYTES: usize = 1 << 17;

/// Faults that arise only once a text has been recognised.
const RECOGNISED: &str =
    "dont-care bad-output too-many-variables missing-row conflict bad-term bad-cell";

pub(super) fn likely_kind(text: &str, refused: Kind, fault: &Fault) -> Option<Kind> {
    if text.len() > MAX_BYTES || is_among(fault.code, RECOGNISED) {
        return None;
    }
    let reading = |kind| read(text, &Options { dont_care: Some(false), ..Options::from(kind) });
    let reads = |kind| reading(kind).is_ok();
    let is_digits =
        |kind| reading(kind).is_ok_and(|input| input.notes.is_empty() && !input.bits.is_empty());
    let is_likely = |&kind: &Kind| match kind {
        Kind::Table => table::has_headings(text),
        Kind::Minterms => looks_like_terms(text) && reads(kind),
        Kind::Picture => has_any(text, "#█■⬛P") && lines(text).count() > 1 && reads(kind),
        Kind::Formula => formula::is_likely(text),
        Kind::Text => matches!(refused, Kind::Bits | Kind::Hex) && looks_like_prose(text),
        // A formula that is half typed may well be hex digits among punctuation.
        Kind::Hex => {
            (refused == Kind::Bits && !has_any(text, "&|('")
                || trim(text).starts_with(char::is_numeric))
                && is_digits(kind)
        }
        // A lone column with its heading.
        _ if fault.code == "empty" && lines(text).count() > 2 => reads(kind),
        _ => is_digits(kind),
    };
    use Kind::{Bits, Formula, Hex, Minterms, Picture, Table, Text};
    let likely =
        [Table, Minterms, Bits, Picture, Hex, Formula, Text].into_iter().find(is_likely)?;
    // A text that looks like what was asked for has a slip in it, and another kind will not help.
    let same = likely == refused || (likely, refused) == (Minterms, Kind::Maxterms);
    (!same).then_some(likely)
}

/// A marker such as Σm, or a list of decimals that are not all bits.
fn looks_like_terms(text: &str) -> bool {
    has_any(text, "Σ∑Π∏mM") || text.contains(',') && text.contains(|c| matches!(c, '2'..='9'))
}

fn looks_like_prose(text: &str) -> bool {
    let is_prose = |c: &char| c.is_alphabetic() && !c.is_ascii_hexdigit();
    text.chars().filter(is_prose).count() > 1 + text.matches(|c: char| c.is_ascii_digit()).count()
}
