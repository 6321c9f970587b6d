//! EQN as ABC writes it: `INORDER = a b; OUTORDER = y; y = a * !b;`

use super::source::{Source, cut, cut_short, malformed};
use super::wiring::{Step, Wiring};
use crate::input::error::Fault;
use crate::input::function::Function;

pub(super) fn read(source: Source<'_>) -> Result<Function, Fault> {
    let mut tokens = source.code_lines().flat_map(tokens);
    let mut wiring = Wiring::new(source);
    let (mut has_inputs, mut pending) = (false, Vec::new());
    while let Some(name) = tokens.next() {
        if !is_name(name) || tokens.next() != Some("=") {
            return Err(source.fault(name, "should be a name with = after it"));
        }
        let mut next = || tokens.next().ok_or_else(|| cut_short("the last equation’s semicolon"));
        if !matches!(name, "INORDER" | "OUTORDER") {
            expression(source, &mut next, &mut pending, &mut wiring)?;
            wiring.define(name, name)?;
            continue;
        }
        has_inputs |= name == "INORDER";
        loop {
            match next()? {
                ";" => break,
                net if !is_name(net) => {
                    return Err(source.fault(net, "is not a name; is a semicolon missing?"));
                }
                net if name == "INORDER" => wiring.input(net, net)?,
                net => wiring.output(net, net),
            }
        }
    }
    if !has_inputs {
        return Err(malformed("there is no INORDER; read bare equations as a formula"));
    }
    wiring.into_function(Vec::new())
}

/// Reads up to a semicolon. Operators and brackets wait in `pending`, so depth costs no recursion.
fn expression<'a>(
    source: Source<'a>,
    next: &mut impl FnMut() -> Result<&'a str, Fault>,
    pending: &mut Vec<&'a str>,
    wiring: &mut Wiring<'a, &'a str>,
) -> Result<(), Fault> {
    let mut wants_operand = true;
    loop {
        let token = next()?;
        if wants_operand {
            let operand = match token {
                "!" | "(" => {
                    pending.push(token);
                    continue;
                }
                "0" | "1" => Step::Constant(token == "1"),
                name if is_name(name) => Step::Net(wiring.net(name, name)),
                _ => return Err(source.fault(token, "stands where an operand should")),
            };
            wiring.push(operand);
            wants_operand = false;
            continue;
        }
        if !matches!(token, "*" | "+" | ")" | ";") {
            let rest = "stands where *, + or a semicolon should; read other notations as a formula";
            return Err(source.fault(token, rest));
        }
        while let Some(&operator) = pending.last() {
            wiring.push(match operator {
                "!" => Step::Not,
                "*" => Step::And,
                "+" if token != "*" => Step::Or,
                _ => break,
            });
            pending.pop();
        }
        match token {
            ";" => {
                return pending
                    .pop()
                    .map_or(Ok(()), |open| Err(source.fault(open, "is never closed")));
            }
            ")" => drop(pending.pop().ok_or_else(|| source.fault(token, "closes no bracket"))?),
            _ => {
                pending.push(token);
                wants_operand = true;
            }
        }
    }
}

fn tokens(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let token;
        (token, line) = match is_sign(*line.as_bytes().first()?) {
            true => line.split_at(1),
            false => cut(line, |byte| is_sign(byte) || byte.is_ascii_whitespace()),
        };
        line = line.trim_ascii_start();
        Some(token)
    })
}

/// The operators of other notations are no part of a name either.
fn is_sign(byte: u8) -> bool {
    matches!(byte, b'!' | b'&'..=b',' | b';' | b'=' | b'^' | b'|' | b'~')
}

fn is_name(token: &str) -> bool {
    !matches!(token, "0" | "1") && !token.bytes().next().is_some_and(is_sign)
}
