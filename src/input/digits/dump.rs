//! The output of `xxd`, `hexdump -C` and `od -tx1`. Each offset is checked against what was read.

use super::scanner::Scanner;
use crate::input::error::Fault;
use crate::input::spelling::{lines, span};

/// Whether the first line starts with an offset of zero.
pub(in crate::input) fn is_dump(text: &str) -> bool {
    let mut lines = lines(text).map(split_offset);
    let Some((offset, rest)) = lines.next() else { return false };
    // Without a colon or characters, only the next offset tells a dump from groups of digits.
    let is_next = |(next, rest): (&str, &str)| {
        next.len() == offset.len() && !is_bits(next)
            || rest == "*"
            || next.ends_with("010") && !is_bits(rest)
    };
    let is_bytes = || rest.split_whitespace().all(|group| group.len() < offset.len());
    offset.len() >= 6
        && offset.bytes().all(|digit| digit == b'0')
        && (rest.starts_with(": ")
            || rest.starts_with(' ')
                && (rest.ends_with('|') || is_bytes() && lines.take(2).any(is_next)))
}

pub(super) fn read<'a>(
    lines: impl Iterator<Item = &'a str>,
    scanner: &mut Scanner<'a>,
) -> Result<(), Fault> {
    let mut previous = "";
    let mut repeat = None;
    for line in lines {
        if line == "*" {
            repeat = Some(line);
            continue;
        }
        let (offset, rest) = split_offset(line);
        // Only `od` writes seven digits, and it counts in octal.
        let radix = if offset.len() == 7 && !rest.starts_with(':') { 8 } else { 16 };
        let start = u32::from_str_radix(offset, radix).map(|bytes| u64::from(bytes) * 8).ok();
        if repeat.take().is_some() {
            repeat_up_to(start.unwrap_or_default(), previous, scanner)?;
        }
        if start != Some(scanner.bits.len() as u64) {
            let rest = "does not start with the offset that the lines before it lead to";
            return Err(scanner.about("bad-row", line, rest));
        }
        previous = match rest.strip_prefix(':') {
            Some(rest) => rest.split_once("  ").map_or(rest, |(data, _)| data),
            None => span(rest, |c| c != '|' && c != '>').0,
        };
        if !rest.starts_with(':') && previous.split_ascii_whitespace().any(|group| group.len() != 2)
        {
            let rest = "looks like an offset from hexdump or od, which swap bytes; use xxd";
            return Err(scanner.about("ambiguous", offset, rest));
        }
        scanner.line(previous)?;
    }
    if let Some(star) = repeat {
        return Err(scanner.about("bad-row", star, "repeats a line, but no offset says how often"));
    }
    scanner.notes.add("The dump’s offsets and characters are left out.");
    Ok(())
}

fn repeat_up_to<'a>(end: u64, line: &'a str, scanner: &mut Scanner<'a>) -> Result<(), Fault> {
    // The line is scanned once, so that padding in it cannot multiply the work.
    let before = std::mem::take(&mut scanner.bits);
    scanner.line(line)?;
    let bits = std::mem::replace(&mut scanner.bits, before).finish();
    while !bits.is_empty() && (scanner.bits.len() as u64) < end {
        scanner.bits.append(bits.as_slice());
        scanner.check_length()?;
    }
    Ok(())
}

fn split_offset(line: &str) -> (&str, &str) {
    span(line, |c| c.is_ascii_hexdigit())
}

fn is_bits(text: &str) -> bool {
    text.bytes().all(|byte| b"01 ".contains(&byte))
}
