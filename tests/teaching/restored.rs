//! The way from the decoder's output back to the string as the user gave it.

use bddzip::input::{Chosen, Given, Kind, Options};
use bddzip::view::Walk;
use serde_json::Value;

use crate::common::{PAPER, bits, coin};

fn options(kind: Kind, order: &str, change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::from(kind);
    options.order = order.split_whitespace().map(String::from).collect();
    change(&mut options);
    options
}

fn walk(text: &str, options: &Options) -> Value {
    let chosen = Chosen::read(text, options).unwrap();
    let given = Given::read(text, options, &chosen).unwrap();
    let walk = Walk::back_to(given.as_ref(), &chosen.input.bits, &chosen.input.variables);
    serde_json::to_value(walk.unwrap()).unwrap()
}

/// Each step of a good round trip, as "step bits".
fn steps(text: &str, options: &Options) -> Vec<String> {
    let walk = walk(text, options);
    assert_eq!(walk["roundTrip"], true, "{text}");
    let spell = |step: &Value| ["step", "bits"].map(|key| step[key].as_str().unwrap()).join(" ");
    walk["string"]["restored"].as_array().unwrap().iter().map(spell).collect()
}

#[test]
fn only_the_steps_that_apply_are_listed() {
    let plain = |text| steps(text, &Options::default());
    assert!(plain(PAPER).is_empty() && plain("1").is_empty());
    assert_eq!(plain("01100110"), ["unfold 01100110"]);
    assert_eq!(plain("01101"), ["unpad 01101"]);
    assert_eq!(plain("111"), ["unfold 1111", "unpad 111"]);
    assert_eq!(plain(""), ["unpad "]);
}

#[test]
fn the_last_step_is_in_the_order_of_the_source() {
    let formula = options(Kind::Formula, "C A B", |_| ());
    assert_eq!(steps("AB + C'", &formula), ["reorder 10101011"]);
    let picture = options(Kind::Picture, "", |options| options.z_order = true);
    assert_eq!(steps("1100/1100/0011/0010", &picture), ["reorder 1100110000110010"]);
    let kitty = options(Kind::Hex, "", |options| options.ones_first = true);
    assert_eq!(steps("e8", &kitty), ["reverse 11101000"]);
    let file = options(Kind::Auto, "", |options| options.file_name = Some("f.truth".into()));
    assert_eq!(steps("0100", &file), ["reverse 0100"]);
    // Only bits and hex can have the all-ones row first.
    assert!(
        steps("ab", &options(Kind::Formula, "", |options| options.ones_first = true)).is_empty()
    );
}

#[test]
fn padding_is_cut_off_after_the_order_is_restored() {
    let all = options(Kind::Bits, "x3 x1 x2", |options| options.ones_first = true);
    let expected = ["unfold 01110111", "reorder 00111111", "unpad 001111", "reverse 111100"];
    assert_eq!(steps("111100", &all), expected);
}

#[test]
fn every_short_string_comes_back_in_every_order() {
    for order in ["x1 x2 x3", "x1 x3 x2", "x2 x1 x3", "x2 x3 x1", "x3 x1 x2", "x3 x2 x1"] {
        for (length, ones_first) in (5..=8).flat_map(|length| [(length, false), (length, true)]) {
            let options = options(Kind::Bits, order, |options| options.ones_first = ones_first);
            for number in 0..1 << length {
                let text = format!("{number:0length$b}");
                if let Some(last) = steps(&text, &options).last() {
                    assert_eq!(last.split_once(' ').unwrap().1, text, "{order}");
                }
            }
        }
    }
}

#[test]
fn a_flipped_bit_comes_back_flipped() {
    let flipping = |row| options(Kind::Bits, "x3 x2 x1", |options| options.flips = vec![row]);
    assert_eq!(steps("01101", &flipping(0)).last().unwrap(), "unpad 11101");
    // A flip in the padding makes the padding a part of the string.
    assert_eq!(steps("01101", &flipping(7)), ["reorder 01101110"]);
}

#[test]
fn a_long_string_is_cut_and_one_without_steps_is_only_checked() {
    let backwards = options(Kind::Bits, "", |options| options.ones_first = true);
    let text = coin(1000, 0.5, 1).to_string();
    let last = &walk(&text, &backwards)["string"]["restored"][1];
    assert!(last["bits"] == text[..256] && last["length"] == 1000);
    assert!(steps(&coin(70_000, 0.5, 1).to_string(), &backwards).is_empty());
}

#[test]
fn the_round_trip_fails_if_another_string_comes_back() {
    let given = r#"{ "bits": "0001", "levels": [], "reversed": true }"#;
    let given: Given = serde_json::from_str(given).unwrap();
    for (coded, comes_back) in [("1000", true), ("0001", false)] {
        let walk = Walk::back_to(Some(&given), &bits(coded), &[]).unwrap();
        assert_eq!(serde_json::to_value(walk).unwrap()["roundTrip"], comes_back);
    }
}
