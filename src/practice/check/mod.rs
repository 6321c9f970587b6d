//! Compares an answer with the codec's record, and explains its first mistake.
//!
//! Nothing that is said may be false. So a misunderstanding is named only if making it gives
//! exactly the student's answer, and an item is called missing or extra only if nothing else is
//! wrong. Any other answer gets a fact about the place where it parts from the right one.

mod align;
mod build;
mod codeword;
mod decoding;
mod field;
mod sequence;
mod slips;

use serde::Serialize;

use self::align::agreement;
use super::phrase::{listed, say};
use super::question::{Topic, topics};
use super::{Kind, Phrase, puzzle, reading};
use crate::Field;
use crate::view::{Symbol, View};

/// What is said of an answer.
#[derive(Debug, PartialEq, Serialize)]
#[serde(tag = "is", rename_all = "camelCase")]
pub enum Verdict {
    /// It is right.
    Right,
    /// It is not an answer of the kind that was asked for.
    Unreadable {
        /// Why not.
        reason: Phrase,
    },
    /// It is wrong as a whole, and no one part of it is to blame.
    Unfit {
        /// Why.
        reason: Phrase,
    },
    /// It is wrong.
    Wrong {
        /// The answer as it was read: bits, blocks or symbols.
        given: Vec<String>,
        /// The first of them that is wrong, from 0; their number if the answer stops short.
        at: usize,
        /// Why.
        reason: Phrase,
    },
}

/// Judges what was `typed` for the question of this name. None if the string has no such question.
pub fn check(view: &View, question: &str, typed: &str) -> Option<Verdict> {
    let topic = || topics(view).into_iter().find(|topic| topic.name() == question);
    let judged = puzzle::judge(view, question, typed).or_else(|| Some(judge(&topic()?, typed)))?;
    Some(judged.unwrap_or_else(|reason| Verdict::Unreadable { reason }))
}

fn judge(topic @ Topic { view, kind, step }: &Topic, typed: &str) -> Result<Verdict, Phrase> {
    let answer = topic.answer();
    let (given, mistake): (Vec<String>, _) = match *kind {
        Kind::Merge => {
            let given = build::cut(reading::blocks(typed)?, step.facts.block_bits as usize);
            let mistake = (given.join(" ") != answer).then(|| build::in_blocks(topic, &given));
            (given, mistake)
        }
        Kind::Number | Kind::Write | Kind::Decode => {
            let given = reading::symbols(typed)?;
            let mistake = (listed(&given) != answer).then(|| match kind {
                Kind::Number => build::in_names(step, &given),
                _ => sequence::mistake(step, &given, *kind == Kind::Decode),
            });
            (given.iter().map(Symbol::to_string).collect(), mistake)
        }
        Kind::Codeword | Kind::Field(_) => {
            let given = read_bits(*kind, typed)?;
            let mistake = (given != answer).then(|| {
                let reason = match *kind {
                    Kind::Field(name) => field::mistake(step, name, &given),
                    _ => codeword::mistake(view, &given),
                };
                (agreement(given.as_bytes(), answer.as_bytes()), reason)
            });
            (given.chars().map(String::from).collect(), mistake)
        }
    };
    Ok(mistake.map_or(Verdict::Right, |(at, reason)| Verdict::Wrong { given, at, reason }))
}

fn read_bits(kind: Kind, typed: &str) -> Result<String, Phrase> {
    let advised = |key| reading::bits(typed).map_err(|problem| say!(key, problem));
    match kind {
        Kind::Field(Field::Types) => reading::types(typed),
        Kind::Field(Field::Frequencies | Field::Powers) => advised("unread.unary"),
        Kind::Field(Field::TypeOne | Field::TypeTwo) => advised("unread.binary"),
        _ => reading::bits(typed),
    }
}
