//! A rule, and the precedence that may settle its conflicts.

use std::fmt;

use super::{Symbol, index_type};

index_type! {
    /// The number of a rule. Rule 0 is `S' → S`, and the others follow in the order written.
    RuleId
}

impl RuleId {
    /// `S' → S`, which augments the grammar. To reduce by it is to accept.
    pub(crate) const START: Self = Self(0);
}

impl fmt::Display for RuleId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// One alternative of a nonterminal, `A → α`.
#[derive(Clone, Debug)]
pub struct Rule {
    pub(crate) lhs: Symbol,
    pub(crate) rhs: Vec<Symbol>,
    /// Its `%prec`, or else its last terminal's.
    pub(crate) precedence: Option<Precedence>,
    /// How tightly it binds among the rules of the same left side, as in ANTLR.
    pub(crate) rank: Option<Precedence>,
    /// The number that its author gave it.
    pub(crate) written_number: Option<u32>,
    /// Where the text has the alternative that it comes from.
    pub(crate) offset: u32,
}

impl Rule {
    pub(super) fn new(lhs: Symbol, rhs: Vec<Symbol>, offset: u32) -> Self {
        Self { lhs, rhs, precedence: None, rank: None, written_number: None, offset }
    }

    /// The left-hand side, `A`.
    pub fn lhs(&self) -> Symbol {
        self.lhs
    }

    /// The right-hand side, α. It is empty for `A → ε`.
    pub fn rhs(&self) -> &[Symbol] {
        &self.rhs
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Precedence {
    /// A higher level binds tighter.
    pub level: usize,
    pub associativity: Associativity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Associativity {
    /// `%left`
    Left,
    /// `%right`
    Right,
    /// `%nonassoc`
    None,
    /// `%precedence`: a tie stays a conflict.
    Unspecified,
}
