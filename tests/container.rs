//! The `.bdz` format, byte by byte.

mod common;

use bddzip::container::{Block, Reader, Writer};
use bddzip::{
    Bits, Code, CompressOptions, DecompressOptions, compress, decompress, decompress_bits,
};
use common::{bits, coin, hidden_weighted_bit};

fn restore(file: &[u8]) -> Vec<u8> {
    decompress(file, DecompressOptions::default()).unwrap()
}

fn refusal(file: &[u8]) -> (&'static str, u64) {
    let error = decompress(file, DecompressOptions::default()).unwrap_err();
    (error.code(), error.position().unwrap())
}

/// A last block of 64 bits in the paper's code, whose checksum is never reached.
fn with_payload(payload: &[u8]) -> Vec<u8> {
    [b"\xBDZ\x10\x86\x01", &[payload.len() as u8][..], payload, &[0; 4]].concat()
}

#[test]
fn the_example_in_the_specification() {
    let expected = b"\xBD\x5A\x10\x86\x7D\x03\x03\xF2\x7C\xFC\x8E\xC6\x9A";
    let file = compress(&[0x0F; 1000], Code::Paper);
    assert_eq!(file[..], expected[..]);
}

#[test]
fn the_checksum_is_the_standard_crc_32_of_the_whole_original() {
    for size in [1, 4, 9] {
        let file = compress(b"123456789", CompressOptions::from(Code::Paper).block_bytes(size));
        assert_eq!(file[file.len() - 4..], 0xCBF4_3926_u32.to_le_bytes());
    }
}

#[test]
fn noise_is_stored_with_at_most_twelve_bytes_more() {
    for &code in Code::ALL {
        for (len, overhead) in [(0, 9), (8, 9), (8 * 1001, 10), (1 << 16, 9), (8 * 65_537, 11)] {
            let x = coin(len, 0.5, 1);
            assert_eq!(compress(&x, code).len(), len / 8 + overhead, "{code}, {len} bits");
        }
    }
}

#[test]
fn padded_folded_and_constant_strings_are_coded_and_come_back() {
    let (short, long) = (hidden_weighted_bit(12), hidden_weighted_bit(18));
    for &code in Code::ALL {
        for len in [2049, 3000, 4095, 3 << 12, (5 << 12) + 77, 100_003, (3 << 18) + 5] {
            let table = if len < 1 << 18 { &short } else { &long };
            let cycled: Bits = table.iter().cycle().take(len).collect();
            for x in [cycled, bits(&"0".repeat(len)), bits(&"1".repeat(len))] {
                let file = compress(&x, code);
                assert!(code == Code::Tuned || file.len() < len / 8, "{len} bits were stored");
                assert_eq!(decompress_bits(&file, DecompressOptions::default()).unwrap(), x);
                let (frame, mut written) = (Reader::new(&file[..]).next().unwrap(), Vec::new());
                frame.unwrap().restore().unwrap().write_to(&mut written).unwrap();
                assert_eq!(written, x.as_bytes());
            }
        }
    }
}

#[test]
fn blocks_decode_on_their_own_in_any_order() {
    let x = coin(8 * 1000 + 3, 0.02, 1);
    let file = compress(&x, CompressOptions::from(Code::Paper).block_bytes(300));
    let frames: Vec<_> = Reader::new(&file[..]).map(Result::unwrap).collect();
    assert_eq!(frames.len(), 4);
    for (frame, bytes) in frames.into_iter().zip(x.as_bytes().chunks(300)).rev() {
        assert_eq!(frame.decode().unwrap().as_bytes(), bytes);
    }
}

#[test]
fn a_lost_block_is_noticed() {
    let file = compress(b"abc", CompressOptions::from(Code::Paper).block_bytes(1));
    assert_eq!(refusal(&[&file[..10], &file[17..]].concat()), ("checksum-mismatch", 13));
}

#[test]
fn files_joined_end_to_end_read_as_one() {
    let joined = [compress(b"one ", Code::Paper), compress(b"two", Code::Tuned)].concat();
    assert_eq!(restore(&joined), b"one two");
}

#[test]
fn a_writer_refuses_blocks_that_do_not_belong() {
    let (x, mut writer) = (bits("011"), Writer::new(Vec::new(), Code::Paper));
    assert!(writer.write(&Block::encode(&x, Code::Paper).unwrap()).is_err());
    assert!(writer.write(&Block::encode(b"a", Code::Tuned).unwrap()).is_err());
    assert_eq!(restore(&writer.finish(&Block::encode(&x, Code::Paper).unwrap()).unwrap()), [0x60]);
}

#[test]
fn each_fault_has_its_own_code_and_place() {
    assert_eq!(refusal(b"\x1F\x8B\x08"), ("not-bdz", 0));
    assert_eq!(refusal(b"\xBDP\x10"), ("packed-file", 0));
    assert_eq!(refusal(b"\xBDZ\x30"), ("unknown-version", 2));
    assert_eq!(refusal(b"\xBDZ\x17"), ("unknown-code", 2));
    assert_eq!(refusal(b"\xBDZ\x10\xC3"), ("truncated-file", 4));
    assert_eq!(refusal(b"\xBDZ\x10\xDB\x01"), ("bad-block-header", 3));
    assert_eq!(refusal(&with_payload(&[7, 0xFC])), ("bad-payload", 6));
    assert_eq!(refusal(&with_payload(&[1, 0xFD])), ("bad-payload", 6));
    assert_eq!(refusal(&with_payload(&[1, 0xE0])), ("type-count", 6));
    assert_eq!(refusal(&with_payload(&[1, 0xFC])), ("checksum-mismatch", 8));
    assert_eq!(refusal(&[&compress(b"", Code::Paper)[..], b"x"].concat()), ("trailing-data", 9));
}
