//! What the fields say of an entry of Sᵢ that was decoded wrongly.

use crate::Field;
use crate::practice::derivation::{Derivation, Place};
use crate::practice::phrase::{Phrase, say};
use crate::practice::working::ordered;
use crate::view::Symbol;

/// The first field that rules out entry `at`, which stands beneath a vertex.
pub(super) fn in_entry(step: &Derivation, given: &[Symbol], at: usize) -> Phrase {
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
        (_, true) => in_order(step, given, Field::TypeOne, at),
        _ if place.first => say!("decode.first"),
        _ if !before.iter().any(same_vertex) => say!("decode.repeat"),
        _ => in_order(step, given, Field::TypeTwo, at),
    }
}

fn in_order(step: &Derivation, given: &[Symbol], field: Field, at: usize) -> Phrase {
    let (rank, all) = step.listing(field);
    let (name, entry) = (ordered(field), given[at]);
    if all.len() == 1 {
        return say!("decode.noRoom", entry);
    }
    let is_ordered = |place: &Place| place.known_after == Some(field);
    let pairs = || step.places.iter().zip(given);

    // The student's own arrangement can be picked out only if all around it is right.
    let is_framed = given.len() == step.places.len()
        && pairs().all(|(place, &entry)| is_ordered(place) || place.symbol == entry);
    if !is_framed {
        let number = step.places[..=at].iter().filter(|place| is_ordered(place)).count();
        return say!("decode.order", name, number, rank, entry);
    }
    let theirs: Vec<_> = pairs().filter(|(place, _)| is_ordered(place)).map(|(_, &e)| e).collect();
    match all.iter().position(|arrangement| *arrangement == theirs) {
        None => say!("decode.counts", name),
        Some(theirs) => say!("decode.rank", name, theirs, rank, fromOne = theirs + 1 == rank),
    }
}
