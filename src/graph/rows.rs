//! A graph with its waypoints spelt out and its complements undone, as the paper has it.

use super::{Builder, Graph, Signal, TooLarge};
use crate::Diagram;
use crate::diagram::{Halves, Interner, MAX_SIZE, Slot};

/// The most entries that one change of order may rebuild.
const MAX_WORK: usize = 1 << 27;

/// As in a [`Diagram`], but with any number of roots, and not folded.
pub(crate) struct Rows {
    pub(super) rows: Vec<Vec<Halves>>,
    /// Slots of the first row.
    roots: Vec<Slot>,
    /// The terminal in slot 0.
    first_bit: bool,
}

impl Rows {
    /// The `k` rows of a reduced graph, each in order of first appearance.
    pub fn new(graph: &Graph, k: usize) -> Result<Self, TooLarge> {
        let mut next = NextRow { start: 1, blocks: Vec::new(), numbers: Vec::new() };
        next.numbers.resize(graph.vertices.len() + 1, [0; 2]);
        let roots = graph.roots.iter().map(|&root| next.slot(root)).collect();
        let mut rows = Vec::with_capacity(k);
        for level in 0..k as u32 {
            let blocks = next.finish();
            let halves = |block| match graph.vertex(block) {
                Some(vertex) if vertex.level == level => vertex.children.map(|c| next.slot(c)),
                _ => [next.slot(block); 2],
            };
            rows.push(blocks.into_iter().map(halves).collect());
            if next.start as usize - 1 + next.blocks.len() > MAX_SIZE {
                return Err(TooLarge);
            }
        }
        Ok(Self { rows, roots, first_bit: next.blocks.first() == Some(&Signal::TRUE) })
    }

    /// Unfolds `diagram` to `k` variables.
    pub fn of_diagram(diagram: &Diagram, k: usize) -> Self {
        let mut rows = vec![vec![[0, 0]]; k - diagram.k()];
        rows.extend_from_slice(diagram.rows());
        Self { rows, roots: vec![0], first_bit: diagram.terminal(0) }
    }

    pub fn to_graph(&self) -> Graph {
        let mut builder = Builder::default();
        let top = builder.rows(&self.rows, self.first_bit, self.rows.len());
        builder.finish(self.roots.iter().map(|&slot| top[slot as usize]).collect())
    }

    /// Brings the variable that is now on level `order[i]` to level i, for each i.
    pub fn reorder(&mut self, order: &[usize]) -> Result<(), TooLarge> {
        let mut present: Vec<_> = (0..order.len()).collect();
        let (mut size, mut work) = (self.rows.iter().map(Vec::len).sum::<usize>(), 0);
        for (level, wanted) in order.iter().enumerate() {
            let distance = present[level..].iter().take_while(|&other| other != wanted).count();
            for upper in (level..level + distance).rev() {
                size -= self.rows[upper + 1].len();
                work += self.exchange(upper);
                size += self.rows[upper + 1].len();
                if size > MAX_SIZE || work > MAX_WORK {
                    return Err(TooLarge);
                }
            }
            present[level..=level + distance].rotate_right(1);
        }
        Ok(())
    }

    /// Exchanges the variables of `level` and the next, and returns a measure of the work. Each
    /// block of the upper row keeps its slot and its four quarters, of which the middle two trade
    /// places; no other row changes.
    pub(super) fn exchange(&mut self, level: usize) -> usize {
        /// Making a table takes as long as this many entries.
        const LEAST_WORK: usize = 16;

        let [upper, lower, ..] = &mut self.rows[level..] else { return 0 };
        let work = LEAST_WORK.max(upper.len() + lower.len());
        let mut interner = Interner::with_capacity(lower.len());
        for halves in upper.iter_mut() {
            let [[a, b], [c, d]] = halves.map(|half| lower[half as usize]);
            *halves = [interner.slot([a, c]), interner.slot([b, d])];
        }
        *lower = interner.into_keys();
        work
    }
}

impl Graph {
    /// The paper's diagram of a reduced graph that has one root and `k` variables.
    pub fn diagram(&self, k: usize) -> Result<Diagram, TooLarge> {
        let Rows { rows, first_bit, .. } = Rows::new(self, k)?;
        Ok(Diagram::folded(rows, first_bit))
    }
}

/// Numbers the blocks of all the rows in one run, so that nothing is cleared between rows.
struct NextRow {
    /// The number of this row's first block.
    start: u32,
    blocks: Vec<Signal>,
    /// By node and complement: the number that the block last had, or 0.
    numbers: Vec<[u32; 2]>,
}

impl NextRow {
    #[inline]
    fn slot(&mut self, block: Signal) -> Slot {
        let number = &mut self.numbers[block.node()][usize::from(block.is_negated())];
        if *number < self.start {
            *number = self.start + self.blocks.len() as u32;
            self.blocks.push(block);
        }
        *number - self.start
    }

    fn finish(&mut self) -> Vec<Signal> {
        self.start += self.blocks.len() as u32;
        std::mem::take(&mut self.blocks)
    }
}
