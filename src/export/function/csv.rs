//! The truth table, for spreadsheets.

use super::ExportError;
use crate::graph::SharedDiagram;
use crate::input::{self, Kind};
use crate::names::{numbered, tell_apart};

const MOST_VARIABLES: usize = 16;

/// These keep a table within what is read back.
const MOST_COLUMNS: usize = 256;
const MOST_CELLS: usize = 1 << 21;

pub(super) fn write(shared: &SharedDiagram) -> Result<String, ExportError> {
    let SharedDiagram { variables, outputs, graph, .. } = shared;
    let (k, columns) = (variables.len(), variables.len() + outputs.len());
    let too_long = |limit, things| Err(ExportError::TooLong { format: "CSV", limit, things });
    if k > MOST_VARIABLES {
        return too_long(1 << MOST_VARIABLES, "rows");
    } else if columns > MOST_COLUMNS {
        return too_long(MOST_COLUMNS, "columns");
    } else if columns << k > MOST_CELLS {
        return too_long(MOST_CELLS, "cells");
    }

    let levels = shared.own_order();
    let (mut body, mut last_column, mut values) = (String::new(), Vec::new(), vec![false; k]);
    for row in 0..1_usize << k {
        levels.iter().rev().enumerate().for_each(|(at, &level)| values[level] = row >> at & 1 == 1);
        let results = graph.roots.iter().map(|&root| graph.evaluate(root, |level| values[level]));
        let cells = levels.iter().map(|&level| values[level]).chain(results);
        body.extend(cells.map(|value| if value { "1," } else { "0," }));
        body.pop();
        last_column.push(body.ends_with('1'));
        body.push('\n');
    }

    let names = levels.iter().map(|&level| &variables[level]).chain(outputs).cloned().collect();
    let text = headings(names) + &body;
    let reads_back = |text: &String| {
        let read = input::parse(text, &Kind::Table.into());
        read.is_ok_and(|read| read.bits.iter().eq(last_column.iter().copied()))
    };
    if reads_back(&text) {
        return Ok(text);
    }
    // Headings such as 1 or TRUE may pass for a row. If they are not the cause, they stay.
    let made_up = headings([numbered("x", k), numbered("f", outputs.len())].concat()) + &body;
    Ok(if reads_back(&made_up) { made_up } else { text })
}

fn headings(mut names: Vec<String>) -> String {
    tell_apart(&mut names);
    names.iter().map(|name| as_text(name)).collect::<Vec<_>>().join(",") + "\n"
}

/// Quotes alone do not stop a spreadsheet from taking a formula or a number. An apostrophe does.
fn as_text(name: &str) -> String {
    let name = name.replace(char::is_control, " ").replace('"', "\"\"");
    let first = name.trim_start().chars().next();
    let is_text = !matches!(first, None | Some('=' | '+' | '-' | '@' | '0'..='9'));
    let guard = if is_text { "" } else { "'" };
    format!("\"{guard}{name}\"")
}
