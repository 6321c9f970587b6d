//! Whole files in memory.

use std::hint::black_box;
use std::io::{self, Write};

use super::{Block, Code, MAX_BLOCK_BYTES, Reader, Writer};
use crate::{BitSlice, Bits, Error};

/// How to [`compress`]. A [`Code`] alone will do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CompressOptions {
    pub(crate) code: Code,
    /// From 1 to [`MAX_BLOCK_BYTES`].
    pub(crate) block_bytes: usize,
}

impl CompressOptions {
    /// Cuts the original into blocks of this size, brought into 1 to [`MAX_BLOCK_BYTES`].
    /// Smaller blocks take less memory and share less.
    #[must_use]
    pub fn block_bytes(self, size: usize) -> Self {
        Self { block_bytes: size.clamp(1, MAX_BLOCK_BYTES), ..self }
    }
}

impl From<Code> for CompressOptions {
    fn from(code: Code) -> Self {
        Self { code, block_bytes: MAX_BLOCK_BYTES }
    }
}

impl Default for CompressOptions {
    fn default() -> Self {
        Code::default().into()
    }
}

/// How to [`decompress`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct DecompressOptions {
    max_bytes: Option<u64>,
}

impl DecompressOptions {
    /// Refuses a file that holds more than this. There is no limit by default, and eight bytes can
    /// stand for 8 MiB, so set one for files from strangers.
    #[must_use]
    pub fn max_bytes(self, limit: u64) -> Self {
        Self { max_bytes: Some(limit) }
    }

    fn limit(self) -> u64 {
        self.max_bytes.unwrap_or(u64::MAX)
    }
}

/// The `.bdz` file of some bytes, or of [`Bits`] of any length.
///
/// ```
/// use bddzip::{Code, DecompressOptions};
///
/// let stripes = [0x0F; 1000];
/// let file = bddzip::compress(&stripes, Code::Paper);
/// assert_eq!(file.len(), 13);
/// assert_eq!(bddzip::decompress(&file, DecompressOptions::default())?, stripes);
/// # Ok::<(), bddzip::Error>(())
/// ```
pub fn compress<'a>(x: impl Into<BitSlice<'a>>, options: impl Into<CompressOptions>) -> Vec<u8> {
    let CompressOptions { code, block_bytes } = options.into();
    write_blocks(x.into().chunks(block_bytes), code, Vec::new())
        .expect("a Vec takes whole bytes in one code")
}

/// The bytes that a `.bdz` file holds. If they end within a byte, zeros fill it.
///
/// # Errors
///
/// [`Error::File`] for a damaged file, and [`Error::OutputTooLarge`] past the limit.
pub fn decompress(file: &[u8], options: DecompressOptions) -> Result<Vec<u8>, Error> {
    Ok(decompress_with_progress(file, options, |_, _| {})?.0)
}

/// Like [`decompress`], but keeps the length in bits.
///
/// # Errors
///
/// Those of [`decompress`].
pub fn decompress_bits(file: &[u8], options: DecompressOptions) -> Result<Bits, Error> {
    // The length must fit in a `usize`, which may have 32 bits.
    let limit = options.limit().min(usize::MAX as u64 / 8);
    let (bytes, padding_bits) =
        decompress_with_progress(file, options.max_bytes(limit), |_, _| {})?;
    let len = bytes.len() * 8 - padding_bits;
    Ok(Bits::from_bytes(bytes, len))
}

/// The file with a block for each of the `chunks`, which are at most [`MAX_BLOCK_BYTES`] long.
pub(crate) fn write_blocks<'a, W: Write>(
    chunks: impl ExactSizeIterator<Item = BitSlice<'a>>,
    code: Code,
    out: W,
) -> io::Result<W> {
    let all_but_one = chunks.len().saturating_sub(1);
    let mut blocks = chunks.map(|chunk| Block::encode_unchecked(chunk, code));
    let mut writer = Writer::new(out, code);
    blocks.by_ref().take(all_but_one).try_for_each(|block| writer.write(&block))?;
    let last = blocks.next().unwrap_or_else(|| Block::encode_unchecked(b"".into(), code));
    writer.finish(&last)
}

/// Makes room for `more` bytes, or says that memory has run out.
pub(crate) fn reserve(bytes: &mut Vec<u8>, more: usize) -> io::Result<()> {
    /// Enough to code any block in.
    const WORKSPACE: usize = 64 * MAX_BLOCK_BYTES;

    let capacity = bytes.capacity();
    bytes.try_reserve(more).or_else(|_| bytes.try_reserve_exact(more))?;
    // The coders abort if they cannot allocate, so a large buffer must leave them their share.
    if bytes.capacity() > capacity.max(WORKSPACE) {
        black_box(&mut Vec::<u8>::new()).try_reserve_exact(WORKSPACE)?;
    }
    Ok(())
}

/// The bytes, and how many zeros fill the last of them. After each block, `progress` is told how
/// many bytes are done and how many there are.
pub(crate) fn decompress_with_progress(
    file: &[u8],
    options: DecompressOptions,
    mut progress: impl FnMut(u64, u64),
) -> Result<(Vec<u8>, usize), Error> {
    // Headers are cheap to read, so a cut or oversized file is refused before any work is done.
    let mut total = 0;
    for frame in Reader::new(file) {
        total += frame?.original_bits().div_ceil(8) as u64;
        if total > options.limit() {
            return Err(Error::OutputTooLarge { limit: options.limit() });
        }
    }

    // `total` is only a claim, so memory is taken as the blocks prove real.
    let (mut bytes, mut padding_bits) = (Vec::new(), 0);
    for frame in Reader::new(file) {
        let block = frame?.decode()?;
        padding_bits = block.len().wrapping_neg() % 8;
        if bytes.is_empty() {
            bytes = block.into_bytes();
        } else {
            let more = block.as_bytes();
            reserve(&mut bytes, more.len())?;
            bytes.extend_from_slice(more);
        }
        progress(bytes.len() as u64, total);
    }
    Ok((bytes, padding_bits))
}
