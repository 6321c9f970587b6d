//! The tokens of a formula, and their spellings.

use std::sync::LazyLock;

use super::names::Name;
use crate::input::error::Fault;
use crate::input::spelling::{Dictionary, plain, quote};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    /// Letters, digits and subscripts. Whether `AB` is one variable or two is decided later.
    Word(Name),
    /// An index into the variables.
    Variable(u32),
    /// The value of an earlier equation.
    Defined(u32),
    Constant(bool),
    Not,
    /// NOT written after its operand.
    Prime,
    Binary(Operator),
    /// A function that has no infix form: `ite(s, a, b)`, `maj(a, b, c)`.
    Ternary(Ternary),
    /// A bracket, and the character that closes it.
    Open(char),
    Close(char),
    Question,
    Colon,
    Comma,
    Semicolon,
    Equals,
    /// `$` or `"`, which may wrap a formula or a name.
    Wrapper,
    LineEnd,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operator {
    And,
    Nand,
    Or,
    Nor,
    Xor,
    Xnor,
    Implies,
    ImpliedBy,
    Iff,
    /// `==` and `!=`, which bind more tightly than their twins Iff and Xor.
    Equal,
    Unequal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ternary {
    IfThenElse,
    Majority,
}

/// A token as it stands in the text.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lexeme<'a> {
    pub token: Token,
    pub text: &'a str,
    pub offset: usize,
}

impl Token {
    pub fn starts_operand(&self) -> bool {
        self.is_atom() || matches!(self, Self::Not | Self::Open(_) | Self::Ternary(_))
    }

    pub fn ends_operand(&self) -> bool {
        self.is_atom() || matches!(self, Self::Prime | Self::Close(_))
    }

    fn is_atom(&self) -> bool {
        matches!(self, Self::Word(_) | Self::Variable(_) | Self::Defined(_) | Self::Constant(_))
    }

    /// The token that a symbol, a keyword or a LaTeX command stands for.
    #[inline]
    pub fn spelled(spelling: &str) -> Option<Self> {
        static TOKENS: LazyLock<Dictionary<Token>> = LazyLock::new(|| Dictionary::new(SPELLINGS));
        TOKENS.get(spelling)
    }
}

impl Lexeme<'_> {
    pub fn fault(&self, code: &'static str, rest: &str) -> Fault {
        Fault::at(code, &quote(self.text), self.offset, rest)
    }

    /// The `spellings` are in lower case, and separated by spaces.
    pub fn is_among(&self, spellings: &str) -> bool {
        spellings.split(' ').any(|known| {
            let written = self.text.chars().map(|c| plain(c).to_ascii_lowercase());
            written.eq(known.chars())
        })
    }

    /// Whether this is `&&`, `||` or a word for them, which in a program bind most loosely.
    pub fn is_logical(&self) -> bool {
        ["&&", "||", "and", "or"].iter().any(|word| self.text.eq_ignore_ascii_case(word))
    }

    pub fn end(&self) -> usize {
        self.offset + self.text.len()
    }
}

const SPELLINGS: &[(Token, &str)] = &[
    (Token::Not, r"! ~ ¬ ￢ ∼ ˜ - / not \neg \lnot \sim \not"),
    (Token::Prime, r"' \prime"),
    (
        Token::Binary(Operator::And),
        r"& && * . · ⋅ ∙ • ∗ × ∧ ⋀ Λ ˄ ∩ /\ and \& \land \wedge \cdot \times \ast \bullet \cap",
    ),
    (Token::Binary(Operator::Or), r"| || + ∨ ⋁ ˅ ∪ ∥ \/ or \| \lor \vee \cup \mid"),
    (Token::Binary(Operator::Xor), r"^ ^^ ⊕ ⨁ ⊻ ≢ ↮ xor exor \oplus \veebar \nleftrightarrow"),
    (Token::Binary(Operator::Xnor), r"~^ ⊙ xnor \odot"),
    (Token::Binary(Operator::Nand), r"~& ↑ ⊼ nand \uparrow \barwedge"),
    (Token::Binary(Operator::Nor), r"~| ↓ ⊽ nor \downarrow"),
    (
        Token::Binary(Operator::Implies),
        r"-> => --> ==> =⇒ -→ → ⇒ ⟶ ⟹ ⊃ implies \to \implies \rightarrow \longrightarrow \supset",
    ),
    (Token::Binary(Operator::ImpliedBy), r"<- <-- <== ⇐= ←- ← ⇐ ⟵ ⟸ \gets \leftarrow \impliedby"),
    (
        Token::Binary(Operator::Iff),
        r"<-> <=> <--> <==> ⇐⇒ ←→ ↔ ⇔ ⟷ ⟺ ≡ iff equiv equivalent \iff \equiv \leftrightarrow \longleftrightarrow",
    ),
    (Token::Binary(Operator::Equal), "== ==="),
    (Token::Binary(Operator::Unequal), r"!= !== <> /= ≠ \ne \neq"),
    (Token::Ternary(Ternary::IfThenElse), "ite"),
    (Token::Ternary(Ternary::Majority), "maj"),
    (Token::Constant(false), r"0 false ⊥ \bot"),
    (Token::Constant(true), r"1 true ⊤ \top"),
    (Token::Open(')'), "("),
    (Token::Open(']'), "["),
    (Token::Open('}'), r"{ \{"),
    (Token::Close(')'), ")"),
    (Token::Close(']'), "]"),
    (Token::Close('}'), r"} \}"),
    (Token::Question, "?"),
    (Token::Colon, ":"),
    (Token::Comma, ","),
    (Token::Semicolon, ";"),
    (Token::Equals, r"= := <= &= ≔ \coloneqq"),
    (Token::Wrapper, "$ \""),
    (Token::LineEnd, r"\\"),
];
