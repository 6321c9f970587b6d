//! What all kinds share: how characters, lines, names and truth values are written.

use crate::names::abridged;

use std::sync::LazyLock;

use hashbrown::HashMap;

/// In bytes, in any [`Dictionary`].
const LONGEST_WORD: usize = 24;

/// The ASCII character that a full-width or typographic one stands for.
#[inline]
pub(super) fn plain(character: char) -> char {
    let shifted = |by: u32| char::from_u32(character as u32 - by).unwrap_or(character);
    match character {
        '\0'..='\x7F' => character,
        '！'..='～' => shifted('！' as u32 - '!' as u32),
        '₀'..='₉' => shifted('₀' as u32 - '0' as u32),
        '‘' | '’' | '′' | '´' | 'ʼ' | 'ʹ' => '\'',
        // Unicode counts these accents as letters.
        'ˆ' => '^',
        'ˉ' => '¯',
        '“' | '”' | '„' | '«' | '»' => '"',
        '‐'..='―' | '−' => '-',
        '、' => ',',
        '│' | '┃' | '║' | '∣' | '¦' => '|',
        _ => character,
    }
}

/// White space, and the invisible marks that come along with copied text.
#[inline]
pub(super) fn is_blank(character: char) -> bool {
    if character.is_ascii() {
        return matches!(character, ' ' | '\t'..='\r');
    }
    character.is_whitespace()
        || matches!(character, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}')
        || matches!(character, '\u{2060}'..='\u{2069}' | '\u{FEFF}')
}

pub(super) fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// The lines that are not blank, trimmed, and without Markdown's code fences.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(is_line_end).map(trim).filter(|line| !line.is_empty() && !is_fence(line))
}

pub(super) fn is_fence(line: &str) -> bool {
    let is_language =
        |word: &str| word.len() < 16 && word.bytes().all(|c| c.is_ascii_lowercase() || c == b'+');
    line.strip_prefix("```").map(trim).is_some_and(is_language)
}

/// The line of a byte offset, from 1.
pub(super) fn line_of(text: &str, offset: usize) -> usize {
    let before = text.char_indices().take_while(|&(at, _)| at < offset);
    1 + before.filter(|&(at, end)| is_line_end(end) && !text[at..].starts_with("\r\n")).count()
}

/// Where a slice of `text` starts.
pub(super) fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// Cuts `text` after its first run of such characters.
pub(super) fn span(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|character| !belongs(character)).unwrap_or(text.len()))
}

/// Whether `word` is among the `words`, which are separated by spaces. ASCII case is ignored.
pub(super) fn is_among(word: &str, words: &str) -> bool {
    words
        .as_bytes()
        .split(|&byte| byte == b' ')
        .any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

/// TRUE and FALSE as spreadsheets translate them, in the spellings that ASCII case cannot reach too.
const TRUE: &str = "true wahr vrai verdadero vero verdadeiro waar sant sann sand tosi prawda pravda \
    igaz doğru DOĞRU Doğru истина ИСТИНА Истина 真 yes ja oui on high ⊤";
const FALSE: &str = "false falsch faux falso onwaar falskt usann falsk epätosi EPÄTOSI fałsz FAŁSZ \
    nepravda hamis yanlış YANLIŞ Yanlış ложь ЛОЖЬ Ложь 偽 假 no nein non off low ⊥";

static TRUTH_WORDS: LazyLock<Dictionary<bool>> =
    LazyLock::new(|| Dictionary::new(&[(true, TRUE), (false, FALSE)]));

/// The value of a digit, of a number such as `1.0` or `1E+00`, or of a word such as `TRUE`, `Falsch` or `T`.
pub(super) fn truth_value(word: &str) -> Option<bool> {
    let word = word.strip_suffix("+00").map_or(word, |word| word.trim_end_matches(['e', 'E']));
    let mut characters = word.chars().map(plain);
    match (characters.next()?, characters.next()) {
        (digit @ ('0' | '1'), None | Some('.' | ',')) => {
            characters.all(|zero| zero == '0').then_some(digit == '1')
        }
        ('0'..='9', _) => None,
        ('T' | 't', None) => Some(true),
        ('F' | 'f', None) => Some(false),
        _ => TRUTH_WORDS.get(word),
    }
}

/// Finds a word by its hash, whatever the case of its ASCII letters.
pub(super) struct Dictionary<T> {
    words: HashMap<Vec<u8>, T>,
    /// The words of one byte, which are looked up most often and need no hash.
    bytes: [Option<T>; 256],
}

impl<T: Copy> Dictionary<T> {
    /// Each value comes with its spellings, which are separated by spaces.
    pub fn new(entries: &[(T, &str)]) -> Self {
        let words: HashMap<_, _> = (entries.iter())
            .flat_map(|&(value, spellings)| {
                spellings.split(' ').map(move |word| (word.as_bytes().to_ascii_lowercase(), value))
            })
            .collect();
        let byte = |byte: usize| words.get(&[(byte as u8).to_ascii_lowercase()][..]).copied();
        Self { bytes: std::array::from_fn(byte), words }
    }

    #[inline]
    pub fn get(&self, word: &str) -> Option<T> {
        match *word.as_bytes() {
            [byte] => self.bytes[usize::from(byte)],
            _ => self.hashed(word),
        }
    }

    fn hashed(&self, word: &str) -> Option<T> {
        let mut buffer = [0; LONGEST_WORD];
        let key = buffer.get_mut(..word.len())?;
        key.iter_mut().zip(word.bytes()).for_each(|(to, byte)| *to = byte.to_ascii_lowercase());
        self.words.get(&*key).copied()
    }
}

/// Finds a name as it is written or, failing that, in another case.
pub(super) fn find_name(names: &[String], wanted: &str) -> Option<usize> {
    let exact = names.iter().position(|name| name == wanted);
    exact.or_else(|| names.iter().position(|name| name.eq_ignore_ascii_case(wanted)))
}

/// A character as a message names it.
pub(super) fn describe(character: char) -> String {
    match character {
        // These could be mistaken for digits, or for the article.
        'O' | 'o' | 'I' | 'l' | 'a' | 'A' => format!("the letter {character}"),
        _ if character.is_alphanumeric() => format!("the {character}"),
        _ if character.is_control() || is_blank(character) => {
            format!("the character U+{:04X}", character as u32)
        }
        _ => format!("the “{character}”"),
    }
}

/// The user's words inside a message: short, and with nothing that a terminal would obey.
pub(super) fn quote(words: &str) -> String {
    format!("“{}”", shorten(words, 30))
}

pub(super) fn list(names: &[String]) -> String {
    shorten(&names.join(", "), 150)
}

fn shorten(words: &str, most: usize) -> String {
    abridged(words, most).replace(char::is_control, " ")
}

pub(super) fn is_letter(character: char) -> bool {
    plain(character).is_alphabetic()
}

pub(super) fn is_digit(character: char) -> bool {
    plain(character).is_ascii_digit()
}

/// Whether `text` holds any of the `characters`.
pub(super) fn has_any(text: &str, characters: &str) -> bool {
    text.contains(|character| characters.contains(character))
}

/// The runs of letters and digits.
pub(super) fn words(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect()
}
