//! The layout of the diagram. `tests/node/drawing.test.js` compares its crossings with Graphviz's.

use std::collections::BTreeMap;

use bddzip::view::{Drawing, Scene, View};
use proptest::prelude::*;

use crate::common::{PAPER, bits, coin, hidden_weighted_bit, seeded, table};

/// An edge touches a node if it comes within a tenth of the radius of its circle.
const TOUCHING: f64 = 1.1 * 18.0;

/// With waypoints, and classic.
fn drawings(view: View) -> [Drawing; 2] {
    let Scene { drawing, classic, .. } = view.into();
    [drawing.unwrap(), classic.unwrap()]
}

/// Nodes keep their distance and stay inside, and each edge runs unbroken between its two nodes.
fn assert_sound(drawing: &Drawing) {
    let mut centres = BTreeMap::new();
    for rows in drawing.rows.windows(2) {
        assert!((42..=rows[1].y - rows[0].y).contains(&rows[0].least_gap));
    }
    assert_eq!(drawing.rows.last().map(|row| (row.y, row.least_gap)), Some((drawing.height, 0)));
    for row in &drawing.rows {
        assert!(row.pitch >= 42 && row.nodes.is_sorted_by(|a, b| a.x + row.pitch <= b.x));
        for node in &row.nodes {
            assert!((0..=drawing.width).contains(&node.x));
            centres.insert(node.symbol, (node.x, row.y));
        }
    }
    for (depth, row) in drawing.rows.iter().enumerate() {
        for edge in &row.edges {
            let mut reached = centres[&edge.from];
            for (curve, below) in edge.curves.iter().zip(&drawing.rows[depth + 1..]) {
                let [start, .., end] = curve.0.map(|point| (point.x, point.y));
                assert_eq!((start, end.1), (reached, below.y));
                assert!(curve.0.iter().all(|point| (0..=drawing.width).contains(&point.x)));
                reached = end;
            }
            assert_eq!(reached, centres[&edge.to]);
        }
    }
}

/// With each gap squeezed to its least, no edge touches a node that is not its own.
fn assert_clear(drawing: &Drawing) {
    for (depth, row) in drawing.rows.iter().enumerate() {
        for edge in &row.edges {
            for (curve, rows) in edge.curves.iter().zip(drawing.rows[depth..].windows(2)) {
                let (top, gap) = (rows[0].y, f64::from(rows[0].least_gap));
                let squeeze = gap / f64::from(rows[1].y - top);
                let xs = curve.0.map(|point| f64::from(point.x));
                let ys = curve.0.map(|point| f64::from(point.y - top) * squeeze);
                let nodes = rows
                    .iter()
                    .zip([0.0, gap])
                    .flat_map(|(row, y)| row.nodes.iter().map(move |node| (node, y)));
                let foreign: Vec<_> = nodes
                    .filter(|(node, _)| ![edge.from, edge.to].contains(&node.symbol))
                    .collect();

                let steps = ((xs[3] - xs[0]).abs() + gap) as u32 / 2;
                for step in 0..=steps {
                    let [x, y] =
                        [xs, ys].map(|axis| bezier(axis, f64::from(step) / f64::from(steps)));
                    for (node, node_y) in foreign.iter().filter(|(_, at)| (y - at).abs() < TOUCHING)
                    {
                        let distance = (x - f64::from(node.x)).hypot(y - node_y);
                        assert!(
                            distance >= TOUCHING,
                            "{} to {} touches {}",
                            edge.from,
                            edge.to,
                            node.symbol
                        );
                    }
                }
            }
        }
    }
}

fn bezier([a, b, c, d]: [f64; 4], t: f64) -> f64 {
    let s = 1.0 - t;
    s * s * s * a + 3.0 * s * t * (s * b + t * c) + t * t * t * d
}

/// Both drawings are sound, and so is the one around each block.
pub fn assert_drawn(view: View) {
    for i in 0..=view.k + 2 {
        let row = view.level(i).map_or(&[][..], |level| &level.row);
        for (place, block) in row.iter().enumerate() {
            let drawing = Drawing::around(&view, i, place).unwrap();
            assert_sound(&drawing);
            let own = drawing.rows.iter().find(|row| row.level == i).unwrap();
            let nodes: Vec<_> = own.nodes.iter().map(|node| (node.place, node.symbol)).collect();
            assert_eq!(nodes, [(place, block.symbol)]);
        }
        assert!(Drawing::around(&view, i, row.len()).is_none());
    }
    drawings(view).iter().for_each(assert_sound);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_edge_touches_a_foreign_node(length in 1..200_usize, p in 0.02..0.6, seed: u64) {
        for drawing in drawings(View::encode(&coin(length, p, seed)).unwrap()) {
            assert_sound(&drawing);
            assert_clear(&drawing);
        }
    }
}

#[test]
fn nor_does_one_in_a_large_diagram() {
    for x in [coin(2048, 0.5, 1), coin(4096, 0.03, 2), hidden_weighted_bit(11)] {
        drawings(View::encode(&x).unwrap()).iter().for_each(assert_clear);
    }
}

#[test]
fn the_papers_diagram_is_tight() {
    for drawing in drawings(View::encode(&bits(PAPER)).unwrap()) {
        assert!(drawing.width <= 296);
        assert!(drawing.rows.iter().map(|row| row.least_gap).sum::<i32>() <= 290);
    }
}

#[test]
fn with_waypoints_a_row_keeps_its_order() {
    let [drawing, _] = drawings(View::encode(&coin(256, 0.5, 1)).unwrap());
    for row in drawing.rows {
        assert!(row.nodes.iter().map(|node| node.place).eq(0..row.nodes.len()));
    }
}

#[test]
fn a_symmetric_diagram_is_drawn_symmetrically() {
    for x in [table(5, |x| x.count_ones() % 2 == 1), table(7, |x| x.count_ones() > 3)] {
        for Drawing { width, rows, .. } in drawings(View::encode(&x).unwrap()) {
            for row in rows {
                let xs = row.nodes.iter().map(|node| node.x);
                assert!(xs.clone().eq(xs.rev().map(|x| width - x)), "level {}", row.level);
            }
        }
    }
}

#[test]
fn the_classic_view_prefers_the_terminal_0_on_the_left() {
    let view = View::encode(&bits("1001")).unwrap();
    let terminals =
        |drawing: Drawing| Vec::from_iter(drawing.rows[2].nodes.iter().map(|node| node.place));
    assert_eq!(drawings(view).map(terminals), [[0, 1], [1, 0]]);
}
