//! What shows that a text is a table, and where a table says that its inputs end.

use super::cells::{self, count_values, is_packed, is_row};
use super::{best_cover, columns, rows};
use crate::input::notes::Notes;
use crate::input::spelling::{has_any, lines, offset_in, plain, truth_value};

/// Whether `text`, which may be only an opening, has a heading for each column. Without them it
/// could as well be plain bits.
pub(in crate::input) fn has_headings(text: &str) -> bool {
    let Ok((headings, rows)) = rows::read(text, &mut Notes::default()) else { return false };
    // Two words with a space between them may be a title.
    let named = headings.iter().filter(|heading| !heading.is_empty()).count();
    let is_list = rows::stretch(text, &headings).is_some_and(|line| has_any(line, ",;\t"));
    let is_aligned = headings.len() >= rows[0].len() && is_list && named > 1
        || headings.len() == rows[0].len() && named > 2;
    let fits = |table: columns::Table<'_>| {
        let is_named = |k| table.columns[..k].iter().all(|column| !column.name.is_empty());
        match table.inputs {
            Some(k) => is_named(k),
            None => {
                is_named(table.columns.len())
                    && (rows.len() >= 64
                        || best_cover(&table)
                            .is_ok_and(|cover| cover.faults() * 2 <= cover.rows.len()))
            }
        }
    };
    rows.len() > 1
        && (is_aligned && !rows[0].iter().any(|cell| is_packed(cell))
            || columns::read(text, &mut Notes::default()).is_ok_and(fits))
}

/// Whether `text` is a whole table with a bar or a colon in it.
pub(in crate::input) fn has_divider(text: &str) -> bool {
    has_any(text, "|│:") && is_complete(text)
}

/// Whether `text` is mostly rows of values, with headings, row numbers or arrows.
pub(in crate::input) fn has_rows(text: &str) -> bool {
    let Ok(records) = cells::rows(text).collect::<Result<Vec<_>, _>>() else { return false };
    let is_full = |row: &&Vec<&str>| {
        is_row(row) && count_values(row) * 2 >= row.iter().filter(|cell| !cell.is_empty()).count()
    };
    let full = records.iter().filter(is_full).count();
    let is_numbered = || records.iter().any(|row| matches!(row[..], ["2", "0" | "1"]));
    full > 2
        && full * 2 > records.len()
        && !text.contains('=')
        && (!is_row(&records[0]) && records[0].len() > 1 || has_any(text, ">→") || is_numbered())
}

/// Whether the 2^k lines of `text` start with every combination of k values, and go on.
pub(in crate::input) fn is_complete(text: &str) -> bool {
    let groups = |line| {
        let groups = str::split(line, |c: char| !c.is_alphanumeric());
        groups.filter(|group| !matches!(*group, "" | "np" | "array" | "tensor"))
    };
    let values = |line| {
        groups(line).flat_map(|group| {
            let word = truth_value(group);
            word.into_iter()
                .chain(group.bytes().take_while(move |_| word.is_none()).map(|digit| digit == b'1'))
        })
    };
    let Some(first) =
        lines(text).next().filter(|line| line.len() <= 256 && groups(line).count() > 1)
    else {
        return false;
    };
    let width = values(first).count();
    let count = lines(text).take((1 << (width - 1).min(super::MAX_INPUTS)) + 1).count();
    let k = count.ilog2() as usize;
    let mut seen = vec![false; count];
    let is_new = |line| {
        let row = values(line).take(k).fold(0, |row, value| row * 2 + usize::from(value));
        !std::mem::replace(&mut seen[row], true) && values(line).count() == width
    };
    count.is_power_of_two() && (2..width).contains(&k) && lines(text).all(is_new)
}

/// The offset of the one gap in a row that is marked more heavily than the others: `0 1 | 1`,
/// `0 | 1 || 1`, `(0, 1) -> 1`.
pub(super) fn divider(text: &str, row: &[&str]) -> Option<usize> {
    let cells: Vec<_> = row.iter().filter(|cell| !cell.is_empty()).collect();
    let weight = |mark| match mark {
        '║' | '┃' => 2,
        _ => usize::from(matches!(plain(mark), '|' | ':' | '>' | '→' | '=')),
    };
    let gap = |pair: &[&&str]| {
        let start = offset_in(text, pair[0]) + pair[0].len();
        Some((text.get(start..offset_in(text, pair[1]))?.chars().map(weight).sum(), start))
    };
    let mut gaps: Vec<(usize, usize)> = cells.windows(2).map(gap).collect::<Option<_>>()?;
    gaps.sort_unstable();
    let (heaviest, offset) = gaps.pop()?;
    (heaviest > gaps.last().map_or(0, |gap| gap.0)).then_some(offset)
}
