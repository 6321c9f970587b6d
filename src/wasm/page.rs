//! What the page asks for and nobody else should. `page.d.ts` declares it.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::failure::Failure;
use super::input::{Content, InputOptions};
use super::{convert, lab, structured};
use crate::export::{self, FunctionFormat, picture};
use crate::input::{Chosen, Given, Input};
use crate::practice::{self, Exercise, Quiz};
use crate::view::{Drawing, Lz78Size, Scene, View, Walk, Why};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Request {
    Read(InputOptions),
    Outputs(InputOptions),
    Export { options: InputOptions, format: FunctionFormat, looks: export::Options },
    Table(InputOptions),
    Dump(InputOptions),
    Why { options: InputOptions, source: lab::Source },
    Measure { source: lab::Source, tuned: bool },
    Lz78 {},
    Walk { bits: String, variables: Vec<String>, given: Option<Given> },
    Decode { codeword: String, k: usize },
    Around { codeword: String, k: usize, variables: Vec<String>, level: usize, place: usize },
    Rival { bits: String, start: usize, end: usize },
    Exercise { k: usize, seed: u32 },
    Quiz { bits: String },
    Check { bits: String, question: String, typed: String },
}

/// What a source says. Without a string its walk comes too, as only the reader has its diagram.
#[derive(Serialize)]
struct Reading<'a> {
    parsed: &'a Input,
    #[serde(skip_serializing_if = "Option::is_none")]
    given: Option<Given>,
    #[serde(skip_serializing_if = "Option::is_none")]
    walk: Option<Walk>,
}

/// Answers in JSON, which crosses from a worker far faster than many small objects do. The
/// requests with input options read `input`, and the Lab's take its bytes as their sample.
#[wasm_bindgen(js_name = _page, skip_typescript)]
pub fn page(request: JsValue, input: &JsValue) -> Result<String, Failure> {
    let view = |bits: String| View::encode(&bits.parse::<crate::Bits>()?);
    let absent = |what| Failure::argument(format_args!("there is no such {what}"));
    let read = |options: InputOptions| -> Result<_, Failure> {
        Ok(Chosen::read(Content::new(input)?.source(), &options.into())?)
    };
    let sample = || convert::bytes(input.unchecked_ref()).map(crate::Bits::from);
    match structured::read(request, "request", convert::MAX_LENGTH)? {
        Request::Read(options) => {
            let (content, options) = (Content::new(input)?, options.into());
            let chosen = Chosen::read(content.source(), &options)?;
            let given = Given::read(content.source(), &options, &chosen)?;
            json(&Reading { parsed: &chosen.input, given, walk: Walk::stringless(&chosen) })
        }
        Request::Outputs(options) => {
            json(&Chosen::outputs(&Content::new(input)?.source(), &options.into())?)
        }
        Request::Export { options, format, looks } => json(&read(options)?.export(format, &looks)?),
        Request::Table(options) => {
            let chosen = read(options)?;
            let variables = chosen.input.variables.clone();
            let looks = export::Options { variables, ..Default::default() };
            json(&picture::table(&chosen.diagram(), &looks)?)
        }
        Request::Dump(options) => json(&read(options)?.graph_dump()?),
        Request::Why { options, source } => json(&Why::new(&read(options)?, &source.try_into()?)?),
        Request::Measure { source, tuned } => {
            let (source, x) = (crate::lab::Source::try_from(source)?, sample()?);
            json(&if tuned { source.measure(&x) } else { source.measure_untuned(x.as_slice()) }?)
        }
        Request::Lz78 {} => json(&Lz78Size::from(&crate::lz78(&sample()?)?)),
        Request::Walk { bits, variables, given } => {
            json(&Walk::back_to(given.as_ref(), &bits.parse()?, &variables)?)
        }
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
