//! Moves through the tokens, with two of lookahead, and follows the indentation of their lines.

use super::syntax::{Expected, Syntax};
use crate::{
    lang::infix::tokens::{Class, Classified},
    parse::{Lexer, Token},
    source::{Source, Span},
};

const TAB_WIDTH: u32 = 4;

pub(crate) struct Cursor<'s, L: Syntax> {
    pub(super) source: &'s Source,
    lexer: Lexer<'s, L>,
    pub(super) previous: Span,
    pub(super) next: Option<Token<L::Kind>>,
    after_next: Option<Token<L::Kind>>,
    /// The indentation of the line of the next token.
    pub(super) indent: u32,
    /// Whether the next token is the first of its line.
    pub(super) starts_line: bool,
    /// The tokens of the current statement so far.
    pub(super) taken: Vec<Token<L::Kind>>,
    /// The indentation of the line where the current statement starts.
    pub(super) statement_indent: u32,
}

impl<'s, L: Syntax> Cursor<'s, L> {
    pub(super) fn new(lexicon: L, source: &'s Source) -> Self {
        let mut lexer = Lexer::new(lexicon, source.text());
        let mut cursor = Self {
            source,
            previous: Span::at(0),
            next: None,
            after_next: lexer.next(),
            lexer,
            indent: 0,
            starts_line: true,
            taken: Vec::new(),
            statement_indent: 0,
        };
        cursor.advance();
        cursor
    }

    pub fn peek(&self) -> Option<L::Kind> {
        self.next.map(|token| token.kind)
    }

    pub fn is_at_start(&self) -> bool {
        self.previous == Span::at(0)
    }

    /// Takes the next token if it is a `kind`.
    pub fn eat(&mut self, kind: L::Kind) -> bool {
        let is_next = self.peek() == Some(kind);
        if is_next {
            self.advance();
        }
        is_next
    }

    pub fn expect(&mut self, kind: L::Kind) -> Result<(), Expected> {
        if self.eat(kind) { Ok(()) } else { Err(Expected::Token(kind.text())) }
    }

    /// Takes an expression. It builds nothing, so it needs no precedence: operands and operators
    /// only have to alternate.
    pub fn expression(&mut self) -> Result<(), Expected> {
        // For the outside and for each open parenthesis: whether a comparison is under way.
        let mut is_comparing = vec![false];
        let mut wants_operand = true;
        let mut allows_not = true;
        loop {
            let class = self.next_class();
            let level = is_comparing.len() - 1;
            if wants_operand {
                match class {
                    Class::Literal | Class::Name => wants_operand = false,
                    Class::Call => {
                        self.advance_to(Class::Open, "(")?;
                        self.advance_to(Class::Close, ")")?;
                        wants_operand = false;
                    }
                    Class::Open => is_comparing.push(false),
                    Class::Minus => {}
                    Class::Not if allows_not || L::NOT_BINDS_TIGHTLY => {}
                    Class::Not => return Err(Expected::GroupedNot),
                    _ => return Err(Expected::Expression),
                }
            } else {
                match class {
                    Class::Close if level > 0 => is_comparing.truncate(level),
                    Class::Comparison if is_comparing[level] => return Err(Expected::NoChain),
                    Class::Comparison | Class::Logical => {
                        is_comparing[level] = class == Class::Comparison;
                        wants_operand = true;
                    }
                    Class::Arithmetic | Class::Minus => wants_operand = true,
                    _ if level > 0 => return Err(Expected::Token(")")),
                    _ => return Ok(()),
                }
            }
            allows_not = matches!(class, Class::Open | Class::Logical | Class::Not);
            self.advance();
        }
    }

    /// Takes one token. The one after it must be of `class`, which is written `text`.
    fn advance_to(&mut self, class: Class, text: &'static str) -> Result<(), Expected> {
        self.advance();
        if self.next_class() == class { Ok(()) } else { Err(Expected::Token(text)) }
    }

    pub(super) fn advance(&mut self) {
        if let Some(token) = self.next {
            self.taken.push(token);
            self.previous = token.span;
        }
        self.next = self.after_next;
        self.after_next = self.lexer.next();

        let Some(next) = self.next else { return };
        let gap = self.source.slice(Span::new(self.previous.end, next.span.start));
        let line_start = gap.rfind('\n').map(|line_end| line_end + 1);
        self.starts_line = line_start.is_some() || self.is_at_start();
        if self.starts_line {
            let margin = gap[line_start.unwrap_or(0)..].bytes();
            self.indent = margin.map(|byte| if byte == b'\t' { TAB_WIDTH } else { 1 }).sum();
        }
    }

    pub(super) fn begin_statement(&mut self) {
        self.taken.clear();
        self.statement_indent = self.indent;
    }

    pub(super) fn next_class(&self) -> Class {
        self.peek().map_or(Class::Other, Classified::class)
    }

    /// Whether the token after the next one assigns.
    pub(super) fn is_at_target(&self) -> bool {
        self.after_next.is_some_and(|token| token.kind.class() == Class::Assign)
    }

    pub(super) fn is_at_statement(&self) -> bool {
        match self.next_class() {
            Class::Starter | Class::Header | Class::Else => true,
            Class::Name | Class::Invalid => self.is_at_target(),
            _ => false,
        }
    }

    /// Every token again. It is the same lexer, so each name keeps its number.
    pub(super) fn reread(&mut self) -> impl Iterator<Item = Token<L::Kind>> {
        self.lexer.over(Span::new(0, self.source.len()))
    }
}
