//! Files that take their name only once they are whole.

use std::fs::{File, FileTimes, Metadata};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use tempfile::{Builder, TempPath};

use super::signals;

/// The temporary name of the one file being written. Dropping a `TempPath` removes its file.
static TEMPORARY: Mutex<Option<TempPath>> = Mutex::new(None);

fn temporary() -> MutexGuard<'static, Option<TempPath>> {
    TEMPORARY.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A hidden file beside its destination. It is removed if it is dropped or a signal ends the run.
pub struct PendingFile {
    file: File,
    destination: PathBuf,
    /// The file whose owner, permissions and times it will take.
    original: Option<Metadata>,
    overwrite: bool,
}

impl PendingFile {
    /// Also returns a handle to write through.
    pub fn create(
        destination: &Path,
        original: Option<&Metadata>,
        overwrite: bool,
    ) -> io::Result<(Self, File)> {
        static WATCH: Once = Once::new();
        WATCH.call_once(|| signals::on_termination(remove_before_exit));

        let mut options = File::options();
        options.write(true).create_new(true);
        #[cfg(unix)]
        if original.is_some() {
            // The original may be private.
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }

        let folder = destination.parent().unwrap_or(Path::new(""));
        let mut slot = temporary();
        let created = Builder::new().prefix(".bddzip-").make_in(folder, |path| options.open(path));
        let (file, path) = created?.into_parts();
        let writer = file.try_clone()?;
        *slot = Some(path);
        let (destination, original) = (destination.to_owned(), original.cloned());
        Ok((Self { file, destination, original, overwrite }, writer))
    }

    /// Gives the file its name.
    pub fn commit(self) -> io::Result<()> {
        if let Some(original) = &self.original {
            // Not every file system keeps these, and the data is sound without them.
            let _ = copy_times(original, &self.file);
            let _ = copy_access(original, &self.file);
        }
        let mut slot = temporary();
        let path = slot.take().ok_or(io::ErrorKind::Interrupted)?;
        match self.overwrite {
            true => Ok(path.persist(&self.destination)?),
            // Another program may have taken the name since it was found free.
            false => Ok(path.persist_noclobber(&self.destination)?),
        }
    }
}

impl Drop for PendingFile {
    fn drop(&mut self) {
        *temporary() = None;
    }
}

/// Removes the file, and never lets go of the lock, so that no other is begun.
fn remove_before_exit() {
    let mut slot = temporary();
    *slot = None;
    std::mem::forget(slot);
}

fn copy_times(from: &Metadata, to: &File) -> io::Result<()> {
    to.set_times(FileTimes::new().set_accessed(from.accessed()?).set_modified(from.modified()?))
}

#[cfg(unix)]
fn copy_access(from: &Metadata, to: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

    // What the original allows its group must not pass to another group.
    let kept = if fchown(to, None, Some(from.gid())).is_ok() { 0o777 } else { 0o707 };
    to.set_permissions(PermissionsExt::from_mode(from.mode() & kept))?;
    fchown(to, Some(from.uid()), None)
}

#[cfg(not(unix))]
fn copy_access(from: &Metadata, to: &File) -> io::Result<()> {
    to.set_permissions(from.permissions())
}
