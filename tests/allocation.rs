//! What a header claims costs the decoder no more than decoding one block does.

mod common;

use bddzip::container::{Block, MAGIC, MAX_BLOCK_BYTES, VERSION};
use bddzip::{Code, DecompressOptions, decompress};
use common::{coin, hidden_weighted_bit};

const LAST: u8 = 0x80;
const STORED: u8 = 0x40;
const TEXT: u8 = 0x20;
/// With the number 1 after it, this claims 2^26 bits.
const WHOLE_BLOCK: u8 = 26;

/// The block itself. The tuned code also holds its model's tables, or the block again as words.
fn one_block(code: Code) -> usize {
    let copies = if code == Code::Tuned { 3 } else { 1 };
    copies * MAX_BLOCK_BYTES + (1 << 16)
}

fn file(code: Code, blocks: &[u8]) -> Vec<u8> {
    [&MAGIC[..], &[(VERSION << 4) | code as u8], blocks].concat()
}

/// A block that claims the largest size, with a short payload and a checksum of zero.
fn boast(flags: u8, payload: &[u8]) -> Vec<u8> {
    assert!(payload.len() < 0x80);
    [&[flags | WHOLE_BLOCK, 1, payload.len() as u8], payload, &[0; 4]].concat()
}

/// The cause of the refusal, after checking that no more than `budget` bytes were ever held.
#[track_caller]
fn refusal(file: &[u8], options: DecompressOptions, budget: usize) -> &'static str {
    let mut cause = "";
    let usage =
        allocation_counter::measure(|| cause = decompress(file, options).unwrap_err().code());
    assert!(usage.bytes_max <= budget as u64, "{} bytes, then {cause}", usage.bytes_max);
    cause
}

fn payload(x: &bddzip::Bits, code: Code) -> Vec<u8> {
    Block::encode(x, code).unwrap().body().to_vec()
}

#[test]
fn a_claim_past_one_block_costs_nothing() {
    let largest = [0xFF, 0xFF, 0xFF, 0x7F];
    for &code in Code::ALL {
        for block in [
            [&[LAST | STORED | 31][..], &largest].concat(),
            [&[LAST | WHOLE_BLOCK, 1][..], &largest].concat(),
            vec![LAST | STORED | 27, 1],
            vec![LAST, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF],
        ] {
            let cause = refusal(&file(code, &block), DecompressOptions::default(), 1024);
            assert_eq!(cause, "bad-block-header");
        }
    }
}

#[test]
fn a_body_that_never_comes_costs_one_block() {
    for &code in Code::ALL {
        let file = file(code, &[LAST | STORED | WHOLE_BLOCK, 1]);
        let cause = refusal(&file, DecompressOptions::default(), MAX_BLOCK_BYTES + 1024);
        assert_eq!(cause, "truncated-file");
    }
}

#[test]
fn a_short_payload_that_claims_a_whole_block_costs_one_block() {
    for &code in Code::ALL {
        let mut payloads = vec![vec![], vec![0; 100], vec![0xFF; 100]];
        payloads.push(payload(&hidden_weighted_bit(9), code));
        // The paper's code begins with k.
        payloads.extend((0..8).map(|seed| [&[26], coin(800, 0.5, seed).as_bytes()].concat()));
        payloads.extend((8..16).map(|seed| coin(800, 0.5, seed).into_bytes()));
        for payload in payloads {
            let file = file(code, &boast(LAST, &payload));
            refusal(&file, DecompressOptions::default(), one_block(code));
        }
    }
}

#[test]
fn a_claim_of_eight_gibibytes_costs_one_block_or_with_a_limit_nothing() {
    for &code in Code::ALL {
        let zeros = payload(&vec![0; 64].into(), code);
        let file = file(code, &[boast(0, &zeros).repeat(1023), boast(LAST, &zeros)].concat());
        let options = DecompressOptions::default();
        refusal(&file, options, one_block(code));
        assert_eq!(refusal(&file, options.max_bytes(1 << 30), 1024), "output-too-large");
    }
}

#[test]
fn a_short_payload_that_claims_a_whole_text_costs_one_block() {
    for &code in Code::ALL {
        let zeros = payload(&vec![0; 64].into(), code);
        for start in [
            // One row of hex digits; the same with as much filling as it may have, and with more.
            &[0x01, 0xA0, 47][..],
            &[0x09, 0x80, 0x80, 0x80, 0x04, 0, 0xA0, 47],
            &[0x09, 0xFF, 0xFF, 0xFF, 0x7F, 0xFF, 0xFF, 0xFF, 0x7F, 0xA0, 47],
            // A row for every byte, rows of no bytes, and a gap that never comes.
            &[0x00, 0xA0, 1],
            &[0x00, 0x80],
            &[0x00, 0xBF, 1, 0xFF, 0xFF, 0xFF, 0x7F],
            // Coded shapes of 1 MiB and of 256 MiB.
            &[0x10, 0x80, 0x80, 0x40, zeros.len() as u8],
            &[0x10, 0xFF, 0xFF, 0xFF, 0x7F, zeros.len() as u8],
        ] {
            let block = boast(LAST | TEXT, &[start, &zeros].concat());
            let file = [&MAGIC[..], &[0x20 | code as u8], &block].concat();
            // The bits and their text are held side by side.
            let budget = one_block(code).max(2 * one_block(Code::Paper));
            refusal(&file, DecompressOptions::default(), budget);
        }
    }
}
