//! Truth tables: text → cells → columns → the row that gives each combination of inputs.

mod cells;
mod columns;
mod rows;
mod shape;

use super::error::Fault;
use super::function::{self, Body, Function};
use super::notes::Notes;
use super::reading::Reading;
use super::spelling::{line_of, list, offset_in};
use cells::Value;
use columns::{Column, Table};

pub(super) use shape::{has_divider, has_headings, has_rows, is_complete};

const MAX_INPUTS: usize = 20;

/// The most combinations that the rows may stand for, when dashes make them stand for several.
const MAX_COMBINATIONS: u64 = 1 << 22;

pub(super) fn read(text: &str, notes: &mut Notes) -> Result<Reading, Fault> {
    let table = columns::read(text, notes)?;
    let (columns, cover) = (&table.columns, best_cover(&table)?);
    let mut names = names(columns, cover.k);
    let outputs = names.split_off(cover.k);

    if let Some(rows) = cover.first_conflict {
        let [first, second] = rows.map(|row| offset_in(text, columns[0].values[row].1));
        let (lines, names) = ([first, second].map(|at| line_of(text, at)), list(&names));
        let mut message = format!(
            "lines {} and {} disagree: they give different outputs for the same {names}",
            lines[0], lines[1]
        );
        if cover.missing > 0 && table.inputs.is_none() {
            message += ". The inputs’ columns must come first";
        }
        return Err(Fault::new("conflict", with_notes(message, notes)).pointing_at(second));
    }
    if let Some(row) = cover.rows.iter().position(Option::is_none) {
        let assign = |(at, name)| format!("{name}={}", row >> (cover.k - 1 - at) & 1);
        let inputs: Vec<_> = names.iter().enumerate().map(assign).collect();
        let mut message = format!("the row {} is missing", list(&inputs));
        if cover.missing > 1 {
            message += &format!(", and {} more", cover.missing - 1);
        }
        return Err(Fault::new("missing-row", with_notes(message, notes)));
    }

    if outputs.len() > 1 && table.inputs.is_none() {
        notes.add(format!("The rows fit {} as the inputs.", list(&names)));
    }
    if table.inputs.is_none()
        && !counts_up(&columns[..cover.k])
        && counts_up(&columns[outputs.len()..])
    {
        notes.add("The first columns are read as the inputs, though the rows are in the order of the last. Inputs must come first.");
    }
    let cells =
        |at: usize| cover.rows.iter().flatten().map(move |&row| columns[at].values[row as usize]);
    let rows_with = |at, wanted| cells(at).map(|(value, _)| value == wanted).collect();
    let output = |at| {
        function::Column::new(rows_with(at, Value::Known(true)), rows_with(at, Value::DontCare))
    };
    let dont_care = |column: &Column<'_>| {
        column
            .values
            .iter()
            .find(|(value, _)| *value == Value::DontCare)
            .map(|(_, cell)| offset_in(text, cell))
    };
    let body = Body::Table((cover.k..columns.len()).map(output).collect());
    let dont_cares = columns[cover.k..].iter().map(dont_care).collect();
    Ok(Reading { dont_cares, ..Function::new(names, outputs, body).into() })
}

/// Whether the rows of `columns` are 0, 1, 2, … in binary.
fn counts_up(columns: &[Column<'_>]) -> bool {
    columns.iter().rev().enumerate().all(|(place, column)| {
        let mut values = column.values.iter().enumerate();
        values.all(|(row, &(value, _))| value == Value::Known(row >> place & 1 == 1))
    })
}

/// What was left out may be the real cause.
fn with_notes(message: String, notes: &mut Notes) -> String {
    let add = |message, note: &String| format!("{message}. {}", note.trim_end_matches('.'));
    std::mem::take(notes).finish().iter().fold(message, add)
}

/// Unless the table says where its inputs end, this takes the number that the rows fit best.
fn best_cover(Table { columns, inputs }: &Table<'_>) -> Result<Cover, Fault> {
    let most = inputs.unwrap_or((columns.len() - 1).min(MAX_INPUTS));
    if most > MAX_INPUTS {
        let message = format!(
            "the table has {most} inputs, and the limit is {MAX_INPUTS}; write it as a PLA"
        );
        return Err(Fault::new("too-many-variables", message));
    }
    let mut cubes = vec![Cube::default(); columns[0].values.len()];
    let mut best: Option<Cover> = None;
    let fewest = if inputs.is_some() || lists_only_ones(columns) { most } else { 1 };
    for k in 1..=most {
        for (cube, &(value, _)) in cubes.iter_mut().zip(&columns[k - 1].values) {
            cube.ones = cube.ones << 1 | usize::from(value == Value::Known(true));
            cube.free = cube.free << 1 | usize::from(value == Value::DontCare);
        }
        let combinations: u64 = cubes.iter().map(|cube| 1 << cube.free.count_ones()).sum();
        if combinations > MAX_COMBINATIONS {
            let message = format!(
                "the rows stand for more than the limit of {MAX_COMBINATIONS} combinations"
            );
            return Err(Fault::new("too-long", message));
        }
        // With more inputs, ever more rows are missing.
        if best.as_ref().is_some_and(|best| 1 << k > combinations + best.faults() as u64) {
            break;
        }
        if k < fewest {
            continue;
        }
        let cover = Cover::new(&cubes, k, &columns[k..]);
        if best.as_ref().is_none_or(|best| cover.faults() <= best.faults()) {
            best = Some(cover);
        }
    }
    best.ok_or_else(|| Fault::new("empty", "the table has no output column"))
}

/// Whether the rows that give 0 seem to be left out, and the rest might pass for a smaller table.
/// A tautology ends in a column of ones too, but its heading is a formula.
fn lists_only_ones(columns: &[Column<'_>]) -> bool {
    columns.last().is_some_and(|last| {
        last.name.chars().all(char::is_alphanumeric)
            && last.values.iter().all(|&(value, _)| value == Value::Known(true))
    })
}

/// The inputs of a row: a combination, in which the `free` digits may be either.
#[derive(Clone, Copy, Default)]
struct Cube {
    ones: usize,
    free: usize,
}

/// How the rows cover the combinations of the first `k` columns.
struct Cover {
    k: usize,
    /// For each combination, the first row that gives it.
    rows: Vec<Option<u32>>,
    missing: usize,
    conflicts: usize,
    first_conflict: Option<[usize; 2]>,
}

impl Cover {
    fn new(cubes: &[Cube], k: usize, outputs: &[Column<'_>]) -> Self {
        let rows = vec![None; 1 << k];
        let mut cover = Self { k, rows, missing: 1 << k, conflicts: 0, first_conflict: None };
        for (row, &Cube { ones, free }) in cubes.iter().enumerate() {
            let mut agreed = row;
            let subsets = std::iter::successors(Some(free), |set| Some(set.checked_sub(1)? & free));
            for subset in subsets {
                let earlier = *cover.rows[ones | subset].get_or_insert(row as u32) as usize;
                let differs =
                    |column: &Column<'_>| column.values[earlier].0 != column.values[row].0;
                if earlier == row {
                    cover.missing -= 1;
                } else if earlier != agreed && outputs.iter().any(differs) {
                    cover.conflicts += 1;
                    cover.first_conflict.get_or_insert([earlier, row]);
                } else {
                    agreed = earlier;
                }
            }
        }
        cover
    }

    /// People leave a row out more often than they contradict themselves.
    fn faults(&self) -> usize {
        self.missing + 2 * self.conflicts
    }
}

/// The headings, with x1, x2, … and f1, f2, … where there are none, and no two alike.
fn names(columns: &[Column<'_>], k: usize) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for (at, column) in columns.iter().enumerate() {
        let mut name = match column.name.as_str() {
            "" if at < k => format!("x{}", at + 1),
            "" => format!("f{}", at + 1 - k),
            name => name.into(),
        };
        while names.contains(&name) {
            name += &format!(" ({})", at + 1);
        }
        names.push(name);
    }
    names
}
