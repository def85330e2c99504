//! What `show` shows of an analysed program. Each view is built once, for every language.

pub(crate) mod derivation;
mod report;
mod tables;
mod trace;
mod tree;

pub(crate) use report::reports;
pub(crate) use tables::{Listing, symbols, tokens, types};
pub(crate) use trace::trace;
pub(crate) use tree::{json_tree, s_expression, tree};

use crate::{
    diagnostic::{Code, Diagnostic},
    lang::{
        Analysis,
        tree::{Attributes, Node},
    },
    locale::{Locale, tr},
    render::MAX_DEPTH,
    source::{Span, clipped},
};

pub(crate) const DEFAULT_MAX_ROWS: usize = 100_000;

/// The part of a program to show.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub analysis: &'a Analysis<'a>,
    /// Only what stands on this line.
    pub line: Option<usize>,
    /// Only this many levels of a tree.
    pub depth: Option<usize>,
    pub max_rows: usize,
}

/// A view, or why it would be too large to read.
pub(crate) type Shown<T> = Result<T, Box<Diagnostic>>;

impl<'a> Scope<'a> {
    fn locale(&self) -> Locale {
        self.analysis.report.locale
    }

    fn includes(&self, span: Span) -> bool {
        let source = self.analysis.source();
        let last = span.end.saturating_sub(1).max(span.start);
        self.line.is_none_or(|line| (source.line(span.start)..=source.line(last)).contains(&line))
    }

    /// The statements to show. With a line, one that holds others gives way to those on the line.
    fn statements(&self) -> Vec<Node<'a>> {
        let (mut pending, mut statements) = (self.analysis.statements(), Vec::new());
        let nests = self.analysis.program.results().is_empty();
        pending.reverse();
        while let Some(node) = pending.pop() {
            if !self.includes(node.data().span) {
                continue;
            }
            let starts_before = nests && self.line.is_some_and(|line| node.line() < line);
            let is_statement = |child: &Node| {
                !child.is_valid() || child.ty() == Some(crate::runtime::value::Type::Unit)
            };
            let inner: Vec<_> = node
                .children()
                .into_iter()
                .filter(|child| {
                    starts_before && is_statement(child) && self.includes(child.data().span)
                })
                .collect();
            statements.extend(inner.is_empty().then_some(node));
            pending.extend(inner.into_iter().rev());
        }
        statements
    }

    /// The same, and in their places the malformed ones that a language keeps count of.
    fn with_malformed(&self) -> Vec<(Span, Option<Node<'a>>)> {
        let malformed = self
            .analysis
            .program
            .results()
            .iter()
            .filter(|result| result.root.is_none() && self.includes(result.span));
        let mut all: Vec<_> =
            self.statements().into_iter().map(|node| (node.data().span, Some(node))).collect();
        all.extend(malformed.map(|result| (result.span, None)));
        all.sort_by_key(|(span, _)| span.start);
        all
    }

    /// The constant, shortened if it would fill the screen.
    fn value(&self, attributes: Attributes) -> Option<String> {
        attributes.printed(self.analysis.source()).map(|value| clipped(&value, 80))
    }

    /// `int = 8, line 3`
    fn attributes(&self, node: Node) -> String {
        let (attributes, locale) = (node.data().attributes, self.locale());
        let value = self.value(attributes).map_or(String::new(), |value| format!(" = {value}"));
        format!(
            "{}{value}, {} {}",
            attributes.types().name_in(locale),
            locale.pick("line", "linha"),
            node.line()
        )
    }

    /// Refuses a view that has come to `rows` rows on reaching `span`.
    fn limit_rows(&self, rows: usize, span: Span) -> Shown<()> {
        let (locale, limit) = (self.locale(), self.max_rows);
        if rows <= limit {
            return Ok(());
        }
        let message = tr!(
            locale,
            "this view is too large to read: it passes the limit of {limit} rows",
            "esta visão é grande demais para ler: passa do limite de {limit} linhas"
        );
        Err(self.refusal(
            span,
            message,
            locale.pick(
                "narrow it with `--line N` or `--depth N`, or raise `--max-rows`",
                "restrinja-a com `--line N` ou `--depth N`, ou aumente `--max-rows`",
            ),
        ))
    }

    fn limit_depth(&self, depth: usize, span: Span) -> Shown<()> {
        let locale = self.locale();
        if depth <= MAX_DEPTH {
            return Ok(());
        }
        let message = tr!(
            locale,
            "this view is too large to read: it passes the limit of {MAX_DEPTH} levels",
            "esta visão é grande demais para ler: passa do limite de {MAX_DEPTH} níveis"
        );
        Err(self.refusal(span, message, locale.pick(
            "narrow it to its top levels with `--depth N`, or to another statement with `--line N`",
            "restrinja-a aos primeiros níveis com `--depth N`, ou a outro comando com `--line N`",
        )))
    }

    fn refusal(&self, span: Span, message: String, help: &str) -> Box<Diagnostic> {
        Box::new(
            self.analysis
                .report
                .at(Code::LimitExceeded, Span::at(span.start), message)
                .with_help(help),
        )
    }
}

/// Only for a program with no error.
pub(crate) fn three_address_code(scope: &Scope) -> Shown<String> {
    let code = scope.analysis.program.lower();
    let shown = code.spans.iter().filter(|&&span| scope.includes(span));
    shown.enumerate().try_for_each(|(index, &span)| scope.limit_rows(index + 1, span))?;
    Ok(code.listing(|span| scope.includes(span)))
}
