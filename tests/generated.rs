//! Properties of random programs in every language, whole and damaged.

use fastrand::Rng;
use lrfront::{Code, Dialect, Language, Options, Source, lang::Recipe};

fn dialects() -> impl Iterator<Item = Dialect> {
    Language::all().flat_map(Language::dialects)
}

fn generate(dialect: Dialect, seed: u64, bytes: usize) -> String {
    lrfront::lang::generate(&Options::default().dialect(dialect), &Recipe::new(bytes).seed(seed))
}

#[test]
fn generated_programs_are_recognised_check_clean_and_end() {
    for (dialect, seed) in dialects().flat_map(|dialect| (0..8).map(move |seed| (dialect, seed))) {
        let source = Source::new("program.txt", generate(dialect, seed, 20_000)).unwrap();
        let analysis = lrfront::analyze(&source, &Options::default().max_steps(1_000_000));
        assert_eq!(analysis.dialect(), dialect);
        assert_eq!(analysis.diagnostics(), [], "{dialect:?}, seed {seed}");
        analysis.run(&mut std::io::empty(), &mut std::io::sink()).unwrap();
    }
}

/// Drops, doubles or replaces one word.
fn damaged(text: &str, random: &mut Rng) -> String {
    let spaced = text.replace('(', "( ").replace(')', " )").replace(';', " ;");
    let mut words: Vec<&str> = spaced.split_inclusive([' ', '\n']).collect();
    let here = random.usize(3..words.len());
    let there = random.usize(3..words.len());
    match random.u32(..3) {
        0 => words[here] = " ",
        1 => words.insert(here, words[there]),
        _ => words[here] = words[there],
    }
    words.concat()
}

#[test]
fn recovery_explains_every_damaged_program_and_agrees_with_the_grammar() {
    for dialect in dialects() {
        let mut random = Rng::with_seed(7);
        let mut refused = 0;
        let mut syntax_errors = 0;
        for seed in 0..1500 {
            let text = damaged(&generate(dialect, seed, 500), &mut random);
            let source = Source::new("damaged", text.as_str()).unwrap();
            let options = Options::default().dialect(dialect);
            let diagnostics = lrfront::check(&source, &options);
            assert_eq!(diagnostics, lrfront::analyze(&source, &options).diagnostics(), "{text}");
            // Only the last resort, for a mistake that recovery did not understand, has no help.
            assert!(
                diagnostics.iter().all(|found| found.help().is_some()),
                "{diagnostics:?}\n{text}"
            );
            let count =
                diagnostics.iter().filter(|found| found.code() == Code::SyntaxError).count();
            refused += usize::from(count > 0);
            syntax_errors += count;
        }
        println!("{dialect:?}: {syntax_errors} errors in {refused} programs");
        assert!(
            refused > 300 && syntax_errors * 10 < refused * 14,
            "{dialect:?}: {syntax_errors} errors in {refused} programs"
        );
    }
}
