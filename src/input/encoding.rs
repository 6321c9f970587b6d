//! A file's bytes → text.

use std::borrow::Cow;

/// The text of a file.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct DecodedText {
    /// The text, without its byte-order mark.
    pub text: String,
    /// "UTF-8", "UTF-16", "UTF-32" or, as a guess when it is none of those, "Windows-1252".
    pub encoding: &'static str,
}

/// Reads a text file however it was saved: UTF-8, UTF-16 in either byte order with or without a
/// byte-order mark, UTF-32 with one, or else Windows-1252.
///
/// ```
/// use bddzip::input::decode_text;
///
/// assert_eq!(decode_text(b"\xFF\xFE0\x001\x00").text, "01");
/// assert_eq!(decode_text(b"\xACa \xB7 b\x92").text, "¬a · b’");
/// ```
pub fn decode_text(bytes: &[u8]) -> DecodedText {
    let (text, encoding) = decode(bytes);
    DecodedText { text: text.into_owned(), encoding }
}

/// The text and its encoding. UTF-8 is not copied, as a dump may be very long.
type Decoded<'a> = (Cow<'a, str>, &'static str);

pub(super) fn decode(bytes: &[u8]) -> Decoded<'_> {
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => (String::from_utf8_lossy(rest), "UTF-8"),
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => unmarked(bytes),
    }
}

fn unmarked(bytes: &[u8]) -> Decoded<'_> {
    // Text holds no NUL, but in UTF-16 each ASCII character has a zero as its high byte.
    let zeros = |side| bytes.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = if bytes.contains(&0) { (zeros(0), zeros(1)) } else { (0, 0) };
    if bytes.len().is_multiple_of(2) && even.abs_diff(odd) * 16 > bytes.len() {
        return utf16(bytes, if odd > even { u16::from_le_bytes } else { u16::from_be_bytes });
    }
    // DOS ends a text file with Ctrl-Z.
    narrow(bytes.strip_suffix(b"\x1A").unwrap_or(bytes))
}

/// For text that is known to have a byte for each ASCII character.
pub(super) fn narrow(bytes: &[u8]) -> Decoded<'_> {
    match str::from_utf8(bytes) {
        Ok(text) => (text.into(), "UTF-8"),
        Err(_) => (bytes.iter().map(|&byte| windows_1252(byte)).collect(), "Windows-1252"),
    }
}

/// Whether the `text` that [`decode`] made of `bytes` is no text at all, to judge by its start.
pub(super) fn is_binary(bytes: &[u8], text: &str) -> bool {
    /// Fewer odd characters than this are slips, which a reader does better to point at.
    const FEWEST: usize = 8;

    let start = || text.chars().take(1 << 12);
    let is_control = |c: &char| c.is_control() && !c.is_whitespace();
    let (all, controls) = (start().count(), start().filter(is_control).count());
    // Without a byte-order mark, any bytes pass for Windows-1252 or UTF-16, but seldom give ASCII.
    let is_marked = matches!(
        bytes,
        [0xEF, 0xBB, 0xBF, ..] | [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, 0, 0xFE, 0xFF, ..]
    );
    let is_guess = !is_marked && !bytes.starts_with(text.as_bytes());
    // A terse formula is mostly operators, which Unicode keeps in its blocks of arrows and signs.
    let is_foreign = |c: &char| !c.is_ascii() && !matches!(c, '¬' | '·' | '×' | '←'..='⋿');
    let foreign = if is_guess { start().filter(is_foreign).count() } else { 0 };
    controls >= FEWEST.max(all / 32) || foreign >= FEWEST.max(all / 2)
}

/// Says so if `encoding` is only a guess.
pub(super) fn note_on(encoding: &str) -> Option<String> {
    let is_guess = !encoding.starts_with("UTF");
    is_guess.then(|| format!("The text is not Unicode, and was read as {encoding}."))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Decoded<'_> {
    let (units, rest) = bytes.as_chunks();
    let characters = char::decode_utf16(units.iter().map(|&bytes| unit(bytes)));
    (replacing(characters.map(Result::ok), rest), "UTF-16")
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Decoded<'_> {
    let (units, rest) = bytes.as_chunks();
    (replacing(units.iter().map(|&bytes| char::from_u32(unit(bytes))), rest), "UTF-32")
}

/// Marks each broken character, and the `rest` of a file that was cut short, with U+FFFD.
fn replacing(characters: impl Iterator<Item = Option<char>>, rest: &[u8]) -> Cow<'static, str> {
    let characters = characters.chain(rest.first().map(|_| None));
    characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(byte: u8) -> char {
    /// Bytes 0x80 to 0x9F. The others are their own code points.
    const EXTRAS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";
    let extra = matches!(byte, 0x80..0xA0).then(|| EXTRAS.chars().nth(usize::from(byte - 0x80)));
    extra.flatten().unwrap_or(byte.into())
}
