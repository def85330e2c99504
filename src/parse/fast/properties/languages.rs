//! The course languages.

use fastrand::Rng;

use super::{damaged, plainly, tiny, with};
use crate::{
    lang::{Analysis, Features, Goal, Language, Options, Recipe, Variant, tree::NodeId},
    parse::fast::tuning::Tuning,
    source::Source,
};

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

fn variants() -> impl Iterator<Item = Variant> {
    let dialects = Language::all().flat_map(Language::dialects).map(Variant::from);
    dialects
        .flat_map(|dialect| [Features::NONE, Features::ALL].map(|features| dialect.with(features)))
}

#[test]
fn the_parser_is_fed_the_tokens_of_the_plain_lexer() {
    for (seed, variant) in (0..).zip(variants()) {
        let mut random = Rng::with_seed(seed);
        let program = variant.generate(&Recipe { seed, bytes: 20_000, plain: false });
        // An open comment hides much of the text, so most are closed at once.
        let text = damaged(&program, 3_000, &NOISE, &mut random).replacen("/*", "/**/", 40);
        let fast = with(tiny(&mut random), || variant.lexer(&text).fed_tokens());
        assert!(fast == variant.lexer(&text).plain_tokens(), "seed {seed}");
    }
}

/// Every diagnostic, result and symbol, and every node with its spans and attributes.
fn findings(source: &Source, options: &Options, goal: Goal) -> Vec<String> {
    let analysis = Analysis::new(source, options, goal);
    let program = &analysis.program;
    let mut lines = vec![format!("{analysis:?} {:?}", program.statement_count())];
    lines.push(format!("{:?} {:?}", program.results(), program.symbols()));
    let tree = program.tree();
    for id in tree.roots().last().into_iter().flat_map(|last| 0..=last.0) {
        lines.push(format!("{:?}", tree.node(NodeId(id))));
    }
    lines
}

fn compare(text: &str, options: &Options, goal: Goal, tuning: Tuning) {
    let source = Source::new("", text).unwrap();
    let fast = with(tuning, || findings(&source, options, goal));
    let plain = plainly(|| findings(&source, options, goal));
    let difference = fast.iter().zip(&plain).find(|(fast, plain)| fast != plain);
    assert!(fast == plain, "{difference:#?}\n{tuning:?}\n{text}");
}

#[test]
fn a_program_gets_the_same_tree_and_diagnostics_with_errors_anywhere() {
    for (first_seed, variant) in (0..).step_by(100).zip(variants()) {
        for seed in first_seed..first_seed + 30 {
            let mut random = Rng::with_seed(seed);
            let program =
                variant.generate(&Recipe { seed, bytes: random.usize(..900), plain: false });
            let text = damaged(&program, random.usize(..4), &NOISE, &mut random);
            // With no dialect named, RPN is read once or twice more to find it.
            let options = match seed % 5 {
                0 => Options::default().language(variant.language()),
                _ => Options::default().variant(variant),
            };
            let goal = if seed % 3 == 0 { Goal::Results } else { Goal::Tree };
            compare(&text, &options, goal, tiny(&mut random));
        }
    }
}

#[test]
fn so_does_a_large_one_at_the_usual_sizes() {
    for (seed, language) in (0..).zip(Language::all()) {
        let variant = Variant::from(language.default_dialect());
        let program = variant.generate(&Recipe { seed, bytes: 300_000, plain: false });
        let options = Options::default().variant(variant);
        compare(&program, &options, Goal::Tree, Tuning::USUAL);
        let text = damaged(&program, 2, &["(", ")"], &mut Rng::with_seed(seed));
        compare(&text, &options, Goal::Results, Tuning::USUAL);
    }
}
