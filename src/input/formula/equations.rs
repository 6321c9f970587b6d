//! Tokens → equations, each with its head taken off.

use super::names::Name;
use super::token::{Lexeme, Token};
use crate::input::error::Fault;

const MAX_EQUATIONS: usize = 1 << 16;

pub(super) struct Equation<'a> {
    pub name: Option<Name>,
    /// The words in the brackets of `f(a, b) =`.
    pub parameters: Vec<Lexeme<'a>>,
    /// The `=` after a name, or whatever stands for it.
    pub sign: Option<Lexeme<'a>>,
    /// Closed by [`Token::End`].
    pub body: Vec<Lexeme<'a>>,
}

/// Cuts at semicolons, and at line ends that are not in the middle of an expression.
pub(super) fn split(mut lexemes: Vec<Lexeme<'_>>) -> Result<Vec<Equation<'_>>, Fault> {
    // What is kept moves to the front, where each equation is a run from its start to an `End`.
    let (mut starts, mut start, mut kept) = (Vec::new(), 0, 0);
    let mut depth = 0;
    for at in 0..lexemes.len() {
        let mut lexeme = lexemes[at];
        let next = lexemes.get(at + 1).map_or(Token::End, |next| next.token);
        let complete = || kept > start && lexemes[kept - 1].token.ends_operand();
        let ends = match lexeme.token {
            Token::End => true,
            Token::Semicolon | Token::Comma => depth == 0,
            Token::LineEnd if depth == 0 && complete() && next.starts_operand() => true,
            Token::LineEnd => continue,
            // A sentence's full stop.
            Token::Binary(_) if lexeme.text == "." && next == Token::End && complete() => continue,
            Token::Open(_) | Token::Close(_) => {
                depth += if matches!(lexeme.token, Token::Open(_)) { 1 } else { -1 };
                false
            }
            _ => false,
        };
        if ends {
            if kept == start {
                continue;
            }
            if starts.len() == MAX_EQUATIONS {
                let rest = format!("starts one more than the limit of {MAX_EQUATIONS} formulas");
                return Err(lexemes[start].fault("too-long", &rest));
            }
            lexeme.token = Token::End;
            starts.push(std::mem::replace(&mut start, kept + 1));
        }
        lexemes[kept] = lexeme;
        kept += 1;
    }
    if starts.is_empty() {
        return Err(Fault::new("empty", "there is no formula yet; try a & b | !c"));
    }
    // The first keeps the vector, so that one long formula is never copied.
    lexemes.truncate(kept);
    let others: Vec<_> = starts[1..].iter().rev().map(|&start| lexemes.split_off(start)).collect();
    std::iter::once(lexemes).chain(others.into_iter().rev()).map(Equation::new).collect()
}

impl<'a> Equation<'a> {
    /// Takes `f =`, `f(a, b) =` or a spreadsheet's `=` from the front.
    fn new(body: Vec<Lexeme<'a>>) -> Result<Self, Fault> {
        let mut equation = Self { name: None, parameters: Vec::new(), sign: None, body };
        let body = &mut equation.body;
        let Some(length) = body.iter().position(|lexeme| lexeme.token == Token::Equals) else {
            return Ok(equation);
        };
        let parameters = match &body[..length] {
            [] | [Lexeme { token: Token::Word(_), .. }] => &[][..],
            [name, open, parameters @ .., close]
                if matches!(
                    (name.token, open.token, close.token),
                    (Token::Word(_), Token::Open(_), Token::Close(_))
                ) =>
            {
                parameters
            }
            _ => return Ok(equation),
        };
        for &parameter in parameters {
            match parameter.token {
                Token::Word(_) => equation.parameters.push(parameter),
                Token::Comma | Token::Semicolon => {}
                _ => return Err(parameter.fault("bad-variable", "is not the name of a variable")),
            }
        }
        if let Token::Word(name) = body[0].token {
            let sign = body[length];
            if length == 1 && sign.text == "<=" && body[body.len() - 1].text != ";" {
                return Err(sign.fault("ambiguous", "could assign or imply; write = or ->"));
            }
            (equation.name, equation.sign) = (Some(name), Some(sign));
        }
        body.drain(..=length);
        Ok(equation)
    }
}
