//! What went wrong in a whole codeword.

use std::collections::BTreeSet;

use super::align::{agreement, first_slip};
use super::field::{as_read, shifted_bit};
use super::slips::{Slip, slips};
use crate::Field;
use crate::practice::derivation::{Derivation, Place};
use crate::practice::phrase::{Phrase, say};
use crate::view::{FieldView, View, WhyEmpty};

/// One field of one level.
struct Part<'a> {
    step: &'a Derivation<'a>,
    field: &'a FieldView,
    slips: Vec<Slip>,
}

pub(super) fn mistake(view: &View, given: &str) -> Phrase {
    let right = view.codeword.to_string();
    let steps: Vec<_> = Derivation::all(view).collect();
    let parts: Vec<_> = steps.iter().flat_map(Part::all).collect();
    // The terminal bit belongs to no level, so no slip accounts for its being wrong.
    let levels = given.strip_suffix(|last| right.ends_with(last));
    levels.and_then(|levels| slip(&parts, levels)).unwrap_or_else(|| in_bit(&parts, given, &right))
}

/// The misunderstanding that gives exactly these bits for the levels. A field of the wrong length
/// shifts all that follows, and may show only some bits later, so every field is tried.
fn slip(parts: &[Part], given: &str) -> Option<Phrase> {
    let first = |slipped: &dyn Fn(&Part) -> Option<String>| {
        let right = |part: &Part| part.field.bits.clone().into_bytes();
        first_slip(given.as_bytes(), parts, right, |part| slipped(part).map(String::into_bytes))
    };
    if let Some(part) = first(&|part| part.forced_firsts()) {
        return Some(say!("codeword.forced", i = part.step.facts.i));
    }

    // A field of one bit that is left out is as likely to be any other missing bit.
    let left_out = |name| {
        first(&|Part { field, .. }| (field.name == name && field.bits.len() > 1).then(String::new))
    };
    let names: BTreeSet<_> = parts.iter().map(|part| part.field.name).collect();
    if let Some(Part { step, field, .. }) = names.into_iter().find_map(left_out) {
        return Some(say!("codeword.leftOut", i = step.facts.i, field = field.name));
    }

    let slips = parts.iter().flat_map(|part| &part.slips);
    let keys: BTreeSet<_> = slips.map(|slip| slip.reason.key).collect();
    keys.into_iter().find_map(|key| {
        let part = first(&|part| Some(part.slip(key)?.bits.clone()))?;
        Some(part.locate(part.slip(key)?.reason.clone()))
    })
}

/// What is true of the bit where the answer parts from the codeword.
fn in_bit(parts: &[Part], given: &str, right: &str) -> Phrase {
    let at = agreement(given.as_bytes(), right.as_bytes());
    let Some(part) = parts.iter().find(|Part { field, .. }| at < field.start + field.bits.len())
    else {
        // An extra bit among equal ones shows only at their end, so it may belong to a level.
        let extra = shifted_bit(Field::Terminal, given, right).filter(|_| at < given.len());
        return extra.unwrap_or_else(|| say!("bits.terminal"));
    };
    let FieldView { name, start, .. } = *part.field;
    part.locate(match shifted_bit(name, given, right) {
        Some(reason) => reason,
        None if at == given.len() => say!("codeword.short"),
        None => as_read(part.step, name, &given[start..]),
    })
}

impl<'a> Part<'a> {
    fn all(step: &'a Derivation) -> impl Iterator<Item = Self> {
        step.level.fields.iter().map(move |field| Self {
            step,
            field,
            slips: slips(step, field.name),
        })
    }

    fn slip(&self, key: &str) -> Option<&Slip> {
        self.slips.iter().find(|slip| slip.reason.key == key)
    }

    /// The first appearances that this field would hold, if it is empty because they are forced.
    fn forced_firsts(&self) -> Option<String> {
        let places = self.step.places.iter().filter(|place| place.is_type_two());
        let bit = |place: &Place| if place.first { '1' } else { '0' };
        (self.field.why_empty == Some(WhyEmpty::Forced)).then(|| places.map(bit).collect())
    }

    /// Says which field a reason speaks of.
    fn locate(&self, reason: Phrase) -> Phrase {
        let Self { step, field, .. } = self;
        say!("codeword.field", i = step.facts.i, field = field.name, from = field.start + 1, reason)
    }
}
