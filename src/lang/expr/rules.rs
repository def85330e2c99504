//! The typing rules of Expr's variables and loops. Its branches and expressions follow the rules
//! in `infix`.

use super::tree::{Statement, Target};
use crate::{
    lang::{
        flow::Variable,
        infix::{Fault, Verdict, operand},
        tree::Attributes,
    },
    runtime::value::Types,
};

/// A read that nothing can have assigned is an error, unless it is `guarded` by a branch or loop.
#[inline(always)]
pub(super) fn load(variable: Variable, guarded: bool) -> Verdict {
    match variable.attributes.types() - Types::UNSET {
        Types::INVALID if guarded => Ok(Attributes::of(Types::UNKNOWN)),
        Types::INVALID => Err(Fault::Own),
        types => Ok(Attributes::of(types)),
    }
}

/// Only its own loop may set a fixed variable.
pub(super) fn write(statement: Statement) -> Verdict {
    match statement {
        Statement::Assign(Target::LoopVariable(_))
        | Statement::Counter(Target::LoopVariable(_)) => Err(Fault::Own),
        _ => Ok(Attributes::UNIT),
    }
}

/// A bound of a `for` must be an int. One that is invalid has a fault of its own.
pub(super) fn is_wrong_bound(bound: Attributes) -> bool {
    operand(bound, Types::INT, Fault::Own) == Err(Fault::Own)
}

/// What a variable is after taking `value`. A wrong value still assigns it, so that one mistake
/// does not make every later read another.
#[inline(always)]
pub(super) fn stored(value: Attributes) -> Attributes {
    Attributes::of(if value.is_valid() { value.types() } else { Types::UNKNOWN })
}
