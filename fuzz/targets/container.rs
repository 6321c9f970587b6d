//! Any bytes as a `.bdz` file: the two ways of reading it agree, and the limit holds.
#![no_main]

use bddzip::container::Reader;
use bddzip::{DecompressOptions, Error, decompress};

/// Whole blocks would take most of the fuzzer's time, and reach no other code.
const LIMIT: u64 = 1 << 17;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    match decompress(file, DecompressOptions::default().max_bytes(LIMIT)) {
        Ok(bytes) => {
            assert!(bytes.len() as u64 <= LIMIT);
            let blocks = Reader::new(file).map(|frame| frame.unwrap().decode().unwrap());
            assert!(blocks.flat_map(|block| block.into_bytes()).eq(bytes));
        }
        Err(Error::File { offset, .. }) => assert!(offset <= file.len() as u64),
        Err(Error::OutputTooLarge { .. }) => {}
        Err(other) => panic!("a file was refused without a place: {other}"),
    }
});
