use serde::Serialize;

/// The most states that a [`Source`] has.
pub const MAX_STATES: usize = 8;

/// The least probability other than 0. A draw has 53 bits, so it cannot honour much less.
const LEAST_PROBABILITY: f64 = 1e-15;

/// A row of a source's table.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct State {
    /// The probability that the next bit is 1.
    pub p: f64,
    /// The state that follows a 0 and the state that follows a 1, from 1.
    pub next: [usize; 2],
}

impl State {
    pub(super) fn probability(self, bit: bool) -> f64 {
        if bit { self.p } else { 1.0 - self.p }
    }

    /// The index, from 0, of the state that follows `bit`.
    pub(super) fn after(self, bit: bool) -> usize {
        self.next[usize::from(bit)] - 1
    }
}

/// A binary s-state source in which a state and the bit that it emits decide the next state.
/// It starts in state 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    /// From 1 to [`MAX_STATES`] rows, which lead only to one another.
    states: Vec<State>,
}

impl Source {
    /// The source with this table.
    ///
    /// # Errors
    ///
    /// The first fault in the table.
    pub fn new(states: Vec<State>) -> Result<Self, SourceError> {
        let count = states.len();
        if !(1..=MAX_STATES).contains(&count) {
            return Err(SourceError::StateCount { count });
        }
        for (state, &State { p, next }) in (1..).zip(&states) {
            if !(0.0..=1.0).contains(&p) {
                return Err(SourceError::NotAProbability { state });
            }
            if p > 0.0 && p < LEAST_PROBABILITY {
                return Err(SourceError::TinyProbability { state });
            }
            if let Some(bit) = next.iter().position(|next| !(1..=count).contains(next)) {
                return Err(SourceError::NoSuchState { state, bit, next: next[bit], count });
            }
        }
        Ok(Self { states })
    }

    /// Independent flips that give 1 with probability `p`: one state.
    ///
    /// # Errors
    ///
    /// If `p` is not a probability.
    pub fn coin(p: f64) -> Result<Self, SourceError> {
        Self::new(vec![State { p, next: [1, 1] }])
    }

    /// A chain that gives 1 with one probability after a 0 and with another after a 1: two
    /// states. It starts as if after a 0.
    ///
    /// # Errors
    ///
    /// If either is not a probability.
    pub fn markov(after_zero: f64, after_one: f64) -> Result<Self, SourceError> {
        Self::new([after_zero, after_one].map(|p| State { p, next: [1, 2] }).to_vec())
    }

    /// The table. Its length is the theorem's s.
    pub fn states(&self) -> &[State] {
        &self.states
    }
}

/// Why a table is not a source. States count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SourceError {
    /// The table is empty or too long.
    #[error("a source has from 1 to {MAX_STATES} states, not {count}")]
    StateCount {
        /// Its length.
        count: usize,
    },
    /// A probability is below 0, above 1, or not a number.
    #[error("the probability of a 1 in state {state} must be from 0 to 1")]
    NotAProbability {
        /// The state at fault.
        state: usize,
    },
    /// A probability is too close to 0 to be sampled.
    #[error("the probability of a 1 in state {state} is too small to draw: use 0, or 1e-15 and up")]
    TinyProbability {
        /// The state at fault.
        state: usize,
    },
    /// A state leads out of the table.
    #[error("after a {bit}, state {state} leads to state {next}, but the states are 1 to {count}")]
    NoSuchState {
        /// The state at fault.
        state: usize,
        /// The bit after which it does so.
        bit: usize,
        /// Where it leads.
        next: usize,
        /// The number of states.
        count: usize,
    },
}

impl SourceError {
    /// A stable name for the cause, as JavaScript sees it in `error.code`.
    pub fn code(&self) -> &'static str {
        match self {
            Self::StateCount { .. } => "state-count",
            Self::NotAProbability { .. } => "not-a-probability",
            Self::TinyProbability { .. } => "tiny-probability",
            Self::NoSuchState { .. } => "no-such-state",
        }
    }

    /// The place that the message names, which is the [`state`](Self::state).
    pub fn position(&self) -> Option<usize> {
        self.state()
    }

    /// The state at fault, if one is.
    pub fn state(&self) -> Option<usize> {
        match *self {
            Self::StateCount { .. } => None,
            Self::NotAProbability { state }
            | Self::TinyProbability { state }
            | Self::NoSuchState { state, .. } => Some(state),
        }
    }
}
