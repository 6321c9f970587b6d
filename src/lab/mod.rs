//! Section 4 of the paper as an experiment: draw a sample from a source, encode it, and set the
//! result beside the theorem.
//!
//! ```
//! use bddzip::lab::Source;
//!
//! let coin = Source::coin(0.1)?;
//! let x = coin.sample(1, 16)?;
//! let measured = coin.measure(&x)?;
//! assert!(measured.codeword_length as f64 > coin.entropy_rate() * x.len() as f64);
//! assert!(measured.proof.is_some_and(|proof| proof.lemma_three.holds));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod measure;
mod probability;
mod proof;
mod rate;
mod sample;
mod source;
pub(crate) mod worst;

pub use measure::{LevelCount, Measurement};
pub(crate) use probability::Paths;
pub use proof::{Inequality, Proof};
pub use source::{MAX_STATES, Source, SourceError, State};
