//! What every reader gives: a function's variables and outputs, in the shape that its source had.
//!
//! A reader only records. The limits of a string apply when one output is [evaluated].
//!
//! [evaluated]: Function::evaluate

mod cubes;
mod dump;
mod netlist;
mod simulate;

pub(super) use cubes::conflict;
pub(crate) use cubes::{Cover, Cubes, Literal};
pub(crate) use dump::Dump;
pub(crate) use netlist::{Netlist, Node};

use super::error::Fault;
use crate::{Bits, MAX_VARIABLES};

/// The most operations on 64 rows that one output may take: 2,048 gates at 26 variables.
const MAX_WORK: u64 = 1 << 31;

/// Boolean functions of the same variables.
#[derive(Debug)]
pub(crate) struct Function {
    /// In the source's own order, the root first. A table may leave this empty.
    pub variables: Vec<String>,
    /// A name for each of the body's outputs. There is at least one.
    pub outputs: Vec<String>,
    /// What was assumed or left out, in sentences.
    pub notes: Vec<String>,
    pub body: Body,
}

#[derive(Debug)]
pub(crate) enum Body {
    /// A column for each output.
    Table(Vec<Column>),
    Cubes(Cubes),
    Netlist(Netlist),
    Diagram(Dump),
}

/// One output, row by row. A string that was given as such may have any length.
#[derive(Clone, Debug, Default)]
pub(crate) struct Column {
    /// 0 in the don't-care rows.
    pub bits: Bits,
    /// As long as `bits`, with a 1 in each don't-care row. `None` if there is no such row.
    pub dont_care: Option<Bits>,
}

impl Function {
    pub fn new(variables: Vec<String>, outputs: Vec<String>, body: Body) -> Self {
        Self { variables, outputs, notes: Vec::new(), body }
    }

    /// The rows of the output at this index.
    pub(super) fn evaluate(&self, output: usize) -> Result<Column, Fault> {
        let k = self.variables.len();
        if k > MAX_VARIABLES {
            let message =
                format!("there are {k} variables, and the limit is {MAX_VARIABLES} for a string");
            return Err(Fault::new("too-many-variables", message));
        }
        match &self.body {
            Body::Table(columns) => Ok(columns[output].clone()),
            Body::Cubes(cubes) => cubes.evaluate(&self.variables, output),
            Body::Netlist(netlist) => Ok(simulate::run(netlist, k, output)?.into_bits().into()),
            Body::Diagram(dump) => Ok(dump.evaluate(k, output).into_bits().into()),
        }
    }
}

impl Column {
    pub fn new(bits: Bits, dont_care: Bits) -> Self {
        Self { bits, dont_care: (dont_care.as_slice().count_ones() > 0).then_some(dont_care) }
    }

    /// The bits, with `value` in the don't-care rows.
    pub fn filled(self, value: bool) -> Bits {
        let Some(rows) = self.dont_care.filter(|_| value) else { return self.bits };
        let bytes = self.bits.as_bytes().iter().zip(rows.as_bytes()).map(|(bit, row)| bit | row);
        Bits::from_bytes(bytes.collect(), rows.len())
    }
}

impl From<Bits> for Column {
    fn from(bits: Bits) -> Self {
        Self { bits, dont_care: None }
    }
}
