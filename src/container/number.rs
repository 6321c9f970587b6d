//! Unsigned LEB128, in at most four bytes.

/// The largest number.
pub(crate) const MOST: usize = (1 << 28) - 1;

/// Marks a byte of a number as not its last.
const CONTINUED: u8 = 0x80;

pub(crate) fn write(out: &mut Vec<u8>, mut n: usize) {
    while n >= CONTINUED.into() {
        out.push(n as u8 | CONTINUED);
        n >>= 7;
    }
    out.push(n as u8);
}

/// The size of `payload` with its length before it.
pub(super) fn with_length(payload: &[u8]) -> usize {
    payload.len().max(1).ilog2() as usize / 7 + 1 + payload.len()
}

/// The number that the bytes from `next` make, or `None` if it is too long.
pub(super) fn read<E>(mut next: impl FnMut() -> Result<u8, E>) -> Result<Option<usize>, E> {
    let mut n = 0;
    for shift in [0, 7, 14, 21] {
        let byte = next()?;
        n |= usize::from(byte & !CONTINUED) << shift;
        if byte & CONTINUED == 0 {
            return Ok(Some(n));
        }
    }
    Ok(None)
}

/// Splits a number off the front of `bytes`.
pub(crate) fn take(bytes: &mut &[u8]) -> Option<usize> {
    read(|| bytes.split_off_first().copied().ok_or(())).ok()?
}
