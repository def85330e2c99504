//! The typing rules of Imp's statements, in words.

use super::{
    Attributor, Dialect,
    tree::{Kind, Statement},
};
use crate::{
    lang::{
        inference::{Inference, mismatch},
        infix,
        infix::Fault,
        tree::NodeId,
    },
    locale::Locale,
    render::Table,
    runtime::value::{Operator, Type},
};

pub(super) fn inference(a: &Attributor, id: NodeId, locale: Locale) -> Inference {
    let (verdict, name) = (a.judge(id), a.nodes.source.quote(a.nodes.tree[id].token));
    let Kind::Own(statement) = a.nodes.tree[id].kind else {
        return a.nodes.inference(id, verdict, locale);
    };
    let wrong_value = |types| {
        (verdict == Err(Fault::Own))
            .then(|| mismatch(a.nodes.of(NodeId(id.0 - 1)).types(), types, locale))
    };
    let wrong_condition = || a.nodes.refused_condition(verdict, a.condition_of(id), locale);
    match statement {
        Statement::Skip => Inference::new("T-Skip", []).leaving("Γ"),
        Statement::Declare(types) => Inference::new("T-Decl", wrong_value(types))
            .leaving(format!("Γ, {name} : {}", types.name_in(locale))),
        Statement::Assign(types) | Statement::Read(types) => {
            let rule = if let Statement::Read(_) = statement { "T-Read" } else { "T-Assign" };
            let declared = types.is_valid().then(|| {
                [format!("Γ({name}) = {}", types.name_in(locale))]
                    .into_iter()
                    .chain(wrong_value(types))
                    .collect()
            });
            Inference::new(rule, declared.unwrap_or_else(|| vec![format!("{name} ∉ Γ")]))
                .leaving("Γ")
        }
        Statement::While { .. } => Inference::new("T-While", wrong_condition())
            .leaving(if a.dialect.while_leaks_declarations { "Γ'" } else { "Γ" }),
        Statement::For { .. } => Inference::new("T-For", wrong_condition()).leaving("Γ"),
    }
}

pub(super) fn rule_tables(dialect: &Dialect, locale: Locale) -> [Table; 2] {
    let own = [
        ["T-Skip", "", "Γ ⊢ skip ⇝ Γ"],
        ["T-Decl", "Γ ⊢ e : T", "Γ ⊢ T x := e ⇝ Γ, x : T"],
        ["T-Assign", "Γ ⊢ e : T;  Γ(x) = T", "Γ ⊢ x := e ⇝ Γ"],
        ["T-Read", "Γ(x) = T", "Γ ⊢ read x ⇝ Γ"],
        [
            "T-While",
            "Γ ⊢ e : bool;  Γ ⊢ b ⇝ Γ'",
            if dialect.while_leaks_declarations {
                "Γ ⊢ while e b ⇝ Γ'"
            } else {
                "Γ ⊢ while e b ⇝ Γ"
            },
        ],
        [
            "T-For",
            "Γ ⊢ inits ⇝ Γ1;  Γ1 ⊢ e : bool;  Γ1 ⊢ updates ⇝ Γ2;  Γ1 ⊢ b ⇝ Γ3",
            "Γ ⊢ for (inits; e; updates) b ⇝ Γ",
        ],
    ];
    infix::rule_tables(
        &own,
        true,
        &[("+ - *", Operator::Add), ("/", Operator::FloorDivide), ("== <", Operator::Less)],
        &[Type::Int, Type::Bool],
        locale,
    )
}
