//! From a text to its payload.

use super::alphabet::ALPHABETS;
use super::table::{Filling, Table};
use super::{FILLED, REVERSED, SHAPE_CODED, scan};
use crate::container::{Code, number};
use crate::{BitSlice, Bits};

/// The best way found to read a text as bits.
pub struct Reading {
    form: u8,
    filling: Option<Filling>,
    shape: Vec<u8>,
    pub bits: Bits,
    /// The payload of `bits`, if it is shorter than they are.
    pub coded: Option<Vec<u8>>,
}

impl Reading {
    /// `None` unless `x` is a table of digits.
    pub fn of(x: BitSlice<'_>, code: Code) -> Option<Self> {
        let text = x.as_bytes();
        if !x.len().is_multiple_of(8) || !scan::is_likely(text) {
            return None;
        }
        let (alphabet, shape) = scan::best(text)?;
        let table = Table::of(&shape, text.len(), &ALPHABETS[alphabet])?;
        let table = table.missing().and_then(|filling| table.filled(filling)).unwrap_or(table);
        // Tools differ over which end of a row is the all-zeros input.
        let [forward, backward] = [0, REVERSED].map(|direction| {
            let mut table = table;
            table.reversed = direction == REVERSED;
            let bits = table.pack(text);
            (direction, shrink(bits.as_slice(), code), bits)
        });
        let size = |coded: &Option<Vec<u8>>| coded.as_ref().map_or(usize::MAX, Vec::len);
        let (direction, coded, bits) =
            if size(&backward.1) < size(&forward.1) { backward } else { forward };
        let filling = table.filling();
        Some(Self { form: alphabet as u8 | direction, filling, shape, bits, coded })
    }

    pub fn payload(&self, code: Code) -> Vec<u8> {
        let mut payload = vec![self.form];
        if let Some(Filling { lead, trail }) = self.filling {
            payload[0] |= FILLED;
            number::write(&mut payload, lead);
            number::write(&mut payload, trail);
        }
        match coded_shape(&self.shape, code) {
            Some(coded) => {
                payload[0] |= SHAPE_CODED;
                payload.extend(coded);
            }
            None => payload.extend(&self.shape),
        }
        payload.extend(self.coded.as_deref().unwrap_or(self.bits.as_bytes()));
        payload
    }
}

/// The payload for `x`, if that is shorter.
fn shrink(x: BitSlice<'_>, code: Code) -> Option<Vec<u8>> {
    code.encode(x).filter(|payload| payload.len() < x.as_bytes().len())
}

/// The shape's size, its payload's size and its payload, if together they are shorter than it is.
fn coded_shape(shape: &[u8], code: Code) -> Option<Vec<u8>> {
    let payload = shrink(shape.into(), code)?;
    let mut coded = Vec::new();
    number::write(&mut coded, shape.len());
    number::write(&mut coded, payload.len());
    coded.extend(payload);
    (coded.len() < shape.len()).then_some(coded)
}
