//! The paths to 1 of a reduced graph, as a PLA's cubes or as sums of products.

use super::{ExportError, push_line, words};
use crate::graph::{Graph, SharedDiagram};
use crate::input::{self, Kind};
use crate::names::{numbered, tell_apart};

const MOST_CUBES: usize = 1 << 16;

/// Wide cubes may be fewer.
const MOST_CELLS: usize = 1 << 26;

/// As many as a formula of 26 variables may have, and more than anyone reads.
const MOST_LITERALS: usize = 2000;

pub(super) fn pla(shared: &SharedDiagram, graph: &Graph) -> Result<String, ExportError> {
    let (k, outputs) = (shared.variables.len(), shared.outputs.len());
    let limit = MOST_CUBES.min(MOST_CELLS / (k + outputs));
    let levels = shared.own_order();
    let cube = |path: &[(usize, bool)], output: usize| {
        let mut symbols = vec!['-'; k];
        path.iter().for_each(|&(level, value)| symbols[level] = if value { '1' } else { '0' });
        let ones = (0..outputs).map(|column| if column == output { '1' } else { '0' });
        levels.iter().map(|&level| symbols[level]).chain([' ']).chain(ones).chain(['\n']).collect()
    };
    let mut cubes: Vec<String> = Vec::new();
    for (output, &root) in graph.roots.iter().enumerate() {
        cubes.extend(graph.paths(root).take(limit + 1).map(|path| cube(&path, output)));
        if cubes.len() > limit {
            return Err(ExportError::TooLong { format: "PLA", limit, things: "cubes" });
        }
    }
    if cubes.is_empty() {
        // ABC crashes on a PLA that has no cube.
        cubes.push(cube(&[], outputs));
    }

    let names = words(shared.variables.iter().chain(&shared.outputs), "#");
    let mut text = format!(".i {k}\n.o {outputs}\n");
    push_line(&mut text, ".ilb", levels.iter().map(|&level| &names[level]));
    push_line(&mut text, ".ob", &names[k..]);
    Ok(text + &format!(".p {}\n{}.e\n", cubes.len(), cubes.concat()))
}

pub(super) fn sums(shared: &SharedDiagram, graph: &Graph) -> Result<String, ExportError> {
    let suitable = |names: &[String], stem| match names.iter().all(|name| suits_a_formula(name)) {
        true => names.to_vec(),
        false => numbered(stem, names.len()),
    };
    let mut names = [suitable(&shared.variables, "x"), suitable(&shared.outputs, "f")].concat();
    tell_apart(&mut names);
    let (variables, outputs) = names.split_at(shared.variables.len());

    // The heading keeps the variables in their order, and keeps those that no product has.
    let listed: Vec<_> = shared.own_order().iter().map(|&level| &*variables[level]).collect();
    let mut heading = Some(format!("({})", listed.join(", "))).filter(|_| !listed.is_empty());
    let (mut text, mut count) = (String::new(), 0);
    for (name, &root) in outputs.iter().zip(&graph.roots) {
        let mut products = Vec::new();
        for path in graph.paths(root) {
            count += path.len();
            if count > MOST_LITERALS {
                let (format, things) = ("a sum of products", "literals");
                return Err(ExportError::TooLong { format, limit: MOST_LITERALS, things });
            }
            let literal = |(at, value): (usize, _)| [if value { "" } else { "!" }, &variables[at]];
            let literals: Vec<_> = path.into_iter().map(|test| literal(test).concat()).collect();
            products.push(if literals.is_empty() { "1".into() } else { literals.join(" & ") });
        }
        let sum = if products.is_empty() { "0".into() } else { products.join(" | ") };
        text += &format!("{name}{} = {sum}\n", heading.take().unwrap_or_default());
    }
    Ok(text)
}

/// Whether the reader of formulas takes `name` for one variable, and not for an operator, a
/// constant or a product.
fn suits_a_formula(name: &str) -> bool {
    let is_plain =
        name.len() <= 100 && name.chars().all(|c| c.is_alphanumeric() || "_[]".contains(c));
    let output = if name == "f" { "g" } else { "f" };
    is_plain
        && input::parse(&format!("{output}({name}) = !{name} & 1"), &Kind::Formula.into())
            .is_ok_and(|read| read.variables == [name] && read.bits.iter().eq([true, false]))
}
