//! The tuned code, through the container. Its unit tests take every short string through each plan.

mod common;

use bddzip::container::{Block, MAGIC, VERSION};
use bddzip::{Bits, Code, DecompressOptions, compress, decompress_bits};
use common::{coin, hidden_weighted_bit, seeded, table};
use proptest::prelude::*;

/// The size of the payload, or of the original if that is stored, after checking the way back.
#[track_caller]
fn size(x: &Bits) -> usize {
    let file = compress(x, Code::Tuned);
    assert!(decompress_bits(&file, DecompressOptions::default()).unwrap() == *x);
    Block::encode(x, Code::Tuned).unwrap().body().len()
}

fn noise(count: usize, seed: u64) -> Vec<u8> {
    coin(8 * count, 0.5, seed).into_bytes()
}

/// One table after another, the lowest bit of `f` first.
fn outputs(k: u32, count: u64, f: impl Fn(u64) -> u64) -> Bits {
    (0..count << k).map(|at| (f(at % (1 << k)) >> (at >> k)) & 1 == 1).collect()
}

/// A diagram whose edges go anywhere, so that no block says anything of its neighbours.
fn tangle(k: u32, width: usize, seed: u64) -> Bits {
    let mut random = fastrand::Rng::with_seed(seed);
    let edges: Vec<_> = (0..2 * width * k as usize).map(|_| random.usize(..width)).collect();
    let step = |x: u64, vertex, v| edges[2 * (v * width + vertex) + ((x >> v) & 1) as usize];
    table(k, |x| (0..k as usize).rev().fold(0, |vertex, v| step(x, vertex, v)) % 2 == 1)
}

fn prose(words: usize) -> Bits {
    let text = "a block with equal halves is a waypoint on the way down to one vertex of its level";
    let vocabulary: Vec<_> = text.split_inclusive(' ').collect();
    let mut random = fastrand::Rng::with_seed(1);
    let text: String = (0..words).map(|_| vocabulary[random.usize(..vocabulary.len())]).collect();
    text.into_bytes().into()
}

/// A change here is a change of format, unless it comes from the encoder's choice of plan.
#[test]
fn sizes_are_pinned() {
    let interleaved = |x: u64| (0..7).map(|i| ((x >> (2 * i)) & 1) << i).sum::<u64>();
    for (name, x, expected) in [
        ("constant", table(20, |_| true), 1),
        ("majority", table(15, |x| x.count_ones() > 7), 7),
        ("hidden weighted bit", hidden_weighted_bit(16), 234),
        ("adder", outputs(14, 8, |x| (x >> 7) + x % 128), 42),
        ("interleaved maximum", outputs(14, 7, |x| interleaved(x).max(interleaved(x >> 1))), 39),
        ("multiplier", outputs(12, 12, |x| (x >> 6) * (x % 64)), 135),
        ("sorter", outputs(11, 11, |x| (1 << x.count_ones()) - 1), 19),
        ("tangle", tangle(20, 200, 1), 1793),
        ("prose", prose(10_000), 5745),
    ] {
        assert_eq!(size(&x), expected, "{name}");
    }
}

#[test]
fn large_functions_beat_the_papers_code() {
    for x in [
        table(21, |x| x.count_ones() > 10),
        hidden_weighted_bit(21),
        table(20, |x| (((x >> 10) * (x % 1024)) >> 9) & 1 == 1),
    ] {
        assert!(size(&x) < Block::encode(&x, Code::Paper).unwrap().body().len());
    }
}

#[test]
fn a_biased_coin_comes_close_to_its_entropy() {
    for (p, bound) in [(0.1_f64, 1.01), (0.01, 1.15)] {
        let entropy = -(p * p.log2() + (1.0 - p) * (1.0 - p).log2()) * f64::from(1 << 20);
        let bits = 8 * size(&coin(1 << 20, p, 1));
        assert!(bits as f64 <= bound * entropy, "{bits} bits against {entropy} at p = {p}");
    }
}

#[test]
fn padding_costs_nothing() {
    let whole = size(&hidden_weighted_bit(14));
    let one_more: Bits = hidden_weighted_bit(14).iter().chain([true]).collect();
    assert!(size(&one_more) <= whole + 1);
}

#[test]
fn noise_is_stored() {
    for count in [0, 1, 100, 1023, 1024, 4097, 1 << 18] {
        assert!(Block::encode(&noise(count, 1), Code::Tuned).unwrap().is_stored(), "{count}");
    }
}

#[test]
fn noise_does_not_hide_what_follows() {
    let x = [noise(1 << 16, 1), table(19, |x| x % 3 == 0).into_bytes()].concat();
    assert!(size(&x.into()) < (1 << 16) + 1000);
}

#[test]
fn noise_that_comes_again_is_found_at_any_distance() {
    for count in [1 << 11, 1 << 16, 50_001] {
        let once = noise(count, 2);
        for flip in [0, 0xFF] {
            let twice: Vec<_> = once.iter().copied().chain(once.iter().map(|b| b ^ flip)).collect();
            assert!(size(&twice.into()) < count + count / 16, "{count} bytes, flipped by {flip}");
        }
    }
}

#[test]
fn evenly_spread_bytes_need_not_be_noise() {
    let mut random = fastrand::Rng::with_seed(3);
    let steps = (0..1 << 15).scan(0_u8, |byte, _| {
        *byte = byte.wrapping_add(random.u8(100..104));
        Some(*byte)
    });
    assert!(size(&steps.collect::<Vec<_>>().into()) < 1 << 14);
}

/// A file of one block that claims `len` bits, with a checksum of zero.
fn forged(len: usize, payload: &[u8]) -> Vec<u8> {
    assert!(len < 1 << 21 && payload.len() < 0x80);
    let header = [0x80, len as u8 | 0x80, (len >> 7) as u8 | 0x80, (len >> 14) as u8];
    let code = [(VERSION << 4) | Code::Tuned as u8];
    [&MAGIC[..], &code, &header, &[payload.len() as u8], payload, &[0; 4]].concat()
}

fn refusal(file: &[u8]) -> &'static str {
    decompress_bits(file, DecompressOptions::default()).unwrap_err().code()
}

#[test]
fn a_payload_must_end_where_its_string_does() {
    let x = hidden_weighted_bit(14);
    let block = Block::encode(&x, Code::Tuned).unwrap();
    let payload = block.body();
    assert_eq!(refusal(&forged(x.len(), payload)), "checksum-mismatch");
    assert_eq!(refusal(&forged(x.len(), &[payload, &[0]].concat())), "bad-payload");
    assert_eq!(refusal(&forged(x.len(), &payload[..payload.len() / 2])), "bad-payload");
}

/// Lengths of every magnitude up to 2^20, most of them odd multiples of a power of two.
fn lengths() -> impl Strategy<Value = usize> {
    (1..=20_u32, 0..20_u32, any::<u32>()).prop_map(|(k, zeros, n)| {
        let zeros = zeros % k;
        (n as usize % (1 << (k - zeros)) + 1) << zeros
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn coins_round_trip(len in lengths(), p in 0.0..1.0_f64, seed: u64) {
        prop_assert!(size(&coin(len, p.powi(4), seed)) <= len.div_ceil(8));
    }

    #[test]
    fn diagrams_round_trip(len in lengths(), width in 2..300_usize, seed: u64) {
        let x = tangle(len.next_power_of_two().ilog2(), width, seed).iter().take(len).collect();
        prop_assert!(size(&x) <= len.div_ceil(8));
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn arbitrary_payloads_are_refused(
        len in (1_usize << 14)..(1 << 18),
        zeros in 0..14,
        payload in prop::collection::vec(prop_oneof![any::<u8>(), Just(0), Just(0xFF)], 1..100),
    ) {
        let cause = refusal(&forged(len >> zeros << zeros, &payload));
        prop_assert!(["bad-payload", "checksum-mismatch"].contains(&cause), "{}", cause);
    }
}
