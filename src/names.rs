//! Making up names and cutting them short, for the readers, the views and the exports alike.

/// x1, x2, … or the like.
pub(crate) fn numbered(stem: &str, count: usize) -> Vec<String> {
    (1..=count).map(|number| format!("{stem}{number}")).collect()
}

/// The first `most` characters, and a sign that there were more.
pub(crate) fn abridged(text: &str, most: usize) -> String {
    let mut characters = text.chars();
    let mut start: String = characters.by_ref().take(most).collect();
    start.extend(characters.next().map(|_| '…'));
    start
}
