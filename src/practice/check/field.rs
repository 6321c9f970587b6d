//! What went wrong in a field's bits.

use super::align::{Shift, agreement, shift};
use super::slips::slips;
use crate::Field;
use crate::practice::derivation::{Derivation, Place};
use crate::practice::phrase::{Phrase, Value, say};
use crate::practice::working::ordered;

pub(super) fn mistake(step: &Derivation, field: Field, given: &str) -> Phrase {
    if let Some(slip) = slips(step, field).into_iter().find(|slip| slip.bits == given) {
        return slip.reason;
    }
    let right = step.bits(field);
    wrong_length(step, field, given)
        .or_else(|| shifted_number(step, field, given))
        .or_else(|| shifted_bit(field, given, right))
        .unwrap_or_else(|| as_read(step, field, given))
}

/// The field's length, if that is the first thing that is wrong.
fn wrong_length(step: &Derivation, field: Field, given: &str) -> Option<Phrase> {
    let right = step.bits(field);
    let key = match field {
        Field::Frequencies => "length.frequencies",
        Field::Types => "length.types",
        Field::Powers => "length.powers",
        Field::FirstAppearances => "length.firstAppearances",
        Field::Terminal => return Some(say!("bits.terminal")),
        // A rank of another width cannot be compared bit by bit.
        Field::TypeOne | Field::TypeTwo => {
            let (name, width, (rank, _)) = (ordered(field), right.len(), step.listing(field));
            let right = usize::from_str_radix(given, 2) == Ok(rank);
            let reason = say!("rank.width", name, width, given = given.len(), right);
            return (given.len() != width).then_some(reason);
        }
    };
    (right.starts_with(given) || given.starts_with(right))
        .then(|| say!(key, i = step.facts.i, right = right.len(), given = given.len()))
}

/// One unary number too few or too many, if nothing else is wrong.
fn shifted_number(step: &Derivation, field: Field, given: &str) -> Option<Phrase> {
    if !is_unary(field) {
        return None;
    }
    let [given, right] =
        [given, step.bits(field)].map(|bits| Vec::from_iter(bits.split_inclusive('1')));
    let at = agreement(&given, &right);
    Some(match shift(&given, &right)? {
        Shift::Missing => say!("bits.missingNumber", symbol = step.subjects(field)[at]),
        Shift::Extra => say!("bits.extraNumber", theirs = Value::bits(given[at])),
    })
}

/// One bit too few or too many, if nothing else is wrong. The two part within `field`.
pub(super) fn shifted_bit(field: Field, given: &str, right: &str) -> Option<Phrase> {
    let (given, right) = (given.as_bytes(), right.as_bytes());
    let (key, longer) = match shift(given, right)? {
        Shift::Missing => ("bits.missing", right),
        Shift::Extra => ("bits.extra", given),
    };
    // In unary a zero more or less makes another number, and it helps more to hear whose.
    let is_miscounted = is_unary(field) && longer[agreement(given, right)] == b'0';
    (!is_miscounted).then(|| say!(key))
}

/// What a decoder makes of the first wrong bit, which must lie within the field. The bits that
/// are `given` start with the field, and may run on past it.
pub(super) fn as_read(step: &Derivation, field: Field, given: &str) -> Phrase {
    let at = agreement(given.as_bytes(), step.bits(field).as_bytes());
    match field {
        Field::Frequencies | Field::Powers => in_number(step, field, given, at),
        Field::Types | Field::FirstAppearances => in_flag(step, field, at),
        Field::TypeOne | Field::TypeTwo => in_rank(step, field, given),
        Field::Terminal => say!("bits.terminal"),
    }
}

fn in_number(step: &Derivation, field: Field, given: &str, at: usize) -> Phrase {
    let run = given[..at].matches('1').count();
    let theirs = given.split_inclusive('1').nth(run).unwrap_or_default();
    let key = match field {
        _ if !theirs.ends_with('1') => "bits.unended",
        Field::Powers => "bits.power",
        _ => "bits.count",
    };
    let (symbol, i) = (step.subjects(field)[run], step.facts.i);
    say!(key, symbol, i, theirs = Value::bits(theirs), n = theirs.len())
}

fn in_flag(step: &Derivation, field: Field, at: usize) -> Phrase {
    let has_bit = |p: &&Place| p.is_type_two() || (field == Field::Types && !p.is_carried());
    let place = step.places.iter().filter(has_bit).collect::<Vec<_>>()[at];
    let key = match field {
        Field::Types if place.is_type_two() => "bits.typeTwo",
        Field::Types => "bits.typeOne",
        _ if place.first => "bits.first",
        _ => "bits.again",
    };
    say!(key, symbol = place.symbol, parent = place.parent)
}

fn in_rank(step: &Derivation, field: Field, given: &str) -> Phrase {
    let Some(bits) = given.get(..step.bits(field).len()) else { return say!("codeword.short") };
    let theirs = usize::from_str_radix(bits, 2).unwrap_or(usize::MAX);
    let (bits, (_, all)) = (Value::bits(bits), step.listing(field));
    match all.get(theirs).cloned() {
        None => say!("rank.range", bits, theirs, total = all.len()),
        Some(sequence) => say!("rank.other", bits, theirs, sequence, name = ordered(field)),
    }
}

fn is_unary(field: Field) -> bool {
    matches!(field, Field::Frequencies | Field::Powers)
}
