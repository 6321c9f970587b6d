//! A picture drawn with characters, or a plain PBM file.
//!
//! A cell's row gives the variables y1, y2, … and its column x1, x2, …, so reading by rows and in
//! Z-order are two orders of the same variables.

mod pbm;

use super::error::Fault;
use super::notes::Notes;
use super::reading::Reading;
use super::spelling::{has_any, is_blank, is_fence, is_line_end, lines, offset_in, plain};
use super::truth::Truth;
use crate::names::numbered;

const MAX_SIDE: usize = 1024;

/// Whether a character is ink, if it is a cell at all.
fn ink(cell: char) -> Option<bool> {
    match cell {
        '#' | '1' | 'X' | 'x' | '*' | '@' | '█' | '■' | '●' | '⬛' => Some(true),
        '.' | '0' | '-' | '_' | '·' | 'o' | 'O' | '░' | '□' | '○' | '⬜' => Some(false),
        _ => None,
    }
}

fn is_separator(character: char) -> bool {
    is_blank(character) || matches!(character, ',' | ';' | '"' | '\u{FE0F}')
}

pub(super) fn is_pbm(text: &str) -> bool {
    pbm::body(text).is_some()
}

/// Whether `text` is rows of cells, of which hardly any are digits or strays.
pub(super) fn is_drawn(text: &str) -> bool {
    let marks = || rows(text).flat_map(str::chars).filter(|&c| !is_separator(c));
    let drawn = marks().filter(|&c| ink(c).is_some() && !c.is_ascii_digit()).count();
    rows(text).count() > 1
        && drawn * 4 >= marks().count() * 3
        && marks().any(|c| ink(c) == Some(true))
}

pub(super) fn read(text: &str, notes: &mut Notes) -> Result<Reading, Fault> {
    let rows = match pbm::body(text) {
        Some(body) => pbm::rows(text, body)?,
        None => drawn_rows(text, notes)?,
    };
    let (height, width) = (rows.len(), rows.iter().map(Vec::len).max().unwrap_or_default());
    if width == 0 {
        return Err(Fault::new("empty", "there is no picture yet; write lines of # and ."));
    }

    let side = width.max(height).next_power_of_two();
    let digits = side.ilog2() as usize;
    let mut truth = Truth::constant(2 * digits, false);
    for (y, row) in rows.iter().enumerate() {
        row.iter().enumerate().for_each(|(x, &ink)| truth.set(y * side + x, ink));
    }
    if (width, height) != (side, side) {
        notes.add(format!("Blank cells fill the {width} × {height} picture to {side} × {side}."));
    }
    let variables = [numbered("y", digits), numbered("x", digits)].concat();
    Ok(Reading::single(variables, truth.into_bits().into()))
}

fn drawn_rows(text: &str, notes: &mut Notes) -> Result<Vec<Vec<bool>>, Fault> {
    let (inks, papers) = palette(text)?;
    for (marks, meaning) in [(&inks, "ink"), (&papers, "paper")] {
        if marks.chars().count() > 1 {
            notes.add(format!("Each of “{marks}” is read as {meaning}."));
        }
    }
    if papers.is_empty() && !inks.contains('1') && text.contains(' ') && !has_any(text, ",;/") {
        notes.add("Spaces are read as paper.");
        spaced_rows(text)
    } else {
        even_rows(text)
    }
}

/// A slash ends a row too, so that a picture fits on one line.
fn rows(text: &str) -> impl Iterator<Item = &str> {
    lines(text).flat_map(|line| line.split_terminator('/'))
}

/// The characters that are used as ink, and those that are used as paper.
fn palette(text: &str) -> Result<(String, String), Fault> {
    let (mut inks, mut papers) = (String::new(), String::new());
    for row in rows(text).take(MAX_SIDE + 1) {
        for (at, found) in
            row.char_indices().filter(|&(_, c)| !is_separator(plain(c))).take(MAX_SIDE + 1)
        {
            let Some(is_ink) = ink(plain(found)) else {
                let rest = "is not a cell; write # for ink and . for paper";
                return Err(Fault::stray("bad-character", found, offset_in(text, row) + at, rest));
            };
            let marks = if is_ink { &mut inks } else { &mut papers };
            if !marks.chars().any(|mark| mark == found) {
                marks.push(found);
            }
        }
    }
    Ok((inks, papers))
}

fn even_rows(text: &str) -> Result<Vec<Vec<bool>>, Fault> {
    let mut even: Vec<Vec<bool>> = Vec::new();
    for line in rows(text) {
        let row: Vec<_> = line.chars().map(plain).filter_map(ink).take(MAX_SIDE + 1).collect();
        check_size(row.len(), even.len() + 1)?;
        if let Some(first) = even.first().filter(|first| first.len() != row.len()) {
            let rest = format!("has {} cells, but the first has {}", row.len(), first.len());
            return Err(Fault::at("bad-row", "the row", offset_in(text, line), &rest));
        }
        even.push(row);
    }
    Ok(even)
}

/// With spaces for paper, a row may end early or be empty.
fn spaced_rows(text: &str) -> Result<Vec<Vec<bool>>, Fault> {
    let text = text.trim_matches(|c| is_line_end(c) || c == '\u{FEFF}');
    let lines =
        text.lines().flat_map(|line| line.split(is_line_end)).filter(|line| !is_fence(line));
    let cell = |c| if matches!(c, ' ' | '\u{A0}') { Some(false) } else { ink(plain(c)) };
    let row = |(y, line): (usize, &str)| {
        let row: Vec<_> = line.chars().filter_map(cell).take(MAX_SIDE + 1).collect();
        check_size(row.len(), y + 1).map(|()| row)
    };
    lines.enumerate().map(row).collect()
}

fn check_size(width: usize, height: usize) -> Result<(), Fault> {
    if width.max(height) > MAX_SIDE {
        let message = format!("the picture is past the limit of {MAX_SIDE} × {MAX_SIDE} cells");
        return Err(Fault::new("too-long", message));
    }
    Ok(())
}
