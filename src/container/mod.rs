//! The `.bdz` format, which `docs/format.md` specifies.
//!
//! [`compress`] and [`decompress`] work in memory. To stream, or to use several threads, make
//! each [`Block`] on its own and hand them to a [`Writer`] in order; a [`Reader`] gives them back.
//!
//! ```
//! use bddzip::Code;
//! use bddzip::container::{Block, Reader, Writer};
//!
//! let mut writer = Writer::new(Vec::new(), Code::Paper);
//! writer.write(&Block::encode(&[0x0F; 4096], Code::Paper)?)?;
//! let file = writer.finish(&Block::encode(b"the end", Code::Paper)?)?;
//!
//! let mut restored = Vec::new();
//! for frame in Reader::new(file.as_slice()) {
//!     restored.extend_from_slice(frame?.decode()?.as_bytes());
//! }
//! assert_eq!(restored.len(), 4103);
//! # Ok::<(), bddzip::Error>(())
//! ```

mod block;
mod checksum;
mod code;
mod fault;
mod frame;
mod layout;
pub(crate) mod memory;
pub(crate) mod number;
mod paper;
mod reader;
pub(crate) mod text;
mod writer;

pub use block::Block;
pub use code::Code;
pub use fault::FileFault;
pub use frame::{Frame, Restored};
pub(crate) use layout::PACKED_MAGIC;
pub use layout::{MAGIC, MAX_BLOCK_BYTES, VERSION};
pub use memory::{CompressOptions, DecompressOptions, compress, decompress, decompress_bits};
pub use reader::Reader;
pub use writer::Writer;
