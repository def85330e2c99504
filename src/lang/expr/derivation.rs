//! The typing rules of Expr's statements, in words.

use super::{
    Attributor, Dialect,
    tree::{Kind, Statement},
};
use crate::{
    lang::{
        inference::{Inference, refused_operands},
        infix,
        infix::Fault,
        tree::NodeId,
    },
    locale::{Locale, tr},
    render::Table,
    runtime::value::{Operator, Type, Types},
};

pub(super) fn inference(a: &Attributor, id: NodeId, locale: Locale) -> Inference {
    let (verdict, name) = (a.judge(id), a.nodes.source.quote(a.nodes.tree[id].token));
    let Kind::Own(statement) = a.nodes.tree[id].kind else {
        return a.nodes.inference(id, verdict, locale);
    };
    let (is_at_fault, value) =
        (verdict == Err(Fault::Own), || a.nodes.of(NodeId(id.0 - 1)).types().name_in(locale));
    let fixed = is_at_fault
        .then(|| tr!(locale, "{name} is a loop's variable", "{name} é a variável de um laço"));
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
        Statement::For => {
            let bounds =
                a.nodes.tree.operands::<3>(id).map(|bound| (a.nodes.of(bound).types(), Types::INT));
            Inference::new(
                "T-For",
                if is_at_fault {
                    refused_operands("for", &bounds[..2], locale)
                } else {
                    Vec::new()
                },
            )
            .leaving("Γ")
        }
    }
}

pub(super) fn rule_tables(dialect: &Dialect, locale: Locale) -> [Table; 2] {
    let own = [
        ["T-Assign", "Γ ⊢ e : T", "Γ ⊢ x = e ⇝ Γ[x ↦ T]"],
        ["T-Counter", "", "Γ ⊢ i ⇝ Γ[i ↦ int]"],
        [
            "T-For",
            "Γ ⊢ e1 : int;  Γ ⊢ e2 : int;  Γ[i ↦ int] ⊢ b ⇝ Γ'",
            "Γ ⊢ for i = e1 to e2 do b end ⇝ Γ",
        ],
        ["T-Decl", "Γ ⊢ e : T", "Γ ⊢ var x = e ⇝ Γ, x : T"],
        ["T-Read", "", "Γ ⊢ read() : int"],
    ];
    let operators =
        [("+ - *", Operator::Add), ("/", Operator::Divide), ("< <= > >= == !=", Operator::Less)];
    let (rules, kinds) = if dialect.has_extensions { (5, 3) } else { (3, 2) };
    infix::rule_tables(
        &own[..rules],
        dialect.has_extensions,
        &operators[..kinds],
        &Type::ALL[..kinds],
        locale,
    )
}
