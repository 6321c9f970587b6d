//! What each level holds and what it costs.
//!
//! - [`repeats`] reads the counts of each ṽᵢ off the diagram.
//! - [`levels`] joins them to the codeword's sizes, as one [`WhyLevel`] for each level.
//! - [`Counts`] is the part of a level that can be added up.

use std::iter::{self, Sum};

use serde::Serialize;

use crate::Diagram;
use crate::diagram::{Halves, is_waypoint};
use crate::trace::{LevelSummary, Summary, entropy};

/// The sizes of one level, or of all of them.
#[derive(Clone, Copy, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Counts {
    /// |Sᵢ|, which is also |vᵢ|.
    pub entries: usize,
    /// The pieces that are repeats: |ṽᵢ|.
    pub repeats: usize,
    /// The pieces that are right halves equal to their left.
    pub halves: usize,
    /// ⌈H(π¹)⌉ + ⌈H(π̃²)⌉.
    pub orders: usize,
    /// The other bits of σ. The terminal bit counts towards the last level.
    pub bookkeeping: usize,
    /// H(π¹) + H(π̃²).
    pub entropy: f64,
    /// H(ṽᵢ).
    pub repeats_entropy: f64,
}

impl Sum for Counts {
    fn sum<I: Iterator<Item = Self>>(levels: I) -> Self {
        levels.fold(Self::default(), |sum, level| Self {
            entries: sum.entries + level.entries,
            repeats: sum.repeats + level.repeats,
            halves: sum.halves + level.halves,
            orders: sum.orders + level.orders,
            bookkeeping: sum.bookkeeping + level.bookkeeping,
            entropy: sum.entropy + level.entropy,
            repeats_entropy: sum.repeats_entropy + level.repeats_entropy,
        })
    }
}

/// One level of the chapter.
#[derive(Serialize)]
pub struct WhyLevel {
    /// The level, from 1.
    pub i: usize,
    /// The number of distinct entries of vᵢ.
    pub distinct: usize,
    /// Its sizes.
    #[serde(flatten)]
    pub counts: Counts,
}

/// For each of the levels 1 to k + 1, how often the block in each slot occurs in ṽᵢ.
pub(super) fn repeats(diagram: &Diagram) -> Vec<Vec<u32>> {
    let below = |(above, width): (&Vec<Halves>, usize)| {
        let mut counts = vec![0; width];
        for &halves @ [left, right] in above {
            counts[left as usize] += 1;
            counts[right as usize] += u32::from(!is_waypoint(halves));
        }
        // Each block's first appearance is struck out.
        counts.into_iter().map(|count| count - 1).collect()
    };
    let lower = diagram.rows().iter().zip(diagram.widths().skip(1)).map(below);
    iter::once(vec![0]).chain(lower).collect()
}

/// Levels 1 to k + 1. The first is the whole of x, which even a constant has.
pub(super) fn levels(summary: &Summary, repeats: &[Vec<u32>]) -> Vec<WhyLevel> {
    let root = WhyLevel { i: 1, distinct: 1, counts: Counts { entries: 1, ..Counts::default() } };
    let below = |(above, level): (&LevelSummary, &LevelSummary)| {
        let fields: usize = level.fields.iter().map(|field| field.length).sum();
        let terminal_bit = usize::from(level.level == summary.k + 1);
        let orders = level.arrangement_length();
        let counts = Counts {
            entries: level.length,
            repeats: level.length - level.width,
            halves: above.width - above.vertices,
            orders,
            bookkeeping: fields + terminal_bit - orders,
            entropy: level.entropy,
            repeats_entropy: entropy(&repeats[level.level - 1]),
        };
        WhyLevel { i: level.level, distinct: level.width, counts }
    };
    let lower = summary.levels.iter().zip(summary.levels.iter().skip(1)).map(below);
    iter::once(root).chain(lower).collect()
}
