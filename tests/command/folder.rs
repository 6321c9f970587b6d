//! A scratch folder to run the command in.

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use tempfile::TempDir;

use crate::common::{coin, hidden_weighted_bit};

pub const BDDZIP: &str = env!("CARGO_BIN_EXE_bddzip");

/// 20 KiB: a truth table, noise and zeros.
pub fn sample() -> Vec<u8> {
    [hidden_weighted_bit(16).as_bytes(), coin(1 << 16, 0.5, 1).as_bytes(), &[0; 4096]].concat()
}

pub struct Folder(TempDir);

impl Folder {
    pub fn with(files: &[(&str, &[u8])]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        for (name, bytes) in files {
            fs::write(folder.path(name), bytes).unwrap();
        }
        folder
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: impl AsRef<Path>) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Hidden files too.
    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).unwrap().map(|entry| entry.unwrap().file_name());
        let mut names: Vec<_> = entries.map(|name| name.to_string_lossy().into_owned()).collect();
        names.sort();
        names
    }

    /// `args` are split at spaces.
    pub fn command(&self, args: &str) -> Command {
        let mut command = Command::new(BDDZIP);
        command.current_dir(&self.0).args(args.split_whitespace());
        command
    }

    /// What a run prints, which must succeed with nothing on standard error.
    #[track_caller]
    pub fn pipe(&self, args: &str, input: &[u8]) -> Vec<u8> {
        let run = self.command(args).write_stdin(input).assert().success().stderr("");
        run.get_output().stdout.clone()
    }

    #[track_caller]
    pub fn run(&self, args: &str) -> String {
        String::from_utf8(self.pipe(args, b"")).unwrap()
    }

    #[track_caller]
    pub fn says(&self, args: &str, status: i32, message: &str) {
        let run = self.command(args).assert().code(status);
        let said = String::from_utf8_lossy(&run.get_output().stderr);
        assert!(said.contains(message), "expected {message:?} in {said:?}");
    }
}
