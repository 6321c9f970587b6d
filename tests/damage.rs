//! A damaged file gives an error or the original: never other bytes, a panic or a hang.

mod common;

use bddzip::container::{MAX_BLOCK_BYTES, Reader};
use bddzip::{
    Bits, Code, CompressOptions, DecompressOptions, Error, FileFault, compress, decompress,
    decompress_bits, trace,
};
use common::{PAPER, bits, coin, hex_lines, hidden_weighted_bit, lines, table};

struct Sample {
    name: String,
    original: Bits,
    file: Vec<u8>,
}

/// Wide enough for range-coded fields, and sparse enough that coding pays.
fn sparse() -> Bits {
    coin(1 << 13, 0.03, 1)
}

fn mixed() -> Bits {
    let parts = [table(10, |_| true), coin(1024, 0.5, 2), hidden_weighted_bit(10), bits("101")];
    parts.iter().flat_map(Bits::iter).collect()
}

fn text(text: String) -> Bits {
    text.into_bytes().into()
}

fn samples(code: Code) -> impl Iterator<Item = Sample> {
    let whole = MAX_BLOCK_BYTES;
    let function = hidden_weighted_bit(10);
    let samples = [
        ("empty", bits(""), whole),
        ("one bit", bits("1"), whole),
        ("the paper's string", bits(PAPER), whole),
        ("stored", coin(512, 0.5, 3), whole),
        ("stored, odd length", coin(77, 0.5, 4), whole),
        ("zeros", table(12, |_| false), whole),
        ("ones, odd length", (0..1001).map(|_| true).collect(), whole),
        ("folded", bits(&PAPER.repeat(16)), whole),
        ("majority", table(11, |x| x.count_ones() > 5), whole),
        ("padded", hidden_weighted_bit(12).iter().take(3333).collect(), whole),
        ("wide fields", sparse(), whole),
        ("blocks of each kind", mixed(), 128),
        ("equal blocks", table(11, |x| x % 4 == 0), 64),
        ("text", text(lines(&function, 256, "\n")), whole),
        ("hex text of noise", text(hex_lines(&coin(256, 0.5, 5), 8, "\r\n")), whole),
        ("text of a long shape", text("0110\n1\r\n1\r\n".repeat(64)), whole),
        ("text, cut, after other data", text("#".repeat(299) + &lines(&function, 64, "\n")), 300),
    ];
    samples.into_iter().map(move |(name, original, block)| Sample {
        name: format!("{name} in the {code} code"),
        file: compress(&original, CompressOptions::from(code).block_bytes(block)),
        original,
    })
}

fn all_samples() -> impl Iterator<Item = Sample> {
    Code::ALL.iter().flat_map(|&code| samples(code))
}

fn restore(file: &[u8]) -> Result<Bits, Error> {
    decompress_bits(file, DecompressOptions::default())
}

#[test]
fn the_samples_are_what_their_names_say() {
    let levels = trace::summary(&sparse()).unwrap().levels;
    let mut fields = levels.iter().flat_map(|level| &level.fields);
    assert!(fields.any(|field| field.name == bddzip::Field::TypeOne && field.length > 64));
    for &code in Code::ALL {
        let stored = |file: &[u8]| -> Vec<bool> {
            Reader::new(file).map(|frame| frame.unwrap().is_stored()).collect()
        };
        assert_eq!(stored(&compress(&sparse(), code)), [false], "{code}");
        let blocks = compress(&mixed(), CompressOptions::from(code).block_bytes(128));
        assert_eq!(stored(&blocks)[..2], [false, true], "{code}");
    }
}

#[test]
fn every_truncation_is_named_with_its_place() {
    for Sample { name, original, file } in all_samples() {
        assert_eq!(restore(&file).unwrap(), original, "{name}");
        for len in 0..file.len() {
            match restore(&file[..len]) {
                Err(Error::File { fault: FileFault::Truncated, offset })
                    if offset == len as u64 => {}
                other => panic!("{name}, cut to {len} bytes: {other:?}"),
            }
        }
    }
}

#[test]
fn every_flipped_bit_gives_an_error_or_the_original() {
    for Sample { name, original, mut file } in all_samples() {
        for bit in 0..file.len() * 8 {
            file[bit / 8] ^= 0x80 >> (bit % 8);
            match restore(&file) {
                Ok(restored) if restored == original => {}
                Err(Error::File { offset, .. }) if offset <= file.len() as u64 => {}
                other => panic!("{name}, bit {bit} flipped: {other:?}"),
            }
            file[bit / 8] ^= 0x80 >> (bit % 8);
        }
    }
}

#[test]
fn a_lost_repeated_or_moved_block_is_noticed() {
    for &code in Code::ALL {
        let file = compress(&mixed(), CompressOptions::from(code).block_bytes(128));
        let mut reader = Reader::new(file.as_slice());
        let mut bounds = vec![3];
        while reader.next().is_some() {
            bounds.push(reader.offset() as usize);
        }
        let reordered = |order: &[usize]| {
            let blocks = order.iter().flat_map(|&i| &file[bounds[i]..bounds[i + 1]]);
            restore(&file[..3].iter().chain(blocks).copied().collect::<Vec<_>>())
        };
        assert_eq!(reordered(&[0, 1, 2, 3]).unwrap(), mixed());
        for order in [&[1, 2, 3][..], &[0, 2, 3], &[0, 1, 1, 2, 3], &[0, 2, 1, 3]] {
            assert_eq!(reordered(order).unwrap_err().code(), "checksum-mismatch", "{order:?}");
        }
    }
}

#[test]
fn other_data_after_the_end_is_refused() {
    for Sample { name, file, .. } in all_samples() {
        let error = restore(&[&file[..], b"\n"].concat()).unwrap_err();
        let place = Some(file.len() as u64);
        assert_eq!((error.code(), error.position()), ("trailing-data", place), "{name}");
    }
}

#[test]
fn max_bytes_is_exact() {
    for Sample { name, original, file } in all_samples() {
        let size = original.as_bytes().len() as u64;
        let within = |limit| decompress(&file, DecompressOptions::default().max_bytes(limit));
        assert_eq!(within(size).unwrap(), original.as_bytes(), "{name}");
        if let Some(less) = size.checked_sub(1) {
            assert!(matches!(within(less), Err(Error::OutputTooLarge { .. })), "{name}");
        }
    }
}
