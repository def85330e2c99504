//! The typing rules that Imp and Expr share, in words.

use super::{Fault, Kind, Nodes, Verdict, rules};
use crate::{
    lang::{
        inference::{Inference, mismatch, operator_table, refused_operands, rule_table},
        tree::{Attributes, NodeId},
    },
    locale::Locale,
    render::Table,
    runtime::value::{Operator, Type, Types},
};

impl<S: Copy + PartialEq> Nodes<'_, S> {
    /// The failed condition of a branch or loop, if its `condition` is what is wrong with it.
    pub fn refused_condition(
        &self,
        verdict: Verdict,
        condition: NodeId,
        locale: Locale,
    ) -> Option<String> {
        (verdict == Err(Fault::Condition))
            .then(|| mismatch(self.of(condition).types(), Types::BOOL, locale))
    }

    /// For any node but the language's own statements.
    pub fn inference(&self, id: NodeId, verdict: Verdict, locale: Locale) -> Inference {
        let (node, word) = (&self.tree[id], self.source.quote(self.tree[id].token));
        let operands = |wanted: Types| {
            let mut operands: Vec<_> = self
                .tree
                .children_reversed(id)
                .map(|child| (self.of(child).types(), wanted))
                .collect();
            operands.reverse();
            match verdict {
                Err(Fault::OperandTypes) => refused_operands(&word, &operands, locale),
                Err(Fault::ZeroDivisor) => vec!["divisor = 0".into()],
                _ => Vec::new(),
            }
        };
        match node.kind {
            Kind::Load(_) if verdict.is_ok() => Inference::new(
                "T-Var",
                [format!("Γ({word}) = {}", node.attributes.types().name_in(locale))],
            ),
            Kind::Load(_) => Inference::new("T-Var", [format!("{word} ∉ Γ")]),
            Kind::Number | Kind::Boolean => Inference::new(
                "T-Literal",
                (verdict == Err(Fault::LiteralTooLarge)).then(|| "bits > 2^24".into()),
            ),
            Kind::Input => Inference::new("T-Read", []),
            Kind::Binary(operator) if operator.is_comparison() => {
                Inference::new("T-Compare", operands(Types::NUMBER))
            }
            Kind::Binary(_) | Kind::Negate => Inference::new("T-Arith", operands(Types::NUMBER)),
            Kind::Not | Kind::And | Kind::Or => Inference::new("T-Logic", operands(Types::BOOL)),
            Kind::Print => Inference::new("T-Print", []).leaving("Γ"),
            Kind::If => Inference::new(
                "T-If",
                self.refused_condition(verdict, self.first_child(id), locale),
            )
            .leaving("Γ"),
            Kind::Block | Kind::Own(_) => Inference::new("T-Block", []).leaving("Γ"),
        }
    }
}

/// The shared rules and then the language's `own`, and the types of its operators.
pub(crate) fn rule_tables(
    own: &[[&str; 3]],
    has_booleans: bool,
    operators: &[(&str, Operator)],
    types: &[Type],
    locale: Locale,
) -> [Table; 2] {
    let always = [
        ["T-Literal", "", "Γ ⊢ 5 : int"],
        ["T-Var", "Γ(x) = T", "Γ ⊢ x : T"],
        ["T-Arith", "Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) = T", "Γ ⊢ e1 op e2 : T"],
        ["T-Print", "Γ ⊢ e : T", "Γ ⊢ print e ⇝ Γ"],
        ["T-Block", "Γ ⊢ s1 ⇝ Γ1;  Γ1 ⊢ s2 ⇝ Γ2;  ...", "Γ ⊢ s1 s2 ... ⇝ Γ"],
    ];
    let with_booleans = [
        ["T-Compare", "Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) : bool", "Γ ⊢ e1 op e2 : bool"],
        ["T-Logic", "Γ ⊢ e1 : bool;  Γ ⊢ e2 : bool", "Γ ⊢ e1 op e2 : bool;  Γ ⊢ not e1 : bool"],
        ["T-If", "Γ ⊢ e : bool;  Γ ⊢ b1 ⇝ Γ;  Γ ⊢ b2 ⇝ Γ", "Γ ⊢ if e then b1 else b2 ⇝ Γ"],
    ];
    let all = always
        .into_iter()
        .chain(with_booleans.into_iter().filter(|_| has_booleans))
        .chain(own.iter().copied());
    let result = |operator, left, right| {
        rules::binary(operator, [left, right].map(Attributes::of), false)
            .unwrap_or_default()
            .types()
    };
    [rule_table(all, locale), operator_table(operators, types, locale, result)]
}
