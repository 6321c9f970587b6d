//! Practice's two puzzles, against their definitions on plain strings.

use std::collections::HashSet;

use bddzip::practice::{Exercise, Property, Puzzle, Verdict, check};

/// The pieces, found by halving. Going depth first keeps each level's blocks in order.
fn pieces<'a>(block: &'a str, seen: &mut HashSet<&'a str>) -> Vec<&'a str> {
    if !seen.insert(block) || block.len() == 1 {
        return vec![block];
    }
    let (left, right) = block.split_at(block.len() / 2);
    [pieces(left, seen), pieces(right, seen)].concat()
}

#[test]
fn the_pieces_are_right_and_a_missing_cut_is_found() {
    for (k, seed) in Exercise::SIZES.flat_map(|k| (1..=10).map(move |seed| (k, seed))) {
        let quiz = Exercise::new(k, seed).unwrap().puzzles;
        let answer = &quiz.questions[0].answer;
        let x = answer.replace(' ', "");
        assert_eq!(*answer, pieces(&x, &mut HashSet::new()).join(" "));
        let judge = |typed: &str| check(&quiz.scene.view, "pieces", typed).unwrap();
        assert_eq!(judge(answer), Verdict::Right);
        for (piece, (space, _)) in answer.match_indices(' ').enumerate() {
            let joined = [&answer[..space], &answer[space + 1..]].concat();
            assert!(matches!(judge(&joined), Verdict::Wrong { at, .. } if at == piece), "{joined}");
        }
    }
}

#[test]
fn every_property_is_asked_for_and_any_string_that_has_it_is_right() {
    let mut asked = HashSet::new();
    for seed in 1..=20 {
        let quiz = Exercise::new(4, seed).unwrap().puzzles;
        let (find, view) = (&quiz.questions[1], &quiz.scene.view);
        let is_right = |x: &str| check(view, "find", x) == Some(Verdict::Right);
        assert!(is_right(&find.answer) && !is_right("0110") && !is_right("01100110"));
        if !asked.insert(format!("{:?}", find.kind)) {
            continue;
        }
        for x in (0..=u8::MAX).map(|byte| format!("{byte:08b}")).filter(|x| x[..4] != x[4..]) {
            let pairs: HashSet<_> = (0..4).map(|at| &x[2 * at..2 * at + 2]).collect();
            let [flat, mixed] = [["00", "11"], ["01", "10"]]
                .map(|some| some.iter().filter(|&pair| pairs.contains(pair)).count());
            let expected = match find.kind {
                Puzzle::Find(Property::FindNoWaypoint) => {
                    flat == 0 && x[..2] != x[2..4] && x[4..6] != x[6..]
                }
                Puzzle::Find(Property::FindTypeOne) => flat == 2 && mixed > 0,
                _ => continue,
            };
            assert_eq!(is_right(&x), expected, "{x}, {:?}", find.kind);
        }
    }
    assert_eq!(asked.len(), 4);
}
