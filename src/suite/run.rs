//! Runs one case, and compares what happened with what it expects.

use std::{collections::BTreeMap, fmt::Display};

use super::{
    Case, SectionKind,
    expectation::{DiagnosticLine, Stage, TypeLine},
};
use crate::{Analysis, Diagnostic, Locale, Options, RunError, Source, view};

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
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Runner {
    pub locale: Locale,
    pub max_steps: u64,
}

impl Case {
    pub(super) fn options(&self) -> Options {
        let options = self
            .settings
            .language
            .map_or_else(Options::default, |language| Options::default().language(language));
        self.settings.dialect.map_or(options, |dialect| options.dialect(dialect))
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

    pub(super) fn compare_tree(&mut self, case: &Case, tree: impl FnOnce() -> String) {
        let words = |tree: &str| {
            let spaced = tree.replace('(', " ( ").replace(')', " ) ");
            spaced.split_whitespace().map(str::to_owned).collect::<Vec<_>>()
        };
        if let Some(expected) = case.text(SectionKind::Tree) {
            let actual = tree();
            if words(expected) != words(&actual) {
                self.differs(case, SectionKind::Tree, actual);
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

impl Runner {
    /// Runs a case in one of the languages.
    pub fn run_program(&self, case: &Case) -> Outcome {
        let mut outcome = Outcome::default();
        let source =
            Source::new("", case.source.as_str()).expect("a part of a source is not too large");
        let analysis =
            crate::analyze(&source, &case.options().locale(self.locale).max_steps(self.max_steps));
        outcome.diagnostics = analysis.diagnostics().to_vec();
        compare_types(case, &analysis, &mut outcome);
        outcome.compare_tree(case, || view::s_expression(&analysis));
        let mut output = Vec::new();
        if case.section(SectionKind::Stdout).is_some() || case.expects(Stage::Runtime) {
            let mut input = case.text(SectionKind::Stdin).unwrap_or_default().as_bytes();
            if let Err(RunError::Failed(diagnostic)) = analysis.run(&mut input, &mut output) {
                outcome.diagnostics.push(*diagnostic);
            }
        }
        let found: Vec<_> = outcome.diagnostics.iter().map(DiagnosticLine::of).collect();
        outcome.compare_diagnostics(case, &found);
        outcome.compare_output(case, &String::from_utf8_lossy(&output));
        outcome
    }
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
