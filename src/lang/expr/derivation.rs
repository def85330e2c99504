//! The typing rules of Expr's statements, as a derivation shows them.

use super::{
    actions::Attributor,
    dialect::Dialect,
    messages::is_loop_variable,
    tree::{Bounds, Kind, Statement},
};
use crate::{
    lang::{
        inference::{Inference, TypingRules, refused_operands},
        infix::{self, Fault, Rule, last_child},
        tree::NodeId,
    },
    locale::Locale,
    runtime::value::{Operator, Type, Types},
};

const RULES: &[Rule] = &[
    Rule { name: "T-Assign", premises: "Γ ⊢ e : T", conclusion: "Γ ⊢ x = e ⇝ Γ[x ↦ T]" },
    Rule { name: "T-Counter", premises: "", conclusion: "Γ ⊢ i ⇝ Γ[i ↦ int]" },
    Rule {
        name: "T-For",
        premises: "Γ ⊢ e1 : int;  Γ ⊢ e2 : int;  Γ[i ↦ int] ⊢ b ⇝ Γ'",
        conclusion: "Γ ⊢ for i = e1 to e2 do b end ⇝ Γ",
    },
];
const EXTENDED_RULES: &[Rule] = &[
    Rule { name: "T-Decl", premises: "Γ ⊢ e : T", conclusion: "Γ ⊢ var x = e ⇝ Γ, x : T" },
    Rule { name: "T-Read", premises: "", conclusion: "Γ ⊢ read() : int" },
];

/// The operators that share a row of the table, and one that has their types.
const OPERATORS: &[(&str, Operator)] = &[("+ - *", Operator::Add), ("/", Operator::Divide)];
const EXTENDED_OPERATORS: &[(&str, Operator)] = &[("< <= > >= == !=", Operator::Less)];

pub(super) fn typing_rules(dialect: &Dialect, locale: Locale) -> TypingRules {
    let mut rules = RULES.to_vec();
    let mut operators = OPERATORS.to_vec();
    let mut types = vec![Type::Int, Type::Real];
    if dialect.has_extensions {
        rules.extend(EXTENDED_RULES);
        operators.extend(EXTENDED_OPERATORS);
        types.push(Type::Bool);
    }
    infix::typing_rules(&rules, &operators, &types, locale)
}

pub(super) fn inference(attributor: &Attributor, id: NodeId, locale: Locale) -> Inference {
    let nodes = &attributor.nodes;
    let verdict = attributor.judge(id);
    let Kind::Own(statement) = nodes.tree[id].kind else {
        return infix::inference(nodes, id, verdict, locale);
    };
    let name = nodes.source.quote(nodes.tree[id].token);
    let is_at_fault = verdict == Err(Fault::Own);
    let value = || nodes.of(last_child(id)).types().name_in(locale);
    let fixed = is_at_fault.then(|| is_loop_variable(locale, &name));
    match statement {
        Statement::Assign(_) => {
            Inference::new("T-Assign", fixed).leaving(format!("Γ[{name} ↦ {}]", value()))
        }
        Statement::Counter(_) => {
            Inference::new("T-Counter", fixed).leaving(format!("Γ[{name} ↦ int]"))
        }
        Statement::Declare => {
            Inference::new("T-Decl", []).leaving(format!("Γ, {name} : {}", value()))
        }
        Statement::Do => Inference::new("T-Block", []).leaving("Γ"),
        Statement::For if is_at_fault => {
            let bounds = Bounds::of(&nodes.tree, id).both();
            let bounds: Vec<_> =
                bounds.map(|bound| (nodes.of(bound).types(), Types::INT)).collect();
            Inference::new("T-For", refused_operands("for", &bounds, locale)).leaving("Γ")
        }
        Statement::For => Inference::new("T-For", []).leaving("Γ"),
    }
}
