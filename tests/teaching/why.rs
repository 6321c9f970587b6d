//! Section 4 of the paper on single strings: the pieces, LZ78's phrases, and every claim that the
//! Why chapter makes of them.

use std::collections::{HashMap, HashSet};

use bddzip::input::{Chosen, Kind};
use bddzip::lab::Source;
use bddzip::view::Why;
use bddzip::{Bits, Diagram, MAX_BITS, PieceKind, graph_dump, lz78, partition};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::common::{PAPER, all_strings, bits, coin, parity, seeded, source};

fn why(text: &str, kind: Kind, source: &Source) -> Why {
    let why = Why::new(&Chosen::read(text, &kind.into()).unwrap(), source).unwrap();
    // JSON spells a number that is not finite as null.
    let json = serde_json::to_string(&why).unwrap();
    assert!(["null", "-0.0,", "-0.0]", "-0.0}"].iter().all(|flaw| !json.contains(flaw)));
    why
}

fn fair() -> Source {
    Source::coin(0.5).unwrap()
}

/// Strings of any length and bias, some of which fold.
fn string() -> impl Strategy<Value = Bits> {
    let len = prop_oneof![0..40_usize, 0..1500_usize];
    (len, 0.0..1.0, any::<u64>()).prop_map(|(len, p, seed)| coin(len, p, seed))
}

/// Each number is at most the next. Sums of logarithms that are equal may differ in the last place.
#[track_caller]
fn assert_rising(chain: &[f64]) {
    assert!(chain.is_sorted_by(|a, b| *a <= b * (1.0 + 1e-12)), "{chain:?}");
}

#[track_caller]
fn assert_close(a: f64, b: f64) {
    assert_rising(&[a, b, a]);
}

/// The entries of each vᵢ, spelt out.
fn blocks(why: &Why) -> Vec<Vec<String>> {
    let drawn = why.drawn.as_ref().unwrap();
    let x = drawn.bits.to_string();
    let spell = |(depth, starts): (usize, &Vec<usize>)| {
        starts.iter().map(|&start| x[start..][..x.len() >> depth].to_string()).collect()
    };
    drawn.blocks.iter().enumerate().map(spell).collect()
}

/// The claims that need no string.
fn check_counts(why: &Why) {
    let total = why.total;
    assert_eq!(total.orders + total.bookkeeping, why.codeword_length);
    assert_eq!(total.entries, why.quasi_reduced_vertices + why.vertices - 3);
    assert_eq!(total.repeats, why.vertices - 3);
    assert_eq!(total.repeats + total.halves + 2, why.quasi_reduced_vertices - 1);
    assert!(total.bookkeeping <= 4 * total.entries);
    assert!(why.codeword_length as f64 - total.entropy <= 4.0 * total.entries as f64);
    for coin in why.coins.iter().flatten() {
        assert_rising(&[total.entropy, total.repeats_entropy, coin.repeats, coin.string]);
        for (level, &price) in why.levels.iter().zip(&coin.levels) {
            assert_rising(&[level.counts.entropy, level.counts.repeats_entropy, price]);
        }
    }
    if let Some(worst) = why.worst.get(why.k - 1) {
        assert!(why.levels.iter().zip(&worst.levels).all(|(level, w)| level.distinct <= w.most));
    }
}

/// The claims about a source, whose prices are worked out again from the pieces' own bits.
fn check_prices(why: &Why, source: &Source) {
    let drawn = why.drawn.as_ref().unwrap();
    let Some(priced) = &why.priced else {
        return assert!(why.k == 0 || source.log2_mu(&drawn.bits).is_infinite());
    };
    let unknown_states = why.total.repeats as f64 * (priced.states as f64).log2();
    assert_rising(&[why.total.repeats_entropy, priced.repeats + unknown_states]);
    assert_rising(&[priced.repeats, priced.lambda, priced.mu]);
    let proof = &priced.proof;
    let lines =
        [proof.codeword, proof.lemma_three, proof.entries, proof.worst_case, proof.conclusion];
    assert!(lines.iter().all(|line| line.holds), "{proof:?}");
    assert!(priced.redundancy <= priced.bound);
    assert_eq!(priced.bound, why.worst[why.k - 1].bound);
    assert_eq!(proof.arrangement_length, why.total.orders);

    let (mut x, mut repeats) = (drawn.bits.iter(), 0.0);
    for (drawn, &lambda) in drawn.pieces.iter().zip(priced.pieces.as_ref().unwrap()) {
        let piece: Bits = x.by_ref().take(drawn.piece.length).collect();
        assert_eq!(lambda, -source.log2_lambda(&piece));
        repeats += f64::from(drawn.piece.kind == PieceKind::Repeat) * lambda;
    }
    assert_close(repeats, priced.repeats);
}

/// LZ78's phrases by their definition.
fn phrases(x: &Bits) -> Vec<usize> {
    let (text, mut seen, mut phrases) = (x.to_string(), HashSet::new(), Vec::new());
    let mut rest = text.as_str();
    while !rest.is_empty() {
        let len = (1..=rest.len()).find(|&len| seen.insert(&rest[..len])).unwrap_or(rest.len());
        phrases.push(len);
        rest = &rest[len..];
    }
    phrases
}

#[test]
fn the_vectors_are_met() {
    let vectors: Vec<Value> = serde_json::from_str(include_str!("../vectors/pieces.json")).unwrap();
    for vector in vectors {
        let text = vector["bits"].as_str().unwrap();
        assert_eq!(json!(lz78(&bits(text)).unwrap()), vector["lz78"]);
        let Some(pieces) = vector.get("pieces") else { continue };
        assert_eq!(json!(partition(&bits(text)).unwrap().pieces), *pieces);
        let why = why(text, Kind::Bits, &fair());
        assert_eq!(json!(blocks(&why)[1..]), vector["blocks"]);
        let entropy = vector["repeatsEntropy"].as_f64().unwrap();
        assert!((why.total.repeats_entropy - entropy).abs() < 1e-6);
    }
}

#[test]
fn a_constant_is_one_bit_and_has_no_proof() {
    for text in ["", "0", "111", "0000"] {
        let piece = json!({ "start": 0, "length": 1, "level": 1, "kind": "bit" });
        assert_eq!(json!(partition(&bits(text)).unwrap()), json!({ "k": 0, "pieces": [piece] }));
        let why = why(text, Kind::Bits, &fair());
        assert_eq!((why.levels.len(), why.total.entries, why.codeword_length), (1, 1, 0));
        assert!(why.priced.is_none());
    }
    assert_eq!(json!(lz78(&bits("")).unwrap()), json!({ "phrases": [], "length": 0 }));
}

#[test]
fn a_string_past_the_limit_is_refused() {
    let x = Bits::from_bytes(Vec::new(), MAX_BITS + 1);
    assert_eq!(partition(&x).unwrap_err().code(), "too-long");
    assert_eq!(lz78(&x).unwrap_err().code(), "too-long");
}

#[test]
fn each_part_is_left_out_where_it_cannot_be_had() {
    let parts = |why: Why| {
        check_counts(&why);
        [why.drawn.is_some(), why.lz78.is_some(), why.priced.is_some(), why.coins.is_some()]
    };
    let of_parity = |k| parts(why(&parity(k), Kind::Formula, &fair()));
    assert_eq!(of_parity(16), [true, true, true, true]);
    assert_eq!(of_parity(17), [false, true, true, true]);
    assert_eq!(of_parity(27), [false, false, false, true]);
    assert_eq!(of_parity(500), [false, false, false, true]);
    assert_eq!(of_parity(2000), [false; 4]);
    let no_ones = Source::coin(0.0).unwrap();
    assert_eq!(parts(why(PAPER, Kind::Bits, &no_ones)), [true, true, false, true]);
}

#[test]
fn the_worst_case_is_the_smaller_of_two_limits() {
    let worst = why("01", Kind::Bits, &fair()).worst;
    assert_eq!(Vec::from_iter(worst[5].levels.iter().map(|l| l.most)), [1, 2, 4, 8, 16, 4, 2]);
    assert_eq!((worst.len(), worst[31].levels[0].kinds), (32, 2_f64.powi(64)));
    for level in worst.iter().flat_map(|worst| &worst.levels) {
        assert_eq!(level.most as f64, level.kinds.min(level.blocks as f64));
    }
}

#[test]
fn the_claims_hold_of_every_short_string() {
    let source = Source::markov(0.2, 0.9).unwrap();
    for x in all_strings(8).filter(|x| Diagram::new(x).unwrap().k() > 0) {
        let why = why(&x.to_string(), Kind::Bits, &source);
        check_counts(&why);
        check_prices(&why, &source);
    }
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn the_pieces_tile_x_and_rebuild_it(x in string()) {
        let folded: Vec<_> = Diagram::new(&x)?.expand().iter().collect();
        let mut rebuilt = Vec::new();
        for piece in partition(&x)?.pieces {
            prop_assert_eq!(piece.start, rebuilt.len());
            prop_assert_eq!(piece.length, folded.len() >> (piece.level - 1));
            match piece.from {
                Some(from) => rebuilt.extend_from_within(from..from + piece.length),
                // The first bit is the string's own, and the second is the other one.
                None => rebuilt.push(folded[0] ^ (piece.start > 0)),
            }
        }
        prop_assert_eq!(rebuilt, folded);
    }

    #[test]
    fn each_v_matches_its_s_entry_for_entry(x in string()) {
        let why = why(&x.to_string(), Kind::Bits, &fair());
        for (level, v) in graph_dump(&x)?.levels.iter().zip(blocks(&why)) {
            prop_assert_eq!(level.symbols.len(), v.len());
            let mut alpha = HashMap::new();
            for (symbol, block) in level.symbols.iter().zip(&v) {
                prop_assert_eq!(*alpha.entry(symbol.to_string()).or_insert(block), block);
            }
            prop_assert_eq!(alpha.len(), HashSet::<_>::from_iter(&v).len());
        }
    }

    #[test]
    fn the_levels_count_and_price_the_pieces(x in string(), percent in 0..99_usize) {
        let why = why(&x.to_string(), Kind::Bits, &fair());
        let (drawn, coin) = (why.drawn.unwrap(), &why.coins.unwrap()[percent]);
        assert_close(coin.string, -Source::coin(coin.p)?.log2_mu(&drawn.bits));
        for (level, &price) in why.levels.iter().zip(&coin.levels) {
            let here = drawn.pieces.iter().filter(|p| p.piece.level == level.i);
            let of_kind = |kind| here.clone().filter(move |p| p.piece.kind == kind);
            prop_assert_eq!(of_kind(PieceKind::Repeat).count(), level.counts.repeats);
            prop_assert_eq!(of_kind(PieceKind::Half).count(), level.counts.halves);
            let prices = of_kind(PieceKind::Repeat)
                .map(|p| p.ones as f64 * coin.one + (p.piece.length - p.ones) as f64 * coin.zero);
            assert_close(prices.sum(), price);
        }
    }

    #[test]
    fn the_claims_hold_of_any_string_and_of_a_sample(
        x in string(), source in source(), seed: u64, k in 1..=11_usize
    ) {
        for x in [x, source.sample(seed, k)?] {
            let why = why(&x.to_string(), Kind::Bits, &source);
            if why.k > 0 {
                check_counts(&why);
            }
            check_prices(&why, &source);
        }
    }

    #[test]
    fn the_phrases_are_those_of_the_definition(x in string(), source in source(), seed: u64) {
        for x in [x, source.sample(seed, 13)?] {
            prop_assert_eq!(lz78(&x)?.phrases, phrases(&x));
        }
    }
}
