//! The distance from each row to the next.
//!
//! [`gaps`] routes the links of each [`Gap`] for a comfortable height, and finds the least height
//! at which they all stay clear of the nodes.

use super::RADIUS;
use super::curve::Course;
use super::layers::Layer;
use super::route;

/// The least height of any gap.
const MIN_HEIGHT: i32 = 42;
/// The least height that is comfortable.
const MIN_COMFORT: i32 = 60;
/// How near an edge may come to the centre of a node that is not its own.
const CLEARANCE: f64 = RADIUS as f64 + 2.5;
/// At how many points a course is checked as it passes a node.
const SAMPLES: u8 = 12;

/// The space between two rows.
pub(super) struct Gap {
    /// A comfortable height.
    pub height: i32,
    /// The least height, from [`MIN_HEIGHT`] up, at which no link touches a node that is not its own.
    pub least: i32,
    /// One for each link of the upper row.
    pub courses: Vec<Course>,
}

/// The gap below each layer but the last.
pub(super) fn gaps(layers: &[Layer], xs: &[Vec<i32>]) -> Vec<Gap> {
    let heights: Vec<_> = layers.iter().zip(xs.windows(2)).map(comfortable).collect();
    let nodes = |depth: usize| -> Vec<i32> {
        let spots = layers[depth].spots.iter().zip(&xs[depth]);
        spots.filter(|(spot, _)| !spot.is_bend).map(|(_, &x)| x).collect()
    };
    let gap = |(depth, courses): (usize, Vec<Course>)| {
        let (upper, lower) = (nodes(depth), nodes(depth + 1));
        let needs = courses.iter().flat_map(|&c| [need(c, &upper), need(c.reversed(), &lower)]);
        let least = needs.fold(MIN_HEIGHT, i32::max);
        Gap { height: heights[depth].max(in_thirds(least)), least, courses }
    };
    route::courses(layers, xs, &heights).into_iter().enumerate().map(gap).collect()
}

/// The height for a layer's links, given the x of its spots and of the next layer's. Links that run
/// far sideways get more room, or they would lie almost flat, but one stray link gets little.
fn comfortable((Layer { links, .. }, xs): (&Layer, &[Vec<i32>])) -> i32 {
    let runs = links.iter().map(|link| (xs[0][link.from] - xs[1][link.to]).abs());
    let (longest, total) = (runs.clone().fold(0, i32::max), runs.sum::<i32>());
    let mean = total / links.len().max(1) as i32;
    in_thirds((MIN_HEIGHT + (longest / 4).min(mean / 2)).max(MIN_COMFORT))
}

/// Rounds a height up so that the control points, at its thirds, stand on whole numbers.
fn in_thirds(height: i32) -> i32 {
    (height + 2) / 3 * 3
}

/// The least height at which a course clears the nodes of the row that it starts from, which stand
/// at `nodes`. A course never turns back, so only the first node in its way can be touched.
fn need(course: Course, nodes: &[i32]) -> i32 {
    let Course([start, .., end]) = course;
    let obstacle = if end > start {
        nodes.get(nodes.partition_point(|&x| x <= start))
    } else {
        nodes[..nodes.partition_point(|&x| x < start)].last()
    };
    let Some(distance) = obstacle.map(|&x| f64::from(x.abs_diff(start))) else { return 0 };
    if f64::from(end.abs_diff(start)) + CLEARANCE <= distance {
        return 0;
    }
    let way = |x: f64| (x - f64::from(start)).abs();
    let [rim, centre] =
        [distance - CLEARANCE, distance].map(|far| course.passing(|x| way(x) >= far));
    let needs = (0..=SAMPLES).map(|sample| {
        let t = rim + (centre - rim) * f64::from(sample) / f64::from(SAMPLES);
        let aside = distance - way(course.x(t));
        (CLEARANCE * CLEARANCE - aside * aside).max(0.0).sqrt() / t
    });
    needs.fold(0.0, f64::max).ceil() as i32
}
