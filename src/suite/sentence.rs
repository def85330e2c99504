//! Runs a case whose source is a sentence of a grammar: real text, or the names of terminals.

use super::{
    Case, Mismatch, Outcome, SectionKind, compare, corpus,
    expectation::{DiagnosticLine, Stage},
    grammars::Parsers,
};
use crate::{
    diagnostic::{Code, Diagnostic},
    locale::Locale,
    parse::{ParseOptions, Parsed, Parser, Tree, tree::s_expression},
    source::Source,
};

impl Case<'_> {
    /// Its source, as `parser` is to read it. A suite cannot show whether a source ends with its line,
    /// so the line end is left out where only that makes it a sentence.
    pub(super) fn text_for(&self, parser: &Parser) -> &str {
        let bare = self.input.strip_suffix('\n').filter(|_| !self.is_file());
        bare.filter(|bare| !parser.accepts(&self.input) && parser.accepts(bare))
            .unwrap_or(&self.input)
    }

    /// Whether it is judged by the table alone, with one action at each conflict.
    pub(super) fn is_traced(&self, parser: &Parser) -> bool {
        let has_choice =
            || !parser.automaton().trace(&self.input).is_accepted() && parser.accepts(&self.input);
        parser.scanner.is_none() && (self.attributes.method.is_some() || !has_choice())
    }
}

pub(super) fn run<'c>(case: &'c Case, parsers: &Parsers, locale: Locale) -> Outcome<'c> {
    let parser = parsers.for_input(&case.input);
    if case.is_traced(parser) {
        by_trace(case, parser, locale)
    } else {
        by_parse(case, parser, locale)
    }
}

fn parsed(case: &Case, parser: &Parser, trees: usize, locale: Locale) -> (Source, Parsed) {
    let source = Source::as_it_is(String::new(), case.text_for(parser).to_owned())
        .expect("it is part of a source");
    let parsed = parser.parse(&source, &ParseOptions::default().locale(locale).trees(trees));
    (source, parsed)
}

fn by_parse<'c>(case: &'c Case, parser: &Parser, locale: Locale) -> Outcome<'c> {
    let mut outcome = Outcome::new(case);
    let needs_tree = case.section(SectionKind::Tree).is_some() || case.expects(Stage::Warning);
    let (source, parsed) = parsed(case, parser, needs_tree.into(), locale);
    let found: Vec<_> = parsed.diagnostics().iter().map(DiagnosticLine::of).collect();
    let errors = parsed.diagnostics().iter().filter(|it| it.is_error());
    outcome.notes = errors.map(Diagnostic::to_string).collect();

    let gave_up = parsed.diagnostics().iter().any(|it| it.code() == Code::LimitExceeded);
    if gave_up && case.section(SectionKind::Diagnostics).is_none() {
        outcome.mismatches.push(Mismatch::NoVerdict);
    } else if case.is_file() && !case.expects_refusal() && !parsed.is_accepted() {
        outcome.mismatches.push(Mismatch::NotAccepted);
    } else {
        outcome.mismatches.extend(compare::diagnostics(case, &found));
    }
    // tree-sitter shows the tree of its own recovery, which is no other parser's.
    if !case.attributes.must_be_refused {
        let spellings = || {
            parsed
                .trees()
                .first()
                .map_or(vec![String::new()], |it| spellings(it, parser, source.text()))
        };
        outcome.mismatches.extend(compare::tree(case, spellings));
    }
    outcome
}

/// With each token's text, with none, and as tree-sitter has it.
fn spellings(tree: &Tree, parser: &Parser, text: &str) -> Vec<String> {
    let grammar = parser.grammar();
    vec![
        tree.s_expression(grammar, text) + "\n",
        s_expression(tree.preorder(), grammar, |_| None),
        corpus::spelling(tree, parser),
    ]
}

fn by_trace<'c>(case: &'c Case, parser: &Parser, locale: Locale) -> Outcome<'c> {
    let mut outcome = Outcome::new(case);
    let automaton = parser.automaton();
    let grammar = automaton.grammar();
    let trace = automaton.trace(&case.input);
    if let Some(tree) = trace.tree() {
        let spellings = || {
            // The author's rules come first, and then the same with the helpers of an expansion.
            let (source, parsed) = parsed(case, parser, 1, locale);
            let own = parsed.trees().iter().filter(|_| grammar.is_expanded());
            let mut all: Vec<String> =
                own.flat_map(|it| spellings(it, parser, source.text())).collect();
            all.extend([tree.s_expression(grammar) + "\n", tree.outline(grammar)]);
            all
        };
        outcome.mismatches.extend(compare::diagnostics(case, &[]));
        outcome.mismatches.extend(compare::tree(case, spellings));
        return outcome;
    }
    let culprit = trace.words().get(trace.last().position()).or(trace.words().last());
    let before = &case.input[..culprit.map_or(0, |word| word.offset)];
    let is_unknown = culprit.is_some_and(|word| word.symbol.is_none());
    let error = DiagnosticLine {
        line: 1 + before.matches('\n').count(),
        stage: Stage::Error,
        code: Some(if is_unknown { Code::InvalidToken } else { Code::SyntaxError }),
    };
    outcome.mismatches.extend(compare::diagnostics(case, &[error]));
    outcome.mismatches.extend(compare::tree(case, || vec![String::new()]));
    outcome.notes.push(trace.message(automaton, locale));
    outcome
}
