//! What the formula as a whole says about its signs. A sign with two fair meanings gets a note.

use super::token::{Lexeme, Operator, Token};
use crate::input::error::Fault;
use crate::input::notes::Notes;

#[derive(Default)]
pub(super) struct Notation {
    pub has_and: bool,
    /// `&`, `&&` or `and`.
    pub has_coded_and: bool,
    /// Whether it is written as programs are, where operands never stand side by side.
    pub is_code: bool,
    /// Whether it has the pluses and primes of a circuit course.
    pub is_algebra: bool,
    has_or: bool,
    has_caret: bool,
    has_diamond: bool,
    has_vee: bool,
    has_dot: bool,
    has_sets: bool,
    has_wrapper: bool,
    has_overline: bool,
}

impl Notation {
    /// Settles the signs that depend on their neighbours.
    pub fn settle(lexemes: &mut Vec<Lexeme<'_>>, notes: &mut Notes) -> Result<Self, Fault> {
        let mut notation = Self::default();
        lexemes.iter().for_each(|lexeme| notation.observe(lexeme));
        if notation.has_wrapper {
            unwrap(lexemes)?;
        }
        notation.check_foreign_signs(lexemes)?;
        if notation.has_vee && !notation.has_or && vees_are_infix(lexemes) {
            notation.read_ascii_logic(lexemes, notes);
        } else if notation.has_caret && !notation.has_and {
            notes.add("“^” is read as XOR. For AND, write & or ∧.");
        }
        if notation.has_diamond {
            notes.add(
                "“<>” is read as XOR, as in a spreadsheet. For the IFF of logic tools, write <->.",
            );
        }
        // Combining overlines on neighbouring letters look like one long bar.
        if notation.has_overline
            && lexemes
                .windows(2)
                .any(|pair| pair.iter().all(is_barred) && pair[0].end() == pair[1].offset)
        {
            notes.add("Each bar covers one letter. For a longer one, write (AB)'.");
        }
        Ok(notation)
    }

    fn observe(&mut self, lexeme: &Lexeme<'_>) {
        match lexeme.token {
            Token::Binary(Operator::And) => {
                self.has_and = true;
                self.has_dot |= lexeme.text == ".";
                self.has_sets |= matches!(lexeme.text, "∩" | r"\cap");
                self.has_coded_and |= lexeme.text == "&" || lexeme.is_logical();
                self.is_code |= self.has_coded_and;
            }
            Token::Binary(Operator::Or) => {
                self.has_or = true;
                self.has_sets |= matches!(lexeme.text, "∪" | r"\cup");
                self.is_algebra |= lexeme.text == "+";
                self.is_code |= lexeme.is_logical();
            }
            Token::Binary(Operator::Xor) => {
                self.has_caret |= lexeme.text == "^";
                self.is_algebra |= matches!(lexeme.text, "⊕" | r"\oplus");
            }
            Token::Binary(Operator::Unequal) => self.has_diamond |= lexeme.text == "<>",
            Token::Prime => {
                self.is_algebra = true;
                self.has_overline |= is_barred(lexeme);
            }
            Token::Wrapper => self.has_wrapper = true,
            _ => self.has_vee |= is_vee(lexeme),
        }
    }

    /// Refuses the dot of `df.a | df.b` and the caret of `A^c ∩ B`, which are no operators there.
    fn check_foreign_signs(&self, lexemes: &[Lexeme<'_>]) -> Result<(), Fault> {
        let may_have_fields = self.has_dot && (self.is_code || !self.is_algebra);
        let may_have_superscripts = self.has_caret && self.has_sets;
        if !may_have_fields && !may_have_superscripts {
            return Ok(());
        }
        for around in lexemes.windows(3) {
            let [left, sign, right] = around else { continue };
            if left.end() < sign.offset || sign.end() < right.offset {
                continue;
            }
            let is_word = |lexeme: &Lexeme<'_>| matches!(lexeme.token, Token::Word(_));
            let is_object =
                || self.has_coded_and || left.text.matches(char::is_lowercase).count() > 1;
            if sign.text == "." && may_have_fields && is_word(left) && is_word(right) && is_object()
            {
                let rest = "could be AND or part of a name; write & or _";
                return Err(sign.fault("ambiguous", rest));
            } else if sign.text == "^" && may_have_superscripts {
                return Err(sign.fault("ambiguous", "could be XOR or a superscript; write ⊕ or a'"));
            }
        }
        Ok(())
    }

    /// In `p ^ q v r`, typed for want of ∧ and ∨, the `v` is OR and so the `^` is AND.
    fn read_ascii_logic(&mut self, lexemes: &mut [Lexeme<'_>], notes: &mut Notes) {
        let caret_is_and = self.has_caret && !self.has_and;
        for lexeme in lexemes {
            if is_vee(lexeme) {
                lexeme.token = Token::Binary(Operator::Or);
            } else if caret_is_and && lexeme.text == "^" {
                lexeme.token = Token::Binary(Operator::And);
            }
        }
        notes.add("“v” is read as OR.");
        if caret_is_and {
            self.has_and = true;
            notes.add("“^” is read as AND.");
        }
    }
}

/// Drops dollars and quotes, unless one stands where an operator belongs.
fn unwrap(lexemes: &mut Vec<Lexeme<'_>>) -> Result<(), Fault> {
    let (mut before, mut wrapper) = (Token::End, None);
    for lexeme in lexemes.iter() {
        if lexeme.token == Token::Wrapper {
            wrapper = Some(lexeme);
            continue;
        }
        if let Some(wrapper) =
            wrapper.take().filter(|_| before.ends_operand() && lexeme.token.starts_operand())
        {
            let rest = "stands between two operands, but is no operator; a PDF file gives ↔ as $, so write <->";
            return Err(wrapper.fault("bad-character", rest));
        }
        before = lexeme.token;
    }
    lexemes.retain(|lexeme| lexeme.token != Token::Wrapper);
    Ok(())
}

fn is_barred(lexeme: &Lexeme<'_>) -> bool {
    lexeme.text.len() > 2 && lexeme.text.contains('\u{305}')
}

fn is_vee(lexeme: &Lexeme<'_>) -> bool {
    matches!(lexeme.text, "v" | "V")
}

fn vees_are_infix(lexemes: &[Lexeme<'_>]) -> bool {
    let is_infix = |around: &[Lexeme<'_>]| {
        around[0].token.ends_operand() && around[0].text != "u" && around[2].token.starts_operand()
    };
    !is_vee(&lexemes[0]) && lexemes.windows(3).filter(|around| is_vee(&around[1])).all(is_infix)
}
