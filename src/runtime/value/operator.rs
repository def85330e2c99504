//! The binary operations, named by what they compute and not by how a language spells them.
//!
//! RPN's `/` is `FloorDivide`, and its `|` is `Divide`.

use std::cmp::Ordering;

use strum::VariantArray;

/// `VARIANTS[operator as usize]` is `operator`, so a token can hold one as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    /// Rounds down. On reals it gives a whole real.
    FloorDivide,
    /// Takes the divisor's sign.
    Remainder,
    /// Always gives a real.
    Divide,
    Power,
    /// A power that refuses an exponent below 1.
    PositivePower,
    /// On two booleans that are both computed already.
    And,
    Or,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
}

/// A pattern for any comparison. Unlike `_`, it lets the compiler find each `match` that lacks a
/// new operator.
macro_rules! comparison {
    () => {
        Operator::Less
            | Operator::LessOrEqual
            | Operator::Greater
            | Operator::GreaterOrEqual
            | Operator::Equal
            | Operator::NotEqual
    };
}
pub(super) use comparison;

/// Why an operation has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ArithmeticError {
    DivisionByZero,
    InvalidExponent,
    /// The result would pass [`MAX_INT_BITS`](super::MAX_INT_BITS).
    IntTooLarge,
    /// An int too large to become a real.
    RealOutOfRange,
    WrongType,
}

impl Operator {
    pub fn is_comparison(self) -> bool {
        matches!(self, comparison!())
    }

    pub fn gives_bool(self) -> bool {
        matches!(self, Self::And | Self::Or | comparison!())
    }

    pub fn is_division(self) -> bool {
        matches!(self, Self::FloorDivide | Self::Remainder | Self::Divide)
    }

    /// Whether a comparison holds. `None` is the order of a NaN.
    pub const fn holds(self, order: Option<Ordering>) -> bool {
        let Some(order) = order else { return matches!(self, Self::NotEqual) };
        match self {
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            _ => false,
        }
    }

    /// Its spelling in three-address code.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::FloorDivide => "div",
            Self::Remainder => "mod",
            Self::Divide => "/",
            Self::Power | Self::PositivePower => "^",
            Self::And => "and",
            Self::Or => "or",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
            Self::Equal => "==",
            Self::NotEqual => "!=",
        }
    }
}
