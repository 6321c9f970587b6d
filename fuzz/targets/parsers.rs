//! Any bytes as any kind, under any name: an error that points into the text, or a string that has
//! as many variables as it needs and can be reordered. The same text as an answer gets a verdict.
#![no_main]

use bddzip::input::{Kind, Options, decode_text, parse_bytes};
use bddzip::practice::{Quiz, Verdict, check};
use bddzip::view::View;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [kind, flags, bytes @ ..] = data else { return };
    let flag = |bit: u8| (flags >> bit) & 1 == 1;
    let mut options = Options::from(Kind::ALL[usize::from(*kind) % Kind::ALL.len()]);
    options.ones_first = flag(0);
    options.z_order = flag(1);
    options.dont_care = flag(2).then_some(flag(3));
    let names = ["f.csv", "f.hex", "f.truth", "f.pla", "f.blif", "f.aig", "f.cnf", "f.eqn", "f.v"];
    options.file_name = names.get(usize::from(flags >> 4)).map(|&name| name.into());

    answer(&decode_text(bytes).text, [*kind, *flags]);
    let input = match parse_bytes(bytes, &options) {
        Ok(input) => input,
        Err(error) => {
            let places = 1..=decode_text(bytes).text.chars().count() + 1;
            return assert!(error.position().is_none_or(|at| places.contains(&at)), "{error}");
        }
    };
    assert_ne!(input.kind, Kind::Auto);
    let padded = input.bits.len().next_power_of_two();
    assert_eq!(1 << input.variables.len(), padded);

    if padded <= 1 << 12 {
        options.order = input.variables.clone();
        assert_eq!(parse_bytes(bytes, &options).unwrap().bits, input.bits);
        options.order.reverse();
        assert_eq!(parse_bytes(bytes, &options).unwrap().variables, options.order);

        options.order.clear();
        options.output = input.outputs.first().cloned();
        // Another output may have faults of its own, but must be found by its name.
        assert!(!parse_bytes(bytes, &options).is_err_and(|error| error.code() == "bad-output"));
    }
});

/// Answers a question about a string of 16 bits. The text's length picks which.
fn answer(text: &str, string: [u8; 2]) {
    let Quiz { scene, questions } = Quiz::new(View::encode(&string[..]).unwrap(), |_| true);
    let Some(question) = questions.iter().cycle().nth(text.len()) else { return };
    assert_eq!(check(&scene.view, &question.name, &question.answer), Some(Verdict::Right));
    if let Verdict::Wrong { given, at, .. } = check(&scene.view, &question.name, text).unwrap() {
        assert!(at <= given.len());
    }
}
