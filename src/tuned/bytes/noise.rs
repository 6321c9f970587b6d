//! Tells noise from data that is worth modelling, a page at a time. Only the encoder does this.

use super::PAGE;
use super::matcher::fingerprint;

/// Fewer bytes are too few to judge.
const MIN_SAMPLE: usize = 1024;

/// For each page of `bytes`, whether it looks random and repeats nothing that came before.
pub fn pages(bytes: &[u8]) -> impl Iterator<Item = bool> {
    let mut seen = Vec::new();
    let is_noise = move |start: usize| {
        // A short last page borrows from the one before.
        let end = bytes.len().min(start + PAGE);
        let sample = &bytes[end.saturating_sub(PAGE)..end];
        let looks_random = sample.len() >= MIN_SAMPLE
            && is_uniform(sample.iter().copied())
            && is_uniform(sample.windows(2).map(|pair| pair[1].wrapping_sub(pair[0])));
        looks_random && {
            seen.resize(bytes.len().next_power_of_two() / 32, 0);
            !repeats(&bytes[start..end], &mut seen)
        }
    };
    (0..bytes.len()).step_by(PAGE).map(is_noise)
}

/// Whether `values` are as evenly spread as chance would have it: χ² is 255 ± 23 for noise.
fn is_uniform(values: impl ExactSizeIterator<Item = u8>) -> bool {
    let total = values.len() as u64;
    let mut counts = [0_u32; 256];
    values.for_each(|value| counts[usize::from(value)] += 1);
    let squares: u32 = counts.iter().map(|count| count * count).sum();
    (128..400).contains(&(256 * u64::from(squares) / total - total))
}

/// Notes one in 64 of the page's runs of six bytes, and tells whether any was noted before.
/// Their content picks them, so a repeat is found at any distance.
fn repeats(page: &[u8], seen: &mut [u64]) -> bool {
    let (mut recent, mut found) = (0, false);
    for (at, &byte) in page.iter().enumerate() {
        recent = (recent << 8) | u64::from(byte);
        let key = fingerprint(recent);
        if key >> 58 == 0 && at >= 5 {
            let entry = &mut seen[(key >> 32) as usize % seen.len()];
            found |= std::mem::replace(entry, key) == key;
        }
    }
    found
}
