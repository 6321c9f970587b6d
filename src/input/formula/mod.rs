//! Boolean formulas: text → tokens → equations over variables → a netlist.

mod equations;
mod lexer;
mod names;
mod notation;
mod parser;
mod products;
mod scope;
mod token;

use hashbrown::HashSet;

use super::error::Fault;
use super::function::{Body, Function};
use super::notes::Notes;
use super::preamble;
use super::reading::Reading;
use super::spelling::{has_any, plain, quote, trim};
use crate::MAX_VARIABLES;
use names::Names;
use notation::Notation;
use parser::Parser;
use token::Token;

pub(super) use lexer::variable_list;

pub(super) fn read(text: &str, notes: &mut Notes) -> Result<Reading, Fault> {
    let mut names = Names::default();
    let mut lexemes = lexer::lex(text, preamble::skip(text, notes), &mut names, notes)?;
    let notation = Notation::settle(&mut lexemes, notes)?;
    let mut equations = equations::split(lexemes)?;
    let (met, is_declared) = scope::bind(&mut equations, &notation, &mut names, notes)?;

    // A stray word on a line of its own would otherwise add a variable unseen.
    if equations.len() > 1
        && let Some(bare) = equations.iter().find(|equation| equation.name.is_none())
    {
        notes.add(format!(
            "{} starts a formula of its own, with no name.",
            quote(bare.body[0].text)
        ));
    }

    let mut order: Vec<_> = (0..met.len()).collect();
    if !is_declared {
        order.sort_by_cached_key(|&index| scope::natural_key(&met[index].name));
    }
    let variables: Vec<_> = order.iter().map(|&index| met[index].name.clone()).collect();
    if !is_declared {
        note_lookalikes(&variables, notes);
    }

    let mut parser = Parser::new(&met, &order, notation.is_code, notes);
    for equation in &equations {
        parser.equation(&equation.body)?;
    }
    let mut netlist = parser.finish();

    // A name that is assigned again is an output only with its last value.
    let mut later = HashSet::new();
    let mut outputs = Vec::new();
    for (index, equation) in equations.iter().enumerate().rev() {
        match equation.name {
            None => outputs.push((format!("formula {}", index + 1), netlist.outputs[index])),
            Some(name) if later.insert(name) => {
                outputs.push((names[name].into(), netlist.outputs[index]))
            }
            Some(name) => notes.leave_out("earlier output", &names[name]),
        }
    }
    let (outputs, signals) = outputs.into_iter().rev().unzip();
    netlist.outputs = signals;
    let excess_variable = met.get(MAX_VARIABLES).map(|variable| variable.offset);
    Ok(Reading {
        excess_variable,
        ..Function::new(variables, outputs, Body::Netlist(netlist)).into()
    })
}

/// Whether `text` is meant as a formula, well formed or not, and is not prose.
pub(super) fn is_likely(text: &str) -> bool {
    let is_operator = |word: &str| {
        matches!(Token::spelled(word), Some(Token::Binary(_) | Token::Not | Token::Ternary(_)))
    };
    let is_product =
        || trim(text).chars().count() <= 3 && trim(text).chars().all(char::is_alphabetic);
    let has_operator = || {
        text.split(|c: char| !c.is_alphabetic()).any(is_operator)
            || text.chars().any(|c| is_operator(plain(c).encode_utf8(&mut [0; 4])))
            || text.contains(" v ")
    };
    let is_read = || read(text, &mut Notes::default()).is_ok();
    text.contains(char::is_alphabetic)
        && (has_any(text, "&|+^~=*\\¬∧∨⊕·→↔⇒⇔")
            || is_product()
            || (has_operator() || has_any(text, "'’?(")) && (is_read() || !text.contains(", ")))
}

pub(super) fn is_keyword(word: &str) -> bool {
    word.len() > 1 && Token::spelled(word).is_some()
}

fn note_lookalikes(variables: &[String], notes: &mut Notes) {
    if let Some([a, b]) = variables.windows(2).find(|pair| pair[0].eq_ignore_ascii_case(&pair[1])) {
        notes.add(format!("{} and {} are different variables.", quote(a), quote(b)));
    }
    let has = |name| variables.iter().any(|variable| variable == name);
    if has("T") && !has("S") || has("F") && !has("E") {
        notes.add("T and F are variables. The constants are 1 and 0.");
    }
}
