//! The typing rules that Imp and Expr share, as a derivation shows them.
//!
//! `Γ ⊢ e : T` says that `e` has type `T` in the context `Γ`. `Γ ⊢ s ⇝ Γ'` says that the statement
//! `s` is valid there, and leaves the context `Γ'`.

use super::{
    actions::Nodes,
    rules::{self, Fault, Verdict},
    tree::Kind,
};
use crate::{
    lang::{
        inference::{
            Inference, TypingRules, mismatch, operator_table, refused_operands, rule_table,
        },
        tree::{Attributes, NodeId},
    },
    locale::Locale,
    runtime::value::{Operator, Type, Types},
};

/// A row of the table of typing rules.
#[derive(Clone, Copy)]
pub(crate) struct Rule {
    pub name: &'static str,
    pub premises: &'static str,
    pub conclusion: &'static str,
}

const RULES: &[Rule] = &[
    Rule { name: "T-Literal", premises: "", conclusion: "Γ ⊢ 5 : int" },
    Rule { name: "T-Var", premises: "Γ(x) = T", conclusion: "Γ ⊢ x : T" },
    Rule {
        name: "T-Arith",
        premises: "Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) = T",
        conclusion: "Γ ⊢ e1 op e2 : T",
    },
    Rule { name: "T-Print", premises: "Γ ⊢ e : T", conclusion: "Γ ⊢ print e ⇝ Γ" },
    Rule {
        name: "T-Block",
        premises: "Γ ⊢ s1 ⇝ Γ1;  Γ1 ⊢ s2 ⇝ Γ2;  ...",
        conclusion: "Γ ⊢ s1 s2 ... ⇝ Γ",
    },
];

const BOOLEAN_RULES: &[Rule] = &[
    Rule {
        name: "T-Compare",
        premises: "Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) : bool",
        conclusion: "Γ ⊢ e1 op e2 : bool",
    },
    Rule {
        name: "T-Logic",
        premises: "Γ ⊢ e1 : bool;  Γ ⊢ e2 : bool",
        conclusion: "Γ ⊢ e1 op e2 : bool;  Γ ⊢ not e1 : bool",
    },
    Rule {
        name: "T-If",
        premises: "Γ ⊢ e : bool;  Γ ⊢ b1 ⇝ Γ;  Γ ⊢ b2 ⇝ Γ",
        conclusion: "Γ ⊢ if e then b1 else b2 ⇝ Γ",
    },
];

/// The shared rules and then the language's `own`, and what its operators give on its `types`.
pub(crate) fn typing_rules(
    own: &[Rule],
    operators: &[(&str, Operator)],
    types: &[Type],
    locale: Locale,
) -> TypingRules {
    let mut all = RULES.to_vec();
    if types.contains(&Type::Bool) {
        all.extend(BOOLEAN_RULES);
    }
    all.extend(own);
    let rows = all.iter().map(|rule| [rule.name, rule.premises, rule.conclusion]);
    let result = |operator, left, right| {
        let verdict = rules::binary(operator, Attributes::of(left), Attributes::of(right), false);
        verdict.map_or(Types::INVALID, Attributes::types)
    };
    TypingRules {
        rules: rule_table(rows, locale),
        operators: operator_table(operators, types, result),
    }
}

/// The rule that gave `verdict`, for any node but the language's own statements.
pub(crate) fn inference<S: Copy + PartialEq>(
    nodes: &Nodes<S>,
    id: NodeId,
    verdict: Verdict,
    locale: Locale,
) -> Inference {
    let node = &nodes.tree[id];
    let word = nodes.source.quote(node.token);
    let failed_operands = |wanted: Types| match verdict {
        Err(Fault::OperandTypes) => {
            let children = nodes.tree.children(id).into_iter();
            let operands: Vec<_> =
                children.map(|child| (nodes.of(child).types(), wanted)).collect();
            refused_operands(&word, &operands, locale)
        }
        Err(Fault::ZeroDivisor) => vec!["divisor = 0".into()],
        _ => Vec::new(),
    };
    match node.kind {
        Kind::Load(_) if verdict.is_ok() => {
            let types = node.attributes.types().name_in(locale);
            Inference::new("T-Var", [format!("Γ({word}) = {types}")])
        }
        Kind::Load(_) => Inference::new("T-Var", [format!("{word} ∉ Γ")]),
        Kind::Number if verdict == Err(Fault::LiteralTooLarge) => {
            Inference::new("T-Literal", ["bits > 2^24".into()])
        }
        Kind::Number | Kind::Boolean => Inference::new("T-Literal", []),
        Kind::Input => Inference::new("T-Read", []),
        Kind::Binary(operator) if operator.is_comparison() => {
            Inference::new("T-Compare", failed_operands(Types::NUMBER))
        }
        Kind::Binary(_) | Kind::Negate => Inference::new("T-Arith", failed_operands(Types::NUMBER)),
        Kind::Not | Kind::And | Kind::Or => Inference::new("T-Logic", failed_operands(Types::BOOL)),
        Kind::Print => Inference::new("T-Print", []).leaving("Γ"),
        Kind::If => {
            let condition = nodes.of(nodes.first_child(id));
            Inference::new("T-If", failed_condition(verdict, condition, locale)).leaving("Γ")
        }
        Kind::Block | Kind::Own(_) => Inference::new("T-Block", []).leaving("Γ"),
    }
}

/// `int ≠ bool`, if its `condition` is what is wrong with a branch or loop.
pub(crate) fn failed_condition(
    verdict: Verdict,
    condition: Attributes,
    locale: Locale,
) -> Option<String> {
    (verdict == Err(Fault::Condition)).then(|| mismatch(condition.types(), Types::BOOL, locale))
}
