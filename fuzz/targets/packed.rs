//! Any bytes as a packed file with a sound checksum: it is refused at a place, or it unpacks to a
//! dump that the reader takes, and that is no larger than the file pays for.
#![no_main]

use bddzip::export::FunctionFormat::{Blif, Csv, Dddmp, Dot, Pla, Sop};
use bddzip::input::Kind;
use bddzip::{Code, pack, unpack};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let file = [data, &crc32fast::hash(data).to_le_bytes()].concat();
    let dump = match unpack(&file, Dddmp, None) {
        Ok(dump) => dump,
        Err(error) => return assert!(error.position().is_some_and(|at| at <= file.len() as u64)),
    };
    assert!(dump.lines().count() <= 128 * file.len());
    let again = |dump: &str, code| {
        unpack(&pack(dump, &Kind::Dddmp.into(), code).unwrap().file, Dddmp, None).unwrap()
    };
    // A forged diagram may not be reduced. Packing it reduces it.
    assert_eq!(again(&dump, Code::Tuned), again(&dump, Code::Paper));
    for format in [Blif, Csv, Pla, Sop, Dot].into_iter().filter(|_| dump.len() < 1000) {
        let _ = unpack(&file, format, None);
    }
});
