//! Where bytes go.

use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use anyhow::{Result, ensure};
use same_file::Handle;

use super::pending::PendingFile;
use super::source::{Source, is_dash, printable};

/// A destination whose errors carry its name. A file appears whole at [`finish`](Self::finish),
/// or not at all.
pub struct Output {
    name: String,
    writer: BufWriter<Box<dyn Write>>,
    is_terminal: bool,
    written: u64,
    kind: Kind,
}

enum Kind {
    Stdout,
    /// A device or a named pipe, which is written to and never replaced.
    Special,
    File(Box<PendingFile>),
}

/// The reader of standard output has seen enough, as `head` does. It ends the run quietly.
#[derive(Debug, thiserror::Error)]
#[error("standard output was closed")]
pub struct ClosedPipe;

impl ClosedPipe {
    pub fn is_cause_of(error: &anyhow::Error) -> bool {
        let inner = error.downcast_ref().and_then(io::Error::get_ref);
        inner.is_some_and(|inner| inner.is::<Self>())
    }
}

impl Output {
    pub fn stdout() -> Self {
        let stdout = io::stdout();
        Self::new("standard output".into(), stdout.is_terminal(), stdout, Kind::Stdout)
    }

    /// The destination that the user named: a file, a link to one, a device, a pipe or `-`.
    pub fn named(path: &Path, source: &Source, force: bool) -> Result<Self> {
        if is_dash(path) || is_link_to_stdout(path) {
            let onto_itself = Handle::stdout().is_ok_and(|stdout| source.is_same_file(&stdout));
            ensure!(!onto_itself, "the input is also the output");
            return Ok(Self::stdout());
        }
        match fs::metadata(path) {
            Ok(found) if !found.is_file() && !found.is_dir() => Self::special(path, &found, force),
            Ok(_) if path.is_symlink() => Self::file(&path.canonicalize()?, source, force),
            _ => Self::file(path, source, force),
        }
    }

    /// A new regular file, with the permissions and times of `source` if that is one too.
    pub fn file(path: &Path, source: &Source, force: bool) -> Result<Self> {
        let name = printable(path);
        // Only a regular file is opened to compare it, since opening a pipe would wait.
        let onto_itself =
            path.is_file() && Handle::from_path(path).is_ok_and(|to| source.is_same_file(&to));
        ensure!(!onto_itself, "the input is also the output");
        ensure!(!path.is_dir(), "{name} is a folder");
        ensure!(force || path.symlink_metadata().is_err(), "{name} exists; use -f to overwrite it");

        let original =
            (source.path.is_some() && source.metadata.is_file()).then_some(&source.metadata);
        let (pending, file) = PendingFile::create(path, original, force)
            .map_err(|error| cannot_write(&name, error))?;
        Ok(Self::new(name, false, file, Kind::File(Box::new(pending))))
    }

    fn special(path: &Path, found: &Metadata, force: bool) -> Result<Self> {
        let name = printable(path);
        ensure!(force || !is_disk(found), "{name} is a disk; use -f to overwrite it");
        let file = File::options().write(true).open(path);
        let file = file.map_err(|error| cannot_write(&name, error))?;
        Ok(Self::new(name, file.is_terminal(), file, Kind::Special))
    }

    fn new(name: String, is_terminal: bool, writer: impl Write + 'static, kind: Kind) -> Self {
        Self { name, writer: BufWriter::new(Box::new(writer)), is_terminal, written: 0, kind }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Whether the bytes may end up on the screen, directly or through a pipe.
    pub fn may_be_shown(&self) -> bool {
        let is_file = |handle: Handle| handle.as_file().metadata().is_ok_and(|it| it.is_file());
        self.is_terminal
            || matches!(self.kind, Kind::Stdout) && !Handle::stdout().is_ok_and(is_file)
    }

    /// Returns how many bytes were written.
    pub fn finish(mut self) -> io::Result<u64> {
        self.flush()?;
        drop(self.writer);
        if let Kind::File(file) = self.kind {
            file.commit().map_err(|error| cannot_write(&self.name, error))?;
        }
        Ok(self.written)
    }

    fn with_name(&self, error: io::Error) -> io::Error {
        match (&self.kind, error.kind()) {
            (Kind::Stdout, io::ErrorKind::BrokenPipe) => io::Error::other(ClosedPipe),
            _ => cannot_write(&self.name, error),
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = self.writer.write(bytes).map_err(|error| self.with_name(error))?;
        self.written += count as u64;
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush().map_err(|error| self.with_name(error))
    }
}

fn cannot_write(name: &str, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {name}: {error}"))
}

/// Such as `/dev/stdout`, when the shell has sent that to a file.
fn is_link_to_stdout(path: &Path) -> bool {
    let same = || Ok::<_, io::Error>(Handle::from_path(path)? == Handle::stdout()?);
    path.is_symlink() && path.is_file() && same().unwrap_or(false)
}

#[cfg(unix)]
fn is_disk(metadata: &Metadata) -> bool {
    std::os::unix::fs::FileTypeExt::is_block_device(&metadata.file_type())
}

#[cfg(not(unix))]
fn is_disk(_: &Metadata) -> bool {
    false
}
