//! AIGER 1.9 without latches, as text (`aag`) and in binary (`aig`).
//!
//! A literal is twice a node's number, plus one for its complement. Node 0 is the constant 0.

use super::binary::{doubt, saved_as_text};
use super::source::{Lines, Source, cut_short, decimal, first_word, malformed};
use super::wiring::{Step, Wiring};
use crate::graph::Signal;
use crate::input::encoding::{narrow, note_on};
use crate::input::error::Fault;
use crate::input::function::{Body, Function, Netlist};
use crate::input::spelling::quote;
use crate::names::numbered;

pub(super) fn read(source: Source<'_>, bytes: &[u8]) -> Result<Function, Fault> {
    let mut lines = source.lines();
    let header = Header::read(source, lines.next().ok_or_else(|| cut_short("its header"))?)?;
    let mut reader = Reader { source, lines, header, notes: Vec::new() };
    let (netlist, symbols) = match header.is_binary {
        true => reader.binary(bytes)?,
        false => (reader.text()?, reader.lines.rest.as_bytes()),
    };
    let (variables, outputs) = (numbered("x", header.inputs), numbered("f", netlist.outputs.len()));
    let mut function = Function::new(variables, outputs, Body::Netlist(netlist));
    function.notes = reader.notes;
    name(&mut function, header, symbols)?;
    Ok(function)
}

#[derive(Clone, Copy)]
struct Header {
    is_binary: bool,
    last_node: u32,
    inputs: usize,
    outputs: u32,
    /// Bad-state properties, which without latches are further outputs.
    properties: u32,
    gates: u32,
}

impl Header {
    fn read(source: Source<'_>, line: &str) -> Result<Self, Fault> {
        let (magic, rest) = first_word(line);
        let words: Vec<_> = rest.split_ascii_whitespace().take(10).collect();
        if !matches!(magic, "aag" | "aig") || !(5..=9).contains(&words.len()) {
            return Err(source.fault(line, "is not an AIGER header: aag or aig, and five numbers"));
        }
        let mut counts = [0; 9];
        for (count, word) in counts.iter_mut().zip(&words) {
            *count = source.number(word)?;
        }
        let [last_node, _, latches, outputs, gates, properties, conditions @ ..] = counts;
        if latches > 0 {
            let rest = "declares latches; turn them into inputs and outputs with: \
                abc -c 'read FILE; comb; write_aiger -s out.aig'";
            let convert =
                if magic == "aag" { " (after aigtoaig, as ABC reads only .aig)" } else { "" };
            return Err(source.unsupported(line, &format!("{rest}{convert}")));
        }
        if conditions != [0; 3] {
            let rest = "declares constraints, justice or fairness; make them outputs with aigmove";
            return Err(source.unsupported(line, rest));
        }
        let (is_binary, inputs) = (magic == "aig", source.count(words[1], "variables")?);
        if is_binary && inputs as u64 + u64::from(gates) != u64::from(last_node) {
            return Err(source.fault(words[0], "should be the number of inputs and gates together"));
        }
        Ok(Self { is_binary, last_node, inputs, outputs, properties, gates })
    }
}

struct Reader<'a> {
    source: Source<'a>,
    lines: Lines<'a>,
    header: Header,
    notes: Vec<String>,
}

impl<'a> Reader<'a> {
    /// Gates may come in any order.
    fn text(&mut self) -> Result<Netlist, Fault> {
        let mut wiring = Wiring::new(self.source);
        wiring.push(Step::Constant(false));
        wiring.define(0, "0")?;
        for _ in 0..self.header.inputs {
            let [(input, word)] = self.literals("its last input")?;
            wiring.input(self.node(input, word)?, word)?;
        }
        let outputs = self.outputs()?;
        outputs.iter().for_each(|&(output, word)| wiring.output(output / 2, word));
        for _ in 0..self.header.gates {
            let [(gate, word), operands @ ..] = self.literals::<3>("its last gate")?;
            for (operand, word) in operands {
                let net = wiring.net(operand / 2, word);
                wiring.push_literal(net, operand % 2 == 1);
            }
            wiring.push(Step::And);
            wiring.define(self.node(gate, word)?, word)?;
        }
        let mut netlist = wiring.into_netlist()?;
        for (signal, (output, _)) in netlist.outputs.iter_mut().zip(outputs) {
            *signal = signal.negated_if(output % 2 == 1);
        }
        Ok(netlist)
    }

    /// Nodes are numbered in order, and a gate is two differences. Returns what follows the gates.
    fn binary<'b>(&mut self, bytes: &'b [u8]) -> Result<(Netlist, &'b [u8]), Fault> {
        let outputs = self.outputs()?;
        let text = self.source.text();
        let header = &text.as_bytes()[..text.len() - self.lines.rest.len()];
        let data = bytes.strip_prefix(header).ok_or_else(saved_as_text)?;
        let Some(mut rest) = data.strip_prefix(b"\n") else {
            return Err(malformed("no line feed comes before the gates; was this copied as text?"));
        };
        let mut netlist = Netlist::default();
        let mut nodes = vec![Signal::FALSE];
        nodes.extend((0..self.header.inputs).map(|index| netlist.variable(index)));
        let signal =
            |nodes: &[Signal], literal: usize| nodes[literal / 2].negated_if(literal % 2 == 1);
        for _ in 0..self.header.gates {
            let (gate, at) = (2 * nodes.len(), bytes.len() - rest.len());
            let first = gate.checked_sub(difference(&mut rest)?).filter(|&first| first < gate);
            let gap = difference(&mut rest)?;
            let Some((first, second)) = first.and_then(|a| Some((a, a.checked_sub(gap)?))) else {
                return Err(malformed(format!("the gate at byte {at} reads no earlier node")));
            };
            nodes.push(netlist.and(signal(&nodes, first), signal(&nodes, second)));
        }
        netlist.outputs =
            outputs.iter().map(|&(output, _)| signal(&nodes, output as usize)).collect();
        self.notes.extend(doubt(&data[..data.len() - rest.len()]));
        Ok((netlist, rest))
    }

    fn outputs(&mut self) -> Result<Vec<(u32, &'a str)>, Fault> {
        let count = u64::from(self.header.outputs) + u64::from(self.header.properties);
        (0..count).map(|_| self.literals("its last output").map(|[output]| output)).collect()
    }

    /// The next line's literals, each with its spelling.
    fn literals<const N: usize>(&mut self, missing: &str) -> Result<[(u32, &'a str); N], Fault> {
        let line = self.lines.next().ok_or_else(|| cut_short(missing))?;
        let mut literals = self.source.fields(line)?.map(|word| (0, word));
        for (literal, word) in &mut literals {
            *literal = self.source.number(word)?;
            if *literal / 2 > self.header.last_node {
                return Err(self
                    .source
                    .fault(word, "is past the last node that the header allows"));
            }
        }
        // Nothing marks the end of the file, so a last number may have lost digits. One more
        // would make ten times the literal, whose node is half of that.
        let has_room = |&(literal, _): &_| (1..=self.header.last_node / 5).contains(&literal);
        if self.lines.rest.is_empty() && literals.last().is_some_and(has_room) {
            let note = "The last number has no line end after it, so it may have been cut short.";
            self.notes.push(note.into());
        }
        Ok(literals)
    }

    /// The node that an input or a gate defines.
    fn node(&self, literal: u32, word: &str) -> Result<u32, Fault> {
        match literal > 0 && literal.is_multiple_of(2) {
            true => Ok(literal / 2),
            false => Err(self.source.fault(word, "is being defined, so it must be even and not 0")),
        }
    }
}

/// Seven bits to a byte, the lowest first. The high bit says that more follow.
fn difference(bytes: &mut &[u8]) -> Result<usize, Fault> {
    let mut number = 0_u64;
    for shift in (0..35).step_by(7) {
        let byte = *bytes.split_off_first().ok_or_else(|| cut_short("its last gate"))?;
        number |= u64::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Ok(number.try_into().unwrap_or(usize::MAX));
        }
    }
    Ok(usize::MAX)
}

/// Reads the symbol table, which a line `c` ends. A comment follows that.
fn name(function: &mut Function, header: Header, rest: &[u8]) -> Result<(), Fault> {
    // ABC puts data of its own directly after the c.
    let lines = rest.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let table = lines.take_while(|line| !line.trim_ascii_start().starts_with(b"c"));
    let (symbols, encoding) = narrow(&rest[..table.map(<[u8]>::len).sum()]);
    function.notes.extend(note_on(encoding));
    let (outputs, properties) = function.outputs.split_at_mut(header.outputs as usize);
    for line in Lines::new(&symbols) {
        let (place, name) = first_word(line);
        let slot = place.split_at_checked(1).and_then(|(side, index)| {
            let names = match side {
                "i" => &mut function.variables[..],
                "o" => &mut *outputs,
                "b" => &mut *properties,
                _ => return None,
            };
            names.get_mut(decimal(index)? as usize).filter(|_| !name.is_empty())
        });
        *slot.ok_or_else(|| {
            let line = quote(line);
            malformed(format!(
                "{line} follows the header’s last gate, but names no input or output"
            ))
        })? = name.into();
    }
    Ok(())
}
