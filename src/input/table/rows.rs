//! Lines of cells → headings and rows. Every other line is left out with a note.

use super::cells::{self, Cells, Value, count_values, is_packed, is_row, value};
use crate::input::error::Fault;
use crate::input::notes::Notes;
use crate::input::spelling::{is_among, offset_in};

/// The headings, if there are any, and at least one row.
pub(super) fn read<'a>(
    text: &'a str,
    notes: &mut Notes,
) -> Result<(Cells<'a>, Vec<Cells<'a>>), Fault> {
    let (mut above, mut rows) = (Cells::new(), Vec::<Cells<'a>>::new());
    for cells in cells::rows(text) {
        let cells = cells?;
        if is_row(&cells) {
            rows.push(cells);
        } else if cells.iter().all(|cell| cell.starts_with('<') && cell.ends_with('>'))
            && !above.is_empty()
        {
            // A tibble prints the columns' types beneath their names.
            leave_out(text, &cells, notes);
        } else if rows.is_empty() {
            leave_out(text, &std::mem::replace(&mut above, cells), notes);
        } else if cells != above {
            leave_out(text, &cells, notes);
        }
    }
    // `X, Y, F` are headings, though each could be a value.
    if let [first, rest @ ..] = &rows[..]
        && is_heading(first, rest)
    {
        leave_out(text, &std::mem::replace(&mut above, rows.remove(0)), notes);
        // A long table may repeat them.
        rows.retain(|row| *row != above);
    }
    let first = rows.first().ok_or_else(no_table)?;
    if first.iter().filter(|cell| is_packed(cell)).count() > 3 && first.ends_with(&["11", "10"]) {
        let message = "this is a Karnaugh map; write one line for each combination of inputs";
        return Err(Fault::new("ambiguous", message).pointing_at(offset_in(text, first[0])));
    }
    // A title does not reach across the table.
    let is_packed_row = first.iter().any(|cell| is_packed(cell));
    let filled = above.iter().filter(|cell| !cell.is_empty()).count();
    if filled * 2 <= count_values(first)
        && above.len() != first.len()
        && !(is_packed_row && filled > 1)
    {
        leave_out(text, &std::mem::take(&mut above), notes);
    }
    if above.is_empty() && lies_on_its_side(&rows) {
        notes.add("Each line is read as a column.");
        let column = |at| rows.iter().map(|row| row[at]).collect();
        let mut turned = (0..rows[0].len()).map(column);
        (above, rows) = (turned.next().unwrap_or_default(), turned.collect());
    }
    Ok((above, rows))
}

pub(super) fn leave_out(text: &str, cells: &[&str], notes: &mut Notes) {
    if let Some(line) = stretch(text, cells) {
        notes.leave_out("line", line);
    }
}

/// The text from the first of the `cells` that is filled to the last.
pub(super) fn stretch<'a>(text: &'a str, cells: &[&str]) -> Option<&'a str> {
    let mut filled = cells.iter().filter(|cell| !cell.is_empty());
    let (last, first) = (filled.clone().next_back()?, filled.next()?);
    text.get(offset_in(text, first)..offset_in(text, last) + last.len())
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

pub(super) fn no_table() -> Fault {
    let message = "there is no table yet: each line needs inputs and an output, such as 0, 1, 1";
    Fault::new("empty", message)
}
