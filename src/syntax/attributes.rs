//! The synthesized attributes of a node.

use crate::{
    source::{Source, Span},
    value::{Scalar, Types, Value},
};

/// Type, validity and constant value.
///
/// The constant is kept as raw bits, which makes this a third smaller than an enum would.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, packed)]
pub(crate) struct Attributes {
    bits: u64,
    /// Empty if the node is invalid.
    pub types: Types,
    constant: Constant,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Constant {
    #[default]
    Unknown,
    Int,
    Real,
    Bool,
    /// The bits are the span of an int literal that does not fit 64 bits.
    BigLiteral {
        negative: bool,
    },
}

impl Attributes {
    pub const INVALID: Self = Self::of(Types::INVALID);
    pub const UNIT: Self = Self::of(Types::UNIT);
    pub const UNSET: Self = Self::of(Types::UNSET);

    /// A value that only running can tell.
    pub const fn of(types: Types) -> Self {
        Self { types, constant: Constant::Unknown, bits: 0 }
    }

    #[inline(always)]
    pub fn known(value: Scalar) -> Self {
        let (types, constant, bits) = match value {
            Scalar::Int(int) => (Types::INT, Constant::Int, int as u64),
            Scalar::Real(real) => (Types::REAL, Constant::Real, real.to_bits()),
            Scalar::Bool(truth) => (Types::BOOL, Constant::Bool, truth.into()),
        };
        Self { types, constant, bits }
    }

    pub fn big_literal(span: Span, negative: bool) -> Self {
        let bits = u64::from(span.start) << 32 | u64::from(span.end);
        Self { types: Types::INT, constant: Constant::BigLiteral { negative }, bits }
    }

    pub fn is_valid(self) -> bool {
        self.types.is_valid()
    }

    pub fn is_known(self) -> bool {
        self.constant != Constant::Unknown
    }

    /// The constant, if it is known and fits a machine word.
    #[inline(always)]
    pub fn scalar(self) -> Option<Scalar> {
        match self.constant {
            Constant::Int => Some(Scalar::Int(self.bits as i64)),
            Constant::Real => Some(Scalar::Real(f64::from_bits(self.bits))),
            Constant::Bool => Some(Scalar::Bool(self.bits != 0)),
            Constant::Unknown | Constant::BigLiteral { .. } => None,
        }
    }

    #[inline(always)]
    pub fn is_zero(self) -> bool {
        matches!(self.scalar(), Some(Scalar::Int(0) | Scalar::Real(0.0)))
    }

    /// Whether it is a known negative int.
    pub fn is_negative(self) -> bool {
        matches!(self.scalar(), Some(Scalar::Int(..0)))
            || self.constant == Constant::BigLiteral { negative: true }
    }

    /// The text of the constant, if it is an int too large for [`scalar`](Self::scalar).
    pub fn big_digits(self, source: &Source) -> Option<&str> {
        let span = Span::new((self.bits >> 32) as u32, self.bits as u32);
        matches!(self.constant, Constant::BigLiteral { .. }).then(|| source.slice(span))
    }

    pub fn value(self, source: &Source) -> Option<Value> {
        match self.big_digits(source) {
            Some(digits) => Value::parse_int(digits).ok(),
            None => self.scalar().map(Value::from),
        }
    }

    /// The constant as `run` prints it.
    pub fn printed(self, source: &Source) -> Option<String> {
        match self.big_digits(source) {
            Some(text) => {
                let sign = if text.starts_with('-') { "-" } else { "" };
                Some(format!("{sign}{}", text.trim_start_matches(['-', '0'])))
            }
            None => self.scalar().map(|value| value.to_string()),
        }
    }
}
