//! A sort that is little code.

use std::collections::BinaryHeap;

/// The `items` from the least up, by heapsort.
///
/// The standard sorts are faster, but the page would load 5 to 10 KB of wasm for each type that
/// they sort. Collecting into a `BTreeMap` or a `BTreeSet` uses one too.
pub(crate) fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}
