//! Runs a case on this crate's own front ends and parser.

use std::collections::BTreeMap;

use super::{
    Case, Outcome, SectionKind, Suites, compare,
    expectation::{DiagnosticLine, Stage, TypeLine},
    grammars::{GrammarKey, Parsers},
    s_expression::s_expression,
    sentence,
};
use crate::{
    diagnostic::Diagnostic,
    lang::{Outcome as Statement, analyze},
    locale::Locale,
    runtime::vm::Fault,
};

/// Runs cases. One runner can serve many threads.
#[derive(Debug)]
pub struct Runner<'a> {
    locale: Locale,
    max_steps: u64,
    parsers: BTreeMap<&'a GrammarKey, Parsers<'a>>,
}

impl<'a> Runner<'a> {
    /// Enough for any test program, and reached in a fraction of a second.
    pub const DEFAULT_MAX_STEPS: u64 = 50_000_000;

    /// Makes a parser of each grammar that the suites name.
    pub fn new(suites: &'a Suites) -> Self {
        let parsers = suites.grammars.iter().map(|(key, grammar)| (key, grammar.parsers()));
        Self {
            locale: suites.locale,
            max_steps: Self::DEFAULT_MAX_STEPS,
            parsers: parsers.collect(),
        }
    }

    /// Stops a case's program after this many three-address instructions.
    #[must_use]
    pub fn max_steps(self, max_steps: u64) -> Self {
        Self { max_steps, ..self }
    }

    /// Runs `case`, unless it is skipped, and compares what happened with what it expects.
    pub fn run<'c>(&self, case: &'c Case) -> Outcome<'c> {
        if case.is_skipped() {
            return Outcome::new(case);
        }
        let Some(grammar) = &case.grammar else { return self.run_program(case) };
        match self.parsers.get(&grammar.key) {
            Some(parsers) => sentence::run(case, parsers, self.locale),
            // The case is from other suites than this runner's.
            None => sentence::run(case, &grammar.parsers(), self.locale),
        }
    }

    fn run_program<'c>(&self, case: &'c Case) -> Outcome<'c> {
        let mut outcome = Outcome::new(case);
        let source = case.source();
        let options = case.options(&source).locale(self.locale).max_steps(self.max_steps);
        let analysis = analyze(&source, &options);
        let mut diagnostics = analysis.diagnostics().to_vec();

        let mut output = Vec::new();
        let must_run = case.section(SectionKind::Stdout).is_some() || case.expects(Stage::Runtime);
        if must_run
            && !analysis.has_errors()
            && let Err((fault, span)) = analysis.execute(&mut case.stdin().as_bytes(), &mut output)
        {
            outcome.ran_out_of_steps = matches!(fault, Fault::StepLimit(_));
            diagnostics.extend(analysis.describe(fault, span).ok());
        }

        let type_line = |statement: &Statement| TypeLine {
            line: source.line(statement.span.start),
            ty: statement.attributes.types().single(),
            value: statement.attributes.printed(&source),
        };
        let diagnostic_lines: Vec<_> = diagnostics.iter().map(DiagnosticLine::of).collect();
        let mismatches = [
            compare::types(case, analysis.program.results().iter().map(type_line)),
            compare::tree(case, || vec![s_expression(&analysis)]),
            compare::diagnostics(case, &diagnostic_lines),
            compare::output(case, &String::from_utf8_lossy(&output)),
        ];
        let errors = diagnostics.iter().filter(|found| found.is_error());
        Outcome {
            mismatches: mismatches.into_iter().flatten().collect(),
            notes: errors.map(Diagnostic::to_string).collect(),
            codes: diagnostics.iter().map(Diagnostic::code).collect(),
            variant: Some(analysis.variant),
            ..outcome
        }
    }
}
