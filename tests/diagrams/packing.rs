//! A packed file keeps all outputs, and the names, ids and order of the variables.

use bddzip::export::FunctionFormat::{self, Blif, Csv, Dddmp, Dot, Pla, Sop};
use bddzip::input::{Kind, Options, parse, parse_bytes};
use bddzip::{Code, encode_function, pack, unpack};
use fastrand::Rng;

use crate::common::{coin, equality, queens};
use crate::{auto, golden};

fn through(source: impl AsRef<[u8]>, options: &Options, format: FunctionFormat) -> String {
    let [paper, tuned] = [Code::Paper, Code::Tuned]
        .map(|code| unpack(&pack(&source, options, code).unwrap().file, format, None).unwrap());
    assert_eq!(paper, tuned);
    tuned
}

/// `cudd.dddmp` is CUDD's own, of a function with long edges, shuffled ids and unused variables.
/// `full.dddmp` has each optional line, and roots that are constant, shared and complemented.
/// The adder was a formula, packed in an order other than its own.
#[test]
fn the_golden_files_open_and_a_dump_comes_back_byte_for_byte() {
    for name in ["cudd", "full"] {
        let dump = String::from_utf8(golden(&format!("{name}.dddmp"))).unwrap();
        for code in Code::ALL {
            assert_eq!(unpack(&golden(&format!("{name}.{code}.bdp")), Dddmp, None).unwrap(), dump);
        }
        assert_eq!(through(&dump, &auto(), Dddmp), dump);
    }
    for code in Code::ALL {
        let circuit = unpack(&golden(&format!("adder.{code}.bdp")), Blif, None).unwrap();
        assert_eq!(circuit.as_bytes(), golden("adder.blif"));
    }
}

#[test]
fn a_title_keeps_its_spaces_and_a_name_those_that_part_no_words() {
    let dump = String::from_utf8(golden("full.dddmp")).unwrap();
    let dump = dump.replace("everything", "all of it").replace("spare", "予備\u{3000}1");
    assert_eq!(through(&dump, &auto(), Dddmp), dump);
    assert!(through(&dump, &auto(), Blif).starts_with(".model all_of_it\n"));
}

/// CUDD's binary mode has no `.varinfo`, and this dump has its ids in the order of the levels.
#[test]
fn a_binary_dump_is_the_same_function() {
    let binary = include_bytes!("cudd-binary.dddmp");
    let text = through(binary, &auto(), Dddmp);
    let [a, b] = [text.as_bytes(), &golden("cudd.dddmp")].map(|d| encode_function(d, &auto()));
    assert_eq!(a.unwrap(), b.unwrap());
}

#[test]
fn each_output_of_each_sample_comes_back_in_each_format() {
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples")).unwrap() {
        let path = entry.unwrap().path();
        let (bytes, mut options) = (std::fs::read(&path).unwrap(), auto());
        options.file_name = path.file_name().map(|name| name.to_string_lossy().into());
        options.dont_care = Some(false);
        let outputs = |bytes: &[u8], options: &Options| {
            let read = parse_bytes(bytes, options).unwrap();
            let one = |name: &String| {
                let mut options = options.clone();
                options.output = Some(name.clone());
                parse_bytes(bytes, &options).unwrap().bits
            };
            match read.outputs.is_empty() {
                true => vec![read.bits],
                false => read.outputs.iter().filter(|&name| name != "all words").map(one).collect(),
            }
        };
        for format in [Blif, Pla, Csv, Sop] {
            let text = through(&bytes, &options, format);
            assert_eq!(
                outputs(text.as_bytes(), &auto()),
                outputs(&bytes, &options),
                "{path:?}: {text}"
            );
        }
    }
}

#[test]
fn random_tables_of_several_outputs_come_back() {
    let mut random = Rng::with_seed(15);
    for seed in 0..150 {
        let (k, p) = (random.usize(..10), [0.02, 0.2, 0.5, 1.0][random.usize(..4)]);
        let lines: Vec<_> =
            (0..random.u64(1..7)).map(|n| coin(1 << k, p, 9 * seed + n % 4)).collect();
        let text: String = lines.iter().map(|line| format!("{line}\n")).collect();
        let circuit = through(&text, &Kind::Truth.into(), Blif);
        for (line, number) in lines.iter().zip(1..) {
            let mut options = auto();
            options.output = Some(format!("line_{number}"));
            let read = parse(&circuit, &options).unwrap().bits.to_string();
            assert_eq!(read.chars().rev().collect::<String>(), line.to_string());
        }
    }
}

#[test]
fn an_order_moves_the_levels_and_keeps_the_ids_and_a_circuits_inputs() {
    let mut options = auto();
    options.order = ["b1", "a1", "b2", "a2"].map(String::from).into();
    let dump = through(equality(2), &options, Dddmp);
    assert!(dump.contains(".suppvarnames a1 a2 b1 b2\n.orderedvarnames b1 a1 b2 a2\n"), "{dump}");
    assert!(dump.contains(".ids 0 1 2 3\n.permids 1 3 0 2\n"), "{dump}");
    assert!(through(equality(2), &options, Blif).contains(".inputs a1 a2 b1 b2\n"));

    options.order.reverse();
    assert!(through(&dump, &options, Dddmp).contains(".ids 0 1 2 3\n.permids 2 0 3 1\n"));
}

#[test]
fn a_circuit_has_a_multiplexer_for_each_vertex() {
    let circuit = through(queens(6), &auto(), Blif);
    // CUDD counts 130 nodes, one of them the constant. The output has a buffer.
    assert_eq!(circuit.matches(".names").count(), 130 + 1);
    let [a, b] = [circuit, queens(6)].map(|source| encode_function(source, &auto()).unwrap());
    assert_eq!(a, b);
}

#[test]
fn names_of_any_sort_are_kept_and_long_ones_are_not_repeated() {
    let long = "long".repeat(300);
    let names = [&long, "T", "x9", "x10", "x011", "é9", "n1", "n1_1", "日本", "99", "100", "a+b"];
    let pla = format!(".i 12\n.o 1\n.ilb {}\n1-1-1-1-1-1- 1\n-0-0-0-0-0-0 1\n", names.join(" "));
    let expected = parse(&pla, &auto()).unwrap();
    for format in [Dddmp, Blif] {
        let text = through(&pla, &auto(), format);
        let read = parse(&text, &auto()).unwrap();
        assert_eq!((&read.variables, &read.bits), (&expected.variables, &expected.bits));
        assert_eq!(text.matches(&long).count(), 2);
    }
}

#[test]
fn nodes_are_not_named_where_the_variables_have_no_names() {
    let dump = |varinfo, label| {
        let header = ".nnodes 2\n.nvars 2\n.nsuppvars 1\n.ids 1\n.permids 1\n.nroots 1\n.rootids 2";
        let nodes = format!(".nodes\n1 T 1 0 0\n2 {label}0 1 -1\n.end");
        format!(".ver DDDMP-2.0\n.mode A\n.varinfo {varinfo}\n{header}\n{nodes}\n")
    };
    assert_eq!(through(dump(3, ""), &auto(), Dddmp), dump(0, "1 "));
}

#[test]
fn what_a_dump_loses_is_said() {
    let dump = String::from_utf8(golden("full.dddmp")).unwrap();
    let notes = |dump: String| pack(dump, &auto(), Code::Tuned).unwrap().notes.join(" ");
    assert_eq!(notes(dump.clone()), "");
    let with_ids =
        |names| dump.replace(".suppvarnames", &format!(".varnames {names}\n.suppvarnames"));
    assert_eq!(notes(with_ids("spare c idle a b")), "");
    assert!(notes(with_ids("idle c spare a b")).contains("outside the support"));
    assert!(notes(with_ids("spare a idle c b")).contains("disagree"));
}

#[test]
fn one_output_can_be_picked_when_packing_or_unpacking() {
    let (source, mut options) = ("s = a ^ b; c = a & b", auto());
    let file = pack(source, &options, Code::Tuned).unwrap().file;
    assert_eq!(unpack(&file, Sop, Some("c")).unwrap(), "c(a, b) = a & b\n");
    assert_eq!(unpack(&file, Sop, Some("d")).unwrap_err().code(), "bad-output");
    assert_eq!(unpack(&file, Dot, None).unwrap_err().code(), "bad-output");
    assert!(unpack(&file, Dot, Some("s")).unwrap().contains("digraph"));
    options.output = Some("c".into());
    assert_eq!(through(source, &options, Sop), "c(a, b) = a & b\n");
    assert_eq!(pack("", &auto(), Code::Tuned).unwrap_err().code(), "empty");
}

#[test]
fn a_table_keeps_its_names_when_its_last_output_is_always_true() {
    let table = through("on(a) = a; always = 1", &Kind::Formula.into(), Csv);
    assert_eq!(table, "\"a\",\"on\",\"always\"\n0,0,1\n1,1,1\n");
}

#[test]
fn a_guess_at_the_encoding_of_names_is_said() {
    let packed = |pla: &[u8]| pack(pla, &auto(), Code::Tuned).unwrap();
    let named = packed(b".i 1\n.o 1\n.ilb T\xFCr\n1 1\n.e\n");
    assert_eq!(named.variables, ["Tür"]);
    assert_eq!(named.notes, ["The text is not Unicode, and was read as Windows-1252."]);
    assert!(packed(b"# T\xFCr\n.i 1\n.o 1\n1 1\n.e\n").notes.is_empty());
}

#[test]
fn terminals_may_stand_anywhere_among_a_dumps_nodes() {
    let dump = |last: &str| {
        format!(
            ".ver DDDMP-2.0\n.mode A\n.varinfo 4\n.nnodes 6\n.nvars 2\n.nsuppvars 2\n.ids 0 1\n\
            .permids 0 1\n.nroots 1\n.rootids 6\n.nodes\n\
            1 1 0 0\n2 0 0 0\n3 1 1 2\n4 1 0 0\n5 1 2 4\n6 {last}\n.end\n"
        )
    };
    let xor = bddzip::encode_function(dump("0 5 3"), &auto()).unwrap();
    assert_eq!(xor.codeword.to_string(), "11111101011111111100010");
    for (last, said) in [
        ("1 5 3", "“6 1 5 3” at position 157 (line 17) tests a variable that"),
        ("0 6 3", "no earlier node"),
    ] {
        let error = bddzip::encode_function(dump(last), &auto()).unwrap_err().to_string();
        assert!(error.contains(said), "{error}");
    }
}
