//! Reads an answer however it was typed: plainly, in TeX, or with Unicode's raised digits.

use super::Phrase;
use super::phrase::say;
use crate::view::Symbol;

const PUNCTUATION: &str = ",;.…:|/&$~'\"`‘’“”()[]{}<>⟨⟩·、-";
/// TeX's ways to space and to set a thing, which do not change what it is.
const TEX: &[&str] = &[
    "qquad", "quad", "left", "right", "mathrm", "mathit", "mathbf", "mathtt", "mathsf", "mathbb",
    "texttt", "textit", "text", "\\", ",", ";", ":", "!", " ", "(", ")", "[", "]",
];
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉";
/// How much of what cannot be read is quoted.
const QUOTED: usize = 12;

pub(super) fn symbols(typed: &str) -> Result<Vec<Symbol>, Phrase> {
    let text = tidy(typed);
    // With no A anywhere, each number that is not a power is a vertex.
    let letter = if text.contains('a') { "a" } else { "" };
    let (mut rest, mut symbols) = (text.trim_start_matches(is_separator), Vec::new());
    while !rest.is_empty() {
        let Some((symbol, after)) = rest.strip_prefix(letter).and_then(scripts) else {
            let stray: String =
                rest.chars().take_while(|&c| !is_separator(c)).take(QUOTED).collect();
            return Err(say!("unread.symbol", stray, after = symbols.len()));
        };
        symbols.push(symbol);
        rest = after.trim_start_matches(is_separator);
    }
    if symbols.is_empty() { Err(say!("unread.noSymbols")) } else { Ok(symbols) }
}

pub(super) fn bits(typed: &str) -> Result<String, Phrase> {
    Ok(blocks(typed)?.concat())
}

/// The runs of bits between the separators.
pub(super) fn blocks(typed: &str) -> Result<Vec<String>, Phrase> {
    let text = tidy(typed);
    let words = text.strip_suffix("_2").unwrap_or(&text).split(is_separator);
    let words = words.map(|word| word.strip_prefix("0b").unwrap_or(word).replace('_', ""));
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    match words.concat().chars().zip(1_usize..).find(|(c, _)| !matches!(c, '0' | '1')) {
        Some((stray, place)) => Err(say!("unread.bit", stray = stray.to_string(), place)),
        None if words.is_empty() => Err(say!("unread.noBits")),
        None => Ok(words),
    }
}

/// Types come as their bits, as I and II, or as 1 and 2.
pub(super) fn types(typed: &str) -> Result<String, Phrase> {
    let text = tidy(typed).replace("type", " ");
    let words = || text.split(is_separator).filter(|word| !word.is_empty());
    if text.contains('i') && words().all(|word| matches!(word, "i" | "ii")) {
        Ok(words().map(|word| if word == "i" { '0' } else { '1' }).collect())
    } else if text.contains('2') && words().flat_map(str::chars).all(|c| matches!(c, '1' | '2')) {
        bits(&text.replace('1', "0").replace('2', "1"))
    } else if text.contains("iii") {
        Err(say!("unread.types"))
    } else {
        bits(&text)
    }
}

/// What follows an A: `8`, `_8^3` or `^3_8`. Gives the rest of the text too.
fn scripts(text: &str) -> Option<(Symbol, &str)> {
    let raised = |text| number(str::trim_start(text).strip_prefix('^')?);
    let lowered = |text| number(str::trim_start(text).trim_start_matches('_'));
    let (vertex, power, rest) = match raised(text) {
        Some((power, rest)) => lowered(rest).map(|(vertex, rest)| (vertex, power, rest))?,
        None => {
            let (vertex, rest) = lowered(text)?;
            let (power, rest) = raised(rest.trim_start_matches('}')).unwrap_or((1, rest));
            (vertex, power, rest)
        }
    };
    (power != Symbol::UNKNOWN).then_some((Symbol { vertex, power }, rest))
}

/// `8`, `{8}` or `(8)`.
fn number(text: &str) -> Option<(usize, &str)> {
    let text = text.trim_start();
    let inside = text.strip_prefix(['{', '(']).map(str::trim_start);
    let digits = inside.unwrap_or(text);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = digits[..digits.len() - rest.len()].parse().ok()?;
    Some((
        number,
        if inside.is_some() { rest.trim_start().strip_prefix(['}', ')'])? } else { rest },
    ))
}

/// Lower case and plain characters, with `^` and `_` before scripts, and no label in front.
fn tidy(typed: &str) -> String {
    let (mut text, mut last_script) = (String::new(), None);
    for c in typed.chars() {
        let among = |digits: &str| digits.chars().position(|digit| digit == c);
        let script = among(RAISED).map(|n| ('^', n)).or(among(LOWERED).map(|n| ('_', n)));
        let sign = script.map(|(sign, _)| sign);
        // A script ends where its digits do, or a8³4 would have the power 34.
        if sign != last_script {
            text.extend(last_script.map(|_| ' ').into_iter().chain(sign));
        }
        match script {
            Some((_, digit)) => text.push(char::from(b'0' + digit as u8)),
            None => text.extend(plain(c).to_lowercase()),
        }
        last_script = sign;
    }
    let text = TEX.iter().fold(text, |text, word| text.replace(&format!("\\{word}"), " "));
    let mut text: Vec<_> = text.replace('ⅱ', "ii").replace("**", "^").chars().collect();
    text.dedup_by(|a, b| a == b && matches!(a, '^' | '_'));
    without_label(String::from_iter(text).trim()).into()
}

/// The character that a look-alike stands for.
fn plain(c: char) -> char {
    let offset =
        |first: char, to: u8, period| char::from(to + ((c as u32 - first as u32) % period) as u8);
    match c {
        'А' | 'а' | 'Α' | 'α' => 'a',
        'Ⅰ' | 'ⅰ' => 'i',
        'ˆ' | '↑' => '^',
        '！'..='～' => offset('！', b'!', 94),
        // Mathematical alphabets: each has 26 capitals and then 26 small letters.
        '𝐀'..='𝚣' => offset('𝐀', b'a', 26),
        '𝟎'..='𝟿' => offset('𝟎', b'0', 10),
        _ => c,
    }
}

/// Drops `S5 =`, `\sigma =` or `types:`.
fn without_label(text: &str) -> &str {
    let Some((label, rest)) = text.split_once(['=', ':']) else { return text };
    let word = label.trim_start_matches(|c: char| !c.is_alphabetic());
    let is_symbol = word.strip_prefix('a').and_then(scripts).is_some();
    if word.is_empty() || is_symbol { text } else { rest }
}

fn is_separator(c: char) -> bool {
    // Text that is copied from a PDF or from MathML brings these along.
    let is_invisible = matches!(c, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}' | '\u{FEFF}');
    c.is_whitespace() || is_invisible || PUNCTUATION.contains(c)
}
