//! The edges of a textbook's diagram, which run on through the waypoints to the next vertex.

use super::{Edge, EdgeKind, Link, Point, Strip};

/// How near an edge may pass to the centre of a vertex.
const CLEARANCE: i32 = 32;
/// How much further off it stays for each waypoint between them, so that edges do not run together.
const LANE: i32 = 12;
/// How often each point is drawn towards its neighbours.
const ROUNDS: usize = 12;

/// For each strip, the edges that leave its vertices. Each starts out through its waypoints, and is
/// then pulled as straight as the vertices on either side allow.
pub(super) fn route(strips: &[Strip], centre: impl Fn(usize, usize) -> Point) -> Vec<Vec<Edge>> {
    let room = |depth: usize, place: usize| {
        let is_vertex = |&at: &usize| strips[depth].blocks[at].symbol.power == 1;
        let margin = |at: usize| CLEARANCE + LANE * (at.abs_diff(place) as i32 - 1);
        let left = (0..place).rfind(is_vertex);
        let right = (place..strips[depth].blocks.len()).find(is_vertex);
        (
            left.map_or(i32::MIN, |at| centre(depth, at).x + margin(at)),
            right.map_or(i32::MAX, |at| centre(depth, at).x - margin(at)),
        )
    };
    let edge = |top: usize, link: &Link| {
        let (mut depth, mut place) = (top + 1, link.to);
        let (mut points, mut rooms) =
            (vec![centre(top, link.from), centre(depth, place)], Vec::new());
        let carries = |link: &&Link, place| link.from == place && link.kind == EdgeKind::Carried;
        while let Some(carried) = strips[depth].links.iter().find(|link| carries(link, place)) {
            rooms.push(room(depth, place));
            (depth, place) = (depth + 1, carried.to);
            points.push(centre(depth, place));
        }
        for (at, &(left, right)) in (0..ROUNDS).flat_map(|_| rooms.iter().enumerate()) {
            let [above, point, below] = [points[at], points[at + 1], points[at + 2]];
            let straight =
                above.x + (below.x - above.x) * (point.y - above.y) / (below.y - above.y);
            points[at + 1].x = straight.max(left).min(right);
        }
        Edge::new(link.kind, [strips[top].blocks[link.from], strips[depth].blocks[place]], &points)
    };
    let leaving = |(depth, strip): (usize, &Strip)| {
        let links = strip.links.iter().filter(|link| link.kind != EdgeKind::Carried);
        links.map(|link| edge(depth, link)).collect()
    };
    strips.iter().enumerate().map(leaving).collect()
}
