//! The questions that can be asked about a string. Links hold their names.

use serde::Serialize;

use super::derivation::{Derivation, row};
use super::phrase::listed;
use super::{Phrase, working};
use crate::Field;
use crate::view::{Scene, View};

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
pub struct Question {
    /// `3.write`, `3.types`, `terminal`, `3.decode`, `codeword`.
    pub name: String,
    /// What it asks for.
    pub kind: Kind,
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
pub struct Quiz {
    /// The string's levels.
    pub scene: Scene,
    /// In the order in which one would work.
    pub questions: Vec<Question>,
}

impl Quiz {
    /// Asks all the questions of the kinds that are `wanted`.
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

pub(super) fn topics(view: &View) -> Vec<Topic<'_>> {
    let mut topics = Vec::new();
    let mut ask = |kind, i: usize| {
        topics.extend(Derivation::all(view).nth(i - 2).map(|step| Topic { view, kind, step }));
    };
    let levels = || view.levels.iter().skip(1).map(|level| (level.facts.i, level));
    for (i, level) in levels() {
        // That single bits are 0 or 1 is no question.
        if level.facts.distinct < level.facts.blocks && i <= view.k {
            ask(Kind::Merge, i);
        }
        ask(Kind::Number, i);
    }
    for (i, level) in levels() {
        ask(Kind::Write, i);
        level.sent().for_each(|field| ask(Kind::Field(field.name), i));
    }
    if let Some((last, _)) = levels().next_back() {
        ask(Kind::Field(Field::Terminal), last);
        levels().for_each(|(i, _)| ask(Kind::Decode, i));
        ask(Kind::Codeword, last);
    }
    topics
}

impl Topic<'_> {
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
            Kind::Field(Field::Terminal) => view.codeword.to_string().pop().into_iter().collect(),
            Kind::Field(field) => step.bits(field).into(),
        }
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
