//! What tools write, read with no kind given, and the inputs that were once misread.

use bddzip::input::{Input, InputError, Kind, Options, parse, parse_bytes};
use serde_json::Value;

fn auto(text: &str) -> Result<Input, InputError> {
    parse(text, &Kind::Auto.into())
}

fn base64(text: &str) -> Vec<u8> {
    let alphabet: Vec<_> =
        ('A'..='Z').chain('a'..='z').chain('0'..='9').chain(['+', '/']).collect();
    let digits = text.chars().filter_map(|c| alphabet.iter().position(|&known| known == c));
    let bits: String = digits.map(|digit| format!("{digit:06b}")).collect();
    bits[..bits.len() / 8 * 8].parse::<bddzip::Bits>().unwrap().into_bytes()
}

#[test]
fn the_reported_inputs() {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../vectors/reported-inputs.json")).unwrap();
    let mut wrong = Vec::new();
    for case in &cases {
        let (id, given) = (case["id"].as_str().unwrap(), &case["options"]);
        let mut options = Options::from(given["kind"].as_str().unwrap().parse::<Kind>().unwrap());
        options.file_name = given["fileName"].as_str().map(String::from);
        options.ones_first = given["onesFirst"] == true;
        let result = match case["text"].as_str() {
            Some(text) => parse(text, &options),
            None => parse_bytes(&base64(case["base64"].as_str().unwrap()), &options),
        };
        let says = |words: &str| {
            cause(id).is_some_and(|cause| cause.iter().all(|part| words.contains(part)))
        };
        let passes = match (case["outcome"].as_str().unwrap(), &result) {
            ("warn", Ok(input)) => input.notes.iter().any(|note| says(note)),
            (_, Ok(input)) => {
                let names = &case["variables"];
                case["bits"] == input.bits.to_string()
                    && (names.is_null() || *names == Value::from(input.variables.clone()))
            }
            (outcome, Err(error)) => outcome != "read" && says(&error.to_string()),
        };
        if !passes {
            wrong.push(format!("{id}: {result:?}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// The words in which a refusal or a warning names the cause and the way out.
fn cause(id: &str) -> Option<[&str; 2]> {
    Some(match id {
        "pdf-arrow" => ["between two operands", "->"],
        "dollar" => ["between two operands", "<->"],
        "diamond" => ["XOR", "IFF"],
        "iff-chain" => ["parity", "all are equal"],
        "connective" => ["under it", "main connective"],
        "table-as-bits-2" => ["12 bits", "truth table"],
        "intel-hex" => ["Intel HEX", "objcopy"],
        "hdl-2" => ["Verilog", "yosys"],
        "hdl-3" => ["“when”", "s ? a : b"],
        "pdf-sum" => ["PDF", "Σ"],
        "knuth" => ["median", "maj("],
        "buddy" => ["BuDDy", "convert it"],
        "python" | "c" => ["two ways", "add brackets"],
        "compound" => ["“&=”", "y = y &"],
        "ellipsis" => ["leaves terms out", "1–4"],
        "decimal-comma" => ["decimal comma", "0 or 1"],
        "replication" => ["repeats", "write them out"],
        _ => return None,
    })
}

#[test]
fn auto_names_the_kind_that_it_read() {
    for (kind, bits, texts) in [
        (
            Kind::Bits,
            "0110",
            &["0110", "0x6", "[False, True, True, False]", "f\n0\n1\n1\n0", "0,1\n1,0"][..],
        ),
        (Kind::Bits, "0110", &["[1] FALSE  TRUE\n[3]  TRUE FALSE", "x = 0b0110 // xor"]),
        (
            Kind::Hex,
            "1110100000001010",
            &["e80a", "E8 0A", "0000000 e8 0a\n0000002", "00000000: e80a  .."],
        ),
        (
            Kind::Formula,
            "0110",
            &["a ^ b", "AB' + A'B", "p \\oplus q", "xor(a1, b2)", "sum = m1 ^ m2"],
        ),
        (Kind::Formula, "0110", &["2) a xor b", "(b) F = A ⊕ B", "y <= (a /= '0') xor b;"]),
        (
            Kind::Minterms,
            "0110",
            &["Σm(1, 2)", "m1 + m2", "ΠM(0,3)", "1, 2", "Q3. f(a,b) = \\sum m(1,2)"],
        ),
        (Kind::Picture, "0110", &[".#\n#.", ".#/#.", " #\n#"]),
        (
            Kind::Table,
            "0110",
            &[
                "0 0 | 0\n0 1 | 1\n1 0 | 1\n1 1 | 0",
                "p q | p ⊕ q\nT T | F\nT F | T\nF T | T\nF F | F",
                "| a | b || f |\n| 0 | 0 || 0 |\n| 0 | 1 || 1 |\n| 1 | 0 || 1 |\n| 1 | 1 || 0 |",
                "# a b f\n0 0 0\n0 1 1\n1 0 1\n1 1 0",
                "0    0\n1    1\n2    1\n3    0\nName: y, dtype: int64",
                "\"\",\"x\"\n\"1\",FALSE\n\"2\",TRUE\n\"3\",TRUE\n\"4\",FALSE",
                "  \\a | \\y\n2'00 | 1'0\n2'01 | 1'1\n2'10 | 1'1\n2'11 | 1'0",
                "(0, 0) -> 0\n(0, 1) -> 1\n(1, 0) -> 1\n(1, 1) -> 0",
            ],
        ),
    ] {
        for text in texts {
            let read = auto(text).map(|input| (input.kind, input.bits.to_string()));
            assert_eq!(read, Ok((kind, bits.into())), "{text}");
        }
    }
}

#[test]
fn auto_refuses_in_the_likeliest_form() {
    for (text, code) in [
        ("01O1", "not-a-bit"),
        ("0120", "not-a-bit"),
        ("Hello, world!", "not-a-bit"),
        ("a & (b | c", "unclosed-bracket"),
        ("f(a,b) = m(1, 9)", "bad-term"),
        ("Σm(1,2) [5]", "ambiguous"),
        ("f' = Σm(1,2)", "ambiguous"),
        ("Σm(1:4)", "ambiguous"),
        ("a,b,f\n0,0,0\n0,1,1\n1,1,0", "missing-row"),
        ("a,b,f\n0,0,0\n0,1\n1,0,0\n1,1,0", "bad-cell"),
        ("a b | f\n0 0 | 0\n0 0 | 1\n1 0 | 0\n1 1 | 0", "conflict"),
        ("00000000: e80a  ..\n00000010: e80a  ..", "bad-row"),
        ("a,b,f\n,0,0\n0,1,1\n1,0,0\n1,1,0", "bad-cell"),
        ("a,b,f\n#DIV/0!,0,0\n0,1,1\n1,0,0\n1,1,0", "bad-cell"),
        ("a,b,f\n0,0,\n0,1,\n1,0,\n1,1,", "conflict"),
        ("##.\n#.", "bad-row"),
    ] {
        assert_eq!(auto(text).map_err(|error| error.code()), Err(code), "{text}");
    }
}

#[test]
fn what_is_left_out_is_named() {
    for (text, piece) in [
        ("0110 # was 0111", "“# was 0111”"),
        ("a & b // | c", "“// | c”"),
        ("assign #2 y = a | b;", "“#2”"),
        ("3. Σm(2,4)", "“3.”"),
        ("Draft\nby me\na,f\n0,1\n1,0\nchecked", "“Draft”, “by me”, “checked”"),
    ] {
        let notes = auto(text).unwrap().notes;
        assert!(notes.iter().any(|note| note.contains(piece)), "{text}: {notes:?}");
    }
    let notes = parse_bytes(b"\xACa \xB7 b", &Kind::Auto.into()).unwrap().notes;
    assert!(notes[0].contains("Windows-1252"));
}

#[test]
fn a_truth_file_has_the_all_ones_row_first_whatever_it_is_read_as() {
    for (kind, text) in [(Kind::Auto, "11101000"), (Kind::Bits, "11101000"), (Kind::Hex, "e8")] {
        for ones_first in [false, true] {
            let mut options = Options::from(kind);
            (options.file_name, options.ones_first) = (Some("maj.truth".into()), ones_first);
            assert_eq!(parse(text, &options).unwrap().bits.to_string(), "00010111");
        }
    }
}
