//! Text → tokens. Typesetting, comments and the keywords around an expression are dropped here.

use super::token::{Lexeme, Ternary, Token};
use crate::input::error::Fault;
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
pub(super) fn lex<'a>(text: &'a str, rest: &'a str) -> Result<Vec<Lexeme<'a>>, Fault> {
    let mut lexer = Lexer { text, rest, start: 0, lexemes: Vec::new(), groups: Vec::new() };
    while let Some(first) = lexer.rest.chars().next() {
        lexer.start = offset_in(text, lexer.rest);
        lexer.step(first)?;
    }
    lexer.start = text.trim_end_matches(is_blank).len();
    lexer.lexemes.push(Lexeme { token: Token::End, text: "", offset: lexer.start });
    Ok(lexer.lexemes)
}

/// The names in a list such as `a, b, x_1`, spelled as a formula would spell them.
pub(in crate::input) fn variable_list(text: &str) -> Option<Vec<String>> {
    let mut names = Vec::new();
    for lexeme in lex(text, text).ok()? {
        match lexeme.token {
            Token::Word(name) => names.push(name),
            Token::Comma | Token::Semicolon | Token::End => {}
            _ => return None,
        }
    }
    Some(names)
}

struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
    /// Where the current token starts.
    start: usize,
    lexemes: Vec<Lexeme<'a>>,
    /// The braces that are open.
    groups: Vec<Group>,
}

#[derive(PartialEq)]
enum Group {
    Bracket,
    /// `\text{…}`: the braces mean nothing.
    Font,
    /// `\overline{…}`: a prime follows.
    Overline,
}

impl<'a> Lexer<'a> {
    fn step(&mut self, first: char) -> Result<(), Fault> {
        let line = || span(self.rest, |c| !is_line_end(c)).0;
        let is_comment = self.rest.starts_with("//")
            || self.rest.starts_with("-- ")
            // Close to an operand these two may be operators, which must not vanish.
|| matches!(first, '#' | '%') && (self.at_line_start() || self.text[..self.start].ends_with("  "));
        if is_comment || first == '`' && self.at_line_start() && is_fence(line()) {
            self.take(line().len());
        } else if self.rest.starts_with("/*") {
            let end = self.rest[2..].find("*/");
            self.take(4 + end.ok_or_else(|| self.unclosed("the comment opened"))?);
        } else if is_line_end(first) {
            self.take(first.len_utf8());
            self.push(Token::LineEnd);
        } else if is_blank(first) || matches!(plain(first), '$' | '"') || self.is_code_mark() {
            self.take(first.len_utf8());
        } else if first == '`' || first == '¯' {
            self.take(first.len_utf8());
            self.push(Token::Prime);
        } else if first == '\\' && !self.rest.starts_with(r"\/") {
            self.command()?;
        } else if plain(first).is_ascii_digit() {
            self.constant()?;
        } else if is_letter(first) || first == '_' {
            self.word()?;
        } else {
            self.symbol(first)?;
        }
        Ok(())
    }

    fn at_line_start(&self) -> bool {
        self.lexemes.last().is_none_or(|last| last.token == Token::LineEnd)
    }

    /// A backtick is a prime, unless Markdown wraps the formula in a pair of them.
    fn is_code_mark(&self) -> bool {
        self.rest.starts_with('`')
            && self.lexemes.first().is_none_or(|first| self.text[..first.offset].ends_with('`'))
    }

    fn symbol(&mut self, first: char) -> Result<(), Fault> {
        for prime in [r"^\prime", r"^{\prime}", "^{'}", "^'"] {
            if self.eat(prime) {
                self.push(Token::Prime);
                return Ok(());
            }
        }
        let longest = if r"<>=-!&|^~/\:".contains(plain(first)) { LONGEST_SYMBOL } else { 1 };
        for length in (1..=longest).rev() {
            let characters = self.rest.chars().take(length);
            let spelling: String = characters.clone().map(plain).collect();
            if let Some(token) = Token::spelled(&spelling) {
                self.take(characters.map(char::len_utf8).sum());
                self.bracket_or(token);
                return Ok(());
            }
        }
        Err(Fault::stray("bad-character", first, self.start, "has no meaning in a formula"))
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
            let end = self.rest.find('}');
            self.take(1 + end.ok_or_else(|| self.unclosed("the brace opened"))?);
        } else if is_among(command, FONTS) && self.eat("{") {
            self.groups.push(Group::Font);
        } else if is_among(command, GREEK) {
            let name = self.subscripted(command[1..].into());
            self.push(Token::Word(name));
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
                self.push(Token::Word(name));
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
        let mut name = String::new();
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
            } else if is_letter(next) || next == '_' && !after.starts_with(['{', ' ']) {
                name.push(plain(next));
                self.rest = after;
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

        let lexeme = self.lexeme(Token::End);
        if name.is_empty() {
            return Err(Fault::stray("bad-character", '_', self.start, "has no meaning here"));
        } else if lexeme.is_among("if") && self.rest.starts_with('(') {
            self.push(Token::Ternary(Ternary::IfThenElse));
        } else if lexeme.is_among("if then else") {
            return Err(lexeme.fault("bad-character", "is not read; write p -> q, or s ? a : b"));
        } else if lexeme.is_among("assign wire return let const") && self.rest.starts_with(' ') {
            // A keyword before an assignment or an expression adds nothing to it.
        } else {
            self.push(Token::spelled(&name).unwrap_or(Token::Word(name)));
        }
        if barred {
            self.push(Token::Prime);
        }
        Ok(())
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

    fn push(&mut self, token: Token) {
        self.lexemes.push(self.lexeme(token));
    }

    fn unclosed(&self, subject: &str) -> Fault {
        Fault::at("unclosed-bracket", subject, self.start, "is never closed")
    }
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

fn without_macron(letter: char) -> Option<char> {
    let mut pairs = "ĀāĒēḠḡĪīŌōŪūȲȳ".chars().zip("AaEeGgIiOoUuYy".chars());
    pairs.find(|&(barred, _)| barred == letter).map(|(_, bare)| bare)
}
