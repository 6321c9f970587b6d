//! The steps of the drawing, in order. [`draw`] runs them, and a [`Layout`] turns their results into
//! rows of nodes and edges.

use super::gap::{self, Gap};
use super::layers::{self, Layer, Link, Spot};
use super::spacing::{self, MAX_STRETCH, PITCH};
use super::{Drawing, Edge, Faces, Node, Role, Row, order};
use crate::view::name::Name;
use crate::view::{View, power_of_two};

/// How much of the way to its neighbour a face leaves free.
const FACE_MARGIN: i32 = 2;

/// Draws the blocks at these `places`, which are sorted, of each level from `top` down.
pub(super) fn draw(view: &View, top: usize, places: Vec<Vec<usize>>, classic: bool) -> Drawing {
    // Both views may take the width of the one with waypoints.
    let columns = places.iter().map(Vec::len).fold(0, usize::max);
    let blocks = (top..).map(|i| view.level(i).map_or(&[][..], |level| &level.row));
    let mut layers = layers::build(&blocks.zip(places).collect::<Vec<_>>(), classic);
    if classic {
        order::untangle(&mut layers);
    }
    let (width, xs) = spacing::place(&layers, columns);
    let gaps = gap::gaps(&layers, &xs);

    let (mut ys, mut height) = (vec![0], 0);
    for gap in &gaps {
        height += gap.height;
        ys.push(height);
    }
    let exits = layers.iter().map(exits).collect();
    let layout = Layout { view, top, width, layers, xs, ys, gaps, exits };
    let rows = (0..layout.layers.len()).map(|depth| layout.row(depth)).collect();
    Drawing { width, height, rows }
}

/// For each spot that is a bend, the index of the link that leaves it.
fn exits(Layer { spots, links }: &Layer) -> Vec<Option<usize>> {
    let mut exits = vec![None; spots.len()];
    for (at, link) in links.iter().enumerate() {
        exits[link.from] = spots[link.from].is_bend.then_some(at);
    }
    exits
}

/// What the steps have decided. Each list is indexed by depth, the number of levels below `top`.
struct Layout<'a> {
    view: &'a View,
    top: usize,
    width: i32,
    layers: Vec<Layer<'a>>,
    xs: Vec<Vec<i32>>,
    ys: Vec<i32>,
    gaps: Vec<Gap>,
    exits: Vec<Vec<Option<usize>>>,
}

impl Layout<'_> {
    fn row(&self, depth: usize) -> Row {
        let Layer { spots, links } = &self.layers[depth];
        let nodes = self.nodes(depth);
        let pitch = nodes.windows(2).map(|pair| pair[1].x - pair[0].x).min();
        let starts = links.iter().enumerate().filter(|(_, link)| !spots[link.from].is_bend);
        Row {
            level: self.top + depth,
            y: self.ys[depth],
            least_gap: self.gaps.get(depth).map_or(0, |gap| gap.least),
            pitch: pitch.unwrap_or(self.lone_pitch()),
            nodes,
            edges: starts.map(|(at, _)| self.edge(depth, at)).collect(),
        }
    }

    /// The pitch of a row that has fewer than two nodes.
    fn lone_pitch(&self) -> i32 {
        self.width.max(MAX_STRETCH * PITCH)
    }

    fn nodes(&self, depth: usize) -> Vec<Node> {
        let level = self.top + depth;
        let variable = self.view.variables.get(level - 1).map(|name| Name::new(name));
        let (size, room) = (power_of_two(self.view.k + 1 - level), self.room(depth));
        let node = |(&Spot { block, place, .. }, &x): (&Spot, &i32)| {
            let role = match variable {
                None => Role::Terminal,
                Some(_) if block.symbol.power > 1 => Role::Waypoint,
                Some(_) => Role::Vertex,
            };
            let faces = Faces::new(block, role, variable.as_ref(), size, room);
            Node { symbol: block.symbol, place, role, x, faces }
        };
        let spots = self.layers[depth].spots.iter().zip(&self.xs[depth]);
        spots.filter(|(spot, _)| !spot.is_bend).map(node).collect()
    }

    /// How wide the faces of a row can be, and cover neither each other nor a passing edge.
    fn room(&self, depth: usize) -> i32 {
        let pairs = self.layers[depth].spots.windows(2).zip(self.xs[depth].windows(2));
        let rooms = pairs.filter_map(|(spots, xs)| {
            let free = xs[1] - xs[0] - FACE_MARGIN;
            match (spots[0].is_bend, spots[1].is_bend) {
                (false, false) => Some(free),
                (true, true) => None,
                _ => Some(2 * free),
            }
        });
        rooms.min().unwrap_or(self.lone_pitch())
    }

    /// The edge that starts with the link at `at`, and runs on through any bends to a node.
    fn edge(&self, mut depth: usize, mut at: usize) -> Edge {
        let Link { kind, from, .. } = self.layers[depth].links[at];
        let from = self.layers[depth].spots[from].block.symbol;
        let mut curves = Vec::new();
        loop {
            let to = self.layers[depth].links[at].to;
            curves.push(self.gaps[depth].courses[at].between(self.ys[depth], self.ys[depth + 1]));
            depth += 1;
            match self.exits[depth][to] {
                Some(next) => at = next,
                None => {
                    return Edge {
                        kind,
                        from,
                        to: self.layers[depth].spots[to].block.symbol,
                        curves,
                    };
                }
            }
        }
    }
}
