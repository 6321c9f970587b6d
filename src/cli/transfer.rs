//! Turning each input into an output, for every subcommand that does.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use indicatif::ProgressBar;

use super::args::Destination;
use super::identity::Identity;
use super::output::{Output, Target};
use super::pending::folder_of;
use super::report::Report;
use super::source::{self, Source, is_dash};

/// Has `fill` write the output of each of the `inputs`. Unless the user named an output, `rename`
/// makes its name from the input's.
///
/// Before anything is opened, every output is checked against every input and every other output.
pub fn each(
    inputs: &[PathBuf],
    destination: &Destination,
    rename: impl Fn(&Path) -> Result<PathBuf>,
    report: &mut Report,
    mut fill: impl FnMut(&Source, &mut Output, &ProgressBar) -> Result<()>,
) -> Result<()> {
    let mut claims = Claims::of_inputs(inputs);
    let mut plan = Vec::new();
    for input in inputs {
        let target = target(input, destination, &rename);
        match target.as_ref().map_or(Ok(()), |target| claims.add_output(input, target)) {
            Ok(()) => plan.push((input, target)),
            // The command line is not what was meant, so it is not trusted to replace anything.
            Err(clash) if destination.force => return Err(clash.context(source::name(input))),
            Err(clash) => report.fail(&clash.context(source::name(input))),
        }
    }

    plan.into_iter().try_for_each(|(input, target)| {
        report.attempt(input, |source, report| {
            let mut output = Output::open(&target?, source, destination.force)?;
            // A bar would draw over the data, or over a pager that reads it.
            let progress = report.progress(source, !output.may_be_shown());
            fill(source, &mut output, &progress)?;
            let (from, to, read) = (source.name(), output.name().to_owned(), progress.position());
            let written = output.finish()?;
            progress.finish_and_clear();
            report.detail(format_args!("{from}: {read} -> {written} bytes, in {to}"));
            Ok(())
        })
    })
}

/// For a subcommand that prints: fails if standard output is one of the `inputs`.
pub fn check_stdout(inputs: &[PathBuf]) -> Result<()> {
    let Some(first) = inputs.first() else { return Ok(()) };
    let checked = Claims::of_inputs(inputs).add_output(first, &Target::Stdout);
    checked.with_context(|| source::name(first))
}

fn target(
    input: &Path,
    destination: &Destination,
    rename: impl Fn(&Path) -> Result<PathBuf>,
) -> Result<Target> {
    match &destination.output {
        Some(path) => Ok(Target::named(path)?),
        None if destination.stdout || is_dash(input) => Ok(Target::Stdout),
        None => {
            ensure!(input.metadata()?.is_file(), "this is not a regular file; use -o FILE or -c");
            rename(input).map(Target::File)
        }
    }
}

/// What two paths have in common if writing to one would change the other.
#[derive(PartialEq, Eq, Hash)]
enum Place {
    File(Identity),
    /// A name that an output may yet take, with its folder spelt in the one way.
    Vacant(PathBuf),
}

impl Place {
    fn of(path: &Path) -> Option<Self> {
        if path.exists() {
            return Identity::of_path(path).map(Self::File);
        }
        Some(Self::Vacant(folder_of(path).canonicalize().ok()?.join(path.file_name()?)))
    }

    fn of_input(path: &Path) -> Option<Self> {
        if is_dash(path) { Identity::of_stdin().map(Self::File) } else { Self::of(path) }
    }
}

/// What a place is needed for, and by which input.
#[derive(Clone, Copy)]
enum Claim<'a> {
    Read(&'a Path),
    Replace(&'a Path),
    /// Any number of inputs may follow each other down one stream.
    Stream(&'a Path),
}

struct Claims<'a>(HashMap<Place, Claim<'a>>);

impl<'a> Claims<'a> {
    fn of_inputs(inputs: &'a [PathBuf]) -> Self {
        let claim = |input: &'a PathBuf| Some((Place::of_input(input)?, Claim::Read(input)));
        Self(inputs.iter().filter_map(claim).collect())
    }

    fn add_output(&mut self, input: &'a Path, target: &Target) -> Result<()> {
        let (place, claim) = match target {
            Target::Stdout => (Identity::of_stdout().map(Place::File), Claim::Stream(input)),
            Target::Special(path) => (Place::of(path), Claim::Stream(input)),
            Target::File(path) => (Place::of(path), Claim::Replace(input)),
        };
        let Some(place) = place else { return Ok(()) };
        match (*self.0.entry(place).or_insert(claim), claim) {
            (Claim::Read(other), _) if other == input => bail!("the input is also the output"),
            (Claim::Read(other), _) => {
                bail!("another input is also the output: {}", source::name(other))
            }
            (Claim::Stream(_), Claim::Stream(_)) => Ok(()),
            (Claim::Replace(other) | Claim::Stream(other), _) => {
                ensure!(other == input, "its output is also that of {}", source::name(other));
                Ok(())
            }
        }
    }
}
