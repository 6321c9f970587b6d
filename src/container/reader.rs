use std::io::Read;

use super::layout::{CONTINUED, LAST, MAGIC, PACKED_MAGIC, RESERVED, SHIFT, STORED, VERSION};
use super::{Code, FileFault, Frame};
use crate::{Error, MAX_BITS};

/// Cuts a `.bdz` file into its blocks, without decoding them. Files that follow one another, as
/// `cat` joins them, read as one. It reads in small pieces, so give it a buffered source.
#[derive(Debug)]
pub struct Reader<R> {
    source: R,
    offset: u64,
    state: State,
}

#[derive(Clone, Copy, Debug)]
enum State {
    BeforeHeader,
    /// `checksum` is the previous block's.
    BeforeBlock {
        code: Code,
        checksum: u32,
    },
    /// At the end, or after an error.
    Done,
}

impl<R: Read> Reader<R> {
    /// Reads from the start of a file.
    pub fn new(source: R) -> Self {
        Self { source, offset: 0, state: State::BeforeHeader }
    }

    /// How many bytes have been read.
    pub fn offset(&self) -> u64 {
        self.offset
    }

    fn frame(&mut self) -> Result<Option<Frame>, Error> {
        match std::mem::replace(&mut self.state, State::Done) {
            State::BeforeHeader => self.header()?.map(|code| self.block(code, 0)).transpose(),
            State::BeforeBlock { code, checksum } => self.block(code, checksum).map(Some),
            State::Done => Ok(None),
        }
    }

    /// The code of the next file, if another follows.
    fn header(&mut self) -> Result<Option<Code>, Error> {
        let start = self.offset;
        let magic = self.read_up_to(MAGIC.len())?;
        match (start, MAGIC.starts_with(&magic)) {
            (1.., _) if magic.is_empty() => return Ok(None),
            (1.., false) => return Err(FileFault::TrailingData.at(start)),
            (0, false) if magic == PACKED_MAGIC => return Err(FileFault::Packed.at(start)),
            (0, false) => return Err(FileFault::NotBdz.at(start)),
            (_, true) => {}
        }

        let offset = self.offset;
        let [byte] = self.read_array()?;
        let (version, code) = (byte >> 4, byte & 0x0F);
        if version != VERSION {
            return Err(FileFault::UnknownVersion { found: version }.at(offset));
        }
        let known = Code::ALL.iter().find(|&&known| known as u8 == code);
        known.map(|&code| Some(code)).ok_or(FileFault::UnknownCode { found: code }.at(offset))
    }

    fn block(&mut self, code: Code, checksum_before: u32) -> Result<Frame, Error> {
        let start = self.offset;
        let [tag] = self.read_array()?;
        let (last, stored) = (tag & LAST != 0, tag & STORED != 0);
        let len = self.read_leb128()? << (tag & SHIFT);
        let size = if stored { len.div_ceil(8) } else { self.read_leb128()? };
        let valid = tag & RESERVED == 0
            && len <= MAX_BITS as u64
            && size <= len.div_ceil(8)
            && (last || len.is_multiple_of(8));
        if !valid {
            return Err(FileFault::BadBlockHeader.at(start));
        }

        let offset = self.offset;
        let body = self.read_exactly(size as usize)?;
        let checksum = u32::from_le_bytes(self.read_array()?);
        self.state = if last { State::BeforeHeader } else { State::BeforeBlock { code, checksum } };
        Ok(Frame { code, stored, len: len as usize, body, offset, checksum_before, checksum })
    }

    /// Unsigned LEB128, in at most four bytes.
    fn read_leb128(&mut self) -> Result<u64, Error> {
        let (start, mut n) = (self.offset, 0);
        for shift in [0, 7, 14, 21] {
            let [byte] = self.read_array()?;
            n |= u64::from(byte & !CONTINUED) << shift;
            if byte & CONTINUED == 0 {
                return Ok(n);
            }
        }
        Err(FileFault::BadBlockHeader.at(start))
    }

    fn read_array<const N: usize>(&mut self) -> Result<[u8; N], Error> {
        let bytes = self.read_exactly(N)?;
        Ok(std::array::from_fn(|index| bytes[index]))
    }

    fn read_exactly(&mut self, size: usize) -> Result<Vec<u8>, Error> {
        let bytes = self.read_up_to(size)?;
        if bytes.len() == size { Ok(bytes) } else { Err(FileFault::Truncated.at(self.offset)) }
    }

    fn read_up_to(&mut self, size: usize) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::with_capacity(size);
        self.offset += (&mut self.source).take(size as u64).read_to_end(&mut bytes)? as u64;
        Ok(bytes)
    }
}

/// Ends after the first error.
impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Frame, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.frame().transpose()
    }
}
