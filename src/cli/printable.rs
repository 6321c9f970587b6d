//! Keeps names and contents from steering the terminal. Messages and printed text all pass here.

use std::borrow::Cow;
use std::path::Path;

/// Text that stays on one line.
pub fn line(text: &str) -> Cow<'_, str> {
    replace(text, steers)
}

/// Text that keeps its line breaks and tabs.
pub fn lines(text: &str) -> Cow<'_, str> {
    replace(text, |c| steers(c) && !matches!(c, '\n' | '\t'))
}

pub fn path(path: &Path) -> String {
    line(&path.to_string_lossy()).into_owned()
}

/// Control characters, and those that reorder the rest of the line.
fn steers(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

fn replace(text: &str, unwanted: impl Fn(char) -> bool) -> Cow<'_, str> {
    if text.contains(&unwanted) { text.replace(unwanted, "\u{FFFD}").into() } else { text.into() }
}
