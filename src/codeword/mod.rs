//! The codeword σ of Section 3 of the paper, with the repairs in `docs/codeword.md`.

pub(crate) mod arrangement;
mod decoder;
mod encoder;
mod error;
mod field;

use std::ops::Range;

pub(crate) use decoder::{blamed_bits, of_a_string, read, read_all};
pub(crate) use encoder::write;
pub use error::{CodewordError, CodewordFault};
pub use field::Field;

use crate::diagram::{Halves, Slot};
use crate::level::Level;
use crate::{BitSlice, Bits, Diagram, Error};

/// σ(x), for x in S(dyadic). [`compress`](crate::compress) takes every other string too.
///
/// ```
/// let and: bddzip::Bits = "0001".parse()?;
/// assert_eq!(bddzip::encode(&and)?.to_string(), "11110110110110");
/// # Ok::<(), bddzip::Error>(())
/// ```
///
/// Text is taken as bytes: **`encode("0110")` encodes four bytes, not four bits.** Parse it into
/// [`Bits`] first.
///
/// ```
/// use bddzip::{Bits, encode};
///
/// assert_eq!(encode("0110")?, encode(&[0x30, 0x31, 0x31, 0x30])?);
/// assert_ne!(encode("0110")?, encode(&"0110".parse::<Bits>()?)?);
/// # Ok::<(), bddzip::Error>(())
/// ```
///
/// # Errors
///
/// Says why `x` is not in S(dyadic), or that it is too long.
pub fn encode<'a>(x: impl Into<BitSlice<'a>>) -> Result<Bits, Error> {
    let x = x.into();
    if !x.len().is_power_of_two() {
        return Err(Error::NotAPowerOfTwo { length: x.len() });
    }
    let diagram = Diagram::new(x)?;
    match diagram.k() {
        0 => Err(Error::Constant),
        k if 1 << k < x.len() => Err(Error::EqualHalves),
        _ => Ok(write(&diagram, &mut ())),
    }
}

/// The string of 2^k bits whose codeword this is. σ does not say what k is: σ(01) is a prefix of
/// σ(0110).
///
/// ```
/// let codeword: bddzip::Bits = "11110110110110".parse()?;
/// assert_eq!(bddzip::decode(&codeword, 2)?.to_string(), "0001");
/// # Ok::<(), bddzip::Error>(())
/// ```
///
/// # Errors
///
/// Refuses all that [`encode`] would not have written, and names the level, field and bit.
pub fn decode<'a>(codeword: impl Into<BitSlice<'a>>, k: usize) -> Result<Bits, Error> {
    Ok(read_all(codeword.into(), of_a_string(k)?, &mut ())?.expand())
}

/// Watches the encoder or the decoder, which report the same events. `()` watches for free.
pub(crate) trait Observer {
    /// Work on the next level begins; the first is level 2.
    fn begin_level(&mut self) {}

    /// `field` takes up `span` of the codeword, and its part of `level` is now known.
    fn field(&mut self, _field: Field, _span: Range<usize>, _level: &Level) {}

    /// The level is complete and sound.
    fn end_level(&mut self) {}
}

impl Observer for () {}

/// The slot of the lower-numbered terminal, which the last bit of σ speaks of. Vertices are
/// numbered as they first appear, so it is the one whose waypoints reach higher, or else the one
/// further left.
fn lower_terminal(rows: &[Vec<Halves>]) -> Slot {
    let mut slots = [0, 1];
    for row in rows.iter().rev() {
        match slots.map(|slot| row.iter().position(|&halves| halves == [slot; 2])) {
            [Some(a), Some(b)] => slots = [a as Slot, b as Slot],
            [Some(_), None] => return 0,
            [None, Some(_)] => return 1,
            [None, None] => break,
        }
    }
    Slot::from(slots[1] < slots[0])
}
