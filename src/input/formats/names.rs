//! What all formats ask of names. Options choose by name, so no two may be alike.

use super::source::{malformed, within_limit};
use crate::input::error::Fault;
use crate::input::function::Function;
use crate::input::spelling::{describe, quote};
use crate::names::tell_apart;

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
    for names in [&mut function.variables, &mut function.outputs] {
        function.notes.extend(tell_apart(names).map(|name| {
            format!("A name that comes again, such as {}, has its place added to it.", quote(&name))
        }));
    }
    Ok(function)
}
