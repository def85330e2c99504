//! Drives the parser over a program, and restarts it after each malformed statement.
//!
//! This is panic-mode recovery (the textbook, section 4.1.4): it skips to the end of the statement,
//! which the parentheses show. Each piece that is skipped gets one error, from malformed/.
//!
//! ```text
//! (1 +) (2 X)     a group that the grammar refuses, and then a good one
//! (3 4 *          a `(` that is never closed
//! 5 6 -           stray text
//! ```
//!
//! A valid program takes one call of the parser. LALRPOP's own recovery would slow that call by a
//! quarter, and is quadratic on a deep stack.

use lalrpop_util::lalrpop_mod;

use super::{
    actions::Attributor,
    dialect::Dialect,
    features::Feature,
    layout::Layout,
    malformed,
    statements::{Phase, Statements},
    token::{Token, TokenKind},
};
use crate::{
    parse::{Lexer, Tokens},
    source::Span,
};

lalrpop_mod!(
    #[allow(clippy::all, missing_docs, unused_imports)]
    grammar,
    "/rpn.rs"
);

/// Parses a whole program, whatever errors it has.
pub(super) fn program<'s>(attributor: &mut Attributor<'s>, statements: &mut Statements<'_, 's>) {
    let mut driver = Driver::new(attributor, statements);
    if !driver.parse_all() && !driver.statements.frame.has_ended {
        driver.recover();
    }
    if driver.attributor.dialect.has(Feature::Frame) {
        let Statements { frame, last, report, .. } = driver.statements;
        frame.finish(&mut driver.lexer, *last, report);
    }
}

/// Parses up to the first error, and says whether there was none.
pub(super) fn is_flawless<'s>(
    attributor: &mut Attributor<'s>,
    statements: &mut Statements<'_, 's>,
) -> bool {
    statements.phase = Phase::Trial;
    Driver::new(attributor, statements).parse_all()
}

struct Driver<'d, 'r, 's> {
    attributor: &'d mut Attributor<'s>,
    statements: &'d mut Statements<'r, 's>,
    lexer: Lexer<'s, Dialect>,
}

impl<'d, 'r, 's> Driver<'d, 'r, 's> {
    fn new(attributor: &'d mut Attributor<'s>, statements: &'d mut Statements<'r, 's>) -> Self {
        let lexer = Lexer::new(attributor.dialect, attributor.source.text());
        Self { attributor, statements, lexer }
    }

    fn parse_all(&mut self) -> bool {
        self.parse(Span::new(0, self.attributor.source.len()))
    }

    /// Parses the statements in `span` until the parser stops, and says whether it took them all.
    fn parse(&mut self, span: Span) -> bool {
        let tokens = Tokens::Lexed(self.lexer.over(span));
        let parsed = grammar::parse(self.attributor, self.statements, tokens).is_ok();
        if !parsed {
            self.statements.abandon(self.attributor);
        }
        parsed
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
                self.groups(Span::new(start, barrier.unwrap_or(self.rest().end)));
            }
        }
    }

    /// The text after the last statement.
    fn rest(&self) -> Span {
        Span::new(self.statements.last.end, self.attributor.source.len())
    }

    /// The program's first token after the last statement. The lexer stands just after it.
    fn next_token(&mut self) -> Option<Token> {
        if self.statements.frame.has_ended {
            return None;
        }
        self.lexer.over(self.rest()).next()
    }

    /// Where each `(` stands that the rest of the text does not close, or closes only by accident.
    fn unclosed_parentheses(&mut self) -> Vec<u32> {
        let text = self.attributor.source.text();
        let mut layout = Layout::new(self.attributor.dialect);
        let mut open = Vec::new();
        let mut unclosed = Vec::new();
        for token in self.lexer.over(self.rest()) {
            layout.step(text, token, open.len());
            if token.kind == TokenKind::Open {
                open.push(token.span.start);
            } else if token.kind == TokenKind::Close
                && let Some(start) = open.pop()
                && open.is_empty()
                && layout.is_two_slips()
            {
                unclosed.push(start);
            }
        }
        unclosed.extend(open);
        unclosed
    }

    /// Takes the groups at the start of `span`, and the one that stops the parser.
    fn groups(&mut self, span: Span) {
        if self.parse(span) {
            return;
        }
        let Some(open) = self.next_token().filter(|token| token.kind == TokenKind::Open) else {
            return;
        };
        let group = open.span.to(self.matching_close().unwrap_or(open).span);
        // The parser reduces a statement only after it sees the next token, which may be the fault.
        // So the group is tried again, alone.
        if !self.parse(group) && !self.statements.frame.has_ended {
            self.statements.refuse_group(self.attributor, group);
        }
    }

    /// The `)` of the `(` that the lexer has just given.
    fn matching_close(&mut self) -> Option<Token> {
        let mut depth = 1;
        self.lexer.find(|token| {
            match token.kind {
                TokenKind::Open => depth += 1,
                TokenKind::Close => depth -= 1,
                _ => {}
            }
            depth == 0_u32
        })
    }

    /// The statement reaches to the next line that starts with a `(` no further right than `open`.
    fn unclosed_group(&mut self, open: Token) {
        let Attributor { source, dialect, .. } = *self.attributor;
        let column = source.column(open.span.start);
        let starts_statement = |token: &Token| {
            let before = source.text()[..token.span.start as usize].trim_end_matches([' ', '\t']);
            let indent = token.span.start as usize - before.len();
            token.kind == TokenKind::Open && before.ends_with('\n') && indent < column
        };
        let last = self.lexer.by_ref().take_while(|token| !starts_statement(token)).last();
        let span = open.span.to(last.unwrap_or(open).span);
        self.statements.report.error_with(|_| malformed::unclosed(source, dialect, span));
        self.statements.refuse(self.attributor, span);
    }

    /// The text reaches to the next `(`, or to the end of its line.
    fn stray_text(&mut self, first: Token) {
        let Attributor { source, dialect, .. } = *self.attributor;
        let line_end = source.line_span(first.span.start).end;
        let rest = self.lexer.over(Span::new(first.span.end, line_end));
        let last = rest.take_while(|token| token.kind != TokenKind::Open).last().unwrap_or(first);
        let span = first.span.to(last.span);
        self.statements.report.error_with(|_| malformed::stray(source, dialect, span));
        self.statements.refuse(self.attributor, span);
    }
}
