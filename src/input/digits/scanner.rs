//! The digits of one line, and the punctuation that may stand between them.

use crate::bits::BitWriter;
use crate::input::error::Fault;
use crate::input::notes::Notes;
use crate::input::spelling::{is_among, is_blank, offset_in, plain, quote, span, truth_value};
use crate::{Bits, MAX_BITS};

pub(super) struct Scanner<'a> {
    text: &'a str,
    /// The base of digits that have no prefix.
    pub radix: u32,
    pub bits: BitWriter,
    pub notes: &'a mut Notes,
    /// The length of the last literal with a prefix.
    literal_bits: Option<usize>,
    /// The last group of bare digits, and its length.
    group: (&'a str, usize),
    /// The first group that is longer than the one before it.
    uneven: Option<[&'a str; 2]>,
    /// The first separator that may be meant as something else.
    doubtful: Option<char>,
    /// Whether each line starts with its position, as R prints a vector: `[1] 0 1`.
    is_indexed: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str, radix: u32, notes: &'a mut Notes) -> Self {
        let bits = BitWriter::default();
        Self {
            text,
            radix,
            bits,
            notes,
            literal_bits: None,
            group: ("", usize::MAX),
            uneven: None,
            doubtful: None,
            is_indexed: false,
        }
    }

    pub fn finish(self) -> Bits {
        // Row labels, counts and numbers that have lost their zeros all show up this way.
        if let Some([short, long]) = self.uneven.map(|groups| groups.map(quote)) {
            self.notes.add(format!(
                "Groups of unequal length, such as {short} and {long}, are joined as they stand."
            ));
        }
        if let Some(sign) = self.doubtful {
            self.notes.add(format!(
                "“{sign}” only separates digits, and those on both sides of it are read."
            ));
        }
        self.bits.finish()
    }

    pub fn line(&mut self, mut rest: &'a str) -> Result<(), Fault> {
        while let Some(first) = rest.chars().next() {
            let after = &rest[first.len_utf8()..];
            rest = match plain(first) {
                '/' if after.starts_with('/') => self.comment(rest),
                '#' if after.starts_with(' ') => self.comment(rest),
                '\\' if first.is_ascii() => self.escape(rest)?,
                '#' | '%' if self.radix == 16 && !after.starts_with(is_blank) => after,
                '-' if self.radix == 16 => after,
                // `{0: 1, 1: 0}` and `0110 & 1010` are more than lists of bits.
                ':' if self.radix == 2 => self.doubtful(':', after),
                sign @ ('&' | '|') if (2..usize::MAX).contains(&self.group.1) => {
                    self.doubtful(sign, after)
                }
                ' ' | ',' | ';' | ':' | '|' | '&' | '_' | '$' | '"' | '`' => after,
                '[' if first.is_ascii() => self.bracket(rest),
                '(' | ')' | '[' | ']' | '{' | '}' => after,
                // In a list of hex strings, 'b1' is not Verilog.
                '\'' if sized_base(after).is_none_or(|(radix, _)| radix < self.radix) => after,
                _ if is_blank(first) => after,
                _ => match self.group(rest)? {
                    Some(after) => after,
                    None => self.word(rest)?,
                },
            };
        }
        Ok(())
    }

    /// Passes over a separator that may be meant as something else.
    fn doubtful(&mut self, sign: char, after: &'a str) -> &'a str {
        self.doubtful.get_or_insert(sign);
        after
    }

    fn bracket(&mut self, rest: &'a str) -> &'a str {
        let (number, after) = span(&rest[1..], |c| c.is_ascii_digit());
        let Some(after) = after.strip_prefix(']') else { return &rest[1..] };
        if number == "1" && self.bits.len() == 0 {
            // NumPy's `[[1] [0]]` is a column.
            let (before, following) = self.text.split_at(offset_in(self.text, after));
            let (gap, next) = span(following, is_blank);
            let is_column =
                before.ends_with("[[1]") || next.starts_with("[0") || next.starts_with("[1");
            self.is_indexed |= !gap.is_empty() && !next.is_empty() && !is_column;
        }
        if !self.is_indexed || number.is_empty() {
            return &rest[1..];
        }
        self.notes.leave_out("position", &rest[..number.len() + 2]);
        after
    }

    fn comment(&mut self, comment: &'a str) -> &'a str {
        self.notes.leave_out("comment", comment);
        &comment[comment.len()..]
    }

    /// Reads bare digits up to a separator, which is nearly all that a long text holds.
    fn group(&mut self, rest: &'a str) -> Result<Option<&'a str>, Fault> {
        let length = rest.bytes().take_while(|&byte| char::from(byte).is_digit(self.radix)).count();
        let (group, after) = rest.split_at(length);
        match after.as_bytes() {
            _ if length == 0 => return Ok(None),
            [b',', b'0', b'0'] | [b',', b'0', b'0', b';' | b'\t', ..]
                if length == 1 && self.radix == 2 =>
            {
                let rest =
                    "could be one number with a decimal comma, or three bits; write it as 0 or 1";
                return Err(self.about(
                    "ambiguous",
                    &self.text[offset_in(self.text, group)..][..4],
                    rest,
                ));
            }
            [b'{', ..] => {
                let rest = "counts repeats of what follows; write them out";
                return Err(self.about("ambiguous", group, rest));
            }
            [] | [b' ' | b'\t' | b',' | b';' | b':' | b'|' | b'"' | b')' | b']' | b'}', ..] => {}
            _ => return Ok(None),
        }
        self.digits(group, self.radix)?;
        if length > self.group.1 {
            self.uneven.get_or_insert([self.group.0, group]);
        }
        self.group = (group, length);
        Ok(Some(after))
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
        let (word, after) =
            span(rest, |c| c.is_alphanumeric() || matches!(c, '_' | '.' | '⊤' | '⊥'));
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
        if after.strip_prefix(['"', '\'']).is_some_and(opens) && is_among(word, "x b") {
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
            let after = span(after, |c| c != ')').1;
            self.notes.leave_out("type", &rest[..rest.len() - after.len()]);
            return Ok(after);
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
        match self.literal_bits.replace(length) {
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
        let before = std::mem::take(&mut self.bits);
        self.digits(digits, radix)?;
        let value = std::mem::replace(&mut self.bits, before).finish();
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
        }
        self.check_length()
    }

    pub fn check_length(&self) -> Result<(), Fault> {
        if self.bits.len() > MAX_BITS { Err(too_long()) } else { Ok(()) }
    }

    pub fn about(&self, code: &'static str, word: &'a str, rest: &str) -> Fault {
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
            '*' | '…' => "; write every digit out",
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
