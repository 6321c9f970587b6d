//! `compress`, `decompress` and `test`.

use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::args::{Compress, Decoding, Decompress};
use super::report::Report;
use super::{stream, transfer};

pub const EXTENSION: &str = "bdz";

pub fn compress(args: &Compress, report: &mut Report) -> Result<()> {
    let Compress { inputs, destination, code, block_size, threads } = args;
    let threads = threads.count();
    let rename = |path: &Path| compressed_name(path, destination.force);
    transfer::each(&inputs.files, destination, rename, report, |source, output, progress| {
        ensure!(
            destination.force || !output.is_terminal(),
            "compressed data is not written to a terminal; use -o FILE or a pipe, or -f to insist"
        );
        stream::compress(source.reader(), output, *code, *block_size, threads, progress)
    })
}

pub fn decompress(args: &Decompress, report: &mut Report) -> Result<()> {
    let Decompress { destination, decoding: Decoding { inputs, max_bytes, threads } } = args;
    let threads = threads.count();
    transfer::each(&inputs.files, destination, restored_name, report, |source, output, progress| {
        if !destination.force {
            source.refuse_terminal()?;
        }
        stream::decompress(source.reader(), output, *max_bytes, threads, progress)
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

fn compressed_name(path: &Path, force: bool) -> Result<PathBuf> {
    ensure!(force || !is_bdz(path), "the name ends in .bdz already; use -f to compress it again");
    Ok(with_extension_added(path, EXTENSION))
}

fn restored_name(path: &Path) -> Result<PathBuf> {
    ensure!(!has_extension(path, super::pack::EXTENSION), bddzip::FileFault::Packed);
    ensure!(is_bdz(path), "the name does not end in .bdz; name the output with -o FILE, or use -c");
    Ok(path.with_extension(""))
}

fn is_bdz(path: &Path) -> bool {
    has_extension(path, EXTENSION)
}

pub fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

pub fn with_extension_added(path: &Path, extension: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(format!(".{extension}"));
    name.into()
}
