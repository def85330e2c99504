//! The typing rules, each written once. Actions, settling, the check pass and derivations all
//! call them.
//!
//! A rule is a function from the attributes of a node's children to those of the node, so the
//! attributes are *synthesized* (the textbook, section 5.1). Each `require` is a premise:
//!
//! ```text
//! Γ ⊢ c : bool    Γ ⊢ e : T       require(condition.types() == Types::BOOL, Fault::Condition)?;
//! ─────────────────────────
//!    Γ ⊢ (c e while) : T          Ok(Attributes::of(body.types()))
//! ```
//!
//! Where the operands are constants, a rule also computes the value, and so finds that
//! `(1 (2 2 -) /)` divides by zero.

use super::{dialect::Dialect, features::Feature};
use crate::{
    lang::{
        flow::Variable,
        tree::{Attributes, Shortcuts},
    },
    runtime::value::{ArithmeticError, Operator, Scalar, Types},
};

/// What a rule gives: the node's attributes, or why it has none.
pub(super) type Verdict = Result<Attributes, Invalid>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Invalid {
    /// An operand is invalid. It gets the error, so that one mistake is reported once.
    Inherited,
    Own(Fault),
}

/// The premise that fails. It is one byte, because every node of every program gets a verdict. For
/// an error that will be shown, diagnose.rs adds the places, types and advice, to make a `Problem`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    LiteralTooLarge,
    OperandTypes(Operator),
    NotOperand,
    ZeroDivisor,
    ZeroToNegativePower,
    BadExponent,
    Uninitialized,
    MixedTypes,
    CannotStore,
    TypeChanged,
    HistoryType,
    HistoryNotConstant,
    HistoryOutOfRange,
    HistoryInvalid,
    Condition,
    BranchTypes,
    Count,
    Bound,
}

const _: () = assert!(size_of::<Invalid>() == 1);

#[inline(always)]
fn require(premise: bool, fault: Fault) -> Result<(), Invalid> {
    if premise { Ok(()) } else { Err(Invalid::Own(fault)) }
}

fn all_valid<const N: usize>(operands: [Attributes; N]) -> Result<(), Invalid> {
    if operands.iter().all(|operand| operand.is_valid()) { Ok(()) } else { Err(Invalid::Inherited) }
}

// Operators

/// `(left right operator)`. A bad constant, such as a zero divisor, is an error only if
/// `is_certain` says so: under a branch, the program may never get there.
#[inline(always)]
pub(super) fn binary(
    dialect: &Dialect,
    operator: Operator,
    left: Attributes,
    right: Attributes,
    is_certain: impl FnOnce(Fault) -> bool,
) -> Verdict {
    all_valid([left, right])?;
    let result = result_type(dialect, operator, left.types(), right.types());
    require(result.is_valid(), Fault::OperandTypes(operator))?;
    match fold(operation(dialect, operator, result), left, right) {
        Ok(Some(value)) => Ok(Attributes::known(value)),
        Err(fault) if is_certain(fault) => Err(Invalid::Own(fault)),
        Ok(None) | Err(_) => Ok(Attributes::of(result)),
    }
}

/// [`binary`] as a table, for the cases that it has room for.
pub(super) fn shortcuts(dialect: &Dialect) -> Shortcuts {
    Shortcuts::new(|operator, left, right| {
        let result = result_type(dialect, operator, left, right);
        (operation(dialect, operator, result), result)
    })
}

/// The type of `(left right operator)`, or `INVALID` if the operator refuses these types.
#[inline(always)]
pub(super) fn result_type(
    dialect: &Dialect,
    operator: Operator,
    left: Types,
    right: Types,
) -> Types {
    let both = left | right;
    let are_numbers = both.is_within(Types::NUMBER);
    let provided = |is_accepted, result| if is_accepted { result } else { Types::INVALID };
    match operator {
        Operator::Add | Operator::Subtract | Operator::Multiply => {
            provided(are_numbers, promoted(both))
        }
        Operator::Divide if dialect.bar_keeps_ints => provided(are_numbers, promoted(both)),
        Operator::Divide => provided(are_numbers, Types::REAL),
        Operator::FloorDivide | Operator::Remainder => {
            let takes_reals = dialect.has(Feature::RealOperands);
            provided(both == Types::INT || are_numbers && takes_reals, promoted(both))
        }
        Operator::Power | Operator::PositivePower => {
            let takes_exponent = right == Types::INT || dialect.has(Feature::AnyExponent);
            provided(are_numbers && takes_exponent, promoted(both))
        }
        Operator::And | Operator::Or => provided(both == Types::BOOL, Types::BOOL),
        Operator::Equal | Operator::NotEqual if dialect.equality_by_type => {
            provided(left == right && left != Types::UNIT, Types::BOOL)
        }
        Operator::Equal | Operator::NotEqual => {
            let takes_booleans = dialect.has(Feature::Booleans);
            provided(are_numbers || both == Types::BOOL && takes_booleans, Types::BOOL)
        }
        Operator::Less | Operator::LessOrEqual | Operator::Greater | Operator::GreaterOrEqual => {
            provided(are_numbers, Types::BOOL)
        }
    }
}

/// An int that meets a real becomes one.
#[inline(always)]
pub(super) fn promoted(types: Types) -> Types {
    if types.meets(Types::REAL) { types - Types::INT } else { types }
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

/// Constant folding. It gives `None` if only running can tell the value. One constant can be
/// enough for a fault: `(X 0 /)` fails whatever `X` is.
#[inline(always)]
fn fold(operation: Operator, left: Attributes, right: Attributes) -> Result<Option<Scalar>, Fault> {
    let value = match (left.scalar(), right.scalar()) {
        (Some(left), Some(right)) => Some(left.apply(operation, right)),
        _ => None,
    };
    match value {
        Some(Ok(value)) => Ok(Some(value)),
        _ if operation.is_division() && right.is_zero() => Err(Fault::ZeroDivisor),
        _ if operation == Operator::PositivePower && (right.is_zero() || right.is_negative()) => {
            Err(Fault::BadExponent)
        }
        Some(Err(ArithmeticError::DivisionByZero)) => Err(Fault::ZeroToNegativePower),
        _ => Ok(None),
    }
}

/// The types that an operator takes on each side.
#[derive(Clone, Copy, Debug)]
pub(super) struct Signature {
    pub left: Types,
    pub right: Types,
}

/// Finds the signature by trying [`result_type`], so that a message cannot disagree with the rule.
/// `None` if the operator takes two numbers and also two booleans, as `==` may.
pub(super) fn signature(dialect: &Dialect, operator: Operator) -> Option<Signature> {
    let takes = |left, right| result_type(dialect, operator, left, right).is_valid();
    if !takes(Types::INT, Types::INT) {
        return Some(Signature { left: Types::BOOL, right: Types::BOOL });
    }
    if takes(Types::BOOL, Types::BOOL) {
        return None;
    }
    Some(Signature {
        left: if takes(Types::REAL, Types::INT) { Types::NUMBER } else { Types::INT },
        right: if takes(Types::INT, Types::REAL) { Types::NUMBER } else { Types::INT },
    })
}

/// `(operand NOT)`
pub(super) fn not(operand: Attributes) -> Verdict {
    all_valid([operand])?;
    require(operand.types() == Types::BOOL, Fault::NotOperand)?;
    Ok(match operand.scalar() {
        Some(Scalar::Bool(value)) => Attributes::known(Scalar::Bool(!value)),
        _ => operand,
    })
}

// Variables

/// `(X)`. A variable has a set of types: one for each path that leads here.
#[inline(always)]
pub(super) fn load(dialect: &Dialect, variable: Variable) -> Verdict {
    let types = variable.attributes.types();
    if types == Types::INT || types == Types::REAL {
        return Ok(variable.attributes);
    }
    let may_be_zero = reads_as_zero(dialect, types);
    if may_be_zero && types == Types::UNSET {
        return Ok(Attributes::known(Scalar::Int(0)));
    }
    require(may_be_zero || variable.stored_at.is_some(), Fault::Uninitialized)?;
    let held = held_types(dialect, types);
    require(held == Types::BOOL || held.is_within(Types::NUMBER), Fault::MixedTypes)?;
    Ok(variable.attributes.with_types(promoted(held)))
}

/// Whether a variable of these types gives the int 0 on the paths that leave it without a value.
#[inline(always)]
pub(super) fn reads_as_zero(dialect: &Dialect, types: Types) -> bool {
    types.meets(Types::UNSET) && dialect.has(Feature::UnsetZero) && !types.meets(Types::BOOL)
}

/// The types of the value that a load of such a variable finds, before an int becomes a real.
pub(super) fn held_types(dialect: &Dialect, types: Types) -> Types {
    let stored = types - Types::UNSET;
    if reads_as_zero(dialect, types) { stored | Types::INT } else { stored }
}

/// `(value X)`, where `previous` are the types of `X` before the store.
#[inline(always)]
pub(super) fn store(dialect: &Dialect, value: Attributes, previous: Types) -> Verdict {
    all_valid([value])?;
    require(value.types().is_within(storable(dialect)), Fault::CannotStore)?;
    if dialect.variable_types_are_fixed {
        require(promoted(previous).is_within(value.types() | Types::UNSET), Fault::TypeChanged)?;
    }
    Ok(value)
}

/// What a variable can hold.
#[inline(always)]
pub(super) fn storable(dialect: &Dialect) -> Types {
    if dialect.has(Feature::Booleans) { Types::NUMBER | Types::BOOL } else { Types::NUMBER }
}

// Earlier results

/// `(back RES)`, where `results` are those of the statements before this one.
#[inline(always)]
pub(super) fn history(dialect: &Dialect, back: Attributes, results: &[Attributes]) -> Verdict {
    let result = results[history_target(dialect, back, results.len())?];
    require(result.is_valid(), Fault::HistoryInvalid)?;
    Ok(result)
}

/// The index of the statement that `(back RES)` names, after `count` statements.
#[inline(always)]
pub(super) fn history_target(
    dialect: &Dialect,
    back: Attributes,
    count: usize,
) -> Result<usize, Invalid> {
    const OUT_OF_RANGE: Invalid = Invalid::Own(Fault::HistoryOutOfRange);
    all_valid([back])?;
    require(back.types() == Types::INT, Fault::HistoryType)?;
    require(back.is_known(), Fault::HistoryNotConstant)?;
    // An int of more than 64 bits is known, but is no scalar.
    let Some(Scalar::Int(back)) = back.scalar() else { return Err(OUT_OF_RANGE) };
    require(back >= dialect.least_res(), Fault::HistoryOutOfRange)?;
    // Under `res-zero`, both 0 and 1 skip nothing.
    match usize::try_from((back - dialect.latest_res()).max(0)) {
        Ok(skipped) if skipped < count => Ok(count - 1 - skipped),
        _ => Err(OUT_OF_RANGE),
    }
}

// Blocks, branches and loops

/// `((a) (b) (c))` has the value of its last part. `parts` come last first.
pub(super) fn block(mut parts: impl Iterator<Item = Attributes>) -> Verdict {
    match parts.next() {
        Some(last) if last.is_valid() && parts.all(Attributes::is_valid) => Ok(last),
        _ => Err(Invalid::Inherited),
    }
}

/// `(condition then otherwise if)`
#[inline(always)]
pub(super) fn if_else(
    dialect: &Dialect,
    condition: Attributes,
    then: Attributes,
    otherwise: Attributes,
) -> Verdict {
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

/// `(condition body if)`, and also `(condition body for)`.
pub(super) fn if_then(condition: Attributes, body: Attributes) -> Verdict {
    all_valid([condition, body])?;
    require(condition.types() == Types::BOOL, Fault::Condition)?;
    Ok(Attributes::UNIT)
}

/// `(condition body while)`
pub(super) fn while_loop(condition: Attributes, body: Attributes) -> Verdict {
    all_valid([condition, body])?;
    require(condition.types() == Types::BOOL, Fault::Condition)?;
    Ok(Attributes::of(body.types()))
}

/// `(count body for)`
pub(super) fn for_count(count: Attributes, body: Attributes) -> Verdict {
    all_valid([count, body])?;
    require(is_number(count), Fault::Count)?;
    Ok(Attributes::UNIT)
}

/// `(first last step body for)`
pub(super) fn for_range(
    first: Attributes,
    last: Attributes,
    step: Attributes,
    body: Attributes,
) -> Verdict {
    all_valid([first, last, step, body])?;
    require(is_number(first) && is_number(last) && is_number(step), Fault::Bound)?;
    Ok(Attributes::UNIT)
}

/// `(before condition step body for)`
pub(super) fn for_step(
    before: Attributes,
    condition: Attributes,
    step: Attributes,
    body: Attributes,
) -> Verdict {
    all_valid([before, condition, step, body])?;
    require(condition.types() == Types::BOOL, Fault::Condition)?;
    Ok(Attributes::UNIT)
}

/// The `first last K` of `(FOR first last K body)`. `K` has the type of `first`, but not its value,
/// which changes in each turn.
pub(super) fn counter(
    dialect: &Dialect,
    first: Attributes,
    last: Attributes,
    previous: Types,
) -> Verdict {
    all_valid([first, last])?;
    require(is_number(first) && is_number(last), Fault::Bound)?;
    store(dialect, Attributes::of(first.types()), previous)
}

fn is_number(operand: Attributes) -> bool {
    operand.types().is_within(Types::NUMBER)
}

#[cfg(test)]
#[test]
fn the_shortcuts_agree_with_the_rule() {
    for dialect in super::dialect::DIALECTS
        .into_iter()
        .chain([Dialect::course_with(crate::lang::Features::ALL)])
    {
        let rule = |operator, left, right| binary(&dialect, operator, left, right, |_| true).ok();
        shortcuts(&dialect).assert_agrees(rule);
    }
}
