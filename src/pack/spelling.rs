//! Codes a name byte by byte. Names can be most of a packed file, and are few enough for a model
//! that is slower and better than that of `.bdz`.

use super::channel::Channel;
use crate::tuned::hash::hash;
use crate::tuned::mixing::{Counter, Mixer, UNIT, error, squash, stretch};

/// Ends a name. UTF-8 has no such byte.
const END: u8 = 0xFF;

/// Those of the name so far, and one more for each of the two guesses.
const CONTEXTS: usize = 8;
const INPUTS: usize = CONTEXTS + 2;

/// An input has a weight for each degree of trust: a count of up to 2, up to 8, or more.
const TRUST: usize = 3;

pub(super) struct Speller {
    /// All that has been spelt.
    text: Vec<u8>,
    /// By a hash of an input's context. The byte is more of that hash, to tell a collision by.
    counters: Vec<(Counter, u8)>,
    /// By a hash of four bytes: where the text last went on from them.
    matches: Vec<u32>,
    /// By whether each guess has been right about the byte so far.
    mixers: [[Mixer<{ INPUTS * TRUST }>; 2]; 2],
}

/// A guess at the next byte, and how many in a row such guesses have had right.
#[derive(Clone, Copy)]
struct Guess {
    byte: u8,
    streak: u32,
}

/// What the bytes of a name so far say.
#[derive(Default)]
struct Past {
    length: u32,
    /// The latest lowest.
    bytes: u64,
    shapes: u32,
    /// A hash of the letters and digits since the last mark, whatever their case.
    word: u32,
}

impl Speller {
    /// With tables for about so many `names`.
    pub fn new(names: u64) -> Self {
        let bits = (names.max(1).ilog2() + 11).clamp(16, 22);
        Self {
            text: Vec::new(),
            counters: vec![Default::default(); 1 << bits],
            matches: vec![0; 1 << (bits - 4)],
            mixers: [[(); 2]; 2].map(|pair| pair.map(|()| Mixer::new(UNIT / 6))),
        }
    }

    /// A name that is `wanted` when writing. One guess follows a name that it may be `like`, and
    /// the other follows the last place where its last four bytes came.
    pub fn code(
        &mut self,
        channel: &mut Channel<'_>,
        wanted: &[u8],
        mut like: &[u8],
    ) -> Option<Vec<u8>> {
        let start = self.text.len();
        let (mut past, mut matched, mut streaks) = (Past::default(), 0, [8, 0]);
        loop {
            channel.pay()?;
            let bytes = [
                like.first().map_or(END, |&b| b),
                if matched > 0 { self.text[matched] } else { 0 },
            ];
            let guesses = [0, 1].map(|which| Guess { byte: bytes[which], streak: streaks[which] });
            let next = wanted.get(past.length as usize).map_or(END, |&byte| byte);
            let byte = self.byte(channel, next, past.contexts(), guesses);
            self.text.push(byte);
            if byte == END {
                return Some(self.text[start..][..past.length as usize].into());
            }

            past.push(byte);
            like = &like[in_step(like, byte)..];
            streaks = guesses.map(|guess| if guess.byte == byte { guess.streak + 1 } else { 0 });
            let key = slot(hash([past.bytes as u32]), self.matches.len());
            let earlier = std::mem::replace(&mut self.matches[key], self.text.len() as u32);
            matched = if matched > 0 && streaks[1] > 0 { matched + 1 } else { earlier as usize };
        }
    }

    fn byte(
        &mut self,
        channel: &mut Channel<'_>,
        wanted: u8,
        contexts: [u32; CONTEXTS],
        guesses: [Guess; 2],
    ) -> u8 {
        // A 1 followed by the bits so far.
        let mut done = 1_u32;
        for place in (0..8).rev() {
            let is_right =
                guesses.map(|guess| (256 | u32::from(guess.byte)) >> (place + 1) == done);
            let key = |input: usize| match input
                .checked_sub(CONTEXTS)
                .map(|g| (guesses[g], is_right[g]))
            {
                None => [contexts[input], done],
                Some((Guess { byte, streak }, true)) => {
                    [streak.min(15), 16 * shape(byte) + 2 * place + u32::from(byte >> place & 1)]
                }
                Some((Guess { byte, .. }, false)) => [256 + u32::from(byte), done],
            };
            let slots: [_; INPUTS] = std::array::from_fn(|input| {
                let [context, detail] = key(input);
                self.counter(hash([context, detail << 8 | input as u32]))
            });

            let mut logits = [0; INPUTS * TRUST];
            for (logits, &slot) in logits.chunks_mut(TRUST).zip(&slots) {
                let counter = self.counters[slot].0;
                let trust = usize::from(counter.count() > 2) + usize::from(counter.count() > 8);
                logits[trust] = stretch(counter.probability());
            }
            let mixer = &mut self.mixers[usize::from(is_right[0])][usize::from(is_right[1])];
            let one = squash(mixer.mix(&logits));
            let bit = channel.coder.code(wanted >> place & 1 == 1, one);
            mixer.learn(&logits, error(bit, one), 24);
            slots.into_iter().for_each(|slot| self.counters[slot].0.update(bit));
            done = 2 * done + u32::from(bit);
        }
        done as u8
    }

    /// The slot of a context's counter. Another context's is started afresh.
    fn counter(&mut self, hash: u64) -> usize {
        let (slot, check) = (slot(hash, self.counters.len()), (hash >> 32) as u8);
        if self.counters[slot].1 != check {
            self.counters[slot] = (Counter::default(), check);
        }
        slot
    }
}

impl Past {
    fn push(&mut self, byte: u8) {
        self.length += 1;
        self.bytes = self.bytes << 8 | u64::from(byte);
        self.shapes = self.shapes << 2 | shape(byte);
        self.word = match shape(byte) {
            0 => 1,
            _ => (hash([self.word, byte.to_ascii_lowercase().into()]) >> 32) as u32,
        };
    }

    fn contexts(&self) -> [u32; CONTEXTS] {
        let four = self.bytes as u32;
        let six = (hash([four, (self.bytes >> 32) as u32 & 0xFFFF]) >> 32) as u32;
        let outline = (self.shapes & 0xFFF) << 8 | self.length.min(255);
        [0, four & 0xFF, four & 0xFFFF, four & 0xFF_FFFF, four, six, self.word, outline]
    }
}

/// How many bytes of `like` to pass for `byte`. After words of different lengths, two names are in
/// step again at the next mark.
fn in_step(like: &[u8], byte: u8) -> usize {
    match shape(byte) {
        0 => like.iter().take(32).position(|&other| other == byte).map_or(0, |before| before + 1),
        _ => like.first().map_or(0, |&other| usize::from(shape(other) > 0)),
    }
}

/// A mark, a digit, a capital or a small letter.
fn shape(byte: u8) -> u32 {
    match byte {
        b'0'..=b'9' => 1,
        b'A'..=b'Z' => 2,
        b'a'..=b'z' => 3,
        _ => 0,
    }
}

/// The highest bits of `hash`, for a table whose `size` is a power of two.
fn slot(hash: u64, size: usize) -> usize {
    (hash >> (64 - size.ilog2())) as usize
}
