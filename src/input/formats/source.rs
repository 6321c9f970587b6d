//! A file's text, cut into lines and words that still know their place in it.

use crate::diagram::MAX_LEVELS;
use crate::input::error::Fault;
use crate::input::spelling::{offset_in, quote};

/// The most variables of any function. It also bounds the names that a bare count can call for.
pub(super) const MAX_NAMES: usize = MAX_LEVELS;

#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    text: &'a str,
    file_name: Option<&'a str>,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str, file_name: Option<&'a str>) -> Self {
        Self { text, file_name }
    }

    /// Without a byte-order mark, or the Ctrl-Z that ends a DOS file.
    pub fn text(self) -> &'a str {
        self.text.trim_start_matches('\u{FEFF}').trim_end_matches('\x1A')
    }

    pub fn lines(self) -> Lines<'a> {
        Lines::new(self.text())
    }

    /// The lines of a format in which `#` starts a comment.
    pub fn code_lines(self) -> Lines<'a> {
        Lines { has_comments: true, ..self.lines() }
    }

    pub fn has_extension(self, wanted: &str) -> bool {
        let parts = self.file_name.and_then(|name| name.rsplit_once('.'));
        parts.is_some_and(|(_, extension)| extension.eq_ignore_ascii_case(wanted))
    }

    pub fn offset(self, part: &str) -> usize {
        offset_in(self.text, part)
    }

    /// Reads "“`part`” at position 3 `rest`". `part` is a slice of the text.
    #[cold]
    pub fn fault(self, part: &str, rest: &str) -> Fault {
        Fault::at("bad-format", &quote(part), self.offset(part), rest)
    }

    /// The same, about the character that starts at byte `at` of `part`.
    #[cold]
    pub fn stray(self, part: &str, at: usize, rest: &str) -> Fault {
        let found = part[at..].chars().next().unwrap_or(' ');
        Fault::stray("bad-character", found, self.offset(part) + at, rest)
    }

    /// For what the format allows, but is not read here.
    #[cold]
    pub fn unsupported(self, part: &str, rest: &str) -> Fault {
        Fault::at("unsupported-format", &quote(part), self.offset(part), &self.naming_file(rest))
    }

    /// Puts the file's name for `FILE` in a command, if a shell would take the name as it is.
    pub fn naming_file(self, command: &str) -> String {
        let is_plain = |name: &&str| {
            name.len() < 100
                && !name.starts_with('-')
                && name.chars().all(|c| c.is_alphanumeric() || "._-/".contains(c))
        };
        command.replace("FILE", self.file_name.filter(is_plain).unwrap_or("FILE"))
    }

    #[inline]
    pub fn number(self, word: &str) -> Result<u32, Fault> {
        decimal(word).ok_or_else(|| self.fault(word, "should be a whole number below 2^32"))
    }

    /// The words of a line that has exactly `N`.
    pub fn fields<const N: usize>(self, line: &'a str) -> Result<[&'a str; N], Fault> {
        fields(line).ok_or_else(|| {
            let count = line.split_ascii_whitespace().count();
            self.fault(line, &format!("has {}, and should have {N}", counted(count, "field")))
        })
    }

    /// A header's count of variables or outputs.
    pub fn count(self, word: &str, things: &str) -> Result<usize, Fault> {
        within_limit(self.number(word)? as usize, things)
    }
}

/// The lines that are not blank, trimmed.
#[derive(Clone)]
pub(super) struct Lines<'a> {
    /// What follows the last line given.
    pub rest: &'a str,
    has_comments: bool,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, has_comments: false }
    }

    /// A note on whatever follows the `last` thing that the format reads.
    pub fn left_out(mut self, last: &str) -> Option<String> {
        self.next().map(|line| format!("What follows {last} is left out, from {} on.", quote(line)))
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        loop {
            let (line, rest) = cut(self.rest.trim_ascii_start(), |b| matches!(b, b'\n' | b'\r'));
            self.rest = rest;
            let code = if self.has_comments { cut(line, |byte| byte == b'#').0 } else { line };
            if !code.is_empty() || line.is_empty() {
                return Some(code.trim_ascii_end()).filter(|code| !code.is_empty());
            }
        }
    }
}

/// Cuts `text` before the first such byte, which must be ASCII.
#[inline]
pub(super) fn cut(text: &str, is_end: impl Fn(u8) -> bool) -> (&str, &str) {
    text.split_at(text.bytes().position(is_end).unwrap_or(text.len()))
}

/// The first word of a line, and the rest.
pub(super) fn first_word(line: &str) -> (&str, &str) {
    let (word, rest) = cut(line, |byte| byte.is_ascii_whitespace());
    (word, rest.trim_ascii_start())
}

#[inline]
pub(super) fn fields<const N: usize>(line: &str) -> Option<[&str; N]> {
    let mut words = line.split_ascii_whitespace();
    let mut fields = [""; N];
    for field in &mut fields {
        *field = words.next()?;
    }
    words.next().is_none().then_some(fields)
}

/// Digits only, where `str::parse` would take a sign.
#[inline]
pub(super) fn decimal(word: &str) -> Option<u32> {
    word.parse().ok().filter(|_| !word.starts_with('+'))
}

pub(super) fn within_limit(count: usize, things: &str) -> Result<usize, Fault> {
    if count > MAX_NAMES {
        let code = if things == "variables" { "too-many-variables" } else { "too-long" };
        let message = format!("there are {count} {things}, and the limit is {MAX_NAMES}");
        return Err(Fault::new(code, message));
    }
    Ok(count)
}

/// A fault of the whole file.
#[cold]
pub(super) fn malformed(message: impl Into<String>) -> Fault {
    Fault::new("bad-format", message)
}

#[cold]
pub(super) fn cut_short(missing: &str) -> Fault {
    malformed(format!("the file ends before {missing}; it may have been cut short"))
}

pub(super) fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}
