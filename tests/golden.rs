//! Files that a released version wrote. They never change, and every later version reads them.
//!
//! `original` is cut into blocks of 8 KiB: the hidden weighted bit, a threshold function in a poor
//! order, half noise and half text, a biased coin, all ones, and 100 bytes of noise. Between them
//! they reach wide fields, a constant, a stored block and each plan of the tuned code. The `odd`
//! files hold its first 3,003 bits.
//!
//! The `original` of version 2 is cut into blocks of 2 KiB: prose, so that the version rises within
//! the file; binary rows, all-ones input first, that the blocks cut; lower-case hex with prefixes;
//! upper-case noise; and a heading with rows of mixed widths and line ends, whose shape is coded.

use bddzip::{Bits, Code, CompressOptions, DecompressOptions, compress, decompress_bits};

const ORIGINAL: &[u8] = include_bytes!("golden/v1/original");

fn version_1(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/golden/v1/{name}.bdz", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn files_of_version_1_open() {
    for code in ["paper", "tuned"] {
        for (name, len) in [(code.into(), 8 * ORIGINAL.len()), (format!("{code}-odd"), 3003)] {
            let restored = decompress_bits(&version_1(&name), DecompressOptions::default());
            assert!(restored.unwrap() == Bits::from_bytes(ORIGINAL.into(), len), "{name}");
        }
    }
}

#[test]
fn files_of_version_2_open() {
    let files: [&[u8]; 2] =
        [include_bytes!("golden/v2/paper.bdz"), include_bytes!("golden/v2/tuned.bdz")];
    for file in files {
        let restored = decompress_bits(file, DecompressOptions::default()).unwrap();
        assert!(restored.as_bytes() == include_bytes!("golden/v2/original"));
    }
}

/// The tuned encoder is free to find shorter payloads; the paper's has no choices.
#[test]
fn the_papers_code_writes_the_same_bytes() {
    let options = CompressOptions::from(Code::Paper).block_bytes(8192);
    assert!(compress(ORIGINAL, options) == version_1("paper"));
}
