//! The dialects, as a table. docs/rpn.md says why each cell is as it is.

use super::features::Feature::{
    self, AnyExponent, Booleans, DoubleSlash, Frame, RealOperands, RealSlash, ResFromZero, ResZero,
    Retype, StarComments, UnsetZero,
};
use crate::lang::{Features, Variant};

/// Every point on which the dialects differ.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dialect {
    pub name: &'static str,
    pub features: Features,
    /// See [`Variant::keywords_as_names`].
    pub keywords_as_names: u32,
    /// `|` on two ints is `/`.
    pub bar_keeps_ints: bool,
    pub exponent_must_be_positive: bool,
    /// `==` and `!=` take two of one type, booleans too, and not an int with a real.
    pub equality_by_type: bool,
    pub variable_types_are_fixed: bool,
    pub if_operands: IfOperands,
    pub has_while: bool,
    pub for_takes: ForTakes,
    pub blocks: Blocks,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum IfOperands {
    Two,
    Three,
    /// Three, or two when they are the whole group.
    Either,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ForTakes {
    /// The dialect has no `for`.
    Nothing,
    Count,
    CountOrCondition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Blocks {
    None,
    /// Each expression stands in its own parentheses.
    OfGroups,
    AnySequence,
}

const COURSE: Dialect = Dialect {
    name: "course",
    features: Features::NONE,
    keywords_as_names: 0,
    bar_keeps_ints: false,
    exponent_must_be_positive: true,
    equality_by_type: false,
    variable_types_are_fixed: false,
    if_operands: IfOperands::Either,
    has_while: true,
    for_takes: ForTakes::CountOrCondition,
    blocks: Blocks::OfGroups,
};

pub(super) static DIALECTS: [Dialect; 6] = [
    COURSE,
    Dialect {
        name: "promoting",
        bar_keeps_ints: true,
        if_operands: IfOperands::Three,
        for_takes: ForTakes::Nothing,
        blocks: Blocks::None,
        ..COURSE
    },
    Dialect {
        name: "static",
        exponent_must_be_positive: false,
        equality_by_type: true,
        variable_types_are_fixed: true,
        if_operands: IfOperands::Two,
        has_while: false,
        for_takes: ForTakes::Count,
        blocks: Blocks::AnySequence,
        ..COURSE
    },
    Dialect {
        name: "basic",
        exponent_must_be_positive: false,
        features: Feature::set(&[ResZero]),
        if_operands: IfOperands::Three,
        for_takes: ForTakes::Nothing,
        ..COURSE
    },
    Dialect {
        name: FRAMED,
        features: Feature::set(&[Frame, StarComments, Booleans, ResZero]),
        variable_types_are_fixed: true,
        ..COURSE
    },
    Dialect {
        name: FIRST_PHASE,
        features: Feature::set(&[
            DoubleSlash,
            RealSlash,
            RealOperands,
            AnyExponent,
            UnsetZero,
            ResZero,
        ]),
        ..COURSE
    },
];

/// The two dialects that a text can show by itself.
pub(super) const FRAMED: &str = "2026";
pub(super) const FIRST_PHASE: &str = "2026-phase1";

impl Dialect {
    /// The variant's row of the table, with the cells that its features change.
    pub(super) fn of(variant: Variant) -> Self {
        let Variant { features, keywords_as_names, .. } = variant;
        let mut dialect = Self { features, keywords_as_names, ..DIALECTS[variant.dialect.index()] };
        if dialect.has(RealSlash) {
            dialect.bar_keeps_ints = false;
        }
        if dialect.has(AnyExponent) {
            dialect.exponent_must_be_positive = false;
        }
        if dialect.has(Retype) {
            dialect.variable_types_are_fixed = false;
        }
        dialect
    }

    /// For reading a text before its dialect is known.
    pub(super) fn course_with(features: Features) -> Self {
        Self { features, ..COURSE }
    }

    #[inline(always)]
    pub(super) fn has(&self, feature: Feature) -> bool {
        !(self.features & feature.into()).is_empty()
    }

    #[inline(always)]
    pub(super) fn has_for(&self) -> bool {
        self.for_takes != ForTakes::Nothing
    }

    /// The least `n` of `n RES`.
    pub(super) fn least_res(&self) -> i64 {
        if self.has(ResZero) || self.has(ResFromZero) { 0 } else { 1 }
    }

    /// The greatest `n` for which `n RES` is the latest result.
    #[inline(always)]
    pub(super) fn latest_res(&self) -> i64 {
        if self.has(ResFromZero) { 0 } else { 1 }
    }
}

/// The names of the dialects that pass a test.
pub(super) fn names_where(test: impl Fn(&Dialect) -> bool) -> Vec<&'static str> {
    DIALECTS.iter().filter(|dialect| test(dialect)).map(|dialect| dialect.name).collect()
}
