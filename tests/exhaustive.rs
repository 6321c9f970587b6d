//! Every short string, and every short codeword.

mod common;

use bddzip::{Code, DecompressOptions, Diagram, compress, decode, decompress_bits, encode};
use common::all_strings;

#[test]
fn every_string_of_up_to_16_bits_round_trips() {
    for x in (0..=16).flat_map(all_strings) {
        // A file stores strings this short, so the code is also tried without one.
        let diagram = Diagram::new(&x).unwrap();
        let mut folded = diagram.expand();
        if diagram.k() > 0 {
            folded = decode(&encode(&folded).unwrap(), diagram.k()).unwrap();
        }
        assert!(x.iter().eq(folded.iter().cycle().take(x.len())), "{x}");

        let file = compress(&x, Code::Paper);
        assert_eq!(decompress_bits(&file, DecompressOptions::default()).unwrap(), x);
    }
}

#[test]
fn the_codewords_for_each_k_are_prefix_free() {
    for (k, in_s_dyadic) in [(1, 2), (2, 12), (3, 240), (4, 65_280)] {
        let codewords = all_strings(1 << k).filter_map(|x| encode(&x).ok());
        let mut codewords: Vec<_> = codewords.map(|codeword| codeword.to_string()).collect();
        assert_eq!(codewords.len(), in_s_dyadic);
        // A prefix sorts just before the words that it begins.
        codewords.sort();
        for pair in codewords.windows(2) {
            assert!(!pair[1].starts_with(&pair[0]), "{pair:?}");
        }
    }
}

#[test]
fn the_decoder_accepts_only_what_the_encoder_writes() {
    let mut accepted = 0;
    for codeword in (0..=17).flat_map(all_strings) {
        for x in (1..=3).filter_map(|k| decode(&codeword, k).ok()) {
            assert_eq!(encode(&x).unwrap(), codeword);
            accepted += 1;
        }
    }
    let codewords = [2, 4, 8].into_iter().flat_map(all_strings).filter_map(|x| encode(&x).ok());
    assert_eq!(accepted, codewords.filter(|codeword| codeword.len() <= 17).count());
}
