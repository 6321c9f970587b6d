//! Espresso's PLA: keywords, and then cubes of a symbol for each input and each output.

use super::source::{Lines, Source, counted, first_word, malformed};
use crate::input::error::Fault;
use crate::input::function::{Body, Cover, Cubes, Function, Literal};
use crate::input::spelling::quote;
use crate::names::numbered;

pub(super) fn read(source: Source<'_>) -> Result<Function, Fault> {
    let mut lines = source.code_lines();
    let mut pla = Pla::new(source);
    let mut has_end = false;
    while !has_end && let Some(line) = lines.next() {
        if !line.starts_with('.') {
            pla.cube(line, &mut lines)?;
        } else if matches!(line, ".e" | ".end") {
            has_end = true;
        } else {
            pla.keyword(line, &mut lines)?;
        }
    }
    if !has_end && pla.promised_cubes.is_none() {
        pla.notes.push("There is no .e and no .p, so the file may have been cut short.".into());
    }
    pla.notes.extend(lines.left_out(".e"));
    pla.finish()
}

struct Pla<'a> {
    source: Source<'a>,
    inputs: Side,
    outputs: Side,
    /// Which of the ones (f), don't-cares (d) and zeros (r) the cubes list.
    sets: Option<&'a str>,
    promised_cubes: Option<u32>,
    cube_count: u32,
    cubes: Cubes,
    /// The first cube that runs over several lines.
    wrapped: Option<&'a str>,
    /// The first whose one gap is not where its inputs end.
    misdivided: Option<&'a str>,
    notes: Vec<String>,
}

/// What the keywords have said of the inputs, or of the outputs.
#[derive(Default)]
struct Side {
    count: Option<usize>,
    names: Option<Vec<String>>,
}

impl<'a> Pla<'a> {
    fn new(source: Source<'a>) -> Self {
        Self {
            source,
            inputs: Side::default(),
            outputs: Side::default(),
            sets: None,
            promised_cubes: None,
            cube_count: 0,
            cubes: Cubes::default(),
            wrapped: None,
            misdivided: None,
            notes: Vec::new(),
        }
    }

    fn keyword(&mut self, line: &'a str, lines: &mut Lines<'a>) -> Result<(), Fault> {
        let (source, (keyword, rest)) = (self.source, first_word(line));
        let value = || source.fields(line).map(|[_, value]| value);
        let is_repeat = match keyword {
            ".i" => self.inputs.count.replace(source.count(value()?, "variables")?).is_some(),
            ".o" => self.outputs.count.replace(source.count(value()?, "outputs")?).is_some(),
            ".p" => self.promised_cubes.replace(source.number(value()?)?).is_some(),
            ".ilb" => self.inputs.name(source, line, lines)?,
            ".ob" => self.outputs.name(source, line, lines)?,
            ".type" if self.cube_count > 0 => {
                return Err(source.fault(keyword, "must come before the cubes"));
            }
            ".type" => match value()? {
                "f" | "r" | "fd" | "fr" | "dr" | "fdr" => self.sets.replace(rest).is_some(),
                "esop" => {
                    let way_out = "joins the cubes by XOR; write them as a formula, with ^";
                    return Err(source.unsupported(rest, way_out));
                }
                _ => {
                    return Err(source.fault(rest, "is none of the types f, r, fd, fr, dr and fdr"));
                }
            },
            ".phase" if value()?.bytes().all(|phase| phase == b'1') => false,
            ".phase" => {
                let rest = "may ask for complements, or say that the cubes give them; \
                    delete the line to read the cubes as they stand";
                return Err(source.unsupported(line, rest));
            }
            ".mv" | ".label" | ".pair" | ".symbolic" | ".symbolic-output" => {
                let rest = "is for variables of many values; encode them in bits, under .i and .o";
                return Err(source.unsupported(keyword, rest));
            }
            ".kiss" | ".s" | ".r" => {
                let rest = "belongs to a state machine; give its states binary codes, as inputs";
                return Err(source.unsupported(keyword, rest));
            }
            ".e" | ".end" => return Err(source.fault(rest, "follows the end, on the same line")),
            _ => return Err(source.fault(keyword, "is not a keyword of PLA; delete the line")),
        };
        if is_repeat { Err(source.fault(keyword, "comes a second time")) } else { Ok(()) }
    }

    /// A cube may run over several lines, but ends where a line does.
    fn cube(&mut self, first: &'a str, lines: &mut Lines<'a>) -> Result<(), Fault> {
        let source = self.source;
        let (Some(inputs), Some(outputs)) = (self.inputs.count, self.outputs.count) else {
            return Err(source.fault(first, "comes before .i and .o have given a cube’s size"));
        };
        let wrong_size = || {
            let sizes = format!("{} and {}", counted(inputs, "input"), counted(outputs, "output"));
            source.fault(first, &format!("is not a cube of {sizes}"))
        };
        self.make_covers(outputs);
        let [ones, open, zeros] = ['f', 'd', 'r'].map(|set| self.lists(set));
        let (mut line, mut column) = (first, 0_usize);
        loop {
            for (at, symbol) in line.bytes().enumerate() {
                match (symbol, column.checked_sub(inputs)) {
                    (b' ' | b'\t' | b'|', _) => continue,
                    (b'0' | b'1', None) => {
                        self.cubes.push(Literal { variable: column as u16, value: symbol == b'1' });
                    }
                    (b'-' | b'2', None) => {}
                    (_, None) => return Err(source.stray(line, at, "is not an input: 0, 1 or -")),
                    (b'0'..=b'4' | b'-' | b'~', Some(output)) => {
                        let cover = self.cubes.outputs.get_mut(output).ok_or_else(wrong_size)?;
                        match symbol {
                            b'1' | b'4' if ones => cover.ones.push(self.cube_count),
                            b'-' | b'2' if open => cover.dont_care.push(self.cube_count),
                            b'0' if zeros => cover.zeros.push(self.cube_count),
                            _ => {}
                        }
                    }
                    _ => return Err(source.stray(line, at, "is not an output: 0, 1, - or ~")),
                }
                column += 1;
            }
            if column == inputs + outputs {
                self.cube_count = self.cubes.end_cube() + 1;
                let is_one_gap = first.len() == column + 1;
                if is_one_gap && !matches!(first.as_bytes()[inputs], b' ' | b'\t' | b'|') {
                    self.misdivided.get_or_insert(first);
                }
                return Ok(());
            }
            self.wrapped.get_or_insert(first);
            line = lines.next().filter(|line| !line.starts_with('.')).ok_or_else(wrong_size)?;
        }
    }

    fn lists(&self, set: char) -> bool {
        self.sets.unwrap_or("fd").contains(set)
    }

    fn make_covers(&mut self, outputs: usize) {
        // Where only ones or only zeros are listed, the other rows have the other value.
        let rest = (self.lists('f') != self.lists('r')).then_some(self.lists('r'));
        self.cubes.outputs.resize(outputs, Cover::new(rest));
    }

    fn finish(mut self) -> Result<Function, Fault> {
        let (Some(inputs), Some(outputs)) = (self.inputs.count, self.outputs.count) else {
            return Err(malformed("a PLA needs .i and .o, its numbers of inputs and outputs"));
        };
        self.make_covers(outputs);
        if let Some(promised) = self.promised_cubes.filter(|&count| count != self.cube_count) {
            let found = counted(self.cube_count as usize, "cube");
            self.notes.push(format!("The file has {found}, though .p says {promised}."));
        }
        // The format allows both, but a wrong .i or .o looks the same.
        if let Some(line) = self.wrapped.filter(|_| self.promised_cubes != Some(self.cube_count)) {
            let line = quote(line);
            self.notes.push(format!("By .i and .o, the cube {line} goes on in the next line."));
        }
        if let Some(line) = self.misdivided {
            let (line, inputs) = (quote(line), counted(inputs, "input"));
            self.notes.push(format!("By .i, {line} has {inputs}, though its gap is elsewhere."));
        }
        // Espresso leaves this comment when it has minimised an output's complement.
        let header = self.source.lines().take_while(|line| line.starts_with(['.', '#']));
        if let Some(line) =
            header.filter(|line| line.contains('0')).find(|l| l.starts_with("#.phase"))
        {
            let line = quote(line);
            self.notes.push(format!("By {line}, the cubes give the complement of some outputs."));
        }
        Ok(Function {
            variables: self.inputs.names.unwrap_or_else(|| numbered("x", inputs)),
            outputs: self.outputs.names.unwrap_or_else(|| numbered("f", outputs)),
            notes: self.notes,
            body: Body::Cubes(self.cubes),
        })
    }
}

impl Side {
    /// Reads `.ilb` or `.ob`, whose names may run on. Returns whether there were names already.
    fn name(
        &mut self,
        source: Source<'_>,
        line: &str,
        lines: &mut Lines<'_>,
    ) -> Result<bool, Fault> {
        let (keyword, rest) = first_word(line);
        let count = self.count.ok_or_else(|| source.fault(keyword, "must follow .i and .o"))?;
        let mut names: Vec<_> = rest.split_ascii_whitespace().map(String::from).collect();
        let has_names = |line: &str| line.starts_with(char::is_alphabetic);
        while names.len() < count && lines.clone().next().is_some_and(has_names) {
            names.extend(
                lines.next().unwrap_or_default().split_ascii_whitespace().map(String::from),
            );
        }
        if names.len() != count {
            let rest = format!("has {}, and should have {count}", counted(names.len(), "name"));
            return Err(source.fault(keyword, &rest));
        }
        Ok(self.names.replace(names).is_some())
    }
}
