use std::ops::Range;

use super::{Arrangement, Entry, EntryKind, FieldRecord, Letter, LevelRecord, Ranking, entropy};
use crate::bits::BitWriter;
use crate::codeword::Observer;
use crate::codeword::arrangement::{WIDEST_RANK, rank};
use crate::level::Level;
use crate::{Bits, Field};

/// The most arrangements that a [`Ranking`] lists.
const MOST_LISTED: u64 = 24;

/// Watches the encoder or the decoder, and writes down what each field tells. It reads no other
/// part of the level, so both give the same record.
pub(super) struct Recorder {
    done: Vec<LevelRecord>,
    current: LevelRecord,
    /// How many vertices have been named.
    vertices: usize,
    /// Where each field lies, until the codeword is there to cut it from.
    spans: Vec<Range<usize>>,
}

impl LevelRecord {
    /// S₁ = A₁, which needs no bits.
    pub(crate) fn root() -> Self {
        let root = Entry { kind: Some(EntryKind::Root), letter: Some(0), ..beneath(0) };
        Self {
            level: 1,
            alphabet: vec![Letter { vertex: 1, power: Some(1), count: Some(1) }],
            entries: vec![root],
            row: vec![0],
            ..Self::default()
        }
    }
}

impl Default for Recorder {
    fn default() -> Self {
        Self { done: Vec::new(), current: LevelRecord::root(), vertices: 1, spans: Vec::new() }
    }
}

impl Recorder {
    pub fn finish(mut self, codeword: &Bits) -> Vec<LevelRecord> {
        self.done.push(self.current);
        let fields = self.done.iter_mut().flat_map(|level| &mut level.fields);
        for (field, span) in fields.zip(self.spans) {
            let mut bits = BitWriter::default();
            bits.copy(codeword.as_slice(), span.start, span.len());
            field.bits = bits.finish();
        }
        self.done
    }

    /// The entries of one kind, or of none yet, that still lack their symbol.
    fn blanks(&mut self, kind: Option<EntryKind>) -> impl Iterator<Item = &mut Entry> {
        let entries = self.current.entries.iter_mut();
        entries.filter(move |entry| entry.kind == kind && entry.letter.is_none())
    }

    /// Fills the blanks of one kind in order, passing over those that `letters` has no answer for.
    fn fill(&mut self, kind: EntryKind, by: Field, letters: impl Iterator<Item = Option<usize>>) {
        for (entry, letter) in self.blanks(Some(kind)).zip(letters) {
            (entry.letter, entry.known_after) = (letter, letter.and(Some(by)));
        }
    }
}

impl Observer for Recorder {
    fn begin_level(&mut self) {
        let above = std::mem::take(&mut self.current);
        let record = &mut self.current;
        record.level = above.level + 1;
        for (parent, &letter) in above.row.iter().enumerate() {
            match above.alphabet[letter] {
                Letter { vertex, power: Some(q @ 2..), .. } => {
                    let (kind, letter) = (Some(EntryKind::Carried), Some(record.alphabet.len()));
                    record.entries.push(Entry { kind, letter, ..beneath(parent) });
                    record.alphabet.push(Letter { vertex, power: Some(q - 1), count: None });
                }
                _ => record.entries.extend([beneath(parent); 2]),
            }
        }
        record.carried = record.alphabet.len();
        self.done.push(above);
    }

    fn field(&mut self, name: Field, span: Range<usize>, level: &Level) {
        let carried = self.current.carried;
        let alphabet = &mut self.current.alphabet;
        match name {
            Field::Frequencies => {
                alphabet.resize_with(level.frequencies.len(), || {
                    self.vertices += 1;
                    Letter { vertex: self.vertices, power: None, count: None }
                });
                for (letter, &f) in alphabet.iter_mut().zip(&level.frequencies) {
                    letter.count = Some(f as usize);
                }
            }
            Field::Types => {
                for (entry, new) in self.blanks(None).zip(level.types.iter()) {
                    entry.kind = Some(if new { EntryKind::TypeTwo } else { EntryKind::TypeOne });
                }
            }
            Field::Powers => {
                for (letter, &q) in alphabet[carried..].iter_mut().zip(&level.powers) {
                    letter.power = Some(q as usize);
                }
            }
            Field::TypeOne => {
                let sent = arrangement(&level.type_one, &level.type_one_counts(), 0, span.len());
                self.fill(EntryKind::TypeOne, name, sent.sequence.iter().copied().map(Some));
                self.current.type_one = Some(sent);
            }
            Field::FirstAppearances => {
                let mut new = carried..;
                let letters =
                    level.first_appearances.iter().map(|first| first.then(|| new.next())?);
                self.fill(EntryKind::TypeTwo, name, letters);
            }
            Field::TypeTwo => {
                let sent =
                    arrangement(&level.type_two, &level.type_two_counts(), carried, span.len());
                self.fill(EntryKind::TypeTwo, name, sent.sequence.iter().copied().map(Some));
                self.current.type_two = Some(sent);
            }
            Field::Terminal => {}
        }
        self.current.fields.push(FieldRecord { name, start: span.start, bits: Bits::default() });
        self.spans.push(span);
    }

    fn end_level(&mut self) {
        let record = &mut self.current;
        let mut seen = vec![false; record.alphabet.len()];
        let letters = record.entries.iter().filter_map(|entry| entry.letter);
        record.row =
            letters.filter(|&letter| !std::mem::replace(&mut seen[letter], true)).collect();
    }
}

/// An entry of which only its place is known.
fn beneath(parent: usize) -> Entry {
    Entry { parent, kind: None, letter: None, known_after: None }
}

/// Explains a field of `width` bits, whose letters count from `first` in the alphabet.
fn arrangement(sequence: &[u32], counts: &[u32], first: usize, width: usize) -> Arrangement {
    let in_alphabet = |sequence: &[u32]| sequence.iter().map(|&l| first + l as usize).collect();
    let ranking = (width <= WIDEST_RANK).then(|| {
        let total = rank::total(counts);
        let listed = if total <= MOST_LISTED { 0..total } else { 0..0 };
        Ranking {
            rank: rank::rank(sequence, counts).to_string(),
            total: total.to_string(),
            skipped: rank::skipped(sequence, counts).map(|n| n.to_string()).collect(),
            all: listed.flat_map(|n| rank::unrank(n, counts)).map(|s| in_alphabet(&s)).collect(),
        }
    });
    Arrangement { sequence: in_alphabet(sequence), entropy: entropy(counts), ranking }
}
