//! What a language tells recovery, and what recovery finds.

use crate::{lang::infix::tokens::Classified, parse::Lexicon, source::Span};

pub(crate) trait Syntax: Lexicon<Kind: Classified> {
    /// What ends a block.
    const CLOSER: Self::Kind;

    /// The token that `word` stands for in other languages, as `=` does for `:=`.
    fn translation(word: &str) -> Option<Self::Kind>;
}

/// What should have come next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expected {
    /// A terminal, as the grammar file names it.
    Token(&'static str),
    Expression,
    Statement,
    /// A name to assign to, where a keyword stands.
    Variable,
    /// Anything but a second comparison.
    NoChain,
    /// Parentheses around a `not`.
    GroupedNot,
    /// Nothing: the program's outer block has ended.
    End,
    /// The closer of the block that this opened.
    Closer(Span),
}

/// One syntax error.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slip {
    pub expected: Expected,
    /// Empty at the end of the text.
    pub found: Span,
    pub previous: Span,
    /// The first token of the statement.
    pub first: Span,
    /// The first invalid token of the statement.
    pub invalid_token: Option<Span>,
}

impl Slip {
    /// The block of `opener` should have ended after `previous`.
    pub(super) fn unclosed(opener: Span, previous: Span) -> Self {
        let found = Span::at(previous.end);
        Self {
            expected: Expected::Closer(opener),
            found,
            previous,
            first: previous,
            invalid_token: None,
        }
    }
}
