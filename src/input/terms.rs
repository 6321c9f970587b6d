//! Lists of minterms or maxterms: `f(a, b, c) = Σm(1, 4–6) + d(0)`, `ΠM(0, 3)`, `m1 + m2`.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::error::Fault;
use super::formula::variable_list;
use super::spelling::{
    is_among, is_blank, is_digit, numbered, offset_in, plain, quote, span, trim,
};
use super::truth::Truth;
use super::{Input, Kind, Options};
use crate::MAX_VARIABLES;

pub(super) fn read(text: &str, options: &Options) -> Result<Input, Fault> {
    let mut input = Input::default();
    let mut list = List { text, ..List::default() };
    let body = list.head(&mut input)?;
    list.scan(body)?;
    if list.terms.is_empty() && list.ones.is_none() {
        return Err(Fault::new("empty", "there are no terms yet; try Σm(1, 2, 4, 7)"));
    }
    let ones = list.ones.unwrap_or(options.kind == Kind::Minterms);
    if ones && options.kind == Kind::Maxterms {
        input.note("Σ and m mark minterms: the rows listed are 1.");
    } else if !ones && list.sign.is_none() && list.ones.is_some() {
        input.note("A capital M marks maxterms: the rows listed are 0.");
    }

    let width = list.binary_width();
    if width.is_some() {
        input.note("The terms are read as binary numbers.");
    }
    let radix = if width.is_some() { 2 } else { 10 };
    // Taken in order of their first row, overlapping ranges are filled only once.
    let mut ranges = BinaryHeap::new();
    let mut highest = 0;
    for (index, term) in list.terms.iter().enumerate() {
        let (first, last) = list.rows(term, radix)?;
        ranges.push(Reverse([first, last, index]));
        highest = highest.max(last);
    }

    input.own_order = list.variables.clone();
    if list.variables.is_empty() {
        let k = width.unwrap_or(digits(highest));
        input.own_order = numbered("x", k);
        input.note(format!("No variables are named, so there are as few as the terms need: {k}. For more, start with f(a, b, c, d) =."));
    }

    let mut truth = Truth::constant(input.own_order.len(), !ones);
    // The first row that is not yet filled, for terms and for don't-cares.
    let mut filled = [0; 2];
    while let Some(Reverse([first, last, index])) = ranges.pop() {
        let term = &list.terms[index];
        let value = match term.dont_care {
            false => ones,
            true => options.dont_care.ok_or_else(|| Fault::dont_care(text, term.first))?,
        };
        let own = usize::from(term.dont_care);
        if first < filled[1 - own] {
            return Err(list.fault("conflict", term.first, "is both a term and a don’t-care"));
        }
        (filled[own].max(first)..=last).for_each(|row| truth.set(row, value));
        filled[own] = filled[own].max(last + 1);
    }
    input.bits = truth.into_bits();
    Ok(input)
}

/// A number, or a range of them.
struct Term<'a> {
    first: &'a str,
    last: &'a str,
    dont_care: bool,
}

#[derive(Default)]
struct List<'a> {
    text: &'a str,
    variables: Vec<String>,
    terms: Vec<Term<'a>>,
    /// Whether the terms are the rows that are 1, if the text says.
    ones: Option<bool>,
    /// The same according to Σ or Π, which outranks the case of an `m`.
    sign: Option<bool>,
    in_dont_cares: bool,
    /// Whether no term has come since the last word.
    just_marked: bool,
    /// Whether the last sign since a term was a plus and not a times, if there was either.
    adds: Option<bool>,
}

impl<'a> List<'a> {
    /// Reads `f(a, b) =` and a title above it, and returns the rest.
    fn head(&mut self, input: &mut Input) -> Result<&'a str, Fault> {
        let starts_with_marker = marker(span(trim(self.text), char::is_alphabetic).0).is_some();
        let text = if starts_with_marker { self.text } else { input.below_title(self.text) };
        let Some((head, body)) = text.split_once(['=', '＝']) else { return Ok(text) };
        let (name, variables) = head.split_once(['(', '（']).unwrap_or((head, ""));
        // In `minterms = [1, 2]` and `m(1, 2), d = 3` there is no head.
        let is_marker = trim(name).len() > 1 && marker(trim(name)).is_some();
        if is_marker || variables.trim_start().starts_with(|c: char| c.is_ascii_digit()) {
            return Ok(text);
        }
        let variables = variables.rsplit_once([')', '）']).map_or(variables, |(inside, _)| inside);
        self.declare(variables)?;
        Ok(body)
    }

    fn declare(&mut self, list: &'a str) -> Result<(), Fault> {
        if list.is_empty() {
            return Ok(());
        }
        let fault = |code, rest: &str| self.fault(code, list, rest);
        let names = variable_list(list)
            .ok_or_else(|| fault("bad-variable", "is not a list of variables"))?;
        if names.len() > MAX_VARIABLES {
            let rest = format!("lists more than the limit of {MAX_VARIABLES} variables");
            return Err(fault("too-many-variables", &rest));
        }
        if let Some(at) = (0..names.len()).find(|&at| names[..at].contains(&names[at])) {
            return Err(fault("bad-variable", &format!("lists {} twice", quote(&names[at]))));
        }
        self.variables = names;
        Ok(())
    }

    fn scan(&mut self, mut rest: &'a str) -> Result<(), Fault> {
        let mut brackets = Vec::new();
        while let Some(first) = rest.chars().next() {
            let after = &rest[first.len_utf8()..];
            let offset = offset_in(self.text, rest);
            rest = match plain(first) {
                '0'..='9' => self.term(rest)?,
                // Wakerly puts the variables under the sign.
                '_' if after.starts_with('{') && after[1..].starts_with(char::is_alphabetic) => {
                    let (inside, after) = span(&after[1..], |c| c != '}');
                    match marker(inside) {
                        Some(marker) => self.mark(marker, inside)?,
                        None => self.declare(inside)?,
                    }
                    after.strip_prefix('}').unwrap_or(after)
                }
                '(' | '[' | '{' => {
                    brackets.push(offset);
                    after
                }
                ')' | ']' | '}' if brackets.pop().is_some() => after,
                '+' | '*' | '·' | '⋅' | '∙' | '•' | '×' => {
                    self.adds = Some(plain(first) == '+');
                    after
                }
                ',' | ';' | ':' | '=' | '.' | '_' => after,
                '\\' if after.starts_with(['(', ')', '[', ']', '!']) => &after[1..],
                '\\' | '$' | '"' | '`' => after,
                _ if is_blank(first) => after,
                _ => self.word(rest, first)?,
            };
        }
        match brackets.pop() {
            Some(at) => {
                Err(Fault::at("unclosed-bracket", "the bracket opened", at, "is never closed"))
            }
            None => Ok(()),
        }
    }

    fn word(&mut self, rest: &'a str, first: char) -> Result<&'a str, Fault> {
        let (word, after) = match first.is_ascii() {
            true => span(rest, |c| c.is_ascii_alphabetic() || c == '\'' || c == '’'),
            false => rest.split_at(first.len_utf8()),
        };
        if let Some(marker) = marker(word) {
            self.mark(marker, word)?;
        } else if !is_among(word, "left right cdot quad text mathrm limits displaystyle and with") {
            let offset = offset_in(self.text, rest);
            return Err(match word.chars().count() {
                0 | 1 => Fault::stray(
                    "bad-character",
                    first,
                    offset,
                    "has no meaning in a list of terms",
                ),
                _ => self.fault("bad-character", word, "has no meaning in a list of terms"),
            });
        }
        Ok(after)
    }

    fn mark(&mut self, marker: Marker, word: &'a str) -> Result<(), Fault> {
        let follows_word = std::mem::replace(&mut self.just_marked, true);
        let ones = match marker {
            Marker::DontCare => {
                self.in_dont_cares = true;
                return Ok(());
            }
            // `d = Σm(3)`
            _ if self.in_dont_cares && follows_word => return Ok(()),
            Marker::Sign(ones) => *self.sign.insert(ones),
            Marker::Letter(ones) if follows_word => self.sign.unwrap_or(ones),
            Marker::Letter(ones) => ones,
        };
        self.in_dont_cares = false;
        if self.ones.replace(ones) == Some(!ones) && !self.terms.is_empty() {
            return Err(self.fault("ambiguous", word, "mixes minterms with maxterms"));
        }
        if self.adds == Some(!ones) {
            let rest = "is joined wrongly: minterms are added and maxterms multiplied";
            return Err(self.fault("ambiguous", word, rest));
        }
        Ok(())
    }

    fn term(&mut self, rest: &'a str) -> Result<&'a str, Fault> {
        let number = |text| span(text, is_digit);
        let (first, mut after) = number(rest);
        let mut last = first;
        let (gap, end) = span(after, |c| matches!(plain(c), '-' | '.' | '…' | ' '));
        if !gap.trim().is_empty() && !number(end).0.is_empty() {
            if gap == "." {
                return Err(self.fault(
                    "ambiguous",
                    gap,
                    "could separate terms or digits; write a comma",
                ));
            } else if gap.trim() != "." {
                (last, after) = number(end);
            }
        }
        self.terms.push(Term { first, last, dont_care: self.in_dont_cares });
        (self.just_marked, self.adds) = (false, None);
        Ok(after)
    }

    /// The common width of terms such as `001, 110`. A leading zero tells them from decimals.
    fn binary_width(&self) -> Option<usize> {
        let mut numbers = self.terms.iter().flat_map(|term| [term.first, term.last]);
        let width = numbers.clone().next()?.len();
        let is_binary = |n: &str| n.len() == width && n.bytes().all(|digit| b"01".contains(&digit));
        let marked = width == self.variables.len() || numbers.clone().any(|n| n.starts_with('0'));
        ((2..=MAX_VARIABLES).contains(&width) && marked && numbers.all(is_binary)).then_some(width)
    }

    fn rows(&self, term: &Term<'a>, radix: u32) -> Result<(usize, usize), Fault> {
        let value = |number: &str| {
            let digits = number.chars().filter_map(|digit| plain(digit).to_digit(radix));
            digits.fold(0_u32, |sum, digit| sum.saturating_mul(radix).saturating_add(digit))
                as usize
        };
        let (first, last) = (value(term.first), value(term.last));
        let (needed, named) = (digits(last), self.variables.len());
        if first > last {
            Err(self.fault("bad-term", term.first, "starts a range that runs backwards"))
        } else if needed > MAX_VARIABLES {
            let rest = format!("needs more than the limit of {MAX_VARIABLES} variables");
            Err(self.fault("too-many-variables", term.last, &rest))
        } else if named > 0 && needed > named {
            let (needed, named) = (in_words(needed), in_words(named));
            let rest = format!("needs {needed} variables, but the function has {named}");
            Err(Fault::at(
                "bad-term",
                &format!("term {last}"),
                offset_in(self.text, term.last),
                &rest,
            ))
        } else {
            Ok((first, last))
        }
    }

    fn fault(&self, code: &'static str, words: &'a str, rest: &str) -> Fault {
        Fault::at(code, &quote(words), offset_in(self.text, words), rest)
    }
}

/// What a word says of the numbers after it. `true` stands for minterms.
enum Marker {
    Sign(bool),
    Letter(bool),
    DontCare,
}

fn marker(word: &str) -> Option<Marker> {
    match word {
        "m" => Some(Marker::Letter(true)),
        "M" => Some(Marker::Letter(false)),
        _ if is_among(word, "Σ ∑ Ʃ σ sum sigma sop min minterm minterms") => {
            Some(Marker::Sign(true))
        }
        _ if is_among(word, "Π ∏ π prod product pi pos max maxterm maxterms") => {
            Some(Marker::Sign(false))
        }
        _ if is_among(word, "d dc φ ϕ Φ phi dont don't don’t care cares dontcare dontcares") => {
            Some(Marker::DontCare)
        }
        _ => None,
    }
}

/// The binary digits of a row number.
fn digits(row: usize) -> usize {
    row.max(1).ilog2() as usize + 1
}

fn in_words(count: usize) -> String {
    let word = "one two three four five six seven eight nine".split(' ').nth(count - 1);
    word.map_or_else(|| count.to_string(), String::from)
}
