//! The view of each level.

use bddzip::input::{Chosen, Kind};
use bddzip::view::{Block, Level, Scene, View, Walk};
use bddzip::{Bits, Field};

use crate::common::{PAPER, all_strings, bits, coin, hidden_weighted_bit, table};
use crate::drawing::assert_drawn;

fn paper() -> View {
    View::encode(&bits(PAPER)).unwrap()
}

fn strings() -> impl Iterator<Item = Bits> {
    let long = [bits(PAPER), coin(256, 0.5, 1), coin(1024, 0.05, 2), hidden_weighted_bit(9)];
    (0..=4).chain([8]).flat_map(all_strings).chain(long)
}

fn spaced<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_edges_of_example_4() {
    let drawing = Scene::from(paper()).classic.unwrap();
    let edges = drawing.rows.iter().flat_map(|row| row.edges.chunks(2));
    let mut relations: Vec<_> =
        edges.map(|pair| [pair[0].from, pair[0].to, pair[1].to].map(|a| a.vertex)).collect();
    relations.sort();
    assert_eq!(
        relations.into_iter().map(spaced).collect::<Vec<_>>().join(", "),
        "1 2 3, 2 4 5, 3 6 7, 4 8 9, 5 10 11, 6 12 13, 7 14 15, \
         9 8 16, 10 8 16, 11 9 16, 12 8 16, 13 9 16, 14 10 16, 15 11 16"
    );
}

#[test]
fn the_sequences_of_example_5() {
    assert_eq!(
        paper().levels.iter().map(|level| spaced(level.symbols())).collect::<Vec<_>>(),
        [
            "A1",
            "A2 A3",
            "A4 A5 A6 A7",
            "A8^4 A9^3 A10^2 A11^2 A12 A13 A14 A15",
            "A8^3 A9^2 A10 A11 A8^3 A16^3 A9^2 A16^3 A10 A16^3 A11 A16^3",
            "A8^2 A9 A8^2 A16^2 A9 A16^2 A16^2",
            "A8 A8 A16 A16",
        ]
    );
}

#[test]
fn the_fields_of_example_6() {
    let view = paper();
    let level @ Level { facts, .. } = view.level(5).unwrap();
    let field = |name| level.field(name).unwrap();
    assert_eq!(spaced(level.sent().map(|field| &field.bits)), "010101010001 01010101 001 00000000");
    let runs = &field(Field::Frequencies).runs;
    assert_eq!(spaced(runs.iter().map(|run| &run.bits)), "01 01 01 01 0001");
    assert_eq!(spaced(runs.iter().flat_map(|run| run.symbol)), "A8^3 A9^2 A10 A11 A16^3");
    let order = field(Field::TypeOne).order.as_ref().unwrap();
    assert_eq!((spaced(&order.sequence).as_str(), order.entropy), ("A8^3 A9^2 A10 A11", 8.0));
    assert_eq!([facts.entries, facts.expanded, facts.ones, facts.twos], [12, 8, 4, 4]);
    assert_eq!([facts.carried, facts.fresh, facts.highest, facts.length], [4, 1, 16, 31]);
}

#[test]
fn a_row_holds_the_distinct_blocks_of_the_string() {
    for x in strings() {
        let view = View::encode(&x).unwrap();
        let string = view.bits.as_ref().unwrap().to_string();
        let mut below: Vec<&[u8]> = Vec::new();
        for Level { facts, row, .. } in view.levels.iter().rev() {
            let blocks: Vec<_> = string.as_bytes().chunks(facts.block_bits as usize).collect();
            let firsts: Vec<_> = (0..facts.blocks as usize)
                .filter(|&at| !blocks[..at].contains(&blocks[at]))
                .collect();
            let first = |block: &Block| block.first.unwrap() as usize;
            assert_eq!(row.iter().map(first).collect::<Vec<_>>(), firsts, "{x}");
            for block in row {
                let whole = blocks[first(block)];
                assert_eq!(block.bits.as_bytes(), &whole[..whole.len().min(32)], "{x}");
                let copies = blocks.iter().filter(|&&b| b == whole).count();
                assert_eq!(block.copies, copies as f64, "{x}");
                let joined = block.halves.map(|halves| halves.map(|at| below[at]).concat());
                assert_eq!(joined.as_deref(), (whole.len() > 1).then_some(whole), "{x}");
            }
            below = firsts.iter().map(|&at| blocks[at]).collect();
        }
    }
}

#[test]
fn every_string_is_drawn_soundly_and_decodes_to_the_same_view() {
    for x in strings() {
        let view = View::encode(&x).unwrap();
        if view.k > 0 {
            let decoded = View::decode(&view.codeword, view.k).unwrap();
            let [a, b] = [&view, &decoded].map(|view| serde_json::to_string(view).unwrap());
            assert_eq!(a, b);
        }
        assert_drawn(view);
    }
}

#[test]
fn a_damaged_codeword_is_drawn_as_far_as_it_was_read() {
    let and = table(20, |x| x + 1 == 1 << 20);
    for x in [bits("01"), bits("00010010"), bits("0101001101110001"), bits(PAPER), and] {
        let View { k, codeword, .. } = View::encode(&x).unwrap();
        for at in 0..codeword.len() {
            let cut = View::decode(&codeword.iter().take(at).collect(), k).unwrap();
            assert!(cut.refusal.is_some() && cut.bits.is_none());
            assert_drawn(cut);
            let flipped = codeword.iter().enumerate().map(|(place, bit)| bit ^ (place == at));
            assert_drawn(View::decode(&flipped.collect(), k).unwrap());
        }
        assert_drawn(View::decode(&codeword.iter().chain([true]).collect(), k).unwrap());
        (1..=20).for_each(|k| assert_drawn(View::decode(&codeword, k).unwrap()));
    }
}

/// The walk of x1 `operator` x2 … xk.
fn chain(operator: &str, k: usize) -> Walk {
    let formula = (1..=k).map(|i| format!("x{i}")).collect::<Vec<_>>().join(operator);
    Walk::stringless(&Chosen::read(formula.as_str(), &Kind::Formula.into()).unwrap()).unwrap()
}

#[test]
fn a_diagram_without_a_string_has_exact_sizes_and_decodes_to_the_same_view() {
    let walk = chain(" ^ ", 64);
    let said = serde_json::to_value(&walk).unwrap();
    assert!(said["roundTrip"] == true && said.get("string").is_none());
    let view = walk.scene.unwrap().view;
    assert!(view.bits.is_none() && view.codeword.len() == 1015);
    for (above, Level { facts, row, .. }) in (0..).zip(&view.levels) {
        assert_eq!([facts.blocks, facts.block_bits], [above, 64 - above].map(|n| 2_f64.powi(n)));
        assert!(row.iter().all(|block| block.copies * row.len() as f64 == facts.blocks));
    }
    let decoded = View::decode(&view.codeword, 64).unwrap();
    let [a, b] = [&view, &decoded].map(|view| serde_json::to_string(view).unwrap());
    assert_eq!(a, b);
    assert_drawn(View::decode(&view.codeword.iter().take(500).collect(), 64).unwrap());
    assert_drawn(view);
}

#[test]
fn a_place_that_is_too_far_to_count_is_left_out() {
    let view = chain(" & ", 120).scene.unwrap().view;
    let last = |i| view.level(i).unwrap().row[1].first;
    assert_eq!([last(33), last(34), last(121)], [Some(u32::MAX), None, None]);
    assert_drawn(view);
}

#[test]
fn the_size_of_the_diagram_decides_whether_there_are_steps() {
    let has_steps = |x: Bits| Walk::new(&x, &[]).unwrap().scene.is_some();
    assert!(has_steps(table(17, |x| x.count_ones() % 2 == 1)));
    assert!(!has_steps(coin(70_000, 0.5, 1)));
    // Every block of 16 bits differs, which makes the largest diagram of 2^16 bits.
    let widest = table(16, |x| (x / 16 * 4099) >> (x % 16) & 1 == 1);
    assert_eq!(View::encode(&widest).unwrap().size(), 8469);
    assert!(has_steps(widest));
    assert!(chain(" ^ ", 500).scene.is_some() && chain(" ^ ", 501).scene.is_none());
}

#[test]
fn a_refusal_blames_the_bits_of_its_field() {
    let sent = paper().codeword;
    let blamed = |codeword: Bits| View::decode(&codeword, 6).unwrap().blamed;
    let flipped = |position| sent.iter().zip(0..).map(|(bit, at)| bit ^ (at == position)).collect();
    assert_eq!(paper().blamed, None);
    assert_eq!(blamed(sent.clone()), None);
    // Level 5's Type I order has the bits 72 to 79, and 10000000 is no rank among 24.
    assert_eq!(blamed(flipped(72)), Some(72..80));
    // A field that is cut short is blamed as far as it goes, and so are bits past the end.
    assert_eq!(blamed(sent.iter().take(75).collect()), Some(72..75));
    assert_eq!(blamed(sent.iter().chain([true, false]).collect()), Some(106..108));

    for position in 0..sent.len() {
        let view = View::decode(&flipped(position), 6).unwrap();
        assert_eq!(view.blamed.is_some(), view.refusal.is_some());
        let Some((range, refusal)) = view.blamed.zip(view.refusal) else { continue };
        assert_eq!(range.start, refusal.offset);
        // The decoder cannot refuse before it has read the damage.
        assert!(position < range.end && range.start <= range.end && range.end <= sent.len());
    }
}
