//! What went wrong in a field's bits, or in a whole codeword.

use super::agreement;
use super::slips::slip;
use crate::Field;
use crate::practice::derivation::{Derivation, Place};
use crate::practice::phrase::{Phrase, Value, say};
use crate::practice::working::ordered;
use crate::view::{FieldView, View, WhyEmpty};

pub(super) fn in_field(step: &Derivation, field: Field, given: &str) -> Phrase {
    let right = step.bits(field);
    let at = agreement(given.as_bytes(), right.as_bytes());
    let length = |key| say!(key, i = step.facts.i, right = right.len(), given = given.len());
    let is_length = at == given.len() || at == right.len();
    slip(step, field, given).unwrap_or_else(|| match field {
        Field::Terminal => say!("bits.terminal"),
        Field::TypeOne | Field::TypeTwo => in_rank(step, field, given),
        Field::Frequencies if is_length => length("length.frequencies"),
        Field::Types if is_length => length("length.types"),
        Field::Powers if is_length => length("length.powers"),
        Field::FirstAppearances if is_length => length("length.firstAppearances"),
        Field::Frequencies | Field::Powers => {
            let run = right[..at].matches('1').count();
            let theirs = given.split_inclusive('1').nth(run).unwrap_or_default();
            let key = match field {
                _ if !theirs.ends_with('1') => "bits.unended",
                Field::Powers => "bits.power",
                _ => "bits.count",
            };
            let (symbol, i) = (step.subjects(field)[run], step.facts.i);
            say!(key, symbol, i, theirs = Value::bits(theirs), n = theirs.len())
        }
        Field::Types | Field::FirstAppearances => {
            let has_bit =
                |p: &&Place| p.is_type_two() || (field == Field::Types && !p.is_carried());
            let place = step.places.iter().filter(has_bit).collect::<Vec<_>>()[at];
            let key = match field {
                Field::Types if place.is_type_two() => "bits.typeTwo",
                Field::Types => "bits.typeOne",
                _ if place.first => "bits.first",
                _ => "bits.again",
            };
            say!(key, symbol = place.symbol, parent = place.parent)
        }
    })
}

fn in_rank(step: &Derivation, field: Field, given: &str) -> Phrase {
    let (rank, all) = step.listing(field);
    let (name, width) = (ordered(field), step.bits(field).len());
    let theirs = usize::from_str_radix(given, 2).unwrap_or(usize::MAX);
    match all.get(theirs) {
        _ if given.len() != width => {
            say!("rank.width", name, width, given = given.len(), right = theirs == rank)
        }
        None => say!("rank.range", theirs, total = all.len()),
        Some(sequence) => say!("rank.other", theirs, sequence = sequence.clone(), name),
    }
}

pub(super) fn in_codeword(view: &View, given: &str) -> Phrase {
    let codeword = view.codeword.to_string();
    let steps: Vec<_> = Derivation::all(view).collect();
    let fields = || steps.iter().flat_map(|step| step.level.fields.iter().map(move |f| (step, f)));
    let at = agreement(given.as_bytes(), codeword.as_bytes());

    // A field too many or too few shifts all that follows, and may show only some bits later.
    if let Some(i) = needless_firsts(&steps, &codeword, given) {
        return say!("codeword.forced", i);
    }
    for (step, &FieldView { name, start, ref bits, .. }) in fields() {
        let (i, before, after) =
            (step.facts.i, &codeword[..start], &codeword[start + bits.len()..]);
        let theirs = given.strip_prefix(before).and_then(|rest| rest.strip_suffix(after));
        let Some(theirs) = theirs else { continue };
        if theirs.is_empty() && bits.len() > 1 {
            return say!("codeword.leftOut", i, field = name);
        }
        if let Some(reason) = slip(step, name, theirs) {
            return say!("codeword.field", i, field = name, from = start + 1, reason);
        }
    }

    let Some((step, field)) = fields().find(|(_, field)| at < field.start + field.bits.len())
    else {
        return say!("bits.terminal");
    };
    let mut end = field.start + field.bits.len();
    // A unary number that is too large runs on past the field's end.
    if matches!(field.name, Field::Frequencies | Field::Powers) {
        end = end.max(given[at..].find('1').map_or(0, |one| at + one + 1));
    }
    let reason = in_field(step, field.name, &given[field.start..end.min(given.len())]);
    say!("codeword.field", i = step.facts.i, field = field.name, from = field.start + 1, reason)
}

/// The first level whose forced first appearances `given` spells out, if it does so on one level or
/// on all, and is otherwise right.
fn needless_firsts(steps: &[Derivation], codeword: &str, given: &str) -> Option<usize> {
    let forced = steps.iter().filter_map(|step| {
        let field = step.level.field(Field::FirstAppearances)?;
        let places = step.places.iter().filter(|place| place.is_type_two());
        let bits: String = places.map(|place| if place.first { '1' } else { '0' }).collect();
        (field.why_empty == Some(WhyEmpty::Forced)).then_some((step.facts.i, field.start, bits))
    });
    let forced: Vec<_> = forced.collect();
    let sent = forced.chunks(1).chain([&forced[..]]).find(|sent| {
        let mut longer = codeword.to_owned();
        sent.iter().rev().for_each(|(_, start, bits)| longer.insert_str(*start, bits));
        longer == given
    })?;
    sent.first().map(|&(i, ..)| i)
}
