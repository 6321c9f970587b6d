//! Two-level logic: products of literals, which the outputs share. A clause is a cube of zeros.

use std::iter::successors;

use super::{Column, MAX_WORK, Netlist};
use crate::graph::Signal;
use crate::input::error::Fault;
use crate::input::spelling::list;
use crate::input::truth::{Truth, spread};

/// The most literals that become gates. No more could be combined in the time allowed.
const MAX_GATES: usize = 1 << 23;

#[derive(Debug, Default)]
pub(crate) struct Cubes {
    /// Those of all the cubes, one cube after another.
    literals: Vec<Literal>,
    /// Where each cube's literals end.
    ends: Vec<u32>,
    pub outputs: Vec<Cover>,
}

/// Holds where a variable has this value.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Literal {
    /// An index into the function's variables.
    pub variable: u16,
    pub value: bool,
}

/// The cubes of one output, by number. `ones` and `zeros` must not meet, and both beat `dont_care`.
#[derive(Clone, Debug)]
pub(crate) struct Cover {
    pub ones: Vec<u32>,
    pub zeros: Vec<u32>,
    pub dont_care: Vec<u32>,
    /// The value of the rows that are in no cube, or `None` if they are don't-cares.
    pub rest: Option<bool>,
}

impl Cover {
    pub fn new(rest: Option<bool>) -> Self {
        Self { ones: Vec::new(), zeros: Vec::new(), dont_care: Vec::new(), rest }
    }

    /// The cubes in which the output has `value`, where `None` is a don't-care.
    pub fn cubes_mut(&mut self, value: Option<bool>) -> &mut Vec<u32> {
        match value {
            Some(true) => &mut self.ones,
            Some(false) => &mut self.zeros,
            None => &mut self.dont_care,
        }
    }
}

impl Cubes {
    /// Adds a literal to the cube that is being written. A variable may come twice.
    pub fn push(&mut self, literal: Literal) {
        self.literals.push(literal);
    }

    /// Ends that cube, and returns its number.
    pub fn end_cube(&mut self) -> u32 {
        self.ends.push(self.literals.len() as u32);
        self.ends.len() as u32 - 1
    }

    pub fn cube(&self, number: u32) -> &[Literal] {
        let start = number.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        &self.literals[start as usize..self.ends[number as usize] as usize]
    }

    pub(super) fn evaluate(&self, variables: &[String], output: usize) -> Result<Column, Fault> {
        let (k, cover) = (variables.len(), &self.outputs[output]);
        let rows = |&cube: &u32| Rows::new(self.cube(cube), k);
        let sets = [&cover.ones, &cover.zeros, &cover.dont_care];
        let work: u64 = sets.into_iter().flatten().filter_map(rows).map(Rows::word_count).sum();
        if work > MAX_WORK {
            let (rows, most) = (work * 64, MAX_WORK * 64);
            let message = format!("the cubes span {rows} rows in all, and the limit is {most}");
            return Err(Fault::new("too-long", message));
        }
        let [mut ones, zeros, mut dont_care] = sets.map(|cubes| {
            let mut truth = Truth::constant(k, false);
            cubes.iter().filter_map(rows).for_each(|rows| rows.add_to(&mut truth));
            truth
        });

        let words = ones.words.iter_mut().zip(&zeros.words).zip(&mut dont_care.words);
        for (index, ((one, zero), open)) in words.enumerate() {
            if *one & zero != 0 {
                let row = index * 64 + (*one & zero).trailing_zeros() as usize;
                let values = (0..k).rev().map(|place| row >> place & 1 == 1);
                return Err(conflict(variables.iter().zip(values)));
            }
            let unstated = !(*one | zero);
            *open = unstated & (*open | spread(cover.rest.is_none()));
            *one |= unstated & !*open & spread(cover.rest == Some(true));
        }
        Ok(Column::new(ones.into_bits(), dont_care.into_bits()))
    }

    /// The same as gates of `k` variables. Its outputs are those asked for, and then two more for
    /// each, which must be 0: where its cubes conflict, and where it is a don't-care with no value.
    pub(in crate::input) fn netlist(
        &self,
        k: usize,
        outputs: &[usize],
        dont_care: Option<bool>,
    ) -> Result<Netlist, Fault> {
        let mut gates = Netlist::default();
        let variables: Vec<_> = (0..k).map(|index| gates.variable(index)).collect();
        let (mut products, mut checks) = (vec![None; self.ends.len()], Vec::new());
        let mut sum = |gates: &mut Netlist, cubes: &[u32]| {
            cubes.iter().try_fold(Signal::FALSE, |sum, &cube| {
                let literals = self.cube(cube);
                if gates.nodes().len() + literals.len() > MAX_GATES {
                    let message = format!("the cubes have over {MAX_GATES} literals");
                    return Err(Fault::new("too-long", message));
                }
                let product = *products[cube as usize].get_or_insert_with(|| {
                    literals.iter().fold(Signal::TRUE, |product, &Literal { variable, value }| {
                        gates.and(product, variables[usize::from(variable)].negated_if(!value))
                    })
                });
                Ok(gates.or(sum, product))
            })
        };
        for cover in outputs.iter().map(|&output| &self.outputs[output]) {
            let (ones, zeros) = (sum(&mut gates, &cover.ones)?, sum(&mut gates, &cover.zeros)?);
            let open = sum(&mut gates, &cover.dont_care)?;
            let open = if cover.rest.is_none() { Signal::TRUE } else { open };
            // The value of the rows that are neither among the ones nor among the zeros.
            let unstated = match (cover.rest == Some(true), dont_care == Some(true)) {
                (rest, filling) if rest == filling => Signal::constant(rest),
                (rest, _) => open.negated_if(rest),
            };
            let unstated_ones = gates.and(!zeros, unstated);
            let value = gates.or(ones, unstated_ones);
            gates.outputs.push(value);

            let stated = gates.or(ones, zeros);
            let unknown = if dont_care.is_none() { open } else { Signal::FALSE };
            checks.extend([gates.and(ones, zeros), gates.and(unknown, !stated)]);
        }
        gates.outputs.extend(checks);
        Ok(gates)
    }
}

pub(in crate::input) fn conflict<'a>(values: impl Iterator<Item = (&'a String, bool)>) -> Fault {
    let values: Vec<_> =
        values.map(|(name, value)| format!("{name}={}", u8::from(value))).collect();
    let inputs = if values.is_empty() { "every input".into() } else { list(&values) };
    Fault::new(
        "conflict",
        format!("one row makes the output 1 and another makes it 0 for {inputs}"),
    )
}

/// The rows of a cube: the same `bits` of each word whose index is `ones` but for `free` digits.
#[derive(Clone, Copy)]
struct Rows {
    bits: u64,
    ones: usize,
    free: usize,
}

impl Rows {
    /// `None` if the cube contradicts itself.
    fn new(cube: &[Literal], k: usize) -> Option<Self> {
        let (mut bits, mut digits) = (u64::MAX, [0_usize; 2]);
        for &Literal { variable, value } in cube {
            match k - 1 - usize::from(variable) {
                place @ ..6 => bits &= Truth::column(place, 0) ^ spread(!value),
                place => digits[usize::from(value)] |= 1 << (place - 6),
            }
        }
        let [zeros, ones] = digits;
        let free = ((1 << k.saturating_sub(6)) - 1) & !(zeros | ones);
        (zeros & ones == 0).then_some(Self { bits, ones, free })
    }

    fn word_count(self) -> u64 {
        1 << self.free.count_ones()
    }

    fn add_to(self, truth: &mut Truth) {
        // The lowest free digits make runs of neighbouring words.
        let run = 1 << self.free.trailing_ones();
        let free = self.free & !(run - 1);
        for subset in successors(Some(free), |set| Some(set.checked_sub(1)? & free)) {
            truth.words[self.ones | subset..][..run].iter_mut().for_each(|word| *word |= self.bits);
        }
    }
}
