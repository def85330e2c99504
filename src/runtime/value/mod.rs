//! Types and values. One arithmetic serves constant folding and running, so they always agree.

mod exact;
mod operator;
mod real;
mod scalar;
mod types;

use std::{fmt, rc::Rc};

use dashu_int::IBig;
pub(crate) use exact::MAX_INT_BITS;
pub(crate) use operator::{ArithmeticError, Operator};
pub(crate) use scalar::Scalar;
pub use types::Type;
pub(crate) use types::Types;

/// What a running program computes with.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Value {
    /// The content of a variable that nothing has stored.
    #[default]
    Unset,
    Unit,
    Bool(bool),
    Int(i64),
    Real(f64),
    /// Only for an int that does not fit `Int`.
    Big(Rc<IBig>),
}

impl Value {
    /// The value that a variable or a loop of this type has before anything ran.
    pub fn zero(of: Types) -> Self {
        match of {
            Types::INT => Self::Int(0),
            Types::REAL => Self::Real(0.0),
            Types::BOOL => Self::Bool(false),
            _ => Self::Unit,
        }
    }

    pub fn types(&self) -> Types {
        match self {
            Self::Unset => Types::UNSET,
            Self::Unit => Types::UNIT,
            Self::Bool(_) => Types::BOOL,
            Self::Int(_) | Self::Big(_) => Types::INT,
            Self::Real(_) => Types::REAL,
        }
    }

    #[inline(always)]
    pub fn scalar(&self) -> Option<Scalar> {
        match *self {
            Self::Bool(value) => Some(Scalar::Bool(value)),
            Self::Int(value) => Some(Scalar::Int(value)),
            Self::Real(value) => Some(Scalar::Real(value)),
            Self::Unset | Self::Unit | Self::Big(_) => None,
        }
    }
}

impl From<Scalar> for Value {
    #[inline(always)]
    fn from(scalar: Scalar) -> Self {
        match scalar {
            Scalar::Bool(value) => Self::Bool(value),
            Scalar::Int(value) => Self::Int(value),
            Scalar::Real(value) => Self::Real(value),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unset => f.write_str("unset"),
            Self::Unit => f.write_str("()"),
            Self::Bool(value) => value.fmt(f),
            Self::Int(value) => value.fmt(f),
            Self::Real(value) => real::write(f, *value),
            Self::Big(value) => value.fmt(f),
        }
    }
}
