//! The questions that can be asked about a string. Links hold their names.

use serde::Serialize;

use super::derivation::{Derivation, row};
use super::phrase::listed;
use super::{Phrase, working};
use crate::Field;
use crate::view::{Facts, FieldView, Level, Scene, View};

/// What a question asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Kind {
    /// A level's distinct blocks.
    Merge,
    /// Their symbols.
    Number,
    /// Sᵢ, from the diagram.
    Write,
    /// Sᵢ, from its fields.
    Decode,
    /// All of σ.
    Codeword,
    /// A field's bits.
    #[serde(untagged)]
    Field(Field),
}

/// A question, with its answer and the help on the way there.
#[derive(Serialize)]
pub struct Question<K = Kind> {
    /// `3.write`, `3.types`, `terminal`, `3.decode`, `codeword`.
    pub name: String,
    /// What it asks for.
    pub kind: K,
    /// The last level, for a question about the whole string.
    pub level: usize,
    /// Bits, or blocks or symbols with spaces between them.
    pub answer: String,
    /// The next thing to work out.
    pub hint: Phrase,
    /// How the answer arises.
    pub working: Vec<Phrase>,
}

/// A string, and questions about it.
#[derive(Serialize)]
pub struct Quiz<K = Kind> {
    /// The string's levels.
    pub scene: Scene,
    /// In the order in which one would work.
    pub questions: Vec<Question<K>>,
}

impl Quiz {
    /// Asks all the questions of the kinds that are `wanted`, but for those too long to do by hand.
    pub fn new(view: View, wanted: impl Fn(Kind) -> bool) -> Self {
        let asked = topics(&view).into_iter().filter(|topic| wanted(topic.kind));
        let questions = asked.map(|topic| topic.question()).collect();
        Self { scene: view.into(), questions }
    }
}

/// What a question is about.
pub(super) struct Topic<'a> {
    pub view: &'a View,
    pub kind: Kind,
    pub step: Derivation<'a>,
}

/// All that can be asked, in the order in which one would work. That is nothing for a constant or
/// a refused codeword.
pub(super) fn topics(view: &View) -> Vec<Topic<'_>> {
    let steps: Vec<_> = Derivation::all(view).collect();
    let (Some(last), None) = (steps.last(), &view.refusal) else { return Vec::new() };
    let mut asked = Vec::new();
    for step in &steps {
        asked.extend([(Kind::Merge, step), (Kind::Number, step)]);
    }
    for step in &steps {
        asked.push((Kind::Write, step));
        asked.extend(step.level.sent().map(|field| (Kind::Field(field.name), step)));
    }
    asked.push((Kind::Field(Field::Terminal), last));
    asked.extend(steps.iter().map(|step| (Kind::Decode, step)));
    asked.push((Kind::Codeword, last));
    let topics = asked.into_iter().map(|(kind, step)| Topic { view, kind, step: step.clone() });
    topics.filter(Topic::is_fair).collect()
}

impl Topic<'_> {
    /// Whether there is something to work out, and it can be done by hand.
    fn is_fair(&self) -> bool {
        let level = self.step.level;
        let Facts { blocks, block_bits, distinct, .. } = level.facts;
        let is_spelt_out = level.row.iter().all(|block| block.bits.len() as f64 == block_bits);
        let is_workable = |level: &Level| level.fields.iter().all(FieldView::is_workable);
        match self.kind {
            Kind::Merge => is_spelt_out && block_bits > 1.0 && (distinct as f64) < blocks,
            Kind::Number => is_spelt_out,
            Kind::Write => true,
            Kind::Field(field) => level.field(field).is_none_or(FieldView::is_workable),
            Kind::Decode => is_workable(level),
            Kind::Codeword => self.view.levels.iter().all(is_workable),
        }
    }

    pub fn name(&self) -> String {
        let word = match self.kind {
            Kind::Codeword => return "codeword".into(),
            Kind::Field(Field::Terminal) => return "terminal".into(),
            Kind::Merge => "merge",
            Kind::Number => "number",
            Kind::Write => "write",
            Kind::Decode => "decode",
            Kind::Field(field) => field.name(),
        };
        format!("{}.{word}", self.step.facts.i)
    }

    pub fn answer(&self) -> String {
        let Self { view, step, .. } = self;
        match self.kind {
            Kind::Merge => self.distinct_blocks().join(" "),
            Kind::Number => listed(&row(step.level)),
            Kind::Write | Kind::Decode => listed(&step.sequence()),
            Kind::Codeword => view.codeword.to_string(),
            Kind::Field(Field::Terminal) => self.terminal_bit().into(),
            Kind::Field(field) => step.bits(field).into(),
        }
    }

    pub fn terminal_bit(&self) -> &'static str {
        if self.view.codeword.iter().last() == Some(true) { "1" } else { "0" }
    }

    pub fn distinct_blocks(&self) -> Vec<&str> {
        self.step.level.row.iter().map(|block| block.bits.as_str()).collect()
    }

    fn question(&self) -> Question {
        Question {
            name: self.name(),
            kind: self.kind,
            level: self.step.facts.i,
            answer: self.answer(),
            hint: working::hint(self),
            working: working::in_full(self),
        }
    }
}
