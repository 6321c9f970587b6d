use std::io::Read;

use super::layout::{LAST, MAGIC, MORE, RESERVED, SHIFT, STORED, VERSION};
use super::{Code, FileFault, checksum};
use crate::{Bits, Error, MAX_BITS};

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

/// A block as it was read from a file. It decodes and is checked on its own, on any thread.
#[derive(Clone, Debug)]
pub struct Frame {
    code: Code,
    stored: bool,
    /// The original's length in bits: at most [`MAX_BITS`].
    len: usize,
    /// No longer than the original.
    body: Vec<u8>,
    /// Where `body` starts in the file.
    offset: u64,
    checksum_before: u32,
    checksum: u32,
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
        let magic = self.up_to(MAGIC.len())?;
        match (start, MAGIC.starts_with(&magic)) {
            (1.., _) if magic.is_empty() => return Ok(None),
            (1.., false) => return Err(at(start, FileFault::TrailingData)),
            (0, false) => return Err(at(start, FileFault::NotBdz)),
            (_, true) => {}
        }

        let offset = self.offset;
        let [byte] = self.array()?;
        let (version, code) = (byte >> 4, byte & 0x0F);
        if version != VERSION {
            return Err(at(offset, FileFault::UnknownVersion { found: version }));
        }
        let known = Code::ALL.iter().find(|&&known| known as u8 == code);
        known.map(|&code| Some(code)).ok_or(at(offset, FileFault::UnknownCode { found: code }))
    }

    fn block(&mut self, code: Code, checksum_before: u32) -> Result<Frame, Error> {
        let start = self.offset;
        let [tag] = self.array()?;
        let (last, stored) = (tag & LAST != 0, tag & STORED != 0);
        let len = self.number()? << (tag & SHIFT);
        let size = if stored { len.div_ceil(8) } else { self.number()? };
        let valid = tag & RESERVED == 0
            && len <= MAX_BITS as u64
            && size <= len.div_ceil(8)
            && (last || len.is_multiple_of(8));
        if !valid {
            return Err(at(start, FileFault::BadBlockHeader));
        }

        let offset = self.offset;
        let body = self.exactly(size as usize)?;
        let checksum = u32::from_le_bytes(self.array()?);
        self.state = if last { State::BeforeHeader } else { State::BeforeBlock { code, checksum } };
        Ok(Frame { code, stored, len: len as usize, body, offset, checksum_before, checksum })
    }

    /// Unsigned LEB128, in at most four bytes.
    fn number(&mut self) -> Result<u64, Error> {
        let (start, mut n) = (self.offset, 0);
        for shift in [0, 7, 14, 21] {
            let [byte] = self.array()?;
            n |= u64::from(byte & !MORE) << shift;
            if byte & MORE == 0 {
                return Ok(n);
            }
        }
        Err(at(start, FileFault::BadBlockHeader))
    }

    fn array<const N: usize>(&mut self) -> Result<[u8; N], Error> {
        let bytes = self.exactly(N)?;
        Ok(std::array::from_fn(|index| bytes[index]))
    }

    fn exactly(&mut self, size: usize) -> Result<Vec<u8>, Error> {
        let bytes = self.up_to(size)?;
        if bytes.len() == size { Ok(bytes) } else { Err(at(self.offset, FileFault::Truncated)) }
    }

    fn up_to(&mut self, size: usize) -> Result<Vec<u8>, Error> {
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

impl Frame {
    /// The code of the file that it came from.
    pub fn code(&self) -> Code {
        self.code
    }

    /// Whether it holds the original as it is.
    pub fn is_stored(&self) -> bool {
        self.stored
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
        let end = self.offset + self.body.len() as u64;
        let x = match self.stored {
            true => Bits::from_bytes(self.body, self.len),
            false => self.code.decode(&self.body, self.len).map_err(|e| at(self.offset, e))?,
        };
        match checksum::chain(self.checksum_before, &checksum::of_block(x.as_slice())) {
            found if found == self.checksum => Ok(x),
            found => Err(at(end, FileFault::Checksum { expected: self.checksum, found })),
        }
    }
}

fn at(offset: u64, fault: FileFault) -> Error {
    Error::File { fault, offset }
}
