//! The reduced ordered binary decision diagram of a string, held level by level.

mod build;
mod expand;
mod interner;
mod pad;
mod pairs;
mod tiles;

pub(crate) use interner::Interner;
pub(crate) use pad::pad;
pub(crate) use pairs::has_repeats;

use crate::bits::Tiling;
use crate::{BitSlice, Bits, Error};

/// The most variables that a string has.
pub const MAX_VARIABLES: usize = 26;

/// The most bits that one string has.
pub const MAX_BITS: usize = 1 << MAX_VARIABLES;

/// The most variables of a diagram that is never expanded into its string.
pub(crate) const MAX_LEVELS: usize = u16::MAX as usize;

/// The most vertices and waypoints of such a diagram. Those of a string stay far below it.
pub(crate) const MAX_SIZE: usize = 1 << 25;

/// A place in a row, from 0.
pub(crate) type Slot = u32;

/// The slots of a block's left and right halves in the row below.
pub(crate) type Halves = [Slot; 2];

/// The ROBDD of a string, with a waypoint wherever an edge passes a level.
///
/// Cut the string into blocks of 2^(k+1−i) bits. *Row i* lists the distinct blocks in order of
/// first appearance, and these are also the distinct symbols of the paper's Sᵢ. A block with
/// different halves is a vertex Aₘ. A block with equal halves is a waypoint Aₘ^q on the way
/// down to one. Counting both gives the quasi-reduced diagram G′.
///
/// The form is canonical: equal functions give equal values.
///
/// ```
/// use bddzip::{Bits, Diagram};
///
/// let and: Bits = "0001".parse()?;
/// let diagram = Diagram::new(&and)?;
/// assert_eq!((diagram.k(), diagram.vertex_count()), (2, 4));
/// assert_eq!(diagram.widths().collect::<Vec<_>>(), [1, 2, 2]);
/// assert_eq!(diagram.expand(), and);
/// # Ok::<(), bddzip::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagram {
    /// Rows 1 to k. The first holds the root alone, which is a vertex. No row repeats an entry,
    /// and each meets the slots of the next in rising order. Row k + 1, the terminals, is implied.
    /// No diagram of more than [`MAX_VARIABLES`] leaves the crate.
    rows: Vec<Vec<Halves>>,
    /// The first bit of the string, and so the terminal in slot 0.
    first_bit: bool,
}

impl Diagram {
    /// The diagram of what is left of `x` after padding it to a power of two and folding equal
    /// halves. A constant leaves one terminal and k = 0; the empty string counts as a zero.
    ///
    /// Takes time linear in the length of `x`.
    ///
    /// # Errors
    ///
    /// [`Error::TooLong`] past [`MAX_BITS`].
    pub fn new<'a>(x: impl Into<BitSlice<'a>>) -> Result<Self, Error> {
        let x = x.into();
        if x.len() > MAX_BITS {
            return Err(Error::TooLong { length: x.len() });
        }
        let rows = match x.len().is_power_of_two() {
            true => build::rows(x),
            false => build::rows(pad(x).as_slice()),
        };
        Ok(Self::folded(rows, x.get(0) == Some(true)))
    }

    /// Folding the string drops the waypoints above the root.
    pub(crate) fn folded(mut rows: Vec<Vec<Halves>>, first_bit: bool) -> Self {
        let folds = rows.iter().take_while(|row| is_waypoint(row[0])).count();
        rows.drain(..folds);
        Self { rows, first_bit }
    }

    /// The caller vouches for the invariants on the fields.
    pub(crate) fn from_rows(rows: Vec<Vec<Halves>>, first_bit: bool) -> Self {
        Self { rows, first_bit }
    }

    /// The number of variables. The diagram stands for 2^k bits.
    pub fn k(&self) -> usize {
        self.rows.len()
    }

    /// The number of distinct blocks in each of the rows 1 to k + 1. They add up to |V(G′)|.
    pub fn widths(&self) -> impl Iterator<Item = usize> {
        self.rows.iter().map(Vec::len).chain([self.terminal_count()])
    }

    /// The number of vertices on each of the levels 1 to k + 1.
    pub fn vertices_per_level(&self) -> impl Iterator<Item = usize> {
        let vertices = |row: &Vec<Halves>| row.iter().filter(|&&h| !is_waypoint(h)).count();
        self.rows.iter().map(vertices).chain([self.terminal_count()])
    }

    /// |V(G)|, terminals included.
    pub fn vertex_count(&self) -> usize {
        self.vertices_per_level().sum()
    }

    /// φ(root): the 2^k bits that the diagram stands for.
    pub fn expand(&self) -> Bits {
        self.expand_to(1 << self.k()).into_bits()
    }

    /// Undoes the folding and padding of a string of `len` bits.
    pub(crate) fn expand_to(&self, len: usize) -> Tiling {
        expand::expand(self, len)
    }

    /// Rows 1 to k.
    pub(crate) fn rows(&self) -> &[Vec<Halves>] {
        &self.rows
    }

    /// The value of the terminal in `slot` of row k + 1.
    pub(crate) fn terminal(&self, slot: Slot) -> bool {
        self.first_bit ^ (slot == 1)
    }

    fn terminal_count(&self) -> usize {
        if self.rows.is_empty() { 1 } else { 2 }
    }
}

/// Whether a block's halves are equal, so that it tests nothing.
#[inline]
pub(crate) fn is_waypoint([zero, one]: Halves) -> bool {
    zero == one
}
