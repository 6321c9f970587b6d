//! The memory images of Logisim and Digital: `v2.0 raw` and `v3.0 hex`.
//!
//! Each bit of a word is an output, as a function of the address. A last output is all the words.

use super::source::{Source, decimal};
use crate::bits::BitWriter;
use crate::input::error::Fault;
use crate::input::function::{Body, Column, Function};
use crate::{Bits, MAX_BITS};

pub(super) fn read(source: Source<'_>) -> Result<Function, Fault> {
    let mut lines = source.code_lines();
    let first = lines.next().unwrap_or(source.text());
    let words: Vec<_> = first.split_ascii_whitespace().take(6).collect();
    let is_option =
        |word: &&str| matches!(*word, "plain" | "addressed" | "big-endian" | "little-endian");
    let in_bytes = match words[..] {
        ["v2.0", "raw"] => false,
        ["v3.0", "hex", unit @ ("words" | "bytes"), ref rest @ ..]
            if rest.iter().all(is_option) =>
        {
            unit == "bytes"
        }
        _ => {
            return Err(source.fault(first, "should be v2.0 raw, v3.0 hex words or v3.0 hex bytes"));
        }
    };
    let is_addressed = words.contains(&"addressed");

    let mut image = Image { source, runs: Vec::new(), length: 0, digits: 1, ones: 0 };
    let mut notes = Vec::new();
    for mut line in lines {
        if is_addressed || line.contains(':') {
            line = image.seek(line)?;
            // In an addressed image, two spaces start a remark, as in the output of xxd.
            if let Some((data, _)) = line.split_once("  ") {
                notes = vec!["What follows two spaces on a line is left out.".into()];
                line = data;
            }
        }
        for word in line.split_ascii_whitespace() {
            if in_bytes { image.bytes(word) } else { image.word(word) }?;
        }
    }
    image.into_function(notes)
}

struct Image<'a> {
    source: Source<'a>,
    /// A count, and the word that comes so many times.
    runs: Vec<(usize, u64)>,
    length: usize,
    /// Of the longest word.
    digits: usize,
    /// The bits that are set in any word.
    ones: u64,
}

impl Image<'_> {
    /// Goes to a line's address, and returns the rest of the line.
    fn seek<'l>(&mut self, line: &'l str) -> Result<&'l str, Fault> {
        let (address, rest) = line.split_once([':', ' ']).unwrap_or((line, &line[line.len()..]));
        let gap = self.hex(address)?.checked_sub(self.length as u64).ok_or_else(|| {
            self.source.fault(address, "is an address that has been passed; sort the lines")
        })?;
        self.push(gap, 0)?;
        Ok(rest.trim_start_matches([':', ' ']))
    }

    /// `1f`, or `12*1f` for twelve of them.
    fn word(&mut self, word: &str) -> Result<(), Fault> {
        let (count, digits) = word.split_once('*').unwrap_or(("1", word));
        let count =
            decimal(count).ok_or_else(|| self.source.fault(word, "has no count before its *"))?;
        let digits = digits.strip_prefix("0x").unwrap_or(digits);
        self.digits = self.digits.max(digits.len());
        self.push(count.into(), self.hex(digits)?)
    }

    fn bytes(&mut self, word: &str) -> Result<(), Fault> {
        self.digits = 2;
        (0..word.len()).step_by(2).try_for_each(|at| {
            let byte = word
                .get(at..at + 2)
                .ok_or_else(|| self.source.fault(word, "is not whole bytes"))?;
            self.push(1, self.hex(byte)?)
        })
    }

    fn hex(&self, digits: &str) -> Result<u64, Fault> {
        let value = u64::from_str_radix(digits, 16).ok();
        let value = value.filter(|_| digits.len() <= 16 && !digits.starts_with('+'));
        value.ok_or_else(|| self.source.fault(digits, "is not a hex number of at most 64 bits"))
    }

    fn push(&mut self, count: u64, word: u64) -> Result<(), Fault> {
        if count > (MAX_BITS - self.length) as u64 {
            return Err(too_long());
        }
        self.length += count as usize;
        self.ones |= word;
        match self.runs.last_mut() {
            Some((run, last)) if *last == word => *run += count as usize,
            _ => self.runs.push((count as usize, word)),
        }
        Ok(())
    }

    fn into_function(mut self, mut notes: Vec<String>) -> Result<Function, Fault> {
        let (length, rows) = (self.length, self.length.next_power_of_two());
        if length == 0 {
            return Err(Fault::new("empty", "the image holds no words"));
        } else if length < rows {
            // Both programs leave out the zeros at the end.
            self.runs.push((rows - length, 0));
            notes.push(format!("Zeros fill the {length} words to {rows}."));
        }
        let (mut outputs, mut columns) = (Vec::new(), Vec::new());
        let width = if self.ones <= 1 && self.digits == 1 { 1 } else { 4 * self.digits as u32 };
        if rows > MAX_BITS / width as usize {
            return Err(too_long());
        }
        for bit in 0..width {
            outputs.push(format!("bit {bit}"));
            columns.push(self.plane(bit).into());
        }
        if width > 1 {
            outputs.push("all words".into());
            columns.push(self.words(width));
            notes.push(format!(
                "The image does not say how wide a word is. It is taken as {width} bits."
            ));
        }
        Ok(Function { variables: Vec::new(), outputs, notes, body: Body::Table(columns) })
    }

    fn plane(&self, bit: u32) -> Bits {
        let mut bits = BitWriter::default();
        for &(count, word) in &self.runs {
            let filled = (word >> bit & 1).wrapping_neg();
            for done in (0..count).step_by(64) {
                let width = (count - done).min(64) as u32;
                bits.number(filled >> (64 - width), width);
            }
        }
        bits.finish()
    }

    fn words(&self, width: u32) -> Column {
        let mut bits = BitWriter::default();
        for &(count, word) in &self.runs {
            (0..count).for_each(|_| bits.number(word, width));
        }
        bits.finish().into()
    }
}

fn too_long() -> Fault {
    Fault::new("too-long", format!("the image is past the limit of {MAX_BITS} bits"))
}
