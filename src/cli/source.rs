//! Where bytes come from.

use std::fs::Metadata;
use std::io::{BufRead, BufReader, IsTerminal};
use std::path::Path;

use anyhow::{Result, ensure};
use same_file::Handle;

/// An open file, or standard input.
pub struct Source<'a> {
    /// `None` for standard input.
    pub path: Option<&'a Path>,
    pub metadata: Metadata,
    handle: Handle,
}

impl<'a> Source<'a> {
    pub fn open(path: &'a Path) -> Result<Self> {
        let path = Some(path).filter(|path| !is_dash(path));
        let handle = path.map_or_else(Handle::stdin, Handle::from_path)?;
        let metadata = handle.as_file().metadata()?;
        ensure!(!metadata.is_dir(), "this is a folder; pack it first, with tar for example");
        Ok(Self { path, metadata, handle })
    }

    pub fn name(&self) -> String {
        name(self.path.unwrap_or(Path::new("-")))
    }

    pub fn reader(&self) -> impl BufRead {
        BufReader::new(self.handle.as_file())
    }

    /// Unknown for a pipe or a device.
    pub fn size(&self) -> Option<u64> {
        self.metadata.is_file().then_some(self.metadata.len())
    }

    /// Whether `other` is this same file, under any name.
    pub fn is_same_file(&self, other: &Handle) -> bool {
        self.metadata.is_file() && self.handle == *other
    }

    pub fn is_terminal(&self) -> bool {
        self.handle.as_file().is_terminal()
    }

    /// Nobody types a `.bdz` file, and waiting for one would look like a hang.
    pub fn refuse_terminal(&self) -> Result<()> {
        ensure!(!self.is_terminal(), "compressed data is not read from a terminal; name a file");
        Ok(())
    }
}

/// Whether `path` stands for standard input or output.
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call an input.
pub fn name(path: &Path) -> String {
    if is_dash(path) { "standard input".into() } else { printable(path) }
}

/// A path whose control characters cannot break a line or steer the terminal.
pub fn printable(path: &Path) -> String {
    path.to_string_lossy().replace(char::is_control, "\u{FFFD}")
}
