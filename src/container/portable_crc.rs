//! CRC-32 for wasm, which has no carry-less multiplication. There crc32fast falls back on lookup
//! tables that are several times slower than this, and would add 16 KB to the page.

/// gzip's, lowest bit first.
const POLYNOMIAL: u32 = 0xEDB8_8320;

/// x^300 + x^155 + x^117 + x^89 + 1 is a multiple of the CRC's polynomial, and so is its 64th
/// power. So a byte can be moved to the four places this far on, and the CRC stays as it was.
const DISTANCES: [usize; 4] = [8 * 145, 8 * 183, 8 * 211, REACH];
const REACH: usize = 8 * 300;

/// No byte of a stride is moved within it, so a stride is one vector loop.
const STRIDE: usize = 1024;

pub(super) fn hash(bytes: &[u8]) -> u32 {
    match bytes[..bytes.len().saturating_sub(REACH)].as_chunks() {
        ([], _) => !bit_by_bit(u32::MAX, bytes),
        (strides, _) => !bit_by_bit(0, &move_on(strides, &bytes[strides.len() * STRIDE..])),
    }
}

fn bit_by_bit(register: u32, bytes: &[u8]) -> u32 {
    let shift = |register: u32, _| (register >> 1) ^ (POLYNOMIAL * (register & 1));
    bytes.iter().fold(register, |register, &byte| (0..8).fold(register ^ u32::from(byte), shift))
}

/// Moves all of `strides` into the `rest` that follows them, which is at least [`REACH`] long.
fn move_on(strides: &[[u8; STRIDE]], rest: &[u8]) -> Vec<u8> {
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

    let mut rest = rest.to_vec();
    for distance in DISTANCES {
        rest.iter_mut().zip(&moved[end - distance..end]).for_each(|(byte, moved)| *byte ^= moved);
    }
    rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_crc32fast() {
        let mut random = fastrand::Rng::with_seed(5);
        for len in [0, REACH, REACH + STRIDE - 1, REACH + STRIDE, 20_000, 100_003] {
            let bytes: Vec<_> = (0..len).map(|_| random.u8(..)).collect();
            assert_eq!(hash(&bytes), crc32fast::hash(&bytes), "{len}");
        }
    }
}
