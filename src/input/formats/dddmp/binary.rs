//! Binary mode. A node is a byte that says how its level and children are given, and then those
//! of their numbers that it does not imply.

use super::{Header, Nodes};
use crate::graph::Signal;
use crate::input::error::Fault;
use crate::input::formats::source::{Source, cut_short, malformed};

/// Returns what follows the last node.
pub(super) fn read<'a>(
    header: &Header<'_>,
    mut data: Data<'a>,
    nodes: &mut Nodes,
) -> Result<&'a [u8], Fault> {
    for _ in 0..header.node_count {
        let at = data.offset();
        data.node(nodes).ok_or_else(|| match data.rest {
            [] => cut_short("the last node that .nnodes counts"),
            _ => malformed(format!("node {} at byte {at} is damaged", nodes.next_number())),
        })?;
    }
    Ok(data.rest)
}

enum Reference {
    Terminal,
    Absolute(u32),
    /// So much less than the node's own number, or than its upper child's level.
    Back(u32),
}

pub(super) struct Data<'a> {
    rest: &'a [u8],
    file_length: usize,
}

impl<'a> Data<'a> {
    /// `after_header` is the text from where the line `.nodes` ends.
    pub fn new(source: Source<'_>, after_header: &str, bytes: &'a [u8]) -> Result<Self, Fault> {
        let rest = source.bytes_from(after_header, bytes)?;
        let rest = rest.strip_prefix(b"\n").or_else(|| rest.strip_prefix(b"\r\n"));
        Ok(Self { rest: rest.unwrap_or_default(), file_length: bytes.len() })
    }

    /// Reads "node `number` at byte 200 `rest`". The nodes before it must be sound.
    pub fn fault_in(mut self, number: u32, levels: usize, rest: &str) -> Fault {
        let mut nodes = Nodes::new(levels);
        for _ in 1..number {
            self.node(&mut nodes);
        }
        malformed(format!("node {number} at byte {} {rest}", self.offset()))
    }

    fn offset(&self) -> usize {
        self.file_length - self.rest.len()
    }

    fn node(&mut self, nodes: &mut Nodes) -> Option<()> {
        let code = self.byte().filter(|&code| code < 0x80)?;
        if code == 0 {
            nodes.push_terminal(Signal::TRUE);
            return Some(());
        }
        let level = self.reference(code >> 5)?;
        let mut child = |code| match self.reference(code)? {
            Reference::Terminal => nodes.get(1),
            Reference::Absolute(number) => nodes.get(number),
            Reference::Back(distance) => nodes.get(nodes.next_number().checked_sub(distance)?),
        };
        let (then, otherwise) = (child(code >> 3)?, child(code)?.negated_if(code & 4 != 0));
        let level = match level {
            Reference::Terminal => return None,
            Reference::Absolute(level) => level,
            Reference::Back(distance) => {
                nodes.level(then).min(nodes.level(otherwise)).checked_sub(distance)?
            }
        };
        nodes.push(level, then, otherwise)
    }

    /// By the two lowest bits of `code`.
    fn reference(&mut self, code: u8) -> Option<Reference> {
        Some(match code & 3 {
            0 => Reference::Terminal,
            1 => Reference::Absolute(self.number()?),
            2 => Reference::Back(self.number()?),
            _ => Reference::Back(1),
        })
    }

    /// Seven bits to a byte, the highest first. The low bit says that more follow.
    fn number(&mut self) -> Option<u32> {
        let mut number = 0_u32;
        loop {
            let byte = self.byte()?;
            number = number.checked_mul(128)? | u32::from(byte >> 1);
            if byte & 1 == 0 {
                return Some(number);
            }
        }
    }

    /// A zero escapes the bytes that a text channel might change.
    fn byte(&mut self) -> Option<u8> {
        match *self.rest.split_off_first()? {
            0 => b"\0\n\r\x1A".get(usize::from(*self.rest.split_off_first()?)).copied(),
            byte => Some(byte),
        }
    }
}
