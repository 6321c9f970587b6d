//! Rudell's sifting: each variable in turn tries the levels around it, and stays at the best.

use super::Rows;
use crate::diagram::{Halves, is_waypoint};

/// Sifting starts on no further variable once it has rebuilt this many entries.
const MAX_WORK: usize = 1 << 24;

/// How far a variable strays in one turn. Among thousands, a few would otherwise take all the work.
const REACH: usize = 64;

/// An order of the present levels, and how many vertices it gives, without the terminals.
pub(crate) fn sift(rows: Rows) -> (Vec<usize>, usize) {
    let tests = rows.rows.iter().map(|row| count_tests(row)).sum();
    let mut sifter = Sifter { order: (0..rows.rows.len()).collect(), rows, tests, work: 0 };
    loop {
        let before = sifter.tests;
        for variable in sifter.order.clone() {
            if sifter.work < MAX_WORK {
                sifter.place(variable);
            }
        }
        if sifter.tests == before {
            return (sifter.order, sifter.tests);
        }
    }
}

struct Sifter {
    rows: Rows,
    /// The variable on each level.
    order: Vec<usize>,
    /// The vertices, without the terminals.
    tests: usize,
    work: usize,
}

impl Sifter {
    fn place(&mut self, variable: usize) {
        let mut level = self.order.iter().position(|&v| v == variable).unwrap_or_default();
        let (start, mut best) = (level, (self.tests, level));
        for end in [start.saturating_sub(REACH), (start + REACH).min(self.order.len() - 1)] {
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
        let upper = next.min(*level);
        let tests =
            |rows: &Rows| count_tests(&rows.rows[upper]) + count_tests(&rows.rows[upper + 1]);
        self.tests -= tests(&self.rows);
        self.work += self.rows.exchange(upper);
        self.tests += tests(&self.rows);
        self.order.swap(upper, upper + 1);
        *level = next;
    }
}

/// The blocks of a row that are vertices.
pub(crate) fn count_tests(row: &[Halves]) -> usize {
    row.iter().filter(|&&halves| !is_waypoint(halves)).count()
}
