//! Any bits as a codeword: the decoder accepts only what the encoder writes, and its record agrees.
#![no_main]

use bddzip::{Bits, decode, encode, trace};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [k, filler, bytes @ ..] = data else { return };
    let len = (bytes.len() * 8).saturating_sub(usize::from(filler % 8));
    let (codeword, k) = (Bits::from_bytes(bytes.to_vec(), len), usize::from(k % 28));

    let decoded = decode(&codeword, k).ok();
    if let Some(x) = &decoded {
        assert_eq!(encode(x).unwrap(), codeword);
    }
    assert_eq!(trace::decoding(&codeword, k).ok().and_then(|record| record.bits), decoded);
});
