//! The frame of a packed file: a header, two parts and a checksum.

use crate::container::{self, PACKED_MAGIC as MAGIC, number};
use crate::{Code, Error, FileFault};

const VERSION: u8 = 1;

pub(super) struct Parts<'a> {
    /// That of the `diagram`.
    pub code: Code,
    pub description: &'a [u8],
    pub diagram: &'a [u8],
}

impl<'a> Parts<'a> {
    /// `None` if a part is too long.
    pub fn write(&self) -> Option<Vec<u8>> {
        let mut file = vec![MAGIC[0], MAGIC[1], (VERSION << 4) | self.code as u8];
        for part in [self.description, self.diagram] {
            number::write(&mut file, Some(part.len()).filter(|&size| size <= number::MOST)?);
            file.extend_from_slice(part);
        }
        file.extend(crc32fast::hash(&file).to_le_bytes());
        Some(file)
    }

    pub fn read(file: &'a [u8]) -> Result<Self, Error> {
        let error = |part, fault| error_in(file, part, fault);
        let cut = || error(&file[file.len()..], FileFault::Truncated);
        if !file.iter().zip(MAGIC).all(|(&found, expected)| found == expected) {
            let is_bdz = file.starts_with(&container::MAGIC);
            return Err(error(
                file,
                if is_bdz { FileFault::Compressed } else { FileFault::NotPacked },
            ));
        }
        let (&[_, _, byte], mut rest) = file.split_first_chunk().ok_or_else(cut)?;
        let (version, found) = (byte >> 4, byte & 0x0F);
        if version != VERSION {
            return Err(error(&file[2..], FileFault::UnknownVersion { found: version }));
        }
        let code = Code::ALL.iter().copied().find(|&known| known as u8 == found);
        let code = code.ok_or_else(|| error(&file[2..], FileFault::UnknownCode { found }))?;

        let description = take_part(&mut rest).ok_or_else(cut)?;
        let diagram = take_part(&mut rest).ok_or_else(cut)?;
        let (&checksum, after) = rest.split_first_chunk().ok_or_else(cut)?;
        let expected = u32::from_le_bytes(checksum);
        match crc32fast::hash(&file[..file.len() - rest.len()]) {
            found if found != expected => Err(error(rest, FileFault::Checksum { expected, found })),
            _ if !after.is_empty() => Err(error(after, FileFault::TrailingData)),
            _ => Ok(Self { code, description, diagram }),
        }
    }
}

/// A size in unsigned LEB128, and then that many bytes.
fn take_part<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let size = number::take(rest)?;
    rest.split_off(..size)
}

/// A fault at the start of `part`, which is a slice of `file`.
pub(super) fn error_in(file: &[u8], part: &[u8], fault: FileFault) -> Error {
    Error::File { fault, offset: (part.as_ptr().addr() - file.as_ptr().addr()) as u64 }
}
