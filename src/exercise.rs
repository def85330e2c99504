//! The entry point of the fuzz targets, and of the seeded tests that stand in for them.

use std::io;

use clap::ValueEnum;

use crate::{
    Diagnostic, Language, Locale, Options, Source,
    diagnostic::{Format, Reporter, Style},
    lang::{Features, Setting},
    lr::{self, Automaton, Method, Notation, Reading, Trace},
    render::Document,
    source::printable,
    suite::{self, Grammars, Runner, Suite},
    view::{self, Scope},
};

const MAX_STEPS: u64 = 500;
const MAX_STATES: usize = 60;

/// Puts any bytes through one reader, and through what follows it. `reader` is a language, a
/// grammar notation, `suite` or `table`.
///
/// # Panics
/// Only on a fault of this crate.
pub fn exercise(reader: &str, bytes: &[u8]) {
    let Ok(source) = Source::from_bytes("input", bytes.to_vec()) else { return };
    match (Language::from_name(reader), Notation::from_str(reader, false), reader) {
        (Some(language), ..) => program(language, &source, bytes.len()),
        (_, Ok(notation), _) => grammar(notation, &source),
        (.., "suite") => run_suite(source),
        _ => table(&source),
    }
}

fn write_diagnostic(diagnostic: &Diagnostic, source: &Source) {
    for format in [Format::Human, Format::Course] {
        let mut text = Vec::new();
        diagnostic
            .write(&mut text, source, format, Style::default())
            .expect("every diagnostic can be written");
        let text = anstream::adapter::strip_str(&String::from_utf8_lossy(&text)).to_string();
        assert_eq!(printable(&text), text, "a control character got through");
    }
}

fn write_document(document: &Document) {
    let text = document.to_text(Style::default()) + &document.to_latex(Style::default());
    assert_eq!(printable(&text), text, "a control character got through");
}

/// `choice` picks the dialect and features, so that any text can be a seed as it is.
fn program(language: Language, source: &Source, choice: usize) {
    let dialects: Vec<_> = language.dialects().collect();
    // A third of the texts are read by sight, and half get some features.
    let dialect = Some(dialects[choice % dialects.len()])
        .filter(|_| !(choice / dialects.len()).is_multiple_of(3));
    let mut random = fastrand::Rng::with_seed(choice as u64);
    let features =
        if random.bool() { Features(random.u32(..) & random.u32(..)) } else { Features::NONE };
    let options = Options::default()
        .setting(language, Setting { dialect, features })
        .max_diagnostics(8)
        .max_steps(MAX_STEPS);
    let analysis = crate::analyze(source, &options);
    assert_eq!(
        analysis.diagnostics(),
        crate::check(source, &options),
        "keeping the tree changed the diagnostics"
    );
    for diagnostic in analysis.diagnostics() {
        assert!(diagnostic.help.is_some(), "recovery did not understand a mistake: {diagnostic}");
        write_diagnostic(diagnostic, source);
    }
    let _ = analysis.run(&mut "1 true -5".as_bytes(), &mut io::sink());
    let scope = Scope {
        analysis: &analysis,
        line: choice.is_multiple_of(3).then_some(2),
        depth: None,
        max_rows: 300,
    };
    let _ = view::tree(&scope).map(|tree| tree.to_svg());
    let _ = view::derivation::typing(&scope)
        .map(|derivations| write_document(&view::derivation::document(&scope, derivations)));
    if !analysis.has_errors() {
        let _ = view::derivation::evaluation(&scope, &mut "1".as_bytes());
    }
}

fn grammar(notation: Notation, source: &Source) {
    let mut report = Reporter::new(source, Locale::English, Some(4));
    let grammar = lr::read(&mut report, Reading { notation: Some(notation), symbols: None });
    report.diagnostics().iter().for_each(|diagnostic| write_diagnostic(diagnostic, source));
    let Some(grammar) = grammar.filter(|grammar| grammar.item_count() < 200) else { return };
    let method = Method::ALL[source.text().len() % Method::ALL.len()];
    let Ok(automaton) = Automaton::build(&grammar, method, MAX_STATES) else { return };
    write_document(&lr::view::table::document(&automaton, None, Locale::English));
    write_document(
        &lr::view::conflicts::Conflicts::of_first(&automaton, MAX_STATES, 2, 2000)
            .document(Locale::English),
    );
    for input in lr::sentences_by_rule(&automaton).into_iter().flatten().take(3) {
        let words = grammar.split_input(&grammar.names(input).join(" "));
        Trace::new(&automaton, words.iter().map(|word| word.symbol));
    }
}

fn run_suite(source: Source) {
    let cases = match suite::read(&source, Locale::English) {
        Ok(cases) => cases,
        Err(error) => return write_diagnostic(&error, &source),
    };
    let (suite, grammars) = (Suite { path: "input".into(), source, cases }, Grammars::default());
    let runner = Runner {
        locale: Locale::English,
        max_steps: MAX_STEPS,
        automata: grammars.automata(),
        measures_coverage: false,
    };
    // A case with a grammar would read whatever file it names.
    let programs = suite.cases.iter().filter(|case| case.settings.grammar.is_none());
    let outcomes: Vec<_> = programs
        .map(|case| (case, runner.run(&suite, case)))
        .filter(|(_, outcome)| outcome.can_update())
        .collect();
    let updated = suite::rewrite(
        suite.source.text(),
        outcomes.iter().map(|(case, outcome)| (*case, outcome)),
    );
    let reread = suite::read(&Source::new("", updated).expect("it is small"), Locale::English);
    assert_eq!(
        reread.map(|cases| cases.len()),
        Ok(suite.cases.len()),
        "updating damaged the suite"
    );
}

fn table(answer: &Source) {
    let source = Source::new("", include_str!("../examples/exam.grammar")).expect("it is small");
    let grammar = lr::read(&mut Reporter::new(&source, Locale::English, None), Reading::default())
        .expect("the example is right");
    let automaton =
        Automaton::build(&grammar, Method::Slr, MAX_STATES).expect("the example is small");
    match lr::grade(&automaton, answer, Locale::English) {
        Ok(grade) => write_document(&grade.document(Method::Slr, Locale::English)),
        Err(error) => write_diagnostic(&error, answer),
    }
}
