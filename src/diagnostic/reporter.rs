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
    /// The check pass is reading a repaired text, of which parts are lost.
    pub has_syntax_errors: bool,
    limit: usize,
    kept: Vec<Diagnostic>,
    /// Errors and warnings, by [`Severity`].
    counts: [usize; 2],
    before_pass: [usize; 2],
    kept_before_pass: usize,
    comparisons_left: Cell<usize>,
}

impl<'s> Reporter<'s> {
    pub fn new(source: &'s Source, locale: Locale, limit: Option<usize>) -> Self {
        Self {
            source,
            locale,
            has_syntax_errors: false,
            limit: limit.unwrap_or(usize::MAX),
            kept: Vec::new(),
            counts: [0; 2],
            before_pass: [0; 2],
            kept_before_pass: 0,
            comparisons_left: Cell::new(SUGGESTION_BUDGET),
        }
    }

    /// Counts a diagnostic, and calls `describe` if it is within the limit.
    fn report(&mut self, severity: Severity, describe: impl FnOnce(&Self) -> Diagnostic) {
        self.counts[severity as usize] += 1;
        if self.counts[severity as usize] - self.before_pass[severity as usize] <= self.limit {
            let diagnostic = describe(self);
            self.kept.push(diagnostic);
        }
    }

    /// Starts another pass over the text. What it finds may stand before what earlier ones found,
    /// so it gets the whole limit again.
    pub fn begin_pass(&mut self) {
        (self.before_pass, self.kept_before_pass) = (self.counts, self.kept.len());
    }

    /// Forgets what the current pass reported.
    pub fn discard_pass(&mut self) {
        self.counts = self.before_pass;
        self.kept.truncate(self.kept_before_pass);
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
        self.kept.sort_by_key(|diagnostic| (diagnostic.severity, diagnostic.primary.span.start));
        self.kept.truncate(self.limit);
        self.kept.sort_by_key(|diagnostic| diagnostic.primary.span.start);
    }

    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.kept
    }

    pub fn errors(&self) -> usize {
        self.counts[Severity::Error as usize]
    }

    pub fn warnings(&self) -> usize {
        self.counts[Severity::Warning as usize]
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
