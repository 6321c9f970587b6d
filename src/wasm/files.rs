//! The `.bdz` format.

use std::io::{self, Write};

use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use super::convert::{self, JsOptions};
use super::failure::Failure;
use crate::container::memory::{decompress_with_progress, reserve, write_blocks};
use crate::container::text::Reading;
use crate::container::{Frame, Reader};
use crate::{Code, Error, container, trace};

/// Eight bytes can stand for 8 MiB, so a small file could otherwise take all of a tab's memory.
const DEFAULT_MAX_BYTES: u64 = 1 << 30;
/// Each block becomes an object, and a full JavaScript heap ends the process.
const MAX_LISTED: usize = 1 << 23;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct CompressOptions {
    code: Option<Code>,
    block_bytes: Option<f64>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct DecompressOptions {
    max_bytes: Option<f64>,
}

/// The `.bdz` file of some bytes.
#[wasm_bindgen]
pub fn compress(
    bytes: &Uint8Array,
    #[wasm_bindgen(unchecked_optional_param_type = "CompressOptions | null")] options: JsOptions,
) -> Result<Vec<u8>, Failure> {
    let progress = reporter(&options)?;
    let CompressOptions { code, block_bytes } = convert::options(options)?;
    let mut options = container::CompressOptions::from(code.unwrap_or_default());
    if let Some(size) = block_bytes {
        let size = convert::count(size, "blockBytes")?;
        options = options.block_bytes(size.try_into().unwrap_or(usize::MAX));
    }
    Ok(compress_with_progress(&convert::file(bytes)?, options, progress)?)
}

/// Cuts `bytes` before it counts their bits, which may be too many for a 32-bit `usize`.
fn compress_with_progress(
    bytes: &[u8],
    container::CompressOptions { code, block_bytes }: container::CompressOptions,
    mut progress: impl FnMut(u64, u64),
) -> Result<Vec<u8>, Error> {
    let total = bytes.len() as u64;
    let chunks = bytes.chunks(block_bytes).enumerate().map(|(index, chunk)| {
        progress((index * block_bytes) as u64, total);
        chunk.into()
    });
    let Buffer(file) = write_blocks(chunks, code, Buffer(Vec::new()))?;
    progress(total, total);
    Ok(file)
}

/// Fails when memory runs out, where a plain `Vec` would trap.
struct Buffer(Vec<u8>);

impl Write for Buffer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        reserve(&mut self.0, bytes.len())?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The bytes that a `.bdz` file holds.
#[wasm_bindgen]
pub fn decompress(
    bytes: &Uint8Array,
    #[wasm_bindgen(unchecked_optional_param_type = "DecompressOptions | null")] options: JsOptions,
) -> Result<Vec<u8>, Failure> {
    let progress = reporter(&options)?;
    let DecompressOptions { max_bytes } = convert::options(options)?;
    let limit = max_bytes.map_or(Ok(DEFAULT_MAX_BYTES), |n| convert::count(n, "maxBytes"))?;
    let options = container::DecompressOptions::default().max_bytes(limit);
    Ok(decompress_with_progress(&convert::file(bytes)?, options, progress)?.0)
}

#[derive(Serialize)]
struct FileInfo {
    blocks: Vec<BlockInfo>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct BlockInfo {
    code: Code,
    stored: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    text: bool,
    original_bits: usize,
    body_bytes: usize,
}

/// Lists the blocks of a `.bdz` file, without decoding or checking them.
#[wasm_bindgen(js_name = fileInfo, unchecked_return_type = "FileInfo")]
pub fn file_info(bytes: &Uint8Array) -> Result<JsValue, Failure> {
    let describe = |frame: Frame| BlockInfo {
        code: frame.code(),
        stored: frame.is_stored(),
        text: frame.is_text(),
        original_bits: frame.original_bits(),
        body_bytes: frame.body_bytes(),
    };
    let file = convert::file(bytes)?;
    let blocks = Reader::new(file.as_slice()).map(|frame| frame.map(describe));
    let blocks: Vec<_> = blocks.take(MAX_LISTED + 1).collect::<Result<_, _>>()?;
    if blocks.len() > MAX_LISTED {
        return Err(Failure::new("io", "the file has too many blocks to list in memory"));
    }
    convert::to_js(&FileInfo { blocks })
}

/// Like `summary`, for the bytes of one block: at most 8 MiB.
#[wasm_bindgen(js_name = blockSummary, unchecked_return_type = "Summary")]
pub fn block_summary(bytes: &Uint8Array) -> Result<JsValue, Failure> {
    convert::to_js(&trace::summary(&convert::bytes(bytes)?)?)
}

#[derive(Serialize)]
struct TextBlock {
    stored: bool,
    summary: trace::Summary,
}

/// For the page alone: the bits that the paper's code finds in the original of a text block.
#[wasm_bindgen(js_name = _textBlock, unchecked_return_type = "{ stored: boolean; summary: Summary }")]
pub fn text_block(bytes: &Uint8Array) -> Result<JsValue, Failure> {
    let Reading { bits, coded, .. } = Reading::of((&convert::bytes(bytes)?).into(), Code::Paper)
        .ok_or_else(|| Failure::argument("bytes: they are no table of digits"))?;
    convert::to_js(&TextBlock { stored: coded.is_none(), summary: trace::summary(&bits)? })
}

#[wasm_bindgen]
extern "C" {
    /// Pages, workers and Node all have it, though not all have a `window`.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: Performance;
}

/// Passes progress on to the option `onProgress`, if that is a function. What it throws is dropped,
/// since unwinding through the codec would leak its memory.
fn reporter(options: &JsOptions) -> Result<impl FnMut(u64, u64) + use<>, Failure> {
    let now = || PERFORMANCE.with(Performance::now);
    let listener = convert::callback(options, "onProgress")?.map(|it| (it, now()));
    Ok(move |done, total| {
        if let Some((callback, start)) = &listener {
            let [done, total, elapsed] =
                [done as f64, total as f64, now() - start].map(JsValue::from);
            let _ = callback.call3(&JsValue::UNDEFINED, &done, &total, &elapsed);
        }
    })
}
