//! Any bytes as a file in a format with a specification: an error that points into the file, or a
//! function that survives being written as a PLA.
#![no_main]

use bddzip::export::{self, FunctionFormat};
use bddzip::input::{Kind, Options, parse, parse_bytes};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The other formats are known by how they start, whatever the kind.
    for kind in [Kind::Truth, Kind::Picture] {
        let mut options = Options::from(kind);
        options.dont_care = Some(true);
        match parse_bytes(bytes, &options) {
            Err(error) => assert!(error.position() <= Some(bytes.len() + 1), "{error}"),
            Ok(input) => {
                let rows = input.bits.len();
                assert_eq!(1 << input.variables.len(), rows.next_power_of_two());
                if rows.is_power_of_two() && rows <= 1 << 10 {
                    let mut options = export::Options::default();
                    options.variables = input.variables;
                    let pla = export::function(&input.bits, FunctionFormat::Pla, &options).unwrap();
                    assert_eq!(parse(&pla, &Kind::Pla.into()).unwrap().bits, input.bits, "{pla}");
                }
            }
        }
    }
});
