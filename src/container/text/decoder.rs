//! From a payload to its text.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::alphabet::ALPHABETS;
use super::table::{Filling, Table};
use super::{ALPHABET, FILLED, RESERVED, REVERSED, SHAPE_CODED, shape};
use crate::container::FileFault::{self, BadPayload};
use crate::container::{Code, number};

/// The text of `len` bytes.
pub fn decode(mut payload: &[u8], len: usize, code: Code) -> Result<Vec<u8>, FileFault> {
    let rest = &mut payload;
    let &form = rest.split_off_first().filter(|&form| form & RESERVED == 0).ok_or(BadPayload)?;
    let alphabet = ALPHABETS.get(usize::from(form & ALPHABET)).ok_or(BadPayload)?;
    let filling = match form & FILLED {
        0 => Filling::default(),
        _ => Filling { lead: take_number(rest)?, trail: take_number(rest)? },
    };
    let shape;
    let table = if form & SHAPE_CODED == 0 {
        Table::take(rest, len, alphabet)
    } else {
        shape = take_coded_shape(rest, len, code)?;
        Table::of(&shape, len, alphabet)
    };
    let mut table = table.and_then(|table| table.filled(filling)).ok_or(BadPayload)?;
    table.reversed = form & REVERSED != 0;
    Ok(table.spell(&restore(rest, table.bit_len(), code)?))
}

/// The `len` bits of which `body` is the payload, or which it is if it has their size.
fn restore(body: &[u8], len: usize, code: Code) -> Result<Cow<'_, [u8]>, FileFault> {
    match body.len().cmp(&len.div_ceil(8)) {
        Ordering::Less => Ok(code.decode(body, len)?.into_bits().into_bytes().into()),
        Ordering::Equal => Ok(body.into()),
        Ordering::Greater => Err(BadPayload),
    }
}

fn take_coded_shape<'a>(
    rest: &mut &'a [u8],
    len: usize,
    code: Code,
) -> Result<Cow<'a, [u8]>, FileFault> {
    let (size, payload_size) = (take_number(rest)?, take_number(rest)?);
    let payload = rest.split_off(..payload_size).filter(|_| size <= shape::MAX_BYTES.min(len));
    restore(payload.ok_or(BadPayload)?, 8 * size, code)
}

fn take_number(rest: &mut &[u8]) -> Result<usize, FileFault> {
    number::take(rest).ok_or(BadPayload)
}
