//! The decision tree, and where each of its vertices goes as the tree collapses into the diagram.

use serde::Serialize;

use super::{Curve, Drawing, Point};
use crate::view::View;

/// The most variables for which the tree is drawn. It has 2^(k+1) − 1 vertices.
const MOST_VARIABLES: usize = 8;
/// The width that a tree takes if its leaves need it, however narrow the diagram is.
const ROOM: i32 = 380;
const LEAF_PITCH: i32 = 40;
/// How far apart two edges with the same ends are bent, so that both show.
const BOW: i32 = 14;

/// A tree, centred on its diagram's drawing and with the same rows.
#[derive(Serialize)]
pub struct Tree {
    width: i32,
    rows: Vec<Vec<Twig>>,
}

/// A vertex of the tree: one block of the string.
#[derive(Serialize)]
struct Twig {
    /// The place in the diagram's row of the node that it merges into.
    place: usize,
    /// Its centre until then.
    x: i32,
    /// Whether an equal block stands to its left.
    repeat: bool,
    /// The edge to it: in the tree; once its own level is merged; once its parent's is too.
    curves: Vec<Curve>,
}

impl Tree {
    pub(crate) fn new(view: &View, drawing: &Drawing) -> Option<Self> {
        if view.k > MOST_VARIABLES || view.refusal.is_some() {
            return None;
        }
        let width = drawing.width.max(ROOM.min(LEAF_PITCH << view.k));
        let root = Twig { place: 0, x: drawing.width / 2, repeat: false, curves: Vec::new() };
        let mut rows = vec![vec![root]];
        for (levels, drawn) in view.levels.windows(2).zip(drawing.rows.windows(2)) {
            let parents = rows.last()?;
            let twig = |at: usize| {
                let parent = &parents[at / 2];
                let halves = levels[0].row[parent.place].halves?;
                let place = halves[at % 2];
                let share = width * (2 * at as i32 + 1) / (4 * parents.len() as i32);
                let x = (drawing.width - width) / 2 + share;

                let merged = [drawn[0].nodes[parent.place].x, drawn[1].nodes[place].x];
                let bow = if halves[0] == halves[1] { [-BOW, BOW][at % 2] } else { 0 };
                let stages = [([parent.x, x], 0), ([parent.x, merged[1]], bow), (merged, bow)];
                let curves = stages.map(|(xs, bow)| {
                    let [from, to] = [0, 1].map(|end| Point { x: xs[end], y: drawn[end].y });
                    Curve::bowed(from, to, bow)
                });
                let repeat = levels[1].row[place].first != Some(at as u32);
                Some(Twig { place, x, repeat, curves: curves.into() })
            };
            rows.push((0..2 * parents.len()).map(twig).collect::<Option<_>>()?);
        }
        Some(Self { width, rows })
    }
}
