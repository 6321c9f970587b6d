//! BLIF, with a multiplexer for each vertex. A complement edge is a 0 in its cover.

use super::{ExportError, LONGEST_REPEATED, push_line, push_number, with_room, words};
use crate::graph::{SharedDiagram, Signal, Vertex};

const RESERVED: &str = "#\\";

pub(super) fn write(shared: &SharedDiagram) -> Result<String, ExportError> {
    let SharedDiagram { variables, outputs, manager, .. } = shared;
    let graph = shared.graph.depth_first();
    // An output that is an input, under that input's name, is the same net.
    let same_net = |(name, &root): (&String, &Signal)| {
        let vertex = graph.vertex(root).filter(|v| v.children == [Signal::FALSE, Signal::TRUE])?;
        Some(vertex.level as usize).filter(|&level| variables[level] == *name)
    };
    let same_nets: Vec<_> = outputs.iter().zip(&graph.roots).map(same_net).collect();
    let mut names = words(variables.iter().chain(outputs), RESERVED);
    let stem = format!(" {}", unused_stem(&names));
    let mut outputs = names.split_off(variables.len());
    for (output, level) in outputs.iter_mut().zip(&same_nets) {
        level.inspect(|&level| output.clone_from(&names[level]));
    }
    let select = |(level, name): (usize, &String)| match name.len() {
        ..=LONGEST_REPEATED => format!(".names {name}"),
        _ => format!(".names{stem}x{level}"),
    };
    let selects: Vec<_> = names.iter().enumerate().map(select).collect();

    let mut text = with_room(&graph, 38 + 3 * stem.len(), &selects, "BLIF")?;
    let title = Some(&manager.title).filter(|title| !title.is_empty());
    push_line(&mut text, ".model", words([title.unwrap_or(&"diagram".into())], RESERVED));
    let inputs = shared.own_order();
    if !inputs.is_sorted() {
        text += &format!("# The diagram's order: {}\n", names.join(","));
    }
    push_line(&mut text, ".inputs", inputs.iter().map(|&level| &names[level]));
    push_line(&mut text, ".outputs", &outputs);
    for (level, name) in names.iter().enumerate().filter(|(_, n)| n.len() > LONGEST_REPEATED) {
        text += &format!(".names {name}{stem}x{level}\n1 1\n");
    }

    text += &format!(".names{stem}0\n");
    for (&Vertex { level, children: [zero, one] }, node) in graph.vertices().iter().zip(1..) {
        text += &selects[level as usize];
        push_number(&mut text, &stem, one.node());
        // A net may be listed only once.
        if zero.node() != one.node() {
            push_number(&mut text, &stem, zero.node());
        }
        push_number(&mut text, &stem, node);
        text.extend(match zero.node() == one.node() {
            true => ["\n1", literal(one), " 1\n0", literal(zero), " 1\n"],
            false => ["\n1", literal(one), "- 1\n0-", literal(zero), " 1\n"],
        });
    }
    for ((name, &root), same_net) in outputs.iter().zip(&graph.roots).zip(same_nets) {
        if same_net.is_none() {
            text += &format!(".names{stem}{} {name}\n{} 1\n", root.node(), literal(root));
        }
    }
    Ok(text + ".end\n")
}

fn literal(edge: Signal) -> &'static str {
    if edge.is_negated() { "0" } else { "1" }
}

/// The first of n, n1_, n2_, … that starts none of the `names`.
fn unused_stem(names: &[String]) -> String {
    let number = |name: &String| name.strip_prefix('n')?.split_once('_')?.0.parse().ok();
    if !names.iter().any(|name| name.starts_with('n')) {
        return "n".into();
    }
    let mut is_used = vec![false; names.len() + 2];
    names.iter().filter_map(number).for_each(|n: usize| is_used[n.min(names.len() + 1)] = true);
    format!("n{}_", (1..=names.len()).find(|&n| !is_used[n]).unwrap_or(names.len() + 1))
}
