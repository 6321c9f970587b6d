//! The diagram as a proper layered graph, in which every link joins two neighbouring layers.
//!
//! A [`Layer`] holds [`Spot`]s, and the [`Link`]s that leave them. With waypoints, the diagram is
//! such a graph already. The classic view replaces each waypoint with one bend, or dummy vertex,
//! for every edge that runs through it.

use super::EdgeKind;
use crate::view::Block;

/// What is drawn of one level.
pub(super) struct Layer<'a> {
    /// From left to right.
    pub spots: Vec<Spot<'a>>,
    /// The links to the next layer. A vertex's 1-link directly follows its 0-link.
    pub links: Vec<Link>,
}

/// A node, or a bend where an edge passes a level.
#[derive(Clone, Copy)]
pub(super) struct Spot<'a> {
    /// The node's block, or the waypoint that the bend stands for.
    pub block: &'a Block,
    /// The index of that block in its level's row.
    pub place: usize,
    pub is_bend: bool,
}

/// A piece of an edge, between the indices of two spots in neighbouring layers.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub kind: EdgeKind,
    pub from: usize,
    pub to: usize,
}

/// The blocks at these places, which are sorted, of a level's row.
pub(super) type Selection<'a> = (&'a [Block], Vec<usize>);

/// One layer for each selection, in order of first appearance.
pub(super) fn build<'a>(selections: &[Selection<'a>], classic: bool) -> Vec<Layer<'a>> {
    let mut layers: Vec<Layer> = Vec::with_capacity(selections.len());
    for (row, places) in selections {
        let mut arrivals = vec![Vec::new(); places.len()];
        let mut links = Vec::new();
        for (from, spot) in layers.last().iter().flat_map(|above| &above.spots).enumerate() {
            for (kind, half) in spot.children() {
                if let Ok(at) = places.binary_search(&half) {
                    arrivals[at].push(links.len());
                    links.push(Link { kind, from, to: 0 });
                }
            }
        }

        let mut spots = Vec::new();
        for (&place, arrivals) in places.iter().zip(arrivals) {
            let block = &row[place];
            // Where the decoder refused to go on, a waypoint stays, so that its edges have an end.
            let is_bend = classic && block.symbol.power > 1 && block.halves.is_some();
            let spot = Spot { block, place, is_bend };
            if !is_bend {
                spots.push(spot);
            }
            for link in arrivals {
                if is_bend {
                    spots.push(spot);
                }
                links[link].to = spots.len() - 1;
            }
        }

        if let Some(above) = layers.last_mut() {
            above.links = links;
        }
        layers.push(Layer { spots, links: Vec::new() });
    }
    layers
}

/// Puts each layer's spots in the order that `orders` lists them in. The links keep their order.
pub(super) fn permute(layers: &mut [Layer], orders: &[Vec<usize>]) {
    let mut positions = Vec::new();
    for (depth, order) in orders.iter().enumerate() {
        invert(order, &mut positions);
        let layer = &mut layers[depth];
        layer.spots = order.iter().map(|&spot| layer.spots[spot]).collect();
        layer.links.iter_mut().for_each(|link| link.from = positions[link.from]);
        if let Some(above) = layers[..depth].last_mut() {
            above.links.iter_mut().for_each(|link| link.to = positions[link.to]);
        }
    }
}

/// Fills `positions` with where each spot stands in `order`.
pub(super) fn invert(order: &[usize], positions: &mut Vec<usize>) {
    positions.resize(order.len(), 0);
    order.iter().enumerate().for_each(|(at, &spot)| positions[spot] = at);
}

impl Spot<'_> {
    /// The kind of each link that leaves it, and the place of the block that the link leads to.
    fn children(&self) -> impl Iterator<Item = (EdgeKind, usize)> {
        let kinds = match self.block.symbol.power {
            1 => &[EdgeKind::Zero, EdgeKind::One][..],
            _ => &[EdgeKind::Carried],
        };
        kinds.iter().copied().zip(self.block.halves.into_iter().flatten())
    }
}
