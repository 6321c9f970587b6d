//! The lines that edges follow.
//!
//! A [`Course`] is a link's way across the gap between two rows, whatever the height of that gap.
//! At a given height it becomes a [`Curve`] of four [`Point`]s.

use serde::{Serialize, Serializer};

/// How often an interval is halved to find a point on a course.
const BISECTIONS: usize = 12;

/// A place in a drawing. y grows downwards.
#[derive(Clone, Copy)]
pub struct Point {
    /// Across.
    pub x: i32,
    /// Down.
    pub y: i32,
}

/// A cubic Bézier curve: its start, two control points and its end. It is serialised as their
/// eight coordinates.
#[derive(Clone, Copy)]
pub struct Curve(pub [Point; 4]);

impl Serialize for Curve {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().flat_map(|point| [point.x, point.y]))
    }
}

/// The x of a curve's four points. Their heights divide the gap into thirds, so the curve's
/// parameter t is also the share of the gap that it has descended.
#[derive(Clone, Copy)]
pub(super) struct Course(pub [i32; 4]);

impl Course {
    /// The curve from the height `top` to `bottom`.
    pub fn between(self, top: i32, bottom: i32) -> Curve {
        let third = (bottom - top) / 3;
        let ys = [top, top + third, bottom - third, bottom];
        Curve(std::array::from_fn(|at| Point { x: self.0[at], y: ys[at] }))
    }

    /// The same course, from its lower end.
    pub fn reversed(self) -> Self {
        let [a, b, c, d] = self.0;
        Self([d, c, b, a])
    }

    pub fn x(self, t: f64) -> f64 {
        let ([a, b, c, d], s) = (self.0.map(f64::from), 1.0 - t);
        s * s * (s * a + 3.0 * t * b) + t * t * (3.0 * s * c + t * d)
    }

    /// The t from which the course `has_passed` something, given its x, or 1 if it never does.
    pub fn passing(self, has_passed: impl Fn(f64) -> bool) -> f64 {
        let (mut before, mut after) = (0.0, 1.0);
        for _ in 0..BISECTIONS {
            let t = f64::midpoint(before, after);
            *if has_passed(self.x(t)) { &mut after } else { &mut before } = t;
        }
        after
    }
}
