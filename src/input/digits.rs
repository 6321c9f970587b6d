//! Bits and hex: digits among the punctuation of lists, literals and dumps.

use super::error::Fault;
use super::spelling::{
    has_any, is_among, is_blank, lines, numbered, offset_in, plain, quote, span, truth_value, words,
};
use super::{Input, Kind, Options, table};
use crate::bits::BitWriter;
use crate::{Bits, MAX_BITS};

pub(super) fn read(text: &str, options: &Options) -> Result<Input, Fault> {
    let mut input = Input::default();
    let radix = if options.kind == Kind::Hex { 16 } else { 2 };
    let mut scanner = Scanner { text, radix, bits: BitWriter::default(), literal_digits: None };

    let mut lines = lines(text).peekable();
    let second = lines.clone().nth(1);
    let heads = |line: &&str| second.is_some_and(|second| is_title(line, second, radix));
    if let Some(title) = lines.next_if(heads) {
        if table::has_headings(text) {
            let rest = "heads columns of inputs and outputs";
            return Err(scanner.about("ambiguous", title, rest));
        }
        input.note_title(title);
    }
    let is_dump = lines.peek().is_some_and(|line| is_dump(line));
    let mut line_lengths = Runs::default();
    for (index, line) in lines.enumerate() {
        let before = scanner.bits.len();
        scanner.line(match index {
            _ if is_dump => dump_data(line),
            0 => without_name(line),
            _ => line,
        })?;
        line_lengths.push(scanner.bits.len() - before);
    }
    input.bits = scanner.bits.finish();
    if is_dump {
        input.note("The dump’s offsets and characters are left out.");
    }

    // ABC writes one output to a line, but a long string may be wrapped as well.
    let count = if options.ones_first { line_lengths.outputs() } else { 0 };
    let mut names = numbered("line ", count);
    names.push("all lines".into());
    let (start, length) = match input.choose_output(names, options)? {
        line if line < count => (line * line_lengths.length, line_lengths.length),
        _ => (0, input.bits.len()),
    };
    if options.ones_first {
        let backwards = (start..start + length).rev();
        input.bits = backwards.filter_map(|index| input.bits.get(index)).collect::<Bits>();
    }
    Ok(input)
}

/// Counts lines for as long as they are equally long.
#[derive(Default)]
struct Runs {
    length: usize,
    count: usize,
    ragged: bool,
}

impl Runs {
    fn push(&mut self, length: usize) {
        self.ragged |= self.count > 0 && length != self.length;
        self.length = length;
        self.count += 1;
    }

    /// How many of the lines could be truth tables of their own.
    fn outputs(&self) -> usize {
        let tables = !self.ragged && self.length > 1 && self.length.is_power_of_two();
        if tables && (2..=1024).contains(&self.count) { self.count } else { 0 }
    }
}

/// A heading such as `Exercise 3` or `f`, and not a first line with a slip in it.
fn is_title(line: &str, second: &str, radix: u32) -> bool {
    // Above a column of digits, F is a name and not FALSE.
    if radix == 2 && is_among(line.trim_matches(['"', ',', ';']), "f t") {
        return second.starts_with(['0', '1']);
    }
    if line.len() > 200 {
        return false;
    }
    let count = |test: &dyn Fn(char) -> bool| line.chars().filter(|&c| test(plain(c))).count();
    let words = words(line);

    let is_value = |word| radix == 2 && truth_value(word).is_some();
    !has_any(line, "=[{\\")
        && words.first().is_some_and(|&word| !word.starts_with(char::is_numeric) && !is_value(word))
        && !words.iter().all(|word| word.bytes().all(|letter| b"TF".contains(&letter)))
        && count(&|c| c.is_alphabetic() && !c.is_digit(radix)) * 2 > count(&|c| c.is_digit(radix))
}

/// What follows `x =`, `const bits: u8 =` or `Input:`.
fn without_name(line: &str) -> &str {
    let (label, rest) = span(line, char::is_alphabetic);
    if is_among(label, "input output bits hex string") && !has_any(rest, "=") {
        return rest.strip_prefix(':').unwrap_or(line);
    }
    match line.split_once('=') {
        Some((name, value))
            if line.starts_with(char::is_alphabetic) && !name.ends_with("dtype") =>
        {
            value
        }
        _ => line,
    }
}

/// Whether this is the first line from `xxd` or `hexdump -C`.
fn is_dump(line: &str) -> bool {
    line.starts_with("00000000: ") || line.starts_with("00000000  ") && line.ends_with('|')
}

fn dump_data(line: &str) -> &str {
    let (offset, rest) = span(line, |c| c.is_ascii_hexdigit());
    let end = match rest.strip_prefix(':') {
        _ if offset.len() != 8 => return line,
        Some(_) => rest.find("  "),
        None => rest.find('|'),
    };
    &rest[..end.unwrap_or(rest.len())]
}

struct Scanner<'a> {
    text: &'a str,
    /// The base of digits that have no prefix.
    radix: u32,
    bits: BitWriter,
    /// The length of the last literal with a prefix.
    literal_digits: Option<usize>,
}

impl<'a> Scanner<'a> {
    fn line(&mut self, mut rest: &'a str) -> Result<(), Fault> {
        while let Some(first) = rest.chars().next() {
            let after = &rest[first.len_utf8()..];
            rest = match plain(first) {
                '/' if after.starts_with('/') => "",
                '#' if after.starts_with(' ') => "",
                '\\' if first.is_ascii() => self.escape(rest)?,
                '#' | '%' | '-' if self.radix == 16 => after,
                ',' | ';' | ':' | '|' | '&' | '_' | '$' | '"' | '`' => after,
                '(' | ')' | '[' | ']' | '{' | '}' => after,
                // In a list of hex strings, 'b1' is not Verilog.
                '\'' if sized_base(after).is_none_or(|(radix, _)| radix < self.radix) => after,
                _ if is_blank(first) => after,
                _ => self.word(rest)?,
            };
        }
        Ok(())
    }

    /// `\x69`, or LaTeX's spaces and fonts.
    fn escape(&mut self, rest: &'a str) -> Result<&'a str, Fault> {
        let (command, after) = span(&rest[1..], |c| c.is_ascii_alphabetic());
        if let Some((digits, after)) = rest.strip_prefix("\\x").and_then(|x| x.split_at_checked(2))
        {
            self.digits(digits, 16)?;
            // Python prints some bytes as characters, which would pass for digits.
            match span(after, char::is_alphanumeric).0 {
                "" => Ok(after),
                word => Err(self.about("ambiguous", word, "could be characters or hex digits")),
            }
        } else if is_among(command, "quad qquad texttt mathtt mathrm mathbf text") {
            Ok(after)
        } else if let Some(after) = rest[1..].strip_prefix([',', ';', ':', '!', ' ', '\\']) {
            Ok(after)
        } else if rest.len() == 1 || rest[1..].starts_with(['(', ')', '[', ']', '{', '}']) {
            Ok(&rest[1..])
        } else {
            Err(self.stray(rest, self.radix))
        }
    }

    fn word(&mut self, rest: &'a str) -> Result<&'a str, Fault> {
        let (word, after) = span(rest, |c| c.is_alphanumeric() || "_.⊤⊥".contains(c));
        let quoted = after.strip_prefix(['\'', '’']);
        if let Some((radix, digits)) = quoted.and_then(sized_base)
            && word.bytes().all(|digit| digit.is_ascii_digit())
        {
            let (digits, after) = span(digits, |c| c.is_alphanumeric() || c == '_');
            self.sized(word, digits, radix)?;
            return Ok(after);
        }
        if quoted.is_some_and(|base| base.starts_with(char::is_alphabetic))
            && word.starts_with(char::is_numeric)
        {
            return Err(self.about(
                "not-a-digit",
                word,
                "starts a number that is not in base 2, 8 or 16",
            ));
        }
        // VHDL's x"69" and b"0110", and Python's b'0110'.
        let opens = |inside: &str| inside.starts_with(|c: char| c.is_alphanumeric() || c == '\\');
        if is_among(word, "x b") && after.strip_prefix(['"', '\'']).is_some_and(opens) {
            let (digits, after) = span(&after[1..], |c| c.is_alphanumeric() || c == '_');
            self.digits(digits, if is_among(word, "x") { 16 } else { self.radix })?;
            return Ok(after);
        }
        // NumPy saves 1 as 1.000000000000000000e+00.
        if let (2, Some(word), Some(after)) =
            (self.radix, word.strip_suffix(['e', 'E']), after.strip_prefix("+00"))
        {
            self.bare_bits(word)?;
            return Ok(after);
        }
        if word == "dtype" && after.starts_with('=') {
            return Ok(span(after, |c| c != ')').1);
        }
        let is_call = after.starts_with('(') && word.starts_with(char::is_alphabetic);
        if is_call && is_among(word, "array np.array numpy.array tensor bitarray bytearray c") {
            return Ok(after);
        }

        match word.split_at_checked(2) {
            _ if word.is_empty() => return Err(self.stray(rest, self.radix)),
            Some(("0x" | "0X", digits)) if !digits.is_empty() => self.literal(word, digits, 16)?,
            Some(("0b" | "0B", digits)) if self.radix == 2 && !digits.is_empty() => {
                self.literal(word, digits, 2)?
            }
            _ if self.radix == 16 => self.bare_hex(word)?,
            _ => self.bare_bits(word)?,
        }
        Ok(after)
    }

    fn bare_hex(&mut self, word: &'a str) -> Result<(), Fault> {
        if word == "0000000" && self.bits.len() == 0 && lines(self.text).nth(1).is_some() {
            let rest = "looks like an offset from hexdump or od, which swap bytes; use xxd";
            return Err(self.about("ambiguous", word, rest));
        }
        let digits = word.strip_suffix(['h', 'H']).filter(|digits| !digits.is_empty());
        self.digits(digits.unwrap_or(word), 16)
    }

    fn bare_bits(&mut self, word: &'a str) -> Result<(), Fault> {
        if let Some(value) = truth_value(word) {
            self.bits.bit(value);
        } else if word.bytes().all(|letter| b"TF".contains(&letter)) {
            word.bytes().for_each(|letter| self.bits.bit(letter == b'T'));
        } else {
            self.digits(word, 2)?;
        }
        self.check_length()
    }

    /// A number such as `0x0F`. Languages print them without leading zeros, which loses bits.
    fn literal(&mut self, word: &'a str, digits: &'a str, radix: u32) -> Result<(), Fault> {
        let before = self.bits.len();
        self.digits(digits, radix)?;
        let length = self.bits.len() - before;
        match self.literal_digits.replace(length) {
            Some(last) if last != length && !(last | length).is_multiple_of(8) => {
                let rest = "is not as long as the number before it; write out the leading zeros";
                Err(self.about("ambiguous", word, rest))
            }
            _ => Ok(()),
        }
    }

    /// Verilog's `8'h69`: exactly `width` bits.
    fn sized(&mut self, width: &'a str, digits: &'a str, radix: u32) -> Result<(), Fault> {
        if width.is_empty() {
            return self.digits(digits, radix);
        }
        let mut value = Scanner { bits: BitWriter::default(), ..*self };
        value.digits(digits, radix)?;
        let value = value.bits.finish();
        let wanted = width.parse().unwrap_or(usize::MAX);
        if wanted > MAX_BITS - self.bits.len() {
            return Err(too_long());
        }
        let excess = value.len().saturating_sub(wanted);
        if value.iter().take(excess).any(|bit| bit) {
            return Err(self.about("bad-width", digits, &format!("does not fit in {wanted} bits")));
        }
        (value.len()..wanted).for_each(|_| self.bits.bit(false));
        self.bits.copy(value.as_slice(), excess, value.len() - excess);
        Ok(())
    }

    fn digits(&mut self, digits: &'a str, radix: u32) -> Result<(), Fault> {
        for (at, digit) in digits.char_indices().filter(|&(_, digit)| digit != '_') {
            match plain(digit).to_digit(radix) {
                Some(value) => self.bits.number(value.into(), radix.ilog2()),
                None => return Err(self.stray(&digits[at..], radix)),
            }
            self.check_length()?;
        }
        Ok(())
    }

    fn check_length(&self) -> Result<(), Fault> {
        if self.bits.len() > MAX_BITS { Err(too_long()) } else { Ok(()) }
    }

    fn about(&self, code: &'static str, word: &'a str, rest: &str) -> Fault {
        Fault::at(code, &quote(word), offset_in(self.text, word), rest)
    }

    /// Complains of the first character of `rest`.
    fn stray(&self, rest: &'a str, radix: u32) -> Fault {
        let found = rest.chars().next().unwrap_or_default();
        let (code, complaint) = match radix {
            2 => ("not-a-bit", "is not a bit"),
            8 => ("not-a-digit", "is not an octal digit"),
            _ => ("not-a-digit", "is not a hex digit"),
        };
        let hint = match found {
            'O' | 'o' => "; did you mean the digit 0?",
            'l' | 'I' => "; did you mean the digit 1?",
            _ => "",
        };
        Fault::stray(code, found, offset_in(self.text, rest), &format!("{complaint}{hint}"))
    }
}

/// The base and what follows it, after the apostrophe of a Verilog number.
fn sized_base(rest: &str) -> Option<(u32, &str)> {
    let (base, digits) = rest.split_at_checked(1)?;
    let radix = match base {
        "b" | "B" if digits.starts_with(['0', '1']) => 2,
        "o" | "O" => 8,
        "h" | "H" => 16,
        _ => return None,
    };
    digits.starts_with(|c: char| c.is_ascii_hexdigit()).then_some((radix, digits))
}

fn too_long() -> Fault {
    Fault::new("too-long", format!("the string is longer than the limit of {MAX_BITS} bits"))
}
