//! Drives the parser over a program, and restarts it after each malformed statement.
//!
//! A valid program takes one call. LALRPOP's own recovery would slow that call by a quarter, and
//! is quadratic on a deep stack.

use super::{
    Attributor, Feature, Token, TokenKind,
    dialect::{Blocks, Dialect},
    grammar::ProgramParser,
    layout::Layout,
    malformed,
    statements::{Phase, Statements},
};
use crate::{parse::Lexer, source::Span};

/// Parses a whole program, whatever errors it has.
pub(super) fn program<'s>(a: &mut Attributor<'s>, statements: &mut Statements<'_, 's>) {
    let mut driver = Driver::new(a, statements);
    if !driver.parse_all() && !driver.statements.frame.has_ended {
        driver.recover();
    }
    if driver.a.dialect.has(Feature::Frame) {
        let Statements { frame, last, report, .. } = driver.statements;
        frame.finish(&mut driver.lexer, *last, report);
    }
}

/// Parses up to the first error, and says whether there was none.
pub(super) fn is_flawless<'s>(a: &mut Attributor<'s>, statements: &mut Statements<'_, 's>) -> bool {
    statements.phase = Phase::Trial;
    Driver::new(a, statements).parse_all()
}

struct Driver<'d, 'r, 's> {
    a: &'d mut Attributor<'s>,
    statements: &'d mut Statements<'r, 's>,
    lexer: Lexer<'s, Dialect>,
}

impl<'d, 'r, 's> Driver<'d, 'r, 's> {
    fn new(a: &'d mut Attributor<'s>, statements: &'d mut Statements<'r, 's>) -> Self {
        Self { lexer: Lexer::new(a.dialect, a.source.text()), a, statements }
    }

    fn parse_all(&mut self) -> bool {
        self.parse(Span::new(0, self.a.source.len()))
    }

    /// Takes the rest of the program, from the statement that stopped the parser.
    fn recover(&mut self) {
        self.statements.phase = Phase::Recovering;
        // From here on the parser stops short of each `(` that is never closed. Otherwise it would
        // read to the end of the file from every one of them.
        let unclosed = self.unclosed_parentheses();
        while let Some(first) = self.next_token() {
            let start = first.span.start;
            let barrier = unclosed.get(unclosed.partition_point(|&open| open < start)).copied();
            if first.kind != TokenKind::Open {
                self.stray_text(first);
            } else if barrier == Some(start) {
                self.unclosed_group(first);
            } else {
                self.groups(Span::new(start, barrier.unwrap_or(self.a.source.len())));
            }
        }
    }

    /// Parses the statements in `span`, up to the first that the grammar refuses.
    fn parse(&mut self, span: Span) -> bool {
        let parsed = self
            .lexer
            .over(span)
            .feed(|tokens| ProgramParser::new().parse(self.a, self.statements, tokens).is_ok());
        if !parsed {
            self.statements.abandon(self.a);
        }
        parsed
    }

    /// The program's first token after the last statement. The lexer stands just after it.
    fn next_token(&mut self) -> Option<Token> {
        if self.statements.frame.has_ended {
            return None;
        }
        self.lexer.over(Span::new(self.statements.last.end, self.a.source.len())).next()
    }

    /// Takes the groups at the start of `span`, and the one that stops the parser.
    fn groups(&mut self, span: Span) {
        if self.parse(span) {
            return;
        }
        let Some(open) = self.next_token().filter(|token| token.kind == TokenKind::Open) else {
            return;
        };
        let mut depth = 1;
        let close = self.lexer.find(|token| {
            depth += i64::from(token.kind == TokenKind::Open)
                - i64::from(token.kind == TokenKind::Close);
            depth == 0
        });
        let group = open.span.to(close.unwrap_or(open).span);
        // The parser reduces a statement only after it sees the next token, which may be the fault.
        if !self.parse(group) && !self.statements.frame.has_ended {
            let dialect = self.a.dialect;
            self.statements.report.error_with(|report| malformed::group(report, dialect, group));
            self.statements.refuse(self.a, group);
        }
    }

    /// Where each `(` stands that the rest of the text does not close.
    fn unclosed_parentheses(&mut self) -> Vec<u32> {
        let text = self.a.source.text();
        let (mut open, mut unclosed) = (Vec::new(), Vec::new());
        let mut layout = Layout::new(self.a.dialect);
        for token in self.lexer.over(Span::new(self.statements.last.end, text.len() as u32)) {
            layout.step(text, token, open.len());
            match token.kind {
                TokenKind::Open => open.push(token.span.start),
                TokenKind::Close => {
                    let closed = open.pop();
                    let takes_any = self.a.dialect.blocks == Blocks::AnySequence;
                    let is_slip = open.is_empty() && !takes_any && layout.is_two_slips();
                    unclosed.extend(closed.filter(|_| is_slip));
                }
                _ => {}
            }
        }
        unclosed.extend(open);
        unclosed
    }

    /// The statement reaches to the next line that starts with a `(` no further right than `open`.
    fn unclosed_group(&mut self, open: Token) {
        let source = self.a.source;
        let column = source.column(open.span.start);
        let starts_statement = |token: &Token| {
            let before = source.text()[..token.span.start as usize].trim_end_matches([' ', '\t']);
            let indent = token.span.start as usize - before.len();
            token.kind == TokenKind::Open && before.ends_with('\n') && indent < column
        };
        let last = self.lexer.by_ref().take_while(|token| !starts_statement(token)).last();
        let (span, dialect) = (open.span.to(last.unwrap_or(open).span), self.a.dialect);
        self.statements.report.error_with(|report| malformed::unclosed(report, dialect, span));
        self.statements.refuse(self.a, span);
    }

    fn stray_text(&mut self, first: Token) {
        let line_end = self.a.source.line_span(first.span.start).end;
        let rest = self.lexer.over(Span::new(first.span.end, line_end));
        let last = rest.take_while(|token| token.kind != TokenKind::Open).last().unwrap_or(first);
        let (span, dialect) = (first.span.to(last.span), self.a.dialect);
        self.statements.report.error_with(|report| malformed::stray(report, dialect, span));
        self.statements.refuse(self.a, span);
    }
}
