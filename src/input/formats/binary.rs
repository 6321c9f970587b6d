//! The formats that hold binary data, which does not survive being decoded or saved as text.

use super::source::malformed;
use super::{dddmp, pbm};
use crate::input::Kind;
use crate::input::error::Fault;

pub(super) fn kind(bytes: &[u8]) -> Option<Kind> {
    let is_blank = |byte: &u8| matches!(byte, b' ' | b'\t');
    // The number must be on the same line: "aig" alone may be a title above a column of bits.
    let has_number =
        |rest: &[u8]| rest.iter().find(|b| !is_blank(b)).is_some_and(u8::is_ascii_digit);
    match bytes.trim_ascii_start() {
        [b'a', b'i', b'g', gap, rest @ ..] if is_blank(gap) && has_number(rest) => {
            Some(Kind::Aiger)
        }
        _ if pbm::is_binary(bytes) => Some(Kind::Pbm),
        _ => dddmp::binary_header(bytes).map(|_| Kind::Dddmp),
    }
}

/// The start that is read as text, if `bytes` are a binary file of the kind `wanted`.
pub(in crate::input) fn header(wanted: Kind, bytes: &[u8]) -> Option<&[u8]> {
    match kind(bytes).filter(|&kind| kind == wanted)? {
        Kind::Dddmp => dddmp::binary_header(bytes),
        // The others' headers are ASCII, and their readers find where they end.
        _ => bytes.utf8_chunks().next().map(|chunk| chunk.valid().as_bytes()),
    }
}

/// For a header that shows only once the file is decoded.
pub(super) fn saved_as_text() -> Fault {
    malformed(
        "this binary file starts with a byte-order mark or is in UTF-16; was it saved as text?",
    )
}

/// Saving as UTF-8 makes several bytes of each that is above 7F. The result may still be sound, as
/// another function, and data is seldom UTF-8 by chance.
pub(super) fn doubt(data: &[u8]) -> Option<String> {
    let note = "The binary data passes for UTF-8. If the file was saved as text, it is damaged.";
    str::from_utf8(data).is_ok_and(|text| !text.is_ascii()).then(|| note.into())
}
