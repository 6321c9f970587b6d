//! An adaptive estimate of how often a bit is 1.

use super::{HALF, Probability};

/// The mean of the bits seen, with half a 0 and half a 1 as a start. Once `count` has stopped
/// rising, old bits fade. A new counter is all zeros, so tables of them are cheap to set up.
#[derive(Clone, Copy, Default)]
pub struct Counter {
    /// The probability less one half.
    offset: i16,
    count: u8,
}

/// 2^15 / (count + 1.5), since a division would be slower.
const STEPS: [u16; 256] = {
    let mut steps = [0; 256];
    let mut count = 0;
    while count < steps.len() {
        steps[count] = ((1 << 16) / (2 * count + 3)) as u16;
        count += 1;
    }
    steps
};

impl Counter {
    #[inline]
    pub fn probability(self) -> Probability {
        HALF.wrapping_add_signed(self.offset)
    }

    /// The number of bits seen, up to 255.
    pub fn count(self) -> u8 {
        self.count
    }

    #[inline]
    pub fn update(&mut self, bit: bool) {
        let target = i32::from(if bit { i16::MAX } else { i16::MIN });
        let step = i32::from(STEPS[usize::from(self.count)]);
        let offset = i32::from(self.offset);
        self.offset = (offset + (((target - offset) * step) >> 15)) as i16;
        self.count = self.count.saturating_add(1);
    }
}
