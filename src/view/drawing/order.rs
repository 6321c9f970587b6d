//! The order within each layer of the classic view, chosen so that few edges cross.
//!
//! [`untangle`] is an iterated local search, and [`Search`] holds the order that it is trying. It
//! improves that order by sifting, which moves each spot of a layer to where it costs least.
//! [`Costs`] says what each pair of spots costs in the layer that is being sifted, and from that
//! finds a spot's best [`Move`].

use super::EdgeKind;
use super::layers::{self, Layer};

/// The cost of a crossing. It outweighs the two preferences below, which only break ties.
const CROSSING: i32 = 1 << 10;
/// The cost of a vertex whose 1-edge leaves to the left of its 0-edge.
const SWAPPED_EDGES: i32 = 1;
/// The cost of the terminal 1 standing to the left of the terminal 0.
const SWAPPED_TERMINALS: i32 = 5;

/// The effort that each spot is worth. A trial takes about one unit for each pair within a layer.
const EFFORT_PER_SPOT: usize = 2500;
/// The effort that any diagram is worth. It also keeps every cost within an `i32`.
const MAX_EFFORT: usize = 200_000;
/// The most passes over the layers that one trial makes while it settles.
const MAX_PASSES: usize = 4;

/// Reorders the layers. A graph that is too large for a single trial keeps its order.
pub(super) fn untangle(layers: &mut [Layer]) {
    let sizes = || layers.iter().map(|layer| layer.spots.len());
    let effort = (EFFORT_PER_SPOT * sizes().sum::<usize>()).min(MAX_EFFORT);
    let trials = effort / sizes().map(|size| (size + 4).pow(2)).sum::<usize>().max(1);
    if trials == 0 || sizes().all(|size| size < 2) {
        return;
    }
    // A wide layer has more orders to try, so it is listed, and therefore shaken, more often.
    let depths = sizes().enumerate().flat_map(|(depth, size)| (1..size).map(move |_| depth));
    let depths: Vec<_> = depths.collect();

    let orders = sizes().map(|size| (0..size).collect()).collect();
    let mut search = Search { layers, orders, positions: Vec::new(), costs: Costs::default() };
    let mut random = Random::default();
    let (mut least, mut best) = (search.cost(), search.orders.clone());
    let mut accepted = best.clone();
    for trial in 1..=trials + 1 {
        if trial <= trials {
            search.orders.clone_from(&accepted);
            search.shake(depths[random.below(depths.len())], &mut random);
        } else {
            // The mirror image has the same crossings, and may suit the preferences better.
            search.orders.clone_from(&best);
            search.orders.iter_mut().for_each(|order| order.reverse());
        }
        search.settle();
        let cost = search.cost();
        if cost / CROSSING <= least / CROSSING {
            accepted.clone_from(&search.orders);
        }
        if cost < least {
            least = cost;
            best.clone_from(&search.orders);
        }
    }
    layers::permute(layers, &best);
}

struct Search<'a> {
    layers: &'a [Layer<'a>],
    /// For each layer, its spots from left to right.
    orders: Vec<Vec<usize>>,
    /// Where each spot stands in the layer that was last given to [`Self::locate`].
    positions: Vec<usize>,
    costs: Costs,
}

impl Search<'_> {
    /// Reverses a part of one layer, and has the other layers follow it, the nearest first.
    fn shake(&mut self, depth: usize, random: &mut Random) {
        let order = &mut self.orders[depth];
        let one = random.below(order.len());
        let other = (one + 1 + random.below(order.len() - 1)) % order.len();
        order[one.min(other)..=one.max(other)].reverse();
        for depth in (1..depth).rev() {
            self.sift(depth, &[Self::weigh_below]);
        }
        for depth in depth + 1..self.orders.len() {
            self.sift(depth, &[Self::weigh_above]);
        }
    }

    /// Sifts each layer between both its neighbours, for as long as that gains anything.
    fn settle(&mut self) {
        let all = [Self::weigh_above, Self::weigh_below, Self::weigh_preferences];
        for _ in 0..MAX_PASSES {
            if (1..self.orders.len()).map(|depth| self.sift(depth, &all)).sum::<i32>() == 0 {
                break;
            }
        }
    }

    fn cost(&mut self) -> i32 {
        let depths = 1..self.layers.len();
        let of_layer = |depth| {
            self.weigh(depth, &[Self::weigh_above, Self::weigh_preferences]);
            self.costs.total(&self.orders[depth])
        };
        depths.map(of_layer).sum()
    }

    /// Sifts one layer by these terms of the cost, and returns the gain.
    fn sift(&mut self, depth: usize, terms: &[fn(&mut Self, usize)]) -> i32 {
        self.weigh(depth, terms);
        let order = &mut self.orders[depth];
        (0..order.len()).map(|spot| self.costs.sift(order, spot)).sum()
    }

    fn weigh(&mut self, depth: usize, terms: &[fn(&mut Self, usize)]) {
        self.costs.reset(self.orders[depth].len());
        terms.iter().for_each(|term| term(self, depth));
    }

    fn weigh_above(&mut self, depth: usize) {
        self.locate(depth - 1);
        let links = self.layers[depth - 1].links.iter();
        let ends = links.map(|link| (link.to, self.positions[link.from]));
        self.costs.add_crossings(ends, self.positions.len());
    }

    fn weigh_below(&mut self, depth: usize) {
        if depth + 1 < self.layers.len() {
            self.locate(depth + 1);
            let links = self.layers[depth].links.iter();
            let ends = links.map(|link| (link.from, self.positions[link.to]));
            self.costs.add_crossings(ends, self.positions.len());
        }
    }

    fn weigh_preferences(&mut self, depth: usize) {
        for pair in self.layers[depth - 1].links.windows(2) {
            if pair[0].kind == EdgeKind::Zero {
                self.costs.add(pair[1].to, pair[0].to, SWAPPED_EDGES);
            }
        }
        let spots = &self.layers[depth].spots;
        let terminal = |bit| spots.iter().take(2).position(|spot| spot.block.bits == bit);
        if let (Some(zero), Some(one)) = (terminal("0"), terminal("1")) {
            self.costs.add(one, zero, SWAPPED_TERMINALS);
        }
    }

    fn locate(&mut self, depth: usize) {
        layers::invert(&self.orders[depth], &mut self.positions);
    }
}

/// For each two spots of a layer, what it costs that the first stands to the left of the second.
#[derive(Default)]
struct Costs {
    size: usize,
    /// A row for each left spot, and a column for each right one.
    table: Vec<i32>,
    /// Room for the running totals of [`Self::add_crossings`], kept to spare allocations.
    totals: Vec<i32>,
}

impl Costs {
    fn reset(&mut self, size: usize) {
        self.size = size;
        self.table.clear();
        self.table.resize(size * size, 0);
    }

    #[inline]
    fn get(&self, left: usize, right: usize) -> i32 {
        self.table[left * self.size + right]
    }

    fn add(&mut self, left: usize, right: usize, cost: i32) {
        self.table[left * self.size + right] += cost;
    }

    /// Adds the crossings among the links to a layer of `far_size` spots. A link is given as its
    /// spot in this layer and its position in that one.
    fn add_crossings(
        &mut self,
        ends: impl Iterator<Item = (usize, usize)> + Clone,
        far_size: usize,
    ) {
        let Self { size, ref mut table, ref mut totals } = *self;
        // Row p of the totals says, for each spot, what its links to positions before p cost.
        totals.clear();
        totals.resize((far_size + 1) * size, 0);
        ends.clone().for_each(|(spot, far)| totals[(far + 1) * size + spot] += CROSSING);
        for far in 1..far_size {
            let (before, row) = totals[far * size..].split_at_mut(size);
            row.iter_mut().zip(before).for_each(|(total, more)| *total += *more);
        }
        for (spot, far) in ends {
            let row = table[spot * size..][..size].iter_mut();
            row.zip(&totals[far * size..]).for_each(|(cost, more)| *cost += more);
        }
    }

    fn total(&self, order: &[usize]) -> i32 {
        let with_later = |(at, &left): (usize, &usize)| -> i32 {
            order[at + 1..].iter().map(|&right| self.get(left, right)).sum()
        };
        order.iter().enumerate().map(with_later).sum()
    }

    /// Moves `spot` to its cheapest position, and returns the gain. Of equal positions it takes the
    /// farthest, which lets the search wander among orders that cost the same.
    fn sift(&self, order: &mut [usize], spot: usize) -> i32 {
        let from = order.iter().take_while(|&&other| other != spot).count();
        let gain = |&passed: &usize| self.get(spot, passed) - self.get(passed, spot);
        let left = Move::best(order[..from].iter().rev().map(|passed| -gain(passed)));
        let right = Move::best(order[from + 1..].iter().map(gain));
        if left >= right {
            (from - left.steps..from).rev().for_each(|at| order.swap(at, at + 1));
        } else {
            (from..from + right.steps).for_each(|at| order.swap(at, at + 1));
        }
        left.gain.max(right.gain)
    }
}

/// A spot's move to one side. The better of two gains more, or else goes further.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Move {
    gain: i32,
    steps: usize,
}

impl Move {
    /// The best move, given what passing each spot on that side gains, the nearest first.
    #[inline]
    fn best(gains: impl Iterator<Item = i32>) -> Self {
        let (mut best, mut tried) = (Self::default(), Self::default());
        for gain in gains {
            tried = Self { gain: tried.gain + gain, steps: tried.steps + 1 };
            if tried.gain >= best.gain {
                best = tried;
            }
        }
        best
    }
}

/// A linear congruential generator. It always starts alike, so a diagram has only one drawing.
#[derive(Default)]
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }
}
