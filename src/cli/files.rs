//! `compress`, `decompress` and `test`: which output goes with each input.

use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use indicatif::ProgressBar;

use super::args::{Compress, Decoding, Decompress, Destination};
use super::output::Output;
use super::report::Report;
use super::source::Source;
use super::stream;

const EXTENSION: &str = "bdz";

pub fn compress(args: &Compress, report: &mut Report) -> Result<()> {
    let Compress { inputs, destination, code, block_size, threads } = args;
    let threads = threads.count();
    report.for_each(&inputs.files, |source, report| {
        let output = open(destination, source, |path| compressed_name(path, destination.force))?;
        ensure!(
            destination.force || !output.is_terminal(),
            "compressed data is not written to a terminal; use -o FILE or a pipe, or -f to insist"
        );
        transfer(source, output, report, |output, progress| {
            stream::compress(source.reader(), output, *code, *block_size, threads, progress)
        })
    })
}

pub fn decompress(args: &Decompress, report: &mut Report) -> Result<()> {
    let Decompress { destination, decoding: Decoding { inputs, max_bytes, threads } } = args;
    let threads = threads.count();
    report.for_each(&inputs.files, |source, report| {
        if !destination.force {
            source.refuse_terminal()?;
        }
        transfer(source, open(destination, source, restored_name)?, report, |output, progress| {
            stream::decompress(source.reader(), output, *max_bytes, threads, progress)
        })
    })
}

pub fn test(args: &Decoding, report: &mut Report) -> Result<()> {
    let threads = args.threads.count();
    report.for_each(&args.inputs.files, |source, report| {
        source.refuse_terminal()?;
        let progress = report.progress(source, true);
        stream::decompress(source.reader(), io::sink(), args.max_bytes, threads, &progress)?;
        progress.finish_and_clear();
        report.detail(format_args!("{}: OK", source.name()));
        Ok(())
    })
}

/// Fills `output` and reports on it.
fn transfer(
    source: &Source,
    mut output: Output,
    report: &Report,
    fill: impl FnOnce(&mut Output, &ProgressBar) -> Result<()>,
) -> Result<()> {
    // A bar would draw over the data, or over a pager that reads it.
    let progress = report.progress(source, !output.may_be_shown());
    fill(&mut output, &progress)?;
    let (from, to, read) = (source.name(), output.name().to_owned(), progress.position());
    let written = output.finish()?;
    progress.finish_and_clear();
    report.detail(format_args!("{from}: {read} -> {written} bytes, in {to}"));
    Ok(())
}

/// The output for `source`. Unless the user named one, `rename` makes a name from the input's.
fn open(
    destination: &Destination,
    source: &Source,
    rename: impl FnOnce(&Path) -> Result<PathBuf>,
) -> Result<Output> {
    match (&destination.output, source.path) {
        (Some(path), _) => Output::named(path, source, destination.force),
        (None, Some(path)) if !destination.stdout => {
            ensure!(source.metadata.is_file(), "this is not a regular file; use -o FILE or -c");
            Output::file(&rename(path)?, source, destination.force)
        }
        (None, _) => Output::named(Path::new("-"), source, destination.force),
    }
}

fn compressed_name(path: &Path, force: bool) -> Result<PathBuf> {
    ensure!(force || !is_bdz(path), "the name ends in .bdz already; use -f to compress it again");
    let mut name = path.as_os_str().to_owned();
    name.push(format!(".{EXTENSION}"));
    Ok(name.into())
}

fn restored_name(path: &Path) -> Result<PathBuf> {
    ensure!(is_bdz(path), "the name does not end in .bdz; name the output with -o FILE, or use -c");
    Ok(path.with_extension(""))
}

fn is_bdz(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION))
}
