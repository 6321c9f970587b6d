//! σ and k → diagram. Each method here has its mirror, by the same name, in `encoder.rs`.
//!
//! A level's first field takes |Sᵢ| bits, so time and memory grow with the codeword's length
//! alone, whatever it claims.

use std::ops::Range;

use super::{CodewordError, CodewordFault as Fault, Field, Observer, arrangement, lower_terminal};
use crate::bits::BitReader;
use crate::diagram::{Halves, MAX_LEVELS, MAX_SIZE, has_repeats, is_waypoint};
use crate::level::{Level, Power};
use crate::{BitSlice, Bits, Diagram, Error, MAX_VARIABLES};

/// `k`, if a string can have that many variables.
pub(crate) fn of_a_string(k: usize) -> Result<usize, Error> {
    match k {
        1..=MAX_VARIABLES => Ok(k),
        _ => Err(Error::KOutOfRange { k }),
    }
}

/// The diagram of a codeword that has nothing after it.
pub(crate) fn read_all(
    codeword: BitSlice<'_>,
    k: usize,
    observer: &mut impl Observer,
) -> Result<Diagram, Error> {
    if !(1..=MAX_LEVELS).contains(&k) {
        return Err(Error::LevelsOutOfRange { k });
    }
    let mut input = BitReader::new(codeword);
    let diagram = read(&mut input, k, observer)?;
    match input.remaining() {
        0 => Ok(diagram),
        count => Err(error_at_end(&input, k, Fault::TrailingBits { count }).into()),
    }
}

/// The bits that the decoder blames, if it refuses a codeword: from the start of the faulty field
/// to the last bit that it read. Where the bits ran out or were left over, that is all the rest.
pub(crate) fn blamed_bits(codeword: BitSlice<'_>, k: usize) -> Range<usize> {
    let mut input = BitReader::new(codeword);
    match read(&mut input, k, &mut ()) {
        Ok(_) => input.position()..codeword.len(),
        Err(CodewordError { offset, fault: Fault::Truncated, .. }) => offset..codeword.len(),
        Err(CodewordError { offset, .. }) => offset..input.position(),
    }
}

/// Reads one codeword, for k ≥ 1, and no bit beyond it.
pub(crate) fn read(
    input: &mut BitReader<'_>,
    k: usize,
    observer: &mut impl Observer,
) -> Result<Diagram, CodewordError> {
    let mut rows = Vec::with_capacity(k);
    let (mut above, mut room) = (vec![1], MAX_SIZE);
    for i in 2..=k + 1 {
        room -= above.len();
        let height = k + 1 - i;
        let decoder = Decoder { input, i, height, room, above, level: Level::default() };
        let (row, powers) = decoder.level(observer)?;
        rows.push(row);
        above = powers;
    }
    let value = input.bit().ok_or_else(|| error_at_end(input, k, Fault::Truncated))?;
    let first_bit = value ^ (lower_terminal(&rows) == 1);
    Ok(Diagram::from_rows(rows, first_bit))
}

fn error_at_end(input: &BitReader<'_>, k: usize, fault: Fault) -> CodewordError {
    CodewordError { level: k + 1, field: Field::Terminal, offset: input.position(), fault }
}

/// The decoder of one level.
struct Decoder<'r, 'a> {
    input: &'r mut BitReader<'a>,
    i: usize,
    /// How many levels lie below this one.
    height: usize,
    /// How many more vertices and waypoints the diagram may have.
    room: usize,
    /// The powers of the symbols of U.
    above: Vec<Power>,
    /// What is known so far.
    level: Level,
}

type Step<T> = fn(&mut T) -> Result<(), Fault>;

impl Decoder<'_, '_> {
    const FIELDS: [(Field, Step<Self>); 6] = [
        (Field::Frequencies, Self::frequencies),
        (Field::Types, Self::types),
        (Field::Powers, Self::powers),
        (Field::TypeOne, Self::type_one),
        (Field::FirstAppearances, Self::first_appearances),
        (Field::TypeTwo, Self::type_two),
    ];

    /// U's row of halves, and the powers of the next U.
    fn level(
        mut self,
        observer: &mut impl Observer,
    ) -> Result<(Vec<Halves>, Vec<Power>), CodewordError> {
        observer.begin_level();
        self.level.carried = self.above.iter().filter(|&&q| q > 1).count();
        let level = self.i;
        let at = |(field, offset)| move |fault| CodewordError { level, field, offset, fault };

        let mut last_with_bits = (Field::Frequencies, self.input.position());
        for (field, read) in Self::FIELDS {
            let start = self.input.position();
            read(&mut self).map_err(at((field, start)))?;
            observer.field(field, start..self.input.position(), &self.level);
            if self.input.position() > start {
                last_with_bits = (field, start);
            }
        }

        let (row, powers) = self.level.join(&self.above);
        check_reduced(&row, &self.above).map_err(at(last_with_bits))?;
        observer.end_level();
        Ok((row, powers))
    }

    fn frequencies(&mut self) -> Result<(), Fault> {
        let carried = self.level.carried;
        let length = carried + self.expanded_length();
        let field = self.take(length)?;
        require(field.get(length - 1) == Some(true), Fault::FrequencyOverrun { length })?;
        self.level.frequencies = BitReader::new(field.as_slice()).unary_numbers().collect();

        let found = self.level.frequencies.len();
        // Distinct symbols are distinct blocks of 2^height bits. Any later check would come too
        // late to keep a hostile codeword's rows as small as a real one's.
        let most = 1_usize.checked_shl(1 << self.height.min(6)).unwrap_or(usize::MAX);
        match self.height {
            _ if found < carried => Err(Fault::MissingFrequencies { carried, found }),
            0 if found != 2 => Err(Fault::TerminalCount { found }),
            _ if found > most => Err(Fault::TooManySymbols { most, found }),
            _ => require(found <= self.room, Fault::TooLarge { limit: MAX_SIZE }),
        }
    }

    fn types(&mut self) -> Result<(), Fault> {
        self.level.types = self.take(self.expanded_length())?;
        let (expected, found) = (self.type_two_length(), self.level.types.as_slice().count_ones());
        require(expected == found, Fault::TypeCount { expected, found })
    }

    fn powers(&mut self) -> Result<(), Fault> {
        let most = self.height + 1;
        let count = self.level.new_frequencies().len();
        let numbers = self.input.unary_numbers().take(count).take_while(|&q| q as usize <= most);
        self.level.powers = numbers.collect();
        self.take(self.level.powers.iter().map(|&q| q as usize).sum())?;
        if self.level.powers.len() == count {
            return Ok(());
        }
        // The next power has no 1 among its first `most` bits, unless the codeword ends sooner.
        self.take(most)?;
        Err(Fault::PowerTooLarge { most })
    }

    fn type_one(&mut self) -> Result<(), Fault> {
        self.level.type_one = arrangement::read(self.level.type_one_counts(), self.input)?;
        Ok(())
    }

    fn first_appearances(&mut self) -> Result<(), Fault> {
        let (length, expected) = (self.type_two_length(), self.level.powers.len());
        self.level.first_appearances = match self.level.first_appearances_are_forced() {
            true => (0..length).map(|place| place < expected).collect(),
            false => self.take(length)?,
        };
        let found = self.level.first_appearances.as_slice().count_ones();
        require(expected == found, Fault::FirstAppearanceCount { expected, found })
    }

    fn type_two(&mut self) -> Result<(), Fault> {
        self.level.type_two = arrangement::read(self.level.type_two_counts(), self.input)?;
        let (mut repeats, mut seen) = (self.level.type_two.iter(), 0);
        let in_order = self.level.first_appearances.iter().all(|first| {
            seen += u32::from(first);
            first || repeats.next().is_some_and(|&letter| letter < seen)
        });
        require(in_order, Fault::RepeatBeforeFirst)
    }

    /// |Ŝᵢ|.
    fn expanded_length(&self) -> usize {
        2 * (self.above.len() - self.level.carried)
    }

    /// |π²|.
    fn type_two_length(&self) -> usize {
        self.level.new_frequencies().iter().sum::<u32>() as usize
    }

    fn take(&mut self, len: usize) -> Result<Bits, Fault> {
        self.input.take(len).ok_or(Fault::Truncated)
    }
}

/// A reduced diagram has no vertex with equal children, and no two vertices alike.
fn check_reduced(row: &[Halves], powers: &[Power]) -> Result<(), Fault> {
    let has_equal_children =
        |(&halves, &power): (&Halves, &Power)| power == 1 && is_waypoint(halves);
    require(!row.iter().zip(powers).any(has_equal_children), Fault::EqualChildren)?;
    require(!has_repeats(row), Fault::DuplicateVertex)
}

fn require(condition: bool, otherwise: Fault) -> Result<(), Fault> {
    if condition { Ok(()) } else { Err(otherwise) }
}
