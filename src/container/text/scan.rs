//! Finds the rows of digits in a text. None of this is part of the format.

use super::alphabet::{ALPHABETS, Alphabet};
use super::shape::{self, Row, ShapeWriter};
use super::table::Table;

/// A text with more bytes of comments and headings than this, or than all else, is no table.
const MAX_REMARKS: usize = 4096;

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

/// A bare `x` is what a block that starts within `0x` sees.
const PREFIXES: [&[u8]; 4] = [b"0x", b"0X", b"0b", b"x"];

/// Looks at a few bytes, so that other data loses no time.
pub fn is_likely(text: &[u8]) -> bool {
    let sample = text.iter().step_by((text.len() / 16) | 1);
    let size = sample.len();
    2 * sample
        .filter(|&&byte| byte.is_ascii_hexdigit() || byte == b'x' || is_separator(byte))
        .count()
        > size
}

/// The place of the alphabet in which `text` is shortest before any coding, and its shape there.
pub fn best(text: &[u8]) -> Option<(usize, Vec<u8>)> {
    let shapes = ALPHABETS.iter().enumerate().filter_map(|(place, alphabet)| {
        let shape = shape(text, alphabet)?;
        let bits = Table::of(&shape, text.len(), alphabet)?.bit_len();
        Some((shape.len() + bits / 8, place, shape))
    });
    shapes.min_by_key(|&(size, ..)| size).map(|(_, place, shape)| (place, shape))
}

/// The shape of `text`, whose rows are its words of digits. Any other word starts a remark, which
/// lasts to the end of its line.
fn shape(text: &[u8], alphabet: &Alphabet) -> Option<Vec<u8>> {
    let mut shape = ShapeWriter::default();
    let mut allowance = MAX_REMARKS.min(text.len() / 2);
    let mut latest = 0..0;
    let mut at = if text.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
    while let Some(&byte) = text.get(at) {
        if is_separator(byte) {
            at += 1;
            continue;
        }
        let start = at + prefix(&text[at..], alphabet);
        let end = start + text[start..].iter().take_while(|&&byte| alphabet.has(byte)).count();
        if start < end && text.get(end).is_none_or(|&byte| is_separator(byte)) {
            shape.push(Row { width: latest.len(), gap: &text[latest.end..start] });
            (latest, at) = (start..end, end);
        } else {
            let rest = text[at..].iter().take(allowance + 1);
            let remark = rest.take_while(|byte| !b"\n\r".contains(byte)).count();
            allowance = allowance.checked_sub(remark)?;
            at += remark;
        }
        if shape.is_too_long() {
            return None;
        }
    }
    let shape = shape.finish(Row { width: latest.len(), gap: &text[latest.end..] });
    (shape.len() <= shape::MAX_BYTES.min(text.len())).then_some(shape)
}

fn is_separator(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | b' ' | b'\t' | b',' | b'_')
}

/// The length of the prefix that `word` starts with. In hex, `0b` is two digits.
fn prefix(word: &[u8], alphabet: &Alphabet) -> usize {
    let fits = |prefix: &&[u8]| word.starts_with(prefix) && !alphabet.has(prefix[prefix.len() - 1]);
    PREFIXES.into_iter().find(fits).map_or(0, <[u8]>::len)
}
