//! Plain PBM, which is short enough to paste.

use super::check_size;
use crate::input::error::Fault;
use crate::input::spelling::{is_blank, lines, offset_in, span, trim};

/// What follows the magic number, if `text` starts with it.
pub(super) fn body(text: &str) -> Option<&str> {
    trim(text)
        .strip_prefix("P1")
        .filter(|rest| rest.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '#'))
}

/// The width, the height and then the cells, with lines broken anywhere.
pub(super) fn rows(text: &str, pbm: &str) -> Result<Vec<Vec<bool>>, Fault> {
    let (mut size, mut cells) = (Vec::new(), Vec::new());
    for line in lines(pbm) {
        let mut line = trim(span(line, |c| c != '#').0);
        while size.len() < 2 && line.starts_with(|c: char| c.is_ascii_digit()) {
            let (number, rest) = span(line, |c| c.is_ascii_digit());
            size.push(number.parse().unwrap_or(usize::MAX));
            line = trim(rest);
        }
        for (at, found) in line.char_indices().filter(|&(_, c)| !is_blank(c)) {
            let stray = || {
                Fault::stray(
                    "bad-character",
                    found,
                    offset_in(text, line) + at,
                    "is neither 0 nor 1",
                )
            };
            cells.push(found.to_digit(2).ok_or_else(stray)? == 1);
        }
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
