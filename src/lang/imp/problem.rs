//! What can be wrong with an Imp program, beside what `infix` finds.

use crate::{lang::infix::Culprit, runtime::value::Types, source::Span};

pub(super) enum Problem<'s> {
    /// `int x := true;`
    WrongValue { name: Span, declared: Types, declaration: Span, value: Culprit },
    /// `print y;`, with the `closest` name that is declared.
    Undeclared { name: Span, closest: Option<&'s str> },
    /// `print True;`
    CapitalizedBoolean { name: Span },
    /// `if b then { int x; } print x;`
    OutOfScope { name: Span, declaration: Span },
    /// `while i < 3 { print i; }`, which is a warning.
    EndlessLoop { condition: Span },
}
