//! The bits that the usual misunderstandings give. None of this decides what is right.

use crate::Field;
use crate::practice::derivation::{Derivation, Place, row};
use crate::practice::phrase::{Phrase, say};
use crate::view::Symbol;

/// A misunderstanding, and the bits that it gives for one field.
pub(super) struct Slip {
    pub bits: String,
    pub reason: Phrase,
}

/// The misunderstandings that change a field's bits. An empty field has none.
pub(super) fn slips(step: &Derivation, field: Field) -> Vec<Slip> {
    let right = step.bits(field);
    if right.is_empty() {
        return Vec::new();
    }
    let wrong = outcomes(step, field).into_iter().filter(|(bits, _)| bits != right);
    wrong
        .map(|(bits, key)| Slip { bits, reason: say!(key, i = step.facts.i, width = right.len()) })
        .collect()
}

fn outcomes(step: &Derivation, field: Field) -> Vec<(String, &'static str)> {
    type Test = fn(&Place) -> bool;
    let (all, expanded): (Test, Test) = (|_| true, |place| !place.is_carried());
    let flags = |among: Test, test: Test| {
        let places = step.places.iter().filter(|place| among(place));
        places.map(|place| if test(place) { '1' } else { '0' }).collect()
    };
    let counts = |order: &[Symbol], among: Test| {
        let symbols = step.symbols(among);
        unary(order.iter().map(|symbol| symbols.iter().filter(|&other| other == symbol).count()))
    };
    let powers = |symbols: Vec<Symbol>| unary(symbols.iter().map(|symbol| symbol.power));
    let (right, alphabet) = (step.bits(field), step.subjects(Field::Frequencies));

    let mut slips = match field {
        Field::Frequencies => {
            let mut by_number = alphabet.clone();
            by_number.sort_unstable();
            vec![
                (counts(&row(step.level), all), "slip.byAppearance"),
                (counts(&by_number, all), "slip.byNumber"),
                (counts(&alphabet, expanded), "slip.uncarried"),
            ]
        }
        Field::Types => vec![
            (inverted(right), "slip.typesInverted"),
            (flags(all, Place::is_type_two), "slip.typesCarried"),
            (flags(expanded, |place| place.first), "slip.typesFirst"),
        ],
        Field::Powers => vec![
            (powers(step.symbols(Place::is_type_two)), "slip.powersRepeated"),
            (powers(alphabet), "slip.powersCarried"),
            (
                powers(step.symbols(|place| place.first && place.symbol.power > 1)),
                "slip.powersBare",
            ),
        ],
        Field::FirstAppearances => vec![
            (inverted(right), "slip.firstInverted"),
            (flags(expanded, |place| place.first), "slip.firstTypeOne"),
            (flags(all, |place| place.first), "slip.firstCarried"),
        ],
        Field::TypeOne | Field::TypeTwo => {
            let (rank, _) = step.listing(field);
            vec![
                (format!("{:01$b}", rank + 1, right.len()), "slip.fromOne"),
                (format!("{rank:b}"), "slip.unpadded"),
            ]
        }
        Field::Terminal => Vec::new(),
    };
    if matches!(field, Field::Frequencies | Field::Powers) {
        let numbers = || step.runs(field).iter().map(|run| run.bits.len());
        slips.extend([
            (unary(numbers().map(|n| n + 1)), "slip.extraZero"),
            (inverted(right), "slip.unaryInverted"),
            (numbers().map(|n| format!("{n:b}")).collect(), "slip.binary"),
        ]);
    }
    slips
}

fn unary(numbers: impl Iterator<Item = usize>) -> String {
    numbers.filter(|&n| n > 0).map(|n| format!("{:0n$}", 1)).collect()
}

fn inverted(bits: &str) -> String {
    bits.chars().map(|bit| if bit == '0' { '1' } else { '0' }).collect()
}
