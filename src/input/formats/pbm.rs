//! Binary PBM: `P4`, a width and a height, and then rows of bits that each fill whole bytes.
//!
//! As in any picture, a cell's row gives the variables y1, y2, … and its column x1, x2, ….

use super::binary::saved_as_text;
use super::source::{Source, counted, cut_short, decimal, malformed};
use crate::bits::BitWriter;
use crate::input::error::Fault;
use crate::input::function::{Body, Function};
use crate::names::numbered;
use crate::{BitSlice, MAX_VARIABLES};

const MAX_SIDE: usize = 1 << (MAX_VARIABLES / 2);

pub(super) fn is_binary(bytes: &[u8]) -> bool {
    header(bytes).is_some()
}

pub(super) fn read(source: Source<'_>, bytes: &[u8]) -> Result<Function, Fault> {
    let Some((width @ 1.., height @ 1.., data)) = header(bytes) else {
        return Err(match is_binary(source.text().as_bytes()) && !is_binary(bytes) {
            true => saved_as_text(),
            false => malformed(
                "a binary PBM file starts with P4, its width and its height, and then has its rows",
            ),
        });
    };
    if width.max(height) > MAX_SIDE {
        let message = format!("the picture is past the limit of {MAX_SIDE} × {MAX_SIDE} cells");
        return Err(Fault::new("too-long", message));
    }
    let stride = width.div_ceil(8);
    let (raster, rest) =
        data.split_at_checked(stride * height).ok_or_else(|| cut_short("its last row"))?;
    // One white byte ends the header, so the LF of a CR LF would pass for eight cells.
    let end = bytes.len() - data.len() - 1;
    if bytes[end..].starts_with(b"\r\n") && !rest.is_empty() {
        let message = format!("the header ends in CR LF at byte {end}; was it saved as text?");
        return Err(malformed(message));
    }

    let side = width.max(height).next_power_of_two();
    let mut bits = BitWriter::default();
    let blank = BitSlice::from(b"");
    for row in raster.chunks(stride) {
        bits.copy(row.into(), 0, width);
        bits.copy(blank, 0, side - width);
    }
    bits.copy(blank, 0, side * (side - height));

    let digits = side.ilog2() as usize;
    let variables = [numbered("y", digits), numbered("x", digits)].concat();
    let mut picture =
        Function::new(variables, vec!["f".into()], Body::Table(vec![bits.finish().into()]));
    if (width, height) != (side, side) {
        let note = format!("Blank cells fill the {width} × {height} picture to {side} × {side}.");
        picture.notes.push(note);
    }
    if !rest.is_empty() {
        picture.notes.push(format!(
            "What follows the picture is left out: {}.",
            counted(rest.len(), "byte")
        ));
    }
    Ok(picture)
}

/// The width, the height, and what follows the one white byte after them.
fn header(bytes: &[u8]) -> Option<(usize, usize, &[u8])> {
    let mut rest = bytes.strip_prefix(b"P4")?;
    let (width, height) = (number(&mut rest)?, number(&mut rest)?);
    let (end, data) = without_comment(rest).split_first()?;
    end.is_ascii_whitespace().then_some((width, height, data))
}

fn number(rest: &mut &[u8]) -> Option<usize> {
    let before = rest.len();
    while matches!(rest.first()?, b'#' | b' ' | b'\t' | b'\n' | b'\r') {
        *rest = without_comment(rest).trim_ascii_start();
    }
    let is_apart = rest.len() < before;
    let digits = rest.split_off(..rest.iter().take_while(|byte| byte.is_ascii_digit()).count())?;
    Some(decimal(str::from_utf8(digits).ok().filter(|_| is_apart)?)? as usize)
}

fn without_comment(bytes: &[u8]) -> &[u8] {
    let comment = bytes.iter().take_while(|byte| !matches!(byte, b'\n' | b'\r'));
    if bytes.starts_with(b"#") { &bytes[comment.count()..] } else { bytes }
}
