//! Two questions that no recipe answers: to mark a string's pieces, and to find a string.

use serde::Serialize;

use super::derivation::Derivation;
use super::phrase::{Value, say};
use super::pieces::Cut;
use super::working::equation;
use super::{Phrase, Question, Quiz, Verdict, reading};
use crate::view::{Level, View};
use crate::{Bits, Error, Field, partition};

/// The number of variables of the string to be found.
const K: usize = 3;

/// What a puzzle asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Puzzle {
    /// The partition of the string.
    Pieces,
    /// Any string with this property.
    #[serde(untagged)]
    Find(Property),
}

/// What the string to be found must have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Property {
    /// Its codeword has first appearances.
    FindFirstAppearances,
    /// Its codeword has a Type I order.
    FindTypeOne,
    /// Its codeword has a Type II order.
    FindTypeTwo,
    /// Its diagram has no waypoint.
    FindNoWaypoint,
}

impl Property {
    /// A question is known by its string and its name alone, so the string chooses the property.
    fn chosen_by(view: &View) -> Self {
        let ones = view.codeword.iter().enumerate().filter(|&(_, bit)| bit);
        match ones.map(|(at, _)| at).sum::<usize>() % 4 {
            0 => Self::FindFirstAppearances,
            1 => Self::FindTypeOne,
            2 => Self::FindTypeTwo,
            _ => Self::FindNoWaypoint,
        }
    }

    fn holds_for(self, View { levels, .. }: &View) -> bool {
        let sends = |name| levels.iter().flat_map(Level::sent).any(|field| field.name == name);
        match self {
            Self::FindFirstAppearances => sends(Field::FirstAppearances),
            Self::FindTypeOne => sends(Field::TypeOne),
            Self::FindTypeTwo => sends(Field::TypeTwo),
            Self::FindNoWaypoint => {
                levels.iter().flat_map(|level| &level.row).all(|block| block.symbol.power == 1)
            }
        }
    }

    fn hint(self) -> Phrase {
        match self {
            Self::FindFirstAppearances => say!("hint.findFirstAppearances"),
            Self::FindTypeOne => say!("hint.findTypeOne"),
            Self::FindTypeTwo => say!("hint.findTypeTwo"),
            Self::FindNoWaypoint => say!("hint.findNoWaypoint"),
        }
    }

    /// The first string that has it.
    fn example(self) -> Option<(String, View)> {
        let strings = (0..=u8::MAX).map(|byte| format!("{byte:08b}"));
        let mut views = strings.filter_map(|x| view_of(&x).map(|view| (x, view)));
        views.find(|(_, view)| self.holds_for(view))
    }

    fn judge(self, typed: &str) -> Result<Verdict, Phrase> {
        let x = reading::bits(typed)?;
        let view = view_of(&x)
            .ok_or_else(|| say!("find.unusable", length = x.len(), hasEight = x.len() == 1 << K))?;
        Ok(if self.holds_for(&view) {
            Verdict::Right
        } else {
            Verdict::Unfit { reason: say!("find.unfit", all = sequences(&view)) }
        })
    }
}

/// None unless the string has eight bits, and its halves differ.
fn view_of(x: &str) -> Option<View> {
    let bits = x.parse().ok().filter(|bits: &Bits| bits.len() == 1 << K)?;
    View::encode(&bits).ok().filter(|view| view.k == K)
}

fn sequences(view: &View) -> Vec<Phrase> {
    Derivation::all(view).map(|step| equation(&step)).collect()
}

fn cut(x: &Bits) -> Result<Cut, Error> {
    Ok(Cut { x: x.to_string(), pieces: partition(x)?.pieces })
}

impl Quiz<Puzzle> {
    /// Both puzzles for a string that needs no padding or folding.
    pub(super) fn puzzles(x: &Bits) -> Result<Self, Error> {
        let (view, cut) = (View::encode(x)?, cut(x)?);
        let (level, property) = (view.k + 1, Property::chosen_by(&view));
        let pieces = Question {
            name: "pieces".into(),
            kind: Puzzle::Pieces,
            level,
            answer: cut.answer(),
            hint: cut.hint(),
            working: cut.working(),
        };
        let find = property.example().map(|(answer, found)| Question {
            name: "find".into(),
            kind: Puzzle::Find(property),
            level,
            hint: property.hint(),
            working: vec![say!("find.example", x = Value::bits(&answer), all = sequences(&found))],
            answer,
        });
        Ok(Self { scene: view.into(), questions: [pieces].into_iter().chain(find).collect() })
    }
}

/// Judges what was `typed`. None unless the question is one of this string's puzzles.
pub(super) fn judge(view: &View, question: &str, typed: &str) -> Option<Result<Verdict, Phrase>> {
    match question {
        "pieces" => Some(cut(view.bits.as_ref()?).ok()?.judge(typed)),
        "find" => Some(Property::chosen_by(view).judge(typed)),
        _ => None,
    }
}
