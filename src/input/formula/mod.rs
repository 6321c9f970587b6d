//! Boolean formulas: text → tokens → variables → a program for a stack machine → bits.

mod lexer;
mod names;
mod parser;
mod program;
mod token;

use super::error::Fault;
use super::spelling::{span, words};
use super::{Input, Options};
use program::Program;
use token::Token;

pub(super) use lexer::variable_list;

pub(super) fn read(text: &str, options: &Options) -> Result<Input, Fault> {
    let mut input = Input::default();
    let (program, outputs) = compile(text, &mut input)?;
    let output = input.choose_output(outputs, options)?;
    input.bits = program.run(input.own_order.len(), output)?;
    Ok(input)
}

/// Whether `text` is a formula, and not only a few words that would pass for a product.
pub(super) fn is_likely(text: &str) -> bool {
    let is_operator = |token: &Token| matches!(token, Token::Binary(_) | Token::Not | Token::Prime);
    lexer::lex(text, text)
        .is_ok_and(|lexemes| lexemes.iter().any(|lexeme| is_operator(&lexeme.token)))
        && compile(text, &mut Input::default()).is_ok()
}

/// Whether a line is a few words of prose, with no operator among them.
pub(super) fn is_title(line: &str) -> bool {
    let words = words(line);

    let is_keyword = |word: &str| word.len() > 1 && Token::spelled(word).is_some();
    line.chars().all(|c| c.is_alphanumeric() || " \t.,:;-–—()".contains(c))
        && line.starts_with(char::is_uppercase)
        && span(line, char::is_alphabetic).0.chars().skip(1).filter(|c| c.is_lowercase()).count()
            > 2
        && (words.len() > 1 || line.ends_with(':'))
        && !words.into_iter().any(is_keyword)
}

/// The program, and the name of each value that it leaves on its stack.
fn compile(text: &str, input: &mut Input) -> Result<(Program, Vec<String>), Fault> {
    let equations = names::resolve(lexer::lex(text, input.below_title(text))?, input)?;
    let mut program = Program::default();
    let mut outputs = Vec::new();
    for equation in equations {
        parser::parse(&equation.body, &mut program, input)?;
        outputs.push(equation.name);
    }
    Ok((program, outputs))
}
