//! The typing rules of expressions, on sets of types. In Imp each set has one member. In Expr a
//! variable may have several, and a type is an error only if none of them fits.

use crate::{
    lang::tree::Attributes,
    runtime::value::{Operator, Scalar, Types},
};

/// Why a node is invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// A part of it is invalid, and that has been reported.
    Inherited,
    LiteralTooLarge,
    OperandTypes,
    ZeroDivisor,
    Condition,
    /// A rule of the language's own names or statements.
    Own,
}

pub(crate) type Verdict = Result<Attributes, Fault>;

/// Passes if `attributes` may have one of the types `wanted`.
#[inline(always)]
pub(crate) fn operand(attributes: Attributes, wanted: Types, fault: Fault) -> Result<(), Fault> {
    match attributes.types() {
        types if types.meets(wanted | Types::UNKNOWN) => Ok(()),
        Types::INVALID => Err(Fault::Inherited),
        _ => Err(fault),
    }
}

#[inline(always)]
fn operands([left, right]: [Attributes; 2], wanted: Types) -> Result<(), Fault> {
    if !(left.is_valid() && right.is_valid()) {
        return Err(Fault::Inherited);
    }
    operand(left, wanted, Fault::OperandTypes).and(operand(right, wanted, Fault::OperandTypes))
}

#[inline(always)]
pub(super) fn binary(
    operator: Operator,
    [left, right]: [Attributes; 2],
    right_is_literal: bool,
) -> Verdict {
    operands([left, right], Types::NUMBER)?;
    if right_is_literal & operator.is_division() && right.is_zero() {
        return Err(Fault::ZeroDivisor);
    }
    if let Some(Ok(value)) =
        left.scalar().zip(right.scalar()).map(|(left, right)| left.apply(operator, right))
    {
        return Ok(Attributes::known(value));
    }
    let (left, right) = (left.types(), right.types());
    Ok(Attributes::of(match operator {
        _ if operator.is_comparison() => Types::BOOL,
        Operator::Divide => Types::REAL,
        _ => left & right & Types::INT | (left | right) & (Types::REAL | Types::UNKNOWN),
    }))
}

/// `and` if `decisive` is false, `or` if it is true.
pub(super) fn logical(decisive: bool, [left, right]: [Attributes; 2]) -> Verdict {
    operands([left, right], Types::BOOL)?;
    Ok(match left.scalar() {
        Some(Scalar::Bool(truth)) if truth == decisive => left,
        Some(_) if right.is_known() => right,
        _ => Attributes::of(Types::BOOL),
    })
}

pub(super) fn not(value: Attributes) -> Verdict {
    operand(value, Types::BOOL, Fault::OperandTypes)?;
    Ok(value.scalar().map_or(Attributes::of(Types::BOOL), |truth| {
        Attributes::known(Scalar::Bool(truth == Scalar::Bool(false)))
    }))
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
