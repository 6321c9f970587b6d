//! What a field's bits say, run by run, or why it has none.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Entry, Symbol};
use crate::Field;
use crate::trace::{Arrangement, EntryKind, FieldRecord, LevelRecord};

/// One field of one level.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct FieldView {
    /// Which field it is.
    pub name: Field,
    /// Its offset in the codeword, from 0.
    pub start: usize,
    /// Its bits.
    pub bits: String,
    /// The same, cut by the symbol that they speak of. An order has no runs.
    pub runs: Vec<Run>,
    /// The sequence whose order it sends, if it is one of those two.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<Order>,
    /// Why it has no bits, if it has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub why_empty: Option<WhyEmpty>,
}

/// The bits that speak of one symbol: a number in unary, or one bit.
#[derive(Serialize)]
pub struct Run {
    /// The bits.
    pub bits: String,
    /// The symbol, unless the decoder refused before it knew.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbol: Option<Symbol>,
}

/// Why a field has no bits.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum WhyEmpty {
    /// U has no vertex.
    AllCarried,
    /// No symbol is new.
    NoneNew,
    /// No entry is Type I.
    NoTypeOne,
    /// No new symbol occurs twice.
    NoRepeats,
    /// The entries to arrange are all one symbol.
    OneOrder,
    /// The counts leave the first appearances no choice.
    Forced,
}

/// π¹ or π̃², as one among all the sequences with the same counts.
#[derive(Serialize)]
pub struct Order {
    /// The sequence.
    pub sequence: Vec<Symbol>,
    /// H, before rounding up.
    pub entropy: f64,
    /// H's terms, the rarest first: a count, and how many entries have a symbol with that count.
    pub terms: Vec<(usize, usize)>,
    /// Present unless the field is wider than 64 bits, and so range coded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ranking: Option<Ranking>,
}

/// Where a sequence stands in dictionary order. Numbers are decimal, as they may pass 2^53.
#[derive(Serialize)]
pub struct Ranking {
    /// Its rank, from 0.
    pub rank: String,
    /// How many arrangements there are.
    pub total: String,
    /// For each place, how many arrangements agree before it and have an earlier symbol there.
    pub skipped: Vec<String>,
    /// Every arrangement in order, if there are at most 24.
    pub all: Vec<Vec<Symbol>>,
}

impl FieldView {
    pub(super) fn new(field: &FieldRecord, record: &LevelRecord, entries: &[Entry]) -> Self {
        let (name, bits) = (field.name, field.bits.to_string());
        let letters = |first| (first..record.alphabet.len()).map(|at| Some(Symbol::of(record, at)));
        let symbols = |kinds: &'static [EntryKind]| {
            let chosen = entries.iter().filter(|e| e.kind.is_some_and(|k| kinds.contains(&k)));
            chosen.map(|entry| entry.symbol)
        };
        let (unary, single) = (bits.split_inclusive('1'), bits.split_inclusive(|_| true));
        let runs = match name {
            Field::Frequencies => runs(unary, letters(0)),
            Field::Powers => runs(unary, letters(record.carried)),
            Field::Types => runs(single, symbols(&[EntryKind::TypeOne, EntryKind::TypeTwo])),
            Field::FirstAppearances => runs(single, symbols(&[EntryKind::TypeTwo])),
            _ => Vec::new(),
        };
        let order = match name {
            Field::TypeOne => record.type_one.as_ref(),
            Field::TypeTwo => record.type_two.as_ref(),
            _ => None,
        };
        let why_empty = bits.is_empty().then(|| match name {
            Field::Types => WhyEmpty::AllCarried,
            _ if order.is_some_and(|order| !order.sequence.is_empty()) => WhyEmpty::OneOrder,
            Field::TypeOne => WhyEmpty::NoTypeOne,
            _ if record.alphabet.len() == record.carried => WhyEmpty::NoneNew,
            Field::FirstAppearances => WhyEmpty::Forced,
            _ => WhyEmpty::NoRepeats,
        });
        let order = order.map(|sent| Order::new(sent, record));
        Self { name, start: field.start, bits, runs, order, why_empty }
    }

    /// Whether its bits can be found by hand, as they can unless it has too many orders to list.
    pub fn is_workable(&self) -> bool {
        let is_listed = |order: &Order| order.ranking.as_ref().is_some_and(|r| !r.all.is_empty());
        self.order.as_ref().is_none_or(is_listed)
    }
}

fn runs<'a>(
    pieces: impl Iterator<Item = &'a str>,
    symbols: impl Iterator<Item = Option<Symbol>>,
) -> Vec<Run> {
    pieces.zip(symbols).map(|(bits, symbol)| Run { bits: bits.into(), symbol }).collect()
}

impl Order {
    fn new(Arrangement { sequence, entropy, ranking }: &Arrangement, record: &LevelRecord) -> Self {
        let spell = |letters: &Vec<usize>| letters.iter().map(|&l| Symbol::of(record, l)).collect();
        let counts = tally(sequence.iter().copied());
        Self {
            sequence: spell(sequence),
            entropy: *entropy,
            terms: tally(sequence.iter().map(|letter| counts[letter])).into_iter().collect(),
            ranking: ranking.as_ref().map(|ranking| Ranking {
                rank: ranking.rank.clone(),
                total: ranking.total.clone(),
                skipped: ranking.skipped.clone(),
                all: ranking.all.iter().map(spell).collect(),
            }),
        }
    }
}

fn tally(values: impl Iterator<Item = usize>) -> BTreeMap<usize, usize> {
    let mut counts = BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_default() += 1);
    counts
}
