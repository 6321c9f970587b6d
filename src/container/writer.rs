use std::io::{self, Write};

use super::layout::{self, TEXT_VERSION, VERSION};
use super::{Block, Code, checksum};

/// Writes a `.bdz` file one block at a time. It never seeks, so `out` may be a pipe.
#[derive(Debug)]
pub struct Writer<W> {
    out: W,
    code: Code,
    /// That of the latest header; 0 before the first.
    version: u8,
    /// The CRC-32 of the original so far.
    checksum: u32,
}

impl<W: Write> Writer<W> {
    /// Begins a file whose blocks are in `code`. Nothing is written before the first block.
    pub fn new(out: W, code: Code) -> Self {
        Self { out, code, version: 0, checksum: 0 }
    }

    /// Writes a block that is not the last.
    ///
    /// # Errors
    ///
    /// Those of `out`, or `InvalidInput` for a block in another code or one that ends mid-byte.
    pub fn write(&mut self, block: &Block<'_>) -> io::Result<()> {
        if !block.len.is_multiple_of(8) {
            return Err(invalid("only the last block may end within a byte"));
        }
        self.frame(block, false)
    }

    /// Writes the last block, which may be empty, and hands back `out`.
    ///
    /// # Errors
    ///
    /// Those of `out`, or `InvalidInput` for a block in another code.
    pub fn finish(mut self, last: &Block<'_>) -> io::Result<W> {
        self.frame(last, true)?;
        self.out.flush()?;
        Ok(self.out)
    }

    fn frame(&mut self, block: &Block<'_>, last: bool) -> io::Result<()> {
        if block.code != self.code {
            return Err(invalid("the block is not in the file's code"));
        }
        // The version rises only when a block needs it, so that older readers open all they can.
        let version = if block.is_text { TEXT_VERSION } else { VERSION };
        if version > self.version {
            self.out.write_all(&layout::header(version, self.code))?;
            self.version = version;
        }
        self.checksum = checksum::chain(self.checksum, &block.checksum);
        self.out.write_all(&block.header(last))?;
        self.out.write_all(block.body())?;
        self.out.write_all(&self.checksum.to_le_bytes())
    }
}

fn invalid(reason: &'static str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, reason)
}
