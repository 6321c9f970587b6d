//! The distances between nodes and between rows. The order within a row is the paper's.

use super::{EdgeKind, Link, Strip};

/// The least distance between neighbours in a row.
pub(super) const PITCH: i32 = 42;
/// The distance that a narrow diagram gives them.
pub(super) const ROOMY: i32 = 84;
/// The width that a narrow diagram spreads to.
const SPREAD: i32 = 300;
/// The mean distance between rows, at least.
const ROW_GAP: f64 = 58.0;

/// The width, and each node's x. The widest row is spaced evenly, and each other row is drawn
/// towards its neighbour on that side.
pub(super) fn across(strips: &[Strip]) -> (i32, Vec<Vec<i32>>) {
    let most = strips.iter().map(|strip| strip.blocks.len()).fold(1, usize::max);
    let widest = strips.iter().position(|strip| strip.blocks.len() == most).unwrap_or(0);
    let pitch = (SPREAD / most as i32).clamp(PITCH, ROOMY);
    let width = pitch * (most as i32 - 1);

    let settle = |row: &Strip, links: &[Link], ends: &dyn Fn(&Link) -> (usize, i32)| {
        let mut pulls = vec![(0, 0); row.blocks.len()];
        for link in links {
            // A chain of waypoints reads best when it is straight.
            let weight = if link.kind == EdgeKind::Carried { 3 } else { 1 };
            let (own, other_x) = ends(link);
            pulls[own] = (pulls[own].0 + weight * other_x, pulls[own].1 + weight);
        }
        let wishes =
            pulls.iter().map(|&(sum, weight)| sum.checked_div(weight).unwrap_or(width / 2));
        // Rows with room to spare use some of it.
        let gap = pitch.max(width * 7 / 10 / row.blocks.len().max(3) as i32);
        spread(wishes, gap, width)
    };

    let mut xs = vec![Vec::new(); strips.len()];
    xs[widest] = (0..most as i32).map(|at| at * pitch).collect();
    for i in (0..widest).rev() {
        xs[i] = settle(&strips[i], &strips[i].links, &|link| (link.from, xs[i + 1][link.to]));
    }
    for i in widest + 1..strips.len() {
        xs[i] = settle(&strips[i], &strips[i - 1].links, &|link| (link.to, xs[i - 1][link.from]));
    }
    (width, xs)
}

/// The positions from 0 to `width` that are nearest to `wishes`, keep their order, and lie at least
/// `gap` apart. Less the gaps this is isotonic regression, solved by pooling adjacent violators.
fn spread(wishes: impl ExactSizeIterator<Item = i32>, gap: i32, width: i32) -> Vec<i32> {
    let slack = (width - gap * (wishes.len() as i32 - 1)).max(0);
    let mut pools: Vec<(i32, i32)> = Vec::new();
    for (at, wish) in (0..).zip(wishes) {
        let (mut sum, mut size) = (wish - at * gap, 1);
        while let Some(last) = pools.pop_if(|last| last.0 / last.1 > sum / size) {
            (sum, size) = (sum + last.0, size + last.1);
        }
        pools.push((sum, size));
    }
    let means = pools.iter().flat_map(|&(sum, size)| (0..size).map(move |_| sum / size));
    (0..).zip(means).map(|(at, mean)| mean.clamp(0, slack) + at * gap).collect()
}

/// Each row's y. Edges that run far sideways get more room to do it in.
pub(super) fn down(strips: &[Strip], xs: &[Vec<i32>], width: i32) -> Vec<i32> {
    let need = |(strip, xs): (&Strip, &[Vec<i32>])| {
        let runs = strip.links.iter().map(|link| (xs[0][link.from] - xs[1][link.to]).abs());
        f64::from(runs.fold(1, i32::max))
    };
    let needs: Vec<_> = strips.iter().zip(xs.windows(2)).map(need).collect();
    let (count, total) = (needs.len() as f64, needs.iter().sum::<f64>());
    // A wide diagram gets taller too, or its edges would lie almost flat.
    let height = (ROW_GAP * count).max(0.7 * f64::from(width));
    let gaps = needs.iter().map(|need| (height * (0.8 / count + 0.2 * need / total)) as i32);
    let below_the_first = gaps.scan(0, |y, gap| {
        *y += gap;
        Some(*y)
    });
    [0].into_iter().chain(below_the_first).collect()
}
