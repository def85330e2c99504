//! What a language tells the repair pass, and what the pass finds.

use crate::{lang::infix::tokens::Classified, parse::Lexicon, source::Span};

pub(crate) trait Syntax: Lexicon<Kind: Classified> {
    /// The header of an `if`, which ends with its opener. `NUMBER` stands for the condition.
    const STAND_IN: &'static [Self::Kind];
    /// What ends a block.
    const CLOSER: Self::Kind;
    /// Whether `not` may stand wherever a minus sign may.
    const NOT_BINDS_TIGHTLY: bool;

    /// What to keep of two dropped tokens that bring in a variable. `word` starts their statement.
    fn salvage(word: &str, first: Self::Kind, second: Self::Kind) -> Option<Salvage<Self::Kind>>;
}

/// A statement made of one or both of two tokens, with made-up ones around them.
pub(crate) struct Salvage<K: 'static> {
    pub before: &'static [K],
    pub kept: Kept,
    pub after: &'static [K],
}

pub(crate) enum Kept {
    First,
    Second,
    Both,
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
