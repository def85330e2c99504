//! The words of each [`Problem`].

mod control;
mod history;
mod operand;
mod operators;
mod variables;

use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording},
    lang::{
        messages::{endless_loop, maybe_uninitialized},
        rpn::problem::Problem,
    },
    runtime::vm::int_too_large,
};

impl Describe for Problem {
    fn describe(self, words: &Wording) -> Diagnostic {
        match self {
            Self::LiteralTooLarge { literal } => int_too_large(words, literal),
            Self::OperandTypes { operator, needs, left, right, culprits, advice } => {
                operators::operand_types(words, operator, needs, left, right, &culprits, advice)
            }
            Self::NotOperand { operator, operand, has_value } => {
                operators::not_operand(words, operator, operand, has_value)
            }
            Self::ZeroDivisor { operator, divisor } => {
                operators::zero_divisor(words, operator, divisor)
            }
            Self::ZeroToNegativePower { operator, base } => {
                operators::zero_to_negative_power(words, operator, base)
            }
            Self::BadExponent { operator, exponent } => {
                operators::bad_exponent(words, operator, exponent)
            }

            Self::Uninitialized { name, similar, suggests_unset_zero } => {
                variables::uninitialized(words, name, similar, suggests_unset_zero)
            }
            Self::UnknownKeyword { word, hint } => {
                variables::unknown_keyword(words, Code::UninitializedVariable, word, hint)
            }
            Self::KeywordReadAsZero { word, hint } => {
                variables::unknown_keyword(words, Code::MaybeUninitialized, word, hint)
            }
            Self::MaybeUninitialized { name, store } => maybe_uninitialized(words, name, store),
            Self::MaybeZero { name, store } => variables::maybe_zero(words, name, store),
            Self::ReadAsZero { name, similar } => variables::read_as_zero(words, name, similar),
            Self::MixedTypes { name } => variables::mixed_types(words, name),
            Self::CannotStore { name, value, holds_booleans, advice } => {
                variables::cannot_store(words, name, value, holds_booleans, advice)
            }
            Self::TypeChanged { name, value, old, old_store } => {
                variables::type_changed(words, name, value, old, old_store)
            }
            Self::AmbiguousStore { name } => variables::ambiguous_store(words, name),

            Self::HistoryType { keyword, back, advice } => {
                history::wrong_type(words, keyword, back, advice)
            }
            Self::HistoryNotConstant { keyword, back } => {
                history::not_constant(words, keyword, back)
            }
            Self::HistoryOutOfRange { keyword, back, advice } => {
                history::out_of_range(words, keyword, back, advice)
            }
            Self::HistoryInvalid { keyword, back, line } => {
                history::invalid(words, keyword, back, line)
            }
            Self::AmbiguousHistory { earlier, later } => history::ambiguous(words, earlier, later),

            Self::Condition { keyword, condition, if_has_no_else } => {
                control::condition(words, keyword, condition, if_has_no_else)
            }
            Self::BranchTypes { keyword, then, otherwise, are_numbers } => {
                control::branch_types(words, keyword, then, otherwise, are_numbers)
            }
            Self::Count { keyword, count } => control::count(words, keyword, count),
            Self::Bound { keyword, bound } => control::bound(words, keyword, bound),
            Self::ZeroStep { step } => control::zero_step(words, step),
            Self::StoringStep { step } => control::storing_step(words, step),
            Self::EndlessLoop { condition } => endless_loop(words, condition),
            Self::UnusedValue { value } => control::unused_value(words, value),
        }
    }
}
