//! A diagnosis is never false: not of the usual mistakes, and not of answers spoilt at random.

mod student;
mod truth;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use bddzip::practice::{Exercise, Kind, Question, Quiz, Verdict, check};
use bddzip::view::View;
use fastrand::Rng;
use serde_json::json;
use student::{IN_BITS, IN_SEQUENCES, Piece, Sheet};
use truth::Claim;

use crate::common::bits;

/// A question of a seeded exercise.
struct Case<'a> {
    view: &'a View,
    sheets: &'a [Sheet],
    name: &'a str,
    kind: Kind,
    level: usize,
    /// The answer's bits, blocks or symbols.
    right: Vec<String>,
}

/// Every question that can be asked about the strings of some seeded exercises. All the tests
/// share them, since they take longer to find than to answer.
static QUIZZES: LazyLock<Vec<Quiz>> = LazyLock::new(|| {
    let sizes = [(3, 6), (4, 10), (5, 4), (6, 2)];
    let seeds = sizes.into_iter().flat_map(|(k, seeds)| (1..=seeds).map(move |seed| (k, seed)));
    let strings = seeds.flat_map(|(k, seed)| {
        let Exercise { guided, received, .. } = Exercise::new(k, seed).unwrap();
        [guided, received].map(|quiz| quiz.scene.view.bits.unwrap())
    });
    // In none of those does counting by vertex number give other bits than symbol order.
    let strings = strings.chain([bits("0000000111111111")]);
    strings.map(|string| Quiz::new(View::encode(&string).unwrap(), |_| true)).collect()
});

fn for_each_case(mut test: impl FnMut(&Case)) {
    for Quiz { scene, questions } in &*QUIZZES {
        let view = &scene.view;
        let sheets = &Vec::from_iter((2..=view.levels.len()).map(|i| Sheet::new(view, i)));
        for &Question { ref name, kind, level, ref answer, .. } in questions {
            let right = match kind {
                Kind::Field(_) | Kind::Codeword => answer.chars().map(String::from).collect(),
                _ => answer.split(' ').map(String::from).collect(),
            };
            test(&Case { view, sheets, name, kind, level, right });
        }
    }
}

impl Case<'_> {
    /// The answer in pieces, each with and without a mistake.
    fn pieces(&self, mistake: &str) -> Vec<Piece> {
        let sheet = &self.sheets[self.level - 2];
        match self.kind {
            Kind::Write | Kind::Decode => sheet.write(mistake),
            Kind::Field(_) => {
                sheet.encode(mistake).into_iter().filter(|piece| piece.label == self.name).collect()
            }
            Kind::Codeword => {
                let last = self.right[self.right.len() - 1..].to_vec();
                let terminal = Piece { label: "terminal".into(), right: last.clone(), wrong: last };
                self.sheets
                    .iter()
                    .flat_map(|sheet| sheet.encode(mistake))
                    .chain([terminal])
                    .collect()
            }
            Kind::Merge | Kind::Number => Vec::new(),
        }
    }

    /// Asserts that a wrong answer is told the truth, and gives the key of what it is told.
    fn diagnose(&self, answer: &[String]) -> Option<String> {
        let typed = answer.join(" ");
        let Verdict::Wrong { given, at, reason } = check(self.view, self.name, &typed)? else {
            assert!(answer.is_empty() || answer.concat() == self.right.concat(), "{typed}");
            return None;
        };
        let claim = Claim { case: self, given: &given, at, reason: &json!(reason) };
        let is_parting = given[..at] == self.right[..at] && given.get(at) != self.right.get(at);
        let (bits, name) = (&self.view.bits, self.name);
        assert!(is_parting && claim.is_true(), "{bits:?}, {name}: {typed} is told {reason:?}");
        Some(claim.key().into())
    }
}

#[test]
fn a_usual_mistake_is_named_or_one_that_gives_the_same_answer() {
    let mistakes = Vec::from_iter(IN_SEQUENCES.split(' ').chain(IN_BITS.split(' ')));
    // These claim to account for a whole answer too.
    let others = ["sequence.struck", "sequence.expanded", "sequence.short"];
    let mut named = BTreeSet::new();
    for_each_case(|case| {
        for &mistake in &mistakes {
            let is_made = match mistake {
                "sequence.swapped" => case.kind == Kind::Write,
                _ => case.kind == Kind::Codeword || !mistake.starts_with("codeword."),
            };
            let pieces = if is_made { case.pieces(mistake) } else { continue };
            let places = Vec::from_iter(
                (0..pieces.len()).filter(|&at| pieces[at].wrong != pieces[at].right),
            );
            // Nobody leaves out every field.
            let everywhere =
                (places.len() > 1 && mistake != "codeword.leftOut").then_some(&places[..]);
            for places in places.chunks(1).chain(everywhere) {
                let written = pieces.iter().enumerate().flat_map(|(at, piece)| {
                    if places.contains(&at) { piece.wrong.clone() } else { piece.right.clone() }
                });
                let answer = Vec::from_iter(written);
                let Some(key) = case.diagnose(&answer) else { continue };
                let is_whole = mistakes.iter().chain(&others).any(|whole| *whole == key);
                assert!(is_whole, "{}: {mistake} gives {answer:?}, which is told {key}", case.name);
                named.extend((key == mistake).then_some(mistake));
            }
        }
    });
    assert_eq!(named, BTreeSet::from_iter(mistakes));
}

/// Drops, inserts or replaces one item, or exchanges two.
fn spoil(answer: &mut Vec<String>, case: &Case, random: &mut Rng) {
    let known = case.right[random.usize(..case.right.len())].clone();
    let item = match case.kind {
        Kind::Field(_) | Kind::Codeword => random.u8(..2).to_string(),
        _ if random.bool() => known,
        Kind::Merge => (0..known.len() - random.usize(..2)).map(|_| random.digit(2)).collect(),
        _ if random.bool() => format!("{}^{}", known.split('^').next().unwrap(), random.u8(2..5)),
        _ => format!("A{}", random.u8(1..20)),
    };
    let (at, other) = (random.usize(..=answer.len()), random.usize(..answer.len().max(1)));
    match random.u8(..4) {
        _ if at == answer.len() => answer.push(item),
        0 => answer.insert(at, item),
        1 => answer[at] = item,
        2 => answer.swap(at, other),
        _ => drop(answer.remove(at)),
    }
}

#[test]
fn an_answer_that_is_spoilt_at_random_is_told_only_the_truth() {
    let (mut random, mut said) = (Rng::with_seed(18), BTreeSet::new());
    for_each_case(|case| {
        for _ in 0..case.right.len().min(8) {
            let mut answer = case.right.clone();
            for _ in 0..3 {
                spoil(&mut answer, case, &mut random);
                said.extend(case.diagnose(&answer));
            }
            said.extend(case.diagnose(&answer[..random.usize(..=answer.len())]));
        }
    });
    assert!(said.len() >= 60, "too few passages were tried: {said:?}");
}

#[test]
fn one_entry_too_few_or_too_many_is_never_blamed_on_an_edge() {
    for_each_case(|case| {
        if !matches!(case.kind, Kind::Write | Kind::Decode) {
            return;
        }
        for at in 0..case.right.len() {
            let (before, after) = (&case.right[..at], &case.right[at + 1..]);
            let dropped = case.diagnose(&[before, after].concat()).unwrap();
            let doubled = case.diagnose(&[&case.right[..=at], &case.right[at..]].concat()).unwrap();
            let is_among =
                |key: &str, keys: &str| keys.split(' ').any(|one| key == format!("sequence.{one}"));
            assert!(is_among(&dropped, "missing short struck expanded"), "{dropped}");
            assert!(is_among(&doubled, "extra long twice unstruck"), "{doubled}");
        }
    });
}
