//! Finds where the last six bytes, or their complements, came before.

use crate::tuned::hash::hash;

/// What a match says of the next byte.
#[derive(Clone, Copy)]
pub struct Match {
    pub expected: u8,
    /// The number of bytes in a row that came as it expected.
    pub streak: usize,
}

pub struct Matcher {
    /// By fingerprint: the position after its bytes, 7 more bits of it, and their last bit.
    seen: Vec<u32>,
    /// Leaves the index of a fingerprint.
    shift: u32,
    /// The position of the byte that is expected to come again, or 0.
    next: usize,
    /// All ones if it is expected to come complemented.
    flip: u8,
    streak: usize,
}

impl Matcher {
    pub fn new(table_bits: u32) -> Self {
        Self { seen: vec![0; 1 << table_bits], shift: 64 - table_bits, next: 0, flip: 0, streak: 0 }
    }

    #[inline]
    pub fn find(&self, bytes: &[u8]) -> Option<Match> {
        (self.next > 0)
            .then(|| Match { expected: bytes[self.next] ^ self.flip, streak: self.streak })
    }

    /// Takes in the last of `bytes`, which is also the lowest byte of `recent`.
    #[inline]
    pub fn update(&mut self, bytes: &[u8], recent: u64) {
        (self.next, self.streak) = match self.find(bytes) {
            Some(Match { expected, streak }) if expected == recent as u8 => {
                (self.next + 1, streak + 1)
            }
            _ => (0, 0),
        };
        let key = fingerprint(recent);
        let here = ((bytes.len() as u32) << 8) | ((key >> 32) as u32 & 0xFE) | (recent as u32 & 1);
        let there = std::mem::replace(&mut self.seen[(key >> self.shift) as usize], here);
        if self.next == 0 && (here ^ there) & 0xFE == 0 {
            self.next = (there >> 8) as usize;
            self.flip = if (here ^ there) & 1 == 1 { u8::MAX } else { 0 };
        }
    }
}

/// A hash of the lowest six bytes, which their complements share.
#[inline]
pub fn fingerprint(recent: u64) -> u64 {
    let even = if recent & 1 == 1 { !recent } else { recent };
    hash([(even >> 32) as u32 & 0xFFFF, even as u32])
}
