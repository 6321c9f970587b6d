//! Each export of a function reads back as that function.

use bddzip::Bits;
use bddzip::export::{self, FunctionFormat, Options};
use bddzip::input::{Kind, parse};

const FORMATS: [(FunctionFormat, Kind); 3] = [
    (FunctionFormat::Csv, Kind::Table),
    (FunctionFormat::Pla, Kind::Pla),
    (FunctionFormat::Sop, Kind::Formula),
];

fn named(names: &[&str]) -> Options {
    let mut options = Options::default();
    options.variables = names.iter().map(|&name| name.into()).collect();
    options
}

#[test]
fn every_function_of_three_variables_reads_back_with_its_names() {
    let options = named(&["sel", "f", "A[0]"]);
    for byte in 0..=255 {
        for (format, kind) in FORMATS {
            let text = export::function(&[byte], format, &options).unwrap();
            let read = parse(&text, &kind.into()).unwrap();
            assert_eq!(read.bits.as_bytes(), [byte], "{text}");
            assert_eq!(read.variables, options.variables, "{text}");
        }
    }
}

#[test]
fn awkward_names_do_not_change_the_function() {
    let names = ["a b", "and", "1", "", "#", "x\ny", "\"", "=1+1", "T", "v", "a", "A", "ab", "b"];
    let x: Bits = "00101101".parse().unwrap();
    for names in names.windows(3) {
        for (format, kind) in FORMATS {
            let text = export::function(&x, format, &named(names)).unwrap();
            assert_eq!(parse(&text, &kind.into()).map(|read| read.bits), Ok(x.clone()), "{text}");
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
    for (format, _) in FORMATS {
        let error = export::function(&parity, format, &Options::default()).unwrap_err();
        assert_eq!(error.code(), "too-large-to-export");
    }
}
