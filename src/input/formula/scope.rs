//! Words → variables and the values of earlier equations.

use hashbrown::HashSet;

use super::equations::Equation;
use super::names::{Name, Names};
use super::notation::Notation;
use super::products::{factors, is_indexed_product, words_are_products};
use super::token::{Lexeme, Token};
use crate::input::error::Fault;
use crate::input::notes::Notes;
use crate::input::spelling::{list, quote, span};

/// The longest declared name, in bytes, that is looked for inside a word.
const LONGEST_FACTOR: usize = 16;

pub(super) struct Variable {
    pub name: String,
    /// Where it is first written.
    pub offset: usize,
}

struct Scope<'a> {
    names: &'a mut Names,
    /// By name.
    meanings: Vec<Option<Token>>,
    /// By name: the factors of a word that has been cut up in the current equation.
    products: Vec<Vec<Token>>,
    variables: Vec<Variable>,
    /// Whether the variables were declared, so that there are no others.
    closed: bool,
    splits_words: bool,
    /// The note on the first word that was split on a guess.
    guess: Option<String>,
}

/// Replaces each word with what it stands for. Returns the variables as they were met, and
/// whether a head declared them in that order.
pub(super) fn bind(
    equations: &mut [Equation<'_>],
    notation: &Notation,
    names: &mut Names,
    notes: &mut Notes,
) -> Result<(Vec<Variable>, bool), Fault> {
    let closed = equations.iter().any(|equation| !equation.parameters.is_empty());
    let splits_words = !closed && words_are_products(equations, notation, names);
    let (meanings, products) = (vec![None; names.count()], vec![Vec::new(); names.count()]);
    let variables = Vec::new();
    let mut scope =
        Scope { names, meanings, products, variables, closed, splits_words, guess: None };
    for equation in equations.iter() {
        scope.declare(&equation.parameters)?;
    }
    let mut redefined = None;
    for (index, equation) in equations.iter_mut().enumerate() {
        scope.bind(&mut equation.body)?;
        let (Some(name), Some(sign)) = (equation.name, equation.sign) else { continue };
        match scope.meanings[name.index()].replace(Token::Defined(index as u32)) {
            // LaTeX aligns with `&=`, but it never gives one name two values.
            Some(_) if sign.text == "&=" => {
                let rest = "could align an equation or AND into the name; write y = y & …";
                return Err(sign.fault("ambiguous", rest));
            }
            Some(Token::Variable(_)) => redefined = redefined.or(Some(name)),
            _ => {}
        }
    }
    if let Some(name) = redefined {
        notes.add(format!(
            "{} is a variable until its equation is complete.",
            quote(&scope.names[name])
        ));
    }
    scope.guess.iter().for_each(|note| notes.add(note));
    Ok((scope.variables, closed))
}

impl Scope<'_> {
    fn declare(&mut self, parameters: &[Lexeme<'_>]) -> Result<(), Fault> {
        let mut listed = HashSet::new();
        for parameter in parameters {
            let Token::Word(name) = parameter.token else { continue };
            if !listed.insert(name) {
                return Err(parameter.fault("bad-variable", "is listed twice"));
            }
            self.meaning(name, parameter);
        }
        Ok(())
    }

    /// Works in place, since a long formula's tokens take far more room than its text.
    fn bind(&mut self, body: &mut Vec<Lexeme<'_>>) -> Result<(), Fault> {
        let (mut products, mut added) = (Vec::new(), 0);
        for lexeme in body.iter_mut() {
            let Token::Word(word) = lexeme.token else { continue };
            if let Some(token) = self.meanings[word.index()] {
                lexeme.token = token;
                continue;
            }
            if self.products[word.index()].is_empty() {
                let names = if self.closed {
                    self.declared_in(word, lexeme)?
                } else {
                    self.guessed_in(word)
                };
                self.products[word.index()] =
                    names.into_iter().map(|name| self.meaning(name, lexeme)).collect();
                products.push(word);
            }
            match self.products[word.index()][..] {
                [token] => lexeme.token = token,
                ref factors => added += factors.len() - 1,
            }
        }

        // The words that are left are products. From the back, each token moves to its final place.
        let mut unmoved = body.len();
        body.resize(unmoved + added, body[0]);
        while added > 0 {
            unmoved -= 1;
            let lexeme = body[unmoved];
            let tokens = match lexeme.token {
                Token::Word(word) => &self.products[word.index()][..],
                _ => std::slice::from_ref(&lexeme.token),
            };
            added -= tokens.len() - 1;
            for (place, &token) in body[unmoved + added..].iter_mut().zip(tokens) {
                *place = Lexeme { token, ..lexeme };
            }
        }
        // This equation may give one of the factors a new meaning.
        products.into_iter().for_each(|word| self.products[word.index()].clear());
        Ok(())
    }

    /// A name that means nothing yet becomes a variable.
    fn meaning(&mut self, name: Name, at: &Lexeme<'_>) -> Token {
        self.meanings.resize(self.names.count(), None);
        *self.meanings[name.index()].get_or_insert_with(|| {
            self.variables.push(Variable { name: self.names[name].into(), offset: at.offset });
            Token::Variable(self.variables.len() as u32 - 1)
        })
    }

    /// Cuts a word into known names, the longest first.
    fn declared_in(&self, word: Name, at: &Lexeme<'_>) -> Result<Vec<Name>, Fault> {
        let (mut rest, mut found) = (&self.names[word], Vec::new());
        while !rest.is_empty() {
            let prefixes = (1..=LONGEST_FACTOR).rev().filter_map(|length| rest.get(..length));
            let mut names = prefixes.filter_map(|prefix| self.names.find(prefix));
            let Some(name) = names.find(|name| self.meanings[name.index()].is_some()) else {
                let known: Vec<_> = self.variables.iter().map(|known| known.name.clone()).collect();
                return Err(at.fault(
                    "bad-variable",
                    &format!("is not among the variables {}", list(&known)),
                ));
            };
            found.push(name);
            rest = &rest[self.names[name].len()..];
        }
        Ok(found)
    }

    fn guessed_in(&mut self, word: Name) -> Vec<Name> {
        let spelling = self.names[word].to_owned();
        let factors = factors(&spelling);
        if !is_indexed_product(&factors) && factors.len() > 1 {
            if !self.splits_words {
                return vec![word];
            }
            self.guess.get_or_insert_with(|| {
                let (word, product) = (quote(&spelling), quote(&factors.join("·")));
                format!("Letters side by side are a product: {word} is {product}. For longer names, start with f(name, name) =.")
            });
        }
        factors.iter().map(|factor| self.names.intern(factor)).collect()
    }
}

/// Sorts x2 before x10, and `a` beside `A`: each number is preceded by its count of digits.
pub(super) fn natural_key(whole: &str) -> Vec<usize> {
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
