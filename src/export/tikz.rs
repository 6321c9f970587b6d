//! The page's picture in TikZ: the rows' labels, the nodes, and then the edges.

use std::fmt::{self, Formatter};

use super::figure::{Figure, Id, Label};
use super::tex::Tex;
use crate::view::drawing::{Curve, Edge, EdgeKind, Node, Point, Role, Row};
use crate::view::name::Name;

const OPENING: &str = r"% Runs as it is under pdflatex. For a document of your own, copy the tikzpicture.
\documentclass{article}
\usepackage{tikz}
\newsavebox{\diagram}
\begin{document}
\begin{lrbox}{\diagram}
\begin{tikzpicture}[x=0.25mm, y=-0.25mm,
  vertex/.style={circle, draw, fill=white, minimum size=8mm, inner sep=0pt},
  terminal/.style={draw, fill=white, minimum size=6.5mm, font=\bfseries},
  waypoint/.style={rounded corners=2mm, fill=black!8, inner sep=1mm, font=\footnotesize},
  block/.style={rectangle, rounded corners=2mm, minimum size=0pt, inner sep=1mm, align=center,
    font=\footnotesize\ttfamily},
  row/.style={anchor=east, text=black!65},
  zero/.style={dashed},
  one/.style={solid},
  carried/.style={black!25, line width=0.9mm}]
";
const CLOSING: &str = r"\end{tikzpicture}
\end{lrbox}
% One page, cut to the picture's size.
\ifdefined\pagewidth \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\pdfpagewidth=\dimexpr\wd\diagram+1cm\relax
\pdfpageheight=\dimexpr\ht\diagram+1cm\relax
\hoffset=\dimexpr5mm-1in\relax
\voffset=\hoffset
\shipout\box\diagram
\end{document}
";

/// The space between the rows' labels and the leftmost node.
const LABEL_GAP: i32 = 20;

pub(super) struct Tikz<'a>(pub Figure<'a>);

impl fmt::Display for Tikz<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(OPENING)?;
        self.write_labels(f)?;
        for row in &self.0.drawing.rows {
            row.nodes.iter().try_for_each(|node| self.write_node(f, row, node))?;
        }
        self.0.edges().try_for_each(|edge| write_edge(f, edge))?;
        f.write_str(CLOSING)
    }
}

impl Tikz<'_> {
    /// Writes the variables, and then the levels' numbers to the left of the widest of them.
    fn write_labels(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (rows, x) = (&self.0.drawing.rows, self.0.extent().start - LABEL_GAP);
        writeln!(f, "  \\path ({x},0);")?;
        for row in rows {
            if let Some(name) = self.0.variable(row) {
                writeln!(f, "  \\node[row] at ({x},{}) {{{}}};", row.y, Tex(&name))?;
            }
        }
        writeln!(f, "  \\coordinate (levels) at (current bounding box.west);")?;
        rows.iter().try_for_each(|Row { level, y, .. }| {
            writeln!(f, "  \\node[row] at (levels |- 0,{y}) {{{level}}};")
        })
    }

    fn write_node(&self, f: &mut Formatter<'_>, row: &Row, node: &Node) -> fmt::Result {
        let style = match node.role {
            Role::Vertex => "vertex",
            Role::Waypoint => "waypoint",
            Role::Terminal => "terminal",
        };
        let (more, text) = match self.0.label(row, node) {
            Label::Symbol(symbol) => (String::new(), Tex(symbol).to_string()),
            // With no width of its own, a word cannot swell its circle into the neighbours.
            Label::Variable(ref name @ Name::Text(ref text)) if text.chars().count() > 2 => {
                (String::new(), format!(r"\makebox[0pt]{{\scriptsize{}}}", Tex(name)))
            }
            Label::Variable(name) => (String::new(), Tex(&name).to_string()),
            Label::Block(lines) => (", block".into(), lines.join(r"\\").replace('…', r"\ldots")),
            Label::Terminal(value, Some(name)) => {
                (format!(", label=below:{{{}}}", Tex(name)), value.into())
            }
            Label::Terminal(value, None) => (String::new(), value.into()),
            Label::Blank => (", rounded corners=1mm".into(), String::new()),
        };
        let (id, x, y) = (Id(node.symbol), node.x, row.y);
        writeln!(f, "  \\node[{style}{more}] ({id}) at ({x},{y}) {{{text}}};")
    }
}

fn write_edge(f: &mut Formatter<'_>, Edge { kind, from, to, curves, .. }: &Edge) -> fmt::Result {
    let style = match kind {
        EdgeKind::Zero => "zero",
        EdgeKind::One => "one",
        EdgeKind::Carried => "carried",
    };
    let at = |Point { x, y }: Point| format!("({x},{y})");
    write!(f, "  \\draw[{style}] ({})", Id(*from))?;
    for (piece, Curve([start, out, into, _])) in curves.iter().enumerate() {
        if piece > 0 {
            write!(f, " {}", at(*start))?;
        }
        write!(f, " .. controls {} and {} ..", at(*out), at(*into))?;
    }
    writeln!(f, " ({});", Id(*to))
}
