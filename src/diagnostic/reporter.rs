//! Collects the diagnostics of one source.

use std::cell::Cell;

use super::{Code, Diagnostic, Severity};
use crate::{
    Locale,
    locale::tr,
    source::{Source, Span},
};

/// How many names may be compared, in a whole file, to suggest one for an unknown name.
const SUGGESTION_BUDGET: usize = 1_000_000;

/// Counts every diagnostic, and words only those that will be shown.
#[derive(Debug)]
pub(crate) struct Reporter<'s> {
    pub source: &'s Source,
    pub locale: Locale,
    limit: usize,
    kept: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
    comparisons_left: Cell<usize>,
}

impl<'s> Reporter<'s> {
    pub fn new(source: &'s Source, locale: Locale, limit: Option<usize>) -> Self {
        Self {
            source,
            locale,
            limit: limit.unwrap_or(usize::MAX),
            kept: Vec::new(),
            errors: 0,
            warnings: 0,
            comparisons_left: Cell::new(SUGGESTION_BUDGET),
        }
    }

    /// Counts a diagnostic, and calls `describe` if it is within the limit.
    pub fn report(&mut self, severity: Severity, describe: impl FnOnce(&Self) -> Diagnostic) {
        let count = if severity == Severity::Error { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count <= self.limit {
            let diagnostic = describe(self);
            self.kept.push(diagnostic);
        }
    }

    pub fn error(&mut self, describe: impl FnOnce(&Self) -> Diagnostic) {
        self.report(Severity::Error, describe);
    }

    pub fn warning(&mut self, describe: impl FnOnce(&Self) -> Diagnostic) {
        self.report(Severity::Warning, describe);
    }

    /// Starts a diagnostic about this source.
    pub fn at(&self, code: Code, span: Span, message: String) -> Diagnostic {
        Diagnostic::new(self.source, code, span, message)
    }

    /// "did you mean ...?", if one of the `known` names is close to the one at `unknown`.
    pub fn suggestion(
        &self,
        unknown: Span,
        known: impl Iterator<Item = Option<Span>>,
    ) -> Option<String> {
        let budget = &self.comparisons_left;
        let affordable = known.take(budget.get()).inspect(|_| budget.set(budget.get() - 1));
        let names = affordable.flatten().map(|span| self.source.slice(span));
        let name = closest(self.source.slice(unknown), names)?;
        Some(tr!(self.locale, "did you mean `{name}`?", "você quis dizer `{name}`?"))
    }

    /// Puts the kept diagnostics in the order of the text. Over the limit, warnings give way.
    pub fn finish(&mut self) {
        self.kept.sort_by_key(|diagnostic| diagnostic.severity);
        self.kept.truncate(self.limit);
        self.kept.sort_by_key(|diagnostic| diagnostic.primary.span.start);
    }

    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.kept
    }

    pub fn errors(&self) -> usize {
        self.errors
    }

    pub fn warnings(&self) -> usize {
        self.warnings
    }
}

/// The candidate that `name` is most likely a misspelling of.
pub(crate) fn closest<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    const LONGEST: usize = 40;
    let allowed = if name.len() < 3 { 0 } else { (name.len() / 3).min(3) };
    let lowercase = name.get(..name.len().min(LONGEST))?.to_lowercase();
    candidates
        .into_iter()
        .filter(|other| other.len() <= LONGEST && other.len().abs_diff(name.len()) <= allowed)
        .filter(|&other| other != name)
        .map(|other| (strsim::osa_distance(&lowercase, &other.to_lowercase()), other))
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, other)| other)
}
