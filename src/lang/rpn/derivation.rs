//! RPN's typing rules in words, for derivations and for the attribute grammar.

use super::{
    Attributor, Feature, TokenKind,
    dialect::{Blocks, Dialect, ForTakes, IfOperands},
    rules,
    rules::Fault,
    tree::Kind,
};
use crate::{
    lang::{
        inference::{Inference, mismatch, operator_table, refused_operands, rule_table},
        tree::NodeId,
    },
    locale::{Locale, tr},
    parse::Lexer,
    render::Table,
    runtime::value::{Operator, Type, Types},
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
    let is_mixed = || operands[1] != operands[2] && a.dialect.has(Feature::MixedBranches);
    let conditions = match (fault, node.kind) {
        (None, Kind::Load(seen)) if seen.types == Types::UNSET => vec![format!("{word} ∉ Γ")],
        (None, Kind::Load(_)) => vec![format!("Γ({word}) = {own}")],
        (None, Kind::Store(_) | Kind::Counter(_)) => vec![format!("Γ[{word} ↦ {own}]")],
        (None, Kind::Binary(Operator::Add | Operator::Subtract | Operator::Multiply)) => {
            vec![format!(
                "{}({}, {}) = {own}",
                locale.pick("promote", "promover_tipo"),
                name(0),
                name(1)
            )]
        }
        (None, Kind::IfElse) if is_mixed() => vec![format!("{} ≠ {}", name(1), name(2))],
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
            match rules::operand_types(&a.dialect, operator) {
                Some([left, right]) => {
                    refused_operands(&word, &[(operands[0], left), (operands[1], right)], locale)
                }
                None => vec![mismatch(operands[1], operands[0] - Types::UNIT, locale)],
            }
        }
        (Some(Fault::OperandTypes), _) => {
            refused_operands(&word, &[(operands[0], Types::BOOL)], locale)
        }
        (Some(Fault::MixedTypes), Kind::Load(seen)) => {
            vec![format!("Γ({word}) = {}", seen.types.name_in(locale))]
        }
        (Some(Fault::Bound), _) => (operands.iter())
            .find(|operand| !operand.is_within(Types::NUMBER))
            .map(|&operand| mismatch(operand, Types::NUMBER, locale))
            .into_iter()
            .collect(),
        (Some(Fault::CannotStore), _) => {
            vec![mismatch(operands[0], rules::storable(&a.dialect), locale)]
        }
        (Some(Fault::Condition), Kind::ForStep) => vec![mismatch(operands[1], Types::BOOL, locale)],
        (Some(Fault::Uninitialized), _) => vec![format!("{word} ∉ Γ")],
        (Some(Fault::ZeroDivisor | Fault::ZeroToNegativePower), _) => vec!["divisor = 0".into()],
        (Some(Fault::BadExponent), _) => vec![tr!(locale, "exponent < 1", "expoente < 1")],
        (Some(Fault::Count), _) => {
            vec![mismatch(operands[0], Types::NUMBER, locale)]
        }
        (Some(Fault::TypeChanged), _) => vec![format!("{} ≠ Γ({word})", name(0))],
        (Some(Fault::Condition), _) => vec![mismatch(operands[0], Types::BOOL, locale)],
        (Some(Fault::BranchTypes), _) => vec![mismatch(operands[1], operands[2], locale)],
        (Some(_), _) => vec!["bits > 2^24".into()],
    };
    let rule = match node.kind {
        Kind::Literal => "T-Literal",
        Kind::Boolean => "T-Bool",
        Kind::Load(seen) if seen.types == Types::UNSET && node.attributes.is_valid() => "T-Unset",
        Kind::Load(_) => "T-Var",
        Kind::Store(_) => "T-Store",
        Kind::Binary(operator) if operator.is_comparison() => "T-Compare",
        Kind::Binary(Operator::And | Operator::Or) => "T-Logic",
        Kind::Not => "T-Not",
        Kind::Binary(_) => "T-Arith",
        Kind::History => "T-Res",
        Kind::Block => "T-Block",
        Kind::IfElse if is_mixed() => "T-IfMixed",
        Kind::IfElse => "T-If",
        Kind::IfThen => "T-IfThen",
        Kind::While => "T-While",
        Kind::For | Kind::ForCounter => "T-For",
        Kind::ForWhile => "T-ForWhile",
        Kind::ForRange => "T-ForRange",
        Kind::ForStep => "T-ForStep",
        Kind::Counter(_) => "T-Counter",
    };
    Inference::new(rule, conditions)
}

/// The dialect's rules, and the types of its operators.
pub(super) fn rule_tables(dialect: &Dialect, locale: Locale) -> [Table; 2] {
    let power = if dialect.exponent_must_be_positive { "; ^: e2 > 0" } else { "" };
    let divisions = if dialect.has(Feature::DoubleSlash) { "/ // % |" } else { "/ % |" };
    let storable: Vec<_> = rules::storable(dialect).iter().map(|ty| ty.name_in(locale)).collect();
    let has_long_for = dialect.for_takes != ForTakes::Nothing
        && (dialect.has(Feature::LongFor) || dialect.has(Feature::PrefixControl));
    let arithmetic =
        format!("Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) = T;  {divisions}: e2 ≠ 0{power}");
    let store = format!(
        "Γ ⊢ e : T;  T ∈ {{{}}}{}",
        storable.join(", "),
        if dialect.variable_types_are_fixed { ";  X ∉ Γ ∨ Γ(X) = T" } else { "" }
    );
    let history = format!(
        "Γ ⊢ n : int;  n ≥ {};  {}(n) : T",
        dialect.least_res(),
        locale.pick("result", "resultado")
    );
    let rules = [
        (true, ["T-Literal", "", "Γ ⊢ 5 : int;  Γ ⊢ 5.0 : real"]),
        (dialect.has(Feature::Booleans), ["T-Bool", "", "Γ ⊢ TRUE : bool;  Γ ⊢ FALSE : bool"]),
        (true, ["T-Var", "Γ(X) = T", "Γ ⊢ X : T"]),
        (dialect.has(Feature::UnsetZero), ["T-Unset", "X ∉ Γ", "Γ ⊢ X : int"]),
        (true, ["T-Store", &store, "Γ ⊢ (e X) : T;  Γ[X ↦ T]"]),
        (true, ["T-Arith", &arithmetic, "Γ ⊢ (e1 e2 op) : T"]),
        (
            true,
            ["T-Compare", "Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) : bool", "Γ ⊢ (e1 e2 op) : bool"],
        ),
        (
            dialect.has(Feature::Logic),
            ["T-Logic", "Γ ⊢ c : bool;  Γ ⊢ d : bool", "Γ ⊢ (c d op) : bool"],
        ),
        (dialect.has(Feature::Logic), ["T-Not", "Γ ⊢ c : bool", "Γ ⊢ (c NOT) : bool"]),
        (true, ["T-Res", &history, "Γ ⊢ (n RES) : T"]),
        (
            dialect.blocks != Blocks::None || dialect.has(Feature::LongBodies),
            ["T-Block", "Γ ⊢ e1 : T1;  ...;  Γ ⊢ en : Tn", "Γ ⊢ (e1 ... en) : Tn"],
        ),
        (
            dialect.if_operands != IfOperands::Two || dialect.has(Feature::IfElse),
            ["T-If", "Γ ⊢ c : bool;  Γ ⊢ a : T;  Γ ⊢ b : T", "Γ ⊢ (c a b if) : T"],
        ),
        (
            dialect.has(Feature::MixedBranches),
            [
                "T-IfMixed",
                "Γ ⊢ c : bool;  Γ ⊢ a : T1;  Γ ⊢ b : T2;  T1 ≠ T2",
                "Γ ⊢ (c a b if) : unit",
            ],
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
        (
            has_long_for,
            [
                "T-ForRange",
                "Γ ⊢ a : N1;  Γ ⊢ b : N2;  Γ ⊢ s : N3;  Ni ∈ {int, real};  Γ ⊢ e : T",
                "Γ ⊢ (a b s e for) : unit",
            ],
        ),
        (
            has_long_for,
            [
                "T-ForStep",
                "Γ ⊢ i : T1;  Γ ⊢ c : bool;  Γ ⊢ s : T2;  Γ ⊢ e : T3",
                "Γ ⊢ (i c s e for) : unit",
            ],
        ),
        (
            has_long_for && dialect.has(Feature::PrefixControl),
            [
                "T-Counter",
                "Γ ⊢ a : N1;  Γ ⊢ b : N2;  Ni ∈ {int, real}",
                "Γ ⊢ a b X : N1;  Γ[X ↦ N1]",
            ],
        ),
    ];
    let rows = operator_rows(dialect);
    let operators: Vec<_> =
        rows.iter().map(|(texts, operator)| (texts.as_str(), *operator)).collect();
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

/// The operators that share a typing rule, as the dialect spells them.
fn operator_rows(dialect: &Dialect) -> Vec<(String, Operator)> {
    use Operator::{
        Add, And, Divide, Equal, FloorDivide, Less, Multiply, NotEqual, Or, Power, Remainder,
        Subtract,
    };
    const TEXTS: &str = "+ - * | / // % ^ < <= > >= == = != AND && OR ||";
    let mut rows =
        [Add, Divide, FloorDivide, Power, Less, Equal, And].map(|first| (Vec::new(), first));
    for text in TEXTS.split(' ') {
        let token = Lexer::new(*dialect, text).next();
        let Some(token) = token.filter(|token| {
            token.kind == TokenKind::Operator && token.span.range().len() == text.len()
        }) else {
            continue;
        };
        let first = match token.operator() {
            Subtract | Multiply => Add,
            Remainder => FloorDivide,
            Or => And,
            NotEqual | Equal => Equal,
            operator if operator.is_comparison() => Less,
            operator => operator,
        };
        rows.iter_mut().filter(|row| row.1 == first).for_each(|row| row.0.push(text));
    }
    let present = rows.into_iter().filter(|(texts, _)| !texts.is_empty());
    present.map(|(texts, first)| (texts.join(" "), first)).collect()
}
