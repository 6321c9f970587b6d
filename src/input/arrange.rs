//! What is done to a string of any kind once it is read: flipping rows and reordering variables.

use hashbrown::HashMap;

use super::error::Fault;
use super::spelling::{find_name, list, quote};
use super::truth::Truth;
use super::{Input, Kind, Options, find_order};
use crate::Bits;
use crate::diagram::pad;
use crate::names::numbered;

pub(super) fn arrange(mut input: Input, options: &Options) -> Result<Input, Fault> {
    let length = input.bits.len();
    let rows = length.next_power_of_two();
    if input.own_order.is_empty() {
        input.own_order = numbered("x", rows.ilog2() as usize);
    }
    if let Some(row) = options.flips.iter().find(|&&row| row >= rows) {
        let message = format!("row {row} cannot be flipped: the last row is {}", rows - 1);
        return Err(Fault::new("bad-flip", message));
    }

    let order = order(&input, options)?;
    let reordered = !order.is_sorted();
    if length < rows && (reordered || options.flips.iter().any(|&row| row >= length)) {
        pad_with_note(&mut input);
    }
    input.bits = flip(input.bits, &options.flips);
    if reordered {
        input.bits = reorder(&input.bits, &order);
    }
    input.variables = order.iter().map(|&index| input.own_order[index].clone()).collect();
    Ok(input)
}

/// Puts an arranged input in the order that [`find_order`] finds.
pub(super) fn in_found_order(mut input: Input) -> Result<Input, Fault> {
    let order = find_order(&input).expect("the readers bound a string").order;
    let own_order = std::mem::replace(&mut input.own_order, input.variables.clone());
    Ok(Input { own_order, ..arrange(input, &Options { order, ..Options::default() })? })
}

pub(super) fn pad_with_note(input: &mut Input) {
    let length = input.bits.len();
    if !length.is_power_of_two() {
        input.bits = pad(input.bits.as_slice());
        input.notes.push(format!("The {length} bits were first padded to {}.", input.bits.len()));
    }
}

/// The order that the options ask for, as indices into the input's own.
pub(super) fn order(input: &Input, options: &Options) -> Result<Vec<usize>, Fault> {
    let (names, k) = (&input.own_order, input.own_order.len());
    if options.order.is_empty() {
        // Z-order takes the digits of a cell's row and column in turn.
        let in_turn = options.z_order && matches!(input.kind, Kind::Picture | Kind::Pbm);
        return Ok((0..k).map(|i| if in_turn { i / 2 + i % 2 * (k / 2) } else { i }).collect());
    }
    let refuse = |verb: &str, name: &str, rest: &str| {
        let (name, names) = (quote(name), list(names));
        let message = format!("the order {verb} {name}{rest}; the variables are {names}");
        Fault::new("bad-order", message)
    };
    let exact: HashMap<_, _> = (0..k).rev().map(|index| (&*names[index], index)).collect();
    let (mut order, mut is_named) = (Vec::new(), vec![false; k]);
    for name in &options.order {
        match exact.get(&**name).copied().or_else(|| find_name(names, name)) {
            None => return Err(refuse("names", name, ", which is not a variable")),
            Some(index) if std::mem::replace(&mut is_named[index], true) => {
                return Err(refuse("names", name, " twice"));
            }
            Some(index) => order.push(index),
        }
    }
    match is_named.iter().position(|&is_named| !is_named) {
        Some(index) => Err(refuse("leaves out", &names[index], "")),
        None => Ok(order),
    }
}

fn flip(bits: Bits, rows: &[usize]) -> Bits {
    let length = bits.len();
    let mut bytes = bits.into_bytes();
    for row in rows {
        bytes[row / 8] ^= 0x80 >> (row % 8);
    }
    Bits::from_bytes(bytes, length)
}

/// Brings each variable to its level with one exchange.
pub(crate) fn reorder(bits: &Bits, order: &[usize]) -> Bits {
    let k = order.len();
    let mut truth = Truth::from_bits(bits);
    let mut current: Vec<usize> = (0..k).collect();
    for (level, &wanted) in order.iter().enumerate() {
        if let Some(from) = (level + 1..k).find(|&from| current[from] == wanted) {
            truth.exchange(k - 1 - from, k - 1 - level);
            current.swap(from, level);
        }
    }
    truth.into_bits()
}
