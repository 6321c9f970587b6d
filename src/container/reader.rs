use std::io::Read;

use super::layout::{self, LAST, MAGIC, PACKED_MAGIC, SHIFT, STORED, TEXT, TEXT_VERSION, VERSION};
use super::{Code, FileFault, Frame, number};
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
        header: Header,
        checksum: u32,
    },
    /// At the end, or after an error.
    Done,
}

#[derive(Clone, Copy, Debug)]
struct Header {
    version: u8,
    code: Code,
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
            State::BeforeHeader => self.header()?.map(|header| self.block(header, 0)).transpose(),
            State::BeforeBlock { header, checksum } => self.block(header, checksum).map(Some),
            State::Done => Ok(None),
        }
    }

    /// The header of the next file, if another follows.
    fn header(&mut self) -> Result<Option<Header>, Error> {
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
        if !matches!(version, VERSION | TEXT_VERSION) {
            return Err(FileFault::UnknownVersion { found: version }.at(offset));
        }
        let known = Code::ALL.iter().find(|&&known| known as u8 == code);
        let &code = known.ok_or(FileFault::UnknownCode { found: code }.at(offset))?;
        Ok(Some(Header { version, code }))
    }

    fn block(&mut self, header: Header, checksum_before: u32) -> Result<Frame, Error> {
        let (Header { version, code }, start) = (header, self.offset);
        let [tag] = self.read_array()?;
        // No block of version 1 starts so. A second header raises the version.
        if version == VERSION && tag == MAGIC[0] {
            if self.read_array::<2>()? != layout::header(TEXT_VERSION, code)[1..] {
                return Err(FileFault::BadBlockHeader.at(start));
            }
            return self.block(Header { version: TEXT_VERSION, code }, checksum_before);
        }

        let [last, stored, text] = [LAST, STORED, TEXT].map(|flag| tag & flag != 0);
        let len = self.read_number()? << (tag & SHIFT);
        let size = if stored { len.div_ceil(8) } else { self.read_number()? };
        let valid = (!text || (version == TEXT_VERSION && !stored && len.is_multiple_of(8)))
            && len <= MAX_BITS as u64
            && size <= len.div_ceil(8)
            && (last || len.is_multiple_of(8));
        if !valid {
            return Err(FileFault::BadBlockHeader.at(start));
        }

        let offset = self.offset;
        let body = self.read_exactly(size as usize)?;
        let checksum = u32::from_le_bytes(self.read_array()?);
        self.state =
            if last { State::BeforeHeader } else { State::BeforeBlock { header, checksum } };
        Ok(Frame { code, stored, text, len: len as usize, body, offset, checksum_before, checksum })
    }

    fn read_number(&mut self) -> Result<u64, Error> {
        let start = self.offset;
        let n = number::read(|| self.read_array().map(|[byte]| byte))?;
        n.map(|n| n as u64).ok_or(FileFault::BadBlockHeader.at(start))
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
