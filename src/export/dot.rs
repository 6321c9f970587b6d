//! The diagram in Graphviz's language.

use std::fmt::{self, Formatter, Write};

use super::figure::{Figure, Id, Label};
use crate::view::Symbol;
use crate::view::drawing::{Edge, EdgeKind, Node, Role, Row};
use crate::view::name::Name;

const OPENING: &str = r#"// 0-edges are dashed. Invisible edges keep each row in order of first appearance.
digraph bddzip {
  graph [nodesep=0.2, ranksep=0.6, pad=0.15]
  node [fontname="Times-Roman", shape=circle, width=0.5, height=0.5, margin=0]
  edge [arrowhead=none]
"#;
const TERMINAL: &str = "shape=box, margin=0.08, height=0.35";
const WAYPOINT: &str = r#"shape=box, style="rounded,filled", color=gray92, height=0.35"#;

pub(super) struct Dot<'a>(pub Figure<'a>);

impl fmt::Display for Dot<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(OPENING)?;
        self.0.drawing.rows.iter().try_for_each(|row| self.write_row(f, row))?;
        for &Edge { kind, from, to, .. } in self.0.edges() {
            let style = match kind {
                EdgeKind::Zero => "style=dashed",
                EdgeKind::One => "style=solid",
                EdgeKind::Carried => "color=gray75, penwidth=3, weight=3",
            };
            writeln!(f, "  {} -> {} [{style}]", Id(from), Id(to))?;
        }
        f.write_str("}\n")
    }
}

impl Dot<'_> {
    fn write_row(&self, f: &mut Formatter<'_>, row: &Row) -> fmt::Result {
        let level = row.level;
        // The classic drawing has an order of its own, which this format does not follow.
        let mut nodes: Vec<_> = row.nodes.iter().collect();
        nodes.sort_unstable_by_key(|node| node.place);
        write!(
            f,
            "  {{\n    rank=same\n    level{level} [shape=plaintext, fontcolor=gray35, label="
        )?;
        write_name(f, &self.0.variable(row).unwrap_or(Name::Text(String::new())))?;
        f.write_str("]\n")?;
        nodes.iter().try_for_each(|node| write_node(f, node, self.0.label(row, node)))?;
        if !nodes.is_empty() {
            write!(f, "    level{level}")?;
            nodes.iter().try_for_each(|node| write!(f, " -> {}", Id(node.symbol)))?;
            f.write_str(" [style=invis]\n")?;
        }
        f.write_str("  }\n")?;
        if level > 1 {
            writeln!(f, "  level{} -> level{level} [style=invis, weight=100]", level - 1)?;
        }
        Ok(())
    }
}

fn write_node(f: &mut Formatter<'_>, node: &Node, label: Label) -> fmt::Result {
    write!(f, "    {} [", Id(node.symbol))?;
    match (node.role, &label) {
        (Role::Terminal, _) => write!(f, "{TERMINAL}, ")?,
        (Role::Waypoint, Label::Block(_)) => write!(f, "{WAYPOINT}, margin=0.06, ")?,
        (Role::Waypoint, _) => write!(f, "{WAYPOINT}, ")?,
        (Role::Vertex, Label::Block(_)) => {
            f.write_str("shape=box, style=rounded, margin=0.06, ")?
        }
        (Role::Vertex, _) => {}
    }
    let name = format!("<I>A</I><SUB>{}</SUB>", node.symbol.vertex);
    f.write_str("label=")?;
    match label {
        Label::Symbol(Symbol { power: 1, .. }) => write!(f, "<{name}>")?,
        Label::Symbol(Symbol { power, .. }) => write!(f, "<{name}<SUP>{power}</SUP>>")?,
        Label::Variable(variable) => write_name(f, &variable)?,
        Label::Block(lines) => write!(f, r#""{}", fontname=Courier"#, lines.join(r"\n"))?,
        Label::Terminal(value, Some(_)) => write!(f, "<{name} = {value}>")?,
        Label::Terminal(value, None) => f.write_str(value)?,
        Label::Blank => f.write_str(r#""", width=0.15, height=0.15"#)?,
    }
    f.write_str("]\n")
}

fn write_name(f: &mut Formatter<'_>, name: &Name) -> fmt::Result {
    match name {
        Name::Indexed(letter, digits) => write!(f, "<<I>{letter}</I><SUB>{digits}</SUB>>"),
        Name::Text(text) => write_quoted(f, text),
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
