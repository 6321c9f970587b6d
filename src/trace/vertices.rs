//! Numbers the vertices in both of the paper's ways, which disagree on 01010010.

use super::Vertex;
use crate::Diagram;
use crate::diagram::is_waypoint;

/// The vertices by first appearance in S₁, S₂, …, as Definition 7 needs.
pub(crate) fn vertices(diagram: &Diagram) -> Vec<Vertex> {
    let unplaced = |index| Vertex { index, canonical: 0, level: 0, edges: Vec::new(), value: None };
    let mut vertices = vec![unplaced(1)];
    // For each slot of the current row, the index of the vertex that it is or leads to.
    let mut indices = vec![1];
    for ((level, row), width) in (1..).zip(diagram.rows()).zip(diagram.widths().skip(1)) {
        let mut below = vec![0; width];
        for (&halves, &index) in row.iter().zip(&indices).filter(|(h, _)| is_waypoint(**h)) {
            below[halves[0] as usize] = index;
        }
        for index in below.iter_mut().filter(|index| **index == 0) {
            *index = vertices.len() + 1;
            vertices.push(unplaced(*index));
        }
        for (halves, &index) in row.iter().zip(&indices).filter(|(h, _)| !is_waypoint(**h)) {
            vertices[index - 1].level = level;
            vertices[index - 1].edges = halves.map(|slot| below[slot as usize]).into();
        }
        indices = below;
    }
    for (slot, index) in (0..).zip(indices) {
        vertices[index - 1].level = diagram.k() + 1;
        vertices[index - 1].value = Some(diagram.terminal(slot).into());
    }
    number_breadth_first(&mut vertices);
    vertices
}

/// Property (ii).
fn number_breadth_first(vertices: &mut [Vertex]) {
    let mut order = vec![1];
    vertices[0].canonical = 1;
    for next in 0..vertices.len() {
        for child in vertices[order[next] - 1].edges.clone() {
            if vertices[child - 1].canonical == 0 {
                order.push(child);
                vertices[child - 1].canonical = order.len();
            }
        }
    }
}
