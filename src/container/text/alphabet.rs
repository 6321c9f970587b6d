//! The ways in which bits are written as digits.

pub struct Alphabet {
    /// In order of value.
    pub digits: &'static [u8],
    /// How many bits a digit stands for.
    pub bits: usize,
    /// Of each byte; `NONE` if it is no digit.
    values: [u8; 256],
}

/// A payload names an alphabet by its place here.
pub static ALPHABETS: [Alphabet; 3] =
    [Alphabet::new(b"01"), Alphabet::new(b"0123456789abcdef"), Alphabet::new(b"0123456789ABCDEF")];

const NONE: u8 = u8::MAX;

impl Alphabet {
    const fn new(digits: &'static [u8]) -> Self {
        let (mut values, mut value) = ([NONE; 256], 0);
        while value < digits.len() {
            values[digits[value] as usize] = value as u8;
            value += 1;
        }
        Self { digits, bits: digits.len().ilog2() as usize, values }
    }

    pub fn has(&self, byte: u8) -> bool {
        self.value(byte) != NONE
    }

    pub fn value(&self, digit: u8) -> u8 {
        self.values[usize::from(digit)]
    }
}
