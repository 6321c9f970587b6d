use std::ops::Range;

use super::{FieldLength, LevelSummary, Summary, entropy};
use crate::codeword::{self, Observer};
use crate::level::Level;
use crate::{Bits, Diagram, Field};

/// Watches the encoder and keeps the sizes.
pub(crate) struct Tally {
    levels: Vec<LevelSummary>,
    /// The index in `levels` of the level being written.
    current: usize,
}

impl Tally {
    /// The summary and the codeword of the `diagram` of a string of `length` bits.
    pub fn encode(diagram: &Diagram, length: usize) -> (Summary, Bits) {
        let rows = (1..).zip(diagram.widths().zip(diagram.vertices_per_level()));
        let blank = |(level, (width, vertices))| LevelSummary {
            level,
            length: 1,
            width,
            vertices,
            entropy: 0.0,
            fields: Vec::new(),
        };
        let levels = if diagram.k() == 0 { Vec::new() } else { rows.map(blank).collect() };
        let mut tally = Self { levels, current: 0 };
        let codeword = codeword::write(diagram, &mut tally);

        let fields = tally.levels.iter().flat_map(|level| &level.fields);
        let unprinted = fields.filter(|field| field.name == Field::FirstAppearances);
        let summary = Summary {
            length,
            padded_length: length.next_power_of_two(),
            k: diagram.k(),
            vertices: diagram.vertex_count(),
            quasi_reduced_vertices: diagram.widths().sum(),
            codeword_length: codeword.len(),
            printed_length: codeword.len() - unprinted.map(|field| field.length).sum::<usize>(),
            levels: tally.levels,
        };
        (summary, codeword)
    }
}

impl Observer for Tally {
    fn begin_level(&mut self) {
        self.current += 1;
    }

    fn field(&mut self, name: Field, span: Range<usize>, level: &Level) {
        let summary = &mut self.levels[self.current];
        summary.fields.push(FieldLength { name, length: span.len() });
        match name {
            Field::Frequencies => summary.length = span.len(),
            Field::TypeOne => summary.entropy += entropy(&level.type_one_counts()),
            Field::TypeTwo => summary.entropy += entropy(&level.type_two_counts()),
            _ => {}
        }
    }
}
