//! What went wrong in a sequence Sᵢ, written or decoded.

use super::align::{Shift, agreement, first_slip, shift};
use super::decoding;
use crate::Field;
use crate::practice::derivation::{Derivation, Place, row};
use crate::practice::phrase::{Phrase, say};
use crate::view::Symbol;

pub(super) fn mistake(step: &Derivation, given: &[Symbol], is_decoded: bool) -> (usize, Phrase) {
    let at = agreement(given, &step.sequence());
    let reason = another_sequence(step, given)
        .or_else(|| stopped_short(step, given, at))
        .or_else(|| slip(step, given, is_decoded))
        .unwrap_or_else(|| in_entry(step, given, at, is_decoded));
    (at, reason)
}

/// Two sequences are easily taken for Sᵢ: the next U, and Ŝᵢ.
fn another_sequence(step: &Derivation, given: &[Symbol]) -> Option<Phrase> {
    let others =
        [(row(step.level), "sequence.struck"), (step.subjects(Field::Types), "sequence.expanded")];
    let (_, key) = others.into_iter().find(|(other, _)| other == given)?;
    Some(say!(key, i = step.facts.i))
}

fn stopped_short(step: &Derivation, given: &[Symbol], at: usize) -> Option<Phrase> {
    let &Place { parent, second, .. } = step.places.get(at)?;
    (at == given.len()).then(|| say!("sequence.short", parent, second))
}

/// A way to go wrong beneath one entry of Sᵢ₋₁.
#[derive(Clone, Copy)]
enum Slip {
    Twice,
    Unstruck,
    Skipped,
    Swapped,
}

const SLIPS: [(Slip, &str); 4] = [
    (Slip::Twice, "sequence.twice"),
    (Slip::Unstruck, "sequence.unstruck"),
    (Slip::Skipped, "sequence.skipped"),
    (Slip::Swapped, "sequence.swapped"),
];

/// An entry of Sᵢ₋₁, with what its symbol has beneath it in Sᵢ.
struct Column {
    parent: Symbol,
    is_struck: bool,
    beneath: Vec<Symbol>,
}

/// The misunderstanding of the rule for writing Sᵢ that gives exactly this answer.
fn slip(step: &Derivation, given: &[Symbol], is_decoded: bool) -> Option<Phrase> {
    let columns = step.above.entries.iter().filter_map(|entry| {
        let parent = entry.symbol?;
        let beneath = step.symbols(|place| place.parent == parent);
        Some(Column { parent, is_struck: entry.repeat, beneath })
    });
    let columns: Vec<_> = columns.collect();
    let right = |column: &Column| if column.is_struck { vec![] } else { column.beneath.clone() };
    let slipped = |slip, column: &Column| match (slip, column.is_struck, &column.beneath[..]) {
        (Slip::Twice, false, &[half]) => Some(vec![half, half]),
        (Slip::Unstruck, true, beneath) => Some(beneath.to_vec()),
        (Slip::Skipped, false, [_, _]) => Some(vec![]),
        // A decoder has no edges to confuse. Its order comes from the fields.
        (Slip::Swapped, false, &[zero, one]) if !is_decoded => Some(vec![one, zero]),
        _ => None,
    };
    SLIPS.into_iter().find_map(|(slip, key)| {
        let first = first_slip(given, &columns, right, |column| slipped(slip, column))?;
        Some(say!(key, parent = first.parent, above = step.facts.i - 1))
    })
}

/// What is true of entry `at`, where the answer parts from Sᵢ, whatever led the student there.
fn in_entry(step: &Derivation, given: &[Symbol], at: usize, is_decoded: bool) -> Phrase {
    let (Some(place), Some(&entry)) = (step.places.get(at), given.get(at)) else {
        return say!("sequence.long", entries = at);
    };
    let Place { symbol, parent, second, .. } = *place;
    match shift(given, &step.sequence()) {
        Some(Shift::Missing) => say!("sequence.missing", parent),
        Some(Shift::Extra) => say!("sequence.extra", entry),
        None if place.is_carried() => in_carrying(parent, entry),
        None if is_decoded => decoding::in_entry(step, given, at),
        None => {
            let is_same = entry.vertex == symbol.vertex;
            let key = if is_same { "sequence.power" } else { "sequence.vertex" };
            say!(key, parent, second, vertex = Symbol::bare(entry.vertex), above = step.facts.i - 1)
        }
    }
}

fn in_carrying(parent: Symbol, entry: Symbol) -> Phrase {
    let key = match entry.vertex == parent.vertex {
        true if entry == parent => "carry.same",
        true => "carry.power",
        false => "carry.vertex",
    };
    say!(key, parent)
}
