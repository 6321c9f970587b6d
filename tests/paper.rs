//! The paper's worked examples, and the vectors of an independent implementation.

mod common;

use bddzip::trace::{self, GraphDump, Symbol};
use bddzip::{Diagram, decode, encode, graph_dump};
use common::{PAPER, bits, hidden_weighted_bit};
use serde_json::{Value, json};

fn example() -> GraphDump {
    graph_dump(&bits(PAPER)).unwrap()
}

fn spell(symbols: impl IntoIterator<Item = Symbol>) -> String {
    symbols.into_iter().map(|symbol| symbol.to_string()).collect::<Vec<_>>().join(" ")
}

fn sequences(dump: &GraphDump) -> Vec<String> {
    dump.levels.iter().map(|level| spell(level.symbols.clone())).collect()
}

/// φ, straight from its definition in Section 2.
fn phi(dump: &GraphDump, index: usize) -> String {
    let vertex = &dump.vertices[index - 1];
    let repeated = |&child: &usize| {
        phi(dump, child).repeat(1 << (dump.vertices[child - 1].level - vertex.level - 1))
    };
    vertex.value.map_or_else(|| vertex.edges.iter().map(repeated).collect(), |v| v.to_string())
}

#[test]
fn examples_2_and_3_give_each_vertex_its_string() {
    let dump = example();
    let expected = "0000000001010101 0011001101110111 0000111101011111 0011111101111111 \
                    0 01 0011 0111 00001111 01011111 00111111 01111111 1";
    assert_eq!((4..=16).map(|m| phi(&dump, m)).collect::<Vec<_>>().join(" "), expected);
    assert_eq!([2, 3].map(|m| phi(&dump, m)), [&PAPER[..32], &PAPER[32..]]);
    assert_eq!(phi(&dump, 1), PAPER);
}

#[test]
fn example_4_lists_the_edges() {
    let edges: Vec<_> = example().vertices.iter().map(|v| format!("{:?}", v.edges)).collect();
    let expected = "[2, 3] [4, 5] [6, 7] [8, 9] [10, 11] [12, 13] [14, 15] [] \
                    [8, 16] [8, 16] [9, 16] [8, 16] [9, 16] [10, 16] [11, 16] []";
    assert_eq!(edges.join(" "), expected);
}

#[test]
fn example_5_lists_the_sequences_and_levels() {
    let dump = example();
    let expected = [
        "A1",
        "A2 A3",
        "A4 A5 A6 A7",
        "A8^4 A9^3 A10^2 A11^2 A12 A13 A14 A15",
        "A8^3 A9^2 A10 A11 A8^3 A16^3 A9^2 A16^3 A10 A16^3 A11 A16^3",
        "A8^2 A9 A8^2 A16^2 A9 A16^2 A16^2",
        "A8 A8 A16 A16",
    ];
    assert_eq!(sequences(&dump), expected);
    let levels: Vec<_> = dump.vertices.iter().map(|vertex| vertex.level).collect();
    assert_eq!(levels, [1, 2, 2, 3, 3, 3, 3, 7, 6, 5, 5, 4, 4, 4, 4, 7]);
}

#[test]
fn example_6_decodes_level_5() {
    let record = trace::decoding(&encode(&bits(PAPER)).unwrap(), 6).unwrap().levels.remove(4);
    let fields: Vec<_> = record.fields.iter().map(|field| field.bits.to_string()).collect();
    assert_eq!(fields, ["010101010001", "01010101", "001", "00000000", "", ""]);
    let type_one = &record.type_one.as_ref().unwrap().sequence;
    assert_eq!(spell(type_one.iter().filter_map(|&l| record.symbol(l))), "A8^3 A9^2 A10 A11");
    assert_eq!(spell(record.symbols().skip(4)), "A8^3 A16^3 A9^2 A16^3 A10 A16^3 A11 A16^3");
}

fn vectors() -> Value {
    serde_json::from_str(include_str!("vectors/codewords.json")).unwrap()
}

/// A `?` in a vector stands for any bit.
fn assert_matches(found: &str, pattern: &Value, name: &Value) {
    let pattern = pattern.as_str().unwrap();
    let same = found.chars().zip(pattern.chars()).all(|(bit, want)| want == bit || want == '?');
    assert!(same && found.len() == pattern.len(), "{name}: {found} is not {pattern}");
}

#[test]
fn every_vector_matches_bit_for_bit() {
    let vectors = vectors();
    assert_eq!(vectors["cases"].as_array().unwrap().len(), 20);
    for case in vectors["cases"].as_array().unwrap() {
        let (name, x) = (&case["name"], bits(case["bits"].as_str().unwrap()));
        let (dump, summary) = (graph_dump(&x).unwrap(), trace::summary(&x).unwrap());
        let found = json!({
            "k": dump.k,
            "vertices": dump.vertices.len(),
            "canonical": dump.vertices.iter().map(|v| v.canonical).collect::<Vec<_>>(),
            "S": sequences(&dump),
            "length": summary.codeword_length,
            "lengthByPrintedFormula": summary.printed_length,
        });
        for (key, value) in found.as_object().unwrap() {
            assert_eq!(value, &case[key], "{name}: {key}");
        }
        for (index, level) in dump.levels[1..].iter().enumerate() {
            assert_eq!(level.fields.len(), 6);
            for field in &level.fields {
                let pattern = &case["fields"][index][field.name.name()];
                assert_matches(&field.bits.to_string(), pattern, name);
            }
        }
        assert_matches(&dump.codeword.to_string(), &case["codeword"], name);
        assert_eq!(encode(&x).unwrap(), dump.codeword, "{name}");
        assert_eq!(decode(&dump.codeword, dump.k).unwrap(), x, "{name}");
    }
}

#[test]
fn hidden_weighted_bit_has_the_published_vertex_counts() {
    let vertices = |k| Diagram::new(&hidden_weighted_bit(k)).unwrap().vertex_count();
    let found: Vec<_> = (1..=16).map(vertices).collect();
    assert_eq!(json!(found), vectors()["hiddenWeightedBitVertices"]["values"]);
}
