//! Runs one case, and compares what happened with what it expects.

use std::{collections::BTreeMap, fmt::Display};

use super::{
    Case, SectionKind, Suite,
    coverage::Reached,
    expectation::{DiagnosticLine, Stage, TypeLine},
    grammars::{Automata, GrammarKey},
};
use crate::{
    diagnostic::{Code, Diagnostic},
    lang::{Analysis, Dialect, Language, Options, RunError, Setting},
    locale::Locale,
    lr::{Ending, Trace},
    source::Source,
    view::program as view,
};

/// Enough for any test program, and reached in a fraction of a second.
pub(crate) const DEFAULT_MAX_STEPS: u64 = 50_000_000;

/// One way in which a case failed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Mismatch {
    /// The section that is wrong or missing; `None` if the input got the wrong verdict.
    pub section: Option<SectionKind>,
    pub expected: String,
    /// What the section would hold if it were right.
    pub actual: String,
}

/// What running a case gave.
#[derive(Debug, Default)]
pub(crate) struct Outcome {
    /// Empty if it passed.
    pub mismatches: Vec<Mismatch>,
    /// The errors found, in words.
    pub messages: Vec<String>,
    pub codes: Vec<Code>,
    pub ran_out_of_steps: bool,
    /// Only when coverage is measured.
    pub reached: Option<(GrammarKey, Reached)>,
}

pub(crate) struct Runner<'g> {
    pub locale: Locale,
    pub max_steps: u64,
    /// For the grammar of every case, and for the languages too if coverage is measured.
    pub automata: Automata<'g>,
    pub measures_coverage: bool,
}

impl Case {
    /// `source` is the case's own.
    pub(super) fn options(&self, source: &Source) -> Options {
        let settings = &self.settings;
        let language = (settings.dialect.map(Dialect::language))
            .or(settings.language)
            .or(settings.features.first().map(|feature| feature.language()))
            .unwrap_or_else(|| Language::detect(source, None, &[]));
        let setting = Setting {
            dialect: (!settings.by_sight).then(|| language.default_dialect()),
            features: settings.features.iter().copied().collect(),
        };
        let options = Options::default().setting(language, setting);
        settings.dialect.map_or(options, |dialect| options.dialect(dialect))
    }

    pub(super) fn expected_diagnostics(&self) -> Vec<DiagnosticLine> {
        self.text(SectionKind::Diagnostics)
            .unwrap_or_default()
            .lines()
            .filter_map(DiagnosticLine::parse)
            .collect()
    }

    pub(super) fn expects(&self, stage: Stage) -> bool {
        self.expected_diagnostics().iter().any(|expected| expected.stage == stage)
    }
}

impl Outcome {
    pub(super) fn differs(&mut self, case: &Case, section: SectionKind, actual: String) {
        let expected = case.text(section).unwrap_or_default().to_owned();
        self.mismatches.push(Mismatch { section: Some(section), expected, actual });
    }

    pub(super) fn wrong_verdict(&mut self, expected: &str, actual: &str) {
        self.mismatches.push(Mismatch {
            section: None,
            expected: format!("{expected}\n"),
            actual: format!("{actual}\n"),
        });
    }

    pub(super) fn compare_output(&mut self, case: &Case, output: &str) {
        if case.text(SectionKind::Stdout).is_some_and(|expected| {
            expected.trim_end_matches('\n') != output.trim_end_matches('\n')
        }) {
            self.differs(case, SectionKind::Stdout, output.to_owned());
        }
    }

    /// The first of the `spellings` of the tree is the one to show.
    fn compare_tree(&mut self, case: &Case, spellings: impl FnOnce() -> Vec<String>) {
        if let Some(expected) = case.text(SectionKind::Tree).map(tree_words) {
            let mut spellings = spellings();
            if !spellings.iter().any(|spelling| tree_words(spelling) == expected) {
                self.differs(case, SectionKind::Tree, spellings.swap_remove(0));
            }
        }
    }

    /// Every error must be listed, and everything listed must happen.
    pub(super) fn compare_diagnostics(&mut self, case: &Case, actual: &[DiagnosticLine]) {
        let is_refused = actual.iter().any(|found| found.stage == Stage::Error);
        if case.settings.must_be_refused && !is_refused {
            return self.wrong_verdict("refused", "accepted");
        }
        if case.settings.must_be_refused && case.section(SectionKind::Diagnostics).is_none() {
            return;
        }
        let mut expected = case.expected_diagnostics();
        let lists_warnings = expected.iter().any(|listed| listed.stage == Stage::Warning);
        let mut unlisted = BTreeMap::<DiagnosticLine, usize>::new();
        for &found in actual {
            *unlisted.entry(found).or_default() += 1;
        }
        // A line with no code takes whatever those with one have left.
        expected.sort_by_key(|listed| listed.code.is_none());
        let all_happened = expected.iter().all(|listed| {
            let fits = |found: &DiagnosticLine| {
                (found.line, found.stage) == (listed.line, listed.stage)
                    && listed.code.is_none_or(|_| found == listed)
            };
            let mut candidates = unlisted.range_mut(listed..).take_while(|(found, _)| fits(found));
            candidates.find(|(_, count)| **count > 0).map(|(_, count)| *count -= 1).is_some()
        });
        if !all_happened
            || unlisted.iter().any(|(found, &count)| count > 0 && found.stage != Stage::Warning)
        {
            let shown =
                actual.iter().filter(|found| lists_warnings || found.stage != Stage::Warning);
            self.differs(case, SectionKind::Diagnostics, lines(shown));
        }
    }
}

impl Runner<'_> {
    pub fn run(&self, suite: &Suite, case: &Case) -> Outcome {
        suite
            .grammar_of(case)
            .map_or_else(|| self.run_program(case), |key| self.run_sentence(case, key))
    }

    fn run_program(&self, case: &Case) -> Outcome {
        let mut outcome = Outcome::default();
        let source =
            Source::new("", case.source.as_str()).expect("a part of a source is not too large");
        let analysis = crate::lang::analyze(
            &source,
            &case.options(&source).locale(self.locale).max_steps(self.max_steps),
        );
        let (mut diagnostics, mut output) = (analysis.diagnostics().to_vec(), Vec::new());
        if case.section(SectionKind::Stdout).is_some() || case.expects(Stage::Runtime) {
            let mut input = case.text(SectionKind::Stdin).unwrap_or_default().as_bytes();
            if let Err(RunError::Failed(diagnostic)) = analysis.run(&mut input, &mut output) {
                outcome.ran_out_of_steps = diagnostic.message().contains("--max-steps");
                diagnostics.push(*diagnostic);
            }
        }
        compare_types(case, &analysis, &mut outcome);
        outcome.compare_tree(case, || vec![view::s_expression(&analysis)]);
        outcome.compare_diagnostics(
            case,
            &diagnostics.iter().map(DiagnosticLine::of).collect::<Vec<_>>(),
        );
        outcome.compare_output(case, &String::from_utf8_lossy(&output));
        outcome.codes = diagnostics.iter().map(Diagnostic::code).collect();
        outcome.messages = diagnostics
            .iter()
            .filter(|found| found.is_error())
            .map(Diagnostic::to_string)
            .collect();
        if self.measures_coverage {
            let key = analysis.dialect().language().grammar_key();
            let reached = Reached::by(&analysis.variant.trace(&self.automata[&key], source.text()));
            outcome.reached = Some((key, reached));
        }
        outcome
    }

    fn run_sentence(&self, case: &Case, key: GrammarKey) -> Outcome {
        let (mut outcome, automaton) = (Outcome::default(), &self.automata[&key]);
        let (grammar, words) = (automaton.grammar, automaton.grammar.split_input(&case.source));
        let trace = Trace::new(automaton, words.iter().map(|word| word.symbol));
        if trace.ending == Ending::Accepted {
            outcome.compare_diagnostics(case, &[]);
            outcome.compare_tree(case, || {
                vec![trace.tree.s_expression(grammar) + "\n", trace.tree.outline(grammar)]
            });
        } else {
            let word = words.get(trace.last().position).or(words.last());
            let line = 1 + case.source[..word.map_or(0, |word| word.offset)].matches('\n').count();
            let code = if word.is_some_and(|word| word.symbol.is_none()) {
                Code::InvalidToken
            } else {
                Code::SyntaxError
            };
            outcome.compare_diagnostics(
                case,
                &[DiagnosticLine { line, stage: Stage::Error, code: Some(code) }],
            );
            outcome.compare_tree(case, || vec![String::new()]);
            outcome.messages.push(crate::view::grammar::trace::ending(
                automaton,
                &trace,
                &words,
                self.locale,
            ));
        }
        outcome.reached = self.measures_coverage.then(|| (key, Reached::by(&trace)));
        outcome
    }
}

/// An S-expression without what does not count: white space, `ε`, and quotes around a terminal.
fn tree_words(tree: &str) -> Vec<&str> {
    let (mut words, mut rest) = (Vec::new(), tree.trim_start());
    while let Some(first) = rest.chars().next() {
        let quoted = rest[first.len_utf8()..].split_once(first).filter(|(inside, _)| {
            "\"'".contains(first) && !inside.starts_with(' ') && !inside.is_empty()
        });
        let length = rest
            .find(|c: char| c.is_whitespace() || "()".contains(c))
            .unwrap_or(rest.len())
            .max(first.len_utf8());
        let word;
        (word, rest) = quoted.unwrap_or_else(|| rest.split_at(length));
        words.extend((word != "ε").then_some(word));
        rest = rest.trim_start();
    }
    words
}

fn compare_types(case: &Case, analysis: &Analysis, outcome: &mut Outcome) {
    let Some(text) = case.text(SectionKind::Types) else { return };
    let expected: Vec<_> = text.lines().filter_map(TypeLine::parse).collect();
    let source = analysis.source();
    let actual = analysis.program.results().iter().enumerate().map(|(index, result)| {
        let (ty, value) = (result.attributes.types().single(), result.attributes.printed(source));
        let actual = TypeLine { line: source.line(result.span.start), ty, value };
        // A line that holds stays as it was written, so a diff shows only what is wrong.
        expected.get(index).filter(|listed| listed.accepts(&actual)).cloned().unwrap_or(actual)
    });
    let actual: Vec<_> = actual.collect();
    if actual != expected {
        outcome.differs(case, SectionKind::Types, lines(actual));
    }
}

fn lines(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| format!("{item}\n")).collect()
}
