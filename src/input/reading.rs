//! From a form to its reader, and from what was read to the bits of one output.

use super::arrange::{arrange, in_found_order};
use super::error::Fault;
use super::function::{Body, Column, Function};
use super::notes::Notes;
use super::spelling::{find_name, list, quote};
use super::{Input, Kind, Options, digits, formula, picture, table, terms};
use crate::Bits;

/// A function, with the places in its text that evaluation may have to point at.
pub(super) struct Reading {
    pub function: Function,
    /// Each output's first don't-care, as a byte offset.
    pub dont_cares: Vec<Option<usize>>,
    /// The first variable that a string has no room for.
    pub excess_variable: Option<usize>,
}

impl From<Function> for Reading {
    fn from(function: Function) -> Self {
        Self { function, dont_cares: Vec::new(), excess_variable: None }
    }
}

impl Reading {
    /// Reads one of the kinds that people write by hand.
    pub fn loose(kind: Kind, text: &str, ones_first: bool) -> Result<Self, Fault> {
        kind.check_length(text.len())?;
        let mut notes = Notes::default();
        let mut reading = match kind {
            Kind::Text => {
                let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
                Self::single(Vec::new(), Bits::from(text.as_bytes().to_vec()).into())
            }
            Kind::Formula => formula::read(text, &mut notes)?,
            Kind::Minterms | Kind::Maxterms => terms::read(text, kind, &mut notes)?,
            Kind::Table => table::read(text, &mut notes)?,
            Kind::Picture => picture::read(text, &mut notes)?,
            Kind::Hex => digits::read(text, 16, ones_first, &mut notes)?,
            _ => digits::read(text, 2, ones_first, &mut notes)?,
        };
        reading.function.notes = notes.finish();
        Ok(reading)
    }

    /// A table with one output.
    pub fn single(variables: Vec<String>, column: Column) -> Self {
        Function::new(variables, vec!["f".into()], Body::Table(vec![column])).into()
    }

    /// All that is read of an `output`, with its string in the order that the options ask for.
    pub fn string(&self, kind: Kind, output: usize, options: &Options) -> Result<Input, Fault> {
        let bits = self.bits(output, options)?;
        let input = arrange(Input { bits, ..self.describe(kind, output, options) }, options)?;
        if options.find_order { in_found_order(input) } else { Ok(input) }
    }

    /// An output's rows, in the source's own order.
    pub fn bits(&self, output: usize, options: &Options) -> Result<Bits, Fault> {
        let column =
            self.function.evaluate(output).map_err(|f| f.pointing_near(self.excess_variable))?;
        if column.dont_care.is_some() && options.dont_care.is_none() {
            return Err(self.refuse_dont_cares(output));
        }
        Ok(column.filled(options.dont_care == Some(true)))
    }

    /// What is known of an `output` without evaluating it.
    pub fn describe(&self, kind: Kind, output: usize, options: &Options) -> Input {
        let Function { variables, outputs, notes, .. } = &self.function;
        let (own_order, notes) = (variables.clone(), notes.clone());
        let mut input = Input { kind, own_order, notes, ..Input::default() };
        if outputs.len() > 1 {
            if options.output.is_none() {
                let name = quote(&outputs[output]);
                input
                    .notes
                    .push(format!("There are several outputs to choose from. This is {name}."));
            }
            input.output = Some(outputs[output].clone());
            input.outputs = outputs.clone();
        }
        input
    }

    pub fn choose_output(&self, options: &Options) -> Result<usize, Fault> {
        let names = &self.function.outputs;
        let Some(wanted) = &options.output else { return Ok(names.len() - 1) };
        find_output(names, wanted).map_err(|message| Fault::new("bad-output", message))
    }

    pub fn refuse_dont_cares(&self, output: usize) -> Fault {
        let rest = "each row needs a value; choose 0 or 1 for such rows";
        match self.dont_cares.get(output).copied().flatten() {
            Some(at) => {
                Fault::at("dont-care", "there is a don’t-care", at, &format!(", but {rest}"))
            }
            None => {
                let name = quote(&self.function.outputs[output]);
                Fault::new("dont-care", format!("{name} has don’t-care rows, but {rest}"))
            }
        }
    }
}

/// The place of the `wanted` output, or why there is none.
pub(crate) fn find_output(names: &[String], wanted: &str) -> Result<usize, String> {
    find_name(names, wanted)
        .ok_or_else(|| format!("there is no output {}, only {}", quote(wanted), list(names)))
}
