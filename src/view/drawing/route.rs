//! The course of every link, once each spot has its x.
//!
//! A link would be straight, but a long one must dive to pass under its node's neighbours. So its
//! lean, the sideways offset of a control point from its end, is limited by the room in that row.
//! [`lean`] keeps the links of a gap in order, so two of them cross only if their ends say so.
//! [`smooth`] then gives the two links at each bend one tangent, and [`round`] spreads the turn
//! that this costs over the whole of each link.

use super::curve::Course;
use super::layers::{Layer, Link};
use super::spacing::{BERTH, PITCH};

/// The most that a link may lean in a row that has no room to spare.
const TIGHT_LEAN: f64 = 10.0;
/// How much further it may lean for each pixel of room.
const LEAN_PER_ROOM: f64 = 0.7;
/// The room that counts as plenty.
const MAX_ROOM: i32 = 200;

/// For each gap, the courses of its links. `heights` are those that the gaps are meant to have.
pub(super) fn courses(layers: &[Layer], xs: &[Vec<i32>], heights: &[i32]) -> Vec<Vec<Course>> {
    let limits: Vec<_> = layers.iter().zip(xs).map(|(layer, xs)| max_lean(layer, xs)).collect();
    let across = |depth: usize| {
        let course = |link: &Link| {
            let (start, end) = (xs[depth][link.from], xs[depth + 1][link.to]);
            let [out, into] =
                [depth, depth + 1].map(|row| lean(f64::from(end - start) / 3.0, limits[row]));
            Course([start, start + out, end - into, end])
        };
        layers[depth].links.iter().map(course).collect()
    };
    let mut courses: Vec<Vec<_>> = (0..heights.len()).map(across).collect();
    for depth in 1..heights.len() {
        if let [above, below] = &mut courses[depth - 1..=depth] {
            let above = Side {
                links: &layers[depth - 1].links,
                courses: above,
                height: heights[depth - 1].into(),
            };
            let below =
                Side { links: &layers[depth].links, courses: below, height: heights[depth].into() };
            smooth(&layers[depth], &xs[depth], above, below);
        }
    }
    for (depth, courses) in courses.iter_mut().enumerate() {
        for (link, course) in layers[depth].links.iter().zip(courses) {
            let ends = [(depth, link.from), (depth + 1, link.to)];
            *course = round(
                *course,
                ends.map(|(row, at)| (!layers[row].spots[at].is_bend).then_some(limits[row])),
            );
        }
    }
    courses
}

fn max_lean(layer: &Layer, xs: &[i32]) -> f64 {
    let rooms = layer.spots.windows(2).zip(xs.windows(2)).filter_map(|(spots, xs)| {
        match (spots[0].is_bend, spots[1].is_bend) {
            (false, false) => Some(xs[1] - xs[0] - PITCH),
            (true, true) => None,
            _ => Some(xs[1] - xs[0] - BERTH),
        }
    });
    TIGHT_LEAN + LEAN_PER_ROOM * f64::from(rooms.fold(MAX_ROOM, i32::min))
}

/// About `wish` while that is small, and close to `limit` once it is large. It never stops growing,
/// so that the edges of one node fan out.
fn lean(wish: f64, limit: f64) -> i32 {
    (wish * limit / (wish * wish + limit * limit).sqrt()).round() as i32
}

/// Aims each end that has a limit at the far control point, as the end of a natural spline does.
/// An end at a bend has none, and keeps its direction.
fn round(Course([start, out, into, end]): Course, [upper, lower]: [Option<f64>; 2]) -> Course {
    let aimed = |from: i32, at: i32, limit| from + lean(f64::from(at - from) / 2.0, limit);
    Course([
        start,
        upper.map_or(out, |limit| aimed(start, into, limit)),
        lower.map_or(into, |limit| aimed(end, out, limit)),
        end,
    ])
}

/// The gap on one side of a layer.
struct Side<'a> {
    links: &'a [Link],
    courses: &'a mut [Course],
    height: f64,
}

/// Gives both links at each bend one direction, between the two that they had.
fn smooth(layer: &Layer, xs: &[i32], above: Side, below: Side) {
    // A slope is a lean for each pixel of its gap's height.
    let mut slopes = vec![0.0; xs.len()];
    for (link, Course([.., control, end])) in above.links.iter().zip(&*above.courses) {
        slopes[link.to] = f64::from(end - control) / above.height;
    }
    for (link, Course([start, control, ..])) in below.links.iter().zip(&*below.courses) {
        slopes[link.from] = blend(slopes[link.from], f64::from(control - start) / below.height);
    }

    // Two bends side by side must lean much alike, or their edges would run into each other.
    let is_bend = |spot: usize| layer.spots[spot].is_bend;
    let pairs =
        (1..xs.len()).map(|right| (right - 1, right)).filter(|&(a, b)| is_bend(a) && is_bend(b));
    for (leader, follower) in pairs.clone().chain(pairs.rev().map(|(a, b)| (b, a))) {
        let distance = f64::from(xs[leader].abs_diff(xs[follower]));
        let play = distance / 2.0 / above.height.max(below.height);
        let lead = slopes[leader];
        slopes[follower] = slopes[follower].clamp(lead.min(0.0) - play, lead.max(0.0) + play);
    }

    for (link, Course([.., control, end])) in above.links.iter().zip(above.courses) {
        if is_bend(link.to) {
            *control = *end - (slopes[link.to] * above.height).round() as i32;
        }
    }
    for (link, Course([start, control, ..])) in below.links.iter().zip(below.courses) {
        if is_bend(link.from) {
            *control = *start + (slopes[link.from] * below.height).round() as i32;
        }
    }
}

/// The harmonic mean of two slopes, or the vertical if they lean opposite ways. It is less than
/// twice the smaller one, so neither link overshoots its ends.
fn blend(one: f64, other: f64) -> f64 {
    if one * other > 0.0 { 2.0 * one * other / (one + other) } else { 0.0 }
}
