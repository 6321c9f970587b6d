//! The formats that have a specification, each read strictly and with all its outputs.
//!
//! The place of a fault is an offset into the text. One in binary data names its byte in words.

mod aiger;
mod binary;
mod blif;
mod cnf;
mod dddmp;
mod eqn;
mod foreign;
mod logisim;
mod names;
mod pbm;
mod pla;
mod rom;
mod signature;
mod source;
#[cfg(test)]
mod tests;
mod truth;
mod wiring;

pub(super) use binary::header as binary_header;
pub(super) use foreign::refuse_wrapped;
pub(super) use signature::recognise;
pub(super) use truth::TRUTH_ORDER;

use super::Kind;
use super::error::Fault;
use super::function::Function;
use source::Source;

/// `text` is that of the [`binary_header`] if there is one, or else of all the `bytes`. `file_name`
/// serves to name a format that is not read, and the command that converts it.
pub(super) fn read(
    kind: Kind,
    text: &str,
    bytes: &[u8],
    file_name: Option<&str>,
) -> Result<Function, Fault> {
    let source = Source::new(text, file_name);
    if binary::kind(bytes) != Some(kind)
        && let Some(foreign) = foreign::identify(source)
    {
        return Err(foreign.refusal(source));
    }
    names::check(match kind {
        Kind::Pla => pla::read(source),
        Kind::Blif => blif::read(source),
        Kind::Aiger => aiger::read(source, bytes),
        Kind::Cnf => cnf::read(source),
        Kind::Eqn => eqn::read(source),
        Kind::Dddmp => dddmp::read(source, bytes),
        Kind::Truth => truth::read(source),
        Kind::Logisim | Kind::Digital => logisim::read(source),
        Kind::Rom => rom::read(source),
        Kind::Pbm => pbm::read(source, bytes),
        _ => Err(Fault::new("unknown-kind", format!("{kind} is not a file format"))),
    }?)
}
