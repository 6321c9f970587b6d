//! Files that take their name only once they are whole.

use std::fs::{self, File, FileTimes, Metadata};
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
    /// The file whose place it will take.
    replaced: Option<Metadata>,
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

        let replaced = fs::metadata(destination).ok().filter(Metadata::is_file);
        let mut options = File::options();
        options.write(true).create_new(true);
        #[cfg(unix)]
        if original.is_some() || replaced.is_some() {
            // Either may be private.
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }

        let folder = folder_of(destination);
        let mut slot = temporary();
        let created = Builder::new().prefix(".bddzip-").make_in(folder, |path| options.open(path));
        let (file, path) = created?.into_parts();
        let writer = file.try_clone()?;
        *slot = Some(path);
        let (destination, original) = (destination.to_owned(), original.cloned());
        Ok((Self { file, destination, original, replaced, overwrite }, writer))
    }

    /// Gives the file its name. A power cut leaves either the old file or the whole new one.
    pub fn commit(self) -> io::Result<()> {
        // Not every file system keeps these, and the data is sound without them.
        if let Some(original) = &self.original {
            let _ = copy_times(original, &self.file);
        }
        if let Some(model) = self.original.as_ref().or(self.replaced.as_ref()) {
            let _ = copy_access(model, self.replaced.as_ref(), &self.file);
        }
        sync(&self.file)?;
        self.rename()?;
        // Windows opens no folder this way, and nor does Unix one that may only be written to.
        File::open(folder_of(&self.destination)).map_or(Ok(()), |folder| sync(&folder))
    }

    fn rename(&self) -> io::Result<()> {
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

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Waits for the disk, if the file system can.
fn sync(file: &File) -> io::Result<()> {
    file.sync_all().or_else(|error| match error.kind() {
        io::ErrorKind::InvalidInput | io::ErrorKind::Unsupported => Ok(()),
        _ => Err(error),
    })
}

fn copy_times(from: &Metadata, to: &File) -> io::Result<()> {
    to.set_times(FileTimes::new().set_accessed(from.accessed()?).set_modified(from.modified()?))
}

/// Lets in nobody whom the `replaced` file kept out.
#[cfg(unix)]
fn copy_access(from: &Metadata, replaced: Option<&Metadata>, to: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

    // What a file allows its group must not pass to another group.
    let group = fchown(to, None, Some(from.gid())).is_ok().then_some(from.gid());
    let allowed = |by: &Metadata| by.mode() & if group == Some(by.gid()) { 0o777 } else { 0o707 };
    let mode = allowed(from) & (0o700 | replaced.map_or(0o777, allowed));
    to.set_permissions(PermissionsExt::from_mode(mode))?;
    fchown(to, Some(from.uid()), None)
}

#[cfg(not(unix))]
fn copy_access(from: &Metadata, _: Option<&Metadata>, to: &File) -> io::Result<()> {
    to.set_permissions(from.permissions())
}
