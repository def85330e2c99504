//! A whole run.

use serde::Serialize;

use super::{
    coverage::Coverage,
    failure::{Difference, failure},
    messages,
};
use crate::{
    locale::{Locale, Style},
    render::{self, Block, Document, Format, View},
    suite::{Outcome, Status, Suites},
};

/// The outcomes of a run, counted.
///
/// ```
/// use lrfront::{Locale, Source, Style, render::{Format, View}};
/// use lrfront::{suite::{Runner, Suites}, view::suite::Results};
///
/// let source = Source::new("a.suite", "===\nA sum\n===\n(1 2 +)\n--- stdout\n4\n")?;
/// let mut suites = Suites::new(Locale::English);
/// suites.add(&source, "a.suite".as_ref())?;
/// let outcomes = [Runner::new(&suites).run(&suites.cases()[0])];
///
/// let text = Results::new(&suites, &outcomes).render(Format::Text, Style::default());
/// assert!(text.ends_with("  - 4\n  + 3\n\n0 passed, 1 failed\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Serialize)]
pub struct Results<'a> {
    passed: usize,
    failed: usize,
    skipped: usize,
    updated: usize,
    malformed: Vec<Malformed<'a>>,
    cases: Vec<CaseRow<'a>>,
    coverage: Option<Coverage>,
    #[serde(skip)]
    outcomes: &'a [Outcome<'a>],
}

#[derive(Debug, Serialize)]
struct Malformed<'a> {
    file: &'a str,
    message: String,
}

#[derive(Debug, Serialize)]
struct CaseRow<'a> {
    file: &'a str,
    line: usize,
    name: &'a str,
    status: Status,
    /// In English, since programs read them.
    mismatches: Vec<Difference>,
}

impl<'a> Results<'a> {
    /// `outcomes` are of some or all of the cases of `suites`.
    pub fn new(suites: &'a Suites, outcomes: &'a [Outcome<'a>]) -> Self {
        let count = |status| outcomes.iter().filter(|outcome| outcome.status() == status).count();
        let malformed = suites
            .malformed()
            .map(|(suite, error)| Malformed { file: suite.name(), message: error.to_string() });
        let row = |outcome: &'a Outcome| CaseRow {
            file: outcome.case().suite().name(),
            line: outcome.case().line(),
            name: outcome.case().name(),
            status: outcome.status(),
            mismatches: outcome
                .mismatches
                .iter()
                .map(|mismatch| Difference::of(mismatch, Locale::English))
                .collect(),
        };
        Self {
            passed: count(Status::Passed),
            failed: count(Status::Failed),
            skipped: count(Status::Skipped),
            updated: count(Status::Updated),
            malformed: malformed.collect(),
            cases: outcomes.iter().map(row).collect(),
            coverage: None,
            outcomes,
        }
    }

    /// Adds which productions, LR states and diagnostic codes the cases reach.
    #[must_use]
    pub fn with_coverage(self) -> Self {
        Self { coverage: Some(Coverage::of(self.outcomes)), ..self }
    }

    fn text(&self, style: Style) -> String {
        let failures = self.outcomes.iter().map(|outcome| failure(outcome, style));
        let coverage =
            self.coverage.iter().map(|coverage| coverage.document(style.locale).to_text(style));
        let parts = failures.filter(|text| !text.is_empty()).chain(coverage);
        parts.map(|part| part + "\n").collect::<String>() + &style.words(&self.totals(style.locale))
    }

    fn totals(&self, locale: Locale) -> String {
        let mut lines = Vec::new();
        for (count, status) in [(self.skipped, Status::Skipped), (self.updated, Status::Updated)] {
            if count > 0 {
                lines.push(messages::cases(locale, count, status));
            }
        }
        if !self.malformed.is_empty() {
            lines.push(messages::malformed_suites(locale, self.malformed.len()));
        }
        let last_line = |locale| {
            let passed = messages::cases(locale, self.passed + self.updated, Status::Passed);
            format!("{passed}, {}", messages::cases(locale, self.failed, Status::Failed))
        };
        lines.push(last_line(locale));
        // Scripts read the last line, so in every locale it is the English one.
        if locale != Locale::English {
            lines.push(last_line(Locale::English));
        }
        lines.join("\n") + "\n"
    }
}

impl View for Results<'_> {
    const FORMATS: &'static [Format] = &[Format::Text, Format::Json];

    fn document(&self, locale: Locale) -> Document {
        Block::Code(self.text(Style::new(locale))).into()
    }

    fn render(&self, format: Format, style: Style) -> String {
        match format {
            // A document has no colour.
            Format::Text => self.text(style),
            _ => render::render(self, format, style),
        }
    }
}
