//! Seeded properties of the paper's code, on strings of up to 2^20 bits.

mod common;

use bddzip::{
    Bits, Code, DecompressOptions, Diagram, Field, compress, decode, decompress_bits, encode, trace,
};
use biodivine_lib_bdd::{Bdd, BddVariableSet};
use common::{coin, seeded};
use proptest::prelude::*;

/// Noise of some bias, in tiles of some size drawn from a stock of some size. That covers
/// repeats, long edges, constants and equal halves.
fn string(len: impl Strategy<Value = usize>) -> impl Strategy<Value = Bits> {
    let bias = prop::sample::select(vec![0.5, 0.5, 0.1, 0.9, 0.001]);
    (len, bias, 0..14_u32, 0..20_u32, any::<u64>()).prop_map(|(len, p, tile, stock, seed)| {
        let (tile, mut random) = (1 << tile, fastrand::Rng::with_seed(seed));
        let tiles = len.div_ceil(tile).clamp(1, 2 << stock);
        let stock = coin(tiles * tile, p, seed);
        let starts = std::iter::repeat_with(|| tile * random.usize(..tiles));
        starts.flat_map(|at| at..at + tile).take(len).filter_map(|at| stock.get(at)).collect()
    })
}

fn truth_table(most_variables: u32) -> impl Strategy<Value = Bits> {
    string((1..=most_variables).prop_map(|k| 1 << k))
}

fn assert_the_papers_bounds(x: &Bits) {
    let summary = trace::summary(x).unwrap();
    let entries: usize = summary.levels.iter().map(|level| level.length).sum();
    let fields = summary.levels.iter().flat_map(|level| &level.fields);
    let ranks = fields.filter(|field| matches!(field.name, Field::TypeOne | Field::TypeTwo));
    assert!(summary.codeword_length <= 4 * entries + ranks.map(|f| f.length).sum::<usize>());
    assert!(entries <= summary.quasi_reduced_vertices + summary.vertices);
}

/// biodivine's diagram, by Shannon expansion with its own `apply`.
fn oracle(x: &Bits) -> Bdd {
    let variables = BddVariableSet::new_anonymous(x.len().ilog2() as u16);
    let mut layer: Vec<_> =
        x.iter().map(|bit| if bit { variables.mk_true() } else { variables.mk_false() }).collect();
    for variable in variables.variables().into_iter().rev() {
        let test = variables.mk_var(variable);
        layer = layer.chunks(2).map(|pair| Bdd::if_then_else(&test, &pair[1], &pair[0])).collect();
    }
    layer.remove(0)
}

fn assert_the_oracle_agrees(x: &Bits) {
    let oracle = oracle(x);
    // biodivine keeps the terminal 0 even in the constant 1.
    let expected = if oracle.is_true() { 1 } else { oracle.size() };
    assert_eq!(Diagram::new(x).unwrap().vertex_count(), expected);
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn codewords_round_trip_within_the_papers_bounds(x in truth_table(20)) {
        let x = Diagram::new(&x).unwrap().expand();
        prop_assume!(x.len() > 1);
        prop_assert_eq!(&decode(&encode(&x).unwrap(), x.len().ilog2() as usize).unwrap(), &x);
        assert_the_papers_bounds(&x);
    }

    #[test]
    fn files_of_any_length_round_trip(x in string((0..=20_u32).prop_flat_map(|k| 0..=2_usize.pow(k)))) {
        let file = compress(&x, Code::Paper);
        prop_assert!(file.len() <= x.as_bytes().len() + 12);
        prop_assert_eq!(decompress_bits(&file, DecompressOptions::default()).unwrap(), x);
    }

    #[test]
    fn vertex_counts_equal_biodivines(x in truth_table(15)) {
        assert_the_oracle_agrees(&x);
    }

    #[test]
    fn the_decoder_records_what_the_encoder_did(x in truth_table(11)) {
        let walk = trace::walk(&x).unwrap();
        prop_assert!(walk.round_trip);
        let (encoding, Some(decoding)) = (walk.encoding.unwrap(), walk.decoding) else {
            return Ok(());
        };
        prop_assert_eq!(decoding.levels, encoding.levels);
        prop_assert_eq!(decoding.vertices, encoding.vertices);
    }

    #[test]
    fn a_flipped_bit_is_refused_or_is_another_codeword(x in truth_table(11), at: prop::sample::Index) {
        let Ok(codeword) = encode(&x) else { return Ok(()) };
        let at = at.index(codeword.len());
        let flipped: Bits = codeword.iter().enumerate().map(|(i, bit)| bit ^ (i == at)).collect();
        let record = trace::decoding(&flipped, x.len().ilog2() as usize).unwrap();
        match record.bits {
            Some(other) => prop_assert_eq!(encode(&other).unwrap(), flipped),
            None => prop_assert!(record.refusal.unwrap().offset <= flipped.len()),
        }
    }
}

#[test]
fn a_million_coin_flips_cost_what_an_independent_implementation_found() {
    for (p, expected) in [(0.5, 1.48), (0.1, 0.72)] {
        let x = coin(1 << 20, p, 1);
        let codeword = encode(&x).unwrap();
        let rate = codeword.len() as f64 / x.len() as f64;
        assert!((rate - expected).abs() < 0.01, "{rate} bits per flip at p = {p}");
        assert_eq!(decode(&codeword, 20).unwrap(), x);
        assert_the_papers_bounds(&x);
        assert_the_oracle_agrees(&x);
    }
}
