//! μ and λ. Both are summed as logarithms, since μ of a few thousand bits is below any `f64`.

use super::Source;
use crate::BitSlice;

/// Where some bits lead from a state, and log₂ of their probability.
type Path = (usize, f64);

impl Source {
    /// log₂ μ(x), which is −∞ if the source cannot emit `x`.
    pub fn log2_mu<'a>(&self, x: impl Into<BitSlice<'a>>) -> f64 {
        self.log2_from(0, x.into(), &self.byte_paths())
    }

    /// log₂ λ(x), where λ(x) is the probability of `x` from the start that suits it best.
    ///
    /// The theorem's proof asks for a λ and does not name one. This one serves: μ ≤ λ; each piece
    /// of a string may choose its own start, so λ(uv) ≤ λ(u)λ(v); and a maximum of s distributions
    /// is at most their sum, so |λ| ≤ s.
    pub fn log2_lambda<'a>(&self, x: impl Into<BitSlice<'a>>) -> f64 {
        let (x, paths) = (x.into(), self.byte_paths());
        let from_each = (0..self.states().len()).map(|start| self.log2_from(start, x, &paths));
        from_each.fold(f64::NEG_INFINITY, f64::max)
    }

    fn log2_from(&self, start: usize, x: BitSlice<'_>, byte_paths: &[[Path; 256]]) -> f64 {
        let (whole, rest) = x.as_bytes().split_at(x.len() / 8);
        let path = whole.iter().fold((start, 0.0), |(state, sum), &byte| {
            let (next, log2) = byte_paths[state][usize::from(byte)];
            (next, sum + log2)
        });
        rest.first().map_or(path, |&byte| self.extend(path, byte, x.len() % 8)).1
    }

    /// The path of every byte from every state, so that a long string goes eight bits a step.
    fn byte_paths(&self) -> Vec<[Path; 256]> {
        let from = |state| std::array::from_fn(|byte| self.extend((state, 0.0), byte as u8, 8));
        (0..self.states().len()).map(from).collect()
    }

    /// Follows the first `len` bits of `byte`.
    fn extend(&self, path: Path, byte: u8, len: usize) -> Path {
        (0..len).map(|i| byte & (0x80 >> i) != 0).fold(path, |(index, sum), bit| {
            let state = self.states()[index];
            (state.after(bit), sum + libm::log2(state.probability(bit)))
        })
    }
}
