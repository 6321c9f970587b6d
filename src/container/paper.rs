//! A block in the paper's code: a byte for what σ leaves unsaid, then σ.

use super::FileFault;
use crate::bits::{BitReader, Tiling};
use crate::{BitSlice, Bits, Diagram, codeword};

/// The first byte for the constant 1. Otherwise it is k, and k = 0 is the constant 0.
const CONSTANT_ONE: u8 = 0x80;

pub(super) fn encode(x: BitSlice<'_>) -> Option<Vec<u8>> {
    let diagram = Diagram::new(x).ok()?;
    Some(payload(&diagram, &codeword::write(&diagram, &mut ())))
}

pub(super) fn payload(diagram: &Diagram, codeword: &Bits) -> Vec<u8> {
    let head = match diagram.k() {
        0 if diagram.terminal(0) => CONSTANT_ONE,
        k => k as u8,
    };
    [&[head], codeword.as_bytes()].concat()
}

pub(super) fn decode(payload: &[u8], len: usize) -> Result<Tiling, FileFault> {
    let most = len.next_power_of_two().ilog2();
    let diagram = match *payload {
        [head @ (0 | CONSTANT_ONE)] => Diagram::from_rows(Vec::new(), head == CONSTANT_ONE),
        [k @ (1..), ref rest @ ..] if u32::from(k) <= most => {
            let mut input = BitReader::new(rest.into());
            let diagram = codeword::read(&mut input, k.into(), &mut ())?;
            // Only the zeros that fill the last byte may follow.
            if input.remaining() >= 8 || input.unary_numbers().next().is_some() {
                return Err(FileFault::BadPayload);
            }
            diagram
        }
        _ => return Err(FileFault::BadPayload),
    };
    Ok(diagram.expand_to(len))
}
