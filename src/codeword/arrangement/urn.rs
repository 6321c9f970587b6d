//! The letters not yet sent, laid end to end in symbol order, and drawn without replacement.
//!
//! This does a Fenwick tree's job with sixteen children to a node. A node is one cache line and
//! is searched and updated with a few vector instructions, so a draw among 65,536 letters takes
//! four steps instead of sixteen.

use crate::level::Letter;

const FAN: usize = 16;

/// For each child, the count under it and under the children to its left. Signed, because the
/// baseline vector instructions compare only signed numbers.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Node([i32; FAN]);

/// The place of one letter's remaining copies among all that remain.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub start: u32,
    pub size: u32,
}

pub(super) struct Urn {
    /// From the root down. The children of the last layer are the letters.
    layers: Vec<Vec<Node>>,
}

impl Urn {
    pub fn new(mut counts: Vec<u32>) -> Self {
        let mut layers = Vec::new();
        while counts.len() > 1 {
            let layer: Vec<_> = counts.chunks(FAN).map(Node::new).collect();
            counts = layer.iter().map(|Node(ends)| ends[FAN - 1] as u32).collect();
            layers.push(layer);
        }
        layers.reverse();
        Self { layers }
    }

    /// Takes out one `letter`, and returns the share that it had.
    #[inline]
    pub fn draw(&mut self, letter: Letter) -> Share {
        let mut layers = self.layers.iter_mut().rev();
        let mut path = letter as usize;
        let mut climb = |layer: &mut Vec<Node>| {
            let child = path % FAN;
            path /= FAN;
            layer[path].draw(child)
        };
        let leaf = layers.next().map_or(Share { start: 0, size: 0 }, &mut climb);
        Share { start: leaf.start + layers.map(|layer| climb(layer).start).sum::<u32>(), ..leaf }
    }

    /// Takes out the letter at `place`, which is less than the number left.
    #[inline]
    pub fn draw_at(&mut self, place: u32) -> (Letter, Share) {
        let (mut path, mut share) = (0, Share { start: 0, size: 0 });
        for layer in &mut self.layers {
            let node = &mut layer[path];
            let child = node.child_at(place - share.start);
            let within = node.draw(child);
            share = Share { start: share.start + within.start, ..within };
            path = path * FAN + child;
        }
        (path as Letter, share)
    }
}

impl Node {
    /// For each child, ones from that child on.
    const FROM: [Self; FAN] = {
        let mut masks = [Self([0; FAN]); FAN];
        let mut cell = 0;
        while cell < FAN * FAN {
            masks[cell / FAN].0[cell % FAN] = (cell % FAN >= cell / FAN) as i32;
            cell += 1;
        }
        masks
    };

    fn new(counts: &[u32]) -> Self {
        let mut end = 0;
        Self(std::array::from_fn(|child| {
            end += counts.get(child).map_or(0, |&count| count as i32);
            end
        }))
    }

    #[inline]
    fn child_at(&self, place: u32) -> usize {
        self.0.iter().map(|&end| u32::from(end <= place as i32)).sum::<u32>() as usize % FAN
    }

    #[inline]
    fn draw(&mut self, child: usize) -> Share {
        let start = self.0[child.wrapping_sub(1) % FAN] * i32::from(child > 0);
        let size = self.0[child] - start;
        self.0.iter_mut().zip(&Self::FROM[child].0).for_each(|(end, one)| *end -= one);
        Share { start: start as u32, size: size as u32 }
    }
}
