//! The x of every spot, once the order within each layer is settled.
//!
//! [`place`] treats the links as springs, and relaxes one layer at a time. A [`Comb`] keeps the
//! spots of a layer apart and inside the drawing, and each spot feels one [`Pull`].

use super::layers::{Layer, Spot};

/// The least distance between two nodes in a row.
pub(super) const PITCH: i32 = 42;
/// The least distance between a node and an edge that passes its row.
pub(super) const BERTH: i32 = 30;
/// The least distance between two edges that pass a row.
const LANE: i32 = 16;
/// The same for two edges that are bound for one vertex, which read as a bundle.
const BUNDLED_LANE: i32 = 10;
/// The width that a narrow diagram spreads to.
const SPREAD: i32 = 260;
/// How many times its least width a narrow diagram may take.
pub(super) const MAX_STRETCH: i32 = 2;

/// The stiffness of a link that leaves a waypoint. A chain of them reads best when it is straight.
const WAYPOINT_STIFFNESS: f64 = 6.0;
/// The stiffness of a link that leaves a bend, where one that leaves a vertex has 1.
const BEND_STIFFNESS: f64 = 2.0;
/// What share of its way to the middle a row below the widest is moved, as a whole.
const CENTRING: f64 = 0.8;
const MAX_ROUNDS: usize = 24;
/// How many spots all rounds together may move. It bounds the time that a large diagram takes.
const MAX_MOVES: usize = 8_000;

/// The drawing's width, and the x of each spot of each layer. A narrow drawing spreads, by at most
/// [`MAX_STRETCH`], towards [`SPREAD`] or the width of `columns` nodes, whichever is more.
pub(super) fn place(layers: &[Layer], columns: usize) -> (i32, Vec<Vec<i32>>) {
    let spans: Vec<i32> = layers.iter().map(|layer| separations(layer).sum()).collect();
    let span = spans.iter().copied().max().unwrap_or(0);
    let widest = spans.iter().take_while(|&&own| own < span).count();
    let spread = SPREAD.max(PITCH * (columns as i32 - 1));
    let stretch = (f64::from(spread) / f64::from(span)).clamp(1.0, MAX_STRETCH.into());

    // A row with room to spare uses most of it, as if it had half a node more to fit in.
    let room = stretch * f64::from(span + PITCH);
    let comb = |(layer, &own): (&Layer, &i32)| {
        let filling = (room / f64::from(own + 3 * PITCH / 2)).min(f64::from(span) / f64::from(own));
        Comb::new(layer, filling.max(stretch))
    };
    let combs: Vec<_> = layers.iter().zip(&spans).map(comb).collect();
    let half = combs.iter().map(Comb::half_width).fold(0.0, f64::max);

    let mut xs: Vec<_> = combs.iter().map(|comb| comb.teeth.clone()).collect();
    let spots: usize = xs.iter().map(Vec::len).sum();
    for _ in 0..(MAX_MOVES / spots.max(1)).clamp(2, MAX_ROUNDS) {
        for depth in (0..widest).rev().chain(widest..layers.len()) {
            xs[depth] = combs[depth].fit(&pulls(layers, &xs, depth, widest), half);
            if depth > widest {
                centre(&mut xs[depth]);
            }
        }
    }
    // Rounding from the middle keeps a symmetric drawing symmetric.
    let from_left = |xs: &Vec<f64>| xs.iter().map(|x| (x + half) as i32).collect();
    let rounded = |(comb, xs): (&Comb, &Vec<f64>)| from_left(&comb.round(xs));
    (2 * half as i32, combs.iter().zip(&xs).map(rounded).collect())
}

/// Moves a row towards the middle, which keeps the picture from leaning to one side.
fn centre(xs: &mut [f64]) {
    if let (Some(&first), Some(&last)) = (xs.first(), xs.last()) {
        xs.iter_mut().for_each(|x| *x -= CENTRING * f64::midpoint(first, last));
    }
}

/// The least distance from each spot of a layer to the next.
fn separations(layer: &Layer) -> impl Iterator<Item = i32> {
    layer.spots.windows(2).map(|pair| match (pair[0].is_bend, pair[1].is_bend) {
        (false, false) => PITCH,
        (true, true) if pair[0].place == pair[1].place => BUNDLED_LANE,
        (true, true) => LANE,
        _ => BERTH,
    })
}

/// The pull on each spot at `depth`. A vertex heeds only the side that the widest layer is on,
/// which centres each parent of a tree above its children. A chain heeds both sides.
fn pulls(layers: &[Layer], xs: &[Vec<f64>], depth: usize, widest: usize) -> Vec<Pull> {
    let Layer { spots, links } = &layers[depth];
    let mut pulls = vec![Pull::FAINT; spots.len()];
    for link in layers[..depth].last().iter().flat_map(|above| &above.links) {
        if depth >= widest || is_chained(&spots[link.to]) {
            pulls[link.to].add(Pull::towards(
                xs[depth - 1][link.from],
                stiffness(&layers[depth - 1].spots[link.from]),
            ));
        }
    }
    for link in links {
        if depth <= widest || is_chained(&spots[link.from]) {
            pulls[link.from]
                .add(Pull::towards(xs[depth + 1][link.to], stiffness(&spots[link.from])));
        }
    }
    pulls
}

/// Whether a spot is a waypoint or a bend.
fn is_chained(spot: &Spot) -> bool {
    spot.block.symbol.power > 1
}

/// The stiffness of the links that leave a spot.
fn stiffness(spot: &Spot) -> f64 {
    match (is_chained(spot), spot.is_bend) {
        (false, _) => 1.0,
        (true, false) => WAYPOINT_STIFFNESS,
        (true, true) => BEND_STIFFNESS,
    }
}

/// Some springs, taken together.
#[derive(Clone, Copy)]
struct Pull {
    stiffness: f64,
    /// The sum of each spring's stiffness times the x that it pulls towards.
    moment: f64,
}

impl Pull {
    /// It takes a spot to the middle only if nothing else pulls on it.
    const FAINT: Self = Self::towards(0.0, 1e-6);

    const fn towards(x: f64, stiffness: f64) -> Self {
        Self { stiffness, moment: stiffness * x }
    }

    fn add(&mut self, other: Self) {
        self.stiffness += other.stiffness;
        self.moment += other.moment;
    }

    /// The x at which the springs balance.
    fn rest(self) -> f64 {
        self.moment / self.stiffness
    }
}

/// A layer's spots, packed as closely as they may be around x = 0. Each stands on a whole number.
struct Comb {
    teeth: Vec<f64>,
}

impl Comb {
    fn new(layer: &Layer, stretch: f64) -> Self {
        let even = |separation| (f64::from(separation) * stretch / 2.0).floor() * 2.0;
        let mut x = -separations(layer).map(even).sum::<f64>() / 2.0;
        let mut teeth = Vec::from_iter(layer.spots.first().map(|_| x));
        for separation in separations(layer) {
            x += even(separation);
            teeth.push(x);
        }
        Self { teeth }
    }

    fn half_width(&self) -> f64 {
        self.teeth.last().copied().unwrap_or(0.0)
    }

    /// The positions within `half` of the middle that strain the springs least. The shifts from the
    /// teeth must never decrease, so this is isotonic regression, by pooling adjacent violators.
    fn fit(&self, pulls: &[Pull], half: f64) -> Vec<f64> {
        let mut pools: Vec<(Pull, usize)> = Vec::with_capacity(pulls.len());
        for (pull, tooth) in pulls.iter().zip(&self.teeth) {
            let (mut pool, mut size) = (Pull::towards(pull.rest() - tooth, pull.stiffness), 1);
            while let Some((last, more)) = pools.pop_if(|(last, _)| last.rest() > pool.rest()) {
                pool.add(last);
                size += more;
            }
            pools.push((pool, size));
        }
        let slack = half - self.half_width();
        let shifts = pools.iter().flat_map(|&(pool, size)| std::iter::repeat_n(pool.rest(), size));
        shifts.zip(&self.teeth).map(|(shift, tooth)| tooth + shift.clamp(-slack, slack)).collect()
    }

    /// Whole numbers near `xs`, which are still no closer together than the teeth.
    fn round(&self, xs: &[f64]) -> Vec<f64> {
        let mut shift = f64::MIN;
        let round = |(x, tooth): (&f64, &f64)| {
            shift = shift.max((x - tooth).round());
            tooth + shift
        };
        xs.iter().zip(&self.teeth).map(round).collect()
    }
}
