//! The encoder's choice of a plan. None of this is part of the format.

use super::bytes::noise;
use super::mixing::Coder;
use super::order::{self, Order};
use super::payload::{self, Plan};
use super::traversal::WorkLimit;
use super::words;
use crate::diagram::Interner;

/// The longest string that is also tried in another order. That costs time by the length.
const MAX_REORDERED: usize = 1 << 24;

/// The shortest payload found for the `len` bits of `source`, if it is shorter than they are.
pub fn shortest(source: &[u8], len: usize) -> Option<Vec<u8>> {
    if noise::pages(source).all(|is_noise| is_noise) {
        return None;
    }
    let mut search = Search { source, len, best: None };
    let mut work_limit = WorkLimit::Full;
    let orders = orders(source, len);
    let mut orders = orders.iter().map(Option::as_ref);
    let first = orders.next()?;
    if let Err(stopped) = search.attempt(Plan::Diagram(first, WorkLimit::Trial)) {
        match stopped.is_promising(source) {
            true => _ = search.attempt(Plan::Diagram(first, WorkLimit::Full)),
            false => work_limit = WorkLimit::Trial,
        }
    }
    orders.for_each(|order| _ = search.attempt(Plan::Diagram(order, work_limit)));
    if search.limit() > source.len() / 32 {
        _ = search.attempt(Plan::Bytes);
    }
    search.best
}

/// The orders worth a traversal, the likelier first; `None` is the given one. The number of
/// distinct words is a rough guide: a given order often has a logic that wins with more of them.
fn orders(source: &[u8], len: usize) -> Vec<Option<Order>> {
    if len > MAX_REORDERED {
        return vec![None];
    }
    let mut words = words::from_bytes(source);
    let Some(order) = Order::by_influence(&words, order::variables(len)) else { return vec![None] };
    let given = distinct(&words);
    order.apply(&mut words);
    match 8 * distinct(&words) / given {
        ..4 => vec![Some(order)],
        4..8 => vec![Some(order), None],
        8 => vec![None, Some(order)],
        _ => vec![None],
    }
}

fn distinct(words: &[u32]) -> usize {
    let mut interner = Interner::with_capacity(0);
    words.iter().for_each(|&word| _ = interner.slot(u64::from(word)));
    interner.into_keys().len()
}

struct Search<'a> {
    source: &'a [u8],
    len: usize,
    best: Option<Vec<u8>>,
}

/// How many bytes a trial had read and written when it stopped.
struct Stopped {
    read: usize,
    written: usize,
}

impl Stopped {
    /// Races the byte model over what was read. A slow traversal has to win clearly, unless the
    /// string looks so regular that it will soon run out of new blocks.
    fn is_promising(&self, source: &[u8]) -> bool {
        let &Self { read, written } = self;
        let mut byte_model = Search { source: &source[..read], len: 8 * read, best: None };
        _ = byte_model.attempt(Plan::Bytes);
        let is_regular = written < read / 32;
        byte_model.limit() >= if is_regular { written - written / 4 } else { written + written / 8 }
    }
}

impl Search<'_> {
    /// The length to beat.
    fn limit(&self) -> usize {
        self.best.as_ref().map_or(self.source.len(), Vec::len)
    }

    /// Keeps the plan's payload if it is the best so far. Drops it as soon as it cannot be.
    fn attempt(&mut self, plan: Plan<'_>) -> Result<(), Stopped> {
        let mut coder = Coder::writer(self.limit());
        let read = payload::code(&mut coder, plan, self.source, self.len).len();
        match (coder.has_run_out(), read == self.source.len()) {
            (true, _) => {}
            (false, true) => self.best = Some(coder.into_payload()),
            (false, false) => return Err(Stopped { read, written: coder.len() }),
        }
        Ok(())
    }
}
