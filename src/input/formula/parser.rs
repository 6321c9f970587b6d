//! Precedence climbing. Where C, Python and textbooks would group differently, it asks for brackets.

use super::program::{Gate, Instruction, Program};
use super::token::{Lexeme, Operator, Ternary, Token};
use crate::input::Input;
use crate::input::error::Fault;
use crate::input::spelling::quote;

/// The deepest nesting. It bounds the recursion here and the stack of the program.
const MAX_DEPTH: usize = 256;

/// How tightly operators bind, from the loosest.
type Precedence = u8;
const CONDITION: Precedence = 0;
const IFF: Precedence = 1;
const IMPLIES: Precedence = 2;
const OR: Precedence = 3;
const XOR: Precedence = 4;
const AND: Precedence = 5;
const EQUAL: Precedence = 6;
const PRODUCT: Precedence = 7;
const OPERAND: Precedence = 8;

/// Appends the instructions for `body`, which is closed by [`Token::End`].
pub(super) fn parse(
    body: &[Lexeme<'_>],
    program: &mut Program,
    input: &mut Input,
) -> Result<(), Fault> {
    let is_code = body.iter().any(|lexeme| lexeme.is_among("& && || and or"));
    let mut parser = Parser { rest: body, previous: None, depth: 0, is_code, program, input };
    parser.expression(CONDITION)?;
    match parser.peek().token {
        Token::End => Ok(()),
        _ => Err(parser.unexpected()),
    }
}

/// The outermost operator of an expression that has no brackets around it.
type Outermost<'a> = Option<&'a Lexeme<'a>>;

struct Parser<'a> {
    /// Never empty: [`Token::End`] stays.
    rest: &'a [Lexeme<'a>],
    previous: Option<&'a Lexeme<'a>>,
    depth: usize,
    /// Whether the formula is written as programs are.
    is_code: bool,
    program: &'a mut Program,
    input: &'a mut Input,
}

impl<'a> Parser<'a> {
    /// Reads operands for as long as their operators bind at least as tightly as `loosest`.
    fn expression(&mut self, loosest: Precedence) -> Result<Outermost<'a>, Fault> {
        if self.depth > MAX_DEPTH {
            let rest = format!("is nested past the limit of {MAX_DEPTH} levels");
            return Err(Fault::at("too-deep", "the formula", self.peek().offset, &rest));
        }
        self.depth += 1;
        let mut left = self.operand()?;
        loop {
            let next = self.peek();
            match next.token {
                Token::Binary(operator) if precedence(operator) >= loosest => {
                    self.advance();
                    // An implication groups to the right, and the others to the left.
                    let tighter = Precedence::from(operator != Operator::Implies);
                    let right = self.expression(precedence(operator) + tighter)?;
                    self.check_grouping(left, next)?;
                    self.check_grouping(right.filter(|right| right.token != Token::Not), next)?;
                    self.program.push(Instruction::Gate(gate(operator)));
                    left = Some(next);
                }
                Token::Question if loosest == CONDITION => {
                    self.advance();
                    self.expression(CONDITION)?;
                    if self.advance().token != Token::Colon {
                        return Err(next.fault("missing-operand", "has no “:” to go with it"));
                    }
                    self.expression(CONDITION)?;
                    self.program.push(Instruction::Ternary(Ternary::IfThenElse));
                }
                ref token if token.starts_operand() && PRODUCT >= loosest => {
                    self.check_product(next)?;
                    self.expression(OPERAND)?;
                    self.program.push(Instruction::Gate(Gate::AND));
                }
                _ => break,
            }
        }
        self.depth -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Result<Outermost<'a>, Fault> {
        let first = self.advance();
        let is_call = matches!(self.peek().token, Token::Open(_));
        match first.token {
            Token::Not => {
                self.expression(OPERAND)?;
                self.program.push(Instruction::Not);
                return Ok(Some(first));
            }
            Token::Variable(index) => self.program.push(Instruction::Variable(index)),
            Token::Defined(index) => self.program.push(Instruction::Copy(index)),
            Token::Constant(value) => {
                self.program.push(Instruction::Constant(value));
                self.skip_empty_brackets();
            }
            Token::Open(_) => {
                self.expression(CONDITION)?;
                self.close(first)?;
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
        }
        while self.peek().token == Token::Prime {
            self.advance();
            self.program.push(Instruction::Not);
        }
        Ok(None)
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
    fn call(&mut self, name: &'a Lexeme<'a>) -> Result<(), Fault> {
        use Operator::{And, Nand, Nor, Or, Xnor, Xor};
        // NAND(a, b, c) is the negation of a chain of ANDs, and so on.
        let (chain, negated) = match name.token {
            Token::Binary(operator @ (And | Or | Xor)) => (Some(gate(operator)), false),
            Token::Binary(operator @ (Nand | Nor | Xnor)) => (Some(!gate(operator)), true),
            _ => (None, false),
        };
        let open = self.advance();
        self.expression(CONDITION)?;
        let mut count = 1;
        while matches!(self.peek().token, Token::Comma | Token::Semicolon)
            && (chain.is_some() || count < 4)
        {
            self.advance();
            self.expression(CONDITION)?;
            self.program.extend(chain.map(Instruction::Gate));
            count += 1;
        }
        let last = match (&name.token, count) {
            _ if chain.is_some() => negated.then_some(Instruction::Not),
            (&Token::Ternary(function), 3) => Some(Instruction::Ternary(function)),
            (&Token::Binary(operator), 2) => Some(Instruction::Gate(gate(operator))),
            (Token::Ternary(_), _) => return Err(name.fault("bad-call", "takes three arguments")),
            _ => return Err(name.fault("bad-call", "takes two arguments")),
        };
        self.program.extend(last);
        self.close(open)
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
    fn check_product(&self, right: &Lexeme<'_>) -> Result<(), Fault> {
        let left = self.previous.unwrap_or(right);
        let is_long = |lexeme: &Lexeme<'_>| match lexeme.token {
            Token::Variable(index) => {
                self.input.own_order[index].chars().filter(|c| c.is_alphabetic()).count() > 4
            }
            _ => false,
        };
        let in_one_word = left.offset == right.offset;
        // `a - b` and `p not q` are hardly products with a complement.
        let is_foreign = right.is_among("- not") || matches!(right.token, Token::Constant(_));
        if !in_one_word && (self.is_code || is_foreign || is_long(left) || is_long(right)) {
            let rest = format!(", before {}", quote(right.text));
            return Err(Fault::at("missing-operator", "missing operator", right.offset, &rest));
        }
        Ok(())
    }

    /// Refuses an `inner` operator beneath an `outer` one where notations disagree on the grouping.
    fn check_grouping(&mut self, inner: Outermost<'_>, outer: &Lexeme<'_>) -> Result<(), Fault> {
        use Operator::{Equal, ImpliedBy, Implies, Nand, Nor, Or, Unequal, Xnor, Xor};
        let (Some(inner), Token::Binary(above)) = (inner, &outer.token) else { return Ok(()) };
        let is_bitwise = outer.is_among("& | ^");
        let disputed = match inner.token {
            // Python reads `not a & b` as `not (a & b)`.
            Token::Not => inner.text == "not" && is_bitwise,
            // C reads `a & b == c` as `a & (b == c)`, and Python as `(a & b) == c`.
            Token::Binary(Equal | Unequal) => {
                !outer.is_among("&& || and or") && precedence(*above) > IMPLIES
            }
            Token::Binary(below) => {
                if matches!((below, above), (Xor | Xnor, Or)) && inner.text != "^" {
                    self.input.note("XOR binds more tightly than OR.");
                }
                let is_either = |operators: [Operator; 2]| {
                    operators.iter().any(|o| [below, *above].contains(o))
                };
                let level = precedence(below) == precedence(*above);
                // Both read `a | b && c` as `(a | b) && c`, and a textbook does not.
                inner.is_among("&& and") && is_bitwise && !level
                    || level && is_either([Nand, Nor])
                    || level && below != *above && is_either([Implies, ImpliedBy])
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
        self.previous = Some(next);
        next
    }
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

fn gate(operator: Operator) -> Gate {
    match operator {
        Operator::And => Gate::AND,
        Operator::Nand => !Gate::AND,
        Operator::Or => Gate::OR,
        Operator::Nor => !Gate::OR,
        Operator::Xor | Operator::Unequal => Gate::XOR,
        Operator::Xnor | Operator::Iff | Operator::Equal => !Gate::XOR,
        Operator::Implies => Gate::IMPLIES,
        Operator::ImpliedBy => Gate::IMPLIED_BY,
    }
}
