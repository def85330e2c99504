//! The shared part of the check pass: finds the details of a fault, and reports it.

use super::{
    actions::Nodes,
    problem::{Culprit, Needs, TypeProblem},
    rules::{Fault, operand},
    tree::{Kind, last_child},
};
use crate::{
    diagnostic::Reporter,
    lang::tree::NodeId,
    runtime::value::{Operator, Types},
};

/// Reports the fault of the node `id`, unless it is a child's or the language's own. If the node
/// is a branch or loop, `condition` is the child that it tests.
pub(crate) fn report_fault<S: Copy + PartialEq>(
    nodes: &Nodes<S>,
    id: NodeId,
    fault: Fault,
    condition: NodeId,
    report: &mut Reporter,
) {
    let token = nodes.tree[id].token;
    match fault {
        Fault::Inherited | Fault::Own => {}
        Fault::LiteralTooLarge => report.error(TypeProblem::LiteralTooLarge { literal: token }),
        Fault::OperandTypes => report.error_with(|_| operand_types(nodes, id)),
        Fault::ZeroDivisor => {
            let divisor = nodes.tree[last_child(id)].span;
            report.error(TypeProblem::ZeroDivisor { operator: token, divisor });
        }
        Fault::Condition => report.error_with(|_| TypeProblem::ConditionNotBoolean {
            keyword: token,
            condition: culprit(nodes, condition),
        }),
    }
}

fn operand_types<S: Copy + PartialEq>(nodes: &Nodes<S>, id: NodeId) -> TypeProblem {
    let node = &nodes.tree[id];
    let needs = match node.kind {
        Kind::Not | Kind::And | Kind::Or => Needs::Booleans,
        Kind::Binary(Operator::Equal | Operator::NotEqual) => Needs::NumbersToEquate,
        _ => Needs::Numbers,
    };
    let wanted = match needs {
        Needs::Booleans => Types::BOOL,
        Needs::Numbers | Needs::NumbersToEquate => Types::NUMBER,
    };
    let mut found = Vec::new();
    let mut culprits = Vec::new();
    for child in nodes.tree.children(id) {
        found.push(nodes.of(child).types());
        if operand(nodes.of(child), wanted, Fault::OperandTypes).is_err() {
            culprits.push(culprit(nodes, child));
        }
    }
    TypeProblem::OperandTypes { operator: node.token, needs, found, culprits }
}

/// The expression `id`, as the cause of a problem.
pub(crate) fn culprit<S: Copy>(nodes: &Nodes<S>, id: NodeId) -> Culprit {
    let node = &nodes.tree[id];
    let origin = match node.kind {
        Kind::Load(seen) => seen.store(node.token),
        _ => None,
    };
    Culprit { span: node.span, types: node.attributes.types(), origin }
}
