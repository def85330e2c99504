//! The typing rules of Imp's statements, as a derivation shows them.

use super::{
    actions::Attributor,
    dialect::Dialect,
    tree::{Kind, Statement},
};
use crate::{
    lang::{
        inference::{Inference, TypingRules, mismatch},
        infix::{self, Fault, Rule, failed_condition, last_child},
        tree::NodeId,
    },
    locale::Locale,
    runtime::value::{Operator, Type, Types},
};

/// The operators that share a row of the table, and one that has their types.
const OPERATORS: &[(&str, Operator)] =
    &[("+ - *", Operator::Add), ("/", Operator::FloorDivide), ("== <", Operator::Less)];

pub(super) fn typing_rules(dialect: &Dialect, locale: Locale) -> TypingRules {
    let after_while = if dialect.while_leaks_declarations {
        "Γ ⊢ while e b ⇝ Γ'"
    } else {
        "Γ ⊢ while e b ⇝ Γ"
    };
    let own = [
        Rule { name: "T-Skip", premises: "", conclusion: "Γ ⊢ skip ⇝ Γ" },
        Rule {
            name: "T-Decl", premises: "Γ ⊢ e : T", conclusion: "Γ ⊢ T x := e ⇝ Γ, x : T"
        },
        Rule {
            name: "T-Assign", premises: "Γ ⊢ e : T;  Γ(x) = T", conclusion: "Γ ⊢ x := e ⇝ Γ"
        },
        Rule { name: "T-Read", premises: "Γ(x) = T", conclusion: "Γ ⊢ read x ⇝ Γ" },
        Rule {
            name: "T-While", premises: "Γ ⊢ e : bool;  Γ ⊢ b ⇝ Γ'", conclusion: after_while
        },
        Rule {
            name: "T-For",
            premises: "Γ ⊢ inits ⇝ Γ1;  Γ1 ⊢ e : bool;  Γ1 ⊢ updates ⇝ Γ2;  Γ1 ⊢ b ⇝ Γ3",
            conclusion: "Γ ⊢ for (inits; e; updates) b ⇝ Γ",
        },
    ];
    infix::typing_rules(&own, OPERATORS, &[Type::Int, Type::Bool], locale)
}

pub(super) fn inference(attributor: &Attributor, id: NodeId, locale: Locale) -> Inference {
    let nodes = &attributor.nodes;
    let verdict = attributor.judge(id);
    let Kind::Own(statement) = nodes.tree[id].kind else {
        return infix::inference(nodes, id, verdict, locale);
    };
    let name = nodes.source.quote(nodes.tree[id].token);
    let wrong_value = |declared| {
        let is_wrong = verdict == Err(Fault::Own);
        is_wrong.then(|| mismatch(nodes.of(last_child(id)).types(), declared, locale))
    };
    let write_conditions = |declared: Types| {
        if !declared.is_valid() {
            return vec![format!("{name} ∉ Γ")];
        }
        let mut conditions = vec![format!("Γ({name}) = {}", declared.name_in(locale))];
        if let Some(mismatch) = wrong_value(declared) {
            conditions.push(mismatch);
        }
        conditions
    };
    let wrong_condition =
        || failed_condition(verdict, nodes.of(attributor.condition_of(id)), locale);
    match statement {
        Statement::Skip => Inference::new("T-Skip", []).leaving("Γ"),
        Statement::Declare(types) => Inference::new("T-Decl", wrong_value(types))
            .leaving(format!("Γ, {name} : {}", types.name_in(locale))),
        Statement::Assign(types) => {
            Inference::new("T-Assign", write_conditions(types)).leaving("Γ")
        }
        Statement::Read(types) => Inference::new("T-Read", write_conditions(types)).leaving("Γ"),
        Statement::While { .. } => {
            let context = if attributor.dialect.while_leaks_declarations { "Γ'" } else { "Γ" };
            Inference::new("T-While", wrong_condition()).leaving(context)
        }
        Statement::For { .. } => Inference::new("T-For", wrong_condition()).leaving("Γ"),
    }
}
