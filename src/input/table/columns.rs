//! Headings and rows → named columns of values. Row numbers and remarks are set aside.

use super::cells::{Cells, MAX_COLUMNS, Value, count_values, is_packed, too_wide, value};
use super::{MAX_INPUTS, rows, shape};
use crate::input::error::Fault;
use crate::input::notes::Notes;
use crate::input::spelling::{has_any, is_among, offset_in, quote, span};

pub(super) struct Table<'a> {
    /// At least two, all of the same length, and with the likely outputs last.
    pub columns: Vec<Column<'a>>,
    /// How many of them are inputs, if the table says.
    pub inputs: Option<usize>,
}

pub(super) struct Column<'a> {
    /// Empty if the table has no headings.
    pub name: String,
    /// Each value with the text that gives it.
    pub values: Vec<(Value, &'a str)>,
}

pub(super) fn read<'a>(text: &'a str, notes: &mut Notes) -> Result<Table<'a>, Fault> {
    let (mut headings, rows) = rows::read(text, notes)?;
    let width = rows.iter().map(Vec::len).max().unwrap_or_default();
    let divider = shape::divider(text, &rows[0]);
    let is_input = |cell: &str| divider.is_some_and(|divider| offset_in(text, cell) < divider);
    let before_divider = rows[0].iter().filter(|cell| is_input(cell)).count();
    let is_packed_row = rows[0].iter().any(|cell| is_packed(cell));

    // R and pandas print no heading above their row numbers.
    if headings.len() + 1 == width && is_row_number(&cells_at(&rows, 0), "") {
        headings.insert(0, &text[..0]);
    }
    let names_inputs = headings.len() == before_divider
        && !headings.iter().any(|word| is_among(word, "table exercise"));
    if headings.len() < count_values(&rows[0]) && !is_packed_row && !names_inputs {
        // These were the words of a title.
        rows::leave_out(text, &std::mem::take(&mut headings), notes);
    } else if headings.len() > width {
        // Spaces have cut `Input A` in two, or NumPy has made a comment of the headings.
        headings.retain(|heading| !is_among(heading, "input #"));
    }
    // `a b c | f` above `011 | 1`: one heading to a value, not to a cell.
    let per_value = headings.len() > width && is_packed_row;
    if !per_value
        && let Some(formula) = headings.get(width - 1..).and_then(|last| rows::stretch(text, last))
    {
        // Spaces have cut `p ∧ q` in three.
        headings[width - 1] = formula;
    }

    let (mut columns, mut numbers) = (Vec::new(), None);
    for at in 0..width {
        let cells = cells_at(&rows, at);
        let heading = headings.get(at).filter(|_| !per_value).copied().unwrap_or_default();
        let is_empty = cells.iter().all(|cell| cell.is_empty());
        if is_empty && heading.is_empty() {
            continue;
        }
        if at + 1 < width && numbers.is_none() && is_row_number(&cells, heading) {
            numbers = Some(cells);
        } else if cells.iter().all(|cell| is_packed(cell) && cell.len() == cells[0].len()) {
            if columns.len() + cells[0].len() > MAX_COLUMNS {
                return Err(too_wide());
            }
            columns.extend(unpack(&cells, heading));
        } else if holds_values(&cells) {
            if at + 1 < width && is_connective(heading) {
                let rest = "has a value under it, as does each symbol of its formula; keep only the main connective’s column";
                return Err(Fault::at(
                    "ambiguous",
                    &quote(heading),
                    offset_in(text, heading),
                    rest,
                ));
            }
            columns.push(column(text, &cells, heading)?);
        } else {
            let name = if heading.is_empty() { (at + 1).to_string() } else { quote(heading) };
            let holds = if is_empty { "is empty" } else { "holds no truth values" };
            notes.add(format!("Column {name} {holds}, and is left out."));
        }
    }
    if per_value && headings.len() == columns.len() {
        columns.iter_mut().zip(headings).for_each(|(column, name)| column.name = name.into());
    } else if per_value {
        rows::leave_out(text, &headings, notes);
    }

    if let Some(numbers) = numbers {
        if let Some(mut inputs) = spell_out(&numbers, columns.len()) {
            notes.add("The row numbers, in binary, are the inputs.");
            let k = inputs.len();
            inputs.extend(columns);
            return Ok(Table { columns: inputs, inputs: Some(k) });
        }
        notes.add("The column of row numbers is left out.");
    }
    if columns.len() < 2 {
        return Err(rows::no_table());
    }
    // In `f | a b` the divider has the inputs on its right.
    let k = columns.iter().filter(|column| is_input(column.values[0].1)).count();
    Ok(match (1..columns.len()).contains(&k) && !(k == 1 && is_output(&columns[0], &columns)) {
        true => Table { columns, inputs: Some(k) },
        false => Table { columns: outputs_last(columns, notes), inputs: None },
    })
}

fn is_connective(heading: &str) -> bool {
    let symbol = heading.trim_matches(['(', ')']);
    !symbol.is_empty() && symbol.chars().all(|c| "~!¬&∧|∨<=->→↔⊃≡⊕".contains(c))
}

/// The binary digits of the row `numbers`, if the `others` are too few to hold the inputs.
fn spell_out<'a>(numbers: &[&'a str], others: usize) -> Option<Vec<Column<'a>>> {
    let rows: Vec<usize> = numbers.iter().map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
    let (&least, &most) = (rows.iter().min()?, rows.iter().max()?);
    // R counts from 1.
    let first = usize::from(least == 1 && most == rows.len() && most.is_power_of_two());
    let k = (most - first).max(1).ilog2() as usize + 1;
    let digit = |place: usize| {
        let values = rows.iter().map(|row| Value::Known((row - first) >> place & 1 == 1));
        Column { name: String::new(), values: values.zip(numbers.iter().copied()).collect() }
    };
    let is_whole = k <= MAX_INPUTS && rows.len() >> (k - 1) > 0;
    (is_whole && (others == 1 || (2..=k).contains(&others) && rows.len() == 1 << k))
        .then(|| (0..k).rev().map(digit).collect())
}

/// A row that ends early gives an empty cell at its end.
fn cells_at<'a>(rows: &[Cells<'a>], at: usize) -> Cells<'a> {
    let end = |row: &Cells<'a>| row.last().map_or("", |cell| &cell[cell.len()..]);
    rows.iter().map(|row| row.get(at).copied().unwrap_or_else(|| end(row))).collect()
}

/// Whether most of the cells that are filled are values, so that the others are slips.
fn holds_values(cells: &[&str]) -> bool {
    count_values(cells) * 2 > cells.iter().filter(|cell| !cell.is_empty()).count()
        && !is_counting(cells)
}

/// Row numbers, which in a table of two rows only the heading can give away.
fn is_row_number(cells: &[&str], heading: &str) -> bool {
    is_counting(cells) || cells.len() == 2 && is_among(heading, "# row index no. nr")
}

/// Decimal numbers that go past 1, and of which at most two could be bits.
fn is_counting(cells: &[&str]) -> bool {
    cells.iter().filter(|&&cell| cell == "0" || cell == "1").nth(2).is_none()
        && cells.iter().all(|cell| cell.parse::<u32>().is_ok())
        && cells.iter().any(|cell| has_any(cell, "23456789"))
        && (cells.len() > 2 || cells == ["1", "2"])
}

fn column<'a>(text: &str, cells: &[&'a str], heading: &str) -> Result<Column<'a>, Fault> {
    let mut filled = cells.iter().filter(|cell| !cell.is_empty());
    if heading.is_empty()
        && filled.clone().count() * 2 < cells.len()
        && let Some(extra) = filled.next()
    {
        let rest = "is one cell more than most rows have";
        return Err(Fault::at("bad-cell", &quote(extra), offset_in(text, extra), rest));
    }
    let read = |&cell: &&'a str| {
        value(cell).map(|value| (value, cell)).ok_or_else(|| {
            let subject = if cell.is_empty() { "the empty cell".into() } else { quote(cell) };
            let rest = "is not a truth value such as 0, 1, T or F";
            Fault::at("bad-cell", &subject, offset_in(text, cell), rest)
        })
    };
    // Yosys escapes every name, and NumPy makes a comment of the first.
    let escaped = heading.strip_prefix('\\').filter(|name| !has_any(name, " {"));
    let heading = escaped.or(heading.strip_prefix("# ")).unwrap_or(heading);
    let name = heading.split_whitespace().collect::<Vec<_>>().join(" ");
    Ok(Column { name, values: cells.iter().map(read).collect::<Result<_, _>>()? })
}

/// One column for each digit of cells such as `011`.
fn unpack<'a>(cells: &[&'a str], heading: &str) -> Vec<Column<'a>> {
    let width = cells[0].len();
    let names = digit_names(heading.trim_start_matches('\\'), width);
    let column = |at: usize| Column {
        name: names.get(at).cloned().unwrap_or_default(),
        values: (cells.iter().map(|cell| &cell[at..=at]))
            .map(|digit| (value(digit).unwrap_or(Value::DontCare), digit))
            .collect(),
    };
    (0..width).map(column).collect()
}

/// `A[2..0]`, `A[2:0]` or plain `A` is a bus, and `ABC` has a letter for each digit.
fn digit_names(heading: &str, width: usize) -> Vec<String> {
    let (stem, range) = span(heading, |c| c != '[');
    let ends: Vec<usize> =
        range.split(|c: char| !c.is_ascii_digit()).filter_map(|end| end.parse().ok()).collect();
    let letters: Vec<_> = heading.match_indices(char::is_alphabetic).take(width + 1).collect();
    let bit = |index| format!("{}[{index}]", stem.trim_end());
    match ends[..] {
        [first, last] if first.checked_sub(last) == Some(width - 1) => {
            (last..=first).rev().map(bit).collect()
        }
        [first, last] if last.checked_sub(first) == Some(width - 1) => {
            (first..=last).map(bit).collect()
        }
        _ if letters.len() == width => {
            let name = |(at, letter): (usize, &str)| {
                letter.to_owned() + span(&heading[at + letter.len()..], char::is_numeric).0
            };
            letters.into_iter().map(name).collect()
        }
        _ if !heading.is_empty() => (0..width).rev().map(bit).collect(),
        _ => Vec::new(),
    }
}

fn is_output(column: &Column<'_>, all: &[Column<'_>]) -> bool {
    let has = |names| all.iter().any(|column| is_among(&column.name, names));
    let stem = span(&column.name, char::is_alphabetic).0;
    // F is an output only in front, with no neighbour in the alphabet and no likelier output.
    let f_is_output = || {
        all[0].name.starts_with(['f', 'F'])
            && !has("e g f0 out output result")
            && (has("x p") || !has("y z q"))
    };
    is_among(stem, "out output result sum cout")
        || is_among(stem, "f") && f_is_output()
        || has_any(&column.name, "¬∧∨→↔⊕&+")
}

/// Moves columns such as `out` and `¬p` behind the inputs.
fn outputs_last<'a>(columns: Vec<Column<'a>>, notes: &mut Notes) -> Vec<Column<'a>> {
    let marks: Vec<_> = columns.iter().map(|column| is_output(column, &columns)).collect();
    // Columns that are already past the inputs keep their places, as in `a, b, f, g`.
    let most_inputs = columns[0].values.len().next_power_of_two().ilog2() as usize;
    let (mut inputs, mut others) = (Vec::new(), Vec::new());
    for (column, is_output) in columns.into_iter().zip(marks) {
        if is_output || inputs.len() >= most_inputs && !others.is_empty() {
            others.push(column);
            continue;
        }
        if let Some(Column { name, .. }) = others.last() {
            notes.add(format!("Column {} is taken for an output, by its heading.", quote(name)));
        }
        inputs.push(column);
    }
    inputs.extend(others);
    inputs
}
