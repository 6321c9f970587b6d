//! Combinational BLIF: one flat model, in which a cover under `.names` defines each net.

use super::source::{Lines, Source, counted};
use super::wiring::{NetId, Step, Wiring};
use crate::input::error::Fault;
use crate::input::function::Function;

/// Keywords on timing, loads and labels, which say nothing of the function.
const ANNOTATIONS: &str = ".area .delay .wire .wire_load_slope .input_arrival .input_drive \
    .output_required .output_load .max_input_load .default_input_arrival .default_input_drive \
    .default_output_required .default_output_load .default_max_input_load .and_gate_delay \
    .attr .param .cname";

pub(super) fn read(source: Source<'_>) -> Result<Function, Fault> {
    let mut wiring = Wiring::new(source);
    let mut statements = Statements { lines: source.code_lines(), words: Vec::new() };
    let (mut operands, mut annotations, mut is_first) = (Vec::new(), Vec::new(), true);
    statements.advance();
    let ending = loop {
        match statements.words[..] {
            [] => break Some("There is no .end, so the file may have been cut short.".into()),
            [".end"] => break statements.lines.left_out(".end"),
            [".exdc"] => {
                break Some(
                    "The don’t-cares under .exdc are left out, with all after them.".into(),
                );
            }
            [".model"] | [".model", _] if is_first => {}
            [".inputs", ref names @ ..] => names.iter().try_for_each(|&n| wiring.input(n, n))?,
            [".outputs", ref names @ ..] => names.iter().for_each(|&n| wiring.output(n, n)),
            [".names", ref inputs @ .., output] => {
                operands.clear();
                operands.extend(inputs.iter().map(|&name| wiring.net(name, name)));
                cover(source, &mut statements, &operands, &mut wiring)?;
                wiring.define(output, output)?;
                is_first = false;
                continue;
            }
            // A plain wire, as Yosys and ABC write one.
            [".conn" | ".barbuf", from, to] => {
                let net = wiring.net(from, from);
                wiring.push(Step::Net(net));
                wiring.define(to, to)?;
            }
            [keyword, ..] if annotations.contains(&keyword) => {}
            [keyword, ..] if ANNOTATIONS.split(' ').any(|known| known == keyword) => {
                annotations.push(keyword);
            }
            [keyword, ..] => return Err(refusal(source, keyword)),
        }
        is_first = false;
        statements.advance();
    };
    let left_out = annotations.iter().map(|keyword| format!("The {keyword} lines are left out."));
    wiring.into_function(left_out.chain(ending).collect())
}

/// Reads rows up to the next keyword, as a sum of products or its complement.
fn cover<'a>(
    source: Source<'a>,
    statements: &mut Statements<'a>,
    operands: &[NetId],
    wiring: &mut Wiring<'a, &'a str>,
) -> Result<(), Fault> {
    let mut listed = None;
    wiring.push(Step::Constant(false));
    loop {
        statements.advance();
        let (cube, value) = match statements.words[..] {
            [] => break,
            [keyword, ..] if keyword.starts_with('.') => break,
            [value @ ("0" | "1")] if operands.is_empty() => ("", value),
            [cube, value @ ("0" | "1")] if cube.len() == operands.len() => (cube, value),
            [first, ..] => {
                let inputs = counted(operands.len(), "input");
                return Err(source.fault(first, &format!("is not a row of {inputs} and a 0 or 1")));
            }
        };
        if *listed.get_or_insert(value) != value {
            return Err(source.fault(value, "mixes ones and zeros, and a cover lists only one"));
        }
        wiring.push(Step::Constant(true));
        for (at, (symbol, &net)) in cube.bytes().zip(operands).enumerate() {
            match symbol {
                b'0' | b'1' => wiring.push_literal(net, symbol == b'0'),
                b'-' => continue,
                _ => return Err(source.stray(cube, at, "is not an input: 0, 1 or -")),
            }
            wiring.push(Step::And);
        }
        wiring.push(Step::Or);
    }
    if listed == Some("0") {
        wiring.push(Step::Not);
    }
    Ok(())
}

fn refusal(source: Source<'_>, keyword: &str) -> Fault {
    let way_out = match keyword {
        ".latch" | ".mlatch" | ".clock" | ".clock_event" | ".cycle" | ".start_kiss" => {
            "makes the circuit sequential; turn its latches into inputs and outputs with: \
            abc -c 'read FILE; strash; comb; write_blif out.blif'"
        }
        ".subckt" | ".search" | ".blackbox" => {
            "uses another model; flatten the circuit with: \
            abc -c 'read FILE; strash; write_blif out.blif'"
        }
        ".gate" => {
            "uses a library of cells; replace them with: \
            abc -c 'read_library LIBRARY; read FILE; strash; write_blif out.blif'"
        }
        ".model" | ".names" | ".conn" | ".barbuf" | ".end" | ".exdc" => {
            return source.fault(keyword, "is out of place, or has the wrong number of names");
        }
        _ => return source.fault(keyword, "is not a keyword of BLIF, nor a row under .names"),
    };
    source.unsupported(keyword, way_out)
}

/// Lines, joined wherever one ends in a backslash.
struct Statements<'a> {
    lines: Lines<'a>,
    /// Of the current statement. Empty at the end.
    words: Vec<&'a str>,
}

impl Statements<'_> {
    fn advance(&mut self) {
        self.words.clear();
        for line in &mut self.lines {
            let continued = line.strip_suffix('\\');
            self.words.extend(continued.unwrap_or(line).split_ascii_whitespace());
            if continued.is_none() {
                break;
            }
        }
    }
}
