//! What went wrong in a sequence Sᵢ, written or decoded.

use super::agreement;
use crate::Field;
use crate::practice::derivation::{Derivation, Place, row};
use crate::practice::phrase::{Phrase, say};
use crate::practice::working::ordered;
use crate::view::Symbol;

pub(super) fn mistake(step: &Derivation, given: &[Symbol], decoding: bool) -> (usize, Phrase) {
    let right = step.sequence();
    let at = agreement(given, &right);
    let reason = in_the_whole(step, given, at).unwrap_or_else(|| {
        match (step.places.get(at), given.get(at)) {
            (None, _) => say!("sequence.long", entries = at),
            (Some(place), None) => {
                say!("sequence.short", parent = place.parent, second = place.second)
            }
            (Some(place), Some(&entry)) if place.is_carried() => in_carrying(place.parent, entry),
            (Some(_), Some(_)) if decoding => in_decoding(step, given, at),
            (Some(&Place { symbol, parent, second, .. }), Some(&entry)) => {
                let key = match entry.vertex == symbol.vertex {
                    _ if !second && right.get(at + 1) == Some(&entry) => "sequence.swapped",
                    true => "sequence.power",
                    false => "sequence.vertex",
                };
                say!(
                    key,
                    parent,
                    second,
                    vertex = Symbol::bare(entry.vertex),
                    above = step.facts.i - 1
                )
            }
        }
    });
    (at, reason)
}

/// A misunderstanding that changes the length of the sequence.
fn in_the_whole(step: &Derivation, given: &[Symbol], at: usize) -> Option<Phrase> {
    let i = step.facts.i;
    if given == row(step.level) {
        return Some(say!("sequence.struck", i));
    }
    if given == step.subjects(Field::Types) {
        return Some(say!("sequence.expanded", i));
    }
    // One entry might agree by chance, but then the answer would not be too long as well.
    if given.len() <= step.places.len() {
        return None;
    }
    let beneath = |above| step.places.iter().filter(move |place| place.parent == above);
    let (parents, unstruck): (Vec<_>, Vec<_>) =
        step.above.symbols().flat_map(beneath).map(|place| (place.parent, place.symbol)).unzip();
    if agreement(given, &unstruck) > at {
        return Some(say!("sequence.unstruck", repeat = parents[at], above = i - 1));
    }
    let last = step.places.get(at.checked_sub(1)?)?;
    (last.is_carried() && given[at] == last.symbol)
        .then(|| say!("sequence.twice", parent = last.parent))
}

fn in_carrying(parent: Symbol, entry: Symbol) -> Phrase {
    let key = match entry.vertex == parent.vertex {
        true if entry == parent => "carry.same",
        true => "carry.power",
        false => "carry.vertex",
    };
    say!(key, parent)
}

fn in_decoding(step: &Derivation, given: &[Symbol], at: usize) -> Phrase {
    let (place, entry, before) = (step.places[at], given[at], &step.places[..at]);
    let same_vertex = |other: &Place| other.symbol.vertex == entry.vertex;
    let carried = step.places.iter().any(|other| other.is_carried() && same_vertex(other));
    let highest = step.above.facts.highest;
    if carried == place.is_type_two() {
        let bit = 1 + before.iter().filter(|other| !other.is_carried()).count();
        return say!(if carried { "decode.isNew" } else { "decode.isCarried" }, bit);
    }
    match (same_vertex(&place), carried) {
        (true, true) => say!("decode.lowered"),
        (true, false) => say!("decode.power", number = entry.vertex - highest),
        _ if !step.places.iter().any(same_vertex) => {
            let [vertex, next] = [entry.vertex, highest + 1].map(Symbol::bare);
            say!("decode.absent", vertex, next, i = step.facts.i, fresh = step.facts.fresh)
        }
        (_, true) => in_order(step, given, Field::TypeOne, entry),
        _ if place.first => say!("decode.first"),
        _ if !before.iter().any(same_vertex) => say!("decode.repeat"),
        _ => in_order(step, given, Field::TypeTwo, entry),
    }
}

fn in_order(step: &Derivation, given: &[Symbol], field: Field, entry: Symbol) -> Phrase {
    let (rank, all) = step.listing(field);
    let theirs =
        given.iter().zip(&step.places).filter(|(_, place)| place.known_after == Some(field));
    let theirs: Vec<_> = theirs.map(|(&symbol, _)| symbol).collect();
    let name = ordered(field);
    match all.iter().position(|arrangement| *arrangement == theirs) {
        _ if all.len() == 1 => say!("decode.noRoom", entry),
        None => say!("decode.counts", name),
        Some(theirs) => say!("decode.rank", name, theirs, rank, fromOne = theirs + 1 == rank),
    }
}
