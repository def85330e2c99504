//! Arithmetic on ints of any size.

use std::{borrow::Cow, cmp::Ordering, rc::Rc};

use dashu_base::{BitTest, DivRem, FloatEncoding, UnsignedAbs};
use dashu_int::IBig;

use super::{
    ArithmeticError,
    ArithmeticError::{DivisionByZero, IntTooLarge, InvalidExponent, RealOutOfRange, WrongType},
    Operator, Scalar, Value,
    scalar::int_power,
};

/// An int must have fewer bits than this.
pub(crate) const MAX_INT_BITS: usize = 1 << 24;

impl Value {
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
            (Some(int), _, _, Self::Real(real)) if operator.is_comparison() => compare(&int, *real),
            (_, Some(int), Self::Real(real), _) if operator.is_comparison() => {
                compare(&int, *real).map(Ordering::reverse)
            }
            _ => {
                let (left, right) = (Scalar::Real(self.to_real()?), Scalar::Real(right.to_real()?));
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
            Self::Big(big) => finite(big.to_f64().value()),
            _ => Err(WrongType),
        }
    }

    /// The size of an int beyond a machine word, in words.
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
        Operator::FloorDivide => floor_divide(left, right).0,
        Operator::Remainder => floor_divide(left, right).1,
        Operator::Divide => return ratio(left, right).map(Value::Real),
        Operator::PositivePower if *right <= IBig::ZERO => return Err(InvalidExponent),
        Operator::Power | Operator::PositivePower => power(left, right)?,
        _ => return Ok(Value::Bool(operator.holds(Some(left.cmp(right))))),
    })
}

fn floor_divide(left: &IBig, right: &IBig) -> (IBig, IBig) {
    let (quotient, remainder) = left.div_rem(right);
    if !remainder.is_zero() && remainder.sign() != right.sign() {
        (quotient - IBig::ONE, remainder + right)
    } else {
        (quotient, remainder)
    }
}

fn power(base: &IBig, exponent: &IBig) -> Result<IBig, ArithmeticError> {
    if let Ok(small @ -1..=1) = i64::try_from(base) {
        // Only the exponent's sign and parity matter.
        let sign = exponent.cmp(&IBig::ZERO) as i64;
        return int_power(small, if exponent.bit(0) { sign } else { 2 * sign }).map(IBig::from);
    }
    if *exponent < IBig::ZERO {
        return Ok(IBig::ZERO);
    }
    let exponent = usize::try_from(exponent).map_err(|_| IntTooLarge)?;
    let shift = base.bit_len().saturating_sub(64);
    let log2 = (base >> shift).to_f64().value().abs().log2() + shift as f64;
    if log2 * exponent as f64 > MAX_INT_BITS as f64 {
        Err(IntTooLarge)
    } else {
        Ok(base.pow(exponent))
    }
}

/// `left / right`, rounded once. `right` is not zero.
pub(super) fn ratio(left: &IBig, right: &IBig) -> Result<f64, ArithmeticError> {
    let (top, bottom) = (left.unsigned_abs(), right.unsigned_abs());
    // A quotient of 60 or 61 bits, with one more bit for "inexact", is enough to round from.
    let exponent = top.bit_len() as i64 - bottom.bit_len() as i64 - 60;
    let magnitude = match exponent {
        _ if top.is_zero() => 0.0,
        ..-1200 => 0.0,
        1100.. => f64::INFINITY,
        _ => {
            let (up, down) = ((-exponent).max(0) as usize, exponent.max(0) as usize);
            let (quotient, remainder) = (top << up).div_rem(bottom << down);
            let quotient = i64::try_from(&quotient).map_err(|_| RealOutOfRange)?;
            let mantissa = quotient << 1 | i64::from(!remainder.is_zero());
            f64::encode(mantissa, exponent as i16 - 1).value()
        }
    };
    finite(if left.sign() == right.sign() { magnitude } else { -magnitude })
}

/// Orders an int and a real without rounding either.
pub(super) fn compare(int: &IBig, real: f64) -> Option<Ordering> {
    match whole_part(real) {
        Some(whole) => Some(int.cmp(&whole).then(0.0.partial_cmp(&real.fract())?)),
        None => 0.0.partial_cmp(&real),
    }
}

fn whole_part(real: f64) -> Option<IBig> {
    let (mantissa, exponent) = real.trunc().decode().ok()?;
    Some(IBig::from(mantissa) << exponent.max(0) as usize >> (-exponent).max(0) as usize)
}

fn finite(real: f64) -> Result<f64, ArithmeticError> {
    if real.is_finite() { Ok(real) } else { Err(RealOutOfRange) }
}
