//! What can stop a running program.

use std::io;

use crate::runtime::{
    ir::Requirement,
    value::{ArithmeticError, Types},
};

#[derive(Debug)]
pub(crate) enum Fault {
    /// `(1 X /)`, where `X` turns out to be 0.
    Arithmetic(ArithmeticError),
    /// `print x`, after the only branch that sets `x` was skipped.
    Unmet { requirement: Requirement, expected: Types, found: Types },
    /// `read` wants an int, and finds `abc`. `found` is `None` at the end of the input.
    BadInput { expected: Types, found: Option<String> },
    /// A loop that never ends. It holds the limit.
    StepLimit(u64),
    /// The output is a pipe that was closed.
    Io(io::Error),
}

impl From<ArithmeticError> for Fault {
    fn from(error: ArithmeticError) -> Self {
        Self::Arithmetic(error)
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
