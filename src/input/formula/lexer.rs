//! Text → tokens. Typesetting and the keywords around an expression end here, and comments are noted.

use super::names::Names;
use super::parser::{MAX_DEPTH, too_deep};
use super::token::{Lexeme, Ternary, Token};
use crate::input::error::Fault;
use crate::input::notes::Notes;
use crate::input::spelling::{
    is_among, is_blank, is_digit, is_fence, is_letter, is_line_end, offset_in, plain, span,
};

/// The longest operator has four characters: `<==>`.
const LONGEST_SYMBOL: usize = 4;

/// LaTeX that changes only the look.
const SPACING: &str = r"\, \; \: \! \( \) \[ \] \quad \qquad \left \right \big \bigl \bigr \bigg \biggl \biggr \displaystyle";
const FONTS: &str =
    r"\text \textit \texttt \mathrm \mathit \mathbf \mathsf \mathtt \operatorname \mathbin";
const GREEK: &str = r"\alpha \beta \gamma \delta \theta \phi \varphi \chi \psi \omega";

/// The tokens of `rest`, which is a slice of `text`, closed by [`Token::End`].
pub(super) fn lex<'a>(
    text: &'a str,
    rest: &'a str,
    names: &mut Names,
    notes: &mut Notes,
) -> Result<Vec<Lexeme<'a>>, Fault> {
    let (lexemes, groups, buffer) = Default::default();
    let mut lexer = Lexer {
        text,
        rest,
        start: 0,
        lexemes,
        groups,
        openers: 0,
        in_code: false,
        buffer,
        names,
        notes,
    };
    while let Some(first) = lexer.rest.chars().next() {
        lexer.start = offset_in(text, lexer.rest);
        lexer.step(first)?;
        if lexer.openers > MAX_DEPTH {
            return Err(too_deep(lexer.start));
        }
    }
    lexer.start = text.trim_end_matches(is_blank).len();
    lexer.lexemes.push(Lexeme { token: Token::End, text: "", offset: lexer.start });
    Ok(lexer.lexemes)
}

/// The names in a list such as `a, b, x_1`, spelled as a formula would spell them.
pub(in crate::input) fn variable_list(text: &str) -> Option<Vec<String>> {
    let (mut names, mut notes, mut list) = (Names::default(), Notes::default(), Vec::new());
    let mut commas = 0;
    for lexeme in lex(text, text, &mut names, &mut notes).ok()? {
        match lexeme.token {
            Token::Word(name) => list.push(names[name].into()),
            Token::Comma | Token::Semicolon => commas += 1,
            Token::Wrapper | Token::End => {}
            _ => return None,
        }
    }
    // Where commas separate the names, a space does not.
    let is_even = commas == 0 || commas + 1 == list.len();
    (is_even && notes.finish().is_empty()).then_some(list)
}

struct Lexer<'a, 'b> {
    text: &'a str,
    rest: &'a str,
    /// Where the current token starts.
    start: usize,
    lexemes: Vec<Lexeme<'a>>,
    /// The braces that are open.
    groups: Vec<Group>,
    /// How many brackets and NOTs have come in a row. Too many are refused without reading on.
    openers: usize,
    /// Whether Markdown's backticks wrap the formula. Otherwise a backtick is a prime.
    in_code: bool,
    /// Room to spell a token in.
    buffer: String,
    names: &'b mut Names,
    notes: &'b mut Notes,
}

#[derive(PartialEq)]
enum Group {
    Bracket,
    /// `\text{…}`: the braces mean nothing.
    Font,
    /// `\overline{…}`: a prime follows.
    Overline,
}

impl<'a> Lexer<'a, '_> {
    fn step(&mut self, first: char) -> Result<(), Fault> {
        let (rest, after) = (self.rest, &self.rest[first.len_utf8()..]);
        let line = || span(rest, |c| !is_line_end(c)).0;
        match plain(first) {
            '/' if after.starts_with('/') => self.leave_out("comment", line().len()),
            '-' if after.starts_with("- ") => self.leave_out("comment", line().len()),
            // Close to an operand these two may be operators.
            '#' | '%' if self.at_line_start() || self.text[..self.start].ends_with("  ") => {
                self.leave_out("comment", line().len())
            }
            '/' if after.starts_with('*') => {
                let end =
                    after[1..].find("*/").ok_or_else(|| self.unclosed("the comment opened"))?;
                self.leave_out("comment", first.len_utf8() + end + 3);
            }
            '`' if self.in_code || self.at_line_start() => {
                let (ticks, after) = span(rest, |c| plain(c) == '`');
                let fence = &rest[..ticks.len() + span(after, |c| c.is_ascii_lowercase()).0.len()];
                let is_fenced = is_fence(fence) && rest[fence.len()..].starts_with(is_line_end);
                self.in_code = !is_fenced && !self.in_code;
                self.take(if is_fenced { fence.len() } else { ticks.len() });
            }
            '`' | '¯' | 'ᶜ' => self.single(first, Token::Prime),
            '\'' if self.is_quoted_bit(after) => {
                self.take(first.len_utf8() + 2);
                self.push(Token::Constant(after.starts_with('1')));
            }
            '\\' if first.is_ascii() && !after.starts_with('/') => self.command()?,
            '0'..='9' => self.constant()?,
            // A letter on its own is no keyword, and needs no spelling out.
            'a'..='z' | 'A'..='Z' if first.is_ascii() && after.starts_with(ends_word) => {
                let letter = self.take(1);
                self.push_word(letter);
            }
            'a'..='z' | 'A'..='Z' => self.word()?,
            _ if is_line_end(first) => self.single(first, Token::LineEnd),
            _ if is_blank(first) => self.rest = after,
            _ if is_letter(first) || first == '_' => self.word()?,
            _ => self.symbol(first)?,
        }
        Ok(())
    }

    fn at_line_start(&self) -> bool {
        self.lexemes.last().is_none_or(|last| last.token == Token::LineEnd)
    }

    fn follows_operand(&self) -> bool {
        self.lexemes.last().is_some_and(|last| last.token.ends_operand())
    }

    /// VHDL's `'1'`.
    fn is_quoted_bit(&self, after: &str) -> bool {
        matches!(after.as_bytes(), [b'0' | b'1', b'\'', ..]) && !self.follows_operand()
    }

    fn symbol(&mut self, first: char) -> Result<(), Fault> {
        if first == '^'
            && [r"^\prime", r"^{\prime}", "^{'}", "^'"].iter().any(|prime| self.eat(prime))
        {
            self.push(Token::Prime);
            return Ok(());
        }
        if self.rest.starts_with("^{") {
            let rest = "starts a superscript; for a complement, write a'";
            return Err(Fault::stray("ambiguous", first, self.start, rest));
        }
        // Most symbols are one ASCII character, and need no search for the longest.
        if first.is_ascii()
            && !(joins(first) && self.rest[1..].starts_with(|next| joins(plain(next))))
            && let Some(token) = Token::spelled(&self.rest[..1])
        {
            self.take(1);
            self.bracket_or(token);
            return Ok(());
        }
        self.buffer.clear();
        let characters = self.rest.chars().map(plain).take(LONGEST_SYMBOL);
        self.buffer.extend(characters.take_while(|&c| joins(c)));
        if self.buffer.is_empty() {
            self.buffer.push(plain(first));
        }
        while !self.buffer.is_empty() {
            if let Some(token) = Token::spelled(&self.buffer) {
                let characters = self.rest.chars().zip(self.buffer.chars());
                self.take(characters.map(|(written, _)| written.len_utf8()).sum());
                self.bracket_or(token);
                return Ok(());
            }
            self.buffer.pop();
        }
        let rest = match first {
            '⟨' | '〈' => "is not read; for a median, write maj(a, b, c)",
            '<' | '>' => "is not read; for an implication, write <- or ->",
            '…' => "leaves operands out; write them all",
            _ => "has no meaning in a formula",
        };
        Err(Fault::stray("bad-character", first, self.start, rest))
    }

    fn bracket_or(&mut self, token: Token) {
        if token == Token::Open('}') {
            self.groups.push(Group::Bracket);
        }
        match (token == Token::Close('}')).then(|| self.groups.pop()).flatten() {
            Some(Group::Font) => {}
            Some(Group::Overline) => [token, Token::Prime].into_iter().for_each(|t| self.push(t)),
            _ => self.push(token),
        }
    }

    fn command(&mut self) -> Result<(), Fault> {
        let letters = span(&self.rest[1..], |c| c.is_ascii_alphabetic()).0.len();
        let next = self.rest[1..].chars().next();
        if next.is_none_or(is_blank) {
            // LaTeX's space, or a line that goes on.
            self.rest = self.rest[1..].trim_start_matches(is_blank);
            return Ok(());
        }
        let command = self.take(1 + letters.max(next.map_or(0, char::len_utf8)));
        if let Some(token) = Token::spelled(command) {
            self.bracket_or(token);
        } else if is_among(command, r"\bar \overline") {
            self.overline()?;
        } else if is_among(command, r"\begin \end") && self.rest.starts_with('{') {
            let environment = span(&self.rest[1..], |c| c.is_ascii_alphabetic() || c == '*').0;
            self.take(1 + environment.len());
            self.eat("}").then_some(()).ok_or_else(|| self.unclosed("the brace opened"))?;
        } else if is_among(command, FONTS) && self.eat("{") {
            self.groups.push(Group::Font);
        } else if is_among(command, GREEK) {
            let name = self.subscripted(command[1..].into());
            self.push_word(&name);
        } else if !is_among(command, SPACING) {
            return Err(self.lexeme(Token::End).fault("bad-character", "is not a known command"));
        }
        Ok(())
    }

    /// `\bar x`, `\bar{x}_1` or `\overline{a + b}`.
    fn overline(&mut self) -> Result<(), Fault> {
        self.rest = self.rest.trim_start_matches(is_blank);
        let braced = self.eat("{");
        let letter = self.rest.chars().next().filter(|&letter| is_letter(letter));
        match letter {
            Some(letter) if !braced || self.rest[letter.len_utf8()..].starts_with('}') => {
                self.take(letter.len_utf8() + usize::from(braced));
                let name = self.subscripted(letter.into());
                self.push_word(&name);
                self.push(Token::Prime);
            }
            _ if braced => {
                self.groups.push(Group::Overline);
                self.push(Token::Open('}'));
            }
            _ => return Err(self.lexeme(Token::End).fault("missing-operand", "covers nothing")),
        }
        Ok(())
    }

    fn constant(&mut self) -> Result<(), Fault> {
        let verilog = self.eat("1'b") || self.eat("1'B");
        let digits = self.take(span(self.rest, is_digit).0.len());
        match Token::spelled(&digits.chars().map(plain).collect::<String>()) {
            Some(constant) if verilog || !self.rest.starts_with(is_letter) => self.push(constant),
            _ => {
                self.take(span(self.rest, char::is_alphanumeric).0.len());
                let rest = "is neither a variable nor 0 or 1";
                return Err(self.lexeme(Token::End).fault("bad-character", rest));
            }
        }
        Ok(())
    }

    fn word(&mut self) -> Result<(), Fault> {
        let mut name = std::mem::take(&mut self.buffer);
        name.clear();
        let mut barred = false;
        while let Some(next) = self.rest.chars().next() {
            let after = &self.rest[next.len_utf8()..];
            let precomposed = without_macron(next);
            if precomposed.is_some() || is_letter(next) && after.starts_with(is_bar) {
                // A bar covers one letter, which is then a word of its own.
                if name.is_empty() {
                    self.rest = after.trim_start_matches(is_bar);
                    name = self.subscripted(precomposed.unwrap_or(next).into());
                    barred = true;
                }
                break;
            } else if ends_word(next) || next == 'ᶜ' {
                break;
            } else if let Some(letters) = without_ligature(next) {
                name += letters;
                self.rest = after;
            } else if is_letter(next)
                || next == '_'
                    && !after.starts_with('{')
                    && (name.contains('_') || !after.starts_with(' '))
            {
                name.push(plain(next));
                self.rest = after;
            } else if !is_digit(next) && !matches!(next, '_' | '[' | '(' | '\\') {
                break;
            } else if self.rest.starts_with(r"\_") {
                self.take(1);
            } else {
                let before = self.rest.len();
                name = self.subscripted(name);
                if self.rest.len() == before || name.ends_with(is_letter) {
                    break;
                }
            }
        }
        barred |= self.rest.starts_with(is_bar);
        self.rest = self.rest.trim_start_matches(is_bar);

        let is = |keywords: &[&str]| keywords.iter().any(|word| name.eq_ignore_ascii_case(word));
        if name.is_empty() {
            return Err(Fault::stray("bad-character", '_', self.start, "has no meaning here"));
        } else if is_symbol_font(&name) {
            let rest = "holds an operator as the Symbol font gives it; write ∧ for Ù, ∨ for Ú, ¬ for Ø, → for Þ, ↔ for Û and ⊕ for Å";
            return Err(self.lexeme(Token::End).fault("bad-character", rest));
        } else if is(&["if"]) && self.rest.starts_with('(') {
            self.push(Token::Ternary(Ternary::IfThenElse));
        } else if is(&["if", "then", "else", "when"]) {
            let rest = "is not read; write p -> q, or s ? a : b";
            return Err(self.lexeme(Token::End).fault("bad-character", rest));
        } else if self.starts_statement()
            && self.rest.starts_with(' ')
            && is(&["assign", "wire", "return", "let", "const"])
        {
            self.skip_delay();
        } else if let Some(token) = Token::spelled(&name) {
            self.push(token);
        } else {
            self.push_word(&name);
        }
        self.buffer = name;
        if barred {
            self.push(Token::Prime);
        }
        Ok(())
    }

    fn starts_statement(&self) -> bool {
        self.lexemes
            .last()
            .is_none_or(|last| matches!(last.token, Token::LineEnd | Token::Semicolon))
    }

    /// The `#2` of Verilog's `assign #2 y = a`.
    fn skip_delay(&mut self) {
        self.rest = self.rest.trim_start_matches(' ');
        if let Some(time) = self.rest.strip_prefix('#') {
            let time = span(time, |c| c.is_ascii_alphanumeric() || "(.:,)".contains(c)).0;
            self.leave_out("delay", 1 + time.len());
        }
    }

    /// Adds a subscript, if one follows. `x₁`, `x_1` and `x_{1}` all become `x1`.
    fn subscripted(&mut self, mut name: String) -> String {
        let digits = |text| span(text, is_digit).0;
        let rest = self.rest;
        if let Some((index, after)) = rest.strip_prefix("_{").and_then(|r| enclosed(r, '}')) {
            name.extend(index.starts_with(is_letter).then_some('_'));
            name += index;
            self.rest = after;
        } else if let Some(index) = rest.strip_prefix(['[', '(']).map(digits)
            && !index.is_empty()
            && rest[1 + index.len()..].starts_with([']', ')'])
            && Token::spelled(&name).is_none()
        {
            // A bit of a vector, in Verilog or VHDL.
            name += self.take(index.len() + 2);
        } else if let number = digits(rest.strip_prefix('_').unwrap_or(rest))
            && !number.is_empty()
        {
            if is_subscript_mark(&name) {
                name.pop();
            }
            name.extend(number.chars().map(plain));
            self.rest = &rest[offset_in(rest, number) + number.len()..];
        }
        name
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn lexeme(&self, token: Token) -> Lexeme<'a> {
        let text = &self.text[self.start..offset_in(self.text, self.rest)];
        Lexeme { token, text, offset: self.start }
    }

    #[inline(always)]
    fn push(&mut self, token: Token) {
        let opens = matches!(token, Token::Open(_) | Token::Not);
        self.openers = if opens { self.openers + 1 } else { 0 };
        self.lexemes.push(self.lexeme(token));
    }

    fn single(&mut self, character: char, token: Token) {
        self.take(character.len_utf8());
        self.push(token);
    }

    fn push_word(&mut self, spelling: &str) {
        let name = self.names.intern(spelling);
        self.push(Token::Word(name));
    }

    fn leave_out(&mut self, noun: &'static str, length: usize) {
        let piece = self.take(length);
        self.notes.leave_out(noun, piece);
    }

    fn unclosed(&self, subject: &str) -> Fault {
        Fault::at("unclosed-bracket", subject, self.start, "is never closed")
    }
}

/// Whether a character is one of the commonest that cannot go on with a word.
fn ends_word(character: char) -> bool {
    matches!(character, ' ' | '\n' | '!'..='\'' | ')'..='/' | ':'..='?' | '^' | '|' | '~')
}

/// Whether a character may be part of a longer symbol.
fn joins(character: char) -> bool {
    matches!(character, '<'..='>' | '-' | '!' | '&' | '|' | '^' | '~' | '/' | '\\' | ':')
        || matches!(character, '←' | '→' | '⇐' | '⇒')
}

/// Whether `name` ends like `x_` or `x1x_`. The underscore of `sel_0` belongs to the name.
fn is_subscript_mark(name: &str) -> bool {
    let mut backwards = name.chars().rev();
    backwards.next() == Some('_')
        && backwards.next().is_some_and(is_letter)
        && backwards.next().is_none_or(|c| c.is_ascii_digit())
}

/// The letters and digits before `close`, and what follows it.
fn enclosed(text: &str, close: char) -> Option<(&str, &str)> {
    let (inside, after) = span(text, char::is_alphanumeric);
    Some((inside, after.strip_prefix(close)?))
}

/// A combining macron or overline.
fn is_bar(character: char) -> bool {
    matches!(character, '\u{304}' | '\u{305}')
}

/// Whether `word` is like `Ù` or `ØpÚq`, which is what Word and slides make of `∧` and `¬p∨q`.
fn is_symbol_font(word: &str) -> bool {
    const OPERATORS: [char; 7] = ['Ù', 'Ú', 'Ø', 'Þ', 'Û', 'Å', 'É'];
    let is_operand = |part: &str| part.matches(char::is_alphabetic).count() <= 1;
    !word.is_ascii() && word.contains(OPERATORS) && word.split(OPERATORS).all(is_operand)
}

fn without_ligature(letter: char) -> Option<&'static str> {
    let index = (letter as usize).checked_sub('ﬀ' as usize)?;
    ["ff", "fi", "fl", "ffi", "ffl"].get(index).copied()
}

fn without_macron(letter: char) -> Option<char> {
    if letter.is_ascii() {
        return None;
    }
    let mut pairs = "ĀāĒēḠḡĪīŌōŪūȲȳ".chars().zip("AaEeGgIiOoUuYy".chars());
    pairs.find(|&(barred, _)| barred == letter).map(|(_, bare)| bare)
}
