//! The notations disagree on what a word is: `AB` is a product in a circuit course and one name in
//! a program. The formula as a whole decides.

use std::mem;

use super::equations::Equation;
use super::names::Names;
use super::notation::Notation;
use super::token::Token;
use crate::input::spelling::span;

/// In bytes. A longer word is a name.
const MAX_PRODUCT: usize = 1 << 10;

/// A word with more letters than the alphabet is no product of them.
const MAX_LETTERS: usize = 26;

/// Signals that circuit courses write as one name in the midst of single letters.
const SIGNALS: [&str; 8] = ["cout", "bout", "cin", "bin", "sel", "clk", "rst", "clr"];

/// Whether words such as `AB` are products of their letters.
pub(super) fn words_are_products(
    equations: &[Equation<'_>],
    notation: &Notation,
    names: &Names,
) -> bool {
    if notation.has_coded_and || notation.has_and && !notation.is_algebra {
        return false;
    }
    let mut settled = vec![false; names.count()];
    for name in equations.iter().filter_map(|equation| equation.name) {
        settled[name.index()] = true;
    }
    equations.iter().flat_map(|equation| &equation.body).all(|lexeme| match lexeme.token {
        Token::Word(word) if !mem::replace(&mut settled[word.index()], true) => {
            looks_like_product(&factors(&names[word]), notation.is_algebra && !notation.has_and)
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
    if count > MAX_LETTERS || snake_case {
        return false;
    }
    let short = count <= if first.is_uppercase() { 4 } else { 3 };
    spread <= count + 1 || leniently && (short || letters.is_sorted()) && !repeats()
}

/// Cuts a word before each letter: `AB2Cin` → `A`, `B2`, `Cin`.
pub(super) fn factors(mut word: &str) -> Vec<&str> {
    if word.len() > MAX_PRODUCT {
        return vec![word];
    }
    let mut factors = Vec::new();
    while let Some(first) = word.chars().next() {
        let after = &word[first.len_utf8()..];
        let is_signal = |signal: &&str| {
            word.get(..signal.len()).is_some_and(|stem| {
                stem.eq_ignore_ascii_case(signal)
                    && (stem.len() == word.len() || stem[1..] == signal[1..])
            })
        };
        let lower = |text| span(text, char::is_lowercase).0.len();
        let stem = match SIGNALS.into_iter().find(is_signal) {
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
pub(super) fn is_indexed_product(factors: &[&str]) -> bool {
    let letter = factors[0].chars().next();
    factors.iter().all(|f| f.chars().next() == letter && f.ends_with(|c: char| c.is_ascii_digit()))
}
