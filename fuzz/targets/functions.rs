//! Any bytes as a source to pack: what is packed has the σ that the source has.
#![no_main]

use bddzip::export::FunctionFormat::Blif;
use bddzip::input::{Kind, Options};
use bddzip::{Code, encode_function, pack, unpack};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Counts of several digits can ask for seconds of honest work.
    if bytes.windows(3).any(|three| three.iter().all(u8::is_ascii_digit) && three[0] > b'1') {
        return;
    }
    let mut options = Options::from(Kind::Auto);
    options.dont_care = Some(bytes.len().is_multiple_of(2));
    let Ok(packed) = pack(bytes, &options, Code::Tuned) else { return };
    let circuit = unpack(&packed.file, Blif, None).unwrap();
    // A memory image's own σ is that of all its words, which `pack` leaves out.
    let is_whole = !packed.notes.iter().any(|note| note.contains("the others hold its bits"));
    if is_whole && circuit.len() < 10_000 {
        let [from_source, from_circuit] = [bytes, circuit.as_bytes()]
            .map(|source| encode_function(source, &options).unwrap().codeword);
        assert_eq!(from_source, from_circuit, "{circuit}");
    }
});
