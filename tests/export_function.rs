//! Each export of a function reads back as that function.

use bddzip::Bits;
use bddzip::export::{self, FunctionFormat, Options};
use bddzip::input::{Input, Kind, parse};

/// A dump is over its support alone, so `diagrams/` tests it.
const FORMATS: [(FunctionFormat, Kind); 4] = [
    (FunctionFormat::Blif, Kind::Blif),
    (FunctionFormat::Csv, Kind::Table),
    (FunctionFormat::Pla, Kind::Pla),
    (FunctionFormat::Sop, Kind::Formula),
];

fn named(names: &[&str]) -> Options {
    let mut options = Options::default();
    options.variables = names.iter().map(|&name| name.into()).collect();
    options
}

/// What `text` says as `kind`, which must be what it says when no kind is given.
fn read_back(text: &str, kind: Kind) -> Input {
    let read = |kind: Kind| parse(text, &kind.into()).unwrap_or_else(|e| panic!("{text}: {e}"));
    assert_eq!(read(Kind::Auto).bits, read(kind).bits, "{text}");
    read(Kind::Auto)
}

#[test]
fn every_function_of_three_variables_reads_back_with_its_names() {
    for names in [
        ["sel", "f", "A[0]"],
        ["a", "b", "c"],
        ["x1", "x2", "x3"],
        ["t", "f", "on"],
        ["T", "F", "H"],
    ] {
        for byte in 0..=255 {
            for (format, kind) in FORMATS {
                let text = export::function(&[byte], format, &named(&names)).unwrap();
                let read = read_back(&text, kind);
                assert_eq!(read.bits.as_bytes(), [byte], "{text}");
                assert!(read.variables == names || names[0] == "T", "{text}");
            }
        }
    }
}

#[test]
fn the_smallest_functions_read_back() {
    for x in ["0", "1", "00", "01", "10", "11", "0011", "0101", "0110"] {
        let x: Bits = x.parse().unwrap();
        for (format, _) in FORMATS {
            let text = export::function(&x, format, &named(&["a", "b"])).unwrap();
            assert_eq!(read_back(&text, Kind::Auto).bits, x, "{text}");
        }
    }
}

#[test]
fn awkward_names_do_not_change_the_function() {
    let names = [
        "a b", "and", "1", "", "#", "x\ny", "\"", "=1+1", "T", "v", "a", "A", "ab", "b", "n1",
        "n1_2", "f\\",
    ];
    let x: Bits = "00101101".parse().unwrap();
    for names in names.windows(3) {
        for (format, kind) in FORMATS {
            let text = export::function(&x, format, &named(names)).unwrap();
            assert_eq!(read_back(&text, kind).bits, x, "{text}");
        }
    }
}

#[test]
fn a_spreadsheet_takes_names_as_text() {
    let csv = export::function(&[0], FunctionFormat::Csv, &named(&["=A1", "a,\"b", "@c"])).unwrap();
    assert_eq!(csv.lines().next(), Some(r#""'=A1","a,""b","'@c","f""#));
}

#[test]
fn each_format_has_a_limit() {
    let parity: Bits = (0..1_u32 << 18).map(|row| row.count_ones() % 2 == 1).collect();
    for &(format, _) in &FORMATS[1..] {
        let error = export::function(&parity, format, &Options::default()).unwrap_err();
        assert_eq!(error.code(), "too-large-to-export");
    }
}
