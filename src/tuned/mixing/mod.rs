//! From contexts to probabilities to bytes. Nothing here knows what a decision is about.

mod coder;
mod counter;
mod logistic;
mod mixer;
mod predictor;

pub use coder::{Coder, HALF, Probability};
pub use counter::Counter;
pub use logistic::{Logit, squash, stretch};
pub use mixer::{Mixer, UNIT, error, is_negligible};
pub use predictor::{Predictor, Tuning};
