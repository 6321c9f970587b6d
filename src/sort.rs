//! A sort that is little code.

use std::collections::BinaryHeap;

/// The `items` from the least up, by heapsort.
///
/// The standard sorts are faster, but the page would load 5 to 10 KB of wasm for each type that
/// they sort. Collecting into a `BTreeMap` or a `BTreeSet` uses one too.
pub(crate) fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}

/// The indices of the `keys`, from that of the least up. Equal keys keep their order.
pub(crate) fn sorted_indices(keys: impl Iterator<Item = u32>) -> Vec<usize> {
    sorted(keys.zip(0_usize..).collect()).into_iter().map(|(_, index)| index).collect()
}
