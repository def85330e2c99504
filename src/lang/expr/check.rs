//! The check pass: settles each attributed statement, and reports its errors and warnings.

use std::mem::take;

use rustc_hash::FxHashSet;

use super::{
    actions::Attributor,
    dialect::EXTENDED,
    lexer::keyword,
    problem::{ExtendedForm, Problem},
    settle::settle,
    tree::{Bounds, Kind, Statement, Target},
};
use crate::{
    diagnostic::Reporter,
    lang::{
        Goal,
        flow::Settler,
        infix::{Fault, culprit, report_fault},
        tree::NodeId,
    },
    runtime::value::Types,
    source::Span,
};

/// Takes each top-level statement as soon as it is parsed.
pub(crate) struct Statements<'r, 's> {
    report: &'r mut Reporter<'s>,
    goal: Goal,
    settler: Settler,
    /// The lines with a form that the dialect lacks. One error a line says all there is to say.
    foreign_lines: FxHashSet<usize>,
}

impl<'r, 's> Statements<'r, 's> {
    pub(super) fn new(report: &'r mut Reporter<'s>, goal: Goal) -> Self {
        Self { report, goal, settler: Settler::default(), foreign_lines: FxHashSet::default() }
    }

    /// A statement that is valid and not suspect is not read again, unless the text was repaired:
    /// that may have been read with the keywords of `extended`.
    #[inline]
    pub fn accept(&mut self, attributor: &mut Attributor, root: NodeId) {
        settle(&mut self.settler, attributor, root);
        let needs_check = take(&mut attributor.is_suspect)
            || !attributor.nodes.of(root).is_valid()
            || self.report.repaired.is_some();
        if needs_check && self.goal >= Goal::Diagnostics {
            self.check(attributor, root);
        }
        attributor.nodes.end_statement(self.goal);
    }

    fn check(&mut self, attributor: &Attributor, root: NodeId) {
        let nodes = &attributor.nodes;
        for id in nodes.tree.subtree(root) {
            let node = &nodes.tree[id];
            let may_be_set =
                matches!(node.kind, Kind::Load(_)) && self.report.may_be_known(node.token);
            if may_be_set || self.report.is_guess(node.token) {
                continue;
            }
            if !attributor.dialect.has_extensions
                && let Some(span) = extended_text(attributor, id)
            {
                self.refuse(span, node.kind);
                continue;
            }

            match attributor.judge(id) {
                Ok(_) => self.warn_if_maybe_unset(node.token, node.kind),
                Err(Fault::Inherited) => {}
                Err(Fault::Own) => {
                    self.report.error_with(|report| own_problem(attributor, id, report));
                }
                Err(fault) => report_fault(nodes, id, fault, nodes.first_child(id), self.report),
            }
        }
    }

    fn refuse(&mut self, span: Span, kind: Kind) {
        let form = match kind {
            Kind::Negate => ExtendedForm::MinusSign,
            Kind::Own(Statement::For) => ExtendedForm::ComputedBound,
            _ => ExtendedForm::Token,
        };
        if self.foreign_lines.insert(self.report.source.line(span.start)) {
            self.report.error(Problem::NotInDialect { span, form });
        }
    }

    fn warn_if_maybe_unset(&mut self, name: Span, kind: Kind) {
        if let Kind::Load(seen) = kind
            && seen.types.meets(Types::UNSET)
            && !seen.types.meets(Types::UNKNOWN)
        {
            self.report.warning(Problem::MaybeUninitialized { name, store: seen.store(name) });
        }
    }
}

/// The text that makes a node a form of `extended`, if it is one.
fn extended_text(attributor: &Attributor, id: NodeId) -> Option<Span> {
    let tree = &attributor.nodes.tree;
    let node = &tree[id];
    let span = match node.kind {
        Kind::Binary(operator) if operator.is_comparison() => node.token,
        Kind::Boolean
        | Kind::Input
        | Kind::Negate
        | Kind::Not
        | Kind::And
        | Kind::Or
        | Kind::If
        | Kind::Own(Statement::Do) => node.token,
        Kind::Own(Statement::Declare) => {
            Span::new(node.span.start, node.span.start + "var".len() as u32)
        }
        Kind::Own(Statement::For) => {
            let mut bounds = Bounds::of(tree, id).both();
            let computed = bounds.find(|&bound| !attributor.is_bare_number(bound))?;
            tree[computed].span
        }
        _ => return None,
    };
    // What the repair has put in has no text.
    (span.start < span.end).then_some(span)
}

fn own_problem<'s>(attributor: &Attributor, id: NodeId, report: &Reporter<'s>) -> Problem<'s> {
    let node = &attributor.nodes.tree[id];
    let name = node.token;
    match node.kind {
        Kind::Own(
            Statement::Assign(Target::LoopVariable(start))
            | Statement::Counter(Target::LoopVariable(start)),
        ) => {
            let header = Span::new(start, start + (name.end - name.start));
            Problem::LoopVariableAssigned { name, header }
        }
        Kind::Own(Statement::For) => {
            let bound = attributor.wrong_bound(id).expect("only a bound is a loop's own fault");
            Problem::BoundNotInt { bound: culprit(&attributor.nodes, bound) }
        }
        _ => uninitialized(attributor, name, report),
    }
}

fn uninitialized<'s>(attributor: &Attributor, name: Span, report: &Reporter<'s>) -> Problem<'s> {
    if keyword(EXTENDED, report.source.slice(name).as_bytes()).is_some() {
        return Problem::ExtendedKeyword { name };
    }
    let assigned = attributor.scopes.variables().iter().map(|variable| {
        let is_assigned = variable.facts.state.stored_at.is_some();
        is_assigned.then_some(variable.name)
    });
    Problem::Uninitialized { name, closest: report.closest_name(name, assigned) }
}
