//! The lines that edges follow.

use std::fmt;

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

/// A cubic Bézier curve: its start, two control points and its end. It is written, and
/// serialised, as an SVG path.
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

    /// The line from one point to another, bent `bow` to the right.
    pub(super) fn bowed(from: Point, to: Point, bow: i32) -> Self {
        let mut curve = Self::through(&[from, to])[0];
        curve.0[1..3].iter_mut().for_each(|control| control.x += bow);
        curve
    }
}

impl fmt::Display for Curve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts = ['M', 'C', ' ', ' '].iter().zip(self.0);
        parts.try_for_each(|(before, Point { x, y })| write!(f, "{before}{x} {y}"))
    }
}

impl Serialize for Curve {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
