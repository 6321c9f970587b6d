//! The `.bdz` format.

use js_sys::{Function, Uint8Array};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use super::convert;
use super::failure::Failure;
use crate::container::{Frame, Reader, compress_with_progress, decompress_with_progress};
use crate::trace::{self, Summary};
use crate::{Code, container};

/// Eight bytes can stand for 8 MiB, so a small file could otherwise take all of a tab's memory.
const DEFAULT_MAX_BYTES: u64 = 1 << 30;

#[wasm_bindgen(typescript_custom_section)]
const PROGRESS: &str = r#"
/** Called block by block with the original's bytes done, its size, and the milliseconds so far. */
export type OnProgress = (done: number, total: number, milliseconds: number) => void;
"#;

/// How to compress.
#[derive(Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
pub struct CompressOptions {
    /// "tuned" unless given.
    code: Option<Code>,
    /// The size of the blocks that the original is cut into: at most 8 MiB, which is the default.
    block_bytes: Option<f64>,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "OnProgress")]
    on_progress: JsValue,
}

/// How to decompress.
#[derive(Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
pub struct DecompressOptions {
    /// A file that holds more than this is refused. 1 GiB unless given.
    max_bytes: Option<f64>,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "OnProgress")]
    on_progress: JsValue,
}

/// The `.bdz` file of some bytes.
#[wasm_bindgen]
pub fn compress(
    bytes: &Uint8Array,
    options: Option<Ts<CompressOptions>>,
) -> Result<Vec<u8>, Failure> {
    let CompressOptions { code, block_bytes, on_progress } = convert::options(options)?;
    let mut options = container::CompressOptions::from(code.unwrap_or_default());
    if let Some(size) = block_bytes {
        let size = convert::count(size, "blockBytes")?;
        options = options.block_bytes(size.try_into().unwrap_or(usize::MAX));
    }
    Ok(compress_with_progress(&convert::bytes(bytes)?, options, &mut reporter(on_progress)))
}

/// The bytes that a `.bdz` file holds.
#[wasm_bindgen]
pub fn decompress(
    bytes: &Uint8Array,
    options: Option<Ts<DecompressOptions>>,
) -> Result<Vec<u8>, Failure> {
    let DecompressOptions { max_bytes, on_progress } = convert::options(options)?;
    let limit = max_bytes.map_or(Ok(DEFAULT_MAX_BYTES), |n| convert::count(n, "maxBytes"))?;
    let options = container::DecompressOptions::default().max_bytes(limit);
    Ok(decompress_with_progress(&convert::bytes(bytes)?, options, &mut reporter(on_progress))?.0)
}

/// What the headers of a `.bdz` file say.
#[derive(Serialize, Tsify)]
pub struct FileInfo {
    /// Its blocks in order. There is at least one.
    blocks: Vec<BlockInfo>,
}

/// One block of a `.bdz` file.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct BlockInfo {
    /// The code of its file.
    code: Code,
    /// Whether it holds the original as it is, because coding would not have been smaller.
    stored: bool,
    /// The length of the original.
    original_bits: usize,
    /// The size of its payload, or of the original if that is stored.
    body_bytes: usize,
}

/// Lists the blocks of a `.bdz` file, without decoding or checking them.
#[wasm_bindgen(js_name = fileInfo)]
pub fn file_info(bytes: &Uint8Array) -> Result<Ts<FileInfo>, Failure> {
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
#[wasm_bindgen(js_name = blockSummary)]
pub fn block_summary(bytes: &Uint8Array) -> Result<Ts<Summary>, Failure> {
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
