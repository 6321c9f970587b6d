//! The lines that edges follow.

use serde::{Serialize, Serializer};

use super::RADIUS;
use super::spacing::PITCH;

/// A place in a drawing. y grows downwards.
#[derive(Clone, Copy)]
pub struct Point {
    /// Across.
    pub x: i32,
    /// Down.
    pub y: i32,
}

/// A cubic Bézier curve: its start, two control points and its end. It is serialised
/// as their eight coordinates.
#[derive(Clone, Copy)]
pub struct Curve(pub [Point; 4]);

impl Curve {
    /// A smooth line down through `points`.
    pub(super) fn through(points: &[Point]) -> Vec<Self> {
        let piece = |(at, pair): (usize, &[Point])| {
            let (from, to) = (pair[0], pair[1]);
            // A long edge dives first, to pass under its vertex's neighbours.
            let dive = if (to.x - from.x).abs() > 2 * PITCH { 7 } else { 5 };
            let reach = (to.y - from.y) * dive / 10;
            // An end is met at a slant, so that edges fan out around their vertex.
            let slant = ((to.x - from.x) * 2 / 5).clamp(-RADIUS, RADIUS);
            if points.len() == 2 {
                let out = Point { x: from.x + slant, y: from.y + reach };
                return Self([from, out, Point { x: to.x - slant, y: to.y - reach }, to]);
            }
            // Catmull and Rom: each point is passed in the direction from the one before to the next.
            let control = |at: usize, down: i32| {
                let (before, after) =
                    (points[at.saturating_sub(1)], points[(at + 1).min(points.len() - 1)]);
                let across = down * (after.x - before.x) / (after.y - before.y);
                Point { x: points[at].x + across, y: points[at].y + down }
            };
            let third = (to.y - from.y) / 3;
            Self([from, control(at, third), control(at + 1, -third), to])
        };
        points.windows(2).enumerate().map(piece).collect()
    }
}

impl Serialize for Curve {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().flat_map(|point| [point.x, point.y]))
    }
}
