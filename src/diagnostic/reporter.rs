//! Collects the problems of one source.

use std::cell::Cell;

use super::{Describe, Diagnostic, Repaired, Severity, Wording, closest};
use crate::{
    locale::Locale,
    source::{Source, Span},
};

/// How many names may be compared, in a whole file, to suggest one for an unknown name.
const SUGGESTION_BUDGET: usize = 1_000_000;

/// Counts every problem, and words only those that will be shown.
#[derive(Debug)]
pub(crate) struct Reporter<'s> {
    pub source: &'s Source,
    /// The check pass is reading a repaired text.
    pub repaired: Option<Repaired<'s>>,
    wording: Wording<'s>,
    limit: usize,
    kept: Vec<Diagnostic>,
    /// Errors and warnings, by [`Severity`].
    counts: [usize; 2],
    counts_before_pass: [usize; 2],
    kept_before_pass: usize,
    comparisons_left: Cell<usize>,
}

impl<'s> Reporter<'s> {
    /// It keeps at most `limit` diagnostics.
    pub fn new(source: &'s Source, locale: Locale, limit: Option<usize>) -> Self {
        Self {
            source,
            repaired: None,
            wording: Wording { source, locale },
            limit: limit.unwrap_or(usize::MAX),
            kept: Vec::new(),
            counts: [0; 2],
            counts_before_pass: [0; 2],
            kept_before_pass: 0,
            comparisons_left: Cell::new(SUGGESTION_BUDGET),
        }
    }

    pub fn error(&mut self, problem: impl Describe) {
        self.report(Severity::Error, |_| problem);
    }

    pub fn warning(&mut self, problem: impl Describe) {
        self.report(Severity::Warning, |_| problem);
    }

    /// For an error whose details take work to find: `find` runs only if it will be shown.
    pub fn error_with<P: Describe>(&mut self, find: impl FnOnce(&Self) -> P) {
        self.report(Severity::Error, find);
    }

    /// As [`error_with`](Self::error_with), for a warning.
    pub fn warning_with<P: Describe>(&mut self, find: impl FnOnce(&Self) -> P) {
        self.report(Severity::Warning, find);
    }

    fn report<P: Describe>(&mut self, severity: Severity, find: impl FnOnce(&Self) -> P) {
        let kind = severity as usize;
        self.counts[kind] += 1;
        if self.counts[kind] - self.counts_before_pass[kind] <= self.limit {
            let diagnostic = find(self).describe(&self.wording);
            self.kept.push(diagnostic);
        }
    }

    /// Whether what is wrong at `token` may come only from a guess of the repair.
    pub fn is_guess(&self, token: Span) -> bool {
        self.repaired.as_ref().is_some_and(|repaired| repaired.is_guess(token))
    }

    /// Whether a malformed statement may have declared or assigned `name`.
    pub fn may_be_known(&self, name: Span) -> bool {
        self.repaired.as_ref().is_some_and(|repaired| repaired.excuses(self.source.slice(name)))
    }

    /// Starts another pass over the text. What it finds may stand before what earlier ones found,
    /// so it gets the whole limit again.
    pub fn begin_pass(&mut self) {
        self.counts_before_pass = self.counts;
        self.kept_before_pass = self.kept.len();
    }

    /// Forgets what the current pass reported.
    pub fn discard_pass(&mut self) {
        self.counts = self.counts_before_pass;
        self.kept.truncate(self.kept_before_pass);
    }

    /// The one of the `known` names that the name at `unknown` may be a misspelling of.
    ///
    /// Each item of `known` uses up some of the file's budget, even a `None`, which is a place
    /// that was searched and held no name.
    pub fn closest_name(
        &self,
        unknown: Span,
        known: impl Iterator<Item = Option<Span>>,
    ) -> Option<&'s str> {
        let budget = &self.comparisons_left;
        let affordable = known.take(budget.get()).inspect(|_| budget.set(budget.get() - 1));
        let names = affordable.flatten().map(|span| self.source.slice(span));
        closest(self.source.slice(unknown), names)
    }

    /// Puts the kept diagnostics in the order of the text. Over the limit, warnings give way.
    pub fn finish(&mut self) {
        self.kept.sort_by_key(|diagnostic| (diagnostic.severity(), diagnostic.span().start));
        self.kept.truncate(self.limit);
        self.kept.sort_by_key(|diagnostic| diagnostic.span().start);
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
