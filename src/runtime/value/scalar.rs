//! Arithmetic on values that fit a machine word: all of folding, and the fast path of running.
//!
//! Division rounds down, so -7 div 2 is -4, and -7 mod 2 is 1. An int beside a real becomes a real,
//! except in a comparison, which is exact.

use std::{cmp::Ordering, fmt};

use super::{
    ArithmeticError,
    ArithmeticError::{DivisionByZero, IntTooLarge, InvalidExponent, WrongType},
    Operator, exact,
    exact::Division,
    fast,
    operator::comparison,
    real,
};

/// Every int up to this size is a real exactly.
const EXACT_AS_REAL: u64 = 1 << 53;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Scalar {
    Bool(bool),
    Int(i64),
    Real(f64),
}

impl Scalar {
    /// Computes `self operator right`. An int past 64 bits is `IntTooLarge` here, and
    /// `Value::apply` takes over.
    #[inline(always)]
    pub fn apply(self, operator: Operator, right: Self) -> Result<Self, ArithmeticError> {
        match (self, right) {
            (Self::Int(left), Self::Int(right)) => on_ints(operator, left, right),
            (Self::Real(left), Self::Real(right)) => on_reals(operator, left, right),
            (Self::Int(left), Self::Real(right)) if operator.is_comparison() => {
                Ok(Self::Bool(fast::holds(operator, compare_exactly(left, right))))
            }
            (Self::Real(left), Self::Int(right)) if operator.is_comparison() => Ok(Self::Bool(
                fast::holds(operator, compare_exactly(right, left).map(Ordering::reverse)),
            )),
            (Self::Int(left), Self::Real(right)) => on_reals(operator, left as f64, right),
            (Self::Real(left), Self::Int(right)) => on_reals(operator, left, right as f64),
            (Self::Bool(left), Self::Bool(right)) => on_bools(operator, left, right),
            _ => Err(WrongType),
        }
    }
}

#[inline(always)]
fn on_ints(operator: Operator, left: i64, right: i64) -> Result<Scalar, ArithmeticError> {
    let result = match operator {
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
        Operator::FloorDivide | Operator::Remainder | Operator::Divide if right == 0 => {
            return Err(DivisionByZero);
        }
        Operator::FloorDivide => {
            left.checked_div(right).map(|quotient| quotient - rounds_up(left, right))
        }
        Operator::Remainder => Some(left.wrapping_rem(right) + right * rounds_up(left, right)),
        Operator::Divide if (left.unsigned_abs() | right.unsigned_abs()) < EXACT_AS_REAL => {
            return Ok(Scalar::Real(left as f64 / right as f64));
        }
        Operator::Divide => {
            return exact::ratio(&left.into(), &right.into()).map(Scalar::Real);
        }
        Operator::PositivePower if right <= 0 => return Err(InvalidExponent),
        Operator::Power | Operator::PositivePower => {
            return exact::word_power(left, right).map(Scalar::Int);
        }
        comparison!() => return Ok(Scalar::Bool(fast::holds(operator, Some(left.cmp(&right))))),
        Operator::And | Operator::Or => return Err(WrongType),
    };
    result.map(Scalar::Int).ok_or(IntTooLarge)
}

/// 1 if the machine's division, which rounds toward zero, rounds this quotient up.
#[inline(always)]
fn rounds_up(left: i64, right: i64) -> i64 {
    i64::from((left.wrapping_rem(right) != 0) & ((left ^ right) < 0))
}

#[inline(always)]
fn on_reals(operator: Operator, left: f64, right: f64) -> Result<Scalar, ArithmeticError> {
    Ok(Scalar::Real(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::FloorDivide | Operator::Remainder | Operator::Divide if right == 0.0 => {
            return Err(DivisionByZero);
        }
        Operator::FloorDivide => floor_divide(left, right).quotient,
        Operator::Remainder => floor_divide(left, right).remainder,
        Operator::Divide => left / right,
        Operator::PositivePower if right <= 0.0 => return Err(InvalidExponent),
        Operator::Power if left == 0.0 && right < 0.0 => return Err(DivisionByZero),
        Operator::Power | Operator::PositivePower => left.powf(right),
        comparison!() => return Ok(Scalar::Bool(fast::holds(operator, left.partial_cmp(&right)))),
        Operator::And | Operator::Or => return Err(WrongType),
    }))
}

#[cold]
fn floor_divide(left: f64, right: f64) -> Division<f64> {
    // `%` is exact, and `left / right` is not: 1.0 / 0.1 rounds up to 10, but 0.1 fits 9 times.
    let remainder = left % right;
    let quotient = ((left - remainder) / right).round();
    if remainder != 0.0 && (remainder < 0.0) != (right < 0.0) {
        Division { quotient: quotient - 1.0, remainder: remainder + right }
    } else {
        // A zero gets its sign here.
        Division { quotient: quotient.copysign(left / right), remainder: remainder.copysign(right) }
    }
}

fn on_bools(operator: Operator, left: bool, right: bool) -> Result<Scalar, ArithmeticError> {
    Ok(Scalar::Bool(match operator {
        Operator::And => left && right,
        Operator::Or => left || right,
        comparison!() => fast::holds(operator, Some(left.cmp(&right))),
        _ => return Err(WrongType),
    }))
}

#[inline(always)]
fn compare_exactly(int: i64, real: f64) -> Option<Ordering> {
    if int.unsigned_abs() < EXACT_AS_REAL {
        (int as f64).partial_cmp(&real)
    } else {
        exact::compare(&int.into(), real)
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bool(value) => value.fmt(f),
            Self::Int(value) => value.fmt(f),
            Self::Real(value) => real::write(f, *value),
        }
    }
}
