//! Rows of cells → named columns of values. Titles, row numbers and remarks are set aside.

use super::cells::{self, Cells, Value, count_values, is_packed, value};
use crate::input::Input;
use crate::input::error::Fault;
use crate::input::spelling::{has_any, is_among, offset_in, quote, span};

const MAX_COLUMNS: usize = 256;

pub(super) struct Column<'a> {
    /// Empty if the table has no headings.
    pub name: String,
    /// Each value with the text that gives it.
    pub values: Vec<(Value, &'a str)>,
}

/// At least two columns, all of the same length, and with the likely outputs last.
pub(super) fn columns<'a>(text: &'a str, input: &mut Input) -> Result<Vec<Column<'a>>, Fault> {
    let (mut headings, mut rows) = headings_and_rows(text, input)?;
    if headings.is_empty() && lies_on_its_side(&rows) {
        input.note("Each line is read as a column.");
        let column = |at| rows.iter().map(|row| row[at]).collect();
        let mut turned = (0..rows[0].len()).map(column);
        (headings, rows) = (turned.next().unwrap_or_default(), turned.collect());
    }
    let width = rows.iter().map(Vec::len).max().unwrap_or_default();
    // R and pandas print no heading above their row numbers.
    if headings.len() + 1 == width && is_row_number(&cells_at(&rows, 0), "") {
        headings.insert(0, "");
    }
    if headings.len() < count_values(&rows[0]) && !rows[0].iter().any(|cell| is_packed(cell)) {
        // These were the words of a title.
        headings.clear();
    } else if headings.len() > width {
        // Spaces have cut `Input A` in two.
        headings.retain(|heading| !is_among(heading, "input"));
    }
    // `a b c | f` above `011 | 1`: one heading to a value, not to a cell.
    let per_value = headings.len() > width && rows.iter().flatten().any(|cell| is_packed(cell));

    let mut columns = Vec::new();
    for at in 0..width {
        let cells = cells_at(&rows, at);
        let heading = headings.get(at).filter(|_| !per_value).copied().unwrap_or_default();
        if cells.iter().all(|cell| cell.is_empty()) && heading.is_empty() {
            continue;
        }
        if at + 1 < width && is_row_number(&cells, heading) {
            input.note("The column of row numbers is left out.");
        } else if cells.iter().all(|cell| is_packed(cell) && cell.len() == cells[0].len()) {
            check_width(columns.len() + cells[0].len())?;
            columns.extend(unpack(&cells, heading));
        } else if holds_values(&cells) {
            columns.push(column(text, &cells, heading)?);
        } else {
            let name = if heading.is_empty() { (at + 1).to_string() } else { quote(heading) };
            let holds = if cells.iter().all(|cell| cell.is_empty()) {
                "is empty"
            } else {
                "holds no truth values"
            };
            input.note(format!("Column {name} {holds}, and is left out."));
        }
    }
    if per_value && headings.len() == columns.len() {
        columns.iter_mut().zip(headings).for_each(|(column, name)| column.name = name.into());
    }
    if columns.len() < 2 {
        return Err(no_table());
    }
    Ok(outputs_last(columns))
}

fn headings_and_rows<'a>(
    text: &'a str,
    input: &mut Input,
) -> Result<(Cells<'a>, Vec<Cells<'a>>), Fault> {
    let (mut above, mut rows) = (Cells::new(), Vec::<Cells<'a>>::new());
    let mut remark = None;
    for cells in cells::rows(text) {
        check_width(cells.len())?;
        if count_values(&cells) > 1 && !is_among(cells[0], ".i .o .p total sum") {
            rows.push(cells);
        } else if rows.is_empty() {
            above = cells;
        } else if cells != above {
            remark = remark.or(cells.into_iter().find(|cell| !cell.is_empty()));
        }
    }
    if let Some(remark) = remark {
        input.note(format!("The line that starts with {} is left out.", quote(remark)));
    }
    // `X, Y, F` are headings, though each could be a value.
    if let [first, rest @ ..] = &rows[..]
        && is_heading(first, rest)
    {
        above = rows.remove(0);
        // A long table may repeat them.
        rows.retain(|row| *row != above);
    }
    let first = rows.first().ok_or_else(no_table)?;
    if first.iter().filter(|cell| is_packed(cell)).count() > 3 && first.ends_with(&["11", "10"]) {
        let message = "this is a Karnaugh map; write one line for each combination of inputs";
        return Err(Fault::new("ambiguous", message).pointing_at(offset_in(text, first[0])));
    }
    // A title does not reach across the table.
    let filled = |cells: &[&str]| cells.iter().filter(|cell| !cell.is_empty()).count();
    if filled(&above) * 2 <= count_values(first) || above[0].starts_with('.') {
        above.clear();
    }
    Ok((above, rows))
}

/// Whether `cells` are distinct letters, most of which the first `rows` never use as values.
fn is_heading(cells: &[&str], rows: &[Cells<'_>]) -> bool {
    let is_letter = |cell: &&&str| cell.starts_with(char::is_alphabetic) && value(cell).is_some();
    let letters: Vec<_> = cells.iter().filter(is_letter).collect();
    let is_used = |cell: &str| rows.iter().take(64).flatten().any(|used| is_among(used, cell));
    let is_distinct = || (1..letters.len()).all(|at| !letters[..at].contains(&letters[at]));
    letters.len() == count_values(cells)
        && is_distinct()
        && letters.iter().filter(|cell| !is_used(cell)).count() * 2 >= letters.len()
}

/// A name and then 2^k values on each of a few lines.
fn lies_on_its_side(rows: &[Cells<'_>]) -> bool {
    let values = rows[0].len() - 1;
    let is_named =
        |row: &Cells<'_>| row.len() == values + 1 && row[0].starts_with(char::is_alphabetic);
    values.is_power_of_two()
        && values > rows.len()
        && rows.iter().all(is_named)
        && rows.iter().any(|row| !matches!(value(row[0]), Some(Value::Known(_))))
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
    let bits = cells.iter().filter(|&&cell| cell == "0" || cell == "1").count();
    cells.iter().all(|cell| cell.parse::<u32>().is_ok())
        && bits <= 2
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
    let name = heading.split_whitespace().collect::<Vec<_>>().join(" ");
    Ok(Column { name, values: cells.iter().map(read).collect::<Result<_, _>>()? })
}

/// One column for each digit of cells such as `011`. A heading such as `ABC` names them.
fn unpack<'a>(cells: &[&'a str], heading: &str) -> Vec<Column<'a>> {
    let width = cells[0].len();
    let mut names = Vec::new();
    for (at, _) in heading.match_indices(char::is_alphabetic) {
        let rest = &heading[at..];
        let letter = rest.chars().next().map_or(0, char::len_utf8);
        names.push(&rest[..letter + span(&rest[letter..], char::is_numeric).0.len()]);
    }
    let column = |at: usize| Column {
        name: if names.len() == width { names[at].into() } else { String::new() },
        values: (cells.iter().map(|cell| &cell[at..=at]))
            .map(|digit| (value(digit).unwrap_or(Value::DontCare), digit))
            .collect(),
    };
    (0..width).map(column).collect()
}

/// Moves columns such as `out` and `¬p` behind the inputs.
fn outputs_last(columns: Vec<Column<'_>>) -> Vec<Column<'_>> {
    let has = |name| columns.iter().any(|column| is_among(&column.name, name));
    // F is as often an input as an output, unless it stands apart in front.
    let f_is_output =
        columns[0].name.starts_with(['f', 'F']) && !has("e") && !has("g") && !has("f0");
    let is_output = |column: &Column<'_>| {
        let stem = span(&column.name, char::is_alphabetic).0;
        is_among(stem, "out output result sum cout")
            || is_among(stem, "f") && f_is_output
            || has_any(&column.name, "¬∧∨→↔⊕&+")
    };
    // Columns that are already past the inputs keep their places, as in `a, b, f, g`.
    let most_inputs = columns[0].values.len().next_power_of_two().ilog2() as usize;
    let (mut inputs, mut others) = (Vec::new(), Vec::new());
    for column in columns {
        match !is_output(&column) && (inputs.len() < most_inputs || others.is_empty()) {
            true => inputs.push(column),
            false => others.push(column),
        }
    }
    inputs.extend(others);
    inputs
}

fn check_width(columns: usize) -> Result<(), Fault> {
    if columns > MAX_COLUMNS {
        let message = format!("the table has more than the limit of {MAX_COLUMNS} columns");
        return Err(Fault::new("too-long", message));
    }
    Ok(())
}

fn no_table() -> Fault {
    let message = "there is no table yet: each line needs inputs and an output, such as 0, 1, 1";
    Fault::new("empty", message)
}
