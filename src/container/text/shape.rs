//! All of a text but its digits: how wide each row of them is, and what follows it.

use crate::container::number;

/// The most bytes that a shape takes.
pub const MAX_BYTES: usize = 1 << 20;

// The parts of a run's first byte.
/// The run goes on to the end of the text.
const ENDLESS: u8 = 0x80;
const HAS_COUNT: u8 = 0x40;
const HAS_WIDTH: u8 = 0x20;
/// A place in `GAPS`, or all ones for a gap that is spelled out.
const GAP: u8 = 0x1F;

const GAPS: [&[u8]; 14] = [
    b"",
    b"\n",
    b"\r\n",
    b"\r",
    b"\n\n",
    b"\r\n\r\n",
    b" ",
    b",",
    b"0x",
    b"\n0x",
    b"\r\n0x",
    b"\r0x",
    b"\xEF\xBB\xBF",
    b"\xEF\xBB\xBF0x",
];

/// Some digits, and the other bytes up to the next digits.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Row<'a> {
    pub width: usize,
    pub gap: &'a [u8],
}

impl Row<'_> {
    pub fn len(self) -> usize {
        self.width + self.gap.len()
    }

    /// As much of it as fits in `len` bytes.
    fn cut(self, len: usize) -> Self {
        let width = self.width.min(len);
        Self { width, gap: &self.gap[..self.gap.len().min(len - width)] }
    }
}

/// Writes rows as runs of equal ones.
#[derive(Default)]
pub struct ShapeWriter<'a> {
    bytes: Vec<u8>,
    /// That of the last run in `bytes`.
    width: usize,
    /// The run that is still growing.
    row: Row<'a>,
    count: usize,
}

impl<'a> ShapeWriter<'a> {
    pub fn is_too_long(&self) -> bool {
        self.bytes.len() > MAX_BYTES
    }

    pub fn push(&mut self, row: Row<'a>) {
        if row != self.row {
            self.end_run(if self.count > 1 { HAS_COUNT } else { 0 });
            (self.row, self.count) = (row, 0);
        }
        self.count += 1;
    }

    pub fn finish(mut self, last: Row<'a>) -> Vec<u8> {
        // A last line that is cut, or has no line end, needs no run of its own.
        if self.row.cut(last.len()) != last {
            self.push(last);
        }
        self.end_run(ENDLESS);
        self.bytes
    }

    fn end_run(&mut self, flags: u8) {
        let Row { width, gap } = self.row;
        if self.row.len() == 0 {
            return;
        }
        let known = GAPS.iter().position(|&known| known == gap);
        let has_width = std::mem::replace(&mut self.width, width) != width;
        let out = &mut self.bytes;
        out.push(flags | (u8::from(has_width) * HAS_WIDTH) | known.map_or(GAP, |at| at as u8));
        if flags == HAS_COUNT {
            number::write(out, self.count);
        }
        if has_width {
            let is_round = width.is_power_of_two();
            number::write(out, if is_round { 2 * width.ilog2() as usize + 1 } else { 2 * width });
        }
        if known.is_none() {
            number::write(out, gap.len());
            out.extend_from_slice(gap);
        }
    }
}

/// Reads a shape. No row is empty, which bounds their number.
pub struct Rows<'a> {
    source: &'a [u8],
    /// How many bytes of the text are still to come.
    left: usize,
    row: Row<'a>,
    count: usize,
}

impl<'a> Rows<'a> {
    /// The rows of a text of `len` bytes, whose shape `source` starts with.
    pub fn new(source: &'a [u8], len: usize) -> Self {
        Self { source, left: len, row: Row::default(), count: 0 }
    }

    /// What follows the shape, if the rows have filled the text.
    pub fn finish(self) -> Option<&'a [u8]> {
        (self.left == 0).then_some(self.source)
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    fn next(&mut self) -> Option<Row<'a>> {
        if self.left == 0 {
            return None;
        }
        if self.count == 0 {
            (self.row, self.count) = take_run(&mut self.source, self.row.width)?;
        }
        let row = self.row.cut(self.left);
        self.count -= 1;
        self.left -= row.len();
        Some(row)
    }
}

/// A row and its count. `width` is that of the run before.
fn take_run<'a>(shape: &mut &'a [u8], mut width: usize) -> Option<(Row<'a>, usize)> {
    let &tag = shape.split_off_first()?;
    let count = match tag & (ENDLESS | HAS_COUNT) {
        0 => 1,
        ENDLESS => usize::MAX,
        HAS_COUNT => number::take(shape)?,
        _ => return None,
    };
    if tag & HAS_WIDTH != 0 {
        let n = number::take(shape)?;
        width = if n % 2 == 1 { 1_u32.checked_shl(n as u32 / 2)? as usize } else { n / 2 };
    }
    let gap = match tag & GAP {
        GAP => number::take(shape).and_then(|len| shape.split_off(..len))?,
        known => GAPS.get(usize::from(known))?,
    };
    let row = Row { width, gap };
    (count > 0 && row.len() > 0).then_some((row, count))
}
