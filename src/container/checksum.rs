//! The CRC-32 that runs through a file.

use std::borrow::Cow;

use crc32fast::Hasher;

use crate::BitSlice;

/// The CRC-32 of a block alone, ready to be chained to that of the blocks before it.
pub(super) fn of_block(x: BitSlice<'_>) -> Hasher {
    let (mut hasher, rest) = match cfg!(target_family = "wasm") {
        true => shorten(x.as_bytes()),
        false => (Hasher::new(), x.as_bytes().into()),
    };
    hasher.update(&rest);
    // The zeros that fill the last byte would otherwise hide a change of length.
    if !x.len().is_multiple_of(8) {
        hasher.update(&[(x.len() % 8) as u8]);
    }
    hasher
}

/// The CRC-32 of all up to the end of `block`.
pub(super) fn chain(before: u32, block: &Hasher) -> u32 {
    let mut hasher = Hasher::new_with_initial(before);
    hasher.combine(block);
    hasher.finalize()
}

/// x^300 + x^155 + x^117 + x^89 + 1 is a multiple of the CRC's polynomial, and so is its 64th
/// power. So a byte can be moved to the four places this far on, and the CRC stays as it was.
const DISTANCES: [usize; 4] = [8 * 145, 8 * 183, 8 * 211, REACH];
const REACH: usize = 8 * 300;

/// No byte of a stride is moved within it, so a stride is one vector loop.
const STRIDE: usize = 1024;

/// A hasher and a few bytes for it that give the CRC-32 of `bytes`. wasm has no carry-less
/// multiplication, and these exclusive ors are several times faster than its lookup tables.
fn shorten(bytes: &[u8]) -> (Hasher, Cow<'_, [u8]>) {
    let (strides, _) = bytes[..bytes.len().saturating_sub(REACH)].as_chunks::<STRIDE>();
    if strides.is_empty() {
        return (Hasher::new(), bytes.into());
    }
    // The last bytes moved, up to `end`. A CRC starts as if its first four bytes were inverted.
    let (mut moved, mut end) = (vec![0; REACH + 16 * STRIDE], REACH);
    let mut first = strides[0];
    first[..4].iter_mut().for_each(|byte| *byte = !*byte);
    for stride in [&first].into_iter().chain(&strides[1..]) {
        if end == moved.len() {
            moved.copy_within(end - REACH.., 0);
            end = REACH;
        }
        let (before, next) = moved.split_at_mut(end);
        let [a, b, c, d] = DISTANCES.map(|distance| &before[end - distance..][..STRIDE]);
        for (i, byte) in next[..STRIDE].iter_mut().enumerate() {
            *byte = stride[i] ^ a[i] ^ b[i] ^ c[i] ^ d[i];
        }
        end += STRIDE;
    }

    let done = strides.len() * STRIDE;
    let mut rest = bytes[done..].to_vec();
    for distance in DISTANCES {
        rest.iter_mut().zip(&moved[end - distance..end]).for_each(|(byte, moved)| *byte ^= moved);
    }
    (Hasher::new_with_initial_len(u32::MAX, done as u64), rest.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shortening_keeps_the_checksum() {
        let mut random = fastrand::Rng::with_seed(5);
        for len in [0, REACH, REACH + STRIDE - 1, REACH + STRIDE, 20_000, 100_003] {
            let bytes: Vec<_> = (0..len).map(|_| random.u8(..)).collect();
            let (mut hasher, rest) = shorten(&bytes);
            hasher.update(&rest);
            assert!(rest.len() < REACH + STRIDE);
            let expected = crc32fast::hash(&[b"before", &bytes[..]].concat());
            assert_eq!(chain(crc32fast::hash(b"before"), &hasher), expected, "{len}");
        }
    }
}
