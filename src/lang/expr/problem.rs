//! What can be wrong with an Expr program, beside what `infix` finds.

use crate::{lang::infix::Culprit, source::Span};

pub(super) enum Problem<'s> {
    /// `print -1;`, in the dialect `base`
    NotInDialect { span: Span, form: ExtendedForm },
    /// `for i = 1 to 3 do i = 0; end`, in `extended`. `header` is the loop's own `i`.
    LoopVariableAssigned { name: Span, header: Span },
    /// `for i = 1 to 6 / 2 do end`
    BoundNotInt { bound: Culprit },
    /// `print y;`, with the `closest` name that is assigned.
    Uninitialized { name: Span, closest: Option<&'s str> },
    /// `print true;`, in `base`, where `true` is a name.
    ExtendedKeyword { name: Span },
    /// `if b then x = 1; end print x;`, which is a warning.
    MaybeUninitialized { name: Span, store: Option<Span> },
}

/// Something that only the dialect `extended` has.
#[derive(Clone, Copy)]
pub(super) enum ExtendedForm {
    MinusSign,
    ComputedBound,
    /// A keyword or an operator.
    Token,
}
