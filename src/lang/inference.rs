//! How a language explains itself: the rule behind one node, the steps of a run, and its table of
//! rules. These are formulas to show, and decide nothing.

use super::messages;
use crate::{
    locale::Locale,
    runtime::value::{Type, Types},
};

/// One use of a typing rule. The node's children are its other premises.
#[derive(Debug, Default)]
pub(crate) struct Inference {
    pub rule: &'static str,
    /// If the node is invalid and its children are not, the last is the one that fails.
    pub conditions: Vec<String>,
    /// For a statement, the context that it leaves. An expression concludes with its type.
    pub leaves: Option<String>,
}

impl Inference {
    pub fn new(rule: &'static str, conditions: impl IntoIterator<Item = String>) -> Self {
        Self { rule, conditions: conditions.into_iter().collect(), leaves: None }
    }

    pub fn leaving(self, context: impl Into<String>) -> Self {
        Self { leaves: Some(context.into()), ..self }
    }
}

/// One step of a big-step derivation. It follows the steps that are its premises.
#[derive(Debug)]
pub(crate) struct Step {
    pub claim: String,
    /// Empty for a side condition.
    pub rule: String,
    pub premises: usize,
    pub status: Status,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Status {
    Holds,
    Fails,
    /// It was being derived when a premise failed.
    Unreached,
}

/// All the typing rules of a dialect, to show.
#[derive(Debug)]
pub(crate) struct TypingRules {
    /// Each is its name, its premises and its conclusion.
    pub rules: Vec<[String; 3]>,
    pub operators: OperatorResults,
}

/// A row for each operator, and a column for each pair of types.
#[derive(Debug)]
pub(crate) struct OperatorResults {
    pub operands: Vec<(Type, Type)>,
    /// The operator as written, and its result for each pair. `INVALID` is an error.
    pub rows: Vec<(String, Vec<Types>)>,
}

/// `real ≠ int`, or `bool ∉ {int, real}`.
pub(crate) fn mismatch(found: Types, wanted: Types, locale: Locale) -> String {
    let found = found.name_in(locale);
    let names: Vec<_> = wanted.iter().map(|member| member.name_in(locale)).collect();
    match names[..] {
        [only] => format!("{found} ≠ {only}"),
        _ => format!("{found} ∉ {{{}}}", names.join(", ")),
    }
}

/// What an operator needs, and the first operand that is something else. Each of the `operands`
/// is the types found and the types wanted.
pub(crate) fn refused_operands(
    operator: &str,
    operands: &[(Types, Types)],
    locale: Locale,
) -> Vec<String> {
    let needs: Vec<_> = operands.iter().map(|(_, wanted)| wanted.name_in(locale)).collect();
    let mut conditions = vec![messages::operator_needs(locale, operator, needs.join(", "))];
    let culprit = operands.iter().find(|(found, wanted)| !found.meets(*wanted | Types::UNKNOWN));
    if let Some(&(found, wanted)) = culprit {
        conditions.push(mismatch(found, wanted, locale));
    }
    conditions
}

/// Tries the checker's own `rule` on every pair of `types`, so that the two cannot disagree.
pub(crate) fn operator_table<O: Copy>(
    operators: &[(&str, O)],
    types: &[Type],
    rule: impl Fn(O, Types, Types) -> Types,
) -> OperatorResults {
    let operands: Vec<(Type, Type)> =
        types.iter().flat_map(|&left| types.iter().map(move |&right| (left, right))).collect();
    let row = |&(name, operator): &(&str, O)| {
        let results =
            operands.iter().map(|&(left, right)| rule(operator, left.into(), right.into()));
        (name.to_owned(), results.collect())
    };
    OperatorResults { rows: operators.iter().map(row).collect(), operands }
}

/// The `rules`, with the types that they name in `locale`: `e : bool` becomes `e : booleano`.
pub(crate) fn rule_table<'a>(
    rules: impl IntoIterator<Item = [&'a str; 3]>,
    locale: Locale,
) -> Vec<[String; 3]> {
    let translated = |text: &str| {
        Type::ALL.iter().fold(text.to_owned(), |text, member| {
            text.replace(&format!(": {}", member.name()), &format!(": {}", member.name_in(locale)))
        })
    };
    rules.into_iter().map(|rule| rule.map(translated)).collect()
}
