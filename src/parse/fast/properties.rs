//! Holds this folder to the plain lexer.

use crate::lang::{Features, Language, Recipe, Variant};

const NOISE: [&str; 30] = [
    "-",
    "--",
    ".",
    "1.",
    "0",
    "00",
    "123456789",
    "1234567.8",
    "\0",
    "é",
    "×",
    "#",
    "//",
    "/*",
    "*/",
    "*{ ( }*",
    "{",
    "}*",
    "!",
    "|",
    "or",
    "=",
    "<",
    "\n",
    "\t",
    "(",
    "A",
    "if",
    "_",
    "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx",
];

/// `program`, with some noise before one character in twelve.
fn with_noise(program: &str, random: &mut fastrand::Rng) -> String {
    let mut text = String::new();
    for character in program.chars() {
        if random.u32(..12) == 0 {
            let noise = NOISE[random.usize(..NOISE.len())];
            // An open comment hides much of the text, so most are closed at once.
            text += if noise == "/*" && random.u32(..50) > 0 { "/**/" } else { noise };
        }
        text.push(character);
    }
    text
}

#[test]
fn the_parser_is_fed_the_tokens_of_the_plain_lexer() {
    for dialect in Language::all().flat_map(Language::dialects) {
        let mut random = fastrand::Rng::with_seed(1);
        // The last is large enough for a second thread.
        let cases = [(Features::NONE, 20_000), (Features::ALL, 20_000), (Features::NONE, 600_000)];
        for (seed, (features, bytes)) in (0..).zip(cases) {
            let variant = Variant::from(dialect).with(features);
            let program = variant.generate(&Recipe { seed, bytes, plain: false });
            let text = with_noise(&program, &mut random);
            let fast = variant.lexer(&text).fed_tokens();
            let plain = variant.lexer(&text).plain_tokens();
            assert!(fast == plain, "{dialect:?}, seed {seed}");
        }
    }
}
