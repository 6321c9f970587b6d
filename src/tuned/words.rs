//! A bit string as 32-bit words, the first bit highest. Zeros fill the last word.

/// The bits in a word.
pub const WORD: usize = 32;

pub fn from_bytes(bytes: &[u8]) -> Vec<u32> {
    let (whole, rest) = bytes.as_chunks();
    let mut words = Vec::with_capacity(whole.len() + 1);
    words.extend(whole.iter().map(|&word| u32::from_be_bytes(word)));
    if !rest.is_empty() {
        words.push(u32::from_be_bytes([0, 1, 2, 3].map(|at| *rest.get(at).unwrap_or(&0))));
    }
    words
}

/// The bytes that hold the first `len` bits, or as many as there are.
pub fn to_bytes(words: Vec<u32>, len: usize) -> Vec<u8> {
    let mut bytes = words.into_iter().map(u32::to_be_bytes).collect::<Vec<_>>().into_flattened();
    bytes.truncate(len.div_ceil(8));
    bytes
}
