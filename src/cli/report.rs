//! All that goes to standard error, and the exit status.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::Result;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::args::Verbosity;
use super::output::ClosedPipe;
use super::printable;
use super::source::{self, Source};

#[derive(Clone)]
pub struct Report {
    verbosity: Verbosity,
    failed: bool,
}

impl Report {
    pub fn new(verbosity: Verbosity) -> Self {
        Self { verbosity, failed: false }
    }

    pub fn is_verbose(&self) -> bool {
        self.verbosity.verbose
    }

    /// Opens each file and does `job` on it. One that fails is reported, and the rest go on.
    pub fn for_each(
        &mut self,
        files: &[PathBuf],
        mut job: impl FnMut(&Source, &Self) -> Result<()>,
    ) -> Result<()> {
        files.iter().try_for_each(|path| self.attempt(path, &mut job))
    }

    /// One step of [`for_each`](Self::for_each). Only what must end the run is returned.
    pub fn attempt(
        &mut self,
        path: &Path,
        job: impl FnOnce(&Source, &Self) -> Result<()>,
    ) -> Result<()> {
        match Source::open(path).and_then(|source| job(&source, self)) {
            Err(error) if ClosedPipe::is_cause_of(&error) => return Err(error),
            Err(error) => self.fail(&error.context(source::name(path))),
            Ok(()) => {}
        }
        Ok(())
    }

    /// Counts the bytes of `source`, and shows them if standard error is a terminal and `wanted`.
    pub fn progress(&self, source: &Source, wanted: bool) -> ProgressBar {
        if self.verbosity.quiet || !wanted || source.is_terminal() {
            return ProgressBar::hidden();
        }
        let (bar, template) = match source.size() {
            Some(size) => (
                ProgressBar::new(size),
                "{wide_msg} {percent:>3}% [{bar:24}] {bytes_per_sec:>13} {eta:>3} left",
            ),
            None => (ProgressBar::no_length(), "{wide_msg} {bytes} {bytes_per_sec:>13}"),
        };
        let style = ProgressStyle::with_template(template).expect("both templates are valid");
        let bar = bar.with_style(style.progress_chars("=> "));
        let bar = bar.with_message(source.name()).with_finish(ProgressFinish::AndClear);
        // The first block may take seconds.
        bar.tick();
        bar
    }

    /// Something that was assumed, which `-q` hides.
    pub fn note(&self, note: impl Display) {
        if !self.verbosity.quiet {
            print_line(format_args!("note: {note}"));
        }
    }

    /// A line that only `-v` shows.
    pub fn detail(&self, line: impl Display) {
        if self.verbosity.verbose {
            print_line(line);
        }
    }

    pub fn finish(mut self, outcome: Result<()>) -> ExitCode {
        match outcome {
            Err(error) if !ClosedPipe::is_cause_of(&error) => self.fail(&error),
            _ => {}
        }
        if self.failed { ExitCode::FAILURE } else { ExitCode::SUCCESS }
    }

    pub fn fail(&mut self, error: &anyhow::Error) {
        self.failed = true;
        print_line(format_args!("bddzip: {error:#}"));
    }
}

/// Unlike `eprintln!`, this does not panic when nobody listens.
fn print_line(line: impl Display) {
    let line = format!("{}\n", printable::line(&line.to_string()));
    let _ = io::stderr().write_all(line.as_bytes());
}
