//! Where bytes go.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::identity::{self, Identity};
use super::pending::PendingFile;
use super::printable;
use super::source::{Source, is_dash};

/// Where an [`Output`] will go. Naming one touches nothing.
pub enum Target {
    Stdout,
    /// A device or a named pipe, which is written to and never replaced.
    Special(PathBuf),
    File(PathBuf),
}

impl Target {
    /// What the user named: a file, a link to one, a device, a pipe or `-`.
    pub fn named(path: &Path) -> io::Result<Self> {
        if is_dash(path) || is_link_to_stdout(path) {
            return Ok(Self::Stdout);
        }
        Ok(match fs::metadata(path) {
            Ok(found) if !found.is_file() && !found.is_dir() => Self::Special(path.into()),
            Ok(_) if path.is_symlink() => Self::File(path.canonicalize()?),
            _ => Self::File(path.into()),
        })
    }
}

/// A destination whose errors carry its name. A file appears whole at [`finish`](Self::finish),
/// or not at all.
pub struct Output {
    name: String,
    writer: BufWriter<Box<dyn Write>>,
    is_terminal: bool,
    /// Whether it takes text to be read, and not data to be kept byte for byte.
    is_text: bool,
    written: u64,
    kind: Kind,
}

enum Kind {
    Stdout,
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
    /// Standard output for text, which is made [printable](printable::lines). It may reach a
    /// terminal through a pipe or a file too.
    pub fn stdout() -> Self {
        Self { is_text: true, ..Self::raw_stdout() }
    }

    fn raw_stdout() -> Self {
        let stdout = io::stdout();
        Self::new("standard output".into(), stdout.is_terminal(), stdout, Kind::Stdout)
    }

    pub fn open(target: &Target, source: &Source, force: bool) -> Result<Self> {
        match target {
            Target::Stdout => Ok(Self::raw_stdout()),
            Target::Special(path) => Self::special(path, force),
            Target::File(path) => Self::file(path, source, force),
        }
    }

    /// A new regular file, with the permissions and times of `source` if that is one too.
    fn file(path: &Path, source: &Source, force: bool) -> Result<Self> {
        let name = printable::path(path);
        ensure!(!path.is_dir(), "{name} is a folder");
        ensure!(force || path.symlink_metadata().is_err(), "{name} exists; use -f to overwrite it");

        let original = source.path.and(source.metadata.as_ref());
        let (pending, file) = PendingFile::create(path, original, force)
            .map_err(|error| cannot_write(&name, error))?;
        Ok(Self::new(name, false, file, Kind::File(Box::new(pending))))
    }

    fn special(path: &Path, force: bool) -> Result<Self> {
        let name = printable::path(path);
        ensure!(force || !is_disk(path), "{name} is a disk; use -f to overwrite it");
        let file = File::options().write(true).open(path);
        let file = file.map_err(|error| cannot_write(&name, error))?;
        Ok(Self::new(name, file.is_terminal(), file, Kind::Special))
    }

    fn new(name: String, is_terminal: bool, writer: impl Write + 'static, kind: Kind) -> Self {
        let writer = BufWriter::new(Box::new(writer) as _);
        Self { name, writer, is_terminal, is_text: false, written: 0, kind }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Whether the bytes may end up on the screen, directly or through a pipe.
    pub fn may_be_shown(&self) -> bool {
        let to_file =
            || identity::duplicate(io::stdout()).is_ok_and(|out| identity::regular(&out).is_some());
        self.is_terminal || matches!(self.kind, Kind::Stdout) && !to_file()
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
        let written = match self.is_text {
            true => {
                self.writer.write_all(printable::lines(&String::from_utf8_lossy(bytes)).as_bytes())
            }
            false => self.writer.write_all(bytes),
        };
        written.map_err(|error| self.with_name(error))?;
        self.written += bytes.len() as u64;
        Ok(bytes.len())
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
    let is_stdout = |file| Identity::of_stdout() == Some(file);
    path.is_symlink() && path.is_file() && Identity::of_path(path).is_some_and(is_stdout)
}

#[cfg(unix)]
fn is_disk(path: &Path) -> bool {
    use std::os::unix::fs::FileTypeExt;

    path.metadata().is_ok_and(|found| found.file_type().is_block_device())
}

#[cfg(not(unix))]
fn is_disk(_: &Path) -> bool {
    false
}
