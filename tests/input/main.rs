//! Reading input: never as another function.

mod forms;
mod precedence;
mod properties;
mod recognition;
mod strays;
