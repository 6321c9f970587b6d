mod binary;

use std::fs;

use super::recognise;
use crate::input::error::Fault;
use crate::input::function::Function;
use crate::input::{InputError, Kind, Options, Source};

/// Each sample is a multiplexer, `s ? a : b`, and then the parity of s, a and b.
const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples");
const MULTIPLEXER: &str = "01010011";
const PARITY: &str = "01101001";

fn samples() -> impl Iterator<Item = (String, Vec<u8>)> {
    fs::read_dir(SAMPLES)
        .unwrap()
        .map(Result::unwrap)
        .map(|entry| (entry.file_name().into_string().unwrap(), fs::read(entry.path()).unwrap()))
}

fn function(bytes: &[u8], name: &str) -> Result<Function, InputError> {
    let unknown = || Fault::new("", "not recognised").in_text("", None);
    let kind = recognise(bytes, Some(name)).ok_or_else(unknown)?;
    let options = Options { kind, file_name: Some(name.into()), ..Options::default() };
    Ok(Source::from(bytes).read(&options)?.1.function)
}

/// Each output's rows, with a dash for a don't-care.
fn columns(function: &Function) -> Result<Vec<String>, InputError> {
    let spell = |output| {
        let column = function.evaluate(output).map_err(|fault| fault.in_text("", None))?;
        let (low, high) = (column.clone().filled(false), column.filled(true));
        let symbol = |(low, high)| ['0', '-', '1'][usize::from(low) + usize::from(high)];
        Ok(low.iter().zip(high.iter()).map(symbol).collect())
    };
    (0..function.outputs.len()).map(spell).collect()
}

/// The outputs, the variables and the notes, or else the error. A `/` in `text` ends a line.
fn outcome(name: &str, text: impl AsRef<[u8]>) -> String {
    let lines = Vec::from_iter(text.as_ref().split(|&byte| byte == b'/'));
    let outcome = function(&lines.join(&b'\n'), name).and_then(|function| {
        let (variables, notes) = (function.variables.join(" "), function.notes.join(" "));
        Ok(format!("{} of {variables}. {notes}", columns(&function)?.join(" ")))
    });
    outcome.unwrap_or_else(|error| error.to_string())
}

#[track_caller]
fn check(name: &str, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let outcome = outcome(name, text);
        assert!(outcome.contains(expected), "{text:?} gave {outcome:?}, not {expected:?}");
    }
}

#[test]
fn every_sample_is_the_same_function() {
    for (name, bytes) in samples() {
        let function = function(&bytes, &name).unwrap_or_else(|fault| panic!("{name}: {fault:?}"));
        let columns = columns(&function).unwrap();
        match name.rsplit('.').next().unwrap() {
            "cnf" => assert_eq!(columns, [MULTIPLEXER]),
            "pbm" => assert_eq!(columns, [[MULTIPLEXER, PARITY].concat()]),
            "hex" => assert_eq!(columns[..2], [MULTIPLEXER, PARITY]),
            "truth" => assert_eq!(columns, [MULTIPLEXER, PARITY]),
            _ => {
                assert_eq!(columns, [MULTIPLEXER, PARITY], "{name}");
                assert_eq!(function.variables, ["s", "a", "b"], "{name}");
                assert_eq!(function.outputs, ["mux", "odd"], "{name}");
                assert!(function.notes.is_empty(), "{name}");
                assert_eq!(recognise(&bytes, None), recognise(&bytes, Some(&name)));
            }
        }
    }
}

#[test]
fn text_may_be_saved_in_any_way() {
    for (name, bytes) in samples().filter(|(_, bytes)| super::binary::kind(bytes).is_none()) {
        let text = str::from_utf8(&bytes).unwrap();
        let rows = |bytes: &[u8]| columns(&function(bytes, &name).unwrap()).unwrap();
        let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let wide: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for saved in [windows.as_bytes(), &wide, text.replace('\n', "\r").as_bytes()] {
            assert_eq!(rows(saved), rows(&bytes), "{name}");
        }
    }
}

#[test]
fn stray_text_never_changes_a_function_in_silence() {
    for (name, bytes) in samples().filter(|(_, bytes)| super::binary::kind(bytes).is_none()) {
        let sound = function(&bytes, &name).unwrap();
        for at in 0..=bytes.len() {
            for stray in ["?", " oops ", "\noops\n", "é"] {
                let bytes = [&bytes[..at], stray.as_bytes(), &bytes[at..]].concat();
                if let Ok(read) = function(&bytes, &name)
                    && read.notes == sound.notes
                    && read.variables.len() == sound.variables.len()
                {
                    let rows = [&read, &sound].map(|function| columns(function).unwrap());
                    assert_eq!(rows[0], rows[1], "{name}: {stray:?} at {at}");
                }
            }
        }
    }
}

/// A truth table or a memory image is as sound with fewer rows.
#[test]
fn a_cut_never_changes_a_function_in_silence() {
    let shows_its_end = |name: &str| !name.ends_with(".truth") && !name.ends_with(".hex");
    for (name, bytes) in samples().filter(|(name, _)| shows_its_end(name)) {
        let sound = function(&bytes, &name).unwrap();
        for end in 0..bytes.len() {
            if let Ok(read) = function(&bytes[..end], &name)
                && read.notes.is_empty()
            {
                assert_eq!(columns(&read), columns(&sound), "{name} cut at {end}");
            }
        }
    }
}

#[test]
fn a_place_is_counted_in_the_text_that_was_read() {
    for (bytes, place) in [
        ("\u{FEFF}aag 1 1 0 1 0/2/9/i0 a/".as_bytes(), "position 17 (line 3)"),
        (b"aig 3 1 0 1 2/9/\x02\0\x02\0", "position 15 (line 2)"),
        (b".ver DDDMP-2.0/.mode B/.dd \xE5\x8F\x98/bad/.nodes/\xC8", "position 30 (line 4)"),
    ] {
        assert!(outcome("", bytes).contains(place), "{}", outcome("", bytes));
    }
}

#[test]
fn damage_causes_no_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (name, bytes) in samples() {
        for end in 0..bytes.len() {
            let mut damaged = bytes.clone();
            damaged[end] = rng.choice([rng.clone().u8(..), b'0', b'7', b'\n', b'-']).unwrap();
            for bytes in [&bytes[..end], &damaged] {
                let _ = function(bytes, &name).and_then(|function| columns(&function));
            }
        }
    }
}

#[test]
fn loose_text_is_left_alone() {
    let texts = ["0110", "..#.\n.o.o", "p | q", "c = a & b", "a b | y\n0 0 | 1", "P4 & P5", "aag"];
    for text in texts.into_iter().chain([
        "a,,y\nT,,F\nF,,T",
        "P1 2 2 0110",
        "\u{FEFF}P4\n1\n1\n0\n1",
        "1 2\n0 1\n0 1 1 0",
        "aig \n0\n1\n1\n0",
    ]) {
        for name in ["f.txt", "f.pla", "f.eqn", "f.bdd"] {
            let is_keyword = text.starts_with('.') && name == "f.pla";
            assert!(is_keyword || recognise(text.as_bytes(), Some(name)).is_none(), "{text:?}");
        }
    }
}

#[test]
fn pla() {
    for (sets, rows) in [
        ("f", "1000"),
        ("fd", "10-0"),
        ("fr", "10--"),
        ("fdr", "10--"),
        ("r", "1011"),
        ("dr", "10-1"),
    ] {
        check("", &[(&format!(".i 2/.o 1/.type {sets}/00 1/01 0/10 -/11 ~/.e"), rows)]);
    }
    check(
        "",
        &[
            (".i 2/.o 2/.ilb A[1]/A[0]/1/2|4/3", "0011 0000 of A[1] A[0]."),
            (".i 1/.o 1/1 1/- -", "-1 of"),
            (".i 1/.o 1/.type fr/1 1/- 0", "another makes it 0 for x1=1"),
            (".i 2/.o 1/1 1/01 1", "“1 1” at position 11 (line 3) is not a cube of 2 inputs and 1"),
            (".i 1/.o 1/.p 2/1 1/.e/more", "from “more” on. The file has 1 cube, though .p says 2"),
            (".i 3/.o 1/1 1/0 1/.e", "00000010 of x1 x2 x3. By .i and .o, the cube “1 1” goes on"),
            (".i 1/.o 2/10 1/.e", "00 01 of x1. By .i, “10 1” has 1 input, though its gap"),
            (".i 1/.o 1/.type esop/1 1", "joins the cubes by XOR"),
            (".i 1/.o 1/.phase 0/1 1", "delete the line"),
            (".i 1/.o 1/#.phase 0/1 1", "the complement"),
            (".i 2/.o 1/.ilb a a/.e", "of a a_2. A name that comes again"),
            (".i 27/.o 1", "27 variables, and the limit is 26"),
            (".i 4000000000/.o 1", "the limit is 65535"),
            (".mv 3 1 4 2", "many values"),
        ],
    );
}

#[test]
fn circuits() {
    check("c.aig", &[("/", "ends before its header")]);
    check(
        "c.blif",
        &[
            (".inputs a/.outputs a y z/.names y/.names z/1/.end", "01 00 11 of a"),
            (".inputs a b/.outputs y z/.conn a y/.barbuf b z/.end", "0011 0101 of a b"),
            (".inputs a/.outputs y/.names a y y/11 1", "depends on itself"),
            (".inputs a/.outputs y/.names b y/1 1", "“b” at position 29 (line 3) is neither"),
            (".inputs a/.outputs y/.names a y/1 1/0 0", "mixes ones and zeros"),
            (".inputs a/.outputs a/.area 3/.exdc", ".area lines are left out. The don’t-cares"),
            (".inputs a/.latch a q 0", "abc -c 'read c.blif; strash; comb;"),
        ],
    );
    check(
        "",
        &[
            ("aag 1 1 0 1 0 1/2/1/3/b0 bad", "11 10 of x1"),
            ("aag 5 2 0 1 1/2/4/10/10 4 1", "0101 of x1 x2. The last number has no line end"),
            ("aag 1 0 1 1 0/2 3/2", "declares latches"),
            ("aag 2 1 0 1 1/2/4/4 4 2", "depends on itself"),
            ("aag 9 0 0 4000000000 0", "ends before its last output"),
            ("aag 2 1 0 1 0/2/2/4 2 2", "names no input or output"),
            ("INORDER = a b; OUTORDER = y; y = a ^ b;", "“^” at position 36 stands where"),
            ("INORDER = a; OUTORDER = y; y = !(a;", "is never closed"),
        ],
    );
}

#[test]
fn depth_costs_no_stack() {
    let n = 50_000;
    let brackets = format!("INORDER = a; OUTORDER = y; y = {}a{};", "!(".repeat(n), ")".repeat(n));
    let chain: String = (0..n).map(|i| format!(".names n{} b n{i}/01 1/", i + 1)).collect();
    check("", &[(&brackets, "01 of"), (&format!(".inputs n{n} b/.outputs n0/{chain}"), "0001 of")]);
}

#[test]
fn clauses() {
    check(
        "",
        &[
            ("c 2 variables/p cnf 2 2/1/-2 0 1 -1 0/%/0", "1011 of x1 x2. "),
            ("p cnf 1 1/0", "00 of"),
            ("p cnf 2 1/1 2", "0111 of x1 x2. The last clause has no 0"),
            ("p cnf 2 2/1 0", "has 1 clause, but"),
            ("p cnf 2 1/3 0", "the variables are 1 to 2"),
            ("p cnf 2 1/x1 2 0", "XOR"),
        ],
    );
}

#[test]
fn dumps() {
    let dump = |info: u8, nodes: &str| {
        format!(
            ".ver DDDMP-2.0/.mode A/.varinfo {info}/.nnodes 3/.nvars 9/.nsuppvars 2/.ids 2 7/\
            .permids 5 3/.auxids 20 70/.nroots 1/.rootids -3/.nodes/{nodes}/.end"
        )
    };
    let first_version = dump(3, "1 T 1 0 0/2 a 1 1 -1/3 b 0 1 2")
        .replace("2.0", "1.0")
        .replace(".ids", ".varnames a b/.ids");
    check(
        "",
        &[
            (&first_version, "1000 of b a."),
            (&dump(0, "1 T 1 0 0/2 2 1 1 -1/3 7 0 1 2"), "1000 of x7 x2"),
            (&dump(1, "1 T 1 0 0/2 5 1 1 -1/3 3 0 1 2"), "1000 of"),
            (&dump(2, "1 T 1 0 0/2 20 1 1 -1/3 70 0 1 2"), "1000 of"),
            (&dump(4, "1 1 0 0/2 1 1 -1/3 0 1 2"), "1000 of"),
            (&dump(4, "1 F 0 0/2 T 0 0/3 1 2 1"), "1010 of"),
            (&dump(0, "1 T 1 0 0/2 7 1 1 -1/3 2 0 1 2"), "names another variable"),
            (&dump(4, "1 T 0 0/2 0 1 -1/3 1 1 2"), "not above its children"),
            (&dump(4, "1 T 0 0//2 0 1 -1/3 1 1 2"), "(line 16) tests a variable that"),
            (
                &dump(4, "\0\0\x24\x02\x3C\x02").replace(".mode A", ".mode B"),
                "node 3 at byte 135 tests a variable that",
            ),
            (&dump(4, "1 T 0 0/2 1 1 3/3 0 1 2"), "is no earlier node"),
            (&dump(4, "1 E 0 0/2 B 0 0/3 1 2 1"), "ZDD"),
            (&dump(4, "1 T 0 0"), "cut short"),
        ],
    );
}

/// Past six variables a table has several words, and each body fills them in its own way.
#[test]
fn bodies_agree_on_many_words() {
    let rows: String = (0..1 << 14)
        .map(|row| if row >> 12 & !row >> 7 & row & 1 == 1 { '1' } else { '0' })
        .collect();
    let all: Vec<_> = (0..14).map(|id| id.to_string()).collect();
    let all = all.join(" ");
    let dump = format!(
        ".ver DDDMP-2.0/.mode A/.varinfo 4/.nnodes 4/.nvars 14/.nsuppvars 14/.ids {all}/\
        .permids {all}/.nroots 1/.rootids 4/.nodes/1 T 0 0/2 13 1 -1/3 6 1 -2/4 1 -3 -1/.end"
    );
    let blif = format!(".inputs {all}/.outputs y/.names 1 6 13 y/101 1");
    for text in [&dump, &blif, ".i 14/.o 1/-1----0------1 1", "p cnf 14 3/2 0 -7 0 14 0"] {
        assert!(outcome("", text).starts_with(&rows), "{text}");
    }
}

#[test]
fn tables_and_images() {
    check(
        "f.truth",
        &[("60", "00000110 of"), ("1000", "0001 of x1 x2. The digits"), ("011", "power")],
    );
    check(
        "f.truth",
        &[
            ("0b10", "0000100011010000 of x1 x2 x3 x4. The digits are read as hex, 0b too."),
            ("0x0b10", "0000100011010000 of x1 x2 x3 x4. In a .truth"),
            ("0b12", "0100100011010000 of x1 x2 x3 x4. In a .truth"),
            ("0b0110", "has 24 rows, which is no power of two; 0b is read as two hex digits"),
        ],
    );
    check(
        "",
        &[
            ("A[1..0] | y/~~~/0- | 1/2 | x/11 | 0", "11-0 of A[1] A[0]"),
            ("\"A[1..0]\",,\"|\",\"y\"/0,-,\"|\",1/1,-,\"|\",0", "1100 of A[1] A[0]"),
            ("a,,y/0,,1/,,/1,,0/,,", "10 of a"),
            ("a,y,,remark/0,1,,/1,0,,", "not recognised"),
            ("a b | y/~~~/0 - | 1", "2 of the 2^2 combinations"),
            ("v2.0 raw/5*0 2*1", "00000110 of . Zeros fill the 7 words to 8."),
            ("v3.0 hex words addressed/0: 12/3: 78", " 00010010000000000000000001111000 of"),
            ("v3.0 hex bytes plain/6996", " 0110100110010110 of"),
            ("v2.0 raw/4000000000*1", "past the limit"),
            ("P4 # a comment/3 1/@", "0100000000000000 of y1 y2 x1 x2. Blank cells"),
            ("P4 8000 8000/", "cut short"),
        ],
    );
}

#[test]
fn other_formats_are_named() {
    check(
        "f",
        &[
            (
                "module m(input a, output y);/assign y = a;/endmodule",
                "yosys -p 'read_verilog -sv f;",
            ),
            ("library ieee;/entity m is", "VHDL"),
            ("INPUT(a)/OUTPUT(y)/y = NOT(a)", "read_bench"),
            ("2 2/0 1 /4 1 0 1/6 0 4 1", "BuDDy"),
            (":020000006996FF/:00000001FF", "Intel HEX"),
        ],
    );
    assert_eq!(recognise(b"\0\0\0\x01", Some("f.bdd")), Some(Kind::Dddmp));
}
