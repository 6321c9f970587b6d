//! What went wrong in merging a level's blocks, or in naming them.

use super::align::{Shift, agreement, shift};
use crate::practice::derivation::{Derivation, row};
use crate::practice::phrase::{Phrase, Value, say};
use crate::practice::question::Topic;
use crate::view::Symbol;

/// Regroups bits into blocks of `size`, if they were typed in one run or in shorter groups.
pub(super) fn cut(words: Vec<String>, size: usize) -> Vec<String> {
    let bits = words.concat();
    let is_miscut = words.len() > 1 && words.iter().any(|word| word.len() > size);
    if is_miscut || !bits.len().is_multiple_of(size) {
        return words;
    }
    (0..bits.len()).step_by(size).map(|start| bits[start..start + size].into()).collect()
}

pub(super) fn in_blocks(topic: &Topic, given: &[String]) -> (usize, Phrase) {
    let (right, size) = (topic.distinct_blocks(), topic.step.facts.block_bits as usize);
    let at = agreement(given, &right);
    let Some(theirs) = given.get(at) else { return (at, say!("merge.missing")) };
    let key = match right.iter().position(|block| block == theirs) {
        None if theirs.len() != size => "merge.size",
        None => "merge.absent",
        Some(place) if place < at => "merge.repeat",
        Some(_) if given.iter().any(|block| block == right[at]) => "merge.order",
        Some(_) => "merge.skipped",
    };
    (at, say!(key, block = Value::bits(theirs), size))
}

pub(super) fn in_names(step: &Derivation, given: &[Symbol]) -> (usize, Phrase) {
    let names = row(step.level);
    let at = agreement(given, &names);
    let (Some(right), Some(theirs)) = (step.level.row.get(at), given.get(at)) else {
        return (at, say!("number.count", distinct = step.facts.distinct, given = given.len()));
    };
    let block = Value::bits(&right.bits);
    let reason = match (shift(given, &names), step.waypoint_above(right.symbol)) {
        (Some(Shift::Missing), _) => say!("number.missing", block),
        (Some(Shift::Extra), _) => say!("sequence.extra", entry = *theirs),
        (None, Some(parent)) => say!("number.carried", block, parent),
        _ if theirs.vertex == right.symbol.vertex => say!("number.power", block),
        _ => say!("number.new", block),
    };
    (at, reason)
}
