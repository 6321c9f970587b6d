//! From contexts to probabilities to bytes. Nothing here knows what a decision is about.

mod coder;
mod counter;
mod logistic;
mod mixer;
mod predictor;
mod table;

pub use coder::{Coder, HALF, Probability};
pub use counter::Counter;
pub use logistic::{LOGISTIC, Logit};
pub use mixer::{Mixer, UNIT, error};
pub use predictor::{Predictor, Tuning};
pub use table::{Key, Table, key};
