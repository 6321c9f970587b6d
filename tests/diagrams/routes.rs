//! The diagram's route gives the vectors' σ, and that of the string wherever there is one.

use bddzip::export::{self, FunctionFormat};
use bddzip::input::{self, Kind};
use bddzip::{Bits, decode_function, encode_function, graph_dump};
use fastrand::Rng;
use serde_json::Value;

use crate::auto;
use crate::common::{equality, parity, queens};

/// So many unused variables on top leave no room for a string. Folding drops them again.
const UNUSED: usize = 30;

fn dump_of(codeword: &Bits, k: usize) -> String {
    decode_function(codeword, k, FunctionFormat::Dddmp, &export::Options::default()).unwrap()
}

#[test]
fn the_vectors_hold_bit_for_bit_and_decode() {
    let vectors: Vec<Value> =
        serde_json::from_str(include_str!("../vectors/diagrams.json")).unwrap();
    assert_eq!(vectors.len(), 5);
    for vector in vectors {
        let k = vector["k"].as_u64().unwrap() as usize;
        // The two files are dumps of the queens.
        let source = vector["formula"].as_str().map_or_else(|| queens(k.isqrt()), String::from);
        let encoded = encode_function(source, &auto()).unwrap();
        assert_eq!((encoded.k, encoded.variables.len()), (k, k));
        assert_eq!(encoded.vertices, vector["vertices"]);
        let (found, expected) =
            (encoded.codeword.to_string(), vector["codeword"].as_str().unwrap());
        assert_eq!(found.len(), expected.len());
        assert!(found.chars().zip(expected.chars()).all(|(f, e)| e == '?' || f == e), "k = {k}");

        let circuit =
            decode_function(&encoded.codeword, k, FunctionFormat::Blif, &Default::default());
        assert_eq!(encode_function(circuit.unwrap(), &auto()).unwrap().codeword, encoded.codeword);
    }
}

fn formula(random: &mut Rng, k: usize, depth: u32) -> String {
    if depth == 0 || random.u8(..6) == 0 {
        return format!("{}v{}", ["", "!"][random.usize(..2)], random.usize(..k));
    }
    let [a, b] = [(); 2].map(|()| formula(random, k, depth - 1));
    let operator = ["&", "|", "^", "^", "->", "<->"][random.usize(..6)];
    format!("{}({a} {operator} {b})", ["", "!"][random.usize(..2)])
}

fn names(stem: &str, count: usize) -> Vec<String> {
    (0..count).map(|i| format!("{stem}{i}")).collect()
}

#[test]
fn a_formula_has_one_codeword_by_either_route_in_any_order() {
    let mut random = Rng::with_seed(12);
    for _ in 0..400 {
        let k = random.usize(1..10);
        let [shared, rest] = [3, 5].map(|depth| formula(&mut random, k, depth));
        let text = |variables: &[String]| {
            format!("g({}) = {shared}\nf = (g & v0) ^ {rest} ^ !g", variables.join(", "))
        };
        let mut options = auto();
        options.order = names("v", k);
        random.shuffle(&mut options.order);
        let expected =
            graph_dump(&input::parse(&text(&names("v", k)), &options).unwrap().bits).unwrap();

        options.order.splice(..0, names("u", UNUSED));
        let encoded =
            encode_function(text(&[names("v", k), names("u", UNUSED)].concat()), &options);
        let encoded = encoded.unwrap();
        assert_eq!((encoded.k, encoded.vertices), (expected.k, expected.vertices.len()));
        assert_eq!(encoded.codeword, expected.codeword);
    }
}

#[test]
fn cubes_have_one_codeword_or_one_refusal_by_either_route() {
    let mut random = Rng::with_seed(13);
    let mut outcomes = Vec::new();
    for _ in 0..600 {
        let (k, kind) =
            (random.usize(1..7), ["f", "fd", "fr", "fdr", "r", "dr"][random.usize(..6)]);
        let count = random.usize(..6);
        let mut word = |len, of: &str| -> String {
            (0..len)
                .map(|_| random.choice(of.as_bytes()).map(|&c| char::from(c)).unwrap())
                .collect()
        };
        let cubes: Vec<_> = (0..count).map(|_| word(k, "01-") + " " + &word(2, "011-")).collect();
        let mut options = auto();
        options.dont_care = [None, Some(false), Some(true)][random.usize(..3)];
        let [by_string, by_gates] = [0, UNUSED].map(|unused| {
            let cubes: String = cubes.iter().map(|cube| "-".repeat(unused) + cube + "\n").collect();
            let text = format!(".i {}\n.o 2\n.type {kind}\n{cubes}", k + unused);
            let encoded = encode_function(text, &options).map_err(|error| error.code())?;
            let constant = encoded.notes.into_iter().find(|note| note.contains("constant"));
            Ok::<_, &str>((encoded.codeword, constant))
        });
        assert_eq!(by_string, by_gates, "{kind} {cubes:?} {:?}", options.dont_care);
        outcomes.push(by_string.err());
    }
    for outcome in [None, Some("conflict"), Some("dont-care")] {
        assert!(outcomes.contains(&outcome), "{outcome:?}");
    }
}

#[test]
fn a_dump_takes_any_order() {
    let encoded = encode_function(queens(6), &auto()).unwrap();
    let dump = dump_of(&encoded.codeword, 36);
    let mut options = auto();
    options.order = encoded.variables;
    Rng::with_seed(14).shuffle(&mut options.order);
    let [from_dump, from_clauses] =
        [dump, queens(6)].map(|s| encode_function(s, &options).unwrap());
    assert_eq!(from_dump, from_clauses);
    assert_ne!(from_dump.codeword, encoded.codeword);
}

#[test]
fn the_most_variables_encode_and_decode() {
    let encoded = encode_function(parity(65_535), &Kind::Formula.into()).unwrap();
    assert_eq!((encoded.k, encoded.vertices), (65_535, 2 * 65_535 + 1));
    let again = encode_function(dump_of(&encoded.codeword, encoded.k), &auto()).unwrap();
    assert!(again.codeword == encoded.codeword);

    let long_edge = encode_function("p cnf 65535 2\n1 0 65535 0", &auto()).unwrap();
    assert!(dump_of(&long_edge.codeword, 65_535).contains(".permids 0 65534\n"));
    assert_eq!(encode_function(parity(65_536), &auto()).unwrap_err().code(), "too-many-variables");
}

#[test]
fn an_order_is_found_for_gates_for_a_dump_and_for_a_string() {
    let mut options = auto();
    options.find_order = true;
    // Each pair takes three vertices, if its two variables are neighbours.
    let least = |n| 3 * n + 2;
    for n in [4, 8, 40] {
        assert_eq!(encode_function(equality(n), &options).unwrap().vertices, least(n));
    }
    let wide = encode_function(equality(14), &auto()).unwrap();
    assert_eq!(wide.vertices, 3 * (1 << 14) - 1);
    assert_eq!(encode_function(dump_of(&wide.codeword, 28), &options).unwrap().vertices, least(14));
    assert_eq!(encode_function(parity(64), &options).unwrap().variables[..2], ["x1", "x2"]);
}

#[test]
fn cubes_that_conflict_everywhere_say_so() {
    let pla = format!(".i 30\n.o 1\n.type fr\n{0} 1\n{0} 0\n", "-".repeat(30));
    let error = encode_function(pla, &auto()).unwrap_err();
    assert!(error.to_string().ends_with("makes it 0 for every input"), "{error}");
}
