//! Puts any bytes through one reader, and through what follows it. The fuzzer calls this, and so do
//! the seeded tests that stand in for it.

use std::io;

use lrfront::{
    Diagnostic, Language, Locale, Options, Source, Style, classroom,
    diagnostic::Format,
    grammar::{Grammar, InvalidGrammar, Notation, ReadOptions},
    lr::{Automaton, Method, SearchLimits},
    parse::{ParseOptions, Parser, Scanner},
    printable,
    render::View,
    suite::{self, Runner, Suites},
    view::{
        classroom::Feedback,
        grammar::{Conflicts, Conversion, LrTable},
        program::{Derivations, Scope, Tree},
    },
};

const MAX_STEPS: u64 = 500;
const MAX_ITEMS: usize = 200;
const MAX_STATES: usize = 60;

/// `reader` is a language, a grammar notation, `any-notation`, `flex`, `suite` or `table`. With one of
/// those, a panic is a fault of the library.
pub fn exercise(reader: &str, bytes: &[u8]) {
    let Ok(source) = Source::from_bytes("input", bytes.to_vec()) else { return };
    match (Language::from_name(reader), reader) {
        (Some(language), _) => program(language, &source, bytes.len()),
        (None, "suite") => run_suite(&source),
        (None, "table") => table(&source),
        (None, "flex") => lexer(&source),
        (None, "any-notation") => grammar(&ReadOptions::default(), &source),
        (None, name) => {
            let notation = Notation::from_name(name).expect("there is no such reader");
            grammar(&ReadOptions::default().notation(notation), &source);
        }
    }
}

fn assert_printable(text: &str) {
    assert_eq!(printable(text), text, "a control character got through");
}

fn write_diagnostic(diagnostic: &Diagnostic, source: &Source) {
    for format in [Format::Human, Format::Course] {
        assert_printable(&diagnostic.render(source, format, Style::default()));
    }
}

fn write_document(view: &impl View) {
    let document = view.document(Locale::English);
    assert_printable(&document.to_text(Style::default()));
    assert_printable(&document.to_latex(Style::default()));
}

/// `choice` picks the dialect and features, so that any text can be a seed as it is.
fn options(language: Language, choice: usize) -> Options {
    let mut options = Options::default().language(language).max_diagnostics(8).max_steps(MAX_STEPS);
    // A third of the texts are read by sight, and half get some features.
    let dialects: Vec<_> = language.dialects().collect();
    if !(choice / dialects.len()).is_multiple_of(3) {
        options = options.dialect(dialects[choice % dialects.len()]);
    }
    let mut random = fastrand::Rng::with_seed(choice as u64);
    if random.bool() {
        options = language.features().filter(|_| random.u32(..4) == 0).fold(options, Options::with);
    }
    options
}

fn program(language: Language, source: &Source, choice: usize) {
    let options = options(language, choice);
    let analysis = lrfront::analyze(source, &options);
    assert_eq!(
        analysis.diagnostics(),
        lrfront::check(source, &options),
        "keeping the tree changed the diagnostics"
    );
    for diagnostic in analysis.diagnostics() {
        assert!(diagnostic.help().is_some(), "recovery did not understand a mistake: {diagnostic}");
        write_diagnostic(diagnostic, source);
    }
    let _ = analysis.run(&mut "1 true -5".as_bytes(), &mut io::sink());
    let mut scope = Scope::new(&analysis).max_rows(300);
    if choice.is_multiple_of(3) {
        scope = scope.line(2);
    }
    if let Ok(tree) = Tree::new(&scope) {
        assert_printable(&tree.document(Locale::English).to_svg());
    }
    if let Ok(derivations) = Derivations::typing(&scope) {
        write_document(&derivations);
    }
    let _ = Derivations::evaluation(&scope, &mut "1".as_bytes());
}

fn run_suite(source: &Source) {
    // A case with a grammar would read whatever file it names.
    if source.text().contains(":grammar") {
        return;
    }
    let mut suites = Suites::default();
    if let Err(error) = suites.add(source, "input".as_ref()) {
        return write_diagnostic(&error, source);
    }
    let runner = Runner::new(&suites).max_steps(MAX_STEPS);
    let mut outcomes: Vec<_> = suites.cases().iter().map(|case| runner.run(case)).collect();
    let Ok(updated) = suite::update(source.text().into(), &mut outcomes) else { return };
    let updated = Source::new("", String::from_utf8(updated).unwrap()).unwrap();
    let mut reread = Suites::default();
    reread.add(&updated, "input".as_ref()).expect("updating damaged the suite");
    assert_eq!(reread.cases().len(), suites.cases().len(), "updating lost a case");
}

fn grammar(options: &ReadOptions, source: &Source) {
    let read = Grammar::read(source, options);
    let diagnostics = read.as_ref().map_or_else(|invalid| invalid.diagnostics(), Grammar::warnings);
    for diagnostic in diagnostics {
        write_diagnostic(diagnostic, source);
    }
    let Ok(grammar) = read else { return };
    let items: usize = grammar.rules().map(|(_, rule)| rule.rhs().len() + 1).sum();
    if items >= MAX_ITEMS {
        return;
    }
    let targets: Vec<_> = Conversion::targets().collect();
    Conversion::new(&grammar, targets[source.text().len() % targets.len()]);
    // The text's length picks the method, so that any text can be a seed as it is.
    let methods: Vec<_> = Method::all().collect();
    let method = methods[source.text().len() % methods.len()];
    let Ok(automaton) = Automaton::build(&grammar, method, MAX_STATES) else { return };
    write_document(&LrTable::new(&automaton));
    let limits = SearchLimits::default().max_states(MAX_STATES).max_conflicts(2).max_steps(2000);
    write_document(&Conflicts::new(&automaton, limits));
    for sentence in grammar.shortest_sentences(3).unwrap_or_default() {
        automaton.trace(&grammar.names(sentence).join(" "));
    }
    parse_texts(&automaton, Scanner::of(&grammar, source, Locale::English), source);
}

fn lexer(source: &Source) {
    let rules = Source::new("a.y", "%token A B\n%%\ns: A | s B | '(' s ')';").expect("it is small");
    let grammar = Grammar::read(&rules, &ReadOptions::default()).expect("it is right");
    let automaton = Automaton::build(&grammar, Method::Lalr, MAX_STATES).expect("it is small");
    parse_texts(&automaton, Scanner::of_lexer(&grammar, source, Locale::English), source);
}

/// Parses a sentence, and then `source`, where the token rules are, as a text full of errors.
fn parse_texts(automaton: &Automaton, scanner: Result<Scanner, InvalidGrammar>, source: &Source) {
    let diagnostics = scanner.as_ref().map_or_else(InvalidGrammar::diagnostics, Scanner::warnings);
    diagnostics.iter().for_each(|diagnostic| write_diagnostic(diagnostic, source));
    let Ok(scanner) = scanner else { return };
    let parser = Parser::new(automaton, &scanner);
    let sentence =
        Source::new("", parser.random_text(30, 0).unwrap_or_default()).expect("it is text");
    let start: String = source.text().chars().take(40).collect();
    for text in [sentence, Source::new("", start).expect("it is text")] {
        let parsed = parser.parse(&text, &ParseOptions::default().trees(3));
        assert_eq!(parsed.is_accepted(), !parsed.trees().is_empty());
        parsed.diagnostics().iter().for_each(|diagnostic| write_diagnostic(diagnostic, &text));
    }
}

fn table(answer: &Source) {
    let source = Source::new("", include_str!("../../examples/exam.grammar")).expect("it is small");
    let grammar = Grammar::read(&source, &ReadOptions::default()).expect("the example is right");
    let automaton =
        Automaton::build(&grammar, Method::Slr, MAX_STATES).expect("the example is small");
    match classroom::grade(&automaton, answer, Locale::English) {
        Ok(grade) => write_document(&Feedback::new(&grade, Locale::English)),
        Err(error) => write_diagnostic(&error, answer),
    }
}
