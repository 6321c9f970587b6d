//! The constants of the format, which the writer and the reader share.

use crate::{Code, MAX_BITS};

/// The first two bytes of a file. No UTF-8 text begins with the first.
pub const MAGIC: [u8; 2] = [0xBD, b'Z'];

/// The first two bytes of a packed diagram, which is another kind of file.
pub(crate) const PACKED_MAGIC: [u8; 2] = [0xBD, b'P'];

/// The version of the format that this crate writes, but for files with
/// [text blocks](super::Frame::is_text), which have version 2.
pub const VERSION: u8 = 1;

/// The version that adds text blocks.
pub(super) const TEXT_VERSION: u8 = 2;

/// The size of a file's header: the magic bytes, then the version and the code.
pub(super) const HEADER_BYTES: usize = 3;

/// The most that one block holds, and the default: 2^26 bits.
pub const MAX_BLOCK_BYTES: usize = MAX_BITS / 8;

// The parts of a block's first byte.
pub(super) const LAST: u8 = 0x80;
pub(super) const STORED: u8 = 0x40;
pub(super) const TEXT: u8 = 0x20;
/// A length is an odd number shifted left by this much, since most are round in binary.
pub(super) const SHIFT: u8 = 0x1F;

pub(super) fn header(version: u8, code: Code) -> [u8; HEADER_BYTES] {
    [MAGIC[0], MAGIC[1], (version << 4) | code as u8]
}
