//! The layout of a payload, written once for both directions: a plan, a walk, and bytes for
//! whatever the walk leaves.

use super::mixing::{Coder, HALF};
use super::order::{self, Order};
use super::walk::{self, Patience};
use super::{bytes, words};

/// How a block is coded. The encoder tries several.
#[derive(Clone, Copy)]
pub enum Plan<'a> {
    Bytes,
    Walk(Option<&'a Order>, Patience),
}

/// Codes the `len` > 0 bits of `source`, and returns the bytes that it got through: fewer than all
/// only if the coder or the patience ran out. A reader passes an empty `source`, and finds the
/// plan in its payload.
pub fn code(coder: &mut Coder<'_>, plan: Plan<'_>, source: &[u8], len: usize) -> Vec<u8> {
    let count = len.div_ceil(8);
    if !coder.code(matches!(plan, Plan::Walk(..)), HALF) {
        return bytes::code(coder, source, count, Vec::new());
    }
    let (order, patience) = match plan {
        Plan::Bytes => (None, Patience::Full),
        Plan::Walk(order, patience) => (order, patience),
    };
    let order = match coder.code(order.is_some(), HALF) {
        true => Order::code(coder, order, order::variables(len)),
        false => Order::default(),
    };

    let mut source = words::from_bytes(source);
    order.apply(&mut source);
    let mut done = words::to_bytes(walk::code(coder, &source, len, patience), len);
    if done.len() < count && patience == Patience::Full && !coder.has_run_out() {
        done = bytes::code(coder, &words::to_bytes(source, len), count, done);
    }
    if done.len() == count && !order.is_identity() {
        let mut words = words::from_bytes(&done);
        order.undo(&mut words);
        done = words::to_bytes(words, len);
    }
    done
}
