//! What sort of edge comes next, judged by the sorts of those before it.

use crate::tuned::mixing::{Coder, Predictor, Tuning, UNIT};

const CONTEXTS: usize = 5;

/// How many old vertices are guessed before one is spelt out.
pub(super) const GUESSES: usize = 4;

/// How an edge was sent.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    Constant(bool),
    /// To a vertex not mentioned before, on the next level or further down.
    New {
        is_next: bool,
    },
    /// To one that was, by its place or as the guess of this number.
    Old {
        guess: Option<usize>,
    },
}

/// A decision on the way to an edge.
#[derive(Clone, Copy)]
pub(super) enum Question {
    IsConstant,
    IsOne,
    IsNew,
    NewIsNext,
    OldIsNext,
    IsNegated,
    IsGuess(usize),
}

pub(super) struct Kinds {
    /// By question, and by the side of the vertex that the edge leaves.
    predictors: [[Predictor<CONTEXTS>; 2]; 6 + GUESSES],
    /// Four bits for each of the last edges, the latest lowest. Those of a vertex alternate.
    history: u32,
    contexts: [u8; CONTEXTS],
    side: usize,
}

impl Kinds {
    pub fn new() -> Self {
        let predictor = || Predictor::new(Tuning { weight: UNIT / 3, vote_rate: 24 });
        let predictors = std::array::from_fn(|_| [predictor(), predictor()]);
        Self { predictors, history: 0, contexts: [0; CONTEXTS], side: 0 }
    }

    /// An edge begins, on one `side` of a vertex. `standing` is six bits on that vertex.
    #[inline]
    pub fn begin(&mut self, side: usize, standing: u8) {
        let kind = |back: u32| (self.history >> (4 * (back - 1))) as u8 & 0xF;
        let families = |backs: [u32; 4]| backs.iter().fold(0, |all, &b| all << 2 | kind(b) >> 2);
        self.side = side;
        self.contexts = [
            kind(1) << 4 | kind(2),
            kind(2) << 4 | kind(4),
            families([1, 2, 3, 4]),
            families([2, 4, 6, 8]),
            standing << 2 | kind(1) >> 2,
        ];
    }

    #[inline]
    pub fn ask(&mut self, coder: &mut Coder<'_>, question: Question, answer: bool) -> bool {
        let index = match question {
            Question::IsConstant => 0,
            Question::IsOne => 1,
            Question::IsNew => 2,
            Question::NewIsNext => 3,
            Question::OldIsNext => 4,
            Question::IsNegated => 5,
            Question::IsGuess(number) => 6 + number,
        };
        self.predictors[index][self.side].code(coder, answer, &self.contexts)
    }

    /// The upper two of an edge's four bits are its family.
    #[inline]
    pub fn end(&mut self, kind: Kind) {
        self.history = self.history << 4
            | match kind {
                Kind::Constant(value) => u32::from(value),
                Kind::New { is_next } => 4 + u32::from(is_next),
                Kind::Old { guess: None } => 8,
                Kind::Old { guess: Some(number) } => 12 + number as u32,
            };
    }
}
