//! How a language explains one node's type, for derivations and for its table of rules.

use crate::{
    locale::{Locale, tr},
    render::Table,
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

/// `real ≠ int`, or `bool ∉ {int, real}`.
pub(crate) fn mismatch(found: Types, wanted: Types, locale: Locale) -> String {
    let (found, names) = (
        found.name_in(locale),
        wanted.iter().map(|member| member.name_in(locale)).collect::<Vec<_>>(),
    );
    if let [only] = names[..] {
        format!("{found} ≠ {only}")
    } else {
        format!("{found} ∉ {{{}}}", names.join(", "))
    }
}

/// What an operator needs, and the first operand that is something else.
pub(crate) fn refused_operands(
    operator: &str,
    operands: &[(Types, Types)],
    locale: Locale,
) -> Vec<String> {
    let needs =
        operands.iter().map(|(_, wanted)| wanted.name_in(locale)).collect::<Vec<_>>().join(", ");
    let culprit = operands.iter().find(|(found, wanted)| !found.meets(*wanted | Types::UNKNOWN));
    [tr!(locale, "operator {operator} needs: {needs}", "operador {operator} requer: {needs}")]
        .into_iter()
        .chain(culprit.map(|&(found, wanted)| mismatch(found, wanted, locale)))
        .collect()
}

/// A row for each operator and a column for each pair of types, filled in by the checker's `rule`.
pub(crate) fn operator_table<O: Copy>(
    operators: &[(&str, O)],
    types: &[Type],
    locale: Locale,
    rule: impl Fn(O, Types, Types) -> Types,
) -> Table {
    let pairs: Vec<(Type, Type)> =
        types.iter().flat_map(|&left| types.iter().map(move |&right| (left, right))).collect();
    let titles = pairs
        .iter()
        .map(|(left, right)| format!("{}, {}", left.name_in(locale), right.name_in(locale)));
    let row = |&(name, operator): &(&str, O)| {
        let results = pairs.iter().map(|&(left, right)| rule(operator, left.into(), right.into()));
        let cells = results.map(|result| {
            if result.is_valid() {
                result.name_in(locale)
            } else {
                locale.pick("error", "erro").into()
            }
        });
        [name.to_owned()].into_iter().chain(cells).collect()
    };
    Table {
        rows: operators.iter().map(row).collect(),
        ..Table::new([locale.pick("Operator", "Operador").to_owned()].into_iter().chain(titles))
    }
}

/// Rows of a rule's name, its form, and its premises and conclusion.
pub(crate) fn rule_table<'a>(
    rules: impl IntoIterator<Item = [&'a str; 3]>,
    locale: Locale,
) -> Table {
    let localized = |text: &str| {
        [Type::Bool, Type::Unit].iter().fold(text.to_owned(), |text, member| {
            text.replace(&format!(": {}", member.name()), &format!(": {}", member.name_in(locale)))
        })
    };
    let rows = rules.into_iter().map(|rule| rule.map(localized).to_vec()).collect();
    Table {
        rows,
        ..Table::new(
            locale.pick(["Rule", "Premises", "Conclusion"], ["Regra", "Premissas", "Conclusão"]),
        )
    }
}
