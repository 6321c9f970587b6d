//! Tokens → equations over numbered variables.
//!
//! The notations disagree on what a word is: `AB` is a product in a circuit course and one name in
//! a program. The formula as a whole decides, and a note says what was decided.

use super::token::{Lexeme, Operator, Token};
use crate::MAX_VARIABLES;
use crate::input::Input;
use crate::input::error::Fault;
use crate::input::spelling::{is_among, list, quote, span};

const MAX_EQUATIONS: usize = 256;

/// Signals that circuit courses write as one name in the midst of single letters.
const SIGNALS: &str = "cout bout cin bin sel clk rst clr";

pub(super) struct Equation<'a> {
    pub name: String,
    /// Closed by [`Token::End`].
    pub body: Vec<Lexeme<'a>>,
}

/// Fills in the variables of `input`, and replaces each word with what it stands for.
pub(super) fn resolve<'a>(
    mut lexemes: Vec<Lexeme<'a>>,
    input: &mut Input,
) -> Result<Vec<Equation<'a>>, Fault> {
    read_ascii_logic(&mut lexemes, input);
    note_joined_bars(&lexemes, input);
    let mut equations = split(lexemes)?;
    let mut declared = Vec::new();
    for equation in &mut equations {
        take_head(equation, &mut declared)?;
    }

    let splits_words = declared.is_empty() && words_are_products(&equations);
    let mut scope =
        Scope { closed: !declared.is_empty(), variables: declared, defined: Vec::new() };
    for equation in &mut equations {
        equation.body = scope.bind(&equation.body, splits_words, input)?;
        scope.defined.push(equation.name.clone());
    }

    if !scope.closed {
        let met = std::mem::take(&mut scope.variables);
        for name in &met {
            let at =
                scope.variables.partition_point(|other| natural_key(other) < natural_key(name));
            scope.variables.insert(at, name.clone());
        }
        for lexeme in equations.iter_mut().flat_map(|equation| &mut equation.body) {
            if let Token::Variable(index) = &mut lexeme.token {
                *index = position(&scope.variables, &met[*index]).unwrap_or(*index);
            }
        }
        note_lookalikes(&scope.variables, input);
    }
    if let Some(name) = scope.defined.iter().find(|name| scope.variables.contains(name)) {
        input.note(format!("{} is a variable until its equation is complete.", quote(name)));
    }
    input.own_order = scope.variables;
    Ok(equations)
}

/// In `p ^ q v r`, typed for want of ∧ and ∨, the `v` is OR and so the `^` is AND.
fn read_ascii_logic(lexemes: &mut [Lexeme<'_>], input: &mut Input) {
    let has = |operator| lexemes.iter().any(|l| l.token == Token::Binary(operator));
    let (has_and, has_or) = (has(Operator::And), has(Operator::Or));
    let vees: Vec<_> = (0..lexemes.len()).filter(|&at| lexemes[at].is_among("v")).collect();
    let is_infix = |&at: &usize| {
        at > 0
            && lexemes[at - 1].token.ends_operand()
            && lexemes[at + 1].token.starts_operand()
            && lexemes[at - 1].text != "u"
    };
    let vee_is_or = !has_or && !vees.is_empty() && vees.iter().all(is_infix);
    for lexeme in lexemes {
        if vee_is_or && lexeme.is_among("v") {
            lexeme.token = Token::Binary(Operator::Or);
            input.note("“v” is read as OR.");
        } else if lexeme.text == "^" && vee_is_or && !has_and {
            lexeme.token = Token::Binary(Operator::And);
            input.note("“^” is read as AND.");
        } else if lexeme.text == "^" && !has_and {
            input.note("“^” is read as XOR. For AND, write & or ∧.");
        }
    }
}

/// Cuts at semicolons, and at line ends that are not in the middle of an expression.
fn split(lexemes: Vec<Lexeme<'_>>) -> Result<Vec<Equation<'_>>, Fault> {
    let mut equations = Vec::new();
    let mut body: Vec<Lexeme<'_>> = Vec::new();
    let mut depth = 0;
    let mut lexemes = lexemes.into_iter().peekable();
    while let Some(mut lexeme) = lexemes.next() {
        let next = lexemes.peek().map_or(&Token::End, |next| &next.token);
        let complete = body.last().is_some_and(|last| last.token.ends_operand());
        let ends = match lexeme.token {
            Token::End => true,
            Token::Semicolon | Token::Comma => depth == 0,
            Token::LineEnd if depth == 0 && complete && next.starts_operand() => true,
            Token::LineEnd => continue,
            // A sentence's full stop.
            _ if lexeme.text == "." && *next == Token::End && complete => continue,
            Token::Open(_) | Token::Close(_) => {
                depth += if matches!(lexeme.token, Token::Open(_)) { 1 } else { -1 };
                false
            }
            _ => false,
        };
        if !ends {
            body.push(lexeme);
        } else if !body.is_empty() {
            if equations.len() == MAX_EQUATIONS {
                let rest = format!("starts one more than the limit of {MAX_EQUATIONS} formulas");
                return Err(body[0].fault("too-long", &rest));
            }
            lexeme.token = Token::End;
            body.push(lexeme);
            let name = format!("formula {}", equations.len() + 1);
            equations.push(Equation { name, body: std::mem::take(&mut body) });
        }
    }
    if equations.is_empty() {
        return Err(Fault::new("empty", "there is no formula yet; try a & b | !c"));
    }
    Ok(equations)
}

/// Removes `f =`, `f(a, b) =` or a spreadsheet's `=` from the front.
fn take_head(equation: &mut Equation<'_>, declared: &mut Vec<String>) -> Result<(), Fault> {
    let body = &equation.body;
    let Some(length) = body.iter().position(|lexeme| lexeme.token == Token::Equals) else {
        return Ok(());
    };
    let tokens: Vec<_> = body[..length].iter().map(|lexeme| &lexeme.token).collect();
    let parameters = match tokens[..] {
        [] | [Token::Word(_)] => &[][..],
        [Token::Word(_), Token::Open(_), .., Token::Close(_)] => &body[2..length - 1],
        _ => return Ok(()),
    };
    let mut own = Vec::new();
    for parameter in parameters {
        match &parameter.token {
            Token::Word(name) if own.contains(&name) => {
                return Err(parameter.fault("bad-variable", "is listed twice"));
            }
            Token::Word(name) => {
                own.push(name);
                enlist(declared, name, parameter)?;
            }
            Token::Comma | Token::Semicolon => {}
            _ => return Err(parameter.fault("bad-variable", "is not the name of a variable")),
        }
    }
    if let Some(Token::Word(name)) = tokens.first() {
        if length == 1 && body[1].text == "<=" && body[body.len() - 1].text != ";" {
            let rest = "could assign or imply; write = or ->";
            return Err(body[1].fault("ambiguous", rest));
        }
        equation.name = name.clone();
    }
    equation.body.drain(..=length);
    Ok(())
}

/// Whether words such as `AB` are products of their letters.
fn words_are_products(equations: &[Equation<'_>]) -> bool {
    let lexemes = || equations.iter().flat_map(|equation| &equation.body);
    let has = |spellings| lexemes().any(|lexeme| lexeme.is_among(spellings));
    let has_and = lexemes().any(|lexeme| lexeme.token == Token::Binary(Operator::And));
    let algebraic = has(r"+ ⊕ \oplus") || lexemes().any(|lexeme| lexeme.token == Token::Prime);
    if has("& && and") || has_and && !algebraic {
        return false;
    }
    lexemes().all(|lexeme| match &lexeme.token {
        Token::Word(word) if !equations.iter().any(|equation| equation.name == *word) => {
            looks_like_product(&factors(word), algebraic && !has_and)
        }
        _ => true,
    })
}

/// Letters that are neighbours in the alphabet always do; others only `leniently`.
fn looks_like_product(factors: &[&str], leniently: bool) -> bool {
    let is_letter = |factor: &&str| factor.chars().count() == 1;
    let letters: Vec<char> =
        factors.iter().copied().filter(is_letter).flat_map(str::chars).collect();
    let (Some(&first), Some(&last)) = (letters.iter().min(), letters.iter().max()) else {
        return true;
    };
    let (count, spread) = (letters.len(), last as usize - first as usize);
    let repeats = || (1..count).any(|at| letters[..at].contains(&letters[at]));
    let snake_case = factors.iter().any(|f| f.contains('_') && !f.starts_with(char::is_uppercase));
    if count > MAX_VARIABLES || snake_case {
        return false;
    }
    let short = count <= if first.is_uppercase() { 4 } else { 3 };
    spread <= count + 1 || leniently && (short || letters.is_sorted()) && !repeats()
}

/// Cuts a word before each letter: `AB2Cin` → `A`, `B2`, `Cin`.
fn factors(mut word: &str) -> Vec<&str> {
    let mut factors = Vec::new();
    while let Some(first) = word.chars().next() {
        let after = &word[first.len_utf8()..];
        let is_signal = |signal: &&str| {
            word.get(..signal.len()).is_some_and(|stem| {
                is_among(stem, signal) && (stem.len() == word.len() || stem[1..] == signal[1..])
            })
        };
        let lower = |text| span(text, char::is_lowercase).0.len();
        let stem = match SIGNALS.split(' ').find(is_signal) {
            Some(signal) => signal.len(),
            None if after.starts_with('_') => first.len_utf8() + 1 + lower(&after[1..]),
            None if first.is_uppercase() && lower(after) > 1 => first.len_utf8() + lower(after),
            None => first.len_utf8(),
        };
        let (factor, rest) =
            word.split_at(stem + span(&word[stem..], |c| !c.is_alphabetic()).0.len());
        factors.push(factor);
        word = rest;
    }
    factors
}

/// `x1x2` is a product in any notation.
fn is_indexed_product(factors: &[&str]) -> bool {
    let letter = factors[0].chars().next();
    factors.iter().all(|f| f.chars().next() == letter && f.ends_with(|c: char| c.is_ascii_digit()))
}

struct Scope {
    variables: Vec<String>,
    /// Whether the variables were declared, so that there are no others.
    closed: bool,
    /// The names of the equations so far.
    defined: Vec<String>,
}

impl Scope {
    fn bind<'a>(
        &mut self,
        body: &[Lexeme<'a>],
        splits_words: bool,
        input: &mut Input,
    ) -> Result<Vec<Lexeme<'a>>, Fault> {
        let mut bound = Vec::new();
        for lexeme in body {
            let Token::Word(word) = &lexeme.token else {
                bound.push(lexeme.clone());
                continue;
            };
            let names = self.names_in(word, splits_words).ok_or_else(|| {
                let rest = format!("is not among the variables {}", list(&self.variables));
                lexeme.fault("bad-variable", &rest)
            })?;
            let guessed = names.len() > 1 && !self.closed && !is_indexed_product(&names);
            if guessed && !input.notes.iter().any(|note| note.starts_with("Letters")) {
                let (word, product) = (quote(word), quote(&names.join("·")));
                input.note(format!(
                    "Letters side by side are a product: {word} is {product}. \
                     For longer names, start with f(name, name) =."
                ));
            }
            for name in names {
                let token = match self.defined.iter().rposition(|defined| defined == name) {
                    Some(index) => Token::Defined(index),
                    None => Token::Variable(enlist(&mut self.variables, name, lexeme)?),
                };
                bound.push(Lexeme { token, ..*lexeme });
            }
        }
        Ok(bound)
    }

    fn names_in<'w>(&self, mut word: &'w str, splits_words: bool) -> Option<Vec<&'w str>> {
        if !self.closed {
            let factors = factors(word);
            let is_defined = position(&self.defined, word).is_some();
            let is_product = !is_defined && (splits_words || is_indexed_product(&factors));
            return Some(if is_product { factors } else { vec![word] });
        }
        let mut names = Vec::new();
        while !word.is_empty() {
            let known = self.variables.iter().chain(&self.defined);
            let length = known.filter(|name| word.starts_with(*name)).map(String::len).max()?;
            names.push(&word[..length]);
            word = &word[length..];
        }
        Some(names)
    }
}

/// The index of `name`, which is added if it is new.
fn enlist(variables: &mut Vec<String>, name: &str, at: &Lexeme<'_>) -> Result<usize, Fault> {
    if let Some(index) = position(variables, name) {
        return Ok(index);
    }
    if variables.len() == MAX_VARIABLES {
        let rest = format!("is one more than the limit of {MAX_VARIABLES} variables");
        return Err(Fault::at("too-many-variables", &quote(name), at.offset, &rest));
    }
    variables.push(name.into());
    Ok(variables.len() - 1)
}

fn position(names: &[String], name: &str) -> Option<usize> {
    names.iter().position(|known| known == name)
}

/// Sorts x2 before x10, and `a` beside `A`: each number is preceded by its count of digits.
fn natural_key(whole: &str) -> Vec<usize> {
    let (mut key, mut name) = (Vec::new(), whole);
    while !name.is_empty() {
        let (letters, rest) = span(name, |c| !c.is_ascii_digit());
        let (digits, rest) = span(rest, |c| c.is_ascii_digit());
        let digits = digits.trim_start_matches('0');
        key.extend(letters.bytes().map(|byte| usize::from(byte.to_ascii_lowercase())));
        key.extend([0, digits.len()]);
        key.extend(digits.bytes().map(usize::from));
        name = rest;
    }
    // The spelling itself breaks ties.
    key.push(0);
    key.extend(whole.bytes().map(usize::from));
    key
}

fn note_lookalikes(variables: &[String], input: &mut Input) {
    if let Some([a, b]) = variables.windows(2).find(|pair| pair[0].eq_ignore_ascii_case(&pair[1])) {
        input.note(format!("{} and {} are different variables.", quote(a), quote(b)));
    }
    let has = |name| position(variables, name).is_some();
    if has("T") && !has("S") || has("F") && !has("E") {
        input.note("T and F are variables. The constants are 1 and 0.");
    }
}

/// Combining overlines on neighbouring letters look like one long bar.
fn note_joined_bars(lexemes: &[Lexeme<'_>], input: &mut Input) {
    let is_barred = |lexeme: &Lexeme<'_>| lexeme.text.contains('\u{305}');
    let touch = |a: &Lexeme<'_>, b: &Lexeme<'_>| a.offset + a.text.len() == b.offset;
    if lexemes.windows(2).any(|pair| pair.iter().all(is_barred) && touch(&pair[0], &pair[1])) {
        input.note("Each bar covers one letter. For a longer one, write (AB)'.");
    }
}
