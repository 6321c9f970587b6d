//! A line to a node: `NUMBER [LABEL] LEVEL THEN ELSE`, or `NUMBER [T] VALUE 0 0` for a terminal.

use super::{Header, Nodes};
use crate::graph::Signal;
use crate::input::error::Fault;
use crate::input::formats::source::{Lines, Source, cut_short, decimal};

/// Returns what follows the last node.
pub(super) fn read<'a>(
    source: Source<'a>,
    header: &Header<'a>,
    mut lines: Lines<'a>,
    nodes: &mut Nodes,
) -> Result<&'a str, Fault> {
    let labels = header.labels()?;
    let mut words = Vec::new();
    for _ in 0..header.node_count {
        let line = lines.next().filter(|&line| line != ".end");
        let line = line.ok_or_else(|| cut_short("the last node that .nnodes counts"))?;
        words.clear();
        words.extend(line.split_ascii_whitespace().take(6));
        if words.first().copied().and_then(decimal) != Some(nodes.next_number()) {
            return Err(source.fault(line, &format!("should be node {}", nodes.next_number())));
        }
        let (label, level, then, otherwise) = match words[1..] {
            ["T", value, "0", "0"] | [value, "0", "0"] => {
                nodes.push_terminal(terminal(source, value)?);
                continue;
            }
            [level, then, otherwise] if labels.is_empty() => (None, level, then, otherwise),
            [label, level, then, otherwise] if !labels.is_empty() => {
                (Some(label), level, then, otherwise)
            }
            _ => return Err(source.fault(line, "is not a node as .varinfo and the header have it")),
        };
        let level = source.number(level)?;
        if label != labels.get(level as usize).copied() {
            return Err(source.fault(line, "names another variable than the header has there"));
        }
        let edge = |word| nodes.edge(word).ok_or_else(|| source.fault(word, "is no earlier node"));
        nodes
            .push(level, edge(then)?, edge(otherwise)?)
            .ok_or_else(|| source.fault(line, "tests a variable outside the support"))?;
    }
    Ok(lines.rest)
}

fn terminal(source: Source<'_>, value: &str) -> Result<Signal, Fault> {
    match value {
        "1" | "T" => Ok(Signal::TRUE),
        "0" | "F" => Ok(Signal::FALSE),
        "B" | "E" => Err(source.unsupported(value, "is a terminal of a ZDD; dump a BDD instead")),
        _ => Err(source.unsupported(value, "is a terminal other than 0 and 1; dump a BDD instead")),
    }
}
