//! A damaged packed file is refused, and a forged one gets no more than it pays for.

use bddzip::export::FunctionFormat::{Blif, Dddmp, Pla};
use bddzip::input::Kind;
use bddzip::{Code, DecompressOptions, compress, decompress, pack, unpack};
use fastrand::Rng;

use crate::common::{parity, queens};
use crate::{auto, golden};

fn files() -> Vec<Vec<u8>> {
    let of =
        |code| [golden(&format!("full.{code}.bdp")), pack(queens(5), &auto(), code).unwrap().file];
    Code::ALL.iter().copied().flat_map(of).collect()
}

#[track_caller]
fn refusal(file: &[u8]) -> &'static str {
    let error = unpack(file, Dddmp, None).unwrap_err();
    assert!(error.position().is_some_and(|at| at <= file.len() as u64), "{error}");
    error.code()
}

fn with_checksum(body: &[u8]) -> Vec<u8> {
    [body, &crc32fast::hash(body).to_le_bytes()].concat()
}

fn each_flip(bytes: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    (0..8 * bytes.len()).map(|bit| {
        let mut damaged = bytes.to_vec();
        damaged[bit / 8] ^= 1 << (bit % 8);
        damaged
    })
}

#[test]
fn every_flipped_bit_cut_and_addition_is_refused() {
    for file in files() {
        each_flip(&file).for_each(|damaged| _ = refusal(&damaged));
        (0..file.len()).for_each(|end| assert_eq!(refusal(&file[..end]), "truncated-file"));
        assert_eq!(refusal(&[&file[..], &file].concat()), "trailing-data");
        assert_eq!(refusal(&[&file[..2], &[0x21], &file[3..]].concat()), "unknown-version");
        assert_eq!(refusal(&[&file[..2], &[0x12], &file[3..]].concat()), "unknown-code");
    }
}

#[test]
fn each_kind_of_file_names_the_other_command() {
    let packed = decompress(&files()[0], DecompressOptions::default()).unwrap_err();
    assert!(packed.to_string().contains("use unpack"), "{packed}");
    let compressed = unpack(&compress(b"bytes", Code::Tuned), Dddmp, None).unwrap_err();
    assert!(compressed.to_string().contains("use decompress"), "{compressed}");
    assert_eq!(refusal(b".ver DDDMP-2.0"), "not-packed");
}

#[test]
fn a_packed_or_compressed_source_is_named() {
    let compressed = compress(b"a & b", Code::Tuned);
    for (source, message) in [
        (&files()[0][..], "this is a packed diagram; unpack it first"),
        (&compressed, "this is a .bdz file; decompress it first"),
        (b"\x1F\x8B\x08\0", "this is a gzip file; decompress it first"),
        (b"\xFD7zXZ\0", "this is an xz file; decompress it first"),
    ] {
        assert_eq!(pack(source, &auto(), Code::Tuned).unwrap_err().to_string(), message);
        assert!(pack(source, &Kind::Text.into(), Code::Tuned).is_ok());
    }
}

#[test]
fn binary_data_is_named_whatever_its_size() {
    let refusal = |source: &[u8]| pack(source, &auto(), Code::Tuned).unwrap_err().to_string();
    let noise = |at: usize| crc32fast::hash(&at.to_le_bytes()) as u8;
    let patterns: [&dyn Fn(usize) -> u8; 5] = [
        &noise,
        &|_| 0,
        &|_| 0xFF,
        &|at| (at / 4).to_le_bytes()[at % 4],
        // The paper's string passes for UTF-16.
        &|at| 0x0055_3377_0F5F_3F7F_u64.to_be_bytes()[at % 8],
    ];
    for pattern in patterns {
        for size in [256, Kind::Formula.max_bytes() + 2] {
            let message = refusal(&(0..size).map(pattern).collect::<Vec<_>>());
            assert!(message.starts_with("this is binary data"), "{size}: {message}");
        }
    }
    // Text with a slip in it still has the slip pointed out, in any script and encoding.
    let marked: Vec<_> =
        "\u{FEFF}первый ∧ второй ∧".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let wide: Vec<_> =
        "\u{FEFF}первый ∧ второй ∧".chars().flat_map(|c| u32::from(c).to_be_bytes()).collect();
    let unmarked: Vec<_> = "¬a∧¬b∧¬c∧¬d∧¬e∧".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let narrow = b"\xACa\xB7".repeat(5);
    let utf8 = "первый ∧ второй ∧".as_bytes();
    for text in [b"0110\x001001", utf8, &narrow, &marked, &wide, &unmarked] {
        assert!(refusal(text).contains("at position"), "{}", refusal(text));
    }
}

#[test]
fn a_long_text_is_told_that_its_kind_was_a_guess() {
    let log = "level=info took=3ms\n".repeat(1 << 17);
    let refusal = |kind: Kind| pack(&log, &kind.into(), Code::Tuned).unwrap_err();
    let (guessed, chosen) = (refusal(Kind::Auto), refusal(Kind::Formula));
    assert_eq!([guessed.code(), chosen.code()], ["too-long"; 2]);
    assert!(guessed.to_string().contains("no header that names its format"), "{guessed}");
    assert!(chosen.to_string().contains("the limit for formula"), "{chosen}");
}

#[test]
fn damage_under_a_forged_checksum_is_refused_or_reads_as_some_function() {
    let mut accepted = 0;
    for file in files() {
        for forged in each_flip(&file[..file.len() - 4]).map(|body| with_checksum(&body)) {
            if let Ok(dump) = unpack(&forged, Dddmp, None) {
                assert!(
                    pack(dump, &auto(), Code::Tuned).is_ok() && unpack(&forged, Blif, None).is_ok()
                );
                let _ = unpack(&forged, Pla, None);
                accepted += 1;
            }
        }
    }
    assert!(accepted > 0);
}

#[test]
fn a_short_file_takes_little_memory_whatever_it_claims() {
    /// The names' model, and lists for the most variables.
    const BUDGET: u64 = 40 << 20;

    let real = pack(parity(200), &auto(), Code::Tuned).unwrap().file;
    let description = &real[4..][..real[3].into()];
    let mut random = Rng::with_seed(16);
    for round in 0..300 {
        let (fill, start) = ([0, 0xFF, 0x55][round % 3], random.usize(..8));
        let noise: Vec<_> =
            (0..100).map(|at| if at < start { random.u8(..) } else { fill }).collect();
        let description = if round % 4 < 3 { description } else { &noise };
        let header = [0xBD, b'P', 0x10 + round as u8 % 2, description.len() as u8];
        let file = with_checksum(&[&header, description, &[100], &noise].concat());
        let usage = allocation_counter::measure(|| drop(unpack(&file, Blif, None)));
        assert!(usage.bytes_max < BUDGET, "{} bytes", usage.bytes_max);
    }
    // However regular a diagram is, sixteen vertices cost a bit.
    assert!(pack(parity(12_800), &auto(), Code::Tuned).unwrap().file.len() > 100);
}
