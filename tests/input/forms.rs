//! Input as people have it: each form gives the right bits, or a refusal that names cause and place.

use bddzip::input::{Input, InputError, Kind, Options, decode_text, parse};

fn read(kind: Kind, text: &str) -> Input {
    parse(text, &kind.into()).unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

fn refusal(kind: Kind, text: &str) -> InputError {
    parse(text, &kind.into()).expect_err(text)
}

fn with(kind: Kind, text: &str, set: impl FnOnce(&mut Options)) -> Result<String, InputError> {
    let mut options = Options::from(kind);
    set(&mut options);
    parse(text, &options).map(|input| input.bits.to_string())
}

/// Reports every form that fails, not only the first.
#[track_caller]
fn assert_all(kind: Kind, bits: &str, texts: &[&str]) {
    let results = texts.iter().map(|text| (text, with(kind, text, |_| {})));
    let wrong: Vec<_> = results.filter(|(_, got)| got.as_deref() != Ok(bits)).collect();
    assert!(wrong.is_empty(), "expected {bits}: {wrong:#?}");
}

#[track_caller]
fn assert_refused(kind: Kind, cases: &[(&str, &str, Option<usize>)]) {
    let outcome = |text| with(kind, text, |_| {}).map_err(|e| (e.code(), e.position()));
    let results = cases.iter().map(|&(text, code, at)| (text, outcome(text), Err((code, at))));
    let wrong: Vec<_> = results.filter(|(_, got, expected)| got != expected).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn the_vectors() {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../vectors/inputs.json")).unwrap();
    for case in cases {
        let text = case["text"].as_str().unwrap();
        let kind = case["kind"].as_str().unwrap().parse().unwrap();
        let order = serde_json::from_value(case["order"].clone()).unwrap_or_default();
        let result = with(kind, text, |options| options.order = order);
        let Some(cause) = case["errorNames"].as_str() else {
            assert_eq!(result.as_deref(), Ok(case["bits"].as_str().unwrap()), "{text:?}");
            continue;
        };
        let message = result.unwrap_err().to_string().to_lowercase();
        for part in cause.to_lowercase().split(", and ") {
            let words = part.trim_start_matches("that ").trim_start_matches("the missing ");
            let words = words.replace("4 needs", "4 at position 12 needs");
            assert!(message.contains(&words), "{message:?} does not name {part:?}");
        }
    }
}

#[test]
fn bits() {
    assert_all(
        Kind::Bits,
        "01101001",
        &[
            "0110\r1001",
            "x = '01101001';",
            "Input: 01101001",
            "f,\n0110,\n1001,",
            "const x: u8 = 0b0110_1001; // parity",
            "array([0, 1, 1, 0, 1, 0, 0, 1], dtype=uint8)",
            "[0. 1. 1. 0. 1. 0. 0. 1.]",
            "0.000000000000000000e+00\n1.000000000000000000e+00\n1\n0\n1\n0\n0\n1",
            "['0110', '1001']",
            "b'01101001'",
            "x\"69\"",
            "8'b1101001",
            "{4'h6, 4'b1001}",
            "FTTFTFFT",
            "F T T F\nT F F T",
            "FALSCH;WAHR;WAHR;FALSCH;WAHR;FALSCH;FALSCH;WAHR",
            "Exercise 3\n\n0110\n1001",
            "f\n0\n1\n1\n0\n1\n0\n0\n1\n",
            "F\n0\n1\n1\n0\n1\n0\n0\n1\n",
            "sep=;\n0;1;1;0;1;0;0;1",
            "x1\n0\n1\n1\n0\n1\n0\n0\n1\n",
            "$\\mathtt{0110\\,1001}$",
            "```text\n01101001\n```",
            "00000000: 01101001                                               i",
        ],
    );
    assert_refused(
        Kind::Bits,
        &[
            ("O110\n1001", "not-a-bit", Some(1)),
            ("é 01", "not-a-bit", Some(1)),
            ("０１\r\n0x", "not-a-bit", Some(6)),
            ("01-1", "not-a-bit", Some(3)),
            ("0＼1", "not-a-bit", Some(2)),
            ("0.1", "not-a-bit", Some(2)),
            ("4'h69", "bad-width", Some(4)),
            ("0b1, 0b10", "ambiguous", Some(6)),
            ("a,b,f\n0,0,0\n0,1,1\n1,0,0\n1,1,0", "ambiguous", Some(1)),
            ("99999999999999999999'b1", "too-long", None),
        ],
    );
}

#[test]
fn hex() {
    assert_all(
        Kind::Hex,
        "0110100100001011",
        &[
            "690b",
            "69-0B",
            "['6', '9', '0', 'b']",
            "\\x69\\x0b",
            "b'\\x69\\x0b'",
            "#690B",
            "69h 0Bh",
            "unsigned char x[] = {\n  0x69, 0x0b\n};",
            "16'h69_0b",
            "Dump of x\n69 0b",
            "00000000: 690b                                     i.",
            "00000000  69 0b                                             |i.|\n00000002",
        ],
    );
    assert_refused(
        Kind::Hex,
        &[
            ("[0x69, 0xb]", "ambiguous", Some(8)),
            ("8'd105", "not-a-digit", Some(1)),
            ("b'\\x00a'", "ambiguous", Some(7)),
            ("0000000 0b69\n0000002", "ambiguous", Some(1)),
        ],
    );
}

#[test]
fn formulas() {
    assert_all(
        Kind::Formula,
        "10101011",
        &[
            "ab + c'",
            "A.B + /C",
            "AB + C̄",
            "AB+C`",
            "`a & b | ~c`",
            "x₁x₂ + x̄₃",
            "$x_1x_2 + \\bar{x}_3$",
            "x_{1} x_{2} + \\overline{x_{10}}",
            "\\[ \\left( A \\cdot B \\right) + C^{\\prime} \\]",
            "\\overline{(\\overline{A} + \\overline{B}) C}",
            "\\text{rain} \\wedge \\text{sun} \\vee \\lnot \\text{wind}",
            "assign y = (d[0] & d[1]) | ~d[2]; // Verilog",
            "y <= (d(0) and d(1)) or not d(2); -- VHDL",
            "return a and b or not c  # Python",
            "=OR(AND(A1;B1);NOT(C1))",
            "Or[And[a, b], Not[c]]",
            "p /\\ q \\/ ~r",
            "(p ^ q) v -r",
            "c -> a & b",
            "c ? a & b : 1'b1",
            "ite(c, a*b, true)",
            "(a nand b) nand c",
            "a == 1 && b != 0 || c == 0",
            "AB +\nC'.",
            "AB\n  + C'",
            "t = a & b\nf = t | !c",
            "f(on, up, go) = on up + go'",
            "ａ＆ｂ｜！ｃ",
            "Exercise 3\nF = AB + C'",
        ],
    );
    assert_all(
        Kind::Formula,
        "00010111",
        &[
            "AB + ACin + BCin",
            "ab + cin(a ⊕ b)",
            "AB + C_{in}(A + B)",
            "maj(a, b, c)",
            "(A+B)(A+C)(B+C)",
            "xy ∨ xz ∨ yz",
        ],
    );
    assert_all(Kind::Formula, "11111101", &["a -> b -> c", "c <- a & b", "NAND(a, b, !c)"]);
    assert_all(Kind::Formula, "1", &["1", "TRUE()", "0'"]);
}

#[test]
fn the_variables_of_a_formula() {
    for (text, variables) in [
        ("x10 & x2 & X3", "x2 X3 x10"),
        ("rain -> wet", "rain wet"),
        ("foo + bar", "bar foo"),
        ("EN·A + SEL·B", "A B EN SEL"),
        ("ab & c", "ab c"),
        ("in_a | sel_0", "in_a sel_0"),
        ("SA + S'B", "A B S"),
        ("u v + w", "u v w"),
        ("f(c, b, a) = a", "c b a"),
        ("\\alpha \\to β", "alpha β"),
    ] {
        assert_eq!(read(Kind::Formula, text).variables.join(" "), variables, "{text}");
    }
    assert!(read(Kind::Formula, "AB + C").notes[0].contains("“AB” is “A·B”"));
}

#[test]
fn malformed_and_ambiguous_formulas() {
    assert_refused(
        Kind::Formula,
        &[
            ("", "empty", None),
            ("a &", "missing-operand", Some(4)),
            ("a)", "unopened-bracket", Some(2)),
            ("¬(a]", "unclosed-bracket", Some(2)),
            ("a & b c", "missing-operator", Some(7)),
            ("p implise q", "missing-operator", Some(3)),
            ("a - b", "missing-operator", Some(3)),
            ("a @ b", "bad-character", Some(3)),
            ("a % b", "bad-character", Some(3)),
            ("a & 2", "bad-character", Some(5)),
            ("if p then q", "bad-character", Some(1)),
            ("a & b == c", "ambiguous", Some(3)),
            ("a == b == c", "ambiguous", Some(8)),
            ("a | b && c", "ambiguous", Some(3)),
            ("not a & b", "ambiguous", Some(7)),
            ("a nand b nand c", "ambiguous", Some(10)),
            ("a + b = b + a", "ambiguous", Some(7)),
            ("a <= b", "ambiguous", Some(3)),
            ("f(a, b) = a & c", "bad-variable", Some(15)),
            ("ite(a, b)", "bad-call", Some(1)),
        ],
    );
}

#[test]
fn terms() {
    assert_all(
        Kind::Minterms,
        "01001110",
        &[
            "1 4 5 6",
            "[6, 5, 4, 1, 1]",
            "∑ m(1, 4–6)",
            "F(A,B,C) = \\sum m\\left(1,4..6\\right)",
            "F = Σ_{X,Y,Z}(1;4;5;6)",
            "m1 + m₄ + m_5 + m_{6}",
            "minterms = [1, 4, 5, 6]",
            "001, 100, 101, 110",
            "ΣM(1,4,5,6)",
            "M0·M2·M3·M7",
            "\\prod M(0,2,3,7)",
            "Exercise 3\nf(a,b,c) = m(1,4,5,6)",
        ],
    );
    assert_all(Kind::Maxterms, "01001110", &["0, 2, 3, 7", "Σm(1,4,5,6)"]);
    assert_all(Kind::Minterms, "0000", &["f(a,b) = Σm()"]);
    assert_refused(
        Kind::Minterms,
        &[
            ("m(1,2", "unclosed-bracket", Some(2)),
            ("m(1) + M(2)", "ambiguous", Some(8)),
            ("m(1.5)", "ambiguous", Some(4)),
            ("m(1,2) · m(2)", "ambiguous", Some(10)),
            ("m(1,2)'", "bad-character", Some(7)),
            ("f = Σm(1)\nd = Σm(2)", "dont-care", Some(18)),
            ("m(5-3)", "bad-term", Some(3)),
            ("m(-1)", "bad-character", Some(3)),
            ("f(a,a) = m(1)", "bad-variable", Some(3)),
            ("m(1) + d(2)", "dont-care", Some(10)),
            ("m(67108864)", "too-many-variables", Some(3)),
        ],
    );
    let cared = |text, value| with(Kind::Minterms, text, |o| o.dont_care = Some(value));
    assert_eq!(cared("Σm(1) + Σd(2)", false).unwrap(), "0100");
    assert_eq!(cared("ΠM(1) · D(2)", false).unwrap(), "1001");
    assert_eq!(cared("Σm(1) + d(2)", true).unwrap(), "0110");
    assert_eq!(cared("m(0-2) + d(2)", true).unwrap_err().code(), "conflict");
}

#[test]
fn tables() {
    assert_all(
        Kind::Table,
        "0100",
        &[
            "0,0,0\n0,1,1\n1,0,0\n1,1,0",
            "sep=;\r\"a\";\"b\";\"f(a;b)\"\r\"0\";\"0\";\"0\"\r0;1;1\r1;0;0\r1;1;0",
            "a,b,f(a,b)\n1,1,0\n0,1,1\n0,0,0\n1,0,0\n0,1,1",
            "A;B;Y\nFALSCH;FALSCH;FALSCH\nFALSCH;WAHR;WAHR\nWAHR;FALSCH;FALSCH\nWAHR;WAHR;FALSCH",
            "A\tB\tY\nЛОЖЬ\tЛОЖЬ\tЛОЖЬ\nЛОЖЬ\tИСТИНА\tИСТИНА\nИСТИНА\tЛОЖЬ\tЛОЖЬ\nИСТИНА\tИСТИНА\tЛОЖЬ",
            "a;b;f\n0,0;0,0;0,0\n0,0;1,0;1,0\n1,0;0,0;0,0\n1,0;1,0;0,0",
            "a,b,f,notes\n0E+00,0,0,\n0E+00,1,1,\n1E+00,0,0,\n1E+00,1,0,",
            "T,F,X\n0,0,0\n0,1,1\n1,0,0\n1,1,0",
            "F,A,B\n0,0,0\n1,0,1\n0,1,0\n0,1,1",
            "X,Y,F\n0,0,0\n0,1,1\n1,0,0\n1,1,0",
            "x1,x0,f\n0,0,0\n0,1,1\n1,0,0\n1,1,0",
            "X Y F\nT T F\nT F F\nF T T\nF F F",
            "p q r\nV V F\nV F F\nF V V\nF F F",
            ",a,b,f\n0,0,0,0\n1,0,1,1\n2,1,0,0\n3,1,1,0",
            "   a  b  f\n0  False False False\n1  False True True\n2  True False False\n3  True True False",
            "Inputs,,Output,\na,b,f,term\n0,0,0,m0\n0,1,1,m1\n1,0,0,m2\n1,1,0,m3\nTotal,2,1,",
            "a b | f\n----+--\n0 0 | 0\n0 1 | 1\n1 0 | 0\n1 1 | 0",
            "┌───┬───┬───┐\n│ a │ b │ f │\n│ 0 │ 0 │ 0 │\n│ 0 │ 1 │ 1 │\n│ 1 │ 0 │ 0 │\n│ 1 │ 1 │ 0 │",
            "|**a**|`b`|a \\| b|\n|:-:|:-:|:-:|\n|0|0|0|\n|0|1|**1**|\n|1|0|0|\n|1|1|0|",
            "\\begin{tabular}{cc|c}\n$a$ & $b$ & $f$ \\\\ \\hline\n0&0&0 \\\\ 0&1&1 \\\\\n1&0&0\\\\\n1&1&0\n\\end{tabular}",
            "AB F\n00 0\n01 1\n10 0\n11 0",
            ".i 2\n.o 1\n00 0\n01 1\n1- 0\n.e",
            "a,b,f\n0,0,0\n0,1,1\n1,X,0",
            "out,a,b\n0,0,0\n1,0,1\n0,1,0\n0,1,1",
            "a 0 0 1 1\nb 0 1 0 1\nf 0 1 0 0",
            "a,b,\"the\nresult\"\n0,0,0\n0,1,1\n1,0,0\n1,1,0",
            "(0, 0) -> 0\n(0, 1) -> 1\n(1, 0) -> 0\n(1, 1) -> 0",
            "[[0, 0, 0],\n [0, 1, 1],\n [1, 0, 0],\n [1, 1, 0]]",
        ],
    );
    for (above, variables) in
        [("Input A  Input B  Output", ["A", "B"]), ("Truth table", ["x1", "x2"])]
    {
        assert_eq!(
            read(Kind::Table, &format!("{above}\n0 0 0\n0 1 1\n1 0 0\n1 1 0")).variables,
            variables
        );
    }
    let worksheet = refusal(Kind::Table, "a,b,f\n0,0,\n0,1,\n1,0,\n1,1,");
    assert!(worksheet.to_string().contains("“f” is empty"));
    assert_all(Kind::Table, "01", &["0 0\n1 1", "F F\nT T", "row,a,f\n0,0,0\n1,1,1"]);
    assert_refused(
        Kind::Table,
        &[
            ("a,b,f", "empty", None),
            ("a,b,f\n0,0,0\n0,1,0,1\n1,0,0\n1,1,0", "bad-cell", Some(19)),
            ("a,b,f\n0,0,0\n0,1,l0\n1,0,0\n1,1,0", "bad-cell", Some(17)),
            ("a,b,f\n0,0,0\n0,1,2\n1,0,0\n1,1,0", "bad-cell", Some(17)),
            ("a,b,f\n0,0,0\n0,1\n1,0,0\n1,1,0", "bad-cell", Some(16)),
            ("a,b,f\n0,0,0\n0,1,x\n1,0,0\n1,1,0", "dont-care", Some(17)),
            ("a,b,s,c\n0,0,0,0\n0,1,1,0\n1,1,0,1", "missing-row", None),
            ("a,b,c,f\n0,0,0,0\n0,0,1,1\n0,1,0,1\n0,1,1,0", "missing-row", None),
            ("a,b,c,f\n0,0,1,1\n0,1,0,1\n1,0,0,1\n1,1,1,1", "missing-row", None),
            ("a\\bc,00,01,11,10\n0,1,0,0,1\n1,0,1,1,0", "ambiguous", Some(1)),
        ],
    );
}

#[test]
fn what_copying_does_to_a_formula() {
    assert_all(Kind::Auto, "1101", &["p –> q", "Aᶜ + B"]);
    assert_all(Kind::Auto, "0111", &["p v q", "p ∣ q"]);
    assert_all(Kind::Formula, "1001", &["p iﬀ q", "~aˆb"]);
    assert_refused(
        Kind::Formula,
        &[
            ("p! q", "missing-operator", Some(2)),
            ("p _q", "missing-operator", Some(3)),
            ("p – q", "missing-operator", Some(3)),
            ("p Ù q", "bad-character", Some(3)),
            ("ØpÚq", "bad-character", Some(1)),
        ],
    );
    assert!(read(Kind::Formula, "p !q").notes.concat().contains("PDF"));
}

#[test]
fn other_languages_do_not_pass_for_products() {
    assert_refused(
        Kind::Formula,
        &[
            ("s.a & s.b", "ambiguous", Some(2)),
            ("df.a | df.b", "ambiguous", Some(3)),
            ("A^{c} + B", "ambiguous", Some(2)),
            ("A^c ∩ B", "ambiguous", Some(2)),
            ("int(a) ^ b", "missing-operator", Some(4)),
            ("p und q", "missing-operator", Some(3)),
        ],
    );
    assert_all(Kind::Formula, "01010111", &["a.b | c"]);
    assert!(read(Kind::Formula, "foo(a) | b").notes[0].contains("joined by AND"));
}

#[test]
fn no_term_is_lost_or_made_up() {
    assert_refused(
        Kind::Minterms,
        &[
            ("Σm(1, . . . , 6)", "ambiguous", Some(7)),
            ("Σm(1; : : : ; 4)", "ambiguous", Some(7)),
            ("Σm(0,2...6)", "ambiguous", Some(7)),
            ("Σ3(1,2)", "ambiguous", Some(2)),
            ("Σm(1,2)\nΣm(3)", "ambiguous", Some(9)),
            ("Σm[0,4)", "unclosed-bracket", Some(3)),
        ],
    );
    assert_all(Kind::Minterms, "0111", &["Σm(1,2) + Σm(3)", "Σm(1, 2...3)"]);
}

#[test]
fn printed_tables_keep_their_names() {
    for (text, variables) in [
        ("a b f\n<dbl> <dbl> <dbl>\n1 0 0 0\n2 0 1 0\n3 1 0 1\n4 1 1 0", ["a", "b"]),
        ("[,1] [,2] [,3]\n[1,] 0 0 0\n[2,] 0 1 0\n[3,] 1 0 1\n[4,] 1 1 0", ["[,1]", "[,2]"]),
        ("A[0:1] y\n00 0\n01 0\n10 1\n11 0", ["A[0]", "A[1]"]),
    ] {
        assert_all(Kind::Auto, "0010", &[text]);
        assert_eq!(read(Kind::Table, text).variables, variables);
    }
}

#[test]
fn an_empty_column_among_the_inputs_is_no_divider() {
    for kind in [Kind::Table, Kind::Auto] {
        assert_all(kind, "0001", &["a,,b,f\n0,,0,0\n0,,1,0\n1,,0,0\n1,,1,1"]);
        assert_all(kind, "00000001", &["a,b,,c,f\n0,X,,X,0\n1,0,,X,0\n1,1,,0,0\n1,1,,1,1"]);
        assert_all(kind, "01011111", &["a,b,,c,f\n0,X,,0,0\n1,X,,0,1\nX,X,,1,1"]);
        let either = read(kind, "a,b,,c,f\n0,X,,X,0\n1,0,,X,0\n1,1,,X,1");
        assert!(either.notes.concat().contains("The empty column divides"));
    }
}

#[test]
fn a_heading_that_lists_variables_makes_a_formula() {
    assert_all(Kind::Auto, "0000", &["f(a, b) = 0"]);
    assert_all(Kind::Auto, "0001", &["g(t, f) = t & f", "f(a, b) = 0001"]);
    let columns =
        ["\n0\n1\n1\n0", "0;1;1;0", "0|1|1|0", "[0][1][1][0]", "false\ntrue\ntrue\nfalse"];
    for column in columns {
        assert_all(Kind::Auto, "0110", &[&format!("f(a,b)={column}")]);
    }
}

#[test]
fn a_doubtful_reading_has_a_note() {
    let outputs = format!("0x{}\n", "e8".repeat(16)).repeat(3);
    assert!(read(Kind::Auto, &outputs).notes.concat().contains(".truth"));
    assert_all(Kind::Auto, "0110", &["1. 0110", "2) 0110"]);
    for (text, note) in [
        ("1. 0110", "label"),
        ("{0: 1, 1: 0}", "“:”"),
        ("0110 & 1010", "“&”"),
        ("array([[0, 0, 0],\n[0, 1, 0],\n[1, 0, 1],\n[1, 1, 0]])", "truth table"),
        ("Y,A,B\n0,0,0\n1,0,1\n1,1,0\n0,1,1", "Inputs must come first"),
    ] {
        assert!(read(Kind::Auto, text).notes.concat().contains(note), "{text}");
    }
}

#[test]
fn one_of_several_outputs_is_chosen() {
    let table = "A,B,Sum,Carry\n0,0,0,0\n0,1,1,0\n1,0,1,0\n1,1,0,1";
    for (kind, text) in [(Kind::Table, table), (Kind::Formula, "Sum = A ^ B; Carry = A & B")] {
        let input = read(kind, text);
        assert_eq!(
            (input.variables.join(" "), input.outputs.join(" ")),
            ("A B".into(), "Sum Carry".into())
        );
        assert_eq!(
            (input.bits.to_string().as_str(), input.output.as_deref()),
            ("0001", Some("Carry"))
        );
        let choose = |name: &str| with(kind, text, |options| options.output = Some(name.into()));
        assert_eq!(choose("sum").unwrap(), "0110");
        assert_eq!(choose("A").unwrap_err().code(), "bad-output");
    }
}

#[test]
fn the_all_ones_row_can_come_first() {
    assert_eq!(with(Kind::Hex, "e8", |o| o.ones_first = true).unwrap(), "00010111");
    let second = |o: &mut Options| (o.ones_first, o.output) = (true, Some("line 2".into()));
    assert_eq!(with(Kind::Bits, "1000\n1110\n", second).unwrap(), "0111");
}

#[test]
fn pictures() {
    let corner = [
        "##../##../..../...#",
        "1 1 0 0\r\n1 1 0 0\r\n0 0 0 0\r\n0 0 0 1",
        "P1\n# corner\n4 4\n110011\n0000000001",
    ];
    assert_all(Kind::Picture, "1100110000000001", &corner);
    assert_eq!(with(Kind::Picture, corner[0], |o| o.z_order = true).unwrap(), "1111000000000001");
    assert_all(Kind::Picture, "1010010000000000", &["#.#\n.#."]);
    assert_refused(
        Kind::Picture,
        &[("##\n#", "bad-row", Some(4)), ("#?", "bad-character", Some(2))],
    );
}

#[test]
fn a_refusal_offers_the_likely_kind() {
    for (kind, text, likely) in [
        (Kind::Bits, "01O1", None),
        (Kind::Bits, "deadbeef", Some(Kind::Hex)),
        (Kind::Bits, "AB + C'", Some(Kind::Formula)),
        (Kind::Bits, "hello world", Some(Kind::Text)),
        (Kind::Bits, "Hello, world!", Some(Kind::Text)),
        (Kind::Bits, "1,2,4,7", Some(Kind::Minterms)),
        (Kind::Bits, "#.\n.#", Some(Kind::Picture)),
        (Kind::Bits, "p q f\nT T T\nT F F\nF T T\nF F T", Some(Kind::Table)),
        (Kind::Formula, "01101001", Some(Kind::Bits)),
        (Kind::Formula, "Σm(1,2)", Some(Kind::Minterms)),
        (Kind::Formula, "a &", None),
        (Kind::Table, "f\n0\n1\n1\n0", Some(Kind::Bits)),
        (Kind::Table, "a,b,f\nn/a,0,0\n0,1,1\n1,0,0\n1,1,0", None),
        (Kind::Table, "a,b,f\n0,0,0\n0,1,1\n1,1,0", None),
        (Kind::Table, "0,0,0\n0,1,1\n1,1,0", None),
    ] {
        assert_eq!(refusal(kind, text).likely_kind(), likely, "{text}");
    }
    assert_eq!(refusal(Kind::Bits, "01\r\n10\r1?").line(), Some(3));
}

#[test]
fn limits_are_refused() {
    let sum = |terms, k| (0..terms).map(|i| format!("x{}", i % k)).collect::<Vec<_>>().join("+");
    for (kind, text, code) in [
        (Kind::Formula, sum(27, 27), "too-many-variables"),
        (Kind::Formula, sum(3000, 26), "too-long"),
        (Kind::Formula, "(".repeat(100_000), "too-deep"),
        (Kind::Formula, "!".repeat(100_000), "too-deep"),
        (Kind::Formula, "a->".repeat(50_000), "too-deep"),
        (Kind::Formula, "and(".repeat(50_000), "too-deep"),
        (Kind::Formula, "a;".repeat(70_000), "too-long"),
        (Kind::Text, "a".repeat(Kind::Text.max_bytes() + 1), "too-long"),
        (Kind::Table, "0,".repeat(1000), "too-long"),
        (Kind::Picture, "#".repeat(1025), "too-long"),
    ] {
        assert_eq!(refusal(kind, &text).code(), code, "{}", &text[..20]);
    }
    let nested = format!("{}a{}", "(".repeat(256), ")".repeat(256));
    assert_all(Kind::Formula, "01", &[&nested, &sum(50_000, 1)]);
}

#[test]
fn a_file_reads_the_same_in_every_encoding() {
    let text = "¬a · b’\r\n";
    let marked = format!("\u{FEFF}{text}");
    let mut files =
        vec![text.into(), marked.clone().into_bytes(), b"\xACa \xB7 b\x92\r\n".to_vec()];
    for text in [text, &marked] {
        files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    files.push(marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect());
    for file in files {
        assert_eq!(decode_text(&file).text, text, "{file:x?}");
    }
}
