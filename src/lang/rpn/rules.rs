//! The typing rules, each written once. Actions, settling, the check pass and derivations all
//! call them.

use super::dialect::{Dialect, ForTakes};
use crate::{
    flow::Variable,
    syntax::Attributes,
    value::{ArithmeticError, Operator, Scalar, Types},
};

/// Why a node is invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    /// An operand is invalid, and that has been reported.
    Inherited,
    LiteralTooLarge,
    Uninitialized,
    OperandTypes,
    ZeroDivisor,
    ZeroToNegativePower,
    BadExponent,
    CannotStore,
    TypeChanged,
    Condition,
    BranchTypes,
    Count,
    HistoryType,
    HistoryNotConstant,
    HistoryOutOfRange,
    HistoryInvalid,
}

pub(super) type Verdict = Result<Attributes, Fault>;

fn require(holds: bool, fault: Fault) -> Result<(), Fault> {
    if holds { Ok(()) } else { Err(fault) }
}

fn all_valid<const N: usize>(operands: [Attributes; N]) -> Result<(), Fault> {
    require(operands.iter().all(|operand| operand.is_valid()), Fault::Inherited)
}

/// An int that meets a real becomes one.
#[inline(always)]
pub(super) fn promoted(types: Types) -> Types {
    if types.meets(Types::REAL) { types - Types::INT } else { types }
}

/// The type of `left right operator`, or `INVALID` if the operator refuses these types.
#[inline(always)]
pub(super) fn result_type(
    dialect: &Dialect,
    operator: Operator,
    left: Types,
    right: Types,
) -> Types {
    use Operator::{
        Add, Divide, Equal, FloorDivide, Multiply, NotEqual, PositivePower, Power, Remainder,
        Subtract,
    };
    let both = left | right;
    let numbers = both.is_within(Types::NUMBER);
    let (accepted, result) = match operator {
        Add | Subtract | Multiply => (numbers, promoted(both)),
        Divide => (numbers, if dialect.bar_keeps_ints { promoted(both) } else { Types::REAL }),
        FloorDivide | Remainder => (both == Types::INT, Types::INT),
        Power | PositivePower => (numbers && right == Types::INT, left),
        Equal | NotEqual if dialect.equality_by_type => {
            (left == right && left != Types::UNIT, Types::BOOL)
        }
        _ => (numbers, Types::BOOL),
    };
    if accepted { result } else { Types::INVALID }
}

/// What `operator` takes on each side, for messages. `None` if it takes any two of one type.
pub(super) fn operand_types(dialect: &Dialect, operator: Operator) -> Option<[Types; 2]> {
    let takes = |left: Types, right: Types| result_type(dialect, operator, left, right).is_valid();
    let side = |takes_real: bool| if takes_real { Types::NUMBER } else { Types::INT };
    (!takes(Types::BOOL, Types::BOOL))
        .then(|| [side(takes(Types::REAL, Types::INT)), side(takes(Types::INT, Types::REAL))])
}

/// What the machine must compute for `operator`, when its result has the type `result`.
#[inline(always)]
pub(super) fn operation(dialect: &Dialect, operator: Operator, result: Types) -> Operator {
    match operator {
        Operator::Divide if result == Types::INT => Operator::FloorDivide,
        Operator::Power if dialect.exponent_must_be_positive => Operator::PositivePower,
        _ => operator,
    }
}

/// `is_certain` says whether a bad value is an error now, or only if the program gets there.
#[inline(always)]
pub(super) fn binary(
    dialect: &Dialect,
    operator: Operator,
    [left, right]: [Attributes; 2],
    is_certain: impl FnOnce(Fault) -> bool,
) -> Verdict {
    all_valid([left, right])?;
    let result = result_type(dialect, operator, left.types(), right.types());
    require(result.is_valid(), Fault::OperandTypes)?;
    let operation = operation(dialect, operator, result);
    let fault =
        match left.scalar().zip(right.scalar()).map(|(left, right)| left.apply(operation, right)) {
            Some(Ok(value)) => return Ok(Attributes::known(value)),
            _ if operation.is_division() && right.is_zero() => Fault::ZeroDivisor,
            _ if operation == Operator::PositivePower
                && (right.is_zero() || right.is_negative()) =>
            {
                Fault::BadExponent
            }
            Some(Err(ArithmeticError::DivisionByZero)) => Fault::ZeroToNegativePower,
            _ => return Ok(Attributes::of(result)),
        };
    if is_certain(fault) { Err(fault) } else { Ok(Attributes::of(result)) }
}

#[inline(always)]
pub(super) fn load(variable: Variable) -> Verdict {
    require(variable.stored_at.is_some(), Fault::Uninitialized)?;
    Ok(variable.attributes.with_types(promoted(variable.attributes.types() - Types::UNSET)))
}

/// `previous` are the variable's types before the store.
#[inline(always)]
pub(super) fn store(dialect: &Dialect, value: Attributes, previous: Types) -> Verdict {
    all_valid([value])?;
    require(value.types().is_within(Types::NUMBER), Fault::CannotStore)?;
    let keeps_type = previous.is_within(value.types() | Types::UNSET);
    require(keeps_type || !dialect.variable_types_are_fixed, Fault::TypeChanged)?;
    Ok(value)
}

/// The index of the statement that `back RES` names, after `count` statements.
#[inline(always)]
pub(super) fn history_target(
    dialect: &Dialect,
    back: Attributes,
    count: usize,
) -> Result<usize, Fault> {
    all_valid([back])?;
    require(back.types() == Types::INT, Fault::HistoryType)?;
    require(back.is_known(), Fault::HistoryNotConstant)?;
    let Some(Scalar::Int(back)) = back.scalar() else { return Err(Fault::HistoryOutOfRange) };
    let skipped = usize::try_from(back.saturating_sub(dialect.latest_result)).ok();
    skipped
        .filter(|&skipped| skipped < count)
        .map(|skipped| count - 1 - skipped)
        .ok_or(Fault::HistoryOutOfRange)
}

#[inline(always)]
pub(super) fn history(dialect: &Dialect, back: Attributes, results: &[Attributes]) -> Verdict {
    let result = results[history_target(dialect, back, results.len())?];
    require(result.is_valid(), Fault::HistoryInvalid)?;
    Ok(result)
}

/// `parts` come last first.
pub(super) fn block(mut parts: impl Iterator<Item = Attributes>) -> Verdict {
    let last = parts.next().unwrap_or(Attributes::INVALID);
    require(last.is_valid() && parts.all(Attributes::is_valid), Fault::Inherited)?;
    Ok(last)
}

#[inline(always)]
pub(super) fn if_else([condition, then, otherwise]: [Attributes; 3]) -> Verdict {
    all_valid([condition, then, otherwise])?;
    require(condition.types() == Types::BOOL, Fault::Condition)?;
    require(then.types() == otherwise.types(), Fault::BranchTypes)?;
    Ok(match condition.scalar() {
        Some(Scalar::Bool(true)) => then,
        Some(_) => otherwise,
        None => Attributes::of(then.types()),
    })
}

pub(super) fn if_then(operands: [Attributes; 2]) -> Verdict {
    while_loop(operands).and(Ok(Attributes::UNIT))
}

pub(super) fn while_loop([condition, body]: [Attributes; 2]) -> Verdict {
    all_valid([condition, body])?;
    require(condition.types() == Types::BOOL, Fault::Condition)?;
    Ok(Attributes::of(body.types()))
}

pub(super) fn for_loop(dialect: &Dialect, [count, body]: [Attributes; 2]) -> Verdict {
    all_valid([count, body])?;
    let is_condition =
        count.types() == Types::BOOL && dialect.for_takes == ForTakes::CountOrCondition;
    require(is_condition || count.types().is_within(Types::NUMBER), Fault::Count)?;
    Ok(Attributes::UNIT)
}
