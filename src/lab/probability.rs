//! μ and λ. Both are summed as logarithms, since μ of a few thousand bits is below any `f64`.
//!
//! - [`Source::log2_mu`] and [`Source::log2_lambda`] judge one string.
//! - [`Paths`] does the work, and is kept by whoever has many strings to judge.

use super::Source;
use crate::BitSlice;

/// Where some bits lead from a state, and log₂ of their probability.
type Path = (usize, f64);

impl Source {
    /// log₂ μ(x), which is −∞ if the source cannot emit `x`.
    pub fn log2_mu<'a>(&self, x: impl Into<BitSlice<'a>>) -> f64 {
        Paths::new(self).log2_mu(x.into())
    }

    /// log₂ λ(x), where λ(x) is the probability of `x` from the start that suits it best.
    ///
    /// The theorem's proof asks for a λ and does not name one. This one serves: μ ≤ λ; each piece
    /// of a string may choose its own start, so λ(uv) ≤ λ(u)λ(v); and a maximum of s distributions
    /// is at most their sum, so |λ| ≤ s.
    pub fn log2_lambda<'a>(&self, x: impl Into<BitSlice<'a>>) -> f64 {
        Paths::new(self).log2_lambda(x.into())
    }

    /// Follows the first `len` bits of `byte`.
    fn extend(&self, path: Path, byte: u8, len: usize) -> Path {
        (0..len).map(|i| byte & (0x80 >> i) != 0).fold(path, |(index, sum), bit| {
            let state = self.states()[index];
            (state.after(bit), sum + libm::log2(state.probability(bit)))
        })
    }
}

/// The path of every byte from every state, so that a long string goes eight bits a step.
pub(crate) struct Paths<'a> {
    source: &'a Source,
    of_bytes: Vec<[Path; 256]>,
}

impl<'a> Paths<'a> {
    pub fn new(source: &'a Source) -> Self {
        let from = |state| std::array::from_fn(|byte| source.extend((state, 0.0), byte as u8, 8));
        Self { source, of_bytes: (0..source.states().len()).map(from).collect() }
    }

    pub fn log2_mu(&self, x: BitSlice<'_>) -> f64 {
        self.follow(0, x).1
    }

    pub fn log2_lambda(&self, x: BitSlice<'_>) -> f64 {
        let from_each = (0..self.of_bytes.len()).map(|start| self.follow(start, x).1);
        from_each.fold(f64::NEG_INFINITY, f64::max)
    }

    /// The path of `x` from the state whose index, from 0, is `start`.
    fn follow(&self, start: usize, x: BitSlice<'_>) -> Path {
        let (whole, rest) = x.as_bytes().split_at(x.len() / 8);
        let path = whole.iter().fold((start, 0.0), |(state, sum), &byte| {
            let (next, log2) = self.of_bytes[state][usize::from(byte)];
            (next, sum + log2)
        });
        rest.first().map_or(path, |&byte| self.source.extend(path, byte, x.len() % 8))
    }
}
