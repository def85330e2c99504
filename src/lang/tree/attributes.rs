//! The synthesized attributes of a node (the textbook, section 5.1.1): its types, whether it is
//! valid, and its value if that is a constant.
//!
//! They are packed in two integers:
//!
//! ```text
//!                          tag: flags   tag: types   bits
//! 7                        SCALAR       int          7
//! 2.5                      SCALAR       real         the bits of the f64
//! 99999999999999999999     BIG          int          where the literal starts and ends
//! a variable in a loop                  int, real    0
//! an invalid node                                    0
//! ```

use crate::{
    runtime::value::{Scalar, Types, Value},
    source::{Source, Span},
};

/// It is not an enum, so that it travels in registers, and takes only ten bytes where RPN keeps one
/// for the result of each statement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, packed(2))]
pub(crate) struct Attributes {
    /// The constant, or for a big literal its span.
    bits: u64,
    /// The [`Types`] in the low byte, and above them the flags.
    tag: u16,
}

const TYPES: u16 = 0xff;
/// `bits` is the value.
const SCALAR: u16 = 1 << 8;
/// It is an int literal that does not fit 64 bits.
const BIG: u16 = 1 << 9;
/// Beside `BIG`: the literal has a minus sign.
const BIG_NEGATIVE: u16 = 1 << 10;

const KNOWN_INT: u16 = SCALAR | Types::INT.0 as u16;
const KNOWN_REAL: u16 = SCALAR | Types::REAL.0 as u16;
const KNOWN_BOOL: u16 = SCALAR | Types::BOOL.0 as u16;

impl Attributes {
    pub const INVALID: Self = Self::of(Types::INVALID);
    pub const UNIT: Self = Self::of(Types::UNIT);
    pub const UNSET: Self = Self::of(Types::UNSET);

    /// A value that only running can tell.
    pub const fn of(types: Types) -> Self {
        Self { tag: types.0 as u16, bits: 0 }
    }

    #[inline(always)]
    pub fn known(value: Scalar) -> Self {
        match value {
            Scalar::Int(int) => Self { tag: KNOWN_INT, bits: int as u64 },
            Scalar::Real(real) => Self { tag: KNOWN_REAL, bits: real.to_bits() },
            Scalar::Bool(truth) => Self { tag: KNOWN_BOOL, bits: truth.into() },
        }
    }

    pub fn big_literal(span: Span, is_negative: bool) -> Self {
        let flags = if is_negative { BIG | BIG_NEGATIVE } else { BIG };
        let tag = flags | u16::from(Types::INT.0);
        Self { tag, bits: u64::from(span.start) << 32 | u64::from(span.end) }
    }

    /// Empty if the node is invalid.
    pub fn types(self) -> Types {
        Types(self.tag as u8)
    }

    /// A constant has one type, which `types` must keep.
    pub fn with_types(self, types: Types) -> Self {
        Self { tag: self.tag & !TYPES | u16::from(types.0), ..self }
    }

    pub fn is_valid(self) -> bool {
        self.types().is_valid()
    }

    /// Whether it is a constant.
    pub fn is_known(self) -> bool {
        self.tag & (SCALAR | BIG) != 0
    }

    /// The constant, if it is known and fits a machine word.
    #[inline(always)]
    pub fn scalar(self) -> Option<Scalar> {
        match self.tag {
            KNOWN_INT => Some(Scalar::Int(self.bits as i64)),
            KNOWN_REAL => Some(Scalar::Real(f64::from_bits(self.bits))),
            KNOWN_BOOL => Some(Scalar::Bool(self.bits != 0)),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn is_zero(self) -> bool {
        matches!(self.scalar(), Some(Scalar::Int(0) | Scalar::Real(0.0)))
    }

    /// Whether it is a known negative int.
    pub fn is_negative(self) -> bool {
        matches!(self.scalar(), Some(Scalar::Int(..0))) || self.tag & BIG_NEGATIVE != 0
    }

    /// The text of the constant, if it is an int too large for [`scalar`](Self::scalar).
    fn big_digits(self, source: &Source) -> Option<&str> {
        let span = Span::new((self.bits >> 32) as u32, self.bits as u32);
        (self.tag & BIG != 0).then(|| source.slice(span))
    }

    /// The constant, of any size.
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

/// For the code that computes attributes with no branch.
impl Attributes {
    /// The constant `bits` if `mask` is all ones. If it is 0, a value that only running can tell.
    #[inline(always)]
    pub(super) fn masked(types: Types, bits: u64, mask: u64) -> Self {
        Self { tag: u16::from(types.0) | SCALAR & mask as u16, bits: bits & mask }
    }

    /// Whether it can be nothing but an int or a real, and is no big literal.
    #[inline(always)]
    pub(super) fn is_plain_number(self) -> bool {
        self.tag & !(KNOWN_INT | KNOWN_REAL) == 0
    }

    /// All ones if it is a [`scalar`](Self::scalar), and else 0.
    #[inline(always)]
    pub(super) fn scalar_mask(self) -> u64 {
        u64::from(self.tag / SCALAR % 2).wrapping_neg()
    }

    #[inline(always)]
    pub(super) fn bits(self) -> u64 {
        self.bits
    }
}
