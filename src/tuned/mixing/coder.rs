//! A binary arithmetic coder that runs in either direction.

use super::Counter;

/// The probability that a bit is 1, in units of 2^−16.
pub type Probability = u16;

/// An even chance.
pub const HALF: Probability = 1 << 15;

/// Writes or reads decisions. A model hands every decision to [`Coder::code`] and goes on from
/// what comes back, so one piece of code serves as both encoder and decoder.
pub struct Coder<'a> {
    /// The interval, both ends included. Their first bytes differ.
    low: u32,
    high: u32,
    direction: Direction<'a>,
}

enum Direction<'a> {
    /// A payload of `limit` bytes or more is of no use to the caller.
    Write { payload: Vec<u8>, limit: usize },
    /// `window` holds the four bytes before `next`, with zeros past the end of `payload`.
    Read { payload: &'a [u8], next: usize, window: u32 },
}

/// How far past the end of a whole payload the reader looks.
const LOOK_AHEAD: usize = 3;

impl<'a> Coder<'a> {
    pub fn writer(limit: usize) -> Self {
        Self { low: 0, high: u32::MAX, direction: Direction::Write { payload: Vec::new(), limit } }
    }

    pub fn reader(payload: &'a [u8]) -> Self {
        let window = u32::from_be_bytes([0, 1, 2, 3].map(|at| byte(payload, at)));
        Self { low: 0, high: u32::MAX, direction: Direction::Read { payload, next: 4, window } }
    }

    /// A writer writes `bit` and returns it. A reader ignores `bit` and returns the one it reads.
    #[inline(always)]
    pub fn code(&mut self, bit: bool, one: Probability) -> bool {
        let split = self.low + ((u64::from(self.high - self.low) * u64::from(one)) >> 16) as u32;
        let bit = match self.direction {
            Direction::Write { .. } => bit,
            Direction::Read { window, .. } => window <= split,
        };
        (self.low, self.high) = if bit { (self.low, split) } else { (split + 1, self.high) };
        while self.low >> 24 == self.high >> 24 {
            self.shift();
        }
        bit
    }

    /// Codes `bit` by one counter alone, and counts it.
    pub fn adaptive(&mut self, bit: bool, counter: &mut Counter) -> bool {
        let bit = self.code(bit, counter.probability().max(1));
        counter.update(bit);
        bit
    }

    /// Codes one of the numbers below `count`, all equally likely, by halving their range.
    pub fn uniform(&mut self, number: u32, count: u32) -> u32 {
        let (mut least, mut count) = (0, count);
        while count > 1 {
            let lower = count / 2;
            let chance = (u64::from(lower) << 16) / u64::from(count);
            (least, count) = match self.code(number < least + lower, chance as Probability) {
                true => (least, lower),
                false => (least + lower, count - lower),
            };
        }
        least
    }

    /// Codes a byte at even odds, the highest bit first.
    pub fn raw_byte(&mut self, byte: u8) -> u8 {
        (0..8).rev().fold(0, |got, at| 2 * got + u8::from(self.code((byte >> at) & 1 == 1, HALF)))
    }

    fn shift(&mut self) {
        match &mut self.direction {
            Direction::Write { payload, .. } => payload.push((self.low >> 24) as u8),
            Direction::Read { payload, next, window } => {
                *window = (*window << 8) | u32::from(byte(payload, *next));
                *next += 1;
            }
        }
        self.low <<= 8;
        self.high = (self.high << 8) | 0xFF;
    }

    /// The length that the payload would have if it ended here.
    pub fn len(&self) -> usize {
        match &self.direction {
            Direction::Write { payload, .. } => payload.len() + 1,
            Direction::Read { next, .. } => next - LOOK_AHEAD,
        }
    }

    /// Whether a writer has reached its limit, or a reader has needed more than its payload.
    pub fn has_run_out(&self) -> bool {
        match self.direction {
            Direction::Write { limit, .. } => self.len() >= limit,
            Direction::Read { payload, .. } => self.len() > payload.len(),
        }
    }

    /// Ends a writer's payload with a byte that, followed by zeros, lies in the interval.
    pub fn into_payload(self) -> Vec<u8> {
        let Direction::Write { mut payload, .. } = self.direction else { return Vec::new() };
        payload.push(self.high.to_be_bytes()[0]);
        payload
    }

    /// Whether a reader's payload ends just as a writer would end it here.
    pub fn is_at_end(&self) -> bool {
        let Direction::Read { payload, .. } = self.direction else { return false };
        payload.len() == self.len() && payload.last() == self.high.to_be_bytes().first()
    }
}

fn byte(payload: &[u8], at: usize) -> u8 {
    payload.get(at).copied().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_bit_survives_any_probability() {
        let mut random = fastrand::Rng::with_seed(1);
        let chances = [0, 1, 300, HALF, u16::MAX];
        let decisions: Vec<_> =
            (0..20_000).map(|_| (random.bool(), chances[random.usize(..chances.len())])).collect();
        let mut writer = Coder::writer(usize::MAX);
        decisions.iter().for_each(|&(bit, one)| _ = writer.code(bit, one));
        let payload = writer.into_payload();

        let mut reader = Coder::reader(&payload);
        assert!(decisions.iter().all(|&(bit, one)| reader.code(false, one) == bit));
        assert!(reader.is_at_end() && !reader.has_run_out());
        _ = [0; 5].map(|byte| reader.raw_byte(byte));
        assert!(reader.has_run_out());
    }
}
