//! The typing rule of Imp's statements that write a variable. Its branches, loops and expressions
//! follow the rules in `infix`.

use crate::{
    lang::{
        infix::{Fault, Verdict, operand},
        tree::Attributes,
    },
    runtime::value::Types,
};

/// The variable must be declared, and the value, if there is one, must have its type.
#[inline(always)]
pub(super) fn write(declared: Types, value: Option<Attributes>) -> Verdict {
    if !declared.is_valid() {
        return Err(Fault::Own);
    }
    if let Some(value) = value {
        let wanted = if declared == Types::UNKNOWN { Types::ANY } else { declared };
        operand(value, wanted, Fault::Own)?;
    }
    Ok(Attributes::UNIT)
}
