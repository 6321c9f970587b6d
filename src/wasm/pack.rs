//! Packed files.

use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::convert::{self, JsOptions};
use super::failure::Failure;
use super::input::{Content, read_function_options};
use crate::Code;
use crate::export::FunctionFormat;
use crate::graph::SharedDiagram;
use crate::input;
use crate::pack::{pack_source, read, write};

/// The packed file of all the outputs of a source, or of the one that the options name.
#[wasm_bindgen]
pub fn pack(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] source: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "PackOptions | null")] options: JsOptions,
) -> Result<Vec<u8>, Failure> {
    #[derive(Default, Deserialize)]
    #[serde(default)]
    struct PackOptions {
        code: Option<Code>,
    }
    let on_note = convert::callback(&options, "onNote")?;
    let code = convert::options::<PackOptions>(options.clone())?.code.unwrap_or_default();
    let options = read_function_options(options)?;
    let packed = pack_source(&Content::new(source)?.source(), &options, code)?;
    if let Some(on_note) = on_note {
        // What it throws is dropped, since unwinding through the codec would leak its memory.
        packed.notes.iter().for_each(|note| _ = on_note.call1(&JsValue::UNDEFINED, &note.into()));
    }
    Ok(packed.file)
}

/// The function of a packed file, as UTF-8 text: a DDDMP dump, unless another format is named.
#[wasm_bindgen]
pub fn unpack(
    file: &Uint8Array,
    #[wasm_bindgen(unchecked_optional_param_type = "UnpackOptions | null")] options: JsOptions,
) -> Result<Vec<u8>, Failure> {
    #[derive(Default, Deserialize)]
    #[serde(default)]
    struct UnpackOptions {
        format: Option<FunctionFormat>,
        output: Option<String>,
    }
    let UnpackOptions { format, output } = convert::options(options)?;
    let format = format.unwrap_or(FunctionFormat::Dddmp);
    Ok(crate::unpack(&convert::bytes(file)?, format, output.as_deref())?.into_bytes())
}

#[derive(Serialize)]
struct Contents {
    variables: usize,
    outputs: usize,
    /// As a dump counts them: with one constant, and none for a complement.
    vertices: usize,
}

impl Contents {
    fn of(SharedDiagram { variables, outputs, graph, .. }: &SharedDiagram) -> Self {
        let vertices = graph.depth_first().vertices().len() + 1;
        Self { variables: variables.len(), outputs: outputs.len(), vertices }
    }
}

/// For the page alone: what a packed file holds.
#[wasm_bindgen(js_name = _contents, unchecked_return_type = "_Contents")]
pub fn contents(file: &Uint8Array) -> Result<JsValue, Failure> {
    convert::to_js(&Contents::of(&read(&convert::bytes(file)?)?))
}

/// For the page alone: a source in both codes, from one diagram. The paper's may have no room.
#[wasm_bindgen(js_name = _packBoth, unchecked_return_type = "_PackedBoth")]
pub fn pack_both(
    bytes: &Uint8Array,
    #[wasm_bindgen(unchecked_param_type = "InputOptions")] options: JsOptions,
) -> Result<JsValue, Failure> {
    #[derive(Serialize)]
    struct Both {
        contents: Contents,
        notes: Vec<String>,
        #[serde(with = "serde_wasm_bindgen::preserve")]
        tuned: JsValue,
        #[serde(with = "serde_wasm_bindgen::preserve")]
        paper: JsValue,
    }
    let (bytes, options) = (convert::bytes(bytes)?, read_function_options(options)?);
    let (shared, input) = input::all_outputs(&bytes.as_slice().into(), &options)?;
    let file = |code| write(&shared, code).map(|file| Uint8Array::from(&file[..]));
    let tuned = file(Code::Tuned)?.into();
    let (contents, paper) = (Contents::of(&shared), file(Code::Paper).ok().into());
    convert::to_js(&Both { contents, notes: input.notes, tuned, paper })
}
