//! Types, and sets of them.
//!
//! A variable that is stored 1 on one path and 2.5 on another has the types `INT | REAL`.

use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

/// The type of an expression or statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Type {
    /// An exact integer of any size.
    Int,
    /// An IEEE double.
    Real,
    /// `true` or `false`.
    Bool,
    /// No value: the type of a statement that only has an effect.
    Unit,
}

impl Type {
    pub(crate) const ALL: [Self; 4] = [Self::Int, Self::Real, Self::Bool, Self::Unit];

    /// `int`, `real`, `bool` or `unit`, as JSON and suites write it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Int => "int",
            Self::Real => "real",
            Self::Bool => "bool",
            Self::Unit => "unit",
        }
    }
}

/// The types that something may have when it runs, with a bit for each. Empty means invalid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Types(pub u8);

impl Types {
    pub const INVALID: Self = Self(0);
    pub const INT: Self = Self(1 << Type::Int as u8);
    pub const REAL: Self = Self(1 << Type::Real as u8);
    pub const BOOL: Self = Self(1 << Type::Bool as u8);
    pub const UNIT: Self = Self(1 << Type::Unit as u8);
    pub const NUMBER: Self = Self(Self::INT.0 | Self::REAL.0);
    pub const ANY: Self = Self(Self::NUMBER.0 | Self::BOOL.0 | Self::UNIT.0);
    /// For a variable: on some path it has no value.
    pub const UNSET: Self = Self(1 << 4);
    /// Nothing is known of it, so nothing is held against it.
    pub const UNKNOWN: Self = Self(1 << 5);

    pub fn is_valid(self) -> bool {
        self != Self::INVALID
    }

    /// Whether the two have a member in common.
    pub fn meets(self, other: Self) -> bool {
        (self & other).is_valid()
    }

    /// Whether it is a subset of `other`.
    pub fn is_within(self, other: Self) -> bool {
        self - other == Self::INVALID
    }

    pub fn iter(self) -> impl Iterator<Item = Type> {
        Type::ALL.into_iter().filter(move |&member| self.meets(member.into()))
    }

    /// The type, if there is exactly one.
    pub fn single(self) -> Option<Type> {
        Type::ALL.into_iter().find(|&member| self - Self::UNKNOWN == member.into())
    }
}

impl From<Type> for Types {
    fn from(member: Type) -> Self {
        Self(1 << member as u8)
    }
}

impl BitOr for Types {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Types {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl BitAnd for Types {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for Types {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
