//! A whole level beside the one above it, in the terms that questions are asked in.

use crate::Field;
use crate::trace::EntryKind;
use crate::view::{Facts, Level, Order, Run, Symbol, View};

/// How Sᵢ derives from Sᵢ₋₁.
#[derive(Clone)]
pub(super) struct Derivation<'a> {
    pub above: &'a Level,
    pub level: &'a Level,
    pub facts: Facts,
    /// Sᵢ.
    pub places: Vec<Place>,
}

/// An entry of Sᵢ.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub symbol: Symbol,
    /// The symbol of U that it is written beneath.
    pub parent: Symbol,
    /// Whether it is the second entry there.
    pub second: bool,
    pub kind: EntryKind,
    pub known_after: Option<Field>,
    /// Whether it brings in a new symbol.
    pub first: bool,
}

impl<'a> Derivation<'a> {
    /// For each of the levels 2 to k + 1.
    pub fn all(view: &'a View) -> impl Iterator<Item = Self> {
        view.levels.windows(2).map(|pair| Self::new(&pair[0], &pair[1]))
    }

    fn new(above: &'a Level, level: &'a Level) -> Self {
        let mut last_parent = None;
        let places = level.entries.iter().filter_map(|entry| {
            Some(Place {
                symbol: entry.symbol?,
                parent: above.row[entry.parent].symbol,
                second: last_parent.replace(entry.parent) == Some(entry.parent),
                kind: entry.kind?,
                known_after: entry.known_after,
                first: entry.kind == Some(EntryKind::TypeTwo) && !entry.repeat,
            })
        });
        Self { above, level, facts: level.facts, places: places.collect() }
    }

    /// The symbols of the places that pass a test.
    pub fn symbols(&self, test: impl Fn(&Place) -> bool) -> Vec<Symbol> {
        self.places.iter().filter(|place| test(place)).map(|place| place.symbol).collect()
    }

    /// Sᵢ.
    pub fn sequence(&self) -> Vec<Symbol> {
        self.symbols(|_| true)
    }

    /// The symbols that a field's runs speak of. For the frequencies that is symbol order, for
    /// the types Ŝᵢ, and for the powers the new symbols.
    pub fn subjects(&self, field: Field) -> Vec<Symbol> {
        self.runs(field).iter().filter_map(|run| run.symbol).collect()
    }

    pub fn runs(&self, field: Field) -> &'a [Run] {
        self.level.field(field).map_or(&[], |field| &field.runs)
    }

    pub fn bits(&self, field: Field) -> &'a str {
        self.level.field(field).map_or("", |field| &field.bits)
    }

    pub fn order(&self, field: Field) -> Option<&'a Order> {
        self.level.field(field)?.order.as_ref()
    }

    /// An order's rank and all its arrangements. There are none if they are too many to list.
    pub fn listing(&self, field: Field) -> (usize, &'a [Vec<Symbol>]) {
        let Some(Order { sequence, ranking: Some(ranking), .. }) = self.order(field) else {
            return (0, &[]);
        };
        (ranking.all.iter().take_while(|&rival| rival != sequence).count(), &ranking.all)
    }

    /// The waypoint that hands `symbol` down, if one does.
    pub fn waypoint_above(&self, symbol: Symbol) -> Option<Symbol> {
        let mut carried = self.places.iter().filter(|place| place.is_carried());
        carried.find(|place| place.symbol == symbol).map(|place| place.parent)
    }
}

impl Place {
    pub fn is_carried(&self) -> bool {
        self.kind == EntryKind::Carried
    }

    pub fn is_type_two(&self) -> bool {
        self.kind == EntryKind::TypeTwo
    }
}

/// The distinct symbols of a level as they first appear.
pub(super) fn row(level: &Level) -> Vec<Symbol> {
    level.row.iter().map(|block| block.symbol).collect()
}
