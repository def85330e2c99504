//! From the premise that a node breaks to a [`Problem`]: which operands are to blame, and which
//! advice applies. This runs only for the problems that will be shown.

use super::{
    actions::Attributor,
    dialect::{Dialect, IfOperands},
    features::Feature,
    keywords::{self, KeywordHint},
    problem::{
        HistoryAdvice, InStatement, Needs, Operand, OperandAdvice, Origin, Problem, StoreAdvice,
    },
    rules::{self, Fault, Signature},
    tree::{Kind, Node, Tree, condition_of},
};
use crate::{
    diagnostic::Reporter,
    lang::tree::NodeId,
    runtime::value::{Operator, Types},
};

/// The node `id` of the statement `root`.
#[derive(Clone, Copy)]
pub(super) struct Site<'a> {
    pub attributor: &'a Attributor<'a>,
    pub root: NodeId,
    pub id: NodeId,
}

impl<'a> Site<'a> {
    pub fn dialect(self) -> &'a Dialect {
        &self.attributor.dialect
    }

    pub fn tree(self) -> &'a Tree {
        &self.attributor.tree
    }

    pub fn node(self) -> &'a Node {
        &self.tree()[self.id]
    }

    /// The node's operator, keyword or name.
    pub fn word(self) -> &'a str {
        self.attributor.source.slice(self.node().token)
    }

    /// The node's last `N` children.
    pub fn operands<const N: usize>(self) -> [&'a Node; N] {
        self.tree().operands(self.id).map(|id| &self.tree()[id])
    }

    /// Puts a problem in this statement.
    pub fn in_statement(self, problem: Problem) -> InStatement<Problem> {
        InStatement { statement: Some(self.tree()[self.root].span), problem }
    }

    pub fn diagnose(self, fault: Fault, report: &Reporter) -> Problem {
        let token = self.node().token;
        match fault {
            Fault::LiteralTooLarge => Problem::LiteralTooLarge { literal: token },
            Fault::OperandTypes(operator) => self.operand_types(operator),
            Fault::NotOperand => {
                let [operand] = self.operands().map(operand);
                let has_value = operand.attributes.types() != Types::UNIT;
                Problem::NotOperand { operator: token, operand, has_value }
            }
            Fault::ZeroDivisor => {
                let [_, divisor] = self.operands().map(operand);
                Problem::ZeroDivisor { operator: token, divisor }
            }
            Fault::ZeroToNegativePower => {
                let [base, _] = self.operands().map(operand);
                Problem::ZeroToNegativePower { operator: token, base }
            }
            Fault::BadExponent => {
                let [_, exponent] = self.operands().map(operand);
                Problem::BadExponent { operator: token, exponent }
            }
            Fault::Uninitialized => self.uninitialized(report),
            Fault::MixedTypes => Problem::MixedTypes { name: token },
            Fault::CannotStore => self.cannot_store(),
            Fault::TypeChanged => self.type_changed(),
            Fault::HistoryType => {
                let [back] = self.operands().map(operand);
                Problem::HistoryType { keyword: token, back, advice: self.history_range() }
            }
            Fault::HistoryNotConstant => {
                let [back] = self.operands().map(operand);
                Problem::HistoryNotConstant { keyword: token, back }
            }
            Fault::HistoryOutOfRange => self.history_out_of_range(),
            Fault::HistoryInvalid => self.history_invalid(),
            Fault::Condition => Problem::Condition {
                keyword: token,
                condition: operand(&self.tree()[condition_of(self.tree(), self.id)]),
                if_has_no_else: self.dialect().if_operands == IfOperands::Two,
            },
            Fault::BranchTypes => {
                let [then, otherwise] = self.operands().map(operand);
                let both = then.attributes.types() | otherwise.attributes.types();
                let are_numbers = both == Types::NUMBER;
                Problem::BranchTypes { keyword: token, then, otherwise, are_numbers }
            }
            Fault::Count => {
                let [count, _body] = self.operands().map(operand);
                Problem::Count { keyword: token, count }
            }
            Fault::Bound => self.bound(),
        }
    }

    fn operand_types(self, operator: Operator) -> Problem {
        let [left, right] = self.operands().map(operand);
        let signature = rules::signature(self.dialect(), operator);
        let needs = match signature {
            Some(Signature { left: Types::INT, .. }) => Needs::Ints,
            Some(Signature { right: Types::INT, .. }) => Needs::IntExponent,
            Some(Signature { left: Types::NUMBER, .. }) => Needs::Numbers,
            Some(_) => Needs::Booleans,
            None if self.dialect().equality_by_type => Needs::OneType,
            None => Needs::NumbersOrBooleans,
        };
        let left_types = left.attributes.types();
        let right_types = right.attributes.types();
        // With no signature the two operands disagree, and neither is more to blame.
        let mut culprits = Vec::new();
        if signature.is_none_or(|takes| !left_types.is_within(takes.left)) {
            culprits.push(left);
        }
        if signature.is_none_or(|takes| !right_types.is_within(takes.right)) {
            culprits.push(right);
        }
        Problem::OperandTypes {
            operator: self.node().token,
            needs,
            left: left_types,
            right: right_types,
            culprits,
            advice: self.operand_advice(operator, left_types | right_types),
        }
    }

    /// `both` are the types of the two operands.
    fn operand_advice(self, operator: Operator, both: Types) -> OperandAdvice {
        match operator {
            _ if both.meets(Types::UNIT) => OperandAdvice::StoreResultInside,
            Operator::And | Operator::Or => OperandAdvice::UseComparison,
            Operator::Equal | Operator::NotEqual if both == Types::BOOL => {
                OperandAdvice::AddBooleans
            }
            _ if both.meets(Types::BOOL) => OperandAdvice::ConvertBoolean,
            Operator::FloorDivide if self.word() == "/" => OperandAdvice::UseBar,
            Operator::FloorDivide => {
                let symbol = if self.dialect().has(Feature::RealSlash) { '/' } else { '|' };
                OperandAdvice::UseRealDivision { symbol }
            }
            Operator::Remainder => OperandAdvice::DropPoint,
            Operator::Power => OperandAdvice::UseIntExponent,
            _ => OperandAdvice::MakeReal,
        }
    }

    fn uninitialized(self, report: &Reporter) -> Problem {
        let name = self.node().token;
        match self.meant_keyword(report) {
            Some(hint) => Problem::UnknownKeyword { word: name, hint },
            None => Problem::Uninitialized {
                name,
                similar: self.similar_name(report),
                suggests_unset_zero: !self.dialect().has(Feature::UnsetZero),
            },
        }
    }

    /// The warning that `unset-zero` gives in place of that error.
    pub fn read_as_zero(self, report: &Reporter) -> Problem {
        let name = self.node().token;
        match self.meant_keyword(report) {
            Some(hint) => Problem::KeywordReadAsZero { word: name, hint },
            None => Problem::ReadAsZero { name, similar: self.similar_name(report) },
        }
    }

    /// For a name that has no value and was more likely meant as a keyword, such as `(ENDIF)`.
    fn meant_keyword(self, report: &Reporter) -> Option<KeywordHint> {
        let word = report.source.quote(self.node().token);
        let stands_alone = self.id == self.root;
        // `(GET X)` is read as a store of `GET` in `X`.
        let is_stored = !stands_alone && self.tree()[NodeId(self.id.0 + 1)].kind.is_store();
        // As an operator's operand, `PARA` or `MOD` is more likely a variable.
        if !stands_alone && !is_stored && Feature::spelled(&word).is_none() {
            return None;
        }
        if let Some(hint) = keywords::nearest_form(self.dialect(), &word) {
            return Some(hint);
        }
        let hint = keywords::misspelt(&word)?;
        (stands_alone && self.similar_name(report).is_none()).then_some(hint)
    }

    /// A variable that has a value, and whose name is nearly this one.
    fn similar_name(self, report: &Reporter) -> Option<String> {
        let variables = self.attributor.variables.values();
        let stored = variables.map(|variable| variable.stored_name(report.source));
        report.closest_name(self.node().token, stored).map(str::to_owned)
    }

    fn cannot_store(self) -> Problem {
        let name = self.node().token;
        let [value] = self.operands().map(operand);
        let word = self.attributor.source.quote(name);
        let advice = if value.attributes.types() != Types::BOOL {
            StoreAdvice::StoreResultInside
        } else if let Some(hint) = keywords::nearest_form(self.dialect(), &word) {
            StoreAdvice::Keyword(hint)
        } else {
            StoreAdvice::ConvertBoolean
        };
        let holds_booleans = rules::storable(self.dialect()).meets(Types::BOOL);
        Problem::CannotStore { name, value, holds_booleans, advice }
    }

    fn type_changed(self) -> Problem {
        let name = self.node().token;
        // A store has one child. A counter has two, and takes the type of the first.
        let value = operand(&self.tree()[self.tree().children(self.id)[0]]);
        let seen = self.node().kind.seen();
        let held = seen.map_or(Types::INVALID, |seen| rules::promoted(seen.types));
        let old_store = seen.and_then(|seen| seen.store(name));
        Problem::TypeChanged { name, value, old: held - value.attributes.types(), old_store }
    }

    fn history_range(self) -> HistoryAdvice {
        let latest = self.dialect().latest_res();
        match self.attributor.history.len() {
            0 => HistoryAdvice::NoEarlierStatement,
            count => HistoryAdvice::Range { latest, oldest: latest + count as i64 - 1 },
        }
    }

    fn history_out_of_range(self) -> Problem {
        let [back] = self.operands().map(operand);
        let advice = match self.history_range() {
            HistoryAdvice::Range { .. } if back.attributes.is_zero() => HistoryAdvice::CountFromOne,
            range => range,
        };
        Problem::HistoryOutOfRange { keyword: self.node().token, back, advice }
    }

    fn history_invalid(self) -> Problem {
        let [back] = self.operands().map(operand);
        let count = self.attributor.history.len();
        // The rule gives this fault only after it has found the statement.
        let target = rules::history_target(self.dialect(), back.attributes, count).unwrap_or(0);
        let line = self.attributor.source.line(self.attributor.start_of_invalid(target));
        Problem::HistoryInvalid { keyword: self.node().token, back, line }
    }

    /// Blames the first operand that is no number.
    fn bound(self) -> Problem {
        let mut children = self.tree().children(self.id).into_iter().map(|id| &self.tree()[id]);
        let culprit = children.find(|child| !child.attributes.types().is_within(Types::NUMBER));
        let bound = operand(culprit.unwrap_or(self.node()));
        Problem::Bound { keyword: self.node().token, bound }
    }
}

fn operand(node: &Node) -> Operand {
    Operand {
        span: node.span,
        attributes: node.attributes,
        is_literal: node.kind == Kind::Literal,
        origin: origin(node),
    }
}

fn origin(node: &Node) -> Option<Origin> {
    let Kind::Load(seen) = node.kind else { return None };
    let store = seen.store(node.token)?;
    Some(Origin { store, is_promoted: Types::NUMBER.is_within(seen.types) })
}
