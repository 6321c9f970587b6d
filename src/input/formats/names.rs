//! What all formats ask of names. Options choose by name, so no two may be alike.

use hashbrown::HashSet;

use super::source::{malformed, within_limit};
use crate::input::error::Fault;
use crate::input::function::Function;
use crate::input::spelling::{describe, quote};

pub(super) fn check(mut function: Function) -> Result<Function, Fault> {
    within_limit(function.variables.len(), "variables")?;
    if function.outputs.is_empty() {
        return Err(Fault::new("empty", "the file declares no output"));
    }
    for name in function.variables.iter().chain(&function.outputs) {
        if let Some(control) = name.chars().find(|character| character.is_control()) {
            return Err(malformed(format!("the name {} holds {}", quote(name), describe(control))));
        }
    }
    function.notes.extend(tell_apart(&mut function.variables));
    function.notes.extend(tell_apart(&mut function.outputs));
    Ok(function)
}

/// Returns a note if any name had to change.
fn tell_apart(names: &mut [String]) -> Option<String> {
    let mut taken = HashSet::with_capacity(names.len());
    let repeats: Vec<_> = (0..names.len()).filter(|&at| !taken.insert(&*names[at])).collect();
    let first = quote(&names[*repeats.first()?]);
    let rename = |&at: &usize| {
        let mut name = format!("{}_{}", names[at], at + 1);
        while taken.contains(&*name) {
            name.push('_');
        }
        name
    };
    let renamed: Vec<_> = repeats.iter().map(rename).collect();
    drop(taken);
    repeats.into_iter().zip(renamed).for_each(|(at, name)| names[at] = name);
    Some(format!("A name that comes again, such as {first}, has its place added to it."))
}
