//! Where everything in the diagram goes. The page, the SVG and the TikZ picture all draw this.
//! Lengths are pixels at full size.

mod curve;
mod face;
mod long_edges;
mod spacing;

use serde::Serialize;

pub use curve::{Curve, Point};
pub use face::{Face, Faces, Font, Labels, Text};

use super::name::Name;
use super::{Block, Symbol, View, power_of_two};

/// The most vertices and waypoints that are worth drawing at once.
pub const MOST_DRAWN: usize = 500;
/// The most parents that [`Drawing::around`] shows.
const MOST_PARENTS: usize = 4;
/// That of a vertex's circle.
const RADIUS: i32 = 18;

/// A diagram, laid out. x runs from 0 to `width` and y from 0 to `height` at the nodes' centres.
#[derive(Serialize)]
pub struct Drawing {
    /// From the leftmost centre to the rightmost.
    pub width: i32,
    /// From the first row to the last.
    pub height: i32,
    /// From the top. A refused codeword leaves the last ones empty.
    pub rows: Vec<Row>,
}

/// The distinct symbols of one Sᵢ, in order of first appearance.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Row {
    /// i.
    pub level: usize,
    /// Its height.
    pub y: i32,
    /// The least distance to the next row at which no edge touches a node that is not its own.
    pub least_gap: i32,
    /// The least distance between two of its nodes.
    pub pitch: i32,
    /// From left to right.
    pub nodes: Vec<Node>,
    /// The edges that leave this row.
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

/// An edge between places in two neighbouring rows.
#[derive(Clone, Copy)]
struct Link {
    kind: EdgeKind,
    from: usize,
    to: usize,
}

/// The blocks to draw on one level, and the links from them to the next.
struct Strip<'a> {
    level: usize,
    blocks: Vec<&'a Block>,
    links: Vec<Link>,
}

impl Drawing {
    /// The whole diagram. Callers bound its size, which keeps every product within an `i32`.
    pub(crate) fn new(view: &View, classic: bool) -> Self {
        let places = |i| (0..view.level(i).map_or(0, |level| level.row.len())).collect();
        Self::of(view, 1, &(1..=view.k + 1).map(places).collect::<Vec<_>>(), classic)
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
        let Some(above) = view.level(i - 1) else { return Some(Self::of(view, i, &places, false)) };
        let leads_here = |&at: &usize| above.row[at].halves.is_some_and(|h| h.contains(&place));
        places.insert(0, (0..above.row.len()).filter(leads_here).take(MOST_PARENTS).collect());
        Some(Self::of(view, i - 1, &places, false))
    }

    /// Draws the blocks at these `places`, which are sorted, of each level from `top` down.
    fn of(view: &View, top: usize, places: &[Vec<usize>], classic: bool) -> Self {
        let strip = |(depth, own): (usize, &Vec<usize>)| {
            let level = top + depth;
            let blocks: Vec<_> = own.iter().map(|&at| &view.levels[level - 1].row[at]).collect();
            let links = links(&blocks, places.get(depth + 1).map_or(&[], Vec::as_slice));
            Strip { level, blocks, links }
        };
        let strips: Vec<_> = places.iter().enumerate().map(strip).collect();
        let (width, xs) = spacing::across(&strips);
        let ys = spacing::down(&strips, &xs, width);
        let centre = |depth: usize, at: usize| Point { x: xs[depth][at], y: ys[depth] };
        let long_edges = long_edges::route(&strips, centre);

        let row = |(depth, (strip, long_edges)): (usize, (&Strip, _))| {
            let Strip { level, blocks, links } = strip;
            let pitch = xs[depth].windows(2).map(|pair| pair[1] - pair[0]).min();
            let pitch = pitch.unwrap_or(width.max(spacing::ROOMY));
            let variable = view.variables.get(level - 1).map(|name| Name::new(name));
            let size = power_of_two(view.k + 1 - level);
            let node = |((block, &x), &place): ((&&Block, &i32), &usize)| {
                let role = match variable {
                    None => Role::Terminal,
                    Some(_) if block.symbol.power > 1 => Role::Waypoint,
                    Some(_) => Role::Vertex,
                };
                let faces = Faces::new(block, role, variable.as_ref(), size, pitch);
                Node { symbol: block.symbol, place, role, x, faces }
            };
            let edge = |&Link { kind, from, to }: &Link| {
                let ends = [blocks[from], strips[depth + 1].blocks[to]];
                Edge::new(kind, ends, &[centre(depth, from), centre(depth + 1, to)])
            };
            let nodes = blocks.iter().zip(&xs[depth]).zip(&places[depth]).map(node);
            let nodes = nodes.filter(|node| !classic || node.role != Role::Waypoint).collect();
            let edges = if classic { long_edges } else { links.iter().map(edge).collect() };
            let least_gap =
                ys.get(depth + 1).map_or(0, |below| ((below - ys[depth]) * 4 / 5).max(42));
            Row { level: *level, y: ys[depth], least_gap, pitch, nodes, edges }
        };
        let rows = strips.iter().zip(long_edges).enumerate().map(row).collect();
        Self { width, height: ys.last().copied().unwrap_or(0), rows }
    }
}

impl Edge {
    fn new(kind: EdgeKind, [from, to]: [&Block; 2], points: &[Point]) -> Self {
        Self { kind, from: from.symbol, to: to.symbol, curves: Curve::through(points) }
    }
}

/// The links from `blocks` to those of their halves that are among the places `below`.
fn links(blocks: &[&Block], below: &[usize]) -> Vec<Link> {
    let mut links = Vec::new();
    for (from, block) in blocks.iter().enumerate() {
        let kinds = match block.symbol.power {
            1 => &[EdgeKind::Zero, EdgeKind::One][..],
            _ => &[EdgeKind::Carried],
        };
        for (&kind, half) in kinds.iter().zip(block.halves.iter().flatten()) {
            links.extend(below.binary_search(half).map(|to| Link { kind, from, to }));
        }
    }
    links
}
