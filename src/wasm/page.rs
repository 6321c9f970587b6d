//! What the page asks for and nobody else should. `page.d.ts` declares it.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::failure::Failure;
use super::{convert, structured};
use crate::practice::{self, Exercise, Quiz};
use crate::view::{Drawing, Scene, View, Walk};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Request {
    Walk { bits: String, variables: Vec<String> },
    Decode { codeword: String, k: usize },
    Around { codeword: String, k: usize, variables: Vec<String>, level: usize, place: usize },
    Rival { bits: String, start: usize, end: usize },
    Exercise { k: usize, seed: u32 },
    Quiz { bits: String },
    Check { bits: String, question: String, typed: String },
}

/// Answers in JSON, which crosses from a worker far faster than many small objects do.
#[wasm_bindgen(js_name = _page, skip_typescript)]
pub fn page(request: JsValue) -> Result<String, Failure> {
    let view = |bits: String| View::encode(&bits.parse::<crate::Bits>()?);
    let absent = |what| Failure::argument(format_args!("there is no such {what}"));
    match structured::read(request, "request", convert::MAX_LENGTH)? {
        Request::Walk { bits, variables } => json(&Walk::new(&bits.parse()?, &variables)?),
        Request::Decode { codeword, k } => json(&Scene::from(View::decode(&codeword.parse()?, k)?)),
        Request::Around { codeword, k, variables, level, place } => {
            let view = View::decode(&codeword.parse()?, k)?.named(&variables);
            json(&Drawing::around(&view, level, place).ok_or_else(|| absent("block"))?)
        }
        Request::Rival { bits, start, end } => {
            let rival = crate::possible::rival(&bits.parse()?, start..end)?;
            json(&Scene::from(View::encode(&rival.ok_or_else(|| absent("string"))?)?))
        }
        Request::Exercise { k, seed } => json(&Exercise::new(k, seed)?),
        Request::Quiz { bits } => json(&Quiz::new(view(bits)?, |_| true)),
        Request::Check { bits, question, typed } => json(
            &practice::check(&view(bits)?, &question, &typed).ok_or_else(|| absent("question"))?,
        ),
    }
}

fn json(value: &impl Serialize) -> Result<String, Failure> {
    serde_json::to_string(value).map_err(|error| Failure::new("internal", error))
}
