//! A diagram's paths to the terminal 1. They are products that do not overlap.

use crate::Diagram;
use crate::diagram::is_waypoint;

/// For each variable, the value that a path takes, or `None` if it makes no test.
pub(super) type Path = Vec<Option<bool>>;

/// In the order of the rows, over `k` variables of which the diagram has the last.
pub(super) fn paths(diagram: &Diagram, k: usize) -> impl Iterator<Item = Path> {
    let folded = k - diagram.k();
    let mut pending = vec![(0, vec![None; folded])];
    std::iter::from_fn(move || {
        loop {
            let (slot, path) = pending.pop()?;
            let Some(row) = diagram.rows().get(path.len() - folded) else {
                match diagram.terminal(slot) {
                    true => return Some(path),
                    false => continue,
                }
            };
            let halves @ [zero, one] = row[slot as usize];
            let mut follow = |slot, value| pending.push((slot, [&path[..], &[value]].concat()));
            if is_waypoint(halves) {
                follow(zero, None);
            } else {
                follow(one, Some(true));
                follow(zero, Some(false));
            }
        }
    })
}
