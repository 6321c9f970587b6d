//! `encode`, `decode` and `explain`.

use bddzip::export::{self, Labels};
use serde_json::{Value, json};

use crate::common::{PAPER, bits, coin};
use crate::folder::Folder;

fn dump(folder: &Folder, args: &str) -> Value {
    serde_json::from_str(&folder.run(&format!("explain -q --format json {args}"))).unwrap()
}

#[test]
fn a_codeword_goes_there_and_back() {
    let folder = Folder::with(&[]);
    assert_eq!(folder.run("encode 0001"), "11110110110110\n");
    assert_eq!(folder.run("encode --kind formula a&b"), "11110110110110\n");
    assert_eq!(folder.run("decode 11110110110110 -k 2"), "0001\n");
    let codeword = folder.pipe("encode -", PAPER.as_bytes());
    assert_eq!(folder.pipe("decode -k6", &codeword), format!("{PAPER}\n").as_bytes());
}

#[test]
fn refusals_name_the_cause_and_the_way_out() {
    let folder = Folder::with(&[("and.txt", b"a & b"), ("empty.pla", b""), ("empty.hex", b"")]);
    folder.says("encode 0101", 1, "halves are equal");
    folder.says("encode -i empty.pla", 1, "the input is empty");
    folder.says("explain -i empty.pla --format sop", 0, "The input is empty");
    folder.says("encode -i empty.hex", 1, "overrules that.\nbddzip: there is nothing to encode");
    folder.says("decode -k 2 1111", 1, "level 2, field powers, bit offset 4");
    folder.says("decode -k 27 1111", 1, "k must be from 1 to 26");
    folder.says("decode 1111", 2, "-k <K>");
    folder.says("explain 01x1", 1, "position 3");
    folder.says("explain --kind bits -i and.txt", 1, "(try --kind formula)");
    folder.says("explain -i and.txt", 0, "read as formula; --kind overrules");
    folder.says("explain and.txt", 1, "-i reads the file of that name");
    folder.says("explain --kind minterms m(1)+d(2)", 1, "--dont-care 0");
}

#[test]
fn explain_shows_the_papers_fifth_level() {
    let text = Folder::with(&[]).run(&format!("explain {PAPER}"));
    for part in [
        "Input: 64 bits\nDiagram: k = 6, 16 vertices\n",
        "Level 5 (x5): 31 bits\n",
        " A8^3 A9^2 A10 A11 A8^3 A16^3 A9^2 A16^3 A10 A16^3 A11 A16^3\n",
        " 010101010001\n",
        "Codeword: 106 bits\n",
    ] {
        assert!(text.contains(part), "{part:?} is not in {text}");
    }
}

#[test]
fn explain_draws_the_diagram_with_its_variables() {
    let folder = Folder::with(&[]);
    let mut options = export::Options::default();
    options.variables = vec!["p".into(), "q".into()];
    for (flags, classic, labels) in [
        ("", false, Labels::Name),
        ("--classic --labels name", true, Labels::Name),
        ("--labels variable", false, Labels::Variable),
        ("--classic --labels block", true, Labels::Block),
    ] {
        (options.classic, options.labels) = (classic, labels);
        let run =
            |format| folder.run(&format!("explain --kind formula p&q --format {format} {flags}"));
        assert_eq!(run("dot"), export::dot(&bits("0001"), &options).unwrap());
        assert_eq!(run("svg"), export::svg(&bits("0001"), &options).unwrap());
    }
    folder.says("explain 01 --format svg --labels colour", 2, "name, variable, block");
    folder.says(&format!("explain --format svg {}", coin(1 << 12, 0.5, 1)), 1, "at most 500");
}

#[test]
fn explain_takes_any_string() {
    let folder = Folder::with(&[]);
    assert!(folder.run("explain 011").starts_with("Input: 3 bits, padded to 4"));
    assert!(folder.run("explain 0101").starts_with("Input: 4 bits, folded to 2\n"));
    assert!(folder.run("explain 1111").contains("no codeword"));
    assert!(folder.run("explain").contains("no codeword"));
    assert_eq!(dump(&folder, "--kind formula a&!a|b&c")["variables"], json!(["b", "c"]));
}

#[test]
fn every_kind_and_option_reaches_the_parser() {
    let table = "\u{FEFF}a;b;f;g\r\n0;0;0;1\r\n0;1;0;1\r\n1;0;1;1\r\n1;1;0;0\r\n";
    let utf16: Vec<u8> = table.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = Folder::with(&[("table", &utf16), ("picture", b"##..\n##..\n....\n....\n")]);
    for (args, string) in [
        ("--kind hex 2", "0010"),
        ("--kind text A", "01000001"),
        ("--ones-first 0100", "0010"),
        ("--kind formula !a&b --order b,a", "0010"),
        ("--kind maxterms 0,1,3", "0010"),
        ("--kind minterms m(1)+d(2) --dont-care 1", "0110"),
        ("--kind table -i table", "1110"),
        ("--kind table -i table --pick f", "0010"),
        ("--kind picture -i picture --z-order", "1111000000000000"),
    ] {
        let codeword = bddzip::encode(&bits(string)).unwrap().to_string();
        assert_eq!(dump(&folder, args)["codeword"], codeword, "{args}");
    }
    folder.says("encode --kind table -i table", 0, "note: --pick chooses among f, g");
}

#[test]
#[cfg(unix)]
fn endless_text_is_refused() {
    Folder::with(&[]).says("explain --kind formula -i /dev/zero", 1, "too long");
}
