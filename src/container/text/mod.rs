//! A text block: a truth table written as digits, kept as its shape and the bits that it spells.

mod alphabet;
mod decoder;
mod encoder;
mod scan;
mod shape;
mod table;

pub(super) use decoder::decode;
pub(crate) use encoder::Reading;

// The parts of the payload's first byte.
const ALPHABET: u8 = 0x03;
const REVERSED: u8 = 0x04;
const FILLED: u8 = 0x08;
const SHAPE_CODED: u8 = 0x10;
const RESERVED: u8 = 0xE0;
