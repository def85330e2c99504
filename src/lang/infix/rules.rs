//! The typing rules of expressions (the textbook's section 6.5), which also fold constants.
//!
//! They work on sets of types. In Imp a valid expression has one type. In Expr a variable may have
//! several: after `x = 1; if b then x = 1 / 2; end` it is `int` or `real`. An operand is wrong only
//! if none of its types fits.

use crate::{
    lang::tree::{Attributes, Shortcuts},
    runtime::value::{Operator, Scalar, Types},
};

/// Why a node is invalid. It is one byte, since the actions get a verdict for every node; the
/// check pass finds the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// A part of it is invalid, and only that part is reported.
    Inherited,
    LiteralTooLarge,
    OperandTypes,
    ZeroDivisor,
    Condition,
    /// A rule of the language's own names or statements.
    Own,
}

/// A node's attributes, or why it has none.
pub(crate) type Verdict = Result<Attributes, Fault>;

/// Passes if `attributes` may have one of the types `wanted`, and else fails with `fault`.
#[inline(always)]
pub(crate) fn operand(attributes: Attributes, wanted: Types, fault: Fault) -> Result<(), Fault> {
    match attributes.types() {
        types if types.meets(wanted | Types::UNKNOWN) => Ok(()),
        Types::INVALID => Err(Fault::Inherited),
        _ => Err(fault),
    }
}

#[inline(always)]
fn operands(left: Attributes, right: Attributes, wanted: Types) -> Result<(), Fault> {
    if !(left.is_valid() && right.is_valid()) {
        return Err(Fault::Inherited);
    }
    operand(left, wanted, Fault::OperandTypes)?;
    operand(right, wanted, Fault::OperandTypes)
}

/// Arithmetic and comparisons. Only a literal zero is refused as a divisor: `1 / (2 - 2)` fails
/// when it runs.
#[inline(always)]
pub(super) fn binary(
    operator: Operator,
    left: Attributes,
    right: Attributes,
    right_is_literal: bool,
) -> Verdict {
    operands(left, right, Types::NUMBER)?;
    // `&`, to test both with one branch.
    if right_is_literal & operator.is_division() && right.is_zero() {
        return Err(Fault::ZeroDivisor);
    }
    if let Some(left) = left.scalar()
        && let Some(right) = right.scalar()
        && let Ok(value) = left.apply(operator, right)
    {
        return Ok(Attributes::known(value));
    }
    Ok(Attributes::of(result_types(operator, left.types(), right.types())))
}

/// [`binary`] as a table, for the cases that it has room for.
pub(super) fn shortcuts() -> Shortcuts {
    Shortcuts::new(|operator, left, right| (operator, result_types(operator, left, right)))
}

#[inline(always)]
fn result_types(operator: Operator, left: Types, right: Types) -> Types {
    match operator {
        _ if operator.is_comparison() => Types::BOOL,
        Operator::Divide => Types::REAL,
        _ => {
            let if_both_may_be = left & right & Types::INT;
            let if_either_may_be = (left | right) & (Types::REAL | Types::UNKNOWN);
            if_both_may_be | if_either_may_be
        }
    }
}

pub(super) fn and(left: Attributes, right: Attributes) -> Verdict {
    short_circuit(left, right, false)
}

pub(super) fn or(left: Attributes, right: Attributes) -> Verdict {
    short_circuit(left, right, true)
}

/// A left operand that is `decisive` is the result: `false and b` is false, whatever `b` is.
fn short_circuit(left: Attributes, right: Attributes, decisive: bool) -> Verdict {
    operands(left, right, Types::BOOL)?;
    Ok(match left.scalar() {
        Some(Scalar::Bool(truth)) if truth == decisive => left,
        Some(_) if right.is_known() => right,
        _ => Attributes::of(Types::BOOL),
    })
}

pub(super) fn not(value: Attributes) -> Verdict {
    operand(value, Types::BOOL, Fault::OperandTypes)?;
    Ok(match value.scalar() {
        Some(Scalar::Bool(truth)) => Attributes::known(Scalar::Bool(!truth)),
        _ => Attributes::of(Types::BOOL),
    })
}

pub(super) fn negate(value: Attributes) -> Verdict {
    operand(value, Types::NUMBER, Fault::OperandTypes)?;
    Ok(match value.scalar() {
        Some(Scalar::Int(int)) if int != i64::MIN => Attributes::known(Scalar::Int(-int)),
        Some(Scalar::Real(real)) => Attributes::known(Scalar::Real(-real)),
        _ => Attributes::of(value.types() - Types::BOOL),
    })
}

/// A statement is valid if all its parts are.
#[inline(always)]
pub(crate) fn statement(parts: impl IntoIterator<Item = Attributes>) -> Verdict {
    if parts.into_iter().all(Attributes::is_valid) {
        Ok(Attributes::UNIT)
    } else {
        Err(Fault::Inherited)
    }
}

#[cfg(test)]
#[test]
fn the_shortcuts_agree_with_the_rule() {
    shortcuts().assert_agrees(|operator, left, right| binary(operator, left, right, true).ok());
}
