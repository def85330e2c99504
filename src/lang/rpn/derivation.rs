//! RPN's typing rules in words, for derivations and for the attribute grammar.

use super::{
    attributes::Attributor,
    dialect::{Blocks, Dialect, ForTakes, IfOperands},
    rules::{self, Fault},
    tree::Kind,
};
use crate::{
    Locale, Type,
    lang::inference::{Inference, mismatch, operator_table, refused_operands, rule_table},
    locale::tr,
    render::Table,
    syntax::NodeId,
    value::{Operator, Types},
};

pub(super) fn inference(a: &Attributor, id: NodeId, locale: Locale) -> Inference {
    let (node, mut operands) = (
        &a.tree[id],
        a.tree
            .children_reversed(id)
            .map(|child| a.tree[child].attributes.types())
            .collect::<Vec<_>>(),
    );
    operands.reverse();
    let (word, own, name) =
        (a.source.quote(node.token), node.attributes.types().name_in(locale), |index: usize| {
            operands[index].name_in(locale)
        });
    let fault = a.judge(id, false).err().filter(|_| !node.attributes.is_valid());
    let conditions = match (fault, node.kind) {
        (None, Kind::Load(_)) => vec![format!("Γ({word}) = {own}")],
        (None, Kind::Store(_)) => vec![format!("Γ[{word} ↦ {own}]")],
        (None, Kind::Binary(Operator::Add | Operator::Subtract | Operator::Multiply)) => {
            vec![format!(
                "{}({}, {}) = {own}",
                locale.pick("promote", "promover_tipo"),
                name(0),
                name(1)
            )]
        }
        (None, Kind::IfElse) => vec![format!("{} = {}", name(1), name(2))],
        (_, Kind::History) => {
            let back =
                a.tree[NodeId(id.0 - 1)].attributes.printed(a.source).unwrap_or_else(|| "?".into());
            vec![match fault {
                _ if node.attributes.is_valid() => {
                    tr!(locale, "result({back}) : {own}", "resultado({back}) : {own}")
                }
                Some(Fault::HistoryType) => mismatch(operands[0], Types::INT, locale),
                _ => tr!(
                    locale,
                    "there is no valid result({back})",
                    "não há resultado({back}) válido"
                ),
            }]
        }
        (None | Some(Fault::Inherited), _) => Vec::new(),
        (Some(Fault::OperandTypes), Kind::Binary(operator)) => {
            match rules::operand_types(a.dialect, operator) {
                Some([left, right]) => {
                    refused_operands(&word, &[(operands[0], left), (operands[1], right)], locale)
                }
                None => vec![mismatch(operands[1], operands[0] - Types::UNIT, locale)],
            }
        }
        (Some(Fault::Uninitialized), _) => vec![format!("{word} ∉ Γ")],
        (Some(Fault::ZeroDivisor | Fault::ZeroToNegativePower), _) => vec!["divisor = 0".into()],
        (Some(Fault::BadExponent), _) => vec![tr!(locale, "exponent < 1", "expoente < 1")],
        (Some(Fault::CannotStore | Fault::Count), _) => {
            vec![mismatch(operands[0], Types::NUMBER, locale)]
        }
        (Some(Fault::TypeChanged), _) => vec![format!("{} ≠ Γ({word})", name(0))],
        (Some(Fault::Condition), _) => vec![mismatch(operands[0], Types::BOOL, locale)],
        (Some(Fault::BranchTypes), _) => vec![mismatch(operands[1], operands[2], locale)],
        (Some(_), _) => vec!["bits > 2^24".into()],
    };
    let rule = match node.kind {
        Kind::Literal => "T-Literal",
        Kind::Load(_) => "T-Var",
        Kind::Store(_) => "T-Store",
        Kind::Binary(operator) if operator.is_comparison() => "T-Compare",
        Kind::Binary(_) => "T-Arith",
        Kind::History => "T-Res",
        Kind::Block => "T-Block",
        Kind::IfElse => "T-If",
        Kind::IfThen => "T-IfThen",
        Kind::While => "T-While",
        Kind::For => "T-For",
        Kind::ForWhile => "T-ForWhile",
    };
    Inference::new(rule, conditions)
}

/// The dialect's rules, and the types of its operators.
pub(super) fn rule_tables(dialect: &Dialect, locale: Locale) -> [Table; 2] {
    let power = if dialect.exponent_must_be_positive { "; ^: e2 > 0" } else { "" };
    let arithmetic = format!("Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) = T;  / % |: e2 ≠ 0{power}");
    let store = format!(
        "Γ ⊢ e : T;  T ∈ {{int, real}}{}",
        if dialect.variable_types_are_fixed { ";  X ∉ Γ ∨ Γ(X) = T" } else { "" }
    );
    let history = format!(
        "Γ ⊢ n : int;  n ≥ {};  {}(n) : T",
        dialect.latest_result,
        locale.pick("result", "resultado")
    );
    let rules = [
        (true, ["T-Literal", "", "Γ ⊢ 5 : int;  Γ ⊢ 5.0 : real"]),
        (true, ["T-Var", "Γ(X) = T", "Γ ⊢ X : T"]),
        (true, ["T-Store", &store, "Γ ⊢ (e X) : T;  Γ[X ↦ T]"]),
        (true, ["T-Arith", &arithmetic, "Γ ⊢ (e1 e2 op) : T"]),
        (
            true,
            ["T-Compare", "Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) : bool", "Γ ⊢ (e1 e2 op) : bool"],
        ),
        (true, ["T-Res", &history, "Γ ⊢ (n RES) : T"]),
        (
            dialect.blocks != Blocks::None,
            ["T-Block", "Γ ⊢ e1 : T1;  ...;  Γ ⊢ en : Tn", "Γ ⊢ (e1 ... en) : Tn"],
        ),
        (
            dialect.if_operands != IfOperands::Two,
            ["T-If", "Γ ⊢ c : bool;  Γ ⊢ a : T;  Γ ⊢ b : T", "Γ ⊢ (c a b if) : T"],
        ),
        (
            dialect.if_operands != IfOperands::Three,
            ["T-IfThen", "Γ ⊢ c : bool;  Γ ⊢ a : T", "Γ ⊢ (c a if) : unit"],
        ),
        (dialect.has_while, ["T-While", "Γ ⊢ c : bool;  Γ ⊢ e : T", "Γ ⊢ (c e while) : T"]),
        (
            dialect.for_takes != ForTakes::Nothing,
            ["T-For", "Γ ⊢ n : N;  N ∈ {int, real};  Γ ⊢ e : T", "Γ ⊢ (n e for) : unit"],
        ),
        (
            dialect.for_takes == ForTakes::CountOrCondition,
            ["T-ForWhile", "Γ ⊢ c : bool;  Γ ⊢ e : T", "Γ ⊢ (c e for) : unit"],
        ),
    ];
    let operators = [
        ("+ - *", Operator::Add),
        ("|", Operator::Divide),
        ("/ %", Operator::FloorDivide),
        ("^", Operator::Power),
        ("< <= > >=", Operator::Less),
        ("== !=", Operator::Equal),
    ];
    [
        rule_table(
            rules.into_iter().filter_map(|(is_present, rule)| is_present.then_some(rule)),
            locale,
        ),
        operator_table(
            &operators,
            &[Type::Int, Type::Real, Type::Bool],
            locale,
            |operator, left, right| rules::result_type(dialect, operator, left, right),
        ),
    ]
}
