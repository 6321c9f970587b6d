//! `pack` and `unpack`, and the other subcommands past 26 variables.

use crate::common::{parity, queens};
use crate::folder::Folder;

#[test]
fn a_function_is_packed_and_unpacked_by_name_and_by_pipe() {
    let folder = Folder::with(&[("queens.cnf", queens(6).as_bytes())]);
    folder.run("pack queens.cnf");
    folder.run("unpack queens.cnf.bdp");
    folder.run("unpack queens.cnf.bdp -o circuit.BLIF");
    folder.run("unpack queens.cnf.bdp --format pla");
    let dump = folder.read("queens.cnf.dddmp");
    assert!(
        dump.starts_with(b".ver DDDMP-2.0") && folder.read("circuit.BLIF").starts_with(b".model")
    );
    assert!(folder.read("queens.cnf.pla").starts_with(b".i 36"));
    assert_eq!(folder.pipe("unpack", &folder.pipe("pack --code paper", &dump)), dump);

    folder.run("pack queens.cnf.dddmp");
    folder.says("unpack queens.cnf.dddmp.bdp", 1, "exists");
    folder.says("unpack queens.cnf.bdp --format csv", 1, "at most 65536 rows");
    assert!(!folder.path("queens.cnf.csv").exists());
}

#[test]
fn the_wrong_subcommand_names_the_right_one() {
    let folder = Folder::with(&[("and", b"a & b"), ("open.pla", b".i 1\n.o 1\n1 -\n")]);
    folder.run("pack --kind formula and");
    folder.run("compress and");
    for args in ["decompress and.bdp", "decompress -c and.bdp", "test and.bdp", "info and.bdp"] {
        folder.says(args, 1, "use unpack\n");
    }
    for args in ["unpack and.bdz", "unpack -c and.bdz"] {
        folder.says(args, 1, "use decompress\n");
    }
    folder.says("pack -c .", 1, "this is a folder; name the files in it");
    folder.says("pack open.pla", 1, "try --dont-care 0");
    folder.says("pack open.pla --dont-care 1 --find-order", 0, "The order is x1");
}

#[test]
fn a_format_of_one_output_asks_for_a_choice() {
    let folder = Folder::with(&[("adder", b"s = a ^ b; c = a & b")]);
    folder.run("pack --kind formula adder");
    folder.says("unpack -c adder.bdp --format dot", 1, "try --pick NAME");
    assert!(folder.run("unpack -c adder.bdp --format dot --pick c").contains("digraph"));
}

#[test]
fn sixty_four_variables_are_encoded_explained_and_decoded() {
    let folder = Folder::with(&[("parity", parity(64).as_bytes())]);
    let codeword = folder.run("-q encode -i parity");
    assert_eq!(codeword.trim().len(), 1015);
    let explained = folder.run("-q explain -i parity");
    assert!(explained.starts_with("Input: 2^64 bits\nDiagram: k = 64, 129 vertices\n"));
    assert!(explained.ends_with(&codeword));

    let dump = folder.pipe("decode -k 64 --format dddmp", codeword.as_bytes());
    assert_eq!(folder.pipe("-q encode", &dump), codeword.as_bytes());
    folder.says(&format!("decode -k 64 {codeword}"), 1, "--format dddmp");
}

#[test]
fn a_file_whose_output_skips_the_first_variable_is_folded_with_a_note() {
    let folder = Folder::with(&[("b.pla", b".i 3\n.o 1\n-11 1\n"), ("no.pla", b".i 30\n.o 1\n")]);
    assert_eq!(folder.run("-q encode -i b.pla"), "11110110110110\n");
    folder.says("encode -i b.pla", 0, "leaves k = 2");
    folder.says("encode -i no.pla", 1, "the constant 0");
}

#[test]
fn a_codeword_may_be_longer_than_any_string() {
    let long = "11110110110110".to_owned() + &"0".repeat(bddzip::MAX_BITS) + "\n";
    let folder = Folder::with(&[("long", long.as_bytes()), ("spaced", b"1111 0110 1101 10")]);
    folder.says("decode -k 2 -i long", 1, "bits left over: 67108864");
    assert_eq!(folder.run("decode -k 2 -i spaced"), "0001\n");
}

#[test]
fn pack_says_what_it_took_a_text_for() {
    let folder = Folder::with(&[("product", b"a1 b2"), ("lines", b"0001\n0110\n")]);
    folder.says("pack product", 0, "product: It is read as hex; --kind overrules that.");
    folder.says("pack lines", 0, "lines: It is read as bits;");
}

#[test]
fn packed_files_are_not_joined() {
    let folder = Folder::with(&[("a.cnf", b"p cnf 1 1\n1 0\n"), ("b.cnf", b"p cnf 1 1\n-1 0\n")]);
    for destination in ["-c", "-o -", "-o both.bdp"] {
        folder.says(&format!("pack a.cnf b.cnf {destination}"), 2, "cannot be joined");
    }
    folder.run("pack a.cnf b.cnf");
    assert_eq!(folder.run("unpack -c --format sop b.cnf.bdp"), "f(x1) = !x1\n");
}

#[test]
fn the_extension_chooses_the_format_or_is_said_not_to() {
    let folder = Folder::with(&[("a.cnf", b"p cnf 1 1\n1 0\n")]);
    folder.run("pack a.cnf");
    for (name, part) in [("a.tex", "tikzpicture"), ("a.gv", "digraph")] {
        folder.run(&format!("unpack a.cnf.bdp -o {name}"));
        assert!(String::from_utf8(folder.read(name)).unwrap().contains(part));
    }
    folder.says("unpack a.cnf.bdp -o a.aig", 0, "No format is called aig, so this is dddmp");
    folder.run("unpack a.cnf.bdp -o a.txt --format sop");
}
