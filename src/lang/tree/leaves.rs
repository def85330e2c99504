//! What the payload of a token means to the semantic actions.

use strum::VariantArray;

use super::Attributes;
use crate::{
    parse::{Number, Token},
    runtime::value::{Operator, Scalar, Value},
    source::{Source, Span},
};

impl<K> Token<K> {
    /// The payload of an operator.
    #[inline(always)]
    pub fn operator(self) -> Operator {
        Operator::VARIANTS[self.payload as usize]
    }
}

/// What the digits of a real are divided by, for each scale: `3.25` is 325 / 100.
const DIVISORS: [f64; 16] =
    [1., 1., 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];

impl Number {
    /// The attributes of the literal that stands at `span`. It is invalid if it is too large.
    #[inline(always)]
    pub fn attributes(self, source: &Source, span: Span) -> Attributes {
        if !self.is_packed() {
            return long_literal(source.slice(span), span);
        }
        let digits = self.digits();
        let sign = self.sign();
        Attributes::known(match self.scale() {
            0 => Scalar::Int(i64::from(sign) * i64::from(digits)),
            // Both operands are exact, so the one rounding is the right one.
            scale => Scalar::Real(f64::from(sign) * f64::from(digits) / DIVISORS[scale as usize]),
        })
    }
}

/// Reads a literal again from its text, which is empty for [`Number::MISSING`].
#[cold]
fn long_literal(text: &str, span: Span) -> Attributes {
    if text.is_empty() {
        Attributes::INVALID
    } else if text.contains('.') {
        text.parse().map_or(Attributes::INVALID, |real| Attributes::known(Scalar::Real(real)))
    } else if let Ok(int) = text.parse() {
        Attributes::known(Scalar::Int(int))
    } else if Value::has_too_many_digits(text) {
        Attributes::INVALID
    } else {
        Attributes::big_literal(span, text.starts_with('-'))
    }
}
