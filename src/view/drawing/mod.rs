//! Where everything in the diagram goes. The page, the SVG and the TikZ picture all draw this.
//! Lengths are pixels at full size.
//!
//! This file holds the [`Drawing`] and its parts. It is made in the steps of Sugiyama's method:
//!
//! | Module      | Decides                                                    |
//! |-------------|------------------------------------------------------------|
//! | [`layers`]  | The graph, with a bend wherever a long edge passes a level |
//! | [`order`]   | The order within each row, in the classic view only        |
//! | [`spacing`] | The x of each node and bend                                |
//! | [`route`]   | The [`curve`] of each edge                                 |
//! | [`gap`]     | The distance between the rows                              |
//! | [`layout`]  | Runs those steps, and gathers their results into rows      |
//! | [`face`]    | What each node looks like, with its [`text`]               |

mod curve;
mod face;
mod gap;
mod layers;
mod layout;
mod order;
mod route;
mod spacing;
mod text;

use serde::Serialize;

pub use curve::{Curve, Point};
pub use face::{Face, Faces, Labels};
pub use text::{Font, Text};

use super::{Symbol, View};

/// The most vertices and waypoints that are worth drawing at once.
pub const MAX_DRAWN: usize = 500;
/// The most parents that [`Drawing::around`] shows.
const MAX_PARENTS: usize = 4;
/// That of a vertex's circle.
const RADIUS: i32 = 18;

/// A diagram, laid out. x runs from 0 to `width` and y from 0 to `height` at the nodes' centres.
#[derive(Serialize)]
pub struct Drawing {
    /// From the leftmost centre or bend to the rightmost.
    pub width: i32,
    /// From the first row to the last.
    pub height: i32,
    /// From the top. A refused codeword leaves the last ones empty.
    pub rows: Vec<Row>,
}

/// The distinct symbols of one Sᵢ, in order of first appearance. The classic view leaves out the
/// waypoints, and reorders the rest.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Row {
    /// i.
    pub level: usize,
    /// Its height, with comfortable gaps between the rows.
    pub y: i32,
    /// The least distance to the next row that leaves room for the nodes, and at which no edge
    /// touches a node that is not its own. It is 0 on the last row.
    pub least_gap: i32,
    /// The least distance between two of its nodes. A lone node has the whole width.
    pub pitch: i32,
    /// From left to right.
    pub nodes: Vec<Node>,
    /// The edges that leave this row, in the order of their nodes' places.
    pub edges: Vec<Edge>,
}

/// A block, in its place.
#[derive(Serialize)]
pub struct Node {
    /// Its name.
    pub symbol: Symbol,
    /// Its index in its level's row of blocks.
    pub place: usize,
    /// What it is.
    pub role: Role,
    /// Its centre.
    pub x: i32,
    /// The ways to label it.
    pub faces: Faces,
}

/// What a node is.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Role {
    /// A block whose halves differ.
    Vertex,
    /// A block whose halves are equal.
    Waypoint,
    /// One bit.
    Terminal,
}

/// A line between two nodes.
#[derive(Clone, Serialize)]
pub struct Edge {
    /// What it stands for.
    pub kind: EdgeKind,
    /// Its upper end.
    pub from: Symbol,
    /// Its lower end.
    pub to: Symbol,
    /// One for each level that it descends.
    pub curves: Vec<Curve>,
}

/// What an edge stands for.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum EdgeKind {
    /// A vertex's left half.
    Zero,
    /// Its right half.
    One,
    /// Both halves of a waypoint.
    Carried,
}

impl Drawing {
    /// The whole diagram, without its waypoints if it is to be `classic`. Callers bound its size,
    /// which keeps every length within an `i32`.
    pub(crate) fn new(view: &View, classic: bool) -> Self {
        let places = |i| (0..view.level(i).map_or(0, |level| level.row.len())).collect();
        layout::draw(view, 1, (1..=view.k + 1).map(places).collect(), classic)
    }

    /// The block at `place` on level `i`, some of its parents, and two generations below it.
    pub fn around(view: &View, i: usize, place: usize) -> Option<Self> {
        view.level(i)?.row.get(place)?;
        let mut places = vec![vec![place]];
        for level in view.levels.iter().skip(i - 1).take(2) {
            let halves = places.last()?.iter().filter_map(|&at| level.row[at].halves);
            let mut children: Vec<_> = halves.flatten().collect();
            children.sort_unstable();
            children.dedup();
            if children.is_empty() {
                break;
            }
            places.push(children);
        }
        let Some(above) = view.level(i - 1) else {
            return Some(layout::draw(view, i, places, false));
        };
        let leads_here = |&at: &usize| above.row[at].halves.is_some_and(|h| h.contains(&place));
        places.insert(0, (0..above.row.len()).filter(leads_here).take(MAX_PARENTS).collect());
        Some(layout::draw(view, i - 1, places, false))
    }
}
