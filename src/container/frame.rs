use std::io::{self, BufWriter, Write};

use crc32fast::Hasher;

use super::{Code, FileFault, checksum, text};
use crate::bits::Tiling;
use crate::{Bits, Error};

/// A block as it was read from a file. It decodes and is checked on its own, on any thread.
#[derive(Clone, Debug)]
pub struct Frame {
    pub(super) code: Code,
    pub(super) stored: bool,
    pub(super) text: bool,
    /// The original's length in bits: at most [`MAX_BITS`](crate::MAX_BITS).
    pub(super) len: usize,
    /// No longer than the original.
    pub(super) body: Vec<u8>,
    /// Where `body` starts in the file.
    pub(super) offset: u64,
    pub(super) checksum_before: u32,
    pub(super) checksum: u32,
}

impl Frame {
    /// The code of the file that it came from.
    pub fn code(&self) -> Code {
        self.code
    }

    /// Whether it holds the original as it is.
    pub fn is_stored(&self) -> bool {
        self.stored
    }

    /// Whether the original is a text of binary or hex digits, held as the bits that they spell.
    pub fn is_text(&self) -> bool {
        self.text
    }

    /// The length in bits that it claims for the original.
    pub fn original_bits(&self) -> usize {
        self.len
    }

    /// The size in bytes of its payload, or of the original if that is stored.
    pub fn body_bytes(&self) -> usize {
        self.body.len()
    }

    /// The CRC-32 that it claims for the original, from the start of its file to its own end.
    pub fn checksum(&self) -> u32 {
        self.checksum
    }

    /// The original.
    ///
    /// # Errors
    ///
    /// [`Error::File`] if the payload is malformed or the CRC-32 does not match.
    pub fn decode(self) -> Result<Bits, Error> {
        let check = self.check();
        let x = self.tiling()?.into_bits();
        check(checksum::of_block(x.as_slice())).map(|()| x)
    }

    /// Like [`decode`](Self::decode), for an original that is only to be written out. A repetitive
    /// one is then never laid out in memory.
    ///
    /// # Errors
    ///
    /// Those of [`decode`](Self::decode).
    pub fn restore(self) -> Result<Restored, Error> {
        let check = self.check();
        let x = self.tiling()?;
        check(checksum::of_tiling(&x)).map(|()| Restored(x))
    }

    fn tiling(self) -> Result<Tiling, Error> {
        let original = match self {
            Self { stored: true, .. } => Ok(Bits::from_bytes(self.body, self.len).into()),
            Self { text: true, .. } => text::decode(&self.body, self.len / 8, self.code)
                .map(|text| Bits::from(text).into()),
            _ => self.code.decode(&self.body, self.len),
        };
        original.map_err(|fault| fault.at(self.offset))
    }

    /// The test that the block's own checksum must pass.
    fn check(&self) -> impl FnOnce(Hasher) -> Result<(), Error> + use<> {
        let (before, expected) = (self.checksum_before, self.checksum);
        let offset = self.offset + self.body.len() as u64;
        move |block| match checksum::chain(before, &block) {
            found if found == expected => Ok(()),
            found => Err(FileFault::Checksum { expected, found }.at(offset)),
        }
    }
}

/// A block's original, which has passed its checksum.
#[derive(Clone, Debug)]
pub struct Restored(Tiling);

impl Restored {
    /// Writes the bytes. If they end within a byte, zeros fill it.
    ///
    /// # Errors
    ///
    /// Those of `out`.
    pub fn write_to(&self, out: impl Write) -> io::Result<()> {
        let mut out = BufWriter::with_capacity(1 << 16, out);
        self.0.whole_bytes().try_for_each(|piece| out.write_all(piece))?;
        out.write_all(self.0.last_byte().as_slice())?;
        out.into_inner().map(drop).map_err(io::Error::from)
    }
}
