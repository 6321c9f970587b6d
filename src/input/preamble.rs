//! What an exercise sheet puts before a formula or a list of terms: a title and a label.

use super::formula::is_keyword;
use super::notes::Notes;
use super::spelling::{is_blank, is_line_end, span, trim, words};

pub(super) const MAX_TITLE: usize = 200;

/// The text after them.
pub(super) fn skip<'a>(text: &'a str, notes: &mut Notes) -> &'a str {
    let mut text = trim(text);
    if let Some((title, rest)) = split_early(text, is_line_end)
        && is_title(title)
    {
        notes.leave_out("title", title);
        text = trim(rest);
    }
    if let Some((label, rest)) = split_early(text, is_blank)
        && is_label(label, trim(rest))
    {
        notes.leave_out("label", label);
        text = trim(rest);
    }
    text
}

/// Cuts at the first such character, if it comes soon enough to end a title.
fn split_early(text: &str, ends: fn(char) -> bool) -> Option<(&str, &str)> {
    let (at, _) =
        text.char_indices().take(MAX_TITLE + 1).find(|&(_, character)| ends(character))?;
    Some(text.split_at(at))
}

/// A few words of prose, with no operator among them.
fn is_title(line: &str) -> bool {
    let opening = span(line, char::is_alphabetic).0;
    line.len() <= MAX_TITLE
        && line.chars().all(|c| c.is_alphanumeric() || " \t.,:;-–—()".contains(c))
        && line.starts_with(char::is_uppercase)
        && opening.chars().skip(1).filter(|c| c.is_lowercase()).count() > 2
        && !opening.ends_with("terms")
        && (words(line).len() > 1 || line.ends_with(':'))
        && !words(line).into_iter().any(is_keyword)
}

/// `3.`, `2.1)`, `b)` or `(iv)`, wherever the `rest` shows that it is no operand or term.
fn is_label(label: &str, rest: &str) -> bool {
    let is_number = |n: &str| !n.is_empty() && n.chars().all(|c| matches!(c, '0'..='9' | '.'));
    let is_mark =
        |n: &str| is_number(n) || matches!(n.len(), 1..4) && n.chars().all(char::is_alphabetic);
    let (name, after) = span(rest, |c| c.is_alphanumeric() || "(,_ ".contains(c));
    let has_head = !name.is_empty() && after.trim_start_matches([')', ' ']).starts_with('=');
    let is_stated = has_head || rest.starts_with(['Σ', '∑', 'Π', '∏']);
    match (label.strip_suffix(')'), label.strip_suffix(['.', ':'])) {
        (Some(mark), _) => {
            mark.strip_prefix('(').map_or(is_mark(mark), |m| is_mark(m) && is_stated)
        }
        (_, Some(mark)) if is_stated => mark.starts_with('Q') || is_number(mark),
        // `0. a` is a product, and `1. 2. 4.` a list from NumPy.
        (_, Some(mark)) => is_number(mark) && mark != "0" && !rest.starts_with(char::is_numeric),
        _ => false,
    }
}
