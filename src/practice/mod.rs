//! Exercises in the paper's code, and the diagnosis of answers. The page only shows them. Nothing
//! here is a stable interface.

mod check;
mod derivation;
mod exercise;
mod phrase;
mod pieces;
mod puzzle;
mod question;
mod reading;
mod working;

pub use check::{Verdict, check};
pub use exercise::Exercise;
pub use phrase::Phrase;
pub use puzzle::{Property, Puzzle};
pub use question::{Kind, Question, Quiz};
