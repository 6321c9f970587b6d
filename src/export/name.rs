//! The name of a row's variable, before any format's escaping.

/// A table's heading can be a paragraph, which no label has room for.
const LONGEST: usize = 60;

pub(super) enum Name {
    /// `x12` or `x_12`, to be set with a subscript.
    Indexed(char, String),
    /// Anything else, on one line.
    Text(String),
}

impl Name {
    /// What `level` tests in a diagram of `k` variables. The terminals test nothing.
    pub fn of_level(level: usize, k: usize, given: &[String]) -> Option<Self> {
        (level <= k).then(|| match given.len().checked_sub(k) {
            Some(folded) => Self::read(&given[folded + level - 1]),
            None => Self::Indexed('x', level.to_string()),
        })
    }

    fn read(name: &str) -> Self {
        if let Some(letter) = name.chars().next().filter(char::is_ascii_alphabetic) {
            let digits = name[1..].strip_prefix('_').unwrap_or(&name[1..]);
            if (1..=3).contains(&digits.len()) && digits.bytes().all(|b| b.is_ascii_digit()) {
                return Self::Indexed(letter, digits.into());
            }
        }
        let mut characters = name.chars().map(|c| if c.is_control() { ' ' } else { c });
        let mut text: String = characters.by_ref().take(LONGEST).collect();
        text.extend(characters.next().map(|_| '…'));
        Self::Text(text)
    }
}
