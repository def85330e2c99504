//! What can be wrong with a well-formed statement. malformed/problem.rs has the syntax errors.
//!
//! A problem holds all that its message needs: the places, the types, and which advice applies.

use super::keywords::KeywordHint;
use crate::{lang::tree::Attributes, runtime::value::Types, source::Span};

pub(super) enum Problem {
    // Errors
    /// An int literal of more than five million digits.
    LiteralTooLarge { literal: Span },
    /// `(10.0 3 /)`. The `culprits` are the operands that the operator refuses.
    OperandTypes {
        operator: Span,
        needs: Needs,
        left: Types,
        right: Types,
        culprits: Vec<Operand>,
        advice: OperandAdvice,
    },
    /// `(5 NOT)`
    NotOperand { operator: Span, operand: Operand, has_value: bool },
    /// `(1 0 /)`
    ZeroDivisor { operator: Span, divisor: Operand },
    /// `(0 -1 ^)`
    ZeroToNegativePower { operator: Span, base: Operand },
    /// `(2 0 ^)`
    BadExponent { operator: Span, exponent: Operand },
    /// `(TOTL)`, where only the `similar` name `TOTAL` has a value.
    Uninitialized { name: Span, similar: Option<String>, suggests_unset_zero: bool },
    /// `(ENDIF)`
    UnknownKeyword { word: Span, hint: KeywordHint },
    /// `(X)`, after `(1 X)` and `(c (TRUE X) if)`.
    MixedTypes { name: Span },
    /// `((1 2 <) X)`, in a dialect whose variables hold only numbers.
    CannotStore { name: Span, value: Operand, holds_booleans: bool, advice: StoreAdvice },
    /// `(1.5 X)` after `(1 X)`, in a dialect where the first store fixes the type.
    TypeChanged { name: Span, value: Operand, old: Types, old_store: Option<Span> },
    /// `(1.5 RES)`
    HistoryType { keyword: Span, back: Operand, advice: HistoryAdvice },
    /// `(N RES)`, where a loop has changed `N`.
    HistoryNotConstant { keyword: Span, back: Operand },
    /// `(9 RES)`, as the second statement.
    HistoryOutOfRange { keyword: Span, back: Operand, advice: HistoryAdvice },
    /// `(1 RES)`, after `(1 0 /)` on `line`.
    HistoryInvalid { keyword: Span, back: Operand, line: usize },
    /// `(5 (1) (2) if)`
    Condition { keyword: Span, condition: Operand, if_has_no_else: bool },
    /// `(c (1) (2.5) if)`
    BranchTypes { keyword: Span, then: Operand, otherwise: Operand, are_numbers: bool },
    /// `((1 2 <) (1 X) for)`, in a dialect whose `for` takes only a count.
    Count { keyword: Span, count: Operand },
    /// `(1 9 TRUE (1 X) for)`
    Bound { keyword: Span, bound: Operand },

    // Warnings
    /// `(X)`, after `(c (1 X) if)`.
    MaybeUninitialized { name: Span, store: Option<Span> },
    /// The same, under `unset-zero`.
    MaybeZero { name: Span, store: Span },
    /// `(X)` before any store, under `unset-zero`.
    ReadAsZero { name: Span, similar: Option<String> },
    /// `(ENDIF)`, under `unset-zero`.
    KeywordReadAsZero { word: Span, hint: KeywordHint },
    /// `(OK NOT)`, without `logic`.
    AmbiguousStore { name: Span },
    /// `(0 RES)` and `(1 RES)` in one file, under `res-zero`.
    AmbiguousHistory { earlier: Span, later: Span },
    /// `(1 9 0 (1 X) for)`
    ZeroStep { step: Span },
    /// `(3 (1 A) (2 B) (3 C) for)`, which is a range and not three bodies.
    StoringStep { step: Span },
    /// `((I 9 <) (1 X) while)`
    EndlessLoop { condition: Span },
    /// The `(1 2 +)` of `((1 2 +) (3 X))`.
    UnusedValue { value: Span },
}

/// A problem, and the statement that it stands in.
pub(super) struct InStatement<P> {
    /// `None` leaves a format to quote the line instead.
    pub statement: Option<Span>,
    pub problem: P,
}

/// An operand that a message points to.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    pub span: Span,
    pub attributes: Attributes,
    pub is_literal: bool,
    /// For a variable, how it came to be what it is.
    pub origin: Option<Origin>,
}

#[derive(Clone, Copy)]
pub(super) struct Origin {
    /// The name in a store.
    pub store: Span,
    /// The variable is an int on one path and a real on another, so it counts as a real.
    pub is_promoted: bool,
}

/// What a binary operator takes.
#[derive(Clone, Copy)]
pub(super) enum Needs {
    Ints,
    IntExponent,
    Numbers,
    Booleans,
    NumbersOrBooleans,
    OneType,
}

/// What to do about operands of the wrong types.
#[derive(Clone, Copy)]
pub(super) enum OperandAdvice {
    /// `((3 (1 X) for) 1 +)`
    StoreResultInside,
    /// `(1 2 AND)`
    UseComparison,
    /// `((1 2 <) (2 3 <) ==)`
    AddBooleans,
    /// `((1 2 <) 1 +)`
    ConvertBoolean,
    /// `(10.0 3 /)`
    UseBar,
    /// `(10.0 3 //)`
    UseRealDivision { symbol: char },
    /// `(10.0 3 %)`
    DropPoint,
    /// `(2 2.0 ^)`
    UseIntExponent,
    /// `(1 1.0 ==)`, in a dialect that compares only values of one type.
    MakeReal,
}

/// What to do about a value that no variable can hold.
pub(super) enum StoreAdvice {
    /// `((3 (1 X) for) Y)`
    StoreResultInside,
    /// `((1 2 <) X)`
    ConvertBoolean,
    /// `((1 2 <) NOT)`, without `logic`.
    Keyword(KeywordHint),
}

/// What `n` can be, in `(n RES)`.
#[derive(Clone, Copy)]
pub(super) enum HistoryAdvice {
    NoEarlierStatement,
    CountFromOne,
    Range { latest: i64, oldest: i64 },
}
