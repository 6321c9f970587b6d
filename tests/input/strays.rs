//! Stray text in a valid input gives the same function, a new note or an error.

use bddzip::input::{Kind, parse};
use fastrand::Rng;

const INPUTS: &[(Kind, &str)] = &[
    (Kind::Bits, "0110 1001\n1100 0011"),
    (Kind::Bits, "x = [0, 1, 1, 0, 1, 0, 0, 1]"),
    (Kind::Bits, "[1] TRUE FALSE TRUE TRUE"),
    (Kind::Hex, "69 0b 5a c3"),
    (Kind::Hex, "0x69, 0x0b"),
    (Kind::Formula, "a & b | !c"),
    (Kind::Formula, "AB + C' D"),
    (Kind::Formula, "( p ∧ q ) → ¬ r"),
    (Kind::Formula, "t = a and b\nf = t or not c"),
    (Kind::Minterms, "f(a, b, c) = Σm(1, 4, 6)"),
    (Kind::Minterms, "ΠM(0, 3) · M(5)"),
    (Kind::Table, "a b | f\n0 0 | 0\n0 1 | 1\n1 0 | 0\n1 1 | 0"),
    (Kind::Table, "a, b, f\n0, 0, 1\n0, 1, 1\n1, 0, 0\n1, 1, 1"),
    (Kind::Picture, "# . . #\n. # # .\n. # . .\n# . . #"),
];

/// None of these is a value or an operator, which would simply make another valid input.
const STRAYS: &str = r#"see note page Figure ? ?? % § † © ° … ... $ " \ \foo // /* [ ] ( ) { } [see] (sic) <br> &nbsp; é 漢 😀 : ; = _ 3.14 p.7 #ref -- if the"#;

#[test]
fn stray_text_never_changes_the_function_silently() {
    let strays: Vec<_> = STRAYS.split(' ').collect();
    let mut rng = Rng::with_seed(11);
    let mut silent = Vec::new();
    for _ in 0..6000 {
        let &(kind, valid) = rng.choice(INPUTS).unwrap();
        let gaps = valid.match_indices([' ', '\n']).map(|(at, _)| at).chain([0, valid.len()]);
        let (before, after) = valid.split_at(rng.choice(gaps.collect::<Vec<_>>()).unwrap());
        let [left, right] = [(); 2].map(|()| rng.choice([" ", " ", "  ", "\n"]).unwrap());
        let text = [before, left, rng.choice(&strays).unwrap(), right, after].concat();

        let options = if rng.bool() { kind } else { Kind::Auto }.into();
        let expected = parse(valid, &options).unwrap_or_else(|error| panic!("{valid}: {error}"));
        if let Ok(input) = parse(&text, &options)
            && input.bits != expected.bits
            && input.notes.iter().all(|note| expected.notes.contains(note))
        {
            silent.push((input.kind, text));
        }
    }
    assert!(silent.is_empty(), "{} such as {:#?}", silent.len(), &silent[..silent.len().min(12)]);
}
