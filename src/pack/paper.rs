//! The diagram in the paper's code. σ has one root, so new variables on top choose the output:
//! the string is those of the outputs, one after another.

use crate::bits::{BitReader, BitWriter};
use crate::graph::{Builder, Graph, Signal};
use crate::{Diagram, FileFault, codeword};

/// How many variables it takes to choose among the `roots`.
fn selectors(roots: usize) -> usize {
    roots.next_power_of_two().ilog2() as usize
}

/// One more than the number of folded variables, in unary, and then σ or a constant's value. `None`
/// past the limit on waypoints.
pub(super) fn encode(graph: &Graph, k: usize) -> Option<Vec<u8>> {
    let selectors = selectors(graph.roots.len());
    let mut builder = Builder::default();
    let signals = builder.graph(graph, selectors);
    let mut roots: Vec<_> = graph.roots.iter().map(|root| root.within(&signals)).collect();
    for level in (0..selectors).rev() {
        // A missing half is a copy, as in padding.
        let join = |pair: &[Signal]| builder.vertex(level, [pair[0], pair[pair.len() - 1]]);
        roots = roots.chunks(2).map(join).collect();
    }
    let diagram = builder.finish(roots).diagram(selectors + k).ok()?;

    let mut out = BitWriter::default();
    out.unary((selectors + k - diagram.k() + 1) as u32);
    match diagram.k() {
        0 => out.bit(diagram.terminal(0)),
        _ => out.append(codeword::write(&diagram, &mut ()).as_slice()),
    }
    Some(out.finish().into_bytes())
}

pub(super) fn decode(payload: &[u8], k: usize, roots: usize) -> Result<Graph, FileFault> {
    let selectors = selectors(roots);
    let mut input = BitReader::new(payload.into());
    let folded = input.unary_numbers().next().ok_or(FileFault::BadPayload)? as usize - 1;
    input.take(folded + 1);
    let diagram = match (selectors + k).checked_sub(folded).ok_or(FileFault::BadPayload)? {
        0 => Diagram::from_rows(Vec::new(), input.bit().ok_or(FileFault::BadPayload)?),
        levels => codeword::read(&mut input, levels, &mut ())?,
    };
    // Only the zeros that fill the last byte may follow.
    if input.remaining() >= 8 || input.unary_numbers().next().is_some() {
        return Err(FileFault::BadPayload);
    }

    let (upper, lower) = diagram.rows().split_at(diagram.k().saturating_sub(k));
    let mut builder = Builder::default();
    let blocks = builder.rows(lower, diagram.terminal(0), k);
    let root = |output: usize| {
        let turns = (0..upper.len()).rev().map(|place| output >> place & 1);
        blocks[upper.iter().zip(turns).fold(0, |slot, (row, turn)| row[slot][turn] as usize)]
    };
    Ok(builder.finish((0..roots).map(root).collect()))
}
