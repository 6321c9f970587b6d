//! One step Sᵢ₋₁ → Sᵢ, split into what the six fields say, and put together again.

use crate::Bits;
use crate::bits::BitWriter;
use crate::diagram::{Halves, Slot, is_waypoint};

/// A symbol's place in *symbol order*: the carried symbols in the order of U, then the new ones
/// by first appearance. Unlike a [`Slot`], a decoder knows it before it knows Sᵢ.
pub(crate) type Letter = u32;

/// The q of Aₘ^q, at most k.
pub(crate) type Power = u32;

/// Marks a slot or a letter that has not been met yet.
const UNSEEN: u32 = u32::MAX;

/// The side information that turns U into Sᵢ.
#[derive(Default)]
pub(crate) struct Level {
    /// How many symbols are carried. Their letters come first.
    pub carried: usize,
    /// How often each letter occurs in Sᵢ.
    pub frequencies: Vec<u32>,
    /// For each entry of Ŝᵢ, whether it is Type II.
    pub types: Bits,
    /// The power of each new symbol.
    pub powers: Vec<Power>,
    /// π¹.
    pub type_one: Vec<Letter>,
    /// For each entry of π², whether it appears for the first time. Filled even when not sent.
    pub first_appearances: Bits,
    /// π̃², counting from the first new letter.
    pub type_two: Vec<Letter>,
}

impl Level {
    /// The step from the row `above` to the next. `below` holds that row and the rest, short of
    /// the terminals.
    pub fn split(above: &[Halves], below: &[Vec<Halves>]) -> Self {
        let width = below.first().map_or(2, Vec::len);
        let mut letters = vec![UNSEEN; width];
        let mut carried = 0;
        for &[slot, _] in above.iter().filter(|&&halves| is_waypoint(halves)) {
            letters[slot as usize] = carried;
            carried += 1;
        }

        let mut level = Self { carried: carried as usize, ..Self::default() };
        level.frequencies = vec![1; width];
        let (mut types, mut first_appearances) = (BitWriter::default(), BitWriter::default());
        for &slot in above.iter().filter(|&&halves| !is_waypoint(halves)).flatten() {
            let letter = letters[slot as usize];
            types.bit(letter >= carried);
            if letter == UNSEEN {
                first_appearances.bit(true);
                letters[slot as usize] = carried + level.powers.len() as Letter;
                level.powers.push(power(slot, below));
                continue;
            }
            level.frequencies[letter as usize] += 1;
            if letter < carried {
                level.type_one.push(letter);
            } else {
                first_appearances.bit(false);
                level.type_two.push(letter - carried);
            }
        }
        Self { types: types.finish(), first_appearances: first_appearances.finish(), ..level }
    }

    /// Undoes [`split`](Self::split). From the powers of U, gives U's row of halves and the
    /// powers of the next U. The fields must agree with one another, as the decoder checks.
    pub fn join(&self, powers_above: &[Power]) -> (Vec<Halves>, Vec<Power>) {
        let mut slots = vec![UNSEEN; self.frequencies.len()];
        let carried_powers = powers_above.iter().filter(|&&q| q > 1).map(|q| q - 1);
        let letter_powers: Vec<_> = carried_powers.chain(self.powers.iter().copied()).collect();
        let mut powers = Vec::with_capacity(slots.len());
        let mut slot_of = |letter: Letter| {
            let slot = &mut slots[letter as usize];
            if *slot == UNSEEN {
                *slot = powers.len() as Slot;
                powers.push(letter_powers[letter as usize]);
            }
            *slot
        };

        let (mut carried, mut expanded) = (0.., self.expanded());
        let halves = |&power: &Power| match power {
            1 => [(); 2].map(|()| expanded.next().map_or(0, &mut slot_of)),
            _ => [carried.next().map_or(0, &mut slot_of); 2],
        };
        (powers_above.iter().map(halves).collect(), powers)
    }

    /// The letters of Ŝᵢ: π¹ and π² dealt together as `types` says.
    fn expanded(&self) -> impl Iterator<Item = Letter> {
        let carried = self.carried as Letter;
        let (mut type_one, mut type_two) = (self.type_one.iter(), self.type_two.iter());
        let (mut first_appearances, mut new) = (self.first_appearances.iter(), carried..);
        self.types.iter().map_while(move |is_type_two| match is_type_two {
            false => type_one.next().copied(),
            true if first_appearances.next()? => new.next(),
            true => type_two.next().map(|letter| carried + letter),
        })
    }

    /// The counts in π¹: each carried symbol occurs once more, where it is carried.
    pub fn type_one_counts(&self) -> Vec<u32> {
        self.frequencies[..self.carried].iter().map(|f| f - 1).collect()
    }

    /// The counts in π̃²: each new symbol occurs once more, where it first appears.
    pub fn type_two_counts(&self) -> Vec<u32> {
        self.new_frequencies().iter().map(|f| f - 1).collect()
    }

    /// The counts in π².
    pub fn new_frequencies(&self) -> &[u32] {
        &self.frequencies[self.carried..]
    }

    /// Whether the frequencies alone force π²: every new symbol but the last occurs once.
    /// The paper says "when H(π̃²) = 0", under which 00010010 and 00011000 share a codeword.
    pub fn first_appearances_are_forced(&self) -> bool {
        self.new_frequencies().iter().rev().skip(1).all(|&f| f == 1)
    }
}

/// One more than the number of waypoints from `slot` of the first of `rows` down to a vertex.
fn power(mut slot: Slot, rows: &[Vec<Halves>]) -> Power {
    let mut power = 1;
    for row in rows {
        match row[slot as usize] {
            halves if is_waypoint(halves) => (slot, power) = (halves[0], power + 1),
            _ => break,
        }
    }
    power
}
