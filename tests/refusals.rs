//! One tiny case for each way in which a string or a codeword can be wrong.

mod common;

use bddzip::CodewordFault::{self, *};
use bddzip::{Bits, Error, Field, MAX_BITS, decode, encode, graph_dump, trace};
use common::{bits, coin};

/// Level 2 when S₂ = (A₂, A₃).
const TWO_VERTICES: &str = "11 11 11";
/// Level 2 when S₂ = (A₂², A₃).
const ONE_LONG_EDGE: &str = "11 11 011";

#[track_caller]
fn refuses(codeword: &[&str], k: usize, place: (usize, Field, usize), fault: CodewordFault) {
    let Err(Error::Codeword(error)) = decode(&bits(&codeword.concat()), k) else {
        panic!("{codeword:?} was not refused");
    };
    assert_eq!((error.fault, (error.level, error.field, error.offset)), (fault, place));
}

#[test]
fn truncated() {
    refuses(&[""], 1, (2, Field::Frequencies, 0), Truncated);
    refuses(&["11 1"], 1, (2, Field::Types, 2), Truncated);
    refuses(&["11 11 1"], 1, (2, Field::Powers, 4), Truncated);
    refuses(&[TWO_VERTICES], 1, (2, Field::Terminal, 6), Truncated);
    refuses(&[TWO_VERTICES, "0101 1111 11 110"], 2, (3, Field::FirstAppearances, 16), Truncated);
    refuses(&[TWO_VERTICES, "0101 1111 11 1100 0"], 2, (3, Field::TypeTwo, 20), Truncated);
}

#[test]
fn frequency_overrun() {
    refuses(&["001"], 1, (2, Field::Frequencies, 0), FrequencyOverrun { length: 2 });
}

#[test]
fn missing_frequencies() {
    let fault = MissingFrequencies { carried: 2, found: 1 };
    refuses(&["11 11 0101", "01"], 2, (3, Field::Frequencies, 8), fault);
}

#[test]
fn too_many_symbols() {
    let fault = TooManySymbols { most: 4, found: 8 };
    refuses(&[TWO_VERTICES, "1111 1111 1111", "11111111"], 4, (4, Field::Frequencies, 18), fault);
}

#[test]
fn terminal_count() {
    refuses(&["01"], 1, (2, Field::Frequencies, 0), TerminalCount { found: 1 });
    refuses(&[TWO_VERTICES, "0111"], 2, (3, Field::Frequencies, 6), TerminalCount { found: 3 });
}

#[test]
fn type_count() {
    refuses(&["11 10"], 1, (2, Field::Types, 2), TypeCount { expected: 2, found: 1 });
}

#[test]
fn power_too_large() {
    refuses(&[ONE_LONG_EDGE], 1, (2, Field::Powers, 4), PowerTooLarge { most: 1 });
}

#[test]
fn rank_out_of_range() {
    let fault = RankOutOfRange { rank: 2, total: 2 };
    refuses(&[TWO_VERTICES, "0101 1111 11 1100 10"], 2, (3, Field::TypeTwo, 20), fault);
}

#[test]
fn no_such_arrangement() {
    let dump = graph_dump(&coin(512, 0.5, 1)).unwrap();
    let fields = dump.levels.iter().flat_map(|l| l.fields.iter().map(move |f| (l.level, f)));
    let mut wide = fields.filter(|(_, f)| f.name == Field::TypeTwo && f.bits.len() > 64);
    let (level, field) = wide.next().unwrap();
    let codeword = [&dump.codeword.to_string()[..field.start], &"1".repeat(field.bits.len())];
    refuses(&codeword, 9, (level, Field::TypeTwo, field.start), NoSuchArrangement);
}

#[test]
fn first_appearance_count() {
    let fault = FirstAppearanceCount { expected: 2, found: 3 };
    refuses(&[TWO_VERTICES, "0101 1111 11 1110"], 2, (3, Field::FirstAppearances, 16), fault);
}

#[test]
fn repeat_before_first() {
    let level = "0101 1111 11 1010 01";
    refuses(&[TWO_VERTICES, level], 2, (3, Field::TypeTwo, 20), RepeatBeforeFirst);
}

#[test]
fn equal_children() {
    refuses(&["01 11 1"], 2, (2, Field::Powers, 4), EqualChildren);
}

#[test]
fn duplicate_vertex() {
    refuses(&[TWO_VERTICES, "0101 1111 11 1100 00"], 2, (3, Field::TypeTwo, 20), DuplicateVertex);
}

#[test]
fn trailing_bits() {
    refuses(&[TWO_VERTICES, "0 10"], 1, (2, Field::Terminal, 7), TrailingBits { count: 2 });
}

#[test]
fn a_refusal_names_the_level_the_field_and_the_bit() {
    assert_eq!(
        decode(&bits("1110"), 1).unwrap_err().to_string(),
        "level 2, field types, bit offset 2: \
         the number of Type II entries is 1, but the counts call for 2"
    );
}

#[test]
fn a_refused_level_records_only_what_was_known() {
    let record = trace::decoding(&bits("11 11 11 0101 1111 11 1100 10"), 2).unwrap();
    let letters: Vec<_> = record.levels[2].entries.iter().map(|entry| entry.letter).collect();
    assert_eq!(letters, [Some(0), Some(1), None, None]);
    assert_eq!(record.refusal.unwrap().code, "rank-out-of-range");
}

#[test]
fn k_out_of_range() {
    for k in [0, 27, usize::MAX] {
        assert_eq!(decode(&bits("1111110"), k).unwrap_err().code(), "k-out-of-range");
    }
}

#[test]
fn strings_outside_s_dyadic() {
    let code = |x| encode(&bits(x)).unwrap_err().code();
    assert_eq!(["", "011"].map(code), ["not-a-power-of-two"; 2]);
    assert_eq!(["1", "0000"].map(code), ["constant"; 2]);
    assert_eq!(code("0101"), "equal-halves");
    assert_eq!(encode(&vec![0; MAX_BITS / 4]).unwrap_err().code(), "too-long");
}

#[test]
fn not_a_bit() {
    let error = "01é1".parse::<Bits>().unwrap_err();
    assert_eq!(error.to_string(), "'é' at position 3 is not a bit: expected 0 or 1");
}

#[test]
fn every_error_has_a_position() {
    let not_a_bit = "01x".parse::<bddzip::Bits>().unwrap_err();
    assert_eq!(bddzip::export::ExportError::from(not_a_bit).position(), Some(3));
    assert_eq!(bddzip::lab::Source::markov(0.5, 2.0).unwrap_err().position(), Some(2));
}
