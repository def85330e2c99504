//! Types, and sets of them.

use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

use crate::locale::Locale;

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
        self.name_in(Locale::English)
    }

    pub(crate) fn name_in(self, locale: Locale) -> &'static str {
        match self {
            Self::Int => "int",
            Self::Real => "real",
            Self::Bool => locale.pick("bool", "booleano"),
            Self::Unit => locale.pick("unit", "neutro"),
        }
    }
}

/// The types that something may have when it runs. Empty means invalid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Types(pub u8);

impl Types {
    pub const INVALID: Self = Self(0);
    pub const INT: Self = Self(1);
    pub const REAL: Self = Self(2);
    pub const NUMBER: Self = Self(3);
    pub const BOOL: Self = Self(4);
    pub const UNIT: Self = Self(8);
    /// For a variable: on some path it has no value.
    pub const UNSET: Self = Self(16);
    /// Nothing is known of it, so nothing is held against it.
    pub const UNKNOWN: Self = Self(32);
    pub const ANY: Self = Self(15);

    pub fn is_valid(self) -> bool {
        self != Self::INVALID
    }

    pub fn meets(self, other: Self) -> bool {
        (self & other).is_valid()
    }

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

    /// `int`, `int or real`, or `invalid`.
    pub fn name_in(self, locale: Locale) -> String {
        let names: Vec<_> = self.iter().map(|member| member.name_in(locale).to_owned()).collect();
        if names.is_empty() && self.meets(Self::UNKNOWN) {
            locale.pick("unknown", "desconhecido").into()
        } else if names.is_empty() {
            locale.pick("invalid", "inválido").into()
        } else {
            locale.one_of(&names)
        }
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
