//! How each answer arises: a hint that stops short of it, and the working in full.

use super::derivation::{Derivation, Place, row};
use super::phrase::{Value, say};
use super::question::Topic;
use super::{Kind, Phrase};
use crate::Field;
use crate::view::{Block, Facts, Order, Run, Symbol};

pub(super) fn hint(Topic { view, kind, step }: &Topic) -> Phrase {
    let Facts { i, blocks, entries, distinct, fresh, .. } = step.facts;
    let carried = step.symbols(Place::is_carried);
    let any = !carried.is_empty();
    match *kind {
        Kind::Merge => say!("hint.merge", blocks, distinct),
        Kind::Number => {
            let next = Symbol::bare(step.above.facts.highest + 1);
            say!("hint.number", any, carried, fresh, next)
        }
        Kind::Write => say!("hint.write", u = row(step.above), entries),
        Kind::Decode => {
            let known = |p: &Place| if p.is_carried() { p.symbol.to_string() } else { "?".into() };
            let math = step.places.iter().map(known).collect::<Vec<_>>().join(" ");
            let mut order = step.subjects(Field::Frequencies);
            order[carried.len()..].iter_mut().for_each(|new| new.power = Symbol::UNKNOWN);
            say!("hint.decode", i, known = Value::Math { math }, order)
        }
        Kind::Codeword => {
            let all: Vec<_> = Derivation::all(view).map(|step| equation(&step)).collect();
            say!("hint.codeword", all)
        }
        Kind::Field(field) => {
            let symbols = step.subjects(field);
            match (field, step.order(field)) {
                (_, Some(order)) => order_hint(step, field, order),
                (Field::Frequencies, _) => say!("hint.frequencies", i, symbols),
                (Field::Types, _) => say!("hint.types", symbols, any, carried),
                (Field::Powers, _) => say!("hint.powers", symbols),
                (Field::FirstAppearances, _) => say!("hint.firstAppearances", symbols),
                _ => say!("hint.terminal", symbols = row(step.level)),
            }
        }
    }
}

fn order_hint(step: &Derivation, field: Field, order: &Order) -> Phrase {
    let mut first = step.subjects(Field::Frequencies);
    first.retain(|symbol| order.sequence.contains(symbol));
    let (sequence, width) = (order.sequence.clone(), width(order, step.bits(field)));
    let (_, all) = step.listing(field);
    say!("hint.order", name = ordered(field), sequence, first, width, total = all.len())
}

pub(super) fn in_full(topic @ Topic { view, kind, step }: &Topic) -> Vec<Phrase> {
    let blocks = step.level.row.iter();
    match *kind {
        Kind::Merge => blocks
            .map(|b| say!("working.merge", block = Value::bits(&b.bits), copies = b.copies))
            .collect(),
        Kind::Number => blocks.map(|block| naming(step, block)).collect(),
        Kind::Write => {
            let beneath = |parent| step.symbols(|place| place.parent == parent);
            let line = |parent: Symbol| say!("working.write", parent, beneath = beneath(parent));
            row(step.above).into_iter().map(line).collect()
        }
        Kind::Decode => {
            let line = |field: Field| say!("working.decode", field, runs = runs(step, field));
            step.level.sent().map(|field| line(field.name)).collect()
        }
        Kind::Codeword => {
            let spelt =
                |field: Field, bits: &str| say!("working.field", field, bits = Value::bits(bits));
            let line = |step: Derivation| {
                let fields: Vec<_> = step.level.sent().map(|f| spelt(f.name, &f.bits)).collect();
                say!("working.level", sequence = equation(&step), fields)
            };
            let last = spelt(Field::Terminal, topic.terminal_bit());
            Derivation::all(view).map(line).chain([last]).collect()
        }
        Kind::Field(Field::Terminal) => {
            let value = Value::bits(topic.terminal_bit());
            let lower = row(step.level).into_iter().min();
            Vec::from_iter(lower.map(|lower| say!("working.terminal", lower, value)))
        }
        Kind::Field(field) => {
            let (rank, all) = step.listing(field);
            let rivals = all[..rank].iter().cloned().enumerate();
            let rivals = rivals.map(|(rank, sequence)| say!("working.rival", rank, sequence));
            let width = step.order(field).map(|order| width(order, step.bits(field)));
            rivals.chain(runs(step, field)).chain(width).collect()
        }
    }
}

/// Why a block has the symbol that it has.
fn naming(step: &Derivation, block: &Block) -> Phrase {
    let (symbol, block) = (block.symbol, Value::bits(&block.bits));
    match step.waypoint_above(symbol) {
        Some(parent) => say!("working.carried", block, symbol, parent),
        None => say!("working.new", block, symbol, folds = symbol.power - 1),
    }
}

/// π¹ or π̃².
pub(super) fn ordered(field: Field) -> Value {
    Value::Math { math: if field == Field::TypeOne { "π^1" } else { "π̃^2" }.into() }
}

/// Each thing that a field speaks of, beside its bits.
fn runs(step: &Derivation, field: Field) -> Vec<Phrase> {
    if let Some(Order { sequence, .. }) = step.order(field) {
        let (rank, _) = step.listing(field);
        let bits = Value::bits(step.bits(field));
        return vec![say!("working.rank", rank, sequence = sequence.clone(), bits)];
    }
    let line = |run: &Run| {
        let key = match (field, run.bits.as_str()) {
            (Field::Frequencies, _) => "working.count",
            (Field::Powers, _) => "working.power",
            (Field::Types, "0") => "working.typeOne",
            (Field::Types, _) => "working.typeTwo",
            (_, "0") => "working.again",
            _ => "working.first",
        };
        Some(say!(key, symbol = run.symbol?, n = run.bits.len(), bits = Value::bits(&run.bits)))
    };
    step.runs(field).iter().filter_map(line).collect()
}

pub(super) fn equation(step: &Derivation) -> Phrase {
    say!("working.sequence", i = step.facts.i, symbols = step.sequence())
}

fn width(Order { sequence, entropy, terms, .. }: &Order, bits: &str) -> Phrase {
    let length = sequence.len();
    let terms = terms.iter().map(|(count, entries)| format!("{entries} log_2({length}/{count})"));
    let terms = Value::Math { math: terms.collect::<Vec<_>>().join(" + ") };
    say!("working.width", terms, entropy = *entropy, width = bits.len())
}
