//! Truth tables kept as text.

mod common;

use bddzip::container::{Block, Reader};
use bddzip::{Bits, Code, CompressOptions, DecompressOptions, compress, decompress};
use common::{coin, hex_lines, hidden_weighted_bit, lines, seeded, table};
use proptest::prelude::*;
use proptest::sample::select;

/// The file, after checking that it comes back.
#[track_caller]
fn file(text: impl AsRef<[u8]>, options: impl Into<CompressOptions>) -> Vec<u8> {
    let file = compress(text.as_ref(), options);
    assert!(decompress(&file, DecompressOptions::default()).unwrap() == text.as_ref());
    file
}

fn text_blocks(file: &[u8]) -> Vec<bool> {
    Reader::new(file).map(|frame| frame.unwrap().is_text()).collect()
}

fn refusal(file: &[u8]) -> (&'static str, u64) {
    let error = decompress(file, DecompressOptions::default()).unwrap_err();
    (error.code(), error.position().unwrap())
}

/// Four outputs of ten inputs.
fn function() -> Bits {
    table(12, |x| (((x & 31) * (x >> 5 & 31)) >> (x >> 10)) & 4 != 0)
}

#[test]
fn the_example_in_the_specification() {
    let expected = b"\xBD\x5A\x20\xA4\x11\x07\x00\xA1\x09\x01\x17\x69\x96\x53\x80\x2D\x18";
    assert_eq!(file("0000000100010111\n0110100110010110\n", Code::Paper), expected);
}

#[test]
fn a_text_costs_little_more_than_its_bits() {
    let x = function();
    let (binary, hex) = (lines(&x, 1024, "\n"), hex_lines(&x, 128, "\n"));
    let reversed = |text: &str| -> String {
        text.lines().flat_map(|line| line.chars().rev().chain(['\n'])).collect()
    };
    let reversed_bits: Bits = reversed(&binary).replace('\n', "").parse().unwrap();
    let texts = [
        ("LF", binary.clone(), 5),
        ("CRLF", lines(&x, 1024, "\r\n"), 5),
        ("CR", lines(&x, 1024, "\r"), 5),
        ("mixed line ends", binary.replacen('\n', "\r\n", 1), 6),
        ("no final line end", binary.trim_end().into(), 5),
        ("blank lines", lines(&x, 1024, "\n\n"), 5),
        ("a byte order mark", format!("\u{FEFF}{binary}"), 6),
        ("a heading", format!("# 10 inputs\n{binary}"), 19),
        ("one bit to a line", lines(&x, 1, "\n"), 5),
        ("unequal lines", lines(&x, 1000, "\n"), 9),
        ("all-ones input first", reversed(&binary), 5),
        ("hex", hex.clone(), 5),
        ("upper-case hex", hex.to_uppercase(), 5),
        ("hex with prefixes", hex.lines().map(|line| format!("0x{line}\r\n")).collect(), 6),
        ("hex, all-ones input first", hex_lines(&reversed_bits, 128, "\n"), 5),
    ];
    for &code in Code::ALL {
        let packed = compress(&x, code).len();
        for (name, text, extra) in &texts {
            let file = file(text, code);
            assert_eq!(file[2] >> 4, 2, "{name}, {code}");
            assert!(file.len() <= packed + extra, "{name}, {code}: {} for {packed}", file.len());
        }
    }
}

#[test]
fn rows_stay_lined_up_when_blocks_cut_them() {
    let x: Bits = hidden_weighted_bit(10).iter().cycle().take(1 << 15).collect();
    let text = lines(&x, 1024, "\n");
    for &code in Code::ALL {
        let size = |text: &str| Block::encode(text, code).unwrap().body().len();
        assert!(size(&text[333..text.len() - 444]) < 2 * size(&text), "{code}");
    }
}

#[test]
fn a_text_of_the_most_variables_takes_several_blocks() {
    let text = "01101001".repeat(1 << 23) + "\n";
    let file = file(text, Code::Paper);
    assert_eq!(text_blocks(&file).len(), 9);
    assert!(file.len() < 200, "{}", file.len());
}

#[test]
fn the_version_rises_at_the_first_text_block() {
    let prose = "Not a table. ".repeat(100);
    let text = format!("{}{}{}", &prose[..1025], lines(&function(), 1024, "\n"), &prose[..1025]);
    let file = file(text, CompressOptions::default().block_bytes(1025));
    assert_eq!(text_blocks(&file), [false, true, true, true, true, false]);

    let mut reader = Reader::new(&file[..]);
    reader.next();
    let (first, rest) = file.split_at(reader.offset() as usize);
    assert_eq!((&first[..3], &rest[..3]), (&b"\xBDZ\x11"[..], &b"\xBDZ\x21"[..]));
    for header in [&b""[..], b"\xBDZ\x11", b"\xBDZ\x20"] {
        let forged = [first, header, &rest[3..]].concat();
        assert_eq!(refusal(&forged), ("bad-block-header", first.len() as u64));
    }
}

#[test]
fn what_gains_nothing_stays_version_1() {
    let digests = hex_lines(&coin(256 * 500, 0.5, 1), 32, "  a file's name\n");
    // The bytes repeat at a distance that hex digits would not keep.
    let log = hex_lines(&coin(8 * 101, 0.5, 2), 101, "f\n").repeat(100);
    for text in ["", "\n", "0", "0110\n", "Plain words.\n", &digests, &log, &" ".repeat(99)] {
        assert_eq!(file(text, Code::Tuned)[2], 0x11, "{text:.20}");
    }
}

#[test]
fn a_malformed_text_payload_is_refused() {
    let block = |tag: u8, payload: &[u8]| {
        [b"\xBDZ\x20", &[tag, 1, payload.len() as u8][..], payload, &[0; 4]].concat()
    };
    // The text has 16 bytes.
    assert_eq!(refusal(&block(0xA7, &[0, 0xA0, 9, 1, 2])), ("checksum-mismatch", 11));
    for (name, payload) in [
        ("empty", &[][..]),
        ("a reserved flag", &[0x20, 0xA0, 9, 1, 2]),
        ("no such alphabet", &[3, 0xA0, 9, 1, 2]),
        ("no such gap", &[0, 0xBE, 9, 1, 2]),
        ("two counts", &[0, 0xE0, 1, 9, 1, 2]),
        ("a count of zero", &[0, 0x60, 0, 9, 0x80, 1, 2]),
        ("an empty row", &[0, 0x80, 1, 2]),
        ("no digits", &[0, 0x81]),
        ("too wide", &[0, 0xA0, 65, 1, 2]),
        ("a shape that ends early", &[0, 0x20, 7]),
        ("too much filling", &[8, 49, 0, 0xA0, 9, 0]),
        ("a shape longer than the text", &[0x10, 17, 1, 0, 1, 2]),
        ("too many bits", &[0, 0xA0, 9, 1, 2, 3]),
    ] {
        assert_eq!(refusal(&block(0xA7, payload)), ("bad-payload", 6), "{name}");
    }
    assert_eq!(refusal(&block(0xE7, &[0])), ("bad-block-header", 3), "stored");
    assert_eq!(refusal(&block(0xA2, &[0])), ("bad-block-header", 3), "half a byte");
}

/// Runs of rows in one alphabet, with the gaps that tools and editors leave.
fn text() -> impl Strategy<Value = Vec<u8>> {
    let alphabet = select(vec!["01", "0001", "0123456789abcdef", "0123456789ABCDEF", "01aF"]);
    let gaps = ["\n", "\r\n", "\r", "\n\n", " ", ", 0x", "\n0b", " # f\n", "\u{FEFF}", "x", ""];
    let width = prop_oneof![0..70_usize, select(vec![1, 16, 64, 128])];
    let runs = prop::collection::vec((width, select(gaps.to_vec()), 1..12_usize), 0..5);
    (alphabet, runs, any::<u64>()).prop_map(|(alphabet, runs, seed)| {
        let (mut text, mut random) = (Vec::new(), fastrand::Rng::with_seed(seed));
        for (width, gap, count) in runs {
            for _ in 0..count {
                text.extend((0..width).filter_map(|_| random.choice(alphabet.as_bytes())));
                text.extend(gap.bytes());
            }
        }
        text
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_text_comes_back(text in text(), block in 1..1500_usize, code in select(Code::ALL)) {
        file(text, CompressOptions::from(code).block_bytes(block));
    }

    #[test]
    fn any_payload_is_refused_in_good_order(
        form in 0..0x20_u8,
        rest in prop::collection::vec(prop_oneof![0..12_u8, 0xA0..0xA4_u8, any::<u8>()], 0..12),
        code in select(Code::ALL),
    ) {
        let head = [0x20 | code as u8, 0xA9, 1, rest.len() as u8 + 1, form];
        refusal(&[b"\xBDZ", &head[..], &rest, &[0; 4]].concat());
    }
}
