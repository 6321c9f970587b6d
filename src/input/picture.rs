//! A picture drawn with characters, or a plain PBM file.
//!
//! A cell's row gives the variables y1, y2, … and its column x1, x2, …, so reading by rows and in
//! Z-order are two orders of the same variables.

use super::Input;
use super::error::Fault;
use super::spelling::{is_blank, lines, numbered, offset_in, plain, span, trim};
use super::truth::Truth;

const MAX_SIDE: usize = 1024;

const INK: &str = "#1Xx*@█■●⬛";
const PAPER: &str = ".0-_·oO░□○⬜";

pub(super) fn read(text: &str) -> Result<Input, Fault> {
    let rows = match trim(text).strip_prefix("P1") {
        Some(pbm) => pbm_rows(text, pbm)?,
        None => drawn_rows(text)?,
    };
    let (height, width) = (rows.len(), rows.first().map_or(0, Vec::len));
    if width == 0 {
        return Err(Fault::new("empty", "there is no picture yet; write lines of # and ."));
    }

    let side = width.max(height).next_power_of_two();
    let digits = side.ilog2() as usize;
    let mut truth = Truth::constant(2 * digits, false);
    for (y, row) in rows.iter().enumerate() {
        row.iter().enumerate().for_each(|(x, &ink)| truth.set(y * side + x, ink));
    }
    let own_order = [numbered("y", digits), numbered("x", digits)].concat();
    let mut input = Input { bits: truth.into_bits(), own_order, ..Input::default() };
    if (width, height) != (side, side) {
        input.note(format!("Blank cells fill the {width} × {height} picture to {side} × {side}."));
    }
    Ok(input)
}

fn drawn_rows(text: &str) -> Result<Vec<Vec<bool>>, Fault> {
    let mut rows: Vec<Vec<bool>> = Vec::new();
    // A slash ends a row too, so that a picture fits on one line.
    for line in lines(text).flat_map(|line| line.split_terminator('/')) {
        let mut row = Vec::new();
        push_cells(text, line, &mut row)?;
        check_size(row.len(), rows.len() + 1)?;
        if let Some(first) = rows.first().filter(|first| first.len() != row.len()) {
            let rest = format!("has {} cells, but the first has {}", row.len(), first.len());
            return Err(Fault::at("bad-row", "the row", offset_in(text, line), &rest));
        }
        rows.push(row);
    }
    Ok(rows)
}

/// The width, the height and then the cells, with lines broken anywhere.
fn pbm_rows(text: &str, pbm: &str) -> Result<Vec<Vec<bool>>, Fault> {
    let (mut size, mut cells) = (Vec::new(), Vec::new());
    for line in lines(pbm) {
        let mut line = trim(span(line, |c| c != '#').0);
        while size.len() < 2 && line.starts_with(|c: char| c.is_ascii_digit()) {
            let (number, rest) = span(line, |c| c.is_ascii_digit());
            size.push(number.parse().unwrap_or(usize::MAX));
            line = trim(rest);
        }
        push_cells(text, line, &mut cells)?;
    }
    let [width @ (1..), height] = size[..] else {
        return Err(Fault::new("bad-row", "the PBM file gives no width and height"));
    };
    check_size(width, height)?;
    if cells.len() != width * height {
        let message = format!("the PBM file has {} cells, not {width} × {height}", cells.len());
        return Err(Fault::new("bad-row", message));
    }
    Ok(cells.chunks(width).map(<[bool]>::to_vec).collect())
}

fn push_cells(text: &str, line: &str, cells: &mut Vec<bool>) -> Result<(), Fault> {
    for (at, found) in line.char_indices() {
        let cell = plain(found);
        if INK.contains(cell) || PAPER.contains(cell) {
            cells.push(INK.contains(cell));
        } else if !is_blank(cell) && !",;\"\u{FE0F}".contains(cell) {
            let rest = "is not a cell; write # for ink and . for paper";
            return Err(Fault::stray("bad-character", found, offset_in(text, line) + at, rest));
        }
    }
    Ok(())
}

fn check_size(width: usize, height: usize) -> Result<(), Fault> {
    if width.max(height) > MAX_SIDE {
        let message = format!("the picture is past the limit of {MAX_SIDE} × {MAX_SIDE} cells");
        return Err(Fault::new("too-long", message));
    }
    Ok(())
}
