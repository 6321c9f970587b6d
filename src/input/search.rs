//! The search for a variable order that gives a small diagram.

use super::Input;
use crate::diagram::{Interner, Slot, pad};
use crate::graph::{Rows, count_tests, sift};
use crate::{Diagram, Error};

/// Up to here every order is weighed, in about k·3^(k−1) steps.
const MAX_EXACT: usize = 12;

/// The result of [`find_order`].
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct FoundOrder {
    /// The variables, the root first.
    pub order: Vec<String>,
    /// The vertices in that order, terminals included.
    pub vertices: usize,
    /// Whether no order gives fewer.
    pub exact: bool,
}

#[cfg(feature = "wasm")]
impl FoundOrder {
    /// That of an output which was read with [`find_order`](super::Options::find_order).
    pub(crate) fn of(chosen: &super::Chosen) -> Self {
        let (order, diagram) = (chosen.input.variables.clone(), chosen.diagram());
        let exact = (chosen.has_string() && order.len() <= MAX_EXACT) || diagram.k() == 0;
        Self { order, vertices: diagram.vertex_count(), exact }
    }
}

/// Searches for an order with few vertices: the best there is up to 12 variables, and one found by
/// sifting beyond. The input's present order stays unless another beats it.
///
/// ```
/// use bddzip::input::{self, Kind};
///
/// let input = input::parse("a&d | b&e | c&f", &Kind::Formula.into())?;
/// let found = input::find_order(&input)?;
/// assert_eq!((found.order.concat().as_str(), found.vertices), ("adbecf", 8));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// [`Error::TooLong`] if the bits were replaced by more than a diagram holds.
pub fn find_order(input: &Input) -> Result<FoundOrder, Error> {
    let diagram = Diagram::new(&input.bits)?;
    let k = input.bits.len().next_power_of_two().ilog2() as usize;
    let exact = k <= MAX_EXACT;
    let (mut order, tests) = match exact {
        true => best_order(pad(input.bits.as_slice()).iter().map(Slot::from).collect(), k),
        false => sift(Rows::of_diagram(&diagram, k)),
    };
    let vertices = tests + diagram.widths().last().unwrap_or_default();
    if vertices == diagram.vertex_count() {
        order = (0..k).collect();
    }
    let order = order.into_iter().filter_map(|index| input.variables.get(index).cloned());
    Ok(FoundOrder { order: order.collect(), vertices, exact: exact || diagram.k() == 0 })
}

/// The best way found to put a set of variables at the bottom of the diagram.
#[derive(Clone)]
struct Bottom {
    /// Its vertices, without the terminals.
    tests: usize,
    /// Its topmost variable.
    top: usize,
    /// The block that each combination of the other variables leads to.
    blocks: Vec<Slot>,
}

/// Friedman and Supowit's method. A level's vertices depend on which variables lie below it but
/// not on their order, so the best order of each set extends the best of a set one smaller.
fn best_order(bits: Vec<Slot>, k: usize) -> (Vec<usize>, usize) {
    let mut best = vec![Bottom { tests: 0, top: 0, blocks: bits }];
    for set in 1_usize..1 << k {
        let candidates = (0..k).filter(|top| set >> top & 1 == 1).map(|top| {
            let below = &best[set ^ 1 << top];
            // Among the variables that are left, the later ones change faster than `top`.
            let stride = 1 << (top + 1..k).filter(|later| set >> later & 1 == 0).count();
            let mut interner = Interner::with_capacity(below.blocks.len() / 2);
            let mut blocks = Vec::with_capacity(below.blocks.len() / 2);
            for run in below.blocks.chunks(2 * stride) {
                blocks.extend((0..stride).map(|at| interner.slot([run[at], run[stride + at]])));
            }
            Bottom { tests: below.tests + count_tests(&interner.into_keys()), top, blocks }
        });
        let winner = candidates.min_by_key(|bottom| bottom.tests);
        best.extend(winner);
    }

    let mut set = best.len() - 1;
    let tests = best[set].tests;
    let mut order = Vec::new();
    while set != 0 {
        order.push(best[set].top);
        set ^= 1 << best[set].top;
    }
    (order, tests)
}
