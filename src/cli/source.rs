//! Where bytes come from.

use std::fs::{File, Metadata};
use std::io::{self, BufRead, BufReader, IsTerminal, Read};
use std::path::Path;

use anyhow::{Result, ensure};

use super::{identity, printable};

/// An open file, or standard input.
pub struct Source<'a> {
    /// `None` for standard input.
    pub path: Option<&'a Path>,
    /// `None` unless it is a regular file.
    pub metadata: Option<Metadata>,
    file: File,
}

impl<'a> Source<'a> {
    pub fn open(path: &'a Path) -> Result<Self> {
        let path = Some(path).filter(|path| !is_dash(path));
        ensure!(
            !path.is_some_and(Path::is_dir),
            "this is a folder; name the files in it, or compress a tar archive of it"
        );
        let file = path.map_or_else(|| identity::duplicate(io::stdin()), File::open)?;
        Ok(Self { path, metadata: identity::regular(&file), file })
    }

    pub fn name(&self) -> String {
        name(self.path.unwrap_or(Path::new("-")))
    }

    pub fn reader(&self) -> impl BufRead {
        BufReader::<Box<dyn Read + Send>>::new(match self.path {
            // Only `Stdin` turns what is typed on a Windows console into UTF-8.
            None if self.is_terminal() => Box::new(io::stdin()),
            _ => Box::new(&self.file),
        })
    }

    /// Unknown for a pipe or a device.
    pub fn size(&self) -> Option<u64> {
        self.metadata.as_ref().map(Metadata::len)
    }

    pub fn is_terminal(&self) -> bool {
        self.file.is_terminal()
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
    if is_dash(path) { "standard input".into() } else { printable::path(path) }
}
