//! One stream into another, a block at a time.

use std::io::{self, BufRead, Read, Write};
use std::iter;

use anyhow::Result;
use bddzip::container::{Block, Frame, Reader, Writer};
use bddzip::{Code, Error};
use indicatif::ProgressBar;

use super::pipeline::map_in_order;

/// Writes the same bytes as [`bddzip::compress`], however many threads there are.
pub fn compress(
    input: impl BufRead,
    output: impl Write,
    code: Code,
    block_size: usize,
    threads: usize,
    progress: &ProgressBar,
) -> Result<()> {
    let encode = |chunk: io::Result<Chunk>| {
        Encoded::try_new(chunk?, |chunk| Block::encode(&chunk.bytes, code))
    };
    let mut writer = Some(Writer::new(output, code));
    map_in_order(chunks(input, block_size), threads, encode, |encoded| {
        let encoded = encoded?;
        let (chunk, block) = (encoded.borrow_owner(), encoded.borrow_dependent());
        if let Some(writer) = writer.take_if(|_| chunk.last) {
            writer.finish(block)?;
        } else if let Some(writer) = &mut writer {
            writer.write(block)?;
        }
        progress.inc(chunk.bytes.len() as u64);
        Ok(())
    })
}

/// Writes no block before its checksum has matched.
pub fn decompress(
    input: impl BufRead,
    mut output: impl Write,
    max_bytes: Option<u64>,
    threads: usize,
    progress: &ProgressBar,
) -> Result<()> {
    let decode = |(frame, end): (Result<Frame, Error>, u64)| (frame.and_then(Frame::restore), end);
    let frames = frames(input, max_bytes.unwrap_or(u64::MAX));
    map_in_order(frames, threads, decode, |(block, end)| {
        block?.write_to(&mut output)?;
        progress.set_position(end);
        Ok(())
    })
}

/// The original of one block.
struct Chunk {
    bytes: Vec<u8>,
    last: bool,
}

self_cell::self_cell!(
    /// A stored block borrows its chunk, so the two travel between threads together.
    struct Encoded {
        owner: Chunk,
        #[covariant]
        dependent: Block,
    }
);

/// Gives at least one chunk, and ends after an error.
fn chunks(mut input: impl BufRead, size: usize) -> impl Iterator<Item = io::Result<Chunk>> {
    let mut read = move || {
        // The system backs only the pages that are filled, so a small file stays cheap.
        let mut bytes = Vec::with_capacity(size);
        input.by_ref().take(size as u64).read_to_end(&mut bytes)?;
        let last = bytes.len() < size || input.fill_buf()?.is_empty();
        Ok(Chunk { bytes, last })
    };
    let mut more = true;
    iter::from_fn(move || {
        let chunk = more.then(&mut read)?;
        more = matches!(chunk, Ok(Chunk { last: false, .. }));
        Some(chunk)
    })
}

/// Each frame, and where it ends in the input. Those past the limit are refused undecoded.
fn frames(input: impl BufRead, limit: u64) -> impl Iterator<Item = (Result<Frame, Error>, u64)> {
    let mut reader = Reader::new(input);
    let mut total = 0;
    iter::from_fn(move || {
        let frame = reader.next()?.and_then(|frame| {
            total += frame.original_bits().div_ceil(8) as u64;
            if total <= limit { Ok(frame) } else { Err(Error::OutputTooLarge { limit }) }
        });
        Some((frame, reader.offset()))
    })
}
