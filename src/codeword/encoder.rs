//! Diagram → σ. Each method here has its mirror, by the same name, in `decoder.rs`.

use super::{Field, Observer, arrangement, lower_terminal};
use crate::bits::BitWriter;
use crate::level::Level;
use crate::{Bits, Diagram};

/// σ(G). A constant has an empty one.
pub(crate) fn write(diagram: &Diagram, observer: &mut impl Observer) -> Bits {
    let mut encoder = Encoder { out: BitWriter::default(), level: Level::default() };
    let rows = diagram.rows();
    for (index, above) in rows.iter().enumerate() {
        encoder.level = Level::split(above, &rows[index + 1..]);
        encoder.level(observer);
    }
    if !rows.is_empty() {
        encoder.out.bit(diagram.terminal(lower_terminal(rows)));
    }
    encoder.out.finish()
}

struct Encoder {
    out: BitWriter,
    /// The level being written.
    level: Level,
}

type Step = fn(&mut Encoder);

impl Encoder {
    const FIELDS: [(Field, Step); 6] = [
        (Field::Frequencies, Self::frequencies),
        (Field::Types, Self::types),
        (Field::Powers, Self::powers),
        (Field::TypeOne, Self::type_one),
        (Field::FirstAppearances, Self::first_appearances),
        (Field::TypeTwo, Self::type_two),
    ];

    fn level(&mut self, observer: &mut impl Observer) {
        observer.begin_level();
        for (field, write) in Self::FIELDS {
            let start = self.out.len();
            write(self);
            observer.field(field, start..self.out.len(), &self.level);
        }
        observer.end_level();
    }

    /// The paper gives no order. Order of appearance in Sᵢ is not yet known to the decoder;
    /// symbol order is, and it matches Example 6.
    fn frequencies(&mut self) {
        self.level.frequencies.iter().for_each(|&f| self.out.unary(f));
    }

    fn types(&mut self) {
        self.out.append(self.level.types.as_slice());
    }

    fn powers(&mut self) {
        self.level.powers.iter().for_each(|&q| self.out.unary(q));
    }

    fn type_one(&mut self) {
        arrangement::write(&self.level.type_one, self.level.type_one_counts(), &mut self.out);
    }

    /// Step (a.5) calls for these bits, though the paper's formula for Mᵢ leaves them out.
    fn first_appearances(&mut self) {
        if !self.level.first_appearances_are_forced() {
            self.out.append(self.level.first_appearances.as_slice());
        }
    }

    fn type_two(&mut self) {
        arrangement::write(&self.level.type_two, self.level.type_two_counts(), &mut self.out);
    }
}
