//! The letters not yet sent, counted and laid end to end in symbol order.
//!
//! This does a Fenwick tree's job with sixteen children to a node. A node is one cache line and
//! is updated with a few vector instructions, so removing one of 65,536 letters takes
//! four steps instead of sixteen.

use std::hint::select_unpredictable;

use crate::level::Letter;

const FAN_OUT: usize = 16;

/// For each child, the count under it and under the children to its left. Signed, because the
/// baseline vector instructions compare only signed numbers.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Node([i32; FAN_OUT]);

/// The place of one letter's remaining copies among all that remain.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub start: u32,
    pub size: u32,
}

pub(super) struct CountTree {
    /// From the root down. The children of the last layer are the letters.
    layers: Vec<Vec<Node>>,
}

impl CountTree {
    pub fn new(mut counts: Vec<u32>) -> Self {
        let mut layers = Vec::new();
        while counts.len() > 1 {
            let layer: Vec<_> = counts.chunks(FAN_OUT).map(Node::new).collect();
            counts = layer.iter().map(|Node(ends)| ends[FAN_OUT - 1] as u32).collect();
            layers.push(layer);
        }
        layers.reverse();
        Self { layers }
    }

    /// Takes out one `letter`, and returns the share that it had.
    #[inline]
    pub fn remove(&mut self, letter: Letter) -> Share {
        let mut layers = self.layers.iter_mut().rev();
        let mut path = letter as usize;
        let mut climb = |layer: &mut Vec<Node>| {
            let child = path % FAN_OUT;
            path /= FAN_OUT;
            layer[path].remove(child)
        };
        let leaf = layers.next().map_or(Share { start: 0, size: 0 }, &mut climb);
        Share { start: leaf.start + layers.map(|layer| climb(layer).start).sum::<u32>(), ..leaf }
    }

    /// Takes out the letter at `place`, which is less than the number left.
    #[inline]
    pub fn remove_at(&mut self, place: u32) -> (Letter, Share) {
        let (mut path, mut share) = (0, Share { start: 0, size: 0 });
        for layer in &mut self.layers {
            let node = &mut layer[path];
            let child = node.child_at(place - share.start);
            let within = node.remove(child);
            share = Share { start: share.start + within.start, ..within };
            path = path * FAN_OUT + child;
        }
        (path as Letter, share)
    }
}

impl Node {
    fn new(counts: &[u32]) -> Self {
        let mut end = 0;
        Self(std::array::from_fn(|child| {
            end += counts.get(child).map_or(0, |&count| count as i32);
            end
        }))
    }

    /// Finds the quarter and then the child. Decoding waits on this, and two rounds of three
    /// comparisons answer sooner than a vector comparison or a binary search.
    #[inline]
    fn child_at(&self, place: u32) -> usize {
        let passed = |child: usize| usize::from(self.0[child % FAN_OUT] <= place as i32);
        let quarter = 4 * (passed(3) + passed(7) + passed(11));
        quarter + passed(quarter) + passed(quarter + 1) + passed(quarter + 2)
    }

    #[inline]
    fn remove(&mut self, child: usize) -> Share {
        let start = select_unpredictable(child == 0, 0, self.0[child.wrapping_sub(1) % FAN_OUT]);
        let size = self.0[child] - start;
        self.0 = self.0.map(|end| end - i32::from(end > start));
        Share { start: start as u32, size: size as u32 }
    }
}
