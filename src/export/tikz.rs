//! The diagram as a TikZ picture. Lengths are whole millimetres.

use std::fmt::{self, Formatter};

use super::figure::{Edge, EdgeKind, Figure, Node, Row, Shape};
use super::tex::Tex;

const OPENING: &str = r"% Runs as it is under pdflatex. For a document of your own, copy the tikzpicture.
\documentclass{article}
\usepackage{tikz}
\newsavebox{\diagram}
\begin{document}
\begin{lrbox}{\diagram}
\begin{tikzpicture}[x=1mm, y=-1mm,
  vertex/.style={circle, draw, fill=white, minimum size=8mm, inner sep=0pt},
  terminal/.style={draw, fill=white, minimum size=6.5mm, font=\bfseries},
  waypoint/.style={rounded corners=2mm, fill=black!8, inner sep=1mm, font=\footnotesize},
  row/.style={anchor=east, text=black!65},
  zero/.style={dashed, rounded corners=3mm},
  one/.style={rounded corners=3mm},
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

/// The distance between neighbours in the widest row.
const PITCH: usize = 13;
/// The width that the edges through one gap share.
const GAP: usize = 9;
/// How near a straight edge may come to the centre of a vertex that it passes.
const CLEARANCE: f64 = 5.5;
const LEAST_ROW_GAP: usize = 15;

pub(super) struct Tikz {
    figure: Figure,
    width: usize,
    row_gap: usize,
}

impl Tikz {
    pub fn new(figure: Figure) -> Self {
        let width = PITCH * figure.rows.iter().map(|row| row.nodes.len()).fold(3, usize::max);
        // A wide diagram gets taller too, or its edges would lie almost flat.
        let row_gap = LEAST_ROW_GAP.max(width / figure.rows.len());
        Self { figure, width, row_gap }
    }

    /// Each row shares the width equally among its nodes.
    fn centre(&self, node: &Node) -> (usize, usize) {
        let places = self.figure.rows[node.row].nodes.len();
        (self.width * (2 * node.place + 1) / (2 * places), node.row * self.row_gap)
    }

    fn write_node(&self, f: &mut Formatter<'_>, node: &Node) -> fmt::Result {
        let ((x, y), name) = (self.centre(node), Tex(node.symbol));
        let at = format!("({node}) at ({x},{y})");
        match node.shape {
            Shape::Vertex => writeln!(f, "  \\node[vertex] {at} {{{name}}};"),
            Shape::Terminal(value) => {
                writeln!(f, "  \\node[terminal, label=below:{{{name}}}] {at} {{{value}}};")
            }
            _ => writeln!(f, "  \\node[waypoint] {at} {{{name}}};"),
        }
    }

    fn write_edge(&self, f: &mut Formatter<'_>, edge: &Edge) -> fmt::Result {
        let style = match edge.kind {
            EdgeKind::Zero => "zero",
            EdgeKind::One => "one",
            EdgeKind::Carried => "carried",
        };
        write!(f, "  \\draw[{style}] ({})", edge.from)?;
        let detour = if self.is_clear(edge) { &[] } else { edge.via.as_slice() };
        for gap in detour {
            // Upright through the row, so as to miss the vertices on either side.
            let (x, y) = (self.lane(edge, gap), self.centre(gap).1);
            write!(f, " -- ({x},{}) -- ({x},{})", y - 3, y + 3)?;
        }
        writeln!(f, " -- ({});", edge.to)
    }

    /// Whether a straight line, as in the paper's figures, would miss the vertices on its way.
    fn is_clear(&self, Edge { from, to, .. }: &Edge) -> bool {
        let (left, top) = self.centre(from);
        let offset = |node| {
            let (x, y) = self.centre(node);
            (x as f64 - left as f64, (y - top) as f64)
        };
        let (dx, dy) = offset(to);
        let mut passed =
            self.figure.rows[from.row + 1..to.row].iter().flat_map(Row::drawn).map(offset);
        passed.all(|(x, y)| (x * dy - y * dx).abs() > CLEARANCE * (dx * dx + dy * dy).sqrt())
    }

    /// Edges through one gap run side by side, in the order of the vertices that they left.
    fn lane(&self, edge: &Edge, gap: &Node) -> usize {
        let passes = |other: &&Edge| other.via.iter().any(|node| node.symbol == gap.symbol);
        let bundle = self.figure.edges.iter().filter(passes);
        let before = |other: &&Edge| self.centre(&other.from) < self.centre(&edge.from);
        let (lane, lanes) = (bundle.clone().filter(before).count(), bundle.count());
        self.centre(gap).0 + GAP * (2 * lane + 1) / (2 * lanes) - GAP / 2
    }
}

impl fmt::Display for Tikz {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(OPENING)?;
        for (row, level) in self.figure.rows.iter().zip(1..) {
            write!(f, "  \\node[row] at (0,{}) {{", (level - 1) * self.row_gap)?;
            if let Some(name) = &row.variable {
                write!(f, "{}\\quad", Tex(name))?;
            }
            writeln!(f, "$S_{{{level}}}$}};")?;
            row.drawn().try_for_each(|node| self.write_node(f, node))?;
        }
        self.figure.edges.iter().try_for_each(|edge| self.write_edge(f, edge))?;
        f.write_str(CLOSING)
    }
}
