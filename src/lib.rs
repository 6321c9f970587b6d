//! Lossless compression through binary decision diagrams.
//!
//! A string of 2^k bits is the truth table of a Boolean function. Kieffer, Flajolet and Yang
//! (*Universal Lossless Data Compression Via Binary Decision Diagrams*, arXiv:1111.1432) send
//! that function's reduced ordered diagram, level by level. [`encode`] and [`decode`] are their
//! code, bit for bit:
//!
//! ```
//! use bddzip::Bits;
//!
//! let xor: Bits = "0110".parse()?;
//! let codeword = bddzip::encode(&xor)?;
//! assert_eq!(codeword.to_string(), "11111101011111111100010");
//! assert_eq!(bddzip::decode(&codeword, 2)?, xor);
//! # Ok::<(), bddzip::Error>(())
//! ```
//!
//! [`compress`] and [`decompress`] take anything, in the `.bdz` format. [`container`] does the
//! same one block at a time, and [`trace`] records what the codec does.

mod bits;
mod codeword;
pub mod container;
mod diagram;
mod error;
pub mod export;
pub mod input;
pub mod lab;
mod level;
#[cfg(test)]
mod reference;
pub mod trace;
mod tuned;
#[cfg(feature = "wasm")]
mod wasm;

pub use bits::{BitSlice, Bits};
pub use codeword::{CodewordError, CodewordFault, Field, decode, encode};
pub use container::{
    Code, CompressOptions, DecompressOptions, FileFault, compress, decompress, decompress_bits,
};
pub use diagram::{Diagram, MAX_BITS, MAX_VARIABLES};
pub use error::Error;
pub use trace::graph_dump;

/// Runs the README's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
