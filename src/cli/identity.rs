//! Which file a name or a stream stands for.

use std::fs::File;
use std::io;
use std::path::Path;

/// The same for every name, link and stream that leads to one file. Terminals, sockets and
/// `/dev/null` have none, since they can be read and written at once.
///
/// It holds nothing open, so there may be one for each of thousands of inputs.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Identity {
    device: u64,
    index: u64,
}

impl Identity {
    pub fn of_stdin() -> Option<Self> {
        Self::of_file(&duplicate(io::stdin()).ok()?)
    }

    pub fn of_stdout() -> Option<Self> {
        Self::of_file(&duplicate(io::stdout()).ok()?)
    }
}

#[cfg(unix)]
impl Identity {
    pub fn of_path(path: &Path) -> Option<Self> {
        Self::of(&path.metadata().ok()?)
    }

    pub fn of_file(file: &File) -> Option<Self> {
        Self::of(&file.metadata().ok()?)
    }

    fn of(metadata: &std::fs::Metadata) -> Option<Self> {
        use std::os::unix::fs::{FileTypeExt, MetadataExt};

        let kind = metadata.file_type();
        (kind.is_file() || kind.is_block_device() || kind.is_fifo())
            .then(|| Self { device: metadata.dev(), index: metadata.ino() })
    }
}

#[cfg(windows)]
impl Identity {
    pub fn of_path(path: &Path) -> Option<Self> {
        use std::os::windows::fs::OpenOptionsExt;

        // Asking for no access works on a file that is locked or may not be read.
        Self::of_file(&File::options().access_mode(0).open(path).ok()?)
    }

    pub fn of_file(file: &File) -> Option<Self> {
        use winapi_util::file::{information, typ};

        // A pipe may answer too, with numbers that mean nothing.
        let found = typ(file).ok()?.is_disk().then(|| information(file))?.ok()?;
        Some(Self { device: found.volume_serial_number(), index: found.file_index() })
    }
}

/// A standard stream as a file.
#[cfg(unix)]
pub fn duplicate(stream: impl std::os::fd::AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

/// A standard stream as a file.
#[cfg(windows)]
pub fn duplicate(stream: impl std::os::windows::io::AsHandle) -> io::Result<File> {
    stream.as_handle().try_clone_to_owned().map(File::from)
}

/// `None` for a pipe, a device or a console. On Windows, asking a console is an error.
pub fn regular(file: &File) -> Option<std::fs::Metadata> {
    Identity::of_file(file).and_then(|_| file.metadata().ok()).filter(|found| found.is_file())
}
