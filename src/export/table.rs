//! Each Sᵢ and its fields as a LaTeX table. A long one takes several rows, because a page can
//! break only between rows.

use std::fmt::{self, Formatter};

use super::tex::Tex;
use crate::Field;
use crate::view::name::Name;
use crate::view::{FieldView, Level, View};

const OPENING: &str = r"% Runs as it is under pdflatex. For a document of your own, copy the longtable.
\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{array, longtable}
\begin{document}
\renewcommand{\arraystretch}{1.25}
\begin{longtable}{p{4.2cm} p{10.3cm} >{\raggedleft\arraybackslash}p{1.2cm}}
\hline
 & & Bits \\
\endhead
";
const CLOSING: &str = "\\hline\n\\end{longtable}\n\\end{document}\n";
const SYMBOLS_PER_ROW: usize = 12;
const BITS_PER_ROW: usize = 48;

pub(super) struct Table(pub View);

impl fmt::Display for Table {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let View { k, levels, codeword, .. } = &self.0;
        f.write_str(OPENING)?;
        if *k > 0 {
            levels.iter().try_for_each(|level| self.write_level(f, level))?;
        }
        f.write_str("\\hline\n")?;
        match codeword.iter().last().map(u8::from) {
            Some(bit) => writeln!(f, "{} & \\texttt{{{bit}}} & 1 \\\\", label(Field::Terminal))?,
            None => f.write_str("A constant & has no levels and no codeword. & \\\\\n")?,
        }
        writeln!(f, "\\textbf{{Codeword}} & & \\textbf{{{}}} \\\\", codeword.len())?;
        f.write_str(CLOSING)
    }
}

impl Table {
    fn write_level(&self, f: &mut Formatter<'_>, level: &Level) -> fmt::Result {
        let (i, length) = (level.facts.i, level.facts.length);
        write!(f, "\\hline\n\\multicolumn{{2}}{{p{{14cm}}}}{{\\raggedright")?;
        write!(f, "\\textbf{{Level {i}}}\\quad ")?;
        match self.0.variables.get(i - 1) {
            Some(name) => write!(f, "{}", Tex(&Name::new(name)))?,
            None => f.write_str("terminals")?,
        }
        writeln!(f, "}} & \\textbf{{{length}}} \\\\*\n$S_{{{i}}}$")?;

        let symbols: Vec<_> = level.symbols().collect();
        for row in symbols.chunks(SYMBOLS_PER_ROW) {
            f.write_str(" &")?;
            row.iter().try_for_each(|&symbol| write!(f, " {}", Tex(symbol)))?;
            f.write_str(" & \\\\\n")?;
        }
        level.sent().try_for_each(|field| write_field(f, field))
    }
}

fn write_field(f: &mut Formatter<'_>, FieldView { name, bits, .. }: &FieldView) -> fmt::Result {
    write!(f, "{} & \\texttt{{", label(*name))?;
    for (at, bit) in bits.chars().enumerate() {
        let before = match at {
            0 => "",
            _ if at % BITS_PER_ROW == 0 => "} & \\\\\n & \\texttt{",
            _ if at % 8 == 0 => "\\,",
            _ => "",
        };
        write!(f, "{before}{bit}")?;
    }
    writeln!(f, "}} & {} \\\\", bits.len())
}

fn label(field: Field) -> &'static str {
    match field {
        Field::Frequencies => "frequencies (a.1)",
        Field::Types => "types (a.2)",
        Field::Powers => "powers (a.3)",
        Field::TypeOne => "Type I order (a.4)",
        Field::FirstAppearances => "first appearances (a.5)",
        Field::TypeTwo => "Type II order (a.5)",
        Field::Terminal => "terminal bit (b)",
    }
}
