//! The dialects, as a table. docs/rpn.md says why each cell is as it is.

/// Every point on which the dialects differ.
#[derive(Debug)]
pub(crate) struct Dialect {
    pub name: &'static str,
    /// `|` on two ints is `/`.
    pub bar_keeps_ints: bool,
    pub exponent_must_be_positive: bool,
    /// `==` and `!=` take two of one type, booleans too, and not an int with a real.
    pub equality_by_type: bool,
    pub variable_types_are_fixed: bool,
    /// The `n` for which `n RES` is the latest result.
    pub latest_result: i64,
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
    bar_keeps_ints: false,
    exponent_must_be_positive: true,
    equality_by_type: false,
    variable_types_are_fixed: false,
    latest_result: 1,
    if_operands: IfOperands::Either,
    has_while: true,
    for_takes: ForTakes::CountOrCondition,
    blocks: Blocks::OfGroups,
};

pub(super) static DIALECTS: [Dialect; 4] = [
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
        latest_result: 0,
        if_operands: IfOperands::Three,
        for_takes: ForTakes::Nothing,
        ..COURSE
    },
];

/// The dialects that have a feature, each in backticks.
pub(super) fn names_where(has: impl Fn(&Dialect) -> bool) -> Vec<String> {
    DIALECTS
        .iter()
        .filter(|dialect| has(dialect))
        .map(|dialect| format!("`{}`", dialect.name))
        .collect()
}
