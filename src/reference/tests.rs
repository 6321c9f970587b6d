//! The reference against the vectors, and the fast codec against the reference.

use fastrand::Rng;
use serde_json::Value;

use super::{bit, decode, encode, fold};
use crate::{Bits, Field, graph_dump};

fn bits(text: &str) -> Bits {
    text.parse().unwrap()
}

fn table(k: u32, f: impl FnMut(u32) -> bool) -> String {
    (0..1 << k).map(f).map(bit).collect()
}

fn all_strings(len: usize) -> impl Iterator<Item = String> {
    (0..1_u32 << len).map(move |n| (0..len).map(|place| bit((n >> place) & 1 == 1)).collect())
}

/// Both codecs give `x` the same codeword and read it back, or both refuse it.
fn assert_same_codeword(x: &str) -> Option<String> {
    let sigma = encode(x);
    assert_eq!(crate::encode(&bits(x)).ok(), sigma.as_deref().map(bits), "{x}");
    sigma.inspect(|sigma| {
        assert_eq!(assert_same_string(sigma, x.len().ilog2() as usize).as_deref(), Some(x));
    })
}

/// Both codecs read `sigma` as the same string, or both refuse it.
fn assert_same_string(sigma: &str, k: usize) -> Option<String> {
    let x = decode(sigma, k);
    assert_eq!(crate::decode(&bits(sigma), k).ok(), x.as_deref().map(bits), "{sigma}, k = {k}");
    x
}

#[test]
fn the_vectors() {
    let vectors = std::fs::read("tests/vectors/codewords.json").unwrap();
    for case in serde_json::from_slice::<Value>(&vectors).unwrap()["cases"].as_array().unwrap() {
        let [name, x, pattern] =
            ["name", "bits", "codeword"].map(|key| case[key].as_str().unwrap());
        let sigma = assert_same_codeword(x).unwrap();
        assert_eq!(sigma.len(), pattern.len(), "{name}");
        // The vectors fix only the width of a range-coded field.
        assert!(sigma.chars().zip(pattern.chars()).all(|(a, b)| a == b || b == '?'), "{name}");
    }
}

#[test]
fn every_string_of_up_to_8_bits_and_a_sample_of_16() {
    for x in (0..=8).flat_map(all_strings).chain(all_strings(16).step_by(31)) {
        assert_same_codeword(&x);
    }
}

#[test]
fn other_strings_are_padded_and_folded() {
    for x in (1..=8).flat_map(all_strings) {
        let mut padded = x.clone();
        while !padded.len().is_power_of_two() {
            padded.extend_from_within(padded.len() - (1 << padded.len().trailing_zeros())..);
        }
        let sigma = encode(fold(&padded)).unwrap_or_default();
        assert_eq!(graph_dump(&bits(&x)).unwrap().codeword, bits(&sigma), "{x}");
    }
}

#[test]
fn strings_long_enough_for_range_coding() {
    let mut random = Rng::with_seed(1);
    let mut range_coded = Vec::new();
    for k in 5..=13 {
        let coins = [0.5, 0.2, 0.03].map(|p| table(k, |_| random.f64() < p));
        let majority = table(k, |x| 2 * x.count_ones() > k);
        let hidden_weighted_bit = table(k, |x| x > 0 && (x >> (k - x.count_ones())) & 1 == 1);
        let product = table(k, |x| (((x >> (k / 2)) * (x % (1 << (k / 2)))) >> (k / 2)) & 1 == 1);
        for x in coins.into_iter().chain([majority, hidden_weighted_bit, product]) {
            assert_same_codeword(&x);
            let fields = graph_dump(&bits(&x)).unwrap().levels.into_iter().flat_map(|l| l.fields);
            range_coded
                .extend(fields.filter(|field| field.bits.len() > 64).map(|field| field.name));
        }
    }
    assert!(range_coded.contains(&Field::TypeOne) && range_coded.contains(&Field::TypeTwo));
}

#[test]
fn damaged_codewords_are_read_or_refused_alike() {
    let mut random = Rng::with_seed(2);
    for k in [2, 3, 4, 5, 6, 8] {
        let sigma = std::iter::repeat_with(|| encode(&table(k, |_| random.bool())));
        let sigma = sigma.flatten().next().unwrap();
        for at in 0..sigma.len() {
            let (before, after) = (&sigma[..at], &sigma[at + 1..]);
            let flipped = format!("{before}{}{after}", bit(&sigma[at..=at] == "0"));
            assert_same_string(&flipped, k as usize);
            assert_same_string(before, k as usize);
        }
        assert_same_string(&(sigma + "0"), k as usize);
    }
}
