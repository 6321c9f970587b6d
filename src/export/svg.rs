//! The page's picture, as an SVG that stands alone.

use std::fmt::{self, Formatter, Write};

use super::figure::Figure;
use crate::view::drawing::{Curve, Edge, EdgeKind, Face, Font, Point, Role, Text};
use crate::view::name::Name;

const INK: &str = "#1c2430";
const SERIF: &str = "'STIX Two Text', Cambria, 'Times New Roman', 'Liberation Serif', serif";
const MONO: &str = "'Source Code Pro', Menlo, Consolas, 'DejaVu Sans Mono', monospace";
/// The room around the nodes' centres. The rows' labels stand on the left.
const LEFT: i32 = 190;
const TOP: i32 = 30;
const RIGHT: i32 = 80;
const BOTTOM: i32 = 50;

pub(super) struct Svg<'a>(pub Figure<'a>);

impl fmt::Display for Svg<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Figure { drawing, options, .. } = &self.0;
        let (width, height) = (LEFT + drawing.width + RIGHT, TOP + drawing.height + BOTTOM);
        let size = format!(r#"width="{width}" height="{height}""#);
        write!(f, r#"<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" fill="{INK}""#)?;
        writeln!(f, r#" viewBox="-{LEFT} -{TOP} {width} {height}" font-family="{SERIF}">"#)?;
        writeln!(f, "<title>A binary decision diagram</title>")?;
        // Without a background, the dark lines would be lost in a dark viewer.
        writeln!(f, r##"<rect x="-{LEFT}" y="-{TOP}" {size} fill="#fff"/>"##)?;

        self.0.edges().try_for_each(|edge| write_edge(f, edge))?;
        for row in &drawing.rows {
            let sequence = Name::Indexed('S', row.level.to_string());
            for (name, x) in [(self.0.variable(row), 48 - LEFT), (Some(sequence), -82)] {
                let Some(name) = name else { continue };
                let y = row.y;
                write!(f, r##"<g class="label" transform="translate({x} {y})" fill="#586170">"##)?;
                write_texts(f, &Text::variable(&name.within(10)))?;
            }
            for node in &row.nodes {
                write!(f, r#"<g class="node" transform="translate({} {})">"#, node.x, row.y)?;
                write_face(f, node.faces.get(options.labels), node.role)?;
            }
        }
        writeln!(f, "</svg>")
    }
}

fn write_edge(f: &mut Formatter<'_>, Edge { kind, curves, .. }: &Edge) -> fmt::Result {
    f.write_str(r#"<path d=""#)?;
    for Curve(points) in curves {
        let mut parts = ['M', 'C', ' ', ' '].iter().zip(points);
        parts.try_for_each(|(before, Point { x, y })| write!(f, "{before}{x} {y}"))?;
    }
    let (colour, width, dashes) = match kind {
        EdgeKind::Zero => (INK, 1.4, "5 4"),
        EdgeKind::One => (INK, 1.4, "none"),
        EdgeKind::Carried => ("#b9bec7", 4.0, "none"),
    };
    let stroke = format_args!(r#"stroke="{colour}" stroke-width="{width}""#);
    writeln!(f, r#"" fill="none" {stroke} stroke-dasharray="{dashes}"/>"#)
}

fn write_face(f: &mut Formatter<'_>, face: &Face, role: Role) -> fmt::Result {
    let Face { width, height, radius, texts } = face;
    let (x, y) = (-width / 2, -height / 2);
    let (fill, line) = if role == Role::Waypoint { ("#e4e3dd", "none") } else { ("#fff", INK) };
    write!(f, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}""#)?;
    write!(f, r#" fill="{fill}" stroke="{line}" stroke-width="1.5"/>"#)?;
    write_texts(f, texts)
}

/// Writes the texts, and closes the group that they are in.
fn write_texts(f: &mut Formatter<'_>, texts: &[Text]) -> fmt::Result {
    for Text { text, x, y, size, font, anchor } in texts {
        write!(f, r#"<text x="{x}" y="{y}" font-size="{size}" text-anchor="{anchor}""#)?;
        match font {
            Font::Upright => f.write_char('>')?,
            Font::Italic => f.write_str(r#" font-style="italic">"#)?,
            Font::Mono => write!(f, r#" font-family="{MONO}">"#)?,
        }
        let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        write!(f, "{text}</text>")?;
    }
    writeln!(f, "</g>")
}
