//! Sources, and Section 4 of the paper on their samples.

mod common;

use bddzip::lab::{MAX_STATES, Measurement, Source, SourceError, State};
use bddzip::{Bits, Error, trace};
use common::{PAPER, all_strings, bits, seeded, source};
use proptest::prelude::*;

fn table(rows: &[(f64, usize, usize)]) -> Result<Source, SourceError> {
    Source::new(rows.iter().map(|&(p, zero, one)| State { p, next: [zero, one] }).collect())
}

/// μ by its definition, from a given state.
fn product(source: &Source, start: usize, x: &Bits) -> f64 {
    let step = |(index, product): (usize, f64), bit: bool| {
        let State { p, next } = source.states()[index - 1];
        (next[usize::from(bit)], product * if bit { p } else { 1.0 - p })
    };
    x.iter().fold((start, 1.0), step).1
}

fn h(p: f64) -> f64 {
    [p, 1.0 - p].iter().filter(|&&p| p > 0.0).map(|p| -p * p.log2()).sum()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not {expected}");
}

#[track_caller]
fn assert_the_proof_holds(source: &Source, x: &Bits) {
    let Measurement { proof, folded_k, levels, vertices, .. } = source.measure(x).unwrap();
    assert!(levels.iter().all(|level| level.vertices <= level.worst_vertices));
    assert_eq!(levels.iter().map(|level| level.vertices).sum::<usize>(), vertices);
    assert_eq!(proof.is_none(), folded_k == 0);
    let Some(proof) = proof else { return };
    let steps =
        [proof.codeword, proof.lemma_three, proof.entries, proof.worst_case, proof.conclusion];
    assert!(steps.iter().all(|step| step.holds && step.left <= step.right), "{proof:?}");
    // The inequality whose proof the paper omits is an identity.
    assert_eq!(proof.entries.left, proof.entries.right - 3.0);
    // The paper passes from ⌈H⌉ to H in silence. The slack in the first step pays for it.
    assert!(proof.codeword.left <= 4.0 * proof.entries.left + proof.lemma_three.left);
}

#[test]
fn a_seed_gives_the_same_bits_for_good() {
    // The expected values were worked out in Python from the rule in docs/lab.md.
    let coin = Source::coin(0.5).unwrap().sample(1, 6).unwrap();
    assert_eq!(coin, bits("0001100010101011000011111100100011100000001000110011101101000100"));
    let chain = Source::markov(0.1, 0.7).unwrap().sample(u32::MAX.into(), 6).unwrap();
    assert_eq!(chain, bits("0001000001111100000000000000000001111111111100111111001101111100"));
    let long = table(&[(0.2, 2, 3), (0.9, 1, 3), (0.5, 3, 1)]).unwrap().sample(7, 16).unwrap();
    assert_eq!(crc32fast::hash(long.as_bytes()), 0x5e031e2c);
}

#[test]
fn a_bad_table_is_refused_with_its_cause_and_place() {
    let refusal = |rows: &[_]| table(rows).unwrap_err();
    let fine = (0.5, 1, 1);
    assert_eq!(refusal(&[]), SourceError::StateCount { count: 0 });
    assert_eq!(refusal(&[fine; 9]), SourceError::StateCount { count: 9 });
    for p in [-0.1, 1.1, f64::NAN, f64::INFINITY] {
        assert_eq!(refusal(&[fine, (p, 1, 1)]), SourceError::NotAProbability { state: 2 });
    }
    assert_eq!(refusal(&[(1e-16, 1, 1)]), SourceError::TinyProbability { state: 1 });
    assert_eq!(refusal(&[(0.5, 0, 1)]).code(), "no-such-state");
    assert_eq!(
        refusal(&[fine, (0.5, 1, 3)]).to_string(),
        "after a 1, state 2 leads to state 3, but the states are 1 to 2"
    );
}

#[test]
fn a_bad_length_is_refused() {
    let coin = Source::coin(0.5).unwrap();
    for k in [0, 27, usize::MAX] {
        assert!(matches!(coin.sample(1, k), Err(Error::KOutOfRange { .. })));
    }
    for x in ["", "011"] {
        assert!(matches!(coin.measure(&bits(x)), Err(Error::NotAPowerOfTwo { .. })));
    }
}

#[test]
fn mu_of_the_longest_sample_does_not_underflow() {
    let coin = Source::coin(0.1).unwrap();
    let x = coin.sample(1, 24).unwrap();
    let ones = x.as_slice().count_ones() as f64;
    let expected = ones * 0.1_f64.log2() + (x.len() as f64 - ones) * 0.9_f64.log2();
    assert_near(coin.log2_mu(&x), expected, 1e-3);
}

#[test]
fn entropy_rates_known_in_closed_form() {
    let rare = 1e-15;
    let slowest: Vec<_> = (2..=8).map(|next| (rare, 1, next)).chain([(0.5, 8, 8)]).collect();
    let cases: [(&str, &[_], f64, usize); 10] = [
        ("coin", &[(0.1, 1, 1)], h(0.1), 1),
        ("constant", &[(1.0, 1, 1)], 0.0, 1),
        ("Markov", &[(0.1, 1, 2), (0.7, 1, 2)], 0.75 * h(0.1) + 0.25 * h(0.7), 1),
        ("no two ones", &[(0.5, 1, 2), (0.0, 1, 1)], 2.0 / 3.0, 1),
        ("periodic", &[(0.5, 2, 2), (0.0, 3, 3), (0.1, 1, 1)], (1.0 + h(0.1)) / 3.0, 1),
        ("transient start", &[(0.5, 1, 2), (0.1, 2, 2)], h(0.1), 1),
        ("unreachable state", &[(0.1, 1, 1), (0.5, 2, 2)], h(0.1), 1),
        ("edge never taken", &[(0.0, 1, 2), (0.5, 2, 2)], 0.0, 1),
        (
            "two fates",
            &[(0.25, 2, 3), (0.5, 2, 2), (0.1, 4, 4), (0.1, 3, 3)],
            0.75 + h(0.1) / 4.0,
            2,
        ),
        ("slowest escape", &slowest, 1.0, 1),
    ];
    for (name, rows, rate, classes) in cases {
        let source = table(rows).unwrap();
        assert!((source.entropy_rate() - rate).abs() < 1e-12, "{name}: {}", source.entropy_rate());
        assert_eq!(source.closed_classes(), classes, "{name}");
    }
}

#[test]
fn coins_cost_what_an_independent_implementation_found() {
    for (p, k, expected) in [(0.5, 16, 1.75), (0.5, 20, 1.48), (0.1, 16, 0.78), (0.1, 20, 0.72)] {
        let coin = Source::coin(p).unwrap();
        let measured = coin.measure(&coin.sample(1, k).unwrap()).unwrap();
        assert_near(measured.codeword_length as f64 / f64::from(1 << k), expected, 0.015);
    }
}

#[test]
fn the_papers_string_by_hand() {
    let measured = Source::markov(0.5, 0.5).unwrap().measure(&bits(PAPER)).unwrap();
    assert_eq!((measured.codeword_length, measured.log2_mu), (106, -64.0));
    assert_eq!((measured.redundancy, measured.leading_term), (42.0 / 64.0, 20.0 / 6.0));
    assert_eq!((measured.vertices, measured.liaw_lin), (16, 128.0 / 6.0));
    let worst: Vec<_> = measured.levels.iter().map(|level| level.worst_vertices).collect();
    assert_eq!(worst, [1, 2, 4, 8, 12, 2, 2]);

    let proof = measured.proof.unwrap();
    // |S₁|, …, |S₇| are 1, 2, 4, 8, 12, 7, 4, and the rows of G′ hold 1, 2, 4, 8, 5, 3, 2.
    assert_eq!((proof.entries.left, proof.entries.right), (38.0, 25.0 + 16.0));
    assert_eq!(proof.lemma_three.right, 37.0 + 64.0);
    assert_eq!(proof.worst_case.right, f64::from(1 + 2 + 4 + 8 + 16 + 4 + 2));
    assert_near(64.0 * (2.0 + proof.epsilon) / 6.0, proof.worst_case.right, 1e-12);
    assert_eq!((proof.conclusion.left, proof.conclusion.right), (42.0, 5.0 * 2.0 * 37.0));
}

#[test]
fn some_string_reaches_the_worst_case_and_none_passes_it() {
    let coin = Source::coin(0.5).unwrap();
    for k in 1..=4 {
        let (mut most, mut most_blocks) = (vec![0; k + 1], 0);
        for summary in all_strings(1 << k).map(|x| trace::summary(&x).unwrap()) {
            for (most, level) in most.iter_mut().rev().zip(summary.levels.iter().rev()) {
                *most = level.vertices.max(*most);
            }
            most_blocks = summary.quasi_reduced_vertices.max(most_blocks);
        }
        let measured = coin.measure(&common::table(k as u32, |row| row == 0)).unwrap();
        assert_eq!(measured.levels.iter().map(|l| l.worst_vertices).collect::<Vec<_>>(), most);
        assert_eq!(measured.proof.unwrap().worst_case.right, most_blocks as f64);
    }
}

#[test]
fn liaw_and_lins_leading_term_is_no_bound_at_finite_k() {
    let coin = Source::coin(0.5).unwrap();
    let measured = coin.measure(&coin.sample(1, 20).unwrap()).unwrap();
    assert!(measured.vertices as f64 > measured.liaw_lin);
    assert!(measured.vertices < measured.worst_vertices);
}

#[test]
fn samples_outside_s_dyadic_are_folded() {
    let coin = Source::coin(0.5).unwrap();
    for (x, folded_k, vertices) in [("01010101", 1, [0, 0, 1, 2]), ("11111111", 0, [0, 0, 0, 1])] {
        let measured = coin.measure(&bits(x)).unwrap();
        assert_eq!((measured.k, measured.folded_k), (3, folded_k));
        assert_eq!(measured.levels.iter().map(|l| l.vertices).collect::<Vec<_>>(), vertices);
    }
}

#[test]
fn the_proof_holds_for_every_short_string_however_unlikely() {
    for source in [Source::coin(0.5), Source::coin(0.0), Source::markov(0.9, 0.01)] {
        let source = source.unwrap();
        (0..=3).flat_map(|k| all_strings(1 << k)).for_each(|x| assert_the_proof_holds(&source, &x));
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_proof_holds_for_random_sources(source in source(), seed: u64, k in 1..=15_usize) {
        let x = source.sample(seed, k).unwrap();
        prop_assert!(source.log2_mu(&x).is_finite());
        assert_the_proof_holds(&source, &x);
    }
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn mu_and_lambda_match_their_definitions(source in source(), len in 0..=9_usize) {
        let s = source.states().len();
        let (mut mu_total, mut lambda_total) = (0.0, 0.0);
        for x in all_strings(len) {
            let (mu, lambda) = (source.log2_mu(&x).exp2(), source.log2_lambda(&x).exp2());
            let best = (1..=s).map(|start| product(&source, start, &x)).fold(0.0, f64::max);
            assert_near(mu, product(&source, 1, &x), mu * 1e-12);
            assert_near(lambda, best, lambda * 1e-12);
            (mu_total, lambda_total) = (mu_total + mu, lambda_total + lambda);
        }
        assert_near(mu_total, 1.0, 1e-12);
        prop_assert!(lambda_total <= s as f64 + 1e-12);
    }

    #[test]
    fn lambda_is_in_the_papers_family(source in source(), seed: u64, cut in 1..256_usize) {
        let x = source.sample(seed, 8).unwrap();
        let (u, v): (Bits, Bits) = (x.iter().take(cut).collect(), x.iter().skip(cut).collect());
        prop_assert!(source.log2_lambda(&x) <= source.log2_lambda(&u) + source.log2_lambda(&v) + 1e-9);
    }

    #[test]
    fn a_shorter_sample_is_a_prefix(source in source(), seed: u64, k in 1..10_usize) {
        let (short, long) = (source.sample(seed, k).unwrap(), source.sample(seed, 10).unwrap());
        prop_assert!(short.iter().eq(long.iter().take(1 << k)));
    }

    #[test]
    fn the_entropy_rate_is_the_mean_entropy_of_late_bits(source in source()) {
        // 840 is a multiple of every possible period.
        let (settle, window) = (100_000, 840);
        let mut shares = [0.0; MAX_STATES];
        shares[0] = 1.0;
        let mut total = 0.0;
        for step in 0..settle + window {
            let before = std::mem::take(&mut shares);
            for (&State { p, next }, share) in source.states().iter().zip(before) {
                shares[next[0] - 1] += share * (1.0 - p);
                shares[next[1] - 1] += share * p;
                total += if step < settle { 0.0 } else { share * h(p) };
            }
        }
        assert_near(source.entropy_rate(), total / f64::from(window), 1e-4);
    }
}
