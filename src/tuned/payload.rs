//! The layout of a payload, written once for both directions: a plan, a traversal of the diagram,
//! and bytes for whatever that leaves.

use super::mixing::{Coder, HALF};
use super::order::{self, Order};
use super::traversal::{self, WorkLimit};
use super::{bytes, words};

/// How a block is coded. The encoder tries several.
#[derive(Clone, Copy)]
pub enum Plan<'a> {
    Bytes,
    Diagram(Option<&'a Order>, WorkLimit),
}

/// Codes the `len` > 0 bits of `source`, and returns the bytes that it got through: fewer than all
/// only if the coder ran out or a trial stopped. A reader passes an empty `source`, and finds the
/// plan in its payload.
pub fn code(coder: &mut Coder<'_>, plan: Plan<'_>, source: &[u8], len: usize) -> Vec<u8> {
    let count = len.div_ceil(8);
    if !coder.code(matches!(plan, Plan::Diagram(..)), HALF) {
        return bytes::code(coder, source, count, Vec::new());
    }
    let (order, work_limit) = match plan {
        Plan::Bytes => (None, WorkLimit::Full),
        Plan::Diagram(order, work_limit) => (order, work_limit),
    };
    let order = match coder.code(order.is_some(), HALF) {
        true => Order::code(coder, order, order::variables(len)),
        false => Order::default(),
    };

    let mut source = words::from_bytes(source);
    order.apply(&mut source);
    let traversed = traversal::code(coder, &source, len, work_limit);
    if coder.has_run_out() {
        return Vec::new();
    }
    let mut done = words::to_bytes(traversed, len);
    if done.len() < count && work_limit == WorkLimit::Full {
        done = bytes::code(coder, &words::to_bytes(source, len), count, done);
    }
    if done.len() == count && !order.is_identity() {
        let mut words = words::from_bytes(&done);
        order.undo(&mut words);
        done = words::to_bytes(words, len);
    }
    done
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Bits, tuned};

    /// Goes through every plan, even where the encoder would store the string.
    fn round_trip(x: &Bits) {
        let words = words::from_bytes(x.as_bytes());
        let order = Order::by_influence(&words, order::variables(x.len())).unwrap_or_default();
        let traversals = [None, Some(&order)].map(|order| Plan::Diagram(order, WorkLimit::Full));
        for plan in [Plan::Bytes, traversals[0], traversals[1]] {
            let mut coder = Coder::writer(usize::MAX);
            assert_eq!(code(&mut coder, plan, x.as_bytes(), x.len()), x.as_bytes());
            assert_eq!(tuned::decode(&coder.into_payload(), x.len()).as_ref(), Some(x));
        }
    }

    #[test]
    fn every_short_string_round_trips() {
        for len in 1..=16 {
            for n in 0..=u16::MAX >> (16 - len) {
                round_trip(&Bits::from_bytes((n << (16 - len)).to_be_bytes().into(), len));
            }
        }
    }

    #[test]
    fn every_length_round_trips() {
        let mut random = fastrand::Rng::with_seed(1);
        for len in 17..600 {
            round_trip(&(0..len).map(|_| random.bool()).collect());
            round_trip(&(0..len).map(|x: u32| x.count_ones() > 3).collect());
        }
    }

    #[test]
    fn bytes_take_over_where_a_traversal_runs_out_of_work() {
        // A few words in random order make the most work for the least time.
        let mut random = fastrand::Rng::with_seed(2);
        let words = (0..3 << 19).map(|_| random.u32(..4) * 0x5555_5555).collect();
        let len = 3 << 24;
        let source = words::to_bytes(words, len);
        let mut coder = Coder::writer(usize::MAX);
        code(&mut coder, Plan::Diagram(None, WorkLimit::Full), &source, len);
        let payload = coder.into_payload();
        assert_eq!(payload.len(), 421181, "where the traversal stops is part of the format");
        assert!(tuned::decode(&payload, len).unwrap().as_bytes() == source);
    }
}
