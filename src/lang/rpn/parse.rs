//! Drives the parser over a program, and restarts it after each malformed statement.
//!
//! A valid program takes one call. LALRPOP's own recovery would slow that call by a quarter, and
//! is quadratic on a deep stack.

use super::{
    Token, TokenKind,
    attributes::Attributor,
    dialect::{Blocks, Dialect},
    grammar::ProgramParser,
    malformed,
    statements::{Phase, Statements},
};
use crate::{source::Span, syntax::Lexer};

pub(super) fn program<'s>(a: &mut Attributor<'s>, statements: &mut Statements<'_, 's>) {
    let (source, lexer) = (a.source, Lexer::new(a.dialect, a.source.text()));
    let mut driver = Driver { a, statements, lexer };
    if driver.parse(Span::new(0, source.len())) && driver.statements.phase == Phase::Hopeful {
        return;
    }
    driver.statements.phase = Phase::Recovering;
    // From here on the parser stops short of each `(` that is never closed. Otherwise it would
    // read to the end of the file from every one of them.
    let unclosed = driver.unclosed_parentheses();
    while let Some(first) = driver.next_token() {
        let start = first.span.start;
        let barrier = unclosed.get(unclosed.partition_point(|&open| open < start)).copied();
        if first.kind != TokenKind::Open {
            driver.stray_text(first);
        } else if barrier == Some(start) {
            driver.unclosed_group(first);
        } else {
            driver.groups(Span::new(start, barrier.unwrap_or(source.len())));
        }
    }
}

struct Driver<'d, 'r, 's> {
    a: &'d mut Attributor<'s>,
    statements: &'d mut Statements<'r, 's>,
    lexer: Lexer<'s, &'static Dialect>,
}

impl Driver<'_, '_, '_> {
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

    /// The first token after the last statement. The lexer stands just after it.
    fn next_token(&mut self) -> Option<Token> {
        self.lexer.over(Span::new(self.statements.end, self.a.source.len())).next()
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
        if !self.parse(group) {
            let dialect = self.a.dialect;
            self.statements.report.error(|report| malformed::group(report, dialect, group));
            self.statements.refuse(self.a, group);
        }
    }

    /// Where each `(` stands that the rest of the text does not close.
    fn unclosed_parentheses(&mut self) -> Vec<u32> {
        let text = self.a.source.text();
        let (mut open, mut unclosed) = (Vec::new(), Vec::new());
        let mut layout = Layout::default();
        for token in self.lexer.over(Span::new(self.statements.end, text.len() as u32)) {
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

    fn unclosed_group(&mut self, open: Token) {
        let (source, start) = (self.a.source, open.span.start);
        let column = source.column(start);
        let mut end = source.line_span(start).end;
        for line in source.text()[end as usize..].split_inclusive('\n') {
            let indent = line.len() - line.trim_start_matches([' ', '\t']).len();
            if indent < column && line[indent..].starts_with('(') {
                break;
            }
            end += line.len() as u32;
        }
        let (span, dialect) = (Span::new(start, end), self.a.dialect);
        self.statements.report.error(|report| malformed::unclosed(report, dialect, span));
        self.statements.refuse(self.a, span);
    }

    fn stray_text(&mut self, first: Token) {
        let line_end = self.a.source.line_span(first.span.start).end;
        let rest = self.lexer.over(Span::new(first.span.end, line_end));
        let last = rest.take_while(|token| token.kind != TokenKind::Open).last().unwrap_or(first);
        let (span, dialect) = (first.span.to(last.span), self.a.dialect);
        self.statements.report.error(|report| malformed::stray(report, dialect, span));
        self.statements.refuse(self.a, span);
    }
}

/// Notices when a `)` too many only happens to close a `(` that an earlier line left open, as in
/// a file of one mistake a line. Read as one statement, those lines would get a single error.
#[derive(Default)]
struct Layout {
    previous: Option<Token>,
    /// The statement's `(` is the first character of its line.
    starts_at_margin: bool,
    /// Its first line ends with no `)`, and a later line starts with `(` at the margin too.
    is_interrupted: Option<bool>,
    /// How many expressions stand directly in it.
    operands: i64,
    /// It ends as a store does.
    is_store: bool,
}

impl Layout {
    /// `depth` is how many parentheses are open before `token`.
    fn step(&mut self, text: &str, token: Token, depth: usize) {
        let start = token.span.start as usize;
        let opens_at_margin =
            token.kind == TokenKind::Open && (start == 0 || text.as_bytes()[start - 1] == b'\n');
        if depth == 0 {
            *self = Self { starts_at_margin: opens_at_margin, ..Self::default() };
        } else if depth == 1 {
            if opens_at_margin && self.is_interrupted.is_none() {
                let is_finished = self.operands <= 1
                    && self.previous.is_some_and(|last| last.kind != TokenKind::Close);
                self.is_interrupted = Some(is_finished);
            }
            if token.kind != TokenKind::Close {
                self.is_store = token.kind == TokenKind::Name && self.operands == 1;
            }
            self.operands += match token.kind {
                TokenKind::Open | TokenKind::Number | TokenKind::Name => 1,
                TokenKind::If => -2,
                TokenKind::Res | TokenKind::Close | TokenKind::Invalid => 0,
                _ => -1,
            };
        }
        self.previous = Some(token);
    }

    /// At the statement's last `)`: whether it is malformed, and better read as two mistakes.
    fn is_two_slips(&self) -> bool {
        // Such a first line is no part of a block, so only a store could leave two operands.
        self.starts_at_margin
            && self.is_interrupted == Some(true)
            && self.operands > 1
            && !self.is_store
    }
}
