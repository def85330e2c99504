//! What `show` shows of an analysed program. Each view is built once, for every language.

mod tables;
mod tree;

pub(crate) use tables::{Listing, symbols, tokens, types};
pub(crate) use tree::{json_tree, s_expression, tree};

use crate::{
    Analysis, Code, Diagnostic, Locale, Node,
    locale::tr,
    render::MAX_DEPTH,
    source::{Span, clipped},
    syntax::Attributes,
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
    pub fn whole(analysis: &'a Analysis<'a>) -> Self {
        Self { analysis, line: None, depth: None, max_rows: DEFAULT_MAX_ROWS }
    }

    fn locale(&self) -> Locale {
        self.analysis.report.locale
    }

    fn includes(&self, span: Span) -> bool {
        let source = self.analysis.source();
        let last = span.end.saturating_sub(1).max(span.start);
        self.line.is_none_or(|line| (source.line(span.start)..=source.line(last)).contains(&line))
    }

    fn statements(&self) -> Vec<Node<'a>> {
        let mut statements = self.analysis.statements();
        statements.retain(|statement| self.includes(statement.data().span));
        statements
    }

    /// The constant, shortened if it would fill the screen.
    fn value(&self, attributes: Attributes) -> Option<String> {
        attributes.printed(self.analysis.source()).map(|value| clipped(&value, 80))
    }

    /// `int = 8`, `real` or `invalid`.
    fn typed_value(&self, attributes: Attributes) -> String {
        let name = attributes.types().name_in(self.locale());
        self.value(attributes).map_or_else(|| name.clone(), |value| format!("{name} = {value}"))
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
