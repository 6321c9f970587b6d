//! A sequence Sᵢ, its row of the diagram, and the fields that send it.

use std::mem;

use serde::Serialize;

use super::{Block, FieldView, Symbol, power_of_two};
use crate::Field;
use crate::trace::{EntryKind, LevelRecord};

/// One level. If the decoder refused it, this holds what was known by then, and no row.
#[derive(Serialize)]
pub struct Level {
    /// Its numbers.
    pub facts: Facts,
    /// Sᵢ.
    pub entries: Vec<Entry>,
    /// The distinct symbols of Sᵢ as they first appear: row i of the diagram, and the next U.
    pub row: Vec<Block>,
    /// The fields in order, empty ones too; none on level 1.
    pub fields: Vec<FieldView>,
}

/// A place in Sᵢ.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Entry {
    /// Its symbol, once a decoder knows it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbol: Option<Symbol>,
    /// The place in U that it is written beneath.
    pub parent: usize,
    /// How it came to be there, once a decoder knows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<EntryKind>,
    /// The field that tells a decoder its symbol. None if it needs no telling.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub known_after: Option<Field>,
    /// Whether its symbol has appeared in Sᵢ before, so that the next U leaves it out.
    pub repeat: bool,
}

/// The numbers that sentences about a level quote.
#[derive(Clone, Copy, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Facts {
    /// The level, from 1.
    pub i: usize,
    /// How many blocks the string is cut into.
    pub blocks: f64,
    /// The bits in each.
    pub block_bits: f64,
    /// |Sᵢ|.
    pub entries: usize,
    /// Its distinct symbols.
    pub distinct: usize,
    /// Its entries that repeat an earlier one.
    pub repeats: usize,
    /// Its carried symbols: one for each waypoint of U.
    pub carried: usize,
    /// Its new symbols.
    pub fresh: usize,
    /// The vertices of U.
    pub bare: usize,
    /// |Ŝᵢ|.
    pub expanded: usize,
    /// |π¹|.
    pub ones: usize,
    /// |π²|.
    pub twos: usize,
    /// The entries that a decoder fills in with no bit to tell it how.
    pub forced: usize,
    /// The highest vertex number in S₁ to Sᵢ.
    pub highest: usize,
    /// Whether symbol order differs from the order of appearance in Sᵢ.
    pub reordered: bool,
    /// The bits of all its fields.
    pub length: usize,
    /// Mᵢ as the paper prints it, without the first appearances.
    pub printed: usize,
}

impl Level {
    pub(super) fn new(record: &LevelRecord, above: Option<&Self>, k: usize) -> Self {
        let mut seen = vec![false; record.alphabet.len()];
        let entries = record.entries.iter().map(|entry| Entry {
            symbol: entry.letter.map(|letter| Symbol::of(record, letter)),
            parent: entry.parent,
            kind: entry.kind,
            known_after: entry.known_after,
            repeat: entry.letter.is_some_and(|letter| mem::replace(&mut seen[letter], true)),
        });
        let entries: Vec<_> = entries.collect();
        let mut level = Self {
            facts: Facts::default(),
            row: record.row.iter().map(|&letter| Block::new(Symbol::of(record, letter))).collect(),
            fields: record.fields.iter().map(|f| FieldView::new(f, record, &entries)).collect(),
            entries,
        };
        level.facts = level.count(record, above.map_or(0, |above| above.facts.highest), k);
        level
    }

    /// A field, if the decoder came that far.
    pub fn field(&self, name: Field) -> Option<&FieldView> {
        self.fields.iter().find(|field| field.name == name)
    }

    /// The fields that have bits.
    pub fn sent(&self) -> impl Iterator<Item = &FieldView> {
        self.fields.iter().filter(|field| !field.bits.is_empty())
    }

    /// The symbols of Sᵢ that are known.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.entries.iter().filter_map(|entry| entry.symbol)
    }

    fn count(&self, record: &LevelRecord, highest_above: usize, k: usize) -> Facts {
        let (i, carried) = (record.level, record.carried);
        let of_kind = |kind| self.entries.iter().filter(|entry| entry.kind == Some(kind)).count();
        let bits_of = |name| self.field(name).map_or(0, |field| field.bits.len());
        let is_free = |entry: &&Entry| entry.known_after.is_some_and(|name| bits_of(name) == 0);
        let expanded = self.entries.len() - carried - of_kind(EntryKind::Root);
        let fresh = record.alphabet.len() - carried;
        let length = self.fields.iter().map(|field| field.bits.len()).sum();
        Facts {
            i,
            blocks: power_of_two(i - 1),
            block_bits: power_of_two(k + 1 - i),
            entries: self.entries.len(),
            distinct: record.alphabet.len(),
            repeats: self.entries.iter().filter(|entry| entry.repeat).count(),
            carried,
            fresh,
            bare: expanded / 2,
            expanded,
            ones: of_kind(EntryKind::TypeOne),
            twos: of_kind(EntryKind::TypeTwo),
            forced: self.entries.iter().filter(is_free).count(),
            highest: highest_above + fresh,
            reordered: !record.row.is_sorted(),
            length,
            printed: length - bits_of(Field::FirstAppearances),
        }
    }
}
