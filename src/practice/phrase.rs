//! What to say, without the words. They are in `www/text/practice.md`, under each phrase's key.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::Field;
use crate::view::Symbol;

/// A sentence's key, and the values for its blanks.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Phrase {
    pub(super) key: &'static str,
    pub(super) values: BTreeMap<&'static str, Value>,
}

/// `say!("hint.write", u, entries = 6)`. A value with no `=` is the variable of that name.
macro_rules! say {
    ($key:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::practice::Phrase {
            key: $key,
            values: [$((stringify!($name), say!(@value $name $($value)?).into())),*].into(),
        }
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(super) use say;

/// What fills a blank. The page sets each kind in its own type.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub(super) enum Value {
    Flag(bool),
    Number(f64),
    /// Shown as it is, since it may be the student's.
    Text(String),
    Math {
        math: String,
    },
    Bits {
        bits: String,
    },
    Field {
        field: Field,
    },
    Phrase(Phrase),
    List(Vec<Value>),
}

impl Value {
    pub fn bits(bits: &str) -> Self {
        Self::Bits { bits: bits.into() }
    }
}

macro_rules! values {
    ($($value:ident: $type:ty => $made:expr,)*) => {
        $(impl From<$type> for Value {
            fn from($value: $type) -> Self {
                $made
            }
        })*
    };
}

values! {
    flag: bool => Self::Flag(flag),
    number: f64 => Self::Number(number),
    number: usize => Self::Number(number as f64),
    text: String => Self::Text(text),
    symbol: Symbol => Self::Math { math: symbol.to_string() },
    symbols: Vec<Symbol> => Self::Math { math: listed(&symbols) },
    field: Field => Self::Field { field },
    phrase: Phrase => Self::Phrase(phrase),
    phrases: Vec<Phrase> => Self::List(phrases.into_iter().map(Self::Phrase).collect()),
}

/// `A2 A3^2`.
pub(super) fn listed(symbols: &[Symbol]) -> String {
    symbols.iter().map(Symbol::to_string).collect::<Vec<_>>().join(" ")
}
