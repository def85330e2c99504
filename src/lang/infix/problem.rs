//! What can be wrong with a program in both Imp and Expr.

use crate::{lang::habits::Habit, runtime::value::Types, source::Span};

/// A typing rule that a shared node breaks.
pub(super) enum TypeProblem {
    /// A literal of six million digits.
    LiteralTooLarge { literal: Span },
    /// `1 + true`. `found` has the types of every operand, and `culprits` only the wrong ones.
    OperandTypes { operator: Span, needs: Needs, found: Vec<Types>, culprits: Vec<Culprit> },
    /// `1 / 0`
    ZeroDivisor { operator: Span, divisor: Span },
    /// `if 1 then`
    ConditionNotBoolean { keyword: Span, condition: Culprit },
}

/// What an operator takes.
#[derive(Clone, Copy)]
pub(super) enum Needs {
    Booleans,
    Numbers,
    /// `==` and `!=`, which other languages let compare booleans too.
    NumbersToEquate,
}

/// An expression of the wrong type.
#[derive(Clone, Copy)]
pub(crate) struct Culprit {
    pub span: Span,
    pub types: Types,
    /// If it is a variable, the name in the declaration or assignment that gave it those types.
    pub(super) origin: Option<Span>,
}

/// An invalid token, or a token where the grammar has no place for it.
pub(super) enum SyntaxProblem {
    /// `/* and no end`
    UnclosedComment { opener: Span },
    /// `3,14`, or `2 × 3`
    Habit { habit: Habit },
    /// `1.5`
    InvalidNumber { word: Span },
    /// `ação`
    InvalidName { word: Span },
    /// `print "x";`
    Quote { mark: Span },
    /// `a @ b`
    ForeignSymbol { symbol: Span },

    /// `print 1);`
    UnmatchedParenthesis { parenthesis: Span },
    /// `int 5;`
    MissingName { gap: Gap },
    /// `print (1;`
    MissingToken { token: &'static str, gap: Gap },
    /// `print a b;`
    MissingSemicolonOrOperator { gap: Gap },
    /// `if b then print 1;`, in Imp
    MissingBraces { gap: Gap },
    /// `print 1 +;`
    MissingOperand { gap: Gap },
    /// `end = 1;`
    KeywordAsVariable { keyword: Span },
    /// `a < b < c`, which the language writes as `unchained`.
    ChainedComparison { operator: Span, unchained: &'static str },
    /// `a == not b`, in Expr
    UngroupedNot { not: Span, previous: Span },
    /// `{ skip; } skip;`
    AfterProgram { found: Span, closer: &'static str },
    /// `if b then { skip;`
    UnclosedBlock { opener: Span, end: Span, closer: &'static str },
    /// `5 = x;`
    NotAStatement { found: Span, stray: Stray },
    /// The repair let through what the grammar refuses. No program is known to do this.
    Refused { found: Span },
}

/// Where something is missing.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    /// The place to point at.
    pub at: Span,
    pub previous: Span,
    /// Empty at the end of the text.
    pub found: Span,
}

/// What stands where a statement should start.
#[derive(Clone, Copy)]
pub(super) enum Stray {
    Else,
    Closer,
    Semicolon,
    Other,
}

/// A syntax problem, and perhaps better help than its usual one. `A` is the language's advice.
pub(super) struct Hinted<A> {
    pub problem: SyntaxProblem,
    pub hint: Option<Hint<A>>,
}

pub(super) enum Hint<A> {
    /// `x = 1;` in Imp shows a habit from another language.
    Advice(A),
    /// `prnt` is close to this keyword.
    Keyword(&'static str),
}
