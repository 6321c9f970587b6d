//! Lists of minterms or maxterms: `f(a, b, c) = Σm(1, 4–6) + d(0)`, `ΠM(0, 3)`, `m1 + m2`.

use std::sync::LazyLock;

use super::error::Fault;
use super::formula::variable_list;
use super::function::Column;
use super::notes::Notes;
use super::reading::Reading;
use super::spelling::{
    Dictionary, has_any, is_among, is_blank, is_digit, offset_in, plain, quote, span, trim, words,
};
use super::truth::Truth;
use super::{Kind, preamble};
use crate::names::numbered;
use crate::{Bits, MAX_VARIABLES};

pub(super) fn read(text: &str, kind: Kind, notes: &mut Notes) -> Result<Reading, Fault> {
    let mut list = List { text, ..List::default() };
    let body = list.head(preamble::skip(text, notes), notes)?;
    list.scan(body)?;
    if list.terms.is_empty() && list.ones.is_none() {
        return Err(Fault::new("empty", "there are no terms yet; try Σm(1, 2, 4, 7)"));
    }
    let ones = list.ones.unwrap_or(kind == Kind::Minterms);
    if ones && kind == Kind::Maxterms {
        notes.add("Σ and m mark minterms: the rows listed are 1.");
    } else if !ones && list.sign.is_none() && list.ones.is_some() {
        notes.add("A capital M marks maxterms: the rows listed are 0.");
    }

    let width = list.binary_width();
    if width.is_some() {
        notes.add("The terms are read as binary numbers.");
    }
    let radix = if width.is_some() { 2 } else { 10 };
    let ranges =
        list.terms.iter().map(|term| list.rows(term, radix)).collect::<Result<Vec<_>, _>>()?;
    if list.variables.is_empty() {
        let k =
            width.unwrap_or(digits(ranges.iter().map(|range| range.1).max().unwrap_or_default()));
        list.variables = numbered("x", k);
        notes.add(format!("No variables are named, so there are as few as the terms need: {k}. For more, start with f(a, b, c, d) =."));
    }

    let of = |dont_care| {
        let terms =
            list.terms.iter().zip(&ranges).filter(move |(term, _)| term.dont_care == dont_care);
        terms.map(|(term, &range)| (term, range))
    };
    let [listed, free] = [false, true]
        .map(|dont_care| union(of(dont_care).map(|term| term.1), list.variables.len()));
    let bytes = || listed.as_bytes().iter().zip(free.as_bytes());
    if let Some((index, both)) =
        bytes().map(|(a, b)| a & b).enumerate().find(|&(_, both)| both != 0)
    {
        let row = index * 8 + both.leading_zeros() as usize;
        let term = of(true).find(|(_, (first, last))| (first..=last).contains(&&row));
        let rest = "is both a term and a don’t-care";
        return Err(list.fault("conflict", term.map_or(body, |(term, _)| term.first), rest));
    }
    let values = bytes().map(|(&listed, free)| if ones { listed } else { !(listed | free) });
    let bits = Bits::from_bytes(values.collect(), listed.len());
    let dont_cares = vec![of(true).next().map(|(term, _)| offset_in(text, term.first))];
    Ok(Reading { dont_cares, ..Reading::single(list.variables, Column::new(bits, free)) })
}

/// Whether `text` says that it lists terms.
pub(super) fn has_marker(text: &str) -> bool {
    let is_sign = |word: &&str| word.len() > 3 && matches!(marker(word), Some(Marker::Sign(_)));
    let is_term = |(at, _)| {
        let (before, after) =
            (&text[..at], text[at + 1..].trim_start_matches([' ', '(', '[', '_', '{']));
        !before.ends_with(|c: char| c.is_ascii_alphabetic()) && after.starts_with(is_digit)
    };
    // `m1 & m2` and `sum = a ^ b` are formulas.
    let may_be = || words(text).iter().any(is_sign) || text.match_indices(['m', 'M']).any(is_term);
    let is_list = || {
        let numbers =
            text.split([',', ';', '(', ')']).filter(|part| trim(part).parse::<u32>().is_ok());
        numbers.count() > 1 || read(text, Kind::Minterms, &mut Notes::default()).is_ok()
    };
    has_any(text, "Σ∑Π∏") || text.contains(r"\sum") || may_be() && is_list()
}

/// The rows in any of the `ranges`.
fn union(ranges: impl Iterator<Item = (usize, usize)>, k: usize) -> Bits {
    let mut truth = Truth::constant(k, false);
    let mut long = Vec::new();
    for (first, last) in ranges {
        match last - first {
            ..16 => (first..=last).for_each(|row| truth.set(row, true)),
            _ => long.push((first, last)),
        }
    }
    // Taken in order, ranges that overlap are filled only once.
    long.sort_unstable();
    let mut filled = 0;
    for (first, last) in long {
        (filled.max(first)..=last).for_each(|row| truth.set(row, true));
        filled = filled.max(last + 1);
    }
    truth.into_bits()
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
    /// Whether a bracket has closed the list, so that only a word can open another.
    closed: bool,
}

impl<'a> List<'a> {
    /// Reads `f(a, b) =`, and returns the rest.
    fn head(&mut self, text: &'a str, notes: &mut Notes) -> Result<&'a str, Fault> {
        let Some((head, body)) = text.split_once(['=', '＝']) else { return Ok(text) };
        let (name, variables) = head.split_once(['(', '（']).unwrap_or((head, ""));
        // In `minterms = [1, 2]` and `m(1, 2), d = 3` there is no head.
        let is_marker = trim(name).len() > 1 && marker(trim(name)).is_some();
        if is_marker
            || trim(name).starts_with(is_digit)
            || variables.trim_start().starts_with(|c: char| c.is_ascii_digit())
        {
            return Ok(text);
        }
        let (variables, after) = variables.rsplit_once([')', '）']).unwrap_or((variables, ""));
        let is_markup = |c| is_blank(c) || matches!(c, '$' | '`' | '"' | '&' | ':');
        let [name, after] = [name, after].map(|part| part.trim_matches(is_markup));
        if let Some((at, bar)) =
            head.char_indices().find(|&(_, c)| "'!~¬\u{304}\u{305}".contains(plain(c)))
        {
            let rest = "negates the function; list its own terms, or swap Σ and Π";
            return Err(Fault::stray("ambiguous", bar, offset_in(self.text, head) + at, rest));
        }
        if !name.chars().all(|c| c.is_alphanumeric() || c == '_') || name.len() > 8 {
            notes.leave_out("name", name);
        }
        if !after.is_empty() {
            notes.leave_out("remark", after);
        }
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
        let (mut depth, mut outermost) = (0_usize, 0);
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
                    outermost = if depth == 0 { offset } else { outermost };
                    depth += 1;
                    after
                }
                ')' | ']' | '}' if depth > 0 => {
                    depth -= 1;
                    // `[0, 4)` is an interval.
                    if depth == 0 && self.text[outermost..].starts_with('[') != (first == ']') {
                        let rest = format!("is closed by “{first}”, which does not match");
                        return Err(Fault::at(
                            "unclosed-bracket",
                            "the bracket opened",
                            outermost,
                            &rest,
                        ));
                    }
                    self.closed = depth == 0 && !self.just_marked && !self.terms.is_empty();
                    after
                }
                '…' => return Err(self.dots(rest)),
                // A PDF file spaces the dots out, and may give them as colons.
                '.' | ':' | '·' | '⋅' if after.trim_start_matches(is_blank).starts_with(first) =>
                {
                    return Err(self.dots(rest));
                }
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
        match depth {
            0 => Ok(()),
            _ => Err(Fault::at(
                "unclosed-bracket",
                "the bracket opened",
                outermost,
                "is never closed",
            )),
        }
    }

    /// Dots between terms leave the step to the reader.
    fn dots(&self, rest: &'a str) -> Fault {
        let dots = span(rest, |c| c.is_alphabetic() || ".…:·⋅ ".contains(c)).0.trim_end();
        self.fault("ambiguous", dots, "leaves terms out; list them all, or write a range as 1–4")
    }

    fn word(&mut self, rest: &'a str, first: char) -> Result<&'a str, Fault> {
        let (word, after) = match first.is_ascii() {
            true => span(rest, |c| c.is_ascii_alphabetic() || c == '\'' || c == '’'),
            false => rest.split_at(first.len_utf8()),
        };
        if let Some(marker) = marker(word) {
            self.mark(marker, word)?;
        } else if word.ends_with("dots") {
            return Err(self.dots(word));
        } else if is_among(word, "p q") && trim(after).starts_with(['m', 'M', '(']) {
            let rest = "is how a PDF file gives Σ or Π; write the sign itself";
            return Err(self.fault("bad-character", word, rest));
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
        let follows_list = std::mem::take(&mut self.closed);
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
        if let Some(term) = self.terms.first().filter(|term| self.ones.is_none() && !term.dont_care)
        {
            return Err(self.fault(
                "ambiguous",
                term.first,
                "stands before the list; remove it, or move it inside",
            ));
        }
        if self.ones.replace(ones) == Some(!ones) && !self.terms.is_empty() {
            return Err(self.fault("ambiguous", word, "mixes minterms with maxterms"));
        }
        if follows_list && ones && self.adds.is_none() && matches!(marker, Marker::Sign(_)) {
            let rest = "starts a second list; give one function at a time, or join them with +";
            return Err(self.fault("ambiguous", word, rest));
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
        let (gap, end) = span(after, |c| matches!(plain(c), '-' | '.' | '…' | ':' | '_' | ' '));
        if end.starts_with(is_digit) && gap != " " {
            let is_dash = |gap: &str| gap.chars().all(|c| plain(c) == '-');
            match gap.trim() {
                "" => {}
                // NumPy prints `1. 2. 4.`
                "." if gap.starts_with(". ") => {}
                dots @ (".." | "..." | "…") => {
                    (last, after) = number(end);
                    if self.could_step(first, last) {
                        let rest = "could go on in the step before it; list the terms, or write a range as 1–4";
                        return Err(self.fault("ambiguous", dots, rest));
                    }
                }
                // But `1 -4` holds a negative number.
                dash if is_dash(dash) && (gap.ends_with(' ') || !gap.starts_with(' ')) => {
                    (last, after) = number(end)
                }
                mark => {
                    let rest = "could separate terms, digits or the ends of a range; write a comma or a dash";
                    return Err(self.fault("ambiguous", mark, rest));
                }
            }
        }
        // The 3 of `Σ3(1, 2)` counts the variables.
        if after.strip_prefix('(').is_some_and(|list| list.starts_with(is_digit))
            || self.closed
            || self.adds == Some(false) && self.ones != Some(false)
        {
            return Err(self.fault(
                "ambiguous",
                first,
                "stands outside the list; remove it, or move it inside",
            ));
        }
        self.terms.push(Term { first, last, dont_care: self.in_dont_cares });
        (self.just_marked, self.adds) = (false, None);
        Ok(after)
    }

    /// Whether a range goes on from the term before it in a wider step, as `0, 2...6` does.
    fn could_step(&self, first: &str, last: &str) -> bool {
        let before = self.terms.last().filter(|term| term.first == term.last && !self.just_marked);
        match [before.map_or("", |term| term.last), first, last].map(str::parse::<u32>) {
            [Ok(before), Ok(first), Ok(last)] if before < first && first < last => {
                first - before > 1 && (last - first).is_multiple_of(first - before)
            }
            _ => false,
        }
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
#[derive(Clone, Copy)]
enum Marker {
    Sign(bool),
    Letter(bool),
    DontCare,
}

fn marker(word: &str) -> Option<Marker> {
    static WORDS: LazyLock<Dictionary<Marker>> = LazyLock::new(|| {
        Dictionary::new(&[
            (Marker::Sign(true), "Σ ∑ Ʃ σ sum sigma sop min minterm minterms"),
            (Marker::Sign(false), "Π ∏ π prod product pi pos max maxterm maxterms"),
            (Marker::DontCare, "d dc φ ϕ Φ phi dont don't don’t care cares dontcare dontcares"),
        ])
    });
    match word {
        "m" => Some(Marker::Letter(true)),
        "M" => Some(Marker::Letter(false)),
        _ => WORDS.get(word),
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
