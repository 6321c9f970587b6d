//! A formula without brackets means what C or Python makes of it, or it is refused.

use bddzip::input::{Kind, parse};

/// A language's operators, from the loosest to the tightest.
type Grammar = [Level];

enum Level {
    Prefix(&'static [&'static str]),
    Infix(&'static [&'static str]),
    /// Python's `a == b != c` is `a == b and b != c`.
    Chained(&'static [&'static str]),
}
use Level::{Chained, Infix, Prefix};

const C: &Grammar = &[
    Infix(&["||"]),
    Infix(&["&&"]),
    Infix(&["|"]),
    Infix(&["^"]),
    Infix(&["&"]),
    Infix(&["==", "!="]),
    Prefix(&["!", "~"]),
];

const PYTHON: &Grammar = &[
    Infix(&["or"]),
    Infix(&["and"]),
    Prefix(&["not"]),
    Chained(&["==", "!="]),
    Infix(&["|"]),
    Infix(&["^"]),
    Infix(&["&"]),
    Prefix(&["~"]),
];

/// The truth table of `words` over a, b, c and d, with row 0 in the highest bit. Every value is one
/// bit wide. `None` is a syntax error.
fn evaluate(grammar: &Grammar, words: &[&str]) -> Option<u16> {
    let Some((level, tighter)) = grammar.split_first() else {
        let columns = [("a", 0x00FF), ("b", 0x0F0F), ("c", 0x3333), ("d", 0x5555)];
        return columns.iter().find(|(name, _)| words == [*name]).map(|&(_, column)| column);
    };
    let signs = match level {
        Prefix(signs) if signs.contains(words.first()?) => {
            return Some(!evaluate(grammar, &words[1..])?);
        }
        Prefix(_) => return evaluate(tighter, words),
        Infix(signs) | Chained(signs) => signs,
    };
    let operands = words.split(|word| signs.contains(word)).map(|part| evaluate(tighter, part));
    let operands: Vec<_> = operands.collect::<Option<_>>()?;
    let steps = words.iter().filter(|word| signs.contains(word)).zip(operands.windows(2));
    Some(match level {
        Chained(_) if operands.len() > 1 => {
            steps.fold(!0, |all, (sign, pair)| all & apply(sign, pair[0], pair[1]))
        }
        _ => steps.fold(operands[0], |left, (sign, pair)| apply(sign, left, pair[1])),
    })
}

fn apply(sign: &str, a: u16, b: u16) -> u16 {
    match sign {
        "||" | "or" | "|" => a | b,
        "&&" | "and" | "&" => a & b,
        "^" | "!=" => a ^ b,
        _ => !(a ^ b),
    }
}

/// Every formula of one to four operands, each with at most one prefix.
fn formulas(grammar: &Grammar) -> Vec<Vec<&'static str>> {
    let (mut prefixes, mut infixes) = (vec![None], Vec::new());
    for level in grammar {
        match level {
            Prefix(signs) => prefixes.extend(signs.iter().copied().map(Some)),
            Infix(signs) | Chained(signs) => infixes.extend(signs.iter().copied()),
        }
    }
    let (mut all, mut openings) = (Vec::new(), vec![Vec::new()]);
    for name in ["a", "b", "c", "d"] {
        let start = all.len();
        for opening in &openings {
            all.extend(
                prefixes.iter().map(|prefix| [opening, prefix.as_slice(), &[name]].concat()),
            );
        }
        let extend = |words: &Vec<&'static str>| {
            infixes.iter().map(|&sign| [words, &[sign][..]].concat()).collect::<Vec<_>>()
        };
        openings =
            if name == "d" { Vec::new() } else { all[start..].iter().flat_map(extend).collect() };
    }
    all
}

#[test]
fn c_and_python_are_never_contradicted() {
    for grammar in [C, PYTHON] {
        let mut read = 0;
        for words in formulas(grammar) {
            let Some(expected) = evaluate(grammar, &words) else { continue };
            let text = format!("f(a, b, c, d) = {}", words.join(" "));
            match parse(&text, &Kind::Formula.into()) {
                Ok(input) => {
                    assert_eq!(input.bits.to_string(), format!("{expected:016b}"), "{text}");
                    read += 1;
                }
                Err(error) => assert_eq!(error.code(), "ambiguous", "{text}"),
            }
        }
        assert!(read > 3000, "only {read} formulas were read");
    }
}
