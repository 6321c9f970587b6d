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
const PITCH: i32 = 13;
/// The width that the edges through one gap share.
const GAP: i32 = 9;
/// How near an edge may come to the centre of a vertex that it passes.
const CLEARANCE: f64 = 5.5;
/// The bends to try on a long edge. The paper's are straight, so that comes first.
const BOWS: [i32; 11] = [0, -4, 4, -8, 8, -12, 12, -16, 16, -20, 20];
const LEAST_ROW_GAP: i32 = 15;

pub(super) struct Tikz {
    figure: Figure,
    width: i32,
    row_gap: i32,
}

impl Tikz {
    pub fn new(figure: Figure) -> Self {
        let width = PITCH * figure.rows.iter().map(|row| row.nodes.len() as i32).fold(3, i32::max);
        // A wide diagram gets taller too, or its edges would lie almost flat.
        let row_gap = LEAST_ROW_GAP.max(width / figure.rows.len() as i32);
        Self { figure, width, row_gap }
    }

    /// Each row shares the width equally among its nodes.
    fn centre(&self, node: &Node) -> (i32, i32) {
        let x = middle(self.width, node.place, self.figure.rows[node.row].nodes.len());
        (x, node.row as i32 * self.row_gap)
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
        match BOWS.into_iter().find(|&bow| self.is_clear(edge, bow)) {
            Some(0) => f.write_str(" --")?,
            Some(bow) => {
                // Control points at the thirds keep y linear, as `is_clear` takes it to be.
                let ((x0, y0), (x1, y1)) = (self.centre(&edge.from), self.centre(&edge.to));
                let (dx, dy) = ((x1 - x0) / 3, (y1 - y0) / 3);
                write!(f, " .. controls +({},{dy}) and +({},{}) ..", bow + dx, bow - dx, -dy)?;
            }
            None => {
                for gap in &edge.via {
                    // Upright through the row, so as to miss the vertices on either side.
                    let (x, y) = (self.lane(edge, gap), self.centre(gap).1);
                    write!(f, " -- ({x},{}) -- ({x},{})", y - 3, y + 3)?;
                }
                f.write_str(" --")?;
            }
        }
        writeln!(f, " ({});", edge.to)
    }

    /// Whether an edge, bent `bow` to the right, misses the vertices on the rows that it passes.
    fn is_clear(&self, Edge { from, to, .. }: &Edge, bow: i32) -> bool {
        let (left, top) = self.centre(from);
        let offset = |node| {
            let (x, y) = self.centre(node);
            (f64::from(x - left), f64::from(y - top))
        };
        let ((dx, dy), reach) = (offset(to), f64::from(3 * bow));
        let passed = self.figure.rows[from.row + 1..to.row].iter().flat_map(Row::drawn);
        passed.map(offset).all(|(x, y)| {
            let t = y / dy;
            let beside = x - t * (dx + reach * (1.0 - t));
            let slope = (dx + reach * (1.0 - 2.0 * t)) / dy;
            beside.abs() > CLEARANCE * (1.0 + slope * slope).sqrt()
        })
    }

    /// Edges through one gap run side by side, in the order of the vertices that they left.
    fn lane(&self, edge: &Edge, gap: &Node) -> i32 {
        let passes = |other: &&Edge| other.via.iter().any(|node| node.symbol == gap.symbol);
        let bundle = self.figure.edges.iter().filter(passes);
        let before = |other: &&Edge| self.centre(&other.from) < self.centre(&edge.from);
        let (lane, lanes) = (bundle.clone().filter(before).count(), bundle.count());
        self.centre(gap).0 + middle(GAP, lane, lanes) - GAP / 2
    }
}

/// The middle of one of `shares` equal parts of `width`.
fn middle(width: i32, share: usize, shares: usize) -> i32 {
    width * (2 * share as i32 + 1) / (2 * shares as i32)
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
