//! Binary mode. A node is a byte that says how its level and children are given, and then those
//! of their numbers that it does not imply.

use super::{Header, Nodes};
use crate::graph::Signal;
use crate::input::error::Fault;
use crate::input::formats::binary::saved_as_text;
use crate::input::formats::source::{cut_short, malformed};

/// The lines up to `.nodes`, if one of them says `.mode B`. A line that has no keyword ends them
/// too, so that the header's reader can name it.
pub(in crate::input::formats) fn header(bytes: &[u8]) -> Option<&[u8]> {
    let (mut end, mut is_binary) = (0, false);
    for line in bytes.split(|byte| matches!(byte, b'\n' | b'\r')) {
        end += line.len() + 1;
        match line.trim_ascii() {
            b".nodes" => break,
            [b'.', b'm', b'o', b'd', b'e', mode @ ..] => is_binary = mode.trim_ascii() == b"B",
            [] | [b'#' | b'.', ..] => {}
            _ => break,
        }
    }
    is_binary.then(|| &bytes[..end - 1])
}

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

#[derive(Clone, Copy)]
pub(super) struct Data<'a> {
    rest: &'a [u8],
    file_length: usize,
}

impl<'a> Data<'a> {
    pub fn new(bytes: &'a [u8]) -> Result<Self, Fault> {
        let rest = &bytes[header(bytes).ok_or_else(saved_as_text)?.len()..];
        let rest = rest.strip_prefix(b"\n").or_else(|| rest.strip_prefix(b"\r\n"));
        Ok(Self { rest: rest.unwrap_or_default(), file_length: bytes.len() })
    }

    /// What has been read once `rest` is left.
    pub fn before(self, rest: &[u8]) -> &'a [u8] {
        &self.rest[..self.rest.len() - rest.len()]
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
