//! The diagram in Graphviz's language.

use std::fmt::{self, Formatter, Write};

use super::figure::{Edge, EdgeKind, Figure, Node, Row, Shape};
use super::name::Name;
use crate::trace::Symbol;

const OPENING: &str = r#"// 0-edges are dashed. Invisible edges keep each row in order of first appearance.
digraph bddzip {
  graph [nodesep=0.2, ranksep=0.6, pad=0.15]
  node [fontname="Times-Roman", shape=circle, width=0.5, height=0.5, margin=0]
  edge [arrowhead=none]
"#;
const TERMINAL: &str = "shape=box, margin=0.08, height=0.35";
const WAYPOINT: &str = r#"shape=box, style="rounded,filled", color=gray92, height=0.35"#;

pub(super) struct Dot(pub Figure);

impl fmt::Display for Dot {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(OPENING)?;
        for (row, level) in self.0.rows.iter().zip(1..) {
            write_row(f, row, level)?;
        }
        for Edge { kind, from, to, .. } in &self.0.edges {
            let style = match kind {
                EdgeKind::Zero => "style=dashed",
                EdgeKind::One => "style=solid",
                EdgeKind::Carried => "color=gray75, penwidth=3, weight=3",
            };
            writeln!(f, "  {from} -> {to} [{style}]")?;
        }
        f.write_str("}\n")
    }
}

fn write_row(f: &mut Formatter<'_>, row: &Row, level: usize) -> fmt::Result {
    write!(f, "  {{\n    rank=same\n    level{level} [shape=plaintext, fontcolor=gray35, label=")?;
    match &row.variable {
        Some(Name::Indexed(letter, digits)) => write!(f, "<<I>{letter}</I><SUB>{digits}</SUB>>")?,
        Some(Name::Text(text)) => write_quoted(f, text)?,
        None => write_quoted(f, "")?,
    }
    f.write_str("]\n")?;
    row.drawn().try_for_each(|node| write_node(f, node))?;
    if row.drawn().next().is_some() {
        write!(f, "    level{level}")?;
        row.drawn().try_for_each(|node| write!(f, " -> {node}"))?;
        f.write_str(" [style=invis]\n")?;
    }
    f.write_str("  }\n")?;
    if level > 1 {
        writeln!(f, "  level{} -> level{level} [style=invis, weight=100]", level - 1)?;
    }
    Ok(())
}

fn write_node(f: &mut Formatter<'_>, node: &Node) -> fmt::Result {
    let Symbol { vertex, power } = node.symbol;
    let name = format!("<I>A</I><SUB>{vertex}</SUB>");
    match node.shape {
        Shape::Vertex => writeln!(f, "    {node} [label=<{name}>]"),
        Shape::Terminal(value) => writeln!(f, "    {node} [{TERMINAL}, label=<{name} = {value}>]"),
        _ => writeln!(f, "    {node} [{WAYPOINT}, label=<{name}<SUP>{power}</SUP>>]"),
    }
}

fn write_quoted(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    f.write_char('"')?;
    for character in text.chars() {
        match character {
            '"' | '\\' => write!(f, "\\{character}")?,
            // Graphviz reads HTML's entities in every label.
            '&' => f.write_str("&amp;")?,
            _ => f.write_char(character)?,
        }
    }
    f.write_char('"')
}
