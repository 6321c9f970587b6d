//! The way back from the decoder's output to the string as the user gave it.

use serde::Serialize;

use crate::Bits;
use crate::input::{Given, reorder};

/// The most bits of a string that a step shows.
const MOST_SHOWN: usize = 256;

/// What is undone, in this order. A string is padded before its variables are reordered.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
enum Step {
    Unfold,
    Reorder,
    Unpad,
    Reverse,
}

/// A step, and the string that it leaves.
#[derive(Serialize)]
pub(super) struct Restored {
    step: Step,
    /// The first bits of the string.
    bits: Bits,
    /// The length of the whole string.
    length: usize,
}

/// The steps that apply to the `decoded` bits of a string of `length` bits, and their outcome.
/// Of what was `given`, it uses the length and the arrangement but none of the bits.
pub(super) fn restore(
    decoded: Bits,
    length: usize,
    given: Option<&Given>,
) -> (Vec<Restored>, Bits) {
    let mut steps = Vec::new();
    let mut record = |step, string: Bits| {
        let bits = string.iter().take(MOST_SHOWN).collect();
        steps.push(Restored { step, bits, length: string.len() });
        string
    };
    let (mut string, padded) = (decoded, length.next_power_of_two());
    if string.len() < padded {
        string = record(Step::Unfold, repeated(&string, padded));
    }
    let k = padded.ilog2() as usize;
    if let Some(given) = given.filter(|given| k > 1 && given.levels.len() == k) {
        string = record(Step::Reorder, reorder(&string, &given.levels));
    }
    let length = given.map_or(length, |given| given.bits.len());
    if length < padded {
        string = record(Step::Unpad, Bits::from_bytes(string.into_bytes(), length));
    }
    if given.is_some_and(|given| given.reversed) {
        string = record(Step::Reverse, string.reversed());
    }
    (steps, string)
}

/// Copies of `bits` that fill `length`. Both lengths are powers of two.
fn repeated(bits: &Bits, length: usize) -> Bits {
    let byte: Bits = bits.iter().cycle().take(8).collect();
    let bytes = if bits.len() < 8 { byte.as_bytes() } else { bits.as_bytes() };
    Bits::from_bytes(bytes.repeat(length.div_ceil(8) / bytes.len()), length)
}
