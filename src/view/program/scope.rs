//! The part of a program to show, and the limits on how much.

use super::problem::Problem;
use crate::{
    diagnostic::{Describe, Diagnostic},
    lang::{Analysis, Node},
    locale::Locale,
    render::MAX_DEPTH,
    runtime::value::Type,
    source::{Source, Span},
};

/// The part of a program to show. At first it is the whole.
#[derive(Clone, Copy, Debug)]
pub struct Scope<'a> {
    pub(super) analysis: &'a Analysis<'a>,
    pub(super) line: Option<usize>,
    pub(super) depth: Option<usize>,
    pub(super) max_rows: usize,
}

/// A view, or why it would be too large to read.
pub(super) type Shown<T> = Result<T, Box<Diagnostic>>;

/// A statement at its place in the text.
pub(super) struct Statement<'a> {
    pub span: Span,
    /// `None` if it is malformed.
    pub root: Option<Node<'a>>,
}

impl<'a> Scope<'a> {
    /// The limit until [`max_rows`](Self::max_rows) sets another.
    pub const DEFAULT_MAX_ROWS: usize = 100_000;

    /// The whole program.
    pub fn new(analysis: &'a Analysis<'a>) -> Self {
        Self { analysis, line: None, depth: None, max_rows: Self::DEFAULT_MAX_ROWS }
    }

    /// Shows only what stands on this line, from 1.
    #[must_use]
    pub fn line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    /// Shows only this many levels of a tree.
    #[must_use]
    pub fn depth(self, levels: usize) -> Self {
        Self { depth: Some(levels), ..self }
    }

    /// A view with more rows than this is refused, with a `limit-exceeded`.
    #[must_use]
    pub fn max_rows(self, max_rows: usize) -> Self {
        Self { max_rows, ..self }
    }

    pub(super) fn source(&self) -> &'a Source {
        self.analysis.source()
    }

    pub(super) fn locale(&self) -> Locale {
        self.analysis.wording().locale
    }

    pub(super) fn includes(&self, span: Span) -> bool {
        let source = self.source();
        let last = span.end.saturating_sub(1).max(span.start);
        self.line.is_none_or(|line| (source.line(span.start)..=source.line(last)).contains(&line))
    }

    /// Whether the children of a node at this depth are below the levels asked for.
    pub(super) fn stops_at(&self, depth: usize) -> bool {
        self.depth.is_some_and(|levels| depth + 1 >= levels)
    }

    /// The statements to show. With a line, a loop that starts on an earlier one gives way to the
    /// statements of its body that are on the line.
    pub(super) fn statements(&self) -> Vec<Node<'a>> {
        // Where each statement has a result, as in RPN, all that is inside one is an expression.
        let statements_nest = self.analysis.program.results().is_empty();
        let is_shown = |node: &Node| self.includes(node.data().span);
        let is_statement = |node: &Node| !node.is_valid() || node.ty() == Some(Type::Unit);
        let mut pending: Vec<_> =
            self.analysis.statements().into_iter().filter(is_shown).rev().collect();
        let mut statements = Vec::new();
        while let Some(node) = pending.pop() {
            let mut inner = Vec::new();
            if statements_nest && self.line.is_some_and(|line| node.line() < line) {
                inner.extend(node.children().into_iter().filter(is_statement).filter(is_shown));
            }
            if inner.is_empty() {
                statements.push(node);
            }
            pending.extend(inner.into_iter().rev());
        }
        statements
    }

    /// The same, and in their places the malformed ones that a language keeps count of.
    pub(super) fn with_malformed(&self) -> Vec<Statement<'a>> {
        let whole = self
            .statements()
            .into_iter()
            .map(|node| Statement { span: node.data().span, root: Some(node) });
        let malformed = (self.analysis.program.results().iter())
            .filter(|result| result.root.is_none() && self.includes(result.span))
            .map(|result| Statement { span: result.span, root: None });
        let mut all: Vec<_> = whole.chain(malformed).collect();
        all.sort_by_key(|statement| statement.span.start);
        all
    }

    /// The nodes to show, in preorder, each with its depth.
    pub(super) fn preorder(&self) -> Shown<Vec<(Node<'a>, usize)>> {
        let mut pending: Vec<_> =
            self.statements().into_iter().rev().map(|root| (root, 0)).collect();
        let mut nodes = Vec::new();
        while let Some((node, depth)) = pending.pop() {
            nodes.push((node, depth));
            self.limit_rows(nodes.len(), node.data().span)?;
            self.limit_depth(depth, node.data().span)?;
            if !self.stops_at(depth) {
                pending.extend(node.children().into_iter().rev().map(|child| (child, depth + 1)));
            }
        }
        Ok(nodes)
    }

    /// A row for each of the `items` that is in scope. Each item comes with its place.
    pub(super) fn rows<T, Row>(
        &self,
        items: impl IntoIterator<Item = (Span, T)>,
        row: impl Fn(Span, T) -> Row,
    ) -> Shown<Vec<Row>> {
        let mut rows = Vec::new();
        for (span, item) in items.into_iter().filter(|(span, _)| self.includes(*span)) {
            rows.push(row(span, item));
            self.limit_rows(rows.len(), span)?;
        }
        Ok(rows)
    }

    /// Refuses a view that has come to `rows` rows on reaching `span`.
    pub(super) fn limit_rows(&self, rows: usize, span: Span) -> Shown<()> {
        if rows > self.max_rows {
            return Err(self.refusal(Problem::TooManyRows { span, limit: self.max_rows }));
        }
        Ok(())
    }

    pub(super) fn limit_depth(&self, depth: usize, span: Span) -> Shown<()> {
        if depth > MAX_DEPTH {
            return Err(self.refusal(Problem::TooDeep { span, limit: MAX_DEPTH }));
        }
        Ok(())
    }

    pub(super) fn refusal(&self, problem: Problem) -> Box<Diagnostic> {
        Box::new(problem.describe(&self.analysis.wording()))
    }
}
