//! Precedence climbing. Where C, Python and textbooks would group differently, it asks for brackets.

use super::scope::Variable;
use super::token::{Lexeme, Operator, Ternary, Token};
use crate::graph::Signal;
use crate::input::error::Fault;
use crate::input::function::Netlist;
use crate::input::notes::Notes;
use crate::input::spelling::{is_among, quote};

/// The deepest nesting. It bounds the recursion.
pub(super) const MAX_DEPTH: usize = 256;

pub(super) fn too_deep(offset: usize) -> Fault {
    let rest = format!("is nested past the limit of {MAX_DEPTH} levels");
    Fault::at("too-deep", "the formula", offset, &rest)
}

/// How tightly operators bind, from the loosest.
type Precedence = u8;
const CONDITION: Precedence = 0;
const IFF: Precedence = 1;
const IMPLIES: Precedence = 2;
const OR: Precedence = 4;
const XOR: Precedence = 5;
const AND: Precedence = 7;
const EQUAL: Precedence = 8;
const PRODUCT: Precedence = 9;
const OPERAND: Precedence = 10;

/// Connectives and casts that are not read, and must not pass for factors of a product.
const FOREIGN_WORDS: &str = "is und oder nicht et ou non int bool";

const END: &Lexeme<'_> = &Lexeme { token: Token::End, text: "", offset: 0 };

/// A value, and its outermost operator if it has no brackets around it.
#[derive(Clone, Copy)]
struct Expression<'a> {
    value: Signal,
    outermost: Option<&'a Lexeme<'a>>,
}

impl From<Signal> for Expression<'_> {
    fn from(value: Signal) -> Self {
        Self { value, outermost: None }
    }
}

pub(super) struct Parser<'a> {
    /// Never empty within an equation: [`Token::End`] stays.
    rest: &'a [Lexeme<'a>],
    previous: &'a Lexeme<'a>,
    depth: usize,
    is_code: bool,
    variables: &'a [Variable],
    signals: Vec<Signal>,
    netlist: Netlist,
    notes: &'a mut Notes,
    /// The first two operands that were multiplied across a space or a NOT.
    loose_product: Option<[&'a str; 2]>,
    loose_products: usize,
}

impl<'a> Parser<'a> {
    /// `order` lists the indices of the `variables`, the root first.
    pub fn new(
        variables: &'a [Variable],
        order: &[usize],
        is_code: bool,
        notes: &'a mut Notes,
    ) -> Self {
        let mut netlist = Netlist::default();
        let mut signals = vec![Signal::FALSE; variables.len()];
        for (level, &index) in order.iter().enumerate() {
            signals[index] = netlist.variable(level);
        }
        Self {
            rest: &[],
            previous: END,
            depth: 0,
            is_code,
            variables,
            signals,
            netlist,
            notes,
            loose_product: None,
            loose_products: 0,
        }
    }

    /// Adds an output for `body`, which is closed by [`Token::End`].
    pub fn equation(&mut self, body: &'a [Lexeme<'a>]) -> Result<(), Fault> {
        self.rest = body;
        let value = self.expression(CONDITION)?.value;
        self.netlist.outputs.push(value);
        if self.peek().token == Token::End { Ok(()) } else { Err(self.unexpected()) }
    }

    pub fn finish(self) -> Netlist {
        if let Some([left, right]) = self.loose_product.map(|texts| texts.map(quote)) {
            let others = match self.loose_products {
                1 => String::new(),
                count => format!(" There are {count} such places."),
            };
            self.notes.add(format!(
                "No operator stands between {left} and {right}, so they are joined by AND.{others}"
            ));
        }
        self.netlist
    }

    /// Reads operands for as long as their operators bind at least as tightly as `loosest`.
    fn expression(&mut self, loosest: Precedence) -> Result<Expression<'a>, Fault> {
        if self.depth > MAX_DEPTH {
            return Err(too_deep(self.peek().offset));
        }
        self.depth += 1;
        let mut left = self.operand()?;
        loop {
            let next = self.peek();
            match next.token {
                Token::Binary(operator) if binding(operator, next) >= loosest => {
                    self.advance();
                    // An implication groups to the right, and the others to the left.
                    let tighter = Precedence::from(operator != Operator::Implies);
                    let right = self.expression(binding(operator, next) + tighter)?;
                    self.check_grouping(left.outermost, next)?;
                    self.check_grouping(
                        right.outermost.filter(|right| right.token != Token::Not),
                        next,
                    )?;
                    let value = self.apply(operator, left.value, right.value);
                    left = Expression { value, outermost: Some(next) };
                }
                Token::Question if loosest == CONDITION => {
                    self.advance();
                    let then = self.expression(CONDITION)?.value;
                    if self.advance().token != Token::Colon {
                        return Err(next.fault("missing-operand", "has no “:” to go with it"));
                    }
                    let otherwise = self.expression(CONDITION)?.value;
                    left.value = self.netlist.if_then_else(left.value, then, otherwise);
                }
                token if token.starts_operand() && PRODUCT >= loosest => {
                    self.check_product(next)?;
                    let right = self.expression(OPERAND)?.value;
                    left.value = self.netlist.and(left.value, right);
                }
                _ => break,
            }
        }
        self.depth -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expression<'a>, Fault> {
        let first = self.advance();
        let is_call = matches!(self.peek().token, Token::Open(_));
        let mut value = match first.token {
            Token::Not => {
                let value = !self.expression(OPERAND)?.value;
                return Ok(Expression { value, outermost: Some(first) });
            }
            Token::Variable(index) => self.signals[index as usize],
            Token::Defined(index) => self.netlist.outputs[index as usize],
            Token::Constant(value) => {
                self.skip_empty_brackets();
                Signal::constant(value)
            }
            Token::Open(_) => {
                let value = self.expression(CONDITION)?.value;
                self.close(first)?;
                value
            }
            Token::Ternary(_) if is_call => self.call(first)?,
            Token::Binary(_) if is_call && first.text.starts_with(char::is_alphabetic) => {
                self.call(first)?
            }
            Token::Ternary(_) => return Err(first.fault("missing-operand", "needs arguments")),
            _ => {
                let rest = match first.text {
                    "" => ", at the end".into(),
                    text => format!(", before {}", quote(text)),
                };
                return Err(Fault::at("missing-operand", "missing operand", first.offset, &rest));
            }
        };
        while self.peek().token == Token::Prime {
            self.advance();
            value = !value;
        }
        Ok(value.into())
    }

    fn apply(&mut self, operator: Operator, a: Signal, b: Signal) -> Signal {
        let netlist = &mut self.netlist;
        match operator {
            Operator::And => netlist.and(a, b),
            Operator::Nand => !netlist.and(a, b),
            Operator::Or => netlist.or(a, b),
            Operator::Nor => !netlist.or(a, b),
            Operator::Xor | Operator::Unequal => netlist.xor(a, b),
            Operator::Xnor | Operator::Iff | Operator::Equal => !netlist.xor(a, b),
            Operator::Implies => netlist.or(!a, b),
            Operator::ImpliedBy => netlist.or(a, !b),
        }
    }

    /// A spreadsheet's `TRUE()`.
    fn skip_empty_brackets(&mut self) {
        if let [open, close, rest @ ..] = self.rest
            && (open.text, close.text) == ("(", ")")
        {
            self.rest = rest;
        }
    }

    /// `AND(a, b, c)`, `Implies[p, q]` or `ite(s, a, b)`.
    fn call(&mut self, name: &'a Lexeme<'a>) -> Result<Signal, Fault> {
        use Operator::{And, Nand, Nor, Or, Xnor, Xor};
        let open = self.advance();
        let first = self.expression(CONDITION)?.value;
        let mut others = Vec::new();
        while matches!(self.peek().token, Token::Comma | Token::Semicolon) {
            self.advance();
            others.push(self.expression(CONDITION)?.value);
        }
        let mut chain = |operator| others.iter().fold(first, |a, &b| self.apply(operator, a, b));
        let value = match (name.token, &others[..]) {
            (Token::Binary(operator @ (And | Or | Xor)), _) | (Token::Binary(operator), [_]) => {
                chain(operator)
            }
            (Token::Binary(Nand), _) => !chain(And),
            (Token::Binary(Nor), _) => !chain(Or),
            (Token::Binary(Xnor), _) => !chain(Xor),
            (Token::Ternary(Ternary::IfThenElse), &[b, c]) => {
                self.netlist.if_then_else(first, b, c)
            }
            (Token::Ternary(Ternary::Majority), &[b, c]) => self.netlist.majority(first, b, c),
            (Token::Ternary(_), _) => return Err(name.fault("bad-call", "takes three arguments")),
            _ => return Err(name.fault("bad-call", "takes two arguments")),
        };
        self.close(open).map(|()| value)
    }

    fn close(&mut self, open: &Lexeme<'_>) -> Result<(), Fault> {
        let rest = match self.peek().token {
            Token::Close(bracket) if open.token == Token::Open(bracket) => {
                self.advance();
                return Ok(());
            }
            Token::Close(bracket) => format!("is closed by “{bracket}”, which does not match"),
            Token::End => "is never closed".into(),
            _ => return Err(self.unexpected()),
        };
        Err(Fault::at("unclosed-bracket", "the bracket opened", open.offset, &rest))
    }

    /// Operands side by side are a product in algebra. In a program, an operator was forgotten.
    fn check_product(&mut self, right: &'a Lexeme<'a>) -> Result<(), Fault> {
        let left = self.previous;
        if left.offset == right.offset {
            // They are letters of one word.
            return Ok(());
        }
        let letters = |lexeme: &Lexeme<'_>| match lexeme.token {
            Token::Variable(index) => {
                let name = self.variables[index as usize].name.chars();
                name.take(64).filter(|c| c.is_alphabetic()).count()
            }
            _ => 0,
        };
        let is_prose = |lexeme: &Lexeme<'_>| {
            let is_lower = || lexeme.text.bytes().all(|letter| letter.is_ascii_lowercase());
            lexeme.text.len() > 1
                && (letters(lexeme) > 4 || is_lower() && is_among(lexeme.text, FOREIGN_WORDS))
        };
        let is_not = right.token == Token::Not;
        // `a - b` and `p not q` are hardly products with a complement.
        let is_foreign =
            is_not && right.is_among("- not") || matches!(right.token, Token::Constant(_));
        if self.is_code || is_foreign || is_prose(left) || is_prose(right) {
            let rest = format!(", before {}", quote(right.text));
            return Err(Fault::at("missing-operator", "missing operator", right.offset, &rest));
        }
        let is_apart = left.end() < right.offset;
        if is_not
            && right.end() < self.rest[1].offset
            && (right.text == "!" || is_apart && matches!(right.text, "~" | "∼"))
        {
            let rest = "stands between two operands, but means NOT; write the operator, such as -> for a → that a PDF file gave as !";
            return Err(right.fault("missing-operator", rest));
        }
        if is_apart && right.text.starts_with('_') {
            let rest = "follows an operand with no operator; a PDF file gives ∨ as _, so write |";
            return Err(right.fault("missing-operator", rest));
        }
        if right.text == "!" {
            self.notes.add("“!” is read as NOT. A PDF file may give → that way; if so, write ->.");
        }
        // `foo(a)` may be meant as a call.
        let is_call = right.text == "(" && left.text.len() > 1 && letters(left) > 1;
        if is_not || is_apart || is_call {
            self.loose_product.get_or_insert([left.text, right.text]);
            self.loose_products += 1;
        }
        Ok(())
    }

    /// Refuses an `inner` operator beneath an `outer` one where notations disagree on the grouping.
    fn check_grouping(
        &mut self,
        inner: Option<&Lexeme<'_>>,
        outer: &Lexeme<'_>,
    ) -> Result<(), Fault> {
        use Operator::{Equal, Iff, ImpliedBy, Implies, Nand, Nor, Or, Unequal, Xnor, Xor};
        let (Some(inner), Token::Binary(above)) = (inner, outer.token) else { return Ok(()) };
        let is_bitwise = matches!(outer.text, "&" | "|" | "^");
        let disputed = match inner.token {
            // Python reads `not a & b` as `not (a & b)`.
            Token::Not => inner.text == "not" && is_bitwise,
            // C reads `a & b == c` as `a & (b == c)`, and Python as `(a & b) == c`.
            Token::Binary(Equal | Unequal) => !outer.is_logical() && precedence(above) > IMPLIES,
            Token::Binary(below) => {
                if matches!((below, above), (Xor | Xnor, Or)) && inner.text != "^" {
                    self.notes.add("XOR binds more tightly than OR.");
                } else if (below, above) == (Iff, Iff) {
                    self.notes.add("A chain of equivalences is read pair by pair, which gives parity. For “all are equal”, write (p <-> q) & (q <-> r).");
                }
                let is_either =
                    |operators: [Operator; 2]| operators.iter().any(|o| [below, above].contains(o));
                let level = precedence(below) == precedence(above);
                // Both read `a | b && c` as `(a | b) && c`, and a textbook does not.
                inner.is_logical() && is_bitwise && !level
                    || level && is_either([Nand, Nor])
                    || level && below != above && is_either([Implies, ImpliedBy])
            }
            _ => false,
        };
        if disputed {
            let rest =
                format!("and {} can be grouped in two ways; add brackets", quote(inner.text));
            return Err(outer.fault("ambiguous", &rest));
        }
        Ok(())
    }

    fn unexpected(&self) -> Fault {
        let next = self.peek();
        match next.token {
            Token::Close(_) => next.fault("unopened-bracket", "closes no bracket"),
            Token::Equals => {
                next.fault("ambiguous", "can only name a formula; to compare, write <->")
            }
            _ => next.fault("bad-character", "is out of place"),
        }
    }

    fn peek(&self) -> &'a Lexeme<'a> {
        &self.rest[0]
    }

    fn advance(&mut self) -> &'a Lexeme<'a> {
        let next = self.peek();
        if next.token != Token::End {
            self.rest = &self.rest[1..];
        }
        self.previous = next;
        next
    }
}

/// `&&` and `||` yield to their bitwise twins, as in a program. That changes no value, but it
/// brings every operator that a program would put elsewhere next to the one that it disputes.
fn binding(operator: Operator, lexeme: &Lexeme<'_>) -> Precedence {
    precedence(operator) - Precedence::from(lexeme.is_logical())
}

fn precedence(operator: Operator) -> Precedence {
    match operator {
        Operator::Iff => IFF,
        Operator::Implies | Operator::ImpliedBy => IMPLIES,
        Operator::Or | Operator::Nor => OR,
        Operator::Xor | Operator::Xnor => XOR,
        Operator::And | Operator::Nand => AND,
        Operator::Equal | Operator::Unequal => EQUAL,
    }
}
