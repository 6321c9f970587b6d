//! Any string comes back from a file in each code.
#![no_main]

use bddzip::{Bits, Code, DecompressOptions, compress, decompress_bits};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [filler, stretch, bytes @ ..] = data else { return };
    // Noise would be stored and never decoded. Picking from a few tiles gives a diagram to code.
    let (tiles, picks) = bytes.split_at(bytes.len().min(64));
    let mut bytes: Vec<u8> = match usize::from(stretch % 8) {
        0 => bytes.to_vec(),
        log => {
            let tile = |pick: &u8| tiles.iter().cycle().skip(usize::from(pick % 64)).take(1 << log);
            picks.iter().flat_map(tile).copied().collect()
        }
    };
    // The tuned encoder tries many plans, so long strings get few turns.
    bytes.truncate(if *filler == 0xFF { 1 << 13 } else { 1 << 9 });
    let len = (bytes.len() * 8).saturating_sub(usize::from(filler % 8));
    let x = Bits::from_bytes(bytes, len);

    for &code in Code::ALL {
        let file = compress(&x, code);
        assert_eq!(decompress_bits(&file, DecompressOptions::default()).unwrap(), x, "{code}");
    }
});
