//! The entry point of the fuzz targets, and of the seeded tests that stand in for them.

pub mod workbench;

use std::io;

use crate::{
    diagnostic::{Diagnostic, Format},
    lang::{Features, Language, Options, Setting},
    locale::{Locale, Style},
    render::Document,
    source::{Source, printable},
    suite,
    suite::{Grammars, Runner, Suite},
    view::{program as view, program::Scope},
};

const MAX_STEPS: u64 = 500;

/// Puts any bytes through one reader, and through what follows it. `reader` is a language, a
/// grammar notation, `suite` or `table`.
///
/// # Panics
/// Only on a fault of this crate.
pub fn exercise(reader: &str, bytes: &[u8]) {
    let Ok(source) = Source::from_bytes("input", bytes.to_vec()) else { return };
    match (Language::from_name(reader), reader) {
        (Some(language), _) => program(language, &source, bytes.len()),
        (None, "suite") => run_suite(source),
        (None, "table") => workbench::table(&source),
        (None, notation) => workbench::grammar(notation, &source),
    }
}

fn write_diagnostic(diagnostic: &Diagnostic, source: &Source) {
    for format in [Format::Human, Format::Course] {
        let text = diagnostic.render(source, format, Style::default());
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
    let analysis = crate::lang::analyze(source, &options);
    assert_eq!(
        analysis.diagnostics(),
        crate::lang::check(source, &options),
        "keeping the tree changed the diagnostics"
    );
    for diagnostic in analysis.diagnostics() {
        assert!(diagnostic.help().is_some(), "recovery did not understand a mistake: {diagnostic}");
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
