//! `pack` and `unpack`.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use bddzip::export::ExportError;
use clap::ValueEnum;

use super::args::{Export, Pack, Unpack};
use super::files::{self, has_extension, with_extension_added};
use super::report::Report;
use super::{text, transfer};

pub const EXTENSION: &str = "bdp";

/// No packed file is as long.
const MOST_BYTES: u64 = 1 << 30;

pub fn pack(args: &Pack, report: &mut Report) -> Result<()> {
    let Pack { inputs, destination, reading, code } = args;
    let (options, notes) = (reading.options(), report.clone());
    let rename = |path: &Path| Ok(with_extension_added(path, EXTENSION));
    transfer::each(&inputs.files, destination, rename, report, |source, output, progress| {
        ensure!(
            destination.force || !output.is_terminal(),
            "a packed file is not written to a terminal; use -o FILE or a pipe, or -f to insist"
        );
        // The work does not follow the bytes, so a bar would only mislead.
        progress.finish_and_clear();
        let bytes = text::read(source, options.kind, &notes)?;
        progress.set_position(bytes.len() as u64);
        let packed = bddzip::pack(bytes, &text::for_file(&options, source), *code)
            .map_err(|error| text::explained(error, &options))?;
        let (name, kind) = (source.name(), packed.kind);
        if kind != options.kind && text::is_typed(kind) {
            notes.note(format_args!("{name}: It is read as {kind}; --kind overrules that."));
        } else {
            notes.detail(format_args!("{name}: read as {kind}"));
        }
        packed.notes.iter().for_each(|note| notes.note(format_args!("{name}: {note}")));
        text::note_order(&options, &packed.variables, &notes);
        Ok(output.write_all(&packed.file)?)
    })
}

pub fn unpack(args: &Unpack, report: &mut Report) -> Result<()> {
    let Unpack { inputs, destination, format, pick } = args;
    let named = || {
        let extension = destination.output.as_ref()?.extension()?.to_string_lossy();
        let format = Export::from_str(&extension, true).ok();
        if format.is_none() {
            report.note(format_args!(
                "No format is called {extension}, so this is dddmp; --format chooses another."
            ));
        }
        format
    };
    let format = format.or_else(named).unwrap_or(Export::Dddmp);
    let rename = |path: &Path| unpacked_name(path, format);
    transfer::each(&inputs.files, destination, rename, report, |source, output, progress| {
        if !destination.force {
            source.refuse_terminal()?;
        }
        progress.finish_and_clear();
        let mut file = Vec::new();
        source.reader().take(MOST_BYTES).read_to_end(&mut file)?;
        progress.set_position(file.len() as u64);
        match bddzip::unpack(&file, format.into(), pick.as_deref()) {
            Err(error @ ExportError::SeveralOutputs { .. }) => bail!("{error} (try --pick NAME)"),
            text => Ok(output.write_all(text?.as_bytes())?),
        }
    })
}

/// `queens.dddmp.bdp` gives `queens.dddmp`, and `adder.aig.bdp` gives `adder.aig.dddmp`.
fn unpacked_name(path: &Path, format: Export) -> Result<PathBuf> {
    ensure!(!has_extension(path, files::EXTENSION), bddzip::FileFault::Compressed);
    ensure!(
        has_extension(path, EXTENSION),
        "the name does not end in .bdp; name the output with -o FILE, or use -c"
    );
    let (stem, value) = (path.with_extension(""), format.to_possible_value().unwrap_or_default());
    match has_extension(&stem, value.get_name()) {
        true => Ok(stem),
        false => Ok(with_extension_added(&stem, value.get_name())),
    }
}
