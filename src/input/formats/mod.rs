//! The formats that have a specification, each read strictly and with all its outputs.
//!
//! The place of a fault is an offset into the bytes if they are UTF-8, and otherwise into their
//! [decoded text](decode_text). A fault in binary data names its byte in words.

mod aiger;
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

use std::borrow::Cow;

pub(super) use foreign::refuse_wrapped;
pub(super) use signature::recognise;
pub(super) use truth::TRUTH_ORDER;

use super::error::Fault;
use super::function::Function;
use super::{Kind, decode_text};
use source::Source;

/// `file_name` serves to name a format that is not read, and the command that converts it.
pub(super) fn read(kind: Kind, bytes: &[u8], file_name: Option<&str>) -> Result<Function, Fault> {
    let is_binary = signature::binary(bytes) == Some(kind);
    let text = if is_binary { Cow::Borrowed(leading_text(bytes)) } else { text(bytes) };
    let source = Source::new(&text, file_name);
    if !is_binary && let Some(foreign) = foreign::identify(source) {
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
        Kind::Pbm => pbm::read(bytes),
        _ => Err(Fault::new("unknown-kind", format!("{kind} is not a file format"))),
    }?)
}

pub(super) fn is_binary(bytes: &[u8]) -> bool {
    signature::binary(bytes).is_some()
}

fn text(bytes: &[u8]) -> Cow<'_, str> {
    // UTF-16 without a byte-order mark passes for UTF-8, but has a zero in its first character.
    match str::from_utf8(bytes) {
        Ok(text) if !bytes.iter().take(2).any(|&byte| byte == 0) => Cow::Borrowed(text),
        _ => Cow::Owned(decode_text(bytes).text),
    }
}

/// Holds at least the header of a binary file.
fn leading_text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes)
        .or_else(|error| str::from_utf8(&bytes[..error.valid_up_to()]))
        .unwrap_or_default()
}
