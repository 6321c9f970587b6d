//! Symbols and names for pdflatex, with no package and only the Computer Modern fonts.

use std::fmt::{self, Formatter, Write};

use crate::view::Symbol;
use crate::view::name::Name;

/// Characters that mathematics mode has, each followed by its command.
const COMMANDS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu µmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega \
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega →rightarrow ←leftarrow \
    ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↑uparrow ↓downarrow ¬neg ∧wedge ∨vee \
    ⊕oplus ⊙odot ⊤top ⊥bot ≡equiv ≠neq ≤leq ≥geq ×times ÷div ±pm ·cdot ⋅cdot ∩cap ∪cup ∈in …ldots";
/// The Latin letters up to ž that Computer Modern lacks.
const LACKING: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

/// A value as TeX, for use outside mathematics mode.
pub(super) struct Tex<T>(pub T);

impl fmt::Display for Tex<Symbol> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Symbol { vertex, power: 1 } => write!(f, "$A_{{{vertex}}}$"),
            Symbol { vertex, power } => write!(f, "$A_{{{vertex}}}^{{{power}}}$"),
        }
    }
}

impl fmt::Display for Tex<&Name> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            Name::Indexed(letter, digits) => write!(f, "${letter}_{{{digits}}}$"),
            Name::Text(text) => {
                f.write_str("\\textit{")?;
                text.chars().try_for_each(|character| write_character(f, character))?;
                f.write_char('}')
            }
        }
    }
}

fn write_character(f: &mut Formatter<'_>, c: char) -> fmt::Result {
    if let Some(command) = COMMANDS.split(' ').find_map(|entry| entry.strip_prefix(c)) {
        return write!(f, "$\\{command}$");
    }
    let code = u32::from(c);
    match c {
        '#' | '%' | '&' | '_' => write!(f, "\\{c}"),
        // Only the typewriter font has all of ASCII in its places.
        '"' | '$' | '<' | '>' | '\\' | '^' | '{' | '|' | '}' | '~' => {
            write!(f, "\\texttt{{\\upshape\\symbol{{{code}}}}}")
        }
        // These would join their neighbours in a ligature.
        '-' | '\'' | '`' | '!' | '?' => write!(f, "{c}{{}}"),
        '′' => f.write_str("$'$"),
        '₀'..='₉' => write!(f, "$_{}$", code - u32::from('₀')),
        ' '..='~' | 'À'..='ž' | '–' | '—' | '‘' | '’' | '“' | '”' if !LACKING.contains(c) => {
            f.write_char(c)
        }
        _ => write!(f, "\\texttt{{\\upshape[U+{code:04X}]}}\\allowbreak{{}}"),
    }
}
