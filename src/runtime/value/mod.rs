//! Types and values. One arithmetic serves constant folding and running, so they always agree.
//!
//! An int is a machine word while it fits one, and grows when it must: `scalar` tries 2^62 * 4
//! and finds it too large, so [`Value::apply`] computes it again as a `Big`.

mod exact;
pub(super) mod fast;
mod messages;
mod operator;
mod real;
mod scalar;
mod types;

use std::{borrow::Cow, cmp::Ordering, fmt, rc::Rc};

use ArithmeticError::{DivisionByZero, IntTooLarge, InvalidExponent, WrongType};
use dashu_base::BitTest;
use dashu_int::IBig;
pub(crate) use exact::MAX_INT_BITS;
use operator::comparison;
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

    /// Reads digits with an optional sign.
    pub fn parse_int(text: &str) -> Result<Self, ArithmeticError> {
        let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(WrongType);
        }
        if Self::has_too_many_digits(digits) {
            return Err(IntTooLarge);
        }
        text.parse().map_err(|_| WrongType).and_then(Self::from_big)
    }

    /// Whether a literal passes the limit, told without converting it.
    pub fn has_too_many_digits(literal: &str) -> bool {
        let digits = literal.trim_start_matches(['-', '0']).len();
        digits as f64 * std::f64::consts::LOG2_10 >= (MAX_INT_BITS - 1) as f64
    }

    /// Computes `self operator right`, whatever the size of the operands.
    pub fn apply(&self, operator: Operator, right: &Self) -> Result<Self, ArithmeticError> {
        if let (Some(left), Some(right)) = (self.scalar(), right.scalar()) {
            match left.apply(operator, right) {
                Err(IntTooLarge) => {}
                result => return result.map(Self::from),
            }
        }
        let order = match (self.as_big(), right.as_big(), self, right) {
            (Some(left), Some(right), ..) => return on_bigs(operator, &left, &right),
            (Some(int), _, _, Self::Real(real)) if operator.is_comparison() => {
                exact::compare(&int, *real)
            }
            (_, Some(int), Self::Real(real), _) if operator.is_comparison() => {
                exact::compare(&int, *real).map(Ordering::reverse)
            }
            _ => {
                let left = Scalar::Real(self.to_real()?);
                let right = Scalar::Real(right.to_real()?);
                return left.apply(operator, right).map(Self::from);
            }
        };
        Ok(Self::Bool(operator.holds(order)))
    }

    pub fn negated(&self) -> Result<Self, ArithmeticError> {
        match self {
            Self::Real(real) => Ok(Self::Real(-real)),
            _ => Self::Int(0).apply(Operator::Subtract, self),
        }
    }

    pub fn to_real(&self) -> Result<f64, ArithmeticError> {
        match self {
            Self::Int(int) => Ok(*int as f64),
            Self::Real(real) => Ok(*real),
            Self::Big(big) => exact::finite(big.to_f64().value()),
            _ => Err(WrongType),
        }
    }

    /// How many whole words a `Big` fills; 0 for any other value.
    pub fn extra_words(&self) -> u64 {
        if let Self::Big(big) = self { big.bit_len() as u64 / 64 } else { 0 }
    }

    fn as_big(&self) -> Option<Cow<'_, IBig>> {
        match self {
            Self::Int(int) => Some(Cow::Owned((*int).into())),
            Self::Big(big) => Some(Cow::Borrowed(big)),
            _ => None,
        }
    }

    fn from_big(big: IBig) -> Result<Self, ArithmeticError> {
        match i64::try_from(&big) {
            Ok(int) => Ok(Self::Int(int)),
            Err(_) if big.bit_len() >= MAX_INT_BITS => Err(IntTooLarge),
            Err(_) => Ok(Self::Big(Rc::new(big))),
        }
    }
}

fn on_bigs(operator: Operator, left: &IBig, right: &IBig) -> Result<Value, ArithmeticError> {
    Value::from_big(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply if left.bit_len() + right.bit_len() > MAX_INT_BITS + 1 => {
            return Err(IntTooLarge);
        }
        Operator::Multiply => left * right,
        _ if operator.is_division() && right.is_zero() => return Err(DivisionByZero),
        Operator::FloorDivide => exact::floor_divide(left, right).quotient,
        Operator::Remainder => exact::floor_divide(left, right).remainder,
        Operator::Divide => return exact::ratio(left, right).map(Value::Real),
        Operator::PositivePower if *right <= IBig::ZERO => return Err(InvalidExponent),
        Operator::Power | Operator::PositivePower => exact::power(left, right)?,
        comparison!() => return Ok(Value::Bool(operator.holds(Some(left.cmp(right))))),
        Operator::And | Operator::Or => return Err(WrongType),
    })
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
