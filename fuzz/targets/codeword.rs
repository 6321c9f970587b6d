//! Any bits as a codeword: the decoder accepts only what the encoder writes, and its record agrees.
//! What it read can be drawn, refused or not.
#![no_main]

use bddzip::view::{Drawing, Scene, View};
use bddzip::{Bits, decode, encode};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [k, filler, bytes @ ..] = data else { return };
    let len = (bytes.len() * 8).saturating_sub(usize::from(filler % 8));
    let (codeword, k) = (Bits::from_bytes(bytes.to_vec(), len), usize::from(k % 28));

    let decoded = decode(&codeword, k).ok();
    if let Some(x) = &decoded {
        assert_eq!(encode(x).unwrap(), codeword);
    }
    let Ok(view) = View::decode(&codeword, k) else { return assert_eq!(decoded, None) };
    assert_eq!(view.bits, decoded);
    for (i, level) in (1..).zip(&view.levels) {
        let place = usize::from(filler / 8);
        assert_eq!(Drawing::around(&view, i, place).is_some(), place < level.row.len());
    }
    let _ = Scene::from(view);
});
