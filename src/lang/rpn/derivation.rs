//! The rules of rules.rs, written as inference rules: for one node of a derivation, and as the
//! table of a dialect.
//!
//! Γ maps each variable to its type, and `Γ ⊢ e : T` says that `e` then has the type `T`. A node's
//! children are premises of its rule. This file gives the others, the *side conditions*:
//!
//! ```text
//! Γ ⊢ 1 : int    Γ ⊢ 2.5 : real    promote(int, real) = real
//! ────────────────────────────────────────────────────────── T-Arith
//!                   Γ ⊢ (1 2.5 +) : real
//! ```

use super::{
    actions::Attributor,
    dialect::{Blocks, Dialect, ForTakes, IfOperands},
    features::Feature,
    messages::derivation as words,
    rules::{self, Fault},
    token::TokenKind,
    tree::{Kind, Node, condition_of},
};
use crate::{
    lang::{
        inference::{
            Inference, OperatorResults, TypingRules, mismatch, operator_table, refused_operands,
            rule_table,
        },
        tree::NodeId,
    },
    locale::Locale,
    parse::Lexer,
    runtime::value::{Operator, Type, Types},
};

pub(super) fn inference(attributor: &Attributor, id: NodeId, locale: Locale) -> Inference {
    let tree = &attributor.tree;
    let operands = tree.children(id).iter().map(|&child| tree[child].attributes.types()).collect();
    let step = Step { attributor, id, node: &tree[id], operands, locale };
    Inference::new(step.rule(), step.conditions())
}

/// One node of a derivation.
struct Step<'a> {
    attributor: &'a Attributor<'a>,
    id: NodeId,
    node: &'a Node,
    /// The types of its children, in order.
    operands: Vec<Types>,
    locale: Locale,
}

impl Step<'_> {
    fn rule(&self) -> &'static str {
        let is_valid = self.node.attributes.is_valid();
        match self.node.kind {
            Kind::Literal => "T-Literal",
            Kind::Boolean => "T-Bool",
            Kind::Load(seen) if seen.types == Types::UNSET && is_valid => "T-Unset",
            Kind::Load(_) => "T-Var",
            Kind::Store(_) => "T-Store",
            Kind::Binary(operator) if operator.is_comparison() => "T-Compare",
            Kind::Binary(Operator::And | Operator::Or) => "T-Logic",
            Kind::Binary(_) => "T-Arith",
            Kind::Not => "T-Not",
            Kind::History => "T-Res",
            Kind::Block => "T-Block",
            Kind::IfElse if self.has_mixed_branches() => "T-IfMixed",
            Kind::IfElse => "T-If",
            Kind::IfThen => "T-IfThen",
            Kind::While => "T-While",
            Kind::For | Kind::ForCounter => "T-For",
            Kind::ForWhile => "T-ForWhile",
            Kind::ForRange => "T-ForRange",
            Kind::ForStep => "T-ForStep",
            Kind::Counter(_) => "T-Counter",
        }
    }

    fn conditions(&self) -> Vec<String> {
        match self.attributor.fault(self.id) {
            Some(fault) => self.broken_conditions(fault),
            None if self.node.kind == Kind::History => vec![self.named_result()],
            None if self.operands.contains(&Types::INVALID) => Vec::new(),
            None => self.met_condition().into_iter().collect(),
        }
    }

    fn met_condition(&self) -> Option<String> {
        let word = self.word();
        let own = self.node.attributes.types().name_in(self.locale);
        let operand = |index: usize| self.operands[index].name_in(self.locale);
        Some(match self.node.kind {
            Kind::Load(seen) if seen.types == Types::UNSET => format!("{word} ∉ Γ"),
            Kind::Load(_) => format!("Γ({word}) = {own}"),
            Kind::Store(_) | Kind::Counter(_) => format!("Γ[{word} ↦ {own}]"),
            Kind::Binary(Operator::Add | Operator::Subtract | Operator::Multiply) => {
                format!("{}({}, {}) = {own}", words::promote(self.locale), operand(0), operand(1))
            }
            Kind::IfElse if self.has_mixed_branches() => format!("{} ≠ {}", operand(1), operand(2)),
            Kind::IfElse => format!("{} = {}", operand(1), operand(2)),
            _ => return None,
        })
    }

    fn broken_conditions(&self, fault: Fault) -> Vec<String> {
        let Self { attributor, operands, locale, .. } = self;
        let locale = *locale;
        let word = self.word();
        let condition = match fault {
            Fault::OperandTypes(operator) => {
                match rules::signature(&attributor.dialect, operator) {
                    Some(takes) => {
                        let sides = [(operands[0], takes.left), (operands[1], takes.right)];
                        return refused_operands(&word, &sides, locale);
                    }
                    None => mismatch(operands[1], operands[0] - Types::UNIT, locale),
                }
            }
            Fault::NotOperand => {
                return refused_operands(&word, &[(operands[0], Types::BOOL)], locale);
            }
            Fault::LiteralTooLarge => "bits > 2^24".into(),
            Fault::ZeroDivisor | Fault::ZeroToNegativePower => "divisor = 0".into(),
            Fault::BadExponent => words::exponent_below_one(locale),
            Fault::Uninitialized => format!("{word} ∉ Γ"),
            Fault::MixedTypes => {
                let held = self.node.kind.seen().map_or(Types::INVALID, |seen| seen.types);
                format!("Γ({word}) = {}", held.name_in(locale))
            }
            Fault::CannotStore => {
                mismatch(operands[0], rules::storable(&attributor.dialect), locale)
            }
            Fault::TypeChanged => format!("{} ≠ Γ({word})", operands[0].name_in(locale)),
            Fault::HistoryType => mismatch(operands[0], Types::INT, locale),
            Fault::HistoryNotConstant | Fault::HistoryOutOfRange | Fault::HistoryInvalid => {
                self.named_result()
            }
            Fault::Condition => {
                let condition = &attributor.tree[condition_of(&attributor.tree, self.id)];
                mismatch(condition.attributes.types(), Types::BOOL, locale)
            }
            Fault::BranchTypes => mismatch(operands[1], operands[2], locale),
            Fault::Count | Fault::Bound => {
                let culprit = operands.iter().find(|operand| !operand.is_within(Types::NUMBER));
                mismatch(culprit.copied().unwrap_or(Types::INVALID), Types::NUMBER, locale)
            }
        };
        vec![condition]
    }

    /// What `n RES` finds: `result(1) : int`, or that there is none.
    fn named_result(&self) -> String {
        let Attributor { tree, source, .. } = self.attributor;
        let [back] = tree.operands(self.id);
        let back = tree[back].attributes.printed(source).unwrap_or_else(|| "?".into());
        let own = self.node.attributes.types();
        if own.is_valid() {
            format!("{}({back}) : {}", words::result(self.locale), own.name_in(self.locale))
        } else {
            words::no_valid_result(self.locale, back)
        }
    }

    fn word(&self) -> String {
        self.attributor.source.quote(self.node.token)
    }

    fn has_mixed_branches(&self) -> bool {
        let [_condition, then, otherwise] = self.operands[..] else { return false };
        then != otherwise && self.attributor.dialect.has(Feature::MixedBranches)
    }
}

/// The dialect's rules, and the types of its operators.
pub(super) fn typing_rules(dialect: &Dialect, locale: Locale) -> TypingRules {
    TypingRules { rules: rules_of(dialect, locale), operators: operators_of(dialect) }
}

/// Each rule is its name, its premises and its conclusion.
fn rules_of(dialect: &Dialect, locale: Locale) -> Vec<[String; 3]> {
    let arithmetic = arithmetic_premises(dialect);
    let store = store_premises(dialect, locale);
    let history =
        format!("Γ ⊢ n : int;  n ≥ {};  {}(n) : T", dialect.least_res(), words::result(locale));
    let has_long_for =
        dialect.has_for() && (dialect.has(Feature::LongFor) || dialect.has(Feature::PrefixControl));

    let mut rules = vec![["T-Literal", "", "Γ ⊢ 5 : int;  Γ ⊢ 5.0 : real"]];
    if dialect.has(Feature::Booleans) {
        rules.push(["T-Bool", "", "Γ ⊢ TRUE : bool;  Γ ⊢ FALSE : bool"]);
    }
    rules.push(["T-Var", "Γ(X) = T", "Γ ⊢ X : T"]);
    if dialect.has(Feature::UnsetZero) {
        rules.push(["T-Unset", "X ∉ Γ", "Γ ⊢ X : int"]);
    }
    rules.push(["T-Store", &store, "Γ ⊢ (e X) : T;  Γ[X ↦ T]"]);
    rules.push(["T-Arith", &arithmetic, "Γ ⊢ (e1 e2 op) : T"]);
    rules.push([
        "T-Compare",
        "Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) : bool",
        "Γ ⊢ (e1 e2 op) : bool",
    ]);
    if dialect.has(Feature::Logic) {
        rules.push(["T-Logic", "Γ ⊢ c : bool;  Γ ⊢ d : bool", "Γ ⊢ (c d op) : bool"]);
        rules.push(["T-Not", "Γ ⊢ c : bool", "Γ ⊢ (c NOT) : bool"]);
    }
    rules.push(["T-Res", &history, "Γ ⊢ (n RES) : T"]);
    if dialect.blocks != Blocks::None || dialect.has(Feature::LongBodies) {
        rules.push(["T-Block", "Γ ⊢ e1 : T1;  ...;  Γ ⊢ en : Tn", "Γ ⊢ (e1 ... en) : Tn"]);
    }
    if dialect.if_operands != IfOperands::Two || dialect.has(Feature::IfElse) {
        rules.push(["T-If", "Γ ⊢ c : bool;  Γ ⊢ a : T;  Γ ⊢ b : T", "Γ ⊢ (c a b if) : T"]);
    }
    if dialect.has(Feature::MixedBranches) {
        rules.push([
            "T-IfMixed",
            "Γ ⊢ c : bool;  Γ ⊢ a : T1;  Γ ⊢ b : T2;  T1 ≠ T2",
            "Γ ⊢ (c a b if) : unit",
        ]);
    }
    if dialect.if_operands != IfOperands::Three {
        rules.push(["T-IfThen", "Γ ⊢ c : bool;  Γ ⊢ a : T", "Γ ⊢ (c a if) : unit"]);
    }
    if dialect.has_while {
        rules.push(["T-While", "Γ ⊢ c : bool;  Γ ⊢ e : T", "Γ ⊢ (c e while) : T"]);
    }
    if dialect.has_for() {
        rules.push(["T-For", "Γ ⊢ n : N;  N ∈ {int, real};  Γ ⊢ e : T", "Γ ⊢ (n e for) : unit"]);
    }
    if dialect.for_takes == ForTakes::CountOrCondition {
        rules.push(["T-ForWhile", "Γ ⊢ c : bool;  Γ ⊢ e : T", "Γ ⊢ (c e for) : unit"]);
    }
    if has_long_for {
        rules.push([
            "T-ForRange",
            "Γ ⊢ a : N1;  Γ ⊢ b : N2;  Γ ⊢ s : N3;  Ni ∈ {int, real};  Γ ⊢ e : T",
            "Γ ⊢ (a b s e for) : unit",
        ]);
        rules.push([
            "T-ForStep",
            "Γ ⊢ i : T1;  Γ ⊢ c : bool;  Γ ⊢ s : T2;  Γ ⊢ e : T3",
            "Γ ⊢ (i c s e for) : unit",
        ]);
    }
    if has_long_for && dialect.has(Feature::PrefixControl) {
        rules.push([
            "T-Counter",
            "Γ ⊢ a : N1;  Γ ⊢ b : N2;  Ni ∈ {int, real}",
            "Γ ⊢ a b X : N1;  Γ[X ↦ N1]",
        ]);
    }
    rule_table(rules, locale)
}

fn arithmetic_premises(dialect: &Dialect) -> String {
    let divisions = if dialect.has(Feature::DoubleSlash) { "/ // % |" } else { "/ % |" };
    let power = if dialect.exponent_must_be_positive { "; ^: e2 > 0" } else { "" };
    format!("Γ ⊢ e1 : T1;  Γ ⊢ e2 : T2;  op(T1, T2) = T;  {divisions}: e2 ≠ 0{power}")
}

fn store_premises(dialect: &Dialect, locale: Locale) -> String {
    let storable: Vec<_> = rules::storable(dialect).iter().map(|ty| ty.name_in(locale)).collect();
    let fixed = if dialect.variable_types_are_fixed { ";  X ∉ Γ ∨ Γ(X) = T" } else { "" };
    format!("Γ ⊢ e : T;  T ∈ {{{}}}{fixed}", storable.join(", "))
}

/// The operators that share a typing rule.
const OPERATOR_ROWS: &[&[Operator]] = &[
    &[Operator::Add, Operator::Subtract, Operator::Multiply],
    &[Operator::Divide],
    &[Operator::FloorDivide, Operator::Remainder],
    &[Operator::Power],
    &[Operator::Less, Operator::LessOrEqual, Operator::Greater, Operator::GreaterOrEqual],
    &[Operator::Equal, Operator::NotEqual],
    &[Operator::And, Operator::Or],
];

/// Those of every dialect. The lexer says which of them a dialect has, and what they mean there.
const OPERATOR_SPELLINGS: &str = "+ - * | / // % ^ < <= > >= == = != AND && OR ||";

fn operators_of(dialect: &Dialect) -> OperatorResults {
    let mut rows = Vec::new();
    for operators in OPERATOR_ROWS {
        let is_in_row =
            |text: &&str| spelled(dialect, text).is_some_and(|found| operators.contains(&found));
        let spellings: Vec<_> = OPERATOR_SPELLINGS.split(' ').filter(is_in_row).collect();
        if !spellings.is_empty() {
            rows.push((spellings.join(" "), operators[0]));
        }
    }
    let rows: Vec<_> = rows.iter().map(|(title, operator)| (title.as_str(), *operator)).collect();
    let rule = |operator, left, right| rules::result_type(dialect, operator, left, right);
    operator_table(&rows, &[Type::Int, Type::Real, Type::Bool], rule)
}

/// The operator that the whole of `text` is, in this dialect.
fn spelled(dialect: &Dialect, text: &str) -> Option<Operator> {
    let token = Lexer::new(*dialect, text).next()?;
    let is_whole = token.span.range().len() == text.len();
    (token.kind == TokenKind::Operator && is_whole).then(|| token.operator())
}
