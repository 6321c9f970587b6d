//! The truth tables that Logisim exports as text or CSV, and Digital as CSV. A bar, or an empty
//! column, divides the inputs from the outputs.

use std::iter::repeat_n;

use super::source::{Source, counted, decimal, within_limit};
use crate::input::Kind;
use crate::input::error::Fault;
use crate::input::function::{Body, Cover, Cubes, Function, Literal};

pub(super) fn recognise(source: Source<'_>) -> Option<Kind> {
    let mut lines = source.code_lines();
    let (heading, second) = (lines.next()?, lines.next()?);
    let kind = if is_rule(second) || heading.contains(",\"|\",") {
        Kind::Logisim
    } else if heading.contains(",,") && second.trim_end_matches(',').contains(",,") {
        Kind::Digital
    } else {
        return None;
    };
    // A table that only looks alike, with T and F for example, is for the loose reader.
    let is_value = |byte: u8| b"01xX-,|\"~ \t".contains(&byte);
    let is_plain = heading.contains("..") || lines.chain([second]).all(|l| l.bytes().all(is_value));
    let inputs = Heading::read(source, heading).ok()?.variables.len();
    // With more rows than its inputs have, the empty column is a spreadsheet's spacer.
    let has_spacer = || {
        let rows = source.code_lines().skip(1).filter(|line| line.contains(['0', '1']));
        rows.map(rows_covered).fold(0, u64::saturating_add) > 1 << inputs.min(63)
    };
    let may_have_spacer = kind == Kind::Digital && !heading.contains("..");
    (is_plain && !(may_have_spacer && has_spacer())).then_some(kind)
}

/// How many rows a line of Digital's stands for: each X among its inputs doubles them.
fn rows_covered(line: &str) -> u64 {
    let inputs = line.split_once(",,").unwrap_or_default().0;
    1 << inputs.matches(['x', 'X', '-']).count().min(63)
}

pub(super) fn read(source: Source<'_>) -> Result<Function, Fault> {
    // A spreadsheet saves an empty row as its commas.
    let is_empty = |line: &str| line.bytes().all(|byte| byte == b',');
    let mut lines = source.code_lines().filter(|line| !is_rule(line) && !is_empty(line));
    let first = lines.next().ok_or_else(|| Fault::new("empty", "the file holds no table"))?;
    let Heading { variables, outputs, widths, is_csv } = Heading::read(source, first)?;
    let k = variables.len();

    let mut cubes = Cubes::default();
    cubes.outputs = vec![Cover::new(None); outputs.len()];
    let (mut values, mut covered) = (Vec::new(), 0_u64);
    for line in lines {
        values.clear();
        let misfit = || source.fault(line, "does not have a cell under each heading");
        let mut cells = cells(line, is_csv);
        for &width in &widths {
            match cells.next().ok_or_else(misfit)? {
                "|" | "" if width == 0 => {}
                cell if width == 0 => return Err(source.fault(cell, "stands in the divider")),
                cell => push_values(source, cell, width, &mut values)?,
            }
        }
        if cells.next().is_some() {
            return Err(misfit());
        }
        let (inputs, results) = values.split_at(k);
        for (variable, &value) in (0..=u16::MAX).zip(inputs) {
            value.into_iter().for_each(|value| cubes.push(Literal { variable, value }));
        }
        let cube = cubes.end_cube();
        cubes
            .outputs
            .iter_mut()
            .zip(results)
            .for_each(|(to, &value)| to.cubes_mut(value).push(cube));
        let free = inputs.iter().filter(|value| value.is_none()).count();
        covered = covered.saturating_add(1 << free.min(63));
    }
    if covered < 1 << k.min(63) {
        let message = format!("the rows give {covered} of the 2^{k} combinations; add the others");
        return Err(Fault::new("missing-row", message));
    }
    let mut function = Function::new(variables, outputs, Body::Cubes(cubes));
    // An output with don't-cares may as well be an input after a spacer.
    let is_doubtful = [",,X", ",,x", ",,-"].iter().any(|cell| source.text().contains(cell));
    if is_doubtful && function.outputs.len() > 1 {
        function.notes.push("The empty column divides the inputs from the outputs.".into());
    }
    Ok(function)
}

fn is_rule(line: &str) -> bool {
    line.bytes().all(|byte| byte == b'~')
}

struct Heading {
    variables: Vec<String>,
    outputs: Vec<String>,
    /// The bits in each cell of a row, and 0 for the divider.
    widths: Vec<usize>,
    is_csv: bool,
}

impl Heading {
    fn read(source: Source<'_>, line: &str) -> Result<Self, Fault> {
        let is_csv = line.contains(',');
        let (mut names, mut widths, mut inputs) = (Vec::new(), Vec::new(), None);
        let mut cells = cells(line, is_csv);
        while let Some(cell) = cells.next() {
            if matches!(cell, "|" | "") && inputs.is_none() {
                inputs = Some(names.len());
                widths.push(0);
                continue;
            }
            let (stem, bus) = column(cell).ok_or_else(|| {
                source.fault(cell, "is not a name, nor a bus such as A[3..0]; read it as a table")
            })?;
            let width = bus.unwrap_or(1);
            within_limit(names.len() + width, "columns")?;
            names.extend((0..width).rev().map(|bit| match bus {
                Some(_) => format!("{stem}[{bit}]"),
                None => stem.into(),
            }));
            // In CSV each bit of a bus has a column, and only the first has a heading.
            if !is_csv {
                widths.push(width);
            } else if (1..width).all(|_| cells.next() == Some("")) {
                widths.extend(repeat_n(1, width));
            } else {
                return Err(source.fault(cell, "should have a column for each of its bits"));
            }
        }
        let Some(inputs) = inputs.filter(|inputs| (1..names.len()).contains(inputs)) else {
            return Err(source.fault(line, "has no divider between its inputs and its outputs"));
        };
        Ok(Self { outputs: names.split_off(inputs), variables: names, widths, is_csv })
    }
}

/// A heading's name, and its width if it is a bus.
fn column(cell: &str) -> Option<(&str, Option<usize>)> {
    let (stem, bus) = match cell.strip_suffix("..0]").and_then(|bus| bus.split_once('[')) {
        Some((stem, top)) => (stem, Some(decimal(top).filter(|&top| top < 64)? as usize + 1)),
        None => (cell, None),
    };
    let is_name = stem.starts_with(char::is_alphabetic)
        && stem.len() <= 256
        && stem.chars().all(|c| c.is_alphanumeric() || c == '_');
    is_name.then_some((stem, bus))
}

fn cells(line: &str, is_csv: bool) -> impl Iterator<Item = &str> {
    let cells = line.split(move |c| if is_csv { c == ',' } else { c == ' ' || c == '\t' });
    cells
        .filter(move |cell| is_csv || !cell.is_empty())
        .map(|cell| cell.trim_ascii().trim_matches('"'))
}

/// A cell is in binary or, if that is what its length says, in hex. `None` is a don't-care.
fn push_values(
    source: Source<'_>,
    cell: &str,
    width: usize,
    values: &mut Vec<Option<bool>>,
) -> Result<(), Fault> {
    let digit_width = if cell.len() == width { 1 } else { 4 };
    let misfit = || source.fault(cell, &format!("is not a value of {}", counted(width, "bit")));
    if cell.len() != width.div_ceil(digit_width) {
        return Err(misfit());
    }
    let mut bits = (width - 1) % digit_width + 1;
    for symbol in cell.chars() {
        let digit = match symbol {
            'x' | 'X' | '-' => None,
            _ => Some(symbol.to_digit(16).filter(|digit| digit >> bits == 0).ok_or_else(misfit)?),
        };
        values.extend((0..bits).rev().map(|bit| digit.map(|digit| digit >> bit & 1 == 1)));
        bits = digit_width;
    }
    Ok(())
}
