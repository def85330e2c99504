//! The binary operations, named by what they compute and not by how a language spells them.
//!
//! RPN's `/` is `FloorDivide`, and its `|` is `Divide`.

use std::cmp::Ordering;

/// The order matters: arithmetic, then logic, then the comparisons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    /// In the order of declaration, so that `ALL[operator as usize]` is `operator`.
    pub const ALL: [Self; 16] = [
        Self::Add,
        Self::Subtract,
        Self::Multiply,
        Self::FloorDivide,
        Self::Remainder,
        Self::Divide,
        Self::Power,
        Self::PositivePower,
        Self::And,
        Self::Or,
        Self::Less,
        Self::LessOrEqual,
        Self::Greater,
        Self::GreaterOrEqual,
        Self::Equal,
        Self::NotEqual,
    ];

    pub fn is_comparison(self) -> bool {
        self as u8 >= Self::Less as u8
    }

    pub fn gives_bool(self) -> bool {
        self as u8 >= Self::And as u8
    }

    pub fn is_division(self) -> bool {
        matches!(self, Self::FloorDivide | Self::Remainder | Self::Divide)
    }

    /// Whether a comparison holds. `None` is the order of a NaN.
    #[inline(always)]
    pub fn holds(self, order: Option<Ordering>) -> bool {
        const LESS: u8 = 1;
        const EQUAL: u8 = 2;
        const GREATER: u8 = 4;
        const UNORDERED: u8 = 8;
        // A look-up is quicker than a branch.
        const HOLDS_FOR: [u8; 16] = {
            let mut orders = [0; 16];
            orders[Operator::Less as usize] = LESS;
            orders[Operator::LessOrEqual as usize] = LESS | EQUAL;
            orders[Operator::Greater as usize] = GREATER;
            orders[Operator::GreaterOrEqual as usize] = GREATER | EQUAL;
            orders[Operator::Equal as usize] = EQUAL;
            orders[Operator::NotEqual as usize] = LESS | GREATER | UNORDERED;
            orders
        };
        // An `Ordering` is -1, 0 or 1.
        let bit = order.map_or(3, |order| order as i8 + 1);
        (HOLDS_FOR[self as usize] >> bit) & 1 == 1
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
