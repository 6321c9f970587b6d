//! Lines an answer up with the right one.

use std::collections::BTreeMap;

/// How far two sequences agree.
pub(super) fn agreement<A: PartialEq<B>, B>(a: &[A], b: &[B]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}

/// One item too few or too many, which shifts all that follows it.
#[derive(Clone, Copy)]
pub(super) enum Shift {
    Missing,
    Extra,
}

/// The shift at the place where the two part, if nothing else is wrong.
pub(super) fn shift<T: PartialEq>(given: &[T], right: &[T]) -> Option<Shift> {
    let at = agreement(given, right);
    match (&given[at..], &right[at..]) {
        (theirs, [_, rest @ ..]) if theirs == rest => Some(Shift::Missing),
        ([_, rest @ ..], ours) if rest == ours => Some(Shift::Extra),
        _ => None,
    }
}

/// The first part in which a slip was made, if making it in some of the `parts`, and no other
/// mistake, gives exactly `given`. Where it cannot be made, `slipped` gives nothing.
pub(super) fn first_slip<'a, P, T: PartialEq>(
    given: &[T],
    parts: &'a [P],
    right: impl Fn(&P) -> Vec<T>,
    slipped: impl Fn(&P) -> Option<Vec<T>>,
) -> Option<&'a P> {
    // Each reading of the parts so far has used some of the answer, and may have met the slip.
    // Readings that have used equally much have the same future, so one of them is enough.
    let mut readings = BTreeMap::from([(0, None)]);
    for part in parts {
        let right = right(part);
        let slipped = slipped(part).filter(|slipped| *slipped != right);
        let mut longer = BTreeMap::new();
        for (used, first) in readings {
            let rest = &given[used..];
            if rest.starts_with(&right) {
                longer.insert(used + right.len(), first);
            }
            if let Some(slipped) = slipped.as_ref().filter(|slipped| rest.starts_with(slipped)) {
                longer.insert(used + slipped.len(), first.or(Some(part)));
            }
        }
        readings = longer;
    }
    readings.remove(&given.len())?
}
