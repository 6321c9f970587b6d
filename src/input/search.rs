//! The search for a variable order that gives a small diagram.

use super::Input;
use crate::diagram::{Halves, Interner, Slot, is_waypoint, pad};
use crate::{Diagram, Error};

/// Up to here every order is weighed, in about k·3^(k−1) steps.
const MAX_EXACT: usize = 12;

/// Beyond it, sifting starts on no further variable once it has rebuilt this many entries.
const MAX_WORK: usize = 1 << 24;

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
        false => Sifter::new(&diagram, k).sift(),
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

/// Rudell's sifting: each variable in turn tries every level and stays at the best.
struct Sifter {
    /// As in [`Diagram`], but not folded and in no particular order within a row.
    rows: Vec<Vec<Halves>>,
    /// The variable on each level.
    order: Vec<usize>,
    /// The vertices, without the terminals.
    tests: usize,
    work: usize,
}

impl Sifter {
    fn new(diagram: &Diagram, k: usize) -> Self {
        let mut rows = vec![vec![[0, 0]]; k - diagram.k()];
        rows.extend_from_slice(diagram.rows());
        let tests = rows.iter().map(|row| count_tests(row)).sum();
        Self { rows, order: (0..k).collect(), tests, work: 0 }
    }

    fn sift(mut self) -> (Vec<usize>, usize) {
        loop {
            let before = self.tests;
            for variable in self.order.clone() {
                if self.work < MAX_WORK {
                    self.place(variable);
                }
            }
            if self.tests == before {
                return (self.order, self.tests);
            }
        }
    }

    fn place(&mut self, variable: usize) {
        let mut level = self.order.iter().position(|&v| v == variable).unwrap_or_default();
        let (start, mut best) = (level, (self.tests, level));
        for end in [0, self.order.len() - 1] {
            self.shift(&mut level, start);
            // A diagram that has doubled seldom shrinks again further on.
            while level != end && self.tests <= 2 * best.0 && self.work < MAX_WORK {
                self.step(&mut level, end);
                if self.tests < best.0 {
                    best = (self.tests, level);
                }
            }
        }
        self.shift(&mut level, best.1);
    }

    fn shift(&mut self, level: &mut usize, to: usize) {
        while *level != to {
            self.step(level, to);
        }
    }

    fn step(&mut self, level: &mut usize, towards: usize) {
        let next = if towards > *level { *level + 1 } else { *level - 1 };
        self.exchange(next.min(*level));
        *level = next;
    }

    /// Exchanges the variables of `level` and the next. Each block of the upper row keeps its slot
    /// and its four quarters, of which the middle two trade places; no other row changes.
    fn exchange(&mut self, level: usize) {
        let [upper, lower, ..] = &mut self.rows[level..] else { return };
        self.tests -= count_tests(upper) + count_tests(lower);
        self.work += upper.len() + lower.len();
        let mut interner = Interner::with_capacity(lower.len());
        for halves in upper.iter_mut() {
            let [[a, b], [c, d]] = halves.map(|half| lower[half as usize]);
            *halves = [interner.slot([a, c]), interner.slot([b, d])];
        }
        *lower = interner.into_keys();
        self.tests += count_tests(upper) + count_tests(lower);
        self.order.swap(level, level + 1);
    }
}

fn count_tests(row: &[Halves]) -> usize {
    row.iter().filter(|&&halves| !is_waypoint(halves)).count()
}
