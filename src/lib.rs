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
//! [`compress`] and [`decompress`] take data of any length, and use the `.bdz` file format.
//!
//! σ depends on the diagram alone. [`encode_function`] and [`decode_function`] do without the
//! string, and so take up to 65,535 variables. [`pack()`] and [`unpack`] keep such diagrams in files.
//!
//! # Text is bytes, not bits
//!
//! Functions take a `&Bits` or any bytes, and a `&str` is bytes. So **`encode("0110")` encodes four
//! bytes, not four bits.** Parse the text first, as above.
//!
//! ```
//! let codeword = bddzip::encode("0110")?;
//! assert_eq!(bddzip::decode(&codeword, 5)?.as_bytes(), b"0110"); // 2^5 bits
//! # Ok::<(), bddzip::Error>(())
//! ```
//!
//! # Overview of types and modules
//!
//! - [`Bits`] is a string of bits, and [`BitSlice`] borrows one.
//! - [`Diagram`] is a string's reduced ordered diagram. [`graph_dump`] lists its vertices, the
//!   paper's sequences Sᵢ, and each [`Field`] of its codeword.
//! - [`still_possible`] counts the short strings that the start of a codeword leaves [`Possible`].
//! - [`partition()`] cuts a string into the pieces on which the paper's theorem turns. [`lz78()`]
//!   cuts it into Ziv and Lempel's phrases, for comparison.
//! - [`Code`] chooses what a file is written in: the paper's code, or a tuned one that is much
//!   smaller in practice. [`CompressOptions`] and [`DecompressOptions`] set sizes and limits.
//! - [`Error`] says why the codec refused. It holds a [`CodewordError`] for a malformed codeword,
//!   and a [`FileFault`] for a damaged file.
//!
//! The modules build on these:
//!
//! - [`container`] writes and reads a file one block at a time, for pipes and threads.
//! - [`input`] reads bits from hex, formulas, term lists, truth tables and pictures.
//! - [`trace`] reports what a codeword holds, by level and field.
//! - [`export`] writes a diagram and its levels for other tools.
//! - [`lab`] draws samples from a source, and sets their codewords beside the paper's theorem.
//!
//! # Reading the source
//!
//! Start with `src/reference.rs`, a slow encoder and decoder that follow the paper word for word.
//! The codec behind [`encode`] and [`decode`] is tested against it.

mod bits;
mod codeword;
pub mod container;
mod diagram;
mod error;
pub mod export;
mod function;
mod graph;
pub mod input;
pub mod lab;
mod level;
mod lz78;
mod names;
mod pack;
mod partition;
mod possible;
#[doc(hidden)]
pub mod practice;
#[cfg(test)]
mod reference;
pub mod trace;
mod tuned;
#[doc(hidden)]
pub mod view;
#[cfg(feature = "wasm")]
mod wasm;

pub use bits::{BitSlice, Bits};
pub use codeword::{CodewordError, CodewordFault, Field, decode, encode};
pub use container::{
    Code, CompressOptions, DecompressOptions, FileFault, compress, decompress, decompress_bits,
};
pub use diagram::{Diagram, MAX_BITS, MAX_VARIABLES};
pub use error::Error;
pub use function::{EncodedFunction, decode_function, encode_function};
pub use lz78::{Lz78, lz78};
pub use pack::{Packed, pack, unpack};
pub use partition::{Partition, Piece, PieceKind, partition};
pub use possible::{Possible, still_possible};
pub use trace::graph_dump;

/// Runs the README's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
