//! A string as a Boolean function, in forms that [`crate::input`] reads back.

use std::iter::once;

use super::paths::{Path, paths};
use super::{ExportError, Options};
use crate::diagram::pad;
use crate::input::{self, Kind};
use crate::names::numbered;
use crate::{BitSlice, Bits, Diagram};

const MOST_ROWS: usize = 1 << 16;
const MOST_CUBES: usize = 1 << 16;

/// As many as a formula of 26 variables may have, and more than anyone reads.
const MOST_LITERALS: usize = 2000;

/// How [`function`] writes a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum FunctionFormat {
    /// A truth table of at most 65,536 rows.
    #[serde(alias = "table")]
    Csv,
    /// Espresso's PLA, with a cube for each of the diagram's paths to 1: at most 65,536.
    Pla,
    /// The same paths as a sum of products, of at most 2,000 literals.
    Sop,
}

/// The function whose truth table is `x`, padded to a power of two. Of the `options`, only the
/// variables' names apply.
///
/// ```
/// use bddzip::Bits;
/// use bddzip::export::{self, FunctionFormat, Options};
///
/// let or: Bits = "0111".parse()?;
/// let sum = export::function(&or, FunctionFormat::Sop, &Options::default())?;
/// assert_eq!(sum, "f(x1, x2) = !x1 & x2 | x1\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// [`ExportError::TooLong`] past the format's limit.
pub fn function<'a>(
    x: impl Into<BitSlice<'a>>,
    format: FunctionFormat,
    options: &Options,
) -> Result<String, ExportError> {
    let x = x.into();
    let diagram = Diagram::new(x)?;
    let k = x.len().next_power_of_two().ilog2() as usize;
    let names = match options.variables.len().checked_sub(k) {
        Some(spare) => options.variables[spare..].to_vec(),
        None => numbered("x", k),
    };
    match format {
        FunctionFormat::Csv => csv(x, &names),
        FunctionFormat::Pla => pla(paths(&diagram, k), &names),
        FunctionFormat::Sop => sum_of_products(paths(&diagram, k), names),
    }
}

fn csv(x: BitSlice<'_>, names: &[String]) -> Result<String, ExportError> {
    if x.len() > MOST_ROWS {
        return Err(ExportError::TooLong { format: "CSV", limit: MOST_ROWS, things: "rows" });
    }
    let x = pad(x);
    let text = rows(&x, names);
    // Headings such as 1 or TRUE may pass for a row.
    let reads_back = input::parse(&text, &Kind::Table.into()).is_ok_and(|read| read.bits == x);
    Ok(if reads_back { text } else { rows(&x, &numbered("x", names.len())) })
}

fn rows(x: &Bits, names: &[String]) -> String {
    let output = output_name(names);
    let headings: Vec<_> = names.iter().chain([&output]).map(|name| csv_text(name)).collect();
    let mut text = headings.join(",") + "\n";
    for (row, value) in x.iter().enumerate() {
        text.extend((0..names.len()).rev().map(|place| ["0,", "1,"][row >> place & 1]));
        text += if value { "1\n" } else { "0\n" };
    }
    text
}

/// Quotes alone do not stop a spreadsheet from taking a formula or a number. An apostrophe does.
fn csv_text(name: &str) -> String {
    let name = name.replace(char::is_control, " ").replace('"', "\"\"");
    let first = name.trim_start().chars().next();
    let is_text = !matches!(first, None | Some('=' | '+' | '-' | '@' | '0'..='9'));
    let guard = if is_text { "" } else { "'" };
    format!("\"{guard}{name}\"")
}

fn pla(paths: impl Iterator<Item = Path>, names: &[String]) -> Result<String, ExportError> {
    let symbol = |value: Option<bool>| value.map_or('-', |value| if value { '1' } else { '0' });
    let cube = |path: Path| path.into_iter().map(symbol).chain(" 1\n".chars()).collect();
    let mut cubes: Vec<String> = paths.take(MOST_CUBES + 1).map(cube).collect();
    if cubes.len() > MOST_CUBES {
        return Err(ExportError::TooLong { format: "PLA", limit: MOST_CUBES, things: "cubes" });
    }
    if cubes.is_empty() {
        // ABC crashes on a PLA that has no cube.
        cubes.push("-".repeat(names.len()) + " 0\n");
    }
    let word = |name: &String| match name.as_str() {
        "" => "_".into(),
        name => name.replace(|c: char| c.is_whitespace() || c.is_control() || c == '#', "_"),
    };
    let words: Vec<_> = names.iter().map(word).collect();
    let (inputs, output) = (words.join(" "), output_name(&words));
    let (k, count, cubes) = (names.len(), cubes.len(), cubes.concat());
    Ok(format!(".i {k}\n.o 1\n.ilb {inputs}\n.ob {output}\n.p {count}\n{cubes}.e\n"))
}

fn sum_of_products(
    paths: impl Iterator<Item = Path>,
    names: Vec<String>,
) -> Result<String, ExportError> {
    let names = if suit_a_formula(&names) { names } else { numbered("x", names.len()) };
    let (mut products, mut count) = (Vec::new(), 0);
    for path in paths {
        let literal = |(value, name): (Option<bool>, &String)| {
            Some(if value? { name.clone() } else { format!("!{name}") })
        };
        let literals: Vec<_> = path.into_iter().zip(&names).filter_map(literal).collect();
        count += literals.len();
        if count > MOST_LITERALS {
            let format = "a sum of products";
            return Err(ExportError::TooLong { format, limit: MOST_LITERALS, things: "literals" });
        }
        products.push(if literals.is_empty() { "1".into() } else { literals.join(" & ") });
    }
    let sum = if products.is_empty() { "0".into() } else { products.join(" | ") };
    Ok(equation(&names, &sum))
}

/// The heading keeps the variables in their order, and keeps those that no product has.
fn equation(names: &[String], sum: &str) -> String {
    match names {
        [] => format!("f = {sum}\n"),
        _ => format!("{}({}) = {sum}\n", output_name(names), names.join(", ")),
    }
}

/// Whether the reader of formulas takes each name for one variable, and not for an operator, a
/// constant or a product.
fn suit_a_formula(names: &[String]) -> bool {
    let is_plain = |name: &String| {
        name.len() <= 100 && name.chars().all(|c| c.is_alphanumeric() || "_[]".contains(c))
    };
    let reads_back = |name: &String| {
        let text = equation(std::slice::from_ref(name), &format!("!{name} & 1"));
        input::parse(&text, &Kind::Formula.into()).is_ok_and(|read| {
            read.variables == [name.as_str()] && read.bits.iter().eq([true, false])
        })
    };
    let is_new = |(at, name): (usize, &String)| !names[..at].contains(name);
    names.iter().all(|name| is_plain(name) && reads_back(name))
        && names.iter().enumerate().all(is_new)
}

/// f, or failing that the first of f1, f2, … that is no variable.
fn output_name(names: &[String]) -> String {
    let mut candidates = once("f".into()).chain((1..).map(|number| format!("f{number}")));
    candidates.find(|candidate| !names.contains(candidate)).unwrap_or_default()
}
