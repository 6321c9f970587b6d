//! DIMACS CNF: `p cnf VARIABLES CLAUSES`, and then clauses that each end in 0.

use super::source::{Source, counted, decimal, fields, first_word, malformed};
use crate::input::error::Fault;
use crate::input::function::{Body, Cover, Cubes, Function, Literal};
use crate::input::spelling::quote;
use crate::names::numbered;

pub(super) fn read(source: Source<'_>) -> Result<Function, Fault> {
    let mut lines = source.lines();
    let mut comments = Comments::default();
    let problem = lines.find(|line| !comments.take(line));
    let (count, promised) =
        sizes(source, problem.ok_or_else(|| malformed("there is no line p cnf"))?)?;

    let (mut cubes, mut cover) = (Cubes::default(), Cover::new(Some(true)));
    let (mut is_open, mut notes) = (false, Vec::new());
    // SATLIB ends its files with a % and a 0.
    for line in lines.by_ref().take_while(|&line| line != "%").filter(|line| !comments.take(line)) {
        for word in line.split_ascii_whitespace() {
            let digits = word.strip_prefix('-').unwrap_or(word);
            is_open = word != "0";
            match decimal(digits).map(|number| number as usize) {
                Some(0) if !is_open => cover.zeros.push(cubes.end_cube()),
                // A clause is 0 where each of its literals is.
                Some(number @ 1..) if number <= count => {
                    cubes.push(Literal { variable: number as u16 - 1, value: digits != word });
                }
                _ => return Err(refusal(source, word, count)),
            }
        }
    }
    if is_open {
        cover.zeros.push(cubes.end_cube());
        notes.push("The last clause has no 0 after it, so it may have been cut short.".into());
    }
    if cover.zeros.len() != promised {
        let found = counted(cover.zeros.len(), "clause");
        return Err(malformed(format!("the file has {found}, but its line p cnf says {promised}")));
    }
    if lines.rest.trim_ascii() != "0" {
        notes.extend(lines.left_out("%"));
    }
    notes.extend(comments.projection.map(|line| {
        format!("The projection {} is left out, so every variable counts.", quote(line))
    }));
    cubes.outputs.push(cover);
    let variables = comments.names(count).unwrap_or_else(|| numbered("x", count));
    Ok(Function { variables, outputs: vec!["f".into()], notes, body: Body::Cubes(cubes) })
}

/// The numbers of variables and of clauses.
fn sizes<'a>(source: Source<'a>, line: &'a str) -> Result<(usize, usize), Fault> {
    match (fields(line), first_word(first_word(line).1).0) {
        (Some(["p", "cnf", variables, clauses]), _) => {
            Ok((source.count(variables, "variables")?, source.number(clauses)? as usize))
        }
        (_, "wcnf" | "dnf" | "sat") => {
            Err(source.unsupported(line, "is another of DIMACS’s formats; only p cnf is read"))
        }
        _ => Err(source.fault(line, "should be p cnf, and the numbers of variables and clauses")),
    }
}

fn refusal(source: Source<'_>, word: &str, count: usize) -> Fault {
    match word {
        "a" | "e" => source.unsupported(word, "quantifies; delete such lines to read the clauses"),
        _ if word.starts_with('x') => {
            source.unsupported(word, "starts an XOR clause; write it as plain clauses")
        }
        _ => source.fault(word, &format!("is not a literal: the variables are 1 to {count}")),
    }
}

/// The comments that mean something by custom.
#[derive(Default)]
struct Comments<'a> {
    /// Feature models name their variables as `c 12 name`.
    names: Vec<(u32, &'a str)>,
    projection: Option<&'a str>,
}

impl<'a> Comments<'a> {
    /// Returns whether `line` is a comment.
    fn take(&mut self, line: &'a str) -> bool {
        let Some(comment) = line.strip_prefix('c').map(str::trim_ascii_start) else { return false };
        let (word, rest) = first_word(comment);
        if let Some(number) = decimal(word.trim_end_matches('$')).filter(|_| !rest.is_empty()) {
            self.names.push((number, rest));
        } else if word == "ind" || comment.starts_with("p show") {
            self.projection.get_or_insert(line);
        }
        true
    }

    /// Only if each variable has one, since `c 20 variables` names nothing.
    fn names(mut self, count: usize) -> Option<Vec<String>> {
        self.names.sort_unstable();
        let is_complete = self.names.iter().map(|&(number, _)| number).eq(1..=count as u32);
        is_complete.then(|| self.names.iter().map(|&(_, name)| name.into()).collect())
    }
}
