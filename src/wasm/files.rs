//! The `.bdz` format.

use js_sys::{Function, Uint8Array};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use super::convert::{self, JsOptions};
use super::failure::Failure;
use crate::container::memory::{decompress_with_progress, write_blocks};
use crate::container::{Frame, Reader};
use crate::{Code, container, trace};

/// Eight bytes can stand for 8 MiB, so a small file could otherwise take all of a tab's memory.
const DEFAULT_MAX_BYTES: u64 = 1 << 30;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct CompressOptions {
    code: Option<Code>,
    block_bytes: Option<f64>,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    on_progress: JsValue,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct DecompressOptions {
    max_bytes: Option<f64>,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    on_progress: JsValue,
}

/// The `.bdz` file of some bytes.
#[wasm_bindgen]
pub fn compress(
    bytes: &Uint8Array,
    #[wasm_bindgen(unchecked_optional_param_type = "CompressOptions | null")] options: JsOptions,
) -> Result<Vec<u8>, Failure> {
    let CompressOptions { code, block_bytes, on_progress } = convert::options(options)?;
    let mut options = container::CompressOptions::from(code.unwrap_or_default());
    if let Some(size) = block_bytes {
        let size = convert::count(size, "blockBytes")?;
        options = options.block_bytes(size.try_into().unwrap_or(usize::MAX));
    }
    Ok(compress_with_progress(&convert::bytes(bytes)?, options, reporter(on_progress)))
}

/// Cuts `bytes` before it counts their bits, which may be too many for a 32-bit `usize`.
fn compress_with_progress(
    bytes: &[u8],
    container::CompressOptions { code, block_bytes }: container::CompressOptions,
    mut progress: impl FnMut(u64, u64),
) -> Vec<u8> {
    let total = bytes.len() as u64;
    let chunks = bytes.chunks(block_bytes).enumerate().map(|(index, chunk)| {
        progress((index * block_bytes) as u64, total);
        chunk.into()
    });
    let file = write_blocks(chunks, code);
    progress(total, total);
    file
}

/// The bytes that a `.bdz` file holds.
#[wasm_bindgen]
pub fn decompress(
    bytes: &Uint8Array,
    #[wasm_bindgen(unchecked_optional_param_type = "DecompressOptions | null")] options: JsOptions,
) -> Result<Vec<u8>, Failure> {
    let DecompressOptions { max_bytes, on_progress } = convert::options(options)?;
    let limit = max_bytes.map_or(Ok(DEFAULT_MAX_BYTES), |n| convert::count(n, "maxBytes"))?;
    let options = container::DecompressOptions::default().max_bytes(limit);
    Ok(decompress_with_progress(&convert::bytes(bytes)?, options, reporter(on_progress))?.0)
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
    original_bits: usize,
    body_bytes: usize,
}

/// Lists the blocks of a `.bdz` file, without decoding or checking them.
#[wasm_bindgen(js_name = fileInfo, unchecked_return_type = "FileInfo")]
pub fn file_info(bytes: &Uint8Array) -> Result<JsValue, Failure> {
    let describe = |frame: Frame| BlockInfo {
        code: frame.code(),
        stored: frame.is_stored(),
        original_bits: frame.original_bits(),
        body_bytes: frame.body_bytes(),
    };
    let file = convert::bytes(bytes)?;
    let blocks = Reader::new(file.as_slice()).map(|frame| frame.map(describe));
    convert::to_js(&FileInfo { blocks: blocks.collect::<Result<_, _>>()? })
}

/// Like `summary`, for the bytes of one block: at most 8 MiB.
#[wasm_bindgen(js_name = blockSummary, unchecked_return_type = "Summary")]
pub fn block_summary(bytes: &Uint8Array) -> Result<JsValue, Failure> {
    convert::to_js(&trace::summary(&convert::bytes(bytes)?)?)
}

#[wasm_bindgen]
extern "C" {
    /// Pages, workers and Node all have it, though not all have a `window`.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: Performance;
}

/// Passes progress on to `callback`, if that is a function. What it throws is dropped, since
/// unwinding through the codec would leak its memory.
fn reporter(callback: JsValue) -> impl FnMut(u64, u64) {
    let now = || PERFORMANCE.with(Performance::now);
    let listener = callback.dyn_into::<Function>().ok().map(|callback| (callback, now()));
    move |done, total| {
        if let Some((callback, start)) = &listener {
            let [done, total, elapsed] =
                [done as f64, total as f64, now() - start].map(JsValue::from);
            let _ = callback.call3(&JsValue::UNDEFINED, &done, &total, &elapsed);
        }
    }
}
