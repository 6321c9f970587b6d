//! Formulas, reordering and the order search against an independent BDD library and brute force.

use bddzip::input::{Kind, Options, find_order, parse};
use bddzip::{Bits, Diagram};
use biodivine_lib_bdd::{BddValuation, BddVariableSet};
use fastrand::Rng;

/// NOT, then the operators from the tightest to the loosest, as biodivine spells them.
const REFERENCE: [&str; 6] = ["!", "&", "^", "|", "=>", "<=>"];

const NOTATIONS: [[&str; 6]; 5] = [
    ["~", "&", "^", "|", "->", "<->"],
    ["¬", "∧", "⊕", "∨", "→", "↔"],
    ["NOT ", "AND", "XOR", "OR", "IMPLIES", "IFF"],
    [r"\neg ", r"\land", r"\oplus", r"\lor", r"\Rightarrow", r"\iff"],
    ["/ ", "", "⊕", "+", "⇒", "≡"],
];

/// A random formula, fully bracketed for biodivine and with as few brackets as may be for us, and
/// how loosely the latter binds.
fn formula(rng: &mut Rng, k: usize, depth: u32, ours: &[&str; 6]) -> (String, String, usize) {
    if depth == 0 {
        let name = format!("x{}", rng.usize(1..=k));
        return (name.clone(), name, 0);
    }
    let operator = rng.usize(..6);
    let mut operand = |loosest| {
        let depth = rng.u32(depth / 2..depth);
        let (reference, text, binding) = formula(rng, k, depth, ours);
        (reference, if binding > loosest { format!("({text})") } else { text })
    };
    let (left, symbol) = (operand(operator - usize::from(operator == 4)), REFERENCE[operator]);
    if operator == 0 {
        return (format!("(!{})", left.0), format!("{}{}", ours[0], left.1), 0);
    }
    let right = operand(operator);
    let text = format!("{} {} {}", left.1, ours[operator], right.1);
    (format!("({} {symbol} {})", left.0, right.0), text, operator)
}

fn random_bits(rng: &mut Rng, k: usize) -> Bits {
    let odds = rng.u32(2..12);
    (0..1 << k).map(|_| rng.u32(..odds) == 0).collect()
}

fn ordered(kind: Kind, text: &str, order: &[String]) -> Bits {
    let mut options = Options::from(kind);
    options.order = order.to_vec();
    parse(text, &options).unwrap_or_else(|error| panic!("{text}: {error}")).bits
}

fn vertices(bits: &Bits) -> usize {
    Diagram::new(bits).unwrap().vertex_count()
}

fn names(numbers: impl IntoIterator<Item = usize>) -> Vec<String> {
    numbers.into_iter().map(|number| format!("x{number}")).collect()
}

/// x1x2 + x3x4 + …, with the pairs as far apart as they can be.
fn separated_pairs(k: usize) -> (String, Options) {
    let pairs: Vec<_> = (1..k).step_by(2).map(|i| format!("x{i}x{}", i + 1)).collect();
    let mut options = Options::from(Kind::Formula);
    options.order = names((1..=k).step_by(2).chain((2..=k).step_by(2)));
    (pairs.join(" + "), options)
}

#[test]
fn formulas_agree_with_biodivine_in_every_notation_and_order() {
    let mut rng = Rng::with_seed(1);
    for case in 0..400 {
        let (reference, text, _) = formula(&mut rng, 1 + case % 15, 7, &NOTATIONS[case / 15 % 5]);
        let input = parse(&text, &Kind::Formula.into());
        let mut order = input.unwrap_or_else(|error| panic!("{text}: {error}")).variables;
        rng.shuffle(&mut order);

        let variables = BddVariableSet::new(&order.iter().map(String::as_str).collect::<Vec<_>>());
        let (bdd, k) = (variables.eval_expression_string(&reference), order.len());
        let row = |row: usize| BddValuation::new((0..k).rev().map(|i| row >> i & 1 == 1).collect());
        let expected: Bits = (0..1 << k).map(|index| bdd.eval_in(&row(index))).collect();
        assert!(ordered(Kind::Formula, &text, &order) == expected, "{text} in {order:?}");
    }
}

#[test]
fn a_formula_may_have_26_variables() {
    let input = parse(&separated_pairs(26).0, &Kind::Formula.into()).unwrap();
    assert_eq!(input.bits.as_slice().count_ones(), (1 << 26) - 3_usize.pow(13));
}

#[test]
fn every_kind_can_write_any_function() {
    let mut rng = Rng::with_seed(2);
    for k in (1..=8).cycle().take(80) {
        let bits = random_bits(&mut rng, k);
        let rows =
            |value| (0..1 << k).filter(|&row| bits.get(row) == Some(value)).collect::<Vec<_>>();
        let head = names(1..=k).join(",");
        let mut table: Vec<_> = (bits.iter().enumerate())
            .map(|(row, bit)| {
                format!("{row:0k$b}{}", u8::from(bit)).replace('0', "0,").replace('1', "1,")
            })
            .collect();
        rng.shuffle(&mut table);
        let mut order = names(1..=k);
        rng.shuffle(&mut order);

        let expected = ordered(Kind::Bits, &bits.to_string(), &order);
        for (kind, text) in [
            (Kind::Minterms, format!("f({head}) = m{:?}", rows(true))),
            (Kind::Maxterms, format!("f({head}) = M{:?}", rows(false))),
            (Kind::Table, format!("{head},f\n{}", table.join("\n"))),
        ] {
            assert_eq!(ordered(kind, &text, &order), expected, "{text}");
        }
    }
}

#[test]
fn orders_are_checked_and_flips_follow_their_rows() {
    let mut options = Options::default();
    for order in [&[1][..], &[1, 1], &[1, 2, 3]] {
        options.order = names(order.iter().copied());
        assert_eq!(parse("0010", &options).unwrap_err().code(), "bad-order");
    }
    options.order = names([2, 1]);
    assert_eq!(parse("001", &options).unwrap().bits.to_string(), "0101");
    options.flips = vec![1];
    assert_eq!(parse("0000", &options).unwrap().bits.to_string(), "0010");
    options.flips = vec![4];
    assert_eq!(parse("0000", &options).unwrap_err().code(), "bad-flip");
}

#[test]
fn the_papers_string_goes_from_16_to_8_vertices() {
    let (text, options) = separated_pairs(6);
    let input = parse(&text, &options).unwrap();
    let found = find_order(&input).unwrap();
    assert_eq!((vertices(&input.bits), found.vertices, found.exact), (16, 8, true));
    assert_eq!(found.order, names(1..=6));
}

#[test]
fn the_exact_search_equals_trying_every_order() {
    let mut rng = Rng::with_seed(3);
    for k in (0..=5_usize).cycle().take(60) {
        let text = random_bits(&mut rng, k).to_string();
        let tuples =
            (0..k.pow(k as u32)).map(|n| names((0..k as u32).map(|i| 1 + n / k.pow(i) % k)));
        let orders = tuples.filter(|order| (0..k).all(|i| !order[..i].contains(&order[i])));
        let least = orders.map(|order| vertices(&ordered(Kind::Bits, &text, &order))).min();

        let found = find_order(&parse(&text, &Options::default()).unwrap()).unwrap();
        assert_eq!(Some(found.vertices), least, "{text}");
        assert_eq!(vertices(&ordered(Kind::Bits, &text, &found.order)), found.vertices);
    }
}

#[test]
fn sifting_finds_the_pairs_and_reports_true_sizes() {
    let (text, options) = separated_pairs(20);
    let input = parse(&text, &options).unwrap();
    let found = find_order(&input).unwrap();
    assert_eq!((vertices(&input.bits), found.vertices, found.exact), (2048, 22, false));

    let mut rng = Rng::with_seed(4);
    for copies in [1, 2, 4] {
        let text = random_bits(&mut rng, 13).to_string().repeat(copies);
        let input = parse(&text, &Options::default()).unwrap();
        let found = find_order(&input).unwrap();
        assert!(found.vertices <= vertices(&input.bits));
        assert_eq!(vertices(&ordered(Kind::Bits, &text, &found.order)), found.vertices);
    }
}

#[test]
fn any_text_is_read_or_refused_at_a_place_within_it() {
    let pieces: Vec<_> = r#"0 1 0 1 0,1,1 0;1 01 7 a b x1 T F X v é Σ m d ( ) [ ] { } , ; | & + ' " ` \ \\ _ _{ ^ = - . / # ₁ ¬ ０ ＼ ＿ （ ） ｛ ＇ ’ ／ ＃ ＝ ａ 8'h 0x \x \bar \begin{ \text{ and( f(a)= P1 ā sep= 00000000: * $ ? :"#
        .split(' ')
        .chain(["\n", "\n", "\r", " ", "\t", "\u{304}", "\u{FEFF}", "\n0,0\n", "\n1,1\n"])
        .collect();
    let mut rng = Rng::with_seed(5);
    for _ in 0..10_000 {
        let text: String =
            (0..rng.usize(..12)).filter_map(|_| rng.choice(&pieces)).copied().collect();
        for &kind in Kind::ALL {
            match parse(&text, &kind.into()) {
                Ok(input) => {
                    assert_eq!(input.bits.len().next_power_of_two(), 1 << input.variables.len())
                }
                Err(error) => {
                    assert!(error.position() <= Some(text.chars().count() + 1), "{text:?}")
                }
            }
        }
    }
}
