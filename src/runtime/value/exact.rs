//! Exact arithmetic on ints: the operations that need more care than `+`, `-` and `*`.
//!
//! 10^400 / 10^399 is the real 10.0, though neither operand fits a real.

use std::cmp::Ordering;

use dashu_base::{BitTest, DivRem, FloatEncoding, UnsignedAbs};
use dashu_int::IBig;

use super::{
    ArithmeticError,
    ArithmeticError::{DivisionByZero, IntTooLarge, RealOutOfRange},
};

/// An int must have fewer bits than this.
pub(crate) const MAX_INT_BITS: usize = 1 << 24;

pub(super) struct Division<T> {
    /// Rounded down.
    pub quotient: T,
    /// With the divisor's sign.
    pub remainder: T,
}

/// `right` is not zero.
pub(super) fn floor_divide(left: &IBig, right: &IBig) -> Division<IBig> {
    let (quotient, remainder) = left.div_rem(right);
    if !remainder.is_zero() && remainder.sign() != right.sign() {
        Division { quotient: quotient - IBig::ONE, remainder: remainder + right }
    } else {
        Division { quotient, remainder }
    }
}

/// With a negative exponent the fraction is dropped, so 2^-1 is 0.
pub(super) fn word_power(base: i64, exponent: i64) -> Result<i64, ArithmeticError> {
    match base {
        0 if exponent < 0 => Err(DivisionByZero),
        0 => Ok(i64::from(exponent == 0)),
        1 | -1 => Ok(if exponent % 2 == 0 { 1 } else { base }),
        _ if exponent < 0 => Ok(0),
        _ => u32::try_from(exponent).ok().and_then(|n| base.checked_pow(n)).ok_or(IntTooLarge),
    }
}

/// As [`word_power`], for any size.
pub(super) fn power(base: &IBig, exponent: &IBig) -> Result<IBig, ArithmeticError> {
    if let Ok(small @ -1..=1) = i64::try_from(base) {
        // Only the exponent's sign and parity matter.
        let sign = exponent.cmp(&IBig::ZERO) as i64;
        let like_exponent = if exponent.bit(0) { sign } else { 2 * sign };
        return word_power(small, like_exponent).map(IBig::from);
    }
    if *exponent < IBig::ZERO {
        return Ok(IBig::ZERO);
    }
    let exponent = usize::try_from(exponent).map_err(|_| IntTooLarge)?;
    // The size of the result is told beforehand, from the top 64 bits of the base.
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
    let top = left.unsigned_abs();
    let bottom = right.unsigned_abs();
    // A quotient of 60 or 61 bits, with one more bit for "inexact", is enough to round from.
    let exponent = top.bit_len() as i64 - bottom.bit_len() as i64 - 60;
    let magnitude = match exponent {
        _ if top.is_zero() => 0.0,
        // Far beyond the exponents of an `f64`, which go from -1074 to 1023.
        ..-1200 => 0.0,
        1100.. => f64::INFINITY,
        _ => {
            let up = (-exponent).max(0) as usize;
            let down = exponent.max(0) as usize;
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
        // An infinity or a NaN compares with every int as it does with 0.
        None => 0.0.partial_cmp(&real),
    }
}

fn whole_part(real: f64) -> Option<IBig> {
    let (mantissa, exponent) = real.trunc().decode().ok()?;
    Some(IBig::from(mantissa) << exponent.max(0) as usize >> (-exponent).max(0) as usize)
}

pub(super) fn finite(real: f64) -> Result<f64, ArithmeticError> {
    if real.is_finite() { Ok(real) } else { Err(RealOutOfRange) }
}
