//! The page's picture, as an SVG that stands alone. Two [`Column`]s on its left label each row
//! with its level and its variable.

use std::fmt::{self, Formatter, Write};

use super::figure::Figure;
use crate::view::drawing::{Curve, Edge, EdgeKind, Face, Font, Point, Role, Row, Text};

const INK: &str = "#1c2430";
const SERIF: &str = "'STIX Two Text', Cambria, 'Times New Roman', 'Liberation Serif', serif";
const MONO: &str = "'Source Code Pro', Menlo, Consolas, 'DejaVu Sans Mono', monospace";
const LABEL_INK: &str = "#586170";
/// The room above the first row's centres, and below the last row's, where the terminals' names go.
const TOP: i32 = 30;
const BOTTOM: i32 = 50;
/// The room on either side of the picture, and between its columns of labels.
const GUTTER: i32 = 16;
/// The size of the type of the rows' labels.
const LABEL_SIZE: i32 = 16;
/// The most characters of a variable's name that label a row.
const MAX_LABEL: usize = 24;

pub(super) struct Svg<'a>(pub Figure<'a>);

impl fmt::Display for Svg<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Figure { drawing, options, .. } = &self.0;
        let extent = self.0.extent();
        let levels =
            Column::new(drawing.rows.iter().map(|row| {
                vec![Text::centred(&row.level.to_string(), 5, LABEL_SIZE, Font::Upright)]
            }));
        let variables = Column::new(drawing.rows.iter().map(|row| {
            let name = self.0.variable(row).map(|name| name.within(MAX_LABEL));
            name.map(|name| Text::variable(&name, LABEL_SIZE)).unwrap_or_default()
        }));
        let left = extent.start - variables.width - levels.width - 3 * GUTTER;
        let (width, height) = (extent.end + GUTTER - left, TOP + drawing.height + BOTTOM);
        let size = format!(r#"width="{width}" height="{height}""#);
        write!(f, r#"<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" fill="{INK}""#)?;
        writeln!(f, r#" viewBox="{left} -{TOP} {width} {height}" font-family="{SERIF}">"#)?;
        writeln!(f, "<title>A binary decision diagram</title>")?;
        // Without a background, the dark lines would be lost in a dark viewer.
        writeln!(f, r##"<rect x="{left}" y="-{TOP}" {size} fill="#fff"/>"##)?;

        self.0.edges().try_for_each(|edge| write_edge(f, edge))?;
        levels.write(f, "level", left + GUTTER, &drawing.rows)?;
        variables.write(f, "label", left + levels.width + 2 * GUTTER, &drawing.rows)?;
        for row in &drawing.rows {
            for node in &row.nodes {
                write!(f, r#"<g class="node" transform="translate({} {})">"#, node.x, row.y)?;
                write_face(f, node.faces.get(options.labels), node.role)?;
            }
        }
        writeln!(f, "</svg>")
    }
}

/// A label for each row, one above the other and flush left. A row without one has no texts.
struct Column {
    labels: Vec<Vec<Text>>,
    width: i32,
}

impl Column {
    fn new(labels: impl Iterator<Item = Vec<Text>>) -> Self {
        let (mut labels, mut width) = (Vec::from_iter(labels), 0);
        for texts in &mut labels {
            let mut x = 0;
            for text in texts {
                (text.x, text.anchor) = (x, "start");
                x += text.width();
            }
            width = width.max(x);
        }
        // A viewer that lacks the named fonts may fall back on a wider one.
        Self { labels, width: width + width / 5 }
    }

    fn write(&self, f: &mut Formatter<'_>, class: &str, x: i32, rows: &[Row]) -> fmt::Result {
        for (texts, Row { y, .. }) in self.labels.iter().zip(rows) {
            if !texts.is_empty() {
                write!(
                    f,
                    r#"<g class="{class}" transform="translate({x} {y})" fill="{LABEL_INK}">"#
                )?;
                write_texts(f, texts)?;
            }
        }
        Ok(())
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
