//! The check pass: reads each attributed statement, and reports its errors and warnings.

use std::mem::take;

use super::{
    actions::Attributor,
    problem::Problem,
    tree::{Kind, Statement},
};
use crate::{
    diagnostic::Reporter,
    lang::{
        Goal,
        infix::{Fault, culprit, last_child, report_fault},
        tree::NodeId,
    },
};

/// Takes each top-level statement as soon as it is parsed.
pub(crate) struct Statements<'r, 's> {
    report: &'r mut Reporter<'s>,
    goal: Goal,
}

impl<'r, 's> Statements<'r, 's> {
    pub(super) fn new(report: &'r mut Reporter<'s>, goal: Goal) -> Self {
        Self { report, goal }
    }

    /// A statement that is valid and not suspect is not read again.
    #[inline]
    pub fn accept(&mut self, attributor: &mut Attributor, root: NodeId) {
        let needs_check = take(&mut attributor.is_suspect) || !attributor.nodes.of(root).is_valid();
        if needs_check && self.goal >= Goal::Diagnostics {
            self.check(attributor, root);
        }
        attributor.nodes.end_statement(self.goal);
    }

    fn check(&mut self, attributor: &Attributor, root: NodeId) {
        let nodes = &attributor.nodes;
        for id in nodes.tree.subtree(root) {
            // In a repaired text, the statement that changes the condition may be lost.
            if let Kind::Own(Statement::While { is_endless } | Statement::For { is_endless }) =
                nodes.tree[id].kind
                && is_endless
                && self.report.repaired.is_none()
            {
                let condition = nodes.tree[attributor.condition_of(id)].span;
                self.report.warning(Problem::EndlessLoop { condition });
            }
            match attributor.judge(id) {
                Ok(_) | Err(Fault::Inherited) => {}
                Err(_) if self.report.is_guess(nodes.tree[id].token) => {}
                Err(Fault::Own)
                    if !is_wrong_value(nodes.tree[id].kind)
                        && self.report.may_be_known(nodes.tree[id].token) => {}
                Err(Fault::Own) => {
                    self.report.error_with(|report| own_problem(attributor, id, report));
                }
                Err(fault) => {
                    report_fault(nodes, id, fault, attributor.condition_of(id), self.report);
                }
            }
        }
    }
}

/// Whether the own fault of such a node is its value. Else it is a name with no declaration.
fn is_wrong_value(kind: Kind) -> bool {
    matches!(kind, Kind::Own(Statement::Declare(types) | Statement::Assign(types)) if types.is_valid())
}

fn own_problem<'s>(attributor: &Attributor, id: NodeId, report: &Reporter<'s>) -> Problem<'s> {
    let node = &attributor.nodes.tree[id];
    match node.kind {
        Kind::Own(Statement::Declare(types) | Statement::Assign(types)) if types.is_valid() => {
            Problem::WrongValue {
                name: node.token,
                declared: types,
                declaration: attributor.scopes.declared_at(node.variable),
                value: culprit(&attributor.nodes, last_child(id)),
            }
        }
        _ => undeclared(attributor, id, report),
    }
}

fn undeclared<'s>(attributor: &Attributor, id: NodeId, report: &Reporter<'s>) -> Problem<'s> {
    let node = &attributor.nodes.tree[id];
    let name = node.token;
    if let Some(declaration) = attributor.latest_declaration(node.variable)
        && declaration.start < name.start
    {
        return Problem::OutOfScope { name, declaration };
    }
    if matches!(report.source.slice(name), "True" | "False" | "TRUE" | "FALSE") {
        return Problem::CapitalizedBoolean { name };
    }
    let declared = attributor.scopes.variables().iter().map(|variable| Some(variable.name));
    Problem::Undeclared { name, closest: report.closest_name(name, declared) }
}
