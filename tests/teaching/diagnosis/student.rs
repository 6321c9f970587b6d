//! A student who works from the sequences alone, and can make each of the usual mistakes. None of
//! this comes from `src/practice`, so that it can judge what is said there.

use std::collections::BTreeSet;

use bddzip::Field::{self, *};
use bddzip::view::{Symbol, View};

/// The mistakes in a sequence, and those in bits, by the keys of their diagnoses.
pub const IN_SEQUENCES: &str = "sequence.twice sequence.unstruck sequence.skipped sequence.swapped";
pub const IN_BITS: &str = "slip.byAppearance slip.byNumber slip.uncarried slip.extraZero \
    slip.unaryInverted slip.binary slip.typesInverted slip.typesCarried slip.typesFirst \
    slip.powersRepeated slip.powersCarried slip.powersBare slip.firstInverted slip.firstTypeOne \
    slip.firstCarried slip.fromOne slip.unpadded codeword.leftOut codeword.forced";

/// What is written for one symbol or one field, rightly and with some mistake.
pub struct Piece {
    /// The symbol above, or the level and the field.
    pub label: String,
    pub right: Vec<String>,
    /// The same as `right` where the mistake cannot be made.
    pub wrong: Vec<String>,
}

/// An entry of Sᵢ.
#[derive(Clone, Copy)]
pub struct Entry {
    pub symbol: Symbol,
    pub parent: Symbol,
    pub is_second: bool,
    pub is_new: bool,
    pub is_first: bool,
}

/// The work on one level.
pub struct Sheet {
    pub i: usize,
    pub above: Vec<Symbol>,
    pub entries: Vec<Entry>,
    pub blocks: Vec<String>,
    pub fields: Vec<(Field, String)>,
}

impl Entry {
    pub fn is_child(&self) -> bool {
        self.parent.power == 1
    }
}

impl Sheet {
    pub fn new(view: &View, i: usize) -> Self {
        let (above, level) = (Vec::from_iter(view.levels[i - 2].symbols()), &view.levels[i - 1]);
        let (sequence, u) = (Vec::from_iter(level.symbols()), distinct(&above));
        let places =
            u.iter().flat_map(|&a| (0..if a.power == 1 { 2 } else { 1 }).map(move |n| (a, n)));
        let entries = places.zip(&sequence).enumerate().map(|(at, ((parent, n), &symbol))| {
            let is_new = u.iter().all(|a| a.vertex != symbol.vertex);
            let is_first = is_new && !sequence[..at].contains(&symbol);
            Entry { symbol, parent, is_second: n == 1, is_new, is_first }
        });
        Self {
            i,
            above,
            entries: entries.collect(),
            blocks: level.row.iter().map(|block| block.bits.clone()).collect(),
            fields: level.fields.iter().map(|field| (field.name, field.bits.clone())).collect(),
        }
    }

    pub fn symbols(&self, test: impl Fn(&Entry) -> bool) -> Vec<Symbol> {
        self.entries.iter().filter(|entry| test(entry)).map(|entry| entry.symbol).collect()
    }

    pub fn symbol_order(&self) -> Vec<Symbol> {
        [self.symbols(|e| !e.is_child()), self.symbols(|e| e.is_first)].concat()
    }

    /// Whether an entry belongs to the sequence whose order `field` sends.
    pub fn is_ordered(field: Field, entry: &Entry) -> bool {
        entry.is_child() && !entry.is_first && entry.is_new == (field == TypeTwo)
    }

    /// Every arrangement of that sequence in dictionary order, and the rank of the right one.
    pub fn arrangements(&self, field: Field) -> (Vec<Vec<Symbol>>, usize) {
        let (order, right) = (self.symbol_order(), self.symbols(|e| Self::is_ordered(field, e)));
        let mut words = BTreeSet::from([vec![]]);
        for symbol in &right {
            let letter = [order.iter().position(|other| other == symbol).unwrap()];
            let grown =
                |w: Vec<_>| (0..=w.len()).map(move |at| [&w[..at], &letter, &w[at..]].concat());
            words = words.into_iter().flat_map(grown).collect();
        }
        let all: Vec<Vec<_>> =
            words.iter().map(|w| w.iter().map(|&l| order[l]).collect()).collect();
        let rank = all.iter().position(|other| *other == right).unwrap();
        (all, rank)
    }

    /// Sᵢ, written beneath each entry of the sequence above.
    pub fn write(&self, mistake: &str) -> Vec<Piece> {
        let piece = |(at, &parent): (usize, &Symbol)| {
            let beneath = words(&self.symbols(|entry| entry.parent == parent));
            let right = if self.above[..at].contains(&parent) { vec![] } else { beneath.clone() };
            let wrong = match mistake {
                "sequence.twice" if parent.power > 1 => [&right[..], &right].concat(),
                "sequence.unstruck" => beneath,
                "sequence.skipped" if parent.power == 1 => vec![],
                "sequence.swapped" => right.iter().rev().cloned().collect(),
                _ => right.clone(),
            };
            Piece { label: parent.to_string(), right, wrong }
        };
        self.above.iter().enumerate().map(piece).collect()
    }

    /// The level's six fields.
    pub fn encode(&self, mistake: &str) -> Vec<Piece> {
        let piece = |(field, right): &(Field, String)| {
            let wrong = self.miscode(*field, right, mistake).unwrap_or(right.clone());
            let [right, wrong] =
                [right, &wrong].map(|bits| bits.chars().map(String::from).collect());
            Piece { label: format!("{}.{field}", self.i), right, wrong }
        };
        self.fields.iter().map(piece).collect()
    }

    fn miscode(&self, field: Field, right: &str, mistake: &str) -> Option<String> {
        let unary = |n: usize| if n == 0 { String::new() } else { "0".repeat(n - 1) + "1" };
        let counts = |order: Vec<Symbol>, among: &[Symbol]| {
            order.iter().map(|a| unary(among.iter().filter(|&b| a == b).count())).collect()
        };
        let powers = |symbols: Vec<Symbol>| symbols.iter().map(|a| unary(a.power)).collect();
        let flags = |flag: fn(&Entry) -> Option<bool>| {
            self.entries.iter().filter_map(flag).map(|set| u8::from(set).to_string()).collect()
        };
        let (all, rank) = (self.symbols(|_| true), usize::from_str_radix(right, 2).ok());
        Some(match (mistake.split_once('.')?.1, field) {
            ("forced", FirstAppearances) => flags(|e| e.is_new.then_some(e.is_first)),
            _ if right.is_empty() => return None,
            ("leftOut", _) if right.len() > 1 => String::new(),
            ("byAppearance", Frequencies) => counts(distinct(&all), &all),
            ("byNumber", Frequencies) => {
                counts(Vec::from_iter(BTreeSet::from_iter(all.clone())), &all)
            }
            ("uncarried", Frequencies) => {
                counts(self.symbol_order(), &self.symbols(Entry::is_child))
            }
            ("extraZero", Frequencies | Powers) => right.replace('1', "01"),
            ("binary", Frequencies | Powers) => {
                right.split_inclusive('1').map(|run| format!("{:b}", run.len())).collect()
            }
            ("unaryInverted", Frequencies | Powers)
            | ("typesInverted", Types)
            | ("firstInverted", FirstAppearances) => {
                right.bytes().map(|bit| char::from(bit ^ 1)).collect()
            }
            ("typesCarried", Types) => flags(|e| Some(e.is_new)),
            ("typesFirst", Types) | ("firstTypeOne", FirstAppearances) => {
                flags(|e| e.is_child().then_some(e.is_first))
            }
            ("firstCarried", FirstAppearances) => flags(|e| Some(e.is_first)),
            ("powersRepeated", Powers) => powers(self.symbols(|e| e.is_new)),
            ("powersCarried", Powers) => powers(self.symbol_order()),
            ("powersBare", Powers) => powers(self.symbols(|e| e.is_first && e.symbol.power > 1)),
            ("fromOne", TypeOne | TypeTwo) => format!("{:01$b}", rank? + 1, right.len()),
            ("unpadded", TypeOne | TypeTwo) => format!("{:b}", rank?),
            _ => return None,
        })
    }
}

pub fn distinct(symbols: &[Symbol]) -> Vec<Symbol> {
    let mut seen = BTreeSet::new();
    symbols.iter().copied().filter(|&symbol| seen.insert(symbol)).collect()
}

pub fn words(symbols: &[Symbol]) -> Vec<String> {
    symbols.iter().map(Symbol::to_string).collect()
}
