use crate::{CodewordError, Error};

/// The ways in which a `.bdz` file or a packed file can be wrong.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message says what its variant and fields mean")]
pub enum FileFault {
    #[error("not a .bdz file: it does not begin with the bytes BD 5A")]
    NotBdz,
    #[error("not a packed diagram: it does not begin with the bytes BD 50")]
    NotPacked,
    #[error("this is a .bdz file, which keeps bytes and not a function: use decompress")]
    Compressed,
    #[error("the file has format version {found}: it is damaged, or needs a newer bddzip")]
    UnknownVersion { found: u8 },
    #[error("the file uses code number {found}: it is damaged, or needs a newer bddzip")]
    UnknownCode { found: u8 },
    #[error("the file is cut short")]
    Truncated,
    #[error("the file is damaged: a block's header is not valid")]
    BadBlockHeader,
    #[error("the file is damaged: the payload that starts here is not valid")]
    BadPayload,
    #[error("the file is damaged: in the payload that starts here, {0}")]
    Codeword(#[from] CodewordError),
    #[error("the file is damaged: the CRC-32 here is {found:08x}, but should be {expected:08x}")]
    Checksum { expected: u32, found: u32 },
    #[error("other data follows the end of the compressed file")]
    TrailingData,
    #[error("this is a packed diagram, which keeps a function and not bytes: use unpack")]
    Packed,
}

impl FileFault {
    pub(super) fn at(self, offset: u64) -> Error {
        Error::File { fault: self, offset }
    }

    /// A stable name for the cause.
    pub fn code(&self) -> &'static str {
        match self {
            Self::NotBdz => "not-bdz",
            Self::NotPacked | Self::Compressed => "not-packed",
            Self::UnknownVersion { .. } => "unknown-version",
            Self::UnknownCode { .. } => "unknown-code",
            Self::Truncated => "truncated-file",
            Self::BadBlockHeader => "bad-block-header",
            Self::BadPayload => "bad-payload",
            Self::Codeword(error) => error.fault.code(),
            Self::Checksum { .. } => "checksum-mismatch",
            Self::TrailingData => "trailing-data",
            Self::Packed => "packed-file",
        }
    }
}
