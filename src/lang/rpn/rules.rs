//! The typing rules, each written once. Actions, settling, the check pass and derivations all
//! call them.

use super::{Feature, dialect::Dialect};
use crate::{
    lang::{flow::Variable, tree::Attributes},
    runtime::value::{ArithmeticError, Operator, Scalar, Types},
};

/// Why a node is invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    /// An operand is invalid, and that has been reported.
    Inherited,
    LiteralTooLarge,
    Uninitialized,
    /// A variable is a `bool` on one path and a number on another.
    MixedTypes,
    OperandTypes,
    ZeroDivisor,
    ZeroToNegativePower,
    BadExponent,
    CannotStore,
    TypeChanged,
    Condition,
    BranchTypes,
    Count,
    /// A bound or the step of a `for` is no number.
    Bound,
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
        Add, And, Divide, Equal, FloorDivide, Multiply, NotEqual, Or, PositivePower, Power,
        Remainder, Subtract,
    };
    let both = left | right;
    let numbers = both.is_within(Types::NUMBER);
    let (accepted, result) = match operator {
        Add | Subtract | Multiply => (numbers, promoted(both)),
        Divide => (numbers, if dialect.bar_keeps_ints { promoted(both) } else { Types::REAL }),
        FloorDivide | Remainder => {
            (both == Types::INT || numbers && dialect.has(Feature::RealOperands), promoted(both))
        }
        Power | PositivePower => {
            (numbers && (right == Types::INT || dialect.has(Feature::AnyExponent)), promoted(both))
        }
        And | Or => (both == Types::BOOL, Types::BOOL),
        Equal | NotEqual if dialect.equality_by_type => {
            (left == right && left != Types::UNIT, Types::BOOL)
        }
        Equal | NotEqual => {
            (numbers || both == Types::BOOL && dialect.has(Feature::Booleans), Types::BOOL)
        }
        _ => (numbers, Types::BOOL),
    };
    if accepted { result } else { Types::INVALID }
}

/// What `operator` takes on each side, for messages. `None` if it takes numbers or booleans.
pub(super) fn operand_types(dialect: &Dialect, operator: Operator) -> Option<[Types; 2]> {
    let takes = |left: Types, right: Types| result_type(dialect, operator, left, right).is_valid();
    let side = |takes_real: bool| if takes_real { Types::NUMBER } else { Types::INT };
    match (takes(Types::INT, Types::INT), takes(Types::BOOL, Types::BOOL)) {
        (true, true) => None,
        (false, _) => Some([Types::BOOL; 2]),
        _ => Some([side(takes(Types::REAL, Types::INT)), side(takes(Types::INT, Types::REAL))]),
    }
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

pub(super) fn not(operand: Attributes) -> Verdict {
    all_valid([operand])?;
    require(operand.types() == Types::BOOL, Fault::OperandTypes)?;
    Ok(match operand.scalar() {
        Some(Scalar::Bool(value)) => Attributes::known(Scalar::Bool(!value)),
        _ => operand,
    })
}

/// Whether a variable of these types gives the int 0 on the paths that leave it without a value.
#[inline(always)]
pub(super) fn reads_as_zero(dialect: &Dialect, types: Types) -> bool {
    types.meets(Types::UNSET) && dialect.has(Feature::UnsetZero) && !types.meets(Types::BOOL)
}

/// The types that the value of such a variable has, before an int becomes a real.
pub(super) fn held_types(dialect: &Dialect, types: Types) -> Types {
    (types - Types::UNSET) | if reads_as_zero(dialect, types) { Types::INT } else { Types::INVALID }
}

#[inline(always)]
pub(super) fn load(dialect: &Dialect, variable: Variable) -> Verdict {
    let types = variable.attributes.types();
    if types == Types::INT || types == Types::REAL {
        return Ok(variable.attributes);
    }
    let is_zero = reads_as_zero(dialect, types);
    if is_zero && types == Types::UNSET {
        return Ok(Attributes::known(Scalar::Int(0)));
    }
    require(is_zero || variable.stored_at.is_some(), Fault::Uninitialized)?;
    let held = held_types(dialect, types);
    require(held == Types::BOOL || held.is_within(Types::NUMBER), Fault::MixedTypes)?;
    Ok(variable.attributes.with_types(promoted(held)))
}

/// What a variable can hold.
#[inline(always)]
pub(super) fn storable(dialect: &Dialect) -> Types {
    if dialect.has(Feature::Booleans) { Types::NUMBER | Types::BOOL } else { Types::NUMBER }
}

/// `previous` are the variable's types before the store.
#[inline(always)]
pub(super) fn store(dialect: &Dialect, value: Attributes, previous: Types) -> Verdict {
    all_valid([value])?;
    require(value.types().is_within(storable(dialect)), Fault::CannotStore)?;
    let keeps_type = || promoted(previous).is_within(value.types() | Types::UNSET);
    require(!dialect.variable_types_are_fixed || keeps_type(), Fault::TypeChanged)?;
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
    require(back >= dialect.least_res(), Fault::HistoryOutOfRange)?;
    let skipped = usize::try_from((back - dialect.latest_res()).max(0)).ok();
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
pub(super) fn if_else(dialect: &Dialect, [condition, then, otherwise]: [Attributes; 3]) -> Verdict {
    all_valid([condition, then, otherwise])?;
    require(condition.types() == Types::BOOL, Fault::Condition)?;
    if then.types() != otherwise.types() {
        require(dialect.has(Feature::MixedBranches), Fault::BranchTypes)?;
        return Ok(Attributes::UNIT);
    }
    Ok(match condition.scalar() {
        Some(Scalar::Bool(true)) => then,
        Some(_) => otherwise,
        None => Attributes::of(then.types()),
    })
}

/// Also the rule of a `for` that tests a condition.
pub(super) fn if_then(operands: [Attributes; 2]) -> Verdict {
    while_loop(operands).and(Ok(Attributes::UNIT))
}

pub(super) fn while_loop([condition, body]: [Attributes; 2]) -> Verdict {
    all_valid([condition, body])?;
    require(condition.types() == Types::BOOL, Fault::Condition)?;
    Ok(Attributes::of(body.types()))
}

pub(super) fn for_count([count, body]: [Attributes; 2]) -> Verdict {
    all_valid([count, body])?;
    require(count.types().is_within(Types::NUMBER), Fault::Count)?;
    Ok(Attributes::UNIT)
}

fn bounds<const N: usize>(bounds: [Attributes; N]) -> Result<(), Fault> {
    all_valid(bounds)?;
    require(bounds.iter().all(|bound| bound.types().is_within(Types::NUMBER)), Fault::Bound)
}

pub(super) fn for_range([first, last, step, body]: [Attributes; 4]) -> Verdict {
    all_valid([body])?;
    bounds([first, last, step]).and(Ok(Attributes::UNIT))
}

pub(super) fn for_step([before, condition, step, body]: [Attributes; 4]) -> Verdict {
    all_valid([before, step])?;
    if_then([condition, body])
}

/// A counter has the type of its first value, and a different value in each turn.
pub(super) fn counter(
    dialect: &Dialect,
    [first, last]: [Attributes; 2],
    previous: Types,
) -> Verdict {
    bounds([first, last])?;
    store(dialect, Attributes::of(first.types()), previous)
}
