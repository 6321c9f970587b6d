//! Finds where the last eight bytes, or their complements, came before.

use crate::tuned::mixing::key;

pub struct Matcher {
    /// For each hash of eight bytes: twice the position after them, plus their last bit.
    seen: Vec<u32>,
    /// The position of the byte that is expected to come again, or 0.
    next: usize,
    /// All ones if it is expected to come complemented.
    flip: u8,
    /// The number of bytes in a row that came as expected.
    streak: usize,
}

impl Matcher {
    pub fn new(table_bits: u32) -> Self {
        Self { seen: vec![0; 1 << table_bits], next: 0, flip: 0, streak: 0 }
    }

    /// The byte that should follow `bytes`, and the streak behind that.
    #[inline]
    pub fn expected(&self, bytes: &[u8]) -> Option<(u8, usize)> {
        (self.next > 0).then(|| (bytes[self.next] ^ self.flip, self.streak))
    }

    /// Takes in the last of `bytes`, which is also the lowest byte of `recent`.
    #[inline]
    pub fn update(&mut self, bytes: &[u8], recent: u64) {
        (self.next, self.streak) = match self.expected(bytes) {
            Some((byte, streak)) if byte == recent as u8 => (self.next + 1, streak + 1),
            _ => (0, 0),
        };
        let index = (fingerprint(recent) >> (64 - self.seen.len().ilog2())) as usize;
        let here = 2 * bytes.len() as u32 + (recent & 1) as u32;
        if self.next == 0 {
            let there = self.seen[index];
            self.next = there as usize / 2;
            self.flip = if (here ^ there) & 1 == 1 { u8::MAX } else { 0 };
        }
        self.seen[index] = here;
    }
}

/// A hash of eight bytes that their complements share.
#[inline]
pub fn fingerprint(bytes: u64) -> u64 {
    let even = if bytes & 1 == 1 { !bytes } else { bytes };
    key([(even >> 32) as u32, even as u32])
}
