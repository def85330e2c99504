//! What happens to each statement once it is parsed: it is settled, checked and recorded.

use super::{attributes::Attributor, check::Checker, malformed};
use crate::{
    diagnostic::Reporter,
    flow::Settler,
    lang::{Goal, Outcome},
    source::Span,
    syntax::{Attributes, NodeId},
};

pub(crate) struct Statements<'r, 's> {
    pub(super) report: &'r mut Reporter<'s>,
    goal: Goal,
    settler: Settler,
    checker: Checker,
    pub(super) results: Vec<Outcome>,
    /// Where the last statement that was taken or refused ends.
    pub(super) end: u32,
    /// Where the current statement starts in the tree.
    first_node: NodeId,
    pub(super) phase: Phase,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    /// No statement has been malformed yet.
    Hopeful,
    /// One was, and only recovery can tell where it ends. Until then nothing is taken.
    GivenUp,
    Recovering,
}

impl<'r, 's> Statements<'r, 's> {
    pub(super) fn new(report: &'r mut Reporter<'s>, goal: Goal) -> Self {
        let (settler, checker, first_node) = Default::default();
        Self {
            report,
            goal,
            settler,
            checker,
            results: Vec::new(),
            end: 0,
            first_node,
            phase: Phase::Hopeful,
        }
    }

    /// Takes a statement that the grammar accepted.
    #[inline]
    pub fn accept(&mut self, a: &mut Attributor<'s>, root: NodeId) {
        let span = a.tree[root].span;
        if self.phase == Phase::GivenUp || a.notes.malformed && self.phase == Phase::Hopeful {
            self.phase = Phase::GivenUp;
            return self.abandon(a);
        }
        if a.notes.malformed {
            let dialect = a.dialect;
            self.report.error(|report| malformed::group(report, dialect, span));
            return self.refuse(a, span);
        }
        if a.notes.unsettled {
            a.undo_stores();
            self.settler.settle(a, root);
        }
        let attributes = a.tree[root].attributes;
        // An invalid node makes all its ancestors invalid, so the root speaks for the statement.
        if (!attributes.is_valid() || a.notes.suspect) && self.goal >= Goal::Diagnostics {
            self.checker.statement(a, root, self.report);
        }
        self.record(
            a,
            Outcome { span, attributes, root: (self.goal == Goal::Tree).then_some(root) },
        );
    }

    /// Counts a malformed statement as one invalid result.
    pub(super) fn refuse(&mut self, a: &mut Attributor<'s>, span: Span) {
        self.abandon(a);
        self.record(a, Outcome { span, attributes: Attributes::INVALID, root: None });
    }

    /// Forgets all that the actions did since the last statement.
    pub(super) fn abandon(&mut self, a: &mut Attributor<'s>) {
        a.undo_stores();
        a.notes = Default::default();
        a.tree.truncate(self.first_node);
    }

    #[inline(always)]
    fn record(&mut self, a: &mut Attributor<'s>, outcome: Outcome) {
        a.end_statement(outcome.attributes);
        self.end = outcome.span.end;
        if self.goal >= Goal::Results {
            self.results.push(outcome);
        }
        if self.goal == Goal::Tree {
            self.first_node = a.tree.next_id();
        } else {
            // One small arena, used over and over, stays in the cache.
            a.tree.truncate(self.first_node);
        }
    }
}
