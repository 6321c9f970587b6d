//! Exercises, the reading of answers, and their diagnosis.

use std::collections::{BTreeMap, BTreeSet};
use std::{fs, iter};

use bddzip::practice::{Exercise, Kind, Question, Quiz, Verdict, check};
use bddzip::view::{Symbol, View};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::common::{PAPER, bits, coin, released};

fn view(text: &str) -> View {
    View::encode(&bits(text)).unwrap()
}

fn read<T: DeserializeOwned>(path: &str) -> T {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

#[test]
fn a_size_and_a_seed_name_the_released_exercise() {
    released("exercises").for_each(assert_same_exercises);
    assert!(Exercise::new(2, 1).is_err() && Exercise::new(7, 1).is_err());
}

fn assert_same_exercises(record: Value) {
    let exercises = record["exercises"].as_array().unwrap();
    // A later version may add kinds of question. A name such as `4.merge` ends in its kind.
    let kind = |name: &str| name.rsplit('.').next().map(String::from);
    let kinds: BTreeSet<_> =
        (exercises.iter().flat_map(|one| one["questions"].as_array().unwrap()))
            .map(|question| kind(question[0].as_str().unwrap()))
            .collect();
    for expected in exercises {
        let [size, seed] = ["size", "seed"].map(|key| expected[key].as_u64().unwrap());
        let Exercise { guided, received, alone, .. } =
            Exercise::new(size.ilog2() as usize, seed as u32).unwrap();
        let quizzes = [&guided, &received, &alone];
        let questions: Vec<_> = (quizzes.iter().flat_map(|quiz| &quiz.questions))
            .filter(|question| kinds.contains(&kind(&question.name)))
            .map(|question| [&question.name, &question.answer])
            .collect();
        let [guided, received, alone] = quizzes.map(|quiz| &quiz.scene.view.bits);
        let now = json!({
            "size": size, "seed": seed, "questions": questions,
            "guided": guided, "received": received, "alone": alone,
        });
        assert_eq!(now, *expected);
    }
}

/// Fills in `m` and `q`, or `M` and `Q` for lowered and raised digits. What follows a `?` is left
/// out of a bare symbol.
fn spell(pattern: &str, Symbol { vertex, power }: Symbol) -> String {
    let script = |n: usize, digits: &str| -> String {
        n.to_string().bytes().flat_map(|d| digits.chars().nth(usize::from(d - b'0'))).collect()
    };
    let shown = pattern.chars().take_while(|&c| c != '?' || power > 1).filter(|&c| c != '?');
    let fill = |c| match c {
        'm' => vertex.to_string(),
        'q' => power.to_string(),
        'M' => script(vertex, "₀₁₂₃₄₅₆₇₈₉"),
        'Q' => script(power, "⁰¹²³⁴⁵⁶⁷⁸⁹"),
        _ => c.to_string(),
    };
    shown.map(fill).collect()
}

#[test]
fn right_symbols_are_accepted_however_they_are_typed() {
    let paper = view(PAPER);
    let patterns = "Am^q, A_m^q, am?Q, A_{m}^{q}, $A^{q}_{m}$, AMQ, AQM, A m ^ q, Am**q, Am^(q), \
        Ａm＾q, 𝐴mˆq, Аm^Q, [m^q], (m?^q";
    let frames = ["@", "(@)", "S5 = [@].", "S₅: @", r"$S_{5} = \left(@\right)$", r"\bf S_5 = @"];
    for pattern in patterns.split(", ") {
        let symbols: Vec<_> = paper.levels[4].symbols().map(|a| spell(pattern, a)).collect();
        for between in ["", " ", ", ", ";", "\u{A0}", "\t", r"\,", " | ", "\u{2063}"] {
            for typed in frames.map(|frame| frame.replace('@', &symbols.join(between))) {
                assert_eq!(check(&paper, "5.write", &typed), Some(Verdict::Right), "{typed}");
            }
        }
    }
}

#[test]
fn so_are_right_bits_types_and_blocks() {
    let paper = view(PAPER);
    for (question, answers) in [
        ("5.frequencies", &["01 01 01 01 0001", "(0,1,0,1,0,1,0,1,0,0,0,1)"][..]),
        ("5.frequencies", &["0b0101_0101_0001", "\u{202A}010101010001\u{202C}"]),
        ("5.types", &["I II I II I II I II", "i,ii,i,ii,i,ii,i,ii", "1 2 1 2 1 2 1 2"]),
        ("5.types", &["types: 01010101", "5.types: 01010101"]),
        ("5.powers", &["００１", " '001' ", "001₂", r"$\sigma = 001$"]),
        ("7.types", &["Type I, Type I", "Ⅰ Ⅰ"]),
        ("6.merge", &["00 01 11", "(00, 01, 11)", "000111", "0 0 0 1 1 1"]),
        ("6.number", &["A8^2 A9 A16^2", "8² 9 16²"]),
    ] {
        for typed in answers {
            assert_eq!(check(&paper, question, typed), Some(Verdict::Right), "{typed}");
        }
    }
}

#[test]
fn each_usual_mistake_is_placed_and_named() {
    type Mistake = (String, String, Option<u64>, String);
    #[derive(Deserialize)]
    struct Mistakes {
        strings: BTreeMap<String, Vec<Mistake>>,
    }
    for (string, mistakes) in read::<Mistakes>("tests/vectors/mistakes.json").strings {
        let view = view(&string);
        for (question, typed, place, keys) in mistakes {
            let verdict = json!(check(&view, &question, &typed));
            let reasons = iter::successors(verdict.get("reason"), |reason| {
                reason["values"].get("reason").or(reason["values"].get("problem"))
            });
            let said: Vec<_> = reasons.filter_map(|reason| reason["key"].as_str()).collect();
            let at = verdict["at"].as_u64().map(|at| at + 1);
            assert_eq!((at, said.join(" ")), (place, keys), "{question}: {typed}");
        }
    }
}

#[test]
fn a_diagnosis_quotes_what_went_wrong() {
    let paper = view(PAPER);
    let math = |math| json!({ "math": math });
    for (question, typed, name, value) in [
        ("6.write", "A8^2 A9 A8^2 A16^2 A9 A16^2 A8^2 A16^2", "parent", math("A8^3")),
        ("6.write", "A8^2 A9 A16^2 A8^2", "parent", math("A10")),
        ("6.write", "A8^2 A9 A8^2 A16^2 A9 A16^2", "parent", math("A16^3")),
        ("6.write", "A8^2 B9", "stray", json!("b9")),
        ("5.frequencies", "01 01 1 01 0001", "symbol", math("A10")),
        ("5.types", "I II II II I II I II", "parent", math("A13")),
        ("6.typeOne", "1", "width", json!(6.0)),
        ("6.typeOne", "111111", "total", json!(12.0)),
        ("6.typeOne", "000000", "sequence", math("A8^2 A9 A16^2 A16^2")),
        ("6.decode", "A8^2 A9 A8^2 A9 A16^2 A16^2 A16^2", "fromOne", json!(true)),
        ("5.decode", "A8^3 A9^2 A10 A11 A16^3 A8^3", "bit", json!(1.0)),
        ("5.decode", "A8^3 A9^2 A10 A11 A8^3 A16^2", "number", json!(1.0)),
        ("5.decode", "A8^3 A9^2 A10 A11 A8^3 A12^3", "next", math("A16")),
        ("5.number", "A8^4", "parent", math("A8^4")),
    ] {
        let verdict = json!(check(&paper, question, typed));
        assert_eq!(verdict["reason"]["values"][name], value, "{question}: {typed}");
    }
}

/// The answer is right, and it is wrong at just the place where it is changed or cut short.
fn assert_slips_are_caught(view: &View, Question { name, kind, answer, .. }: &Question) {
    assert_eq!(check(view, name, answer), Some(Verdict::Right), "{name}");
    let (right, strangers): (Vec<_>, &[_]) = match kind {
        Kind::Merge => (answer.split(' ').collect(), &[]),
        Kind::Number | Kind::Write | Kind::Decode => {
            (answer.split(' ').collect(), &["A1", "A99^9"])
        }
        Kind::Codeword | Kind::Field(_) => (answer.matches(|_| true).collect(), &["0", "1"]),
    };
    let others: BTreeSet<_> = right.iter().chain(strangers).copied().collect();
    for place in 0..=right.len() {
        let (before, after) = (&right[..place], right.get(place + 1..).unwrap_or_default());
        let changed = others.iter().map(|&other| [before, &[other], after].concat());
        for given in changed.chain([before.to_vec()]).filter(|g| !g.is_empty() && *g != right) {
            let verdict = check(view, name, &given.join(" "));
            let is_placed = matches!(verdict, Some(Verdict::Wrong { at, .. }) if at == place);
            assert!(is_placed, "{name}: {given:?} gives {verdict:?}");
        }
    }
}

#[test]
fn every_slip_of_the_pen_is_caught() {
    for (k, seed) in Exercise::SIZES.flat_map(|k| (1..=5).map(move |seed| (k, seed))) {
        let Exercise { guided, received, alone, .. } = Exercise::new(k, seed).unwrap();
        let mut kinds = BTreeSet::new();
        for Quiz { scene, questions } in [guided, received, alone] {
            questions.iter().for_each(|question| assert_slips_are_caught(&scene.view, question));
            kinds.extend(questions.iter().map(|question| format!("{:?}", question.kind)));
        }
        assert!(k == 3 || kinds.len() == 12, "{k}, {seed}: {kinds:?}");
    }
}

#[test]
fn only_what_can_be_done_by_hand_is_asked() {
    let names = |view| -> Vec<_> {
        Quiz::new(view, |_| true).questions.into_iter().map(|question| question.name).collect()
    };
    assert!(names(view("1111")).is_empty());
    for refused in ["", "1111", "11111100"] {
        assert!(names(View::decode(&bits(refused), 1).unwrap()).is_empty());
    }
    let long = names(View::encode(&coin(256, 0.5, 1)).unwrap());
    let is_asked = |name: &str| long.iter().any(|asked| asked == name);
    assert!(["4.number", "7.write", "7.frequencies", "3.decode"].into_iter().all(is_asked));
    assert!(!["3.number", "7.typeTwo", "7.decode", "codeword"].into_iter().any(is_asked));
    assert_eq!(check(&view(PAPER), "9.write", "A1"), None);
}
