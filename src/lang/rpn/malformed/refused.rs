//! A piece of text that the parser refused, as tokens.

use super::problem::SyntaxProblem;
use crate::{
    lang::rpn::{
        dialect::Dialect,
        keywords,
        token::{Token, TokenKind},
    },
    parse::Lexer,
    source::{Source, Span},
};

pub(super) struct Refused<'s> {
    pub source: &'s Source,
    pub dialect: Dialect,
    pub tokens: Vec<Token>,
}

/// An expression that waits for its operator.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    pub span: Span,
    /// Its last token.
    pub ends_with: TokenKind,
}

impl<'s> Refused<'s> {
    pub fn new(source: &'s Source, dialect: Dialect, span: Span) -> Self {
        let tokens = Lexer::new(dialect, source.text()).over(span).collect();
        Self { source, dialect, tokens }
    }

    /// Whether the token at `index` is the keyword of a branch or loop, and stands first.
    pub fn is_prefix(&self, index: usize) -> bool {
        self.tokens[index].kind.is_control() && self.tokens[index - 1].kind == TokenKind::Open
    }

    /// The problem with `word`, if it is a name here and a keyword elsewhere.
    pub fn unknown_keyword(&self, word: Span) -> Option<SyntaxProblem> {
        let hint = keywords::nearest_form(&self.dialect, &self.source.quote(word))?;
        Some(SyntaxProblem::UnknownKeyword { word, hint })
    }
}
