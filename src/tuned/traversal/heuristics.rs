//! The heuristics that each suggest which block comes next, and how often each is right.

use super::Place;
use super::rows::CONSTANTS;
use super::successors::Successors;
use crate::MAX_VARIABLES;
use crate::diagram::Slot;
use crate::tuned::hash::hash;
use crate::tuned::mixing::Counter;

/// How a heuristic finds the block that it suggests.
#[derive(Clone, Copy)]
pub enum Kind {
    Zeros,
    Ones,
    /// What last came with the same two nearest cofactors.
    PairSuccessor,
    /// The block 2^j places back, where bit j of the index is 0.
    Shifted,
    /// The block 2^j places back, where bit j of the index is 1: it differs in one variable.
    Cofactor,
    /// What last came with the same cofactor along the same variable.
    Successor,
}

const KINDS: usize = Kind::Successor as usize + 1;

/// What one heuristic suggests for one place.
#[derive(Clone, Copy)]
pub struct Suggestion {
    pub kind: Kind,
    /// The variable that it looks along, counted in words, or 0 if it has none.
    pub variable: u8,
    pub slot: Slot,
}

pub struct Heuristics {
    successors: Successors,
    /// By height, variable and kind: which of its last four were right, the latest lowest.
    histories: Vec<[[u8; KINDS]; MAX_VARIABLES]>,
    /// How often suggestions are right: by kind, whether they name a constant, and history.
    by_history: [[[Counter; 16]; 2]; KINDS],
    /// The same by variable, kind, whether they name a constant, and the latest outcome alone.
    by_variable: [[[[Counter; 2]; 2]; KINDS]; MAX_VARIABLES],
}

/// All that the heuristics suggest for one place.
#[derive(Default)]
pub struct Suggestions {
    pub list: Vec<Suggestion>,
    /// The contexts in which the block will be the successor.
    contexts: Vec<u64>,
}

impl Heuristics {
    pub fn new(top: usize) -> Self {
        Self {
            successors: Successors::new(top),
            histories: vec![Default::default(); top + 1],
            by_history: Default::default(),
            by_variable: Default::default(),
        }
    }

    /// Replaces `suggestions` with those for `place`, whose row has `width` blocks so far.
    pub fn suggest(
        &self,
        place: Place,
        neighbours: &[Slot],
        width: u32,
        suggestions: &mut Suggestions,
    ) {
        let Suggestions { list, contexts } = suggestions;
        list.clear();
        contexts.clear();
        let mut successor = |context| {
            contexts.push(context);
            self.successors.get(context).filter(|&slot| slot < width)
        };
        let mut add = |kind, variable, slot: Option<Slot>| {
            list.extend(slot.map(|slot| Suggestion { kind, variable, slot }));
        };

        add(Kind::Zeros, 0, Some(CONSTANTS[0]));
        add(Kind::Ones, 0, Some(CONSTANTS[1]));
        let height = place.height as u32;
        let mut cofactors = neighbours.iter().enumerate().filter(|(j, _)| place.has_bit(*j));
        if let (Some((_, &first)), Some((_, &second))) = (cofactors.next(), cofactors.next()) {
            add(Kind::PairSuccessor, 0, successor(hash([0, height, first, second])));
        }
        for (j, &neighbour) in neighbours.iter().enumerate() {
            let variable = (place.height + j) as u8;
            if place.has_bit(j) {
                add(Kind::Cofactor, variable, Some(neighbour));
                add(Kind::Successor, variable, successor(hash([1 + j as u32, height, neighbour])));
            } else {
                add(Kind::Shifted, variable, Some(neighbour));
            }
        }
    }

    /// The chance that a suggestion is right, in units of 2^−16. A heuristic's own record grows to
    /// count for half, and that of its kind makes up the rest.
    #[inline]
    pub fn confidence(&mut self, height: usize, suggestion: Suggestion) -> u32 {
        let (_, [general, own]) = self.records(height, suggestion);
        let weight = u32::from(own.count()).min(4);
        (u32::from(own.probability()) * weight + u32::from(general.probability()) * (8 - weight))
            / 8
    }

    /// Tells every heuristic that the block was `slot`.
    pub fn learn(&mut self, height: usize, suggestions: &Suggestions, slot: Slot) {
        for &context in &suggestions.contexts {
            self.successors.set(context, slot);
        }
        for &suggestion in &suggestions.list {
            let is_right = suggestion.slot == slot;
            let (history, counters) = self.records(height, suggestion);
            *history = (2 * *history + u8::from(is_right)) % 16;
            counters.into_iter().for_each(|counter| counter.update(is_right));
        }
    }

    #[inline]
    fn records(&mut self, height: usize, suggestion: Suggestion) -> (&mut u8, [&mut Counter; 2]) {
        let (kind, variable) = (suggestion.kind as usize, usize::from(suggestion.variable));
        let is_constant = usize::from(suggestion.slot <= CONSTANTS[1]);
        let history = &mut self.histories[height][variable][kind];
        let general = &mut self.by_history[kind][is_constant][usize::from(*history)];
        let own = &mut self.by_variable[variable][kind][is_constant][usize::from(*history % 2)];
        (history, [general, own])
    }
}
