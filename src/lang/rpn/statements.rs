//! What happens to each statement once it is parsed: it is settled, checked and recorded.

use lalrpop_util::ParseError;

use super::{Attributor, Token, check::Checker, frame::Frame, malformed};
use crate::{
    diagnostic::Reporter,
    lang::{
        Goal, Outcome,
        flow::Settler,
        tree::{Attributes, NodeId},
    },
    source::Span,
};

pub(crate) struct Statements<'r, 's> {
    pub(super) report: &'r mut Reporter<'s>,
    goal: Goal,
    settler: Settler,
    checker: Checker,
    pub(super) results: Vec<Outcome>,
    /// The last statement that was taken or refused, or the last mark of the frame.
    pub(super) last: Span,
    pub(super) frame: Frame,
    /// Where the current statement starts in the tree.
    first_node: NodeId,
    pub(super) phase: Phase,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    /// The dialect is a guess, so any error stops the parser.
    Trial,
    /// A malformed statement stops the parser, since only recovery can tell where it ends.
    Hopeful,
    Recovering,
}

/// What an action gives the parser: go on, or stop.
type Continue = Result<(), ParseError<(), Token, &'static str>>;

const STOP: Continue = Err(ParseError::User { error: "stop" });

impl<'r, 's> Statements<'r, 's> {
    pub(super) fn new(report: &'r mut Reporter<'s>, goal: Goal) -> Self {
        let (settler, checker, first_node) = Default::default();
        Self {
            report,
            goal,
            settler,
            checker,
            results: Vec::new(),
            last: Span::default(),
            frame: Frame::default(),
            first_node,
            phase: Phase::Hopeful,
        }
    }

    /// Takes a statement that the grammar accepted.
    #[inline(always)]
    pub fn accept(&mut self, a: &mut Attributor<'s>, root: NodeId) -> Continue {
        let span = a.tree[root].span;
        if a.notes.malformed {
            if self.phase != Phase::Recovering {
                return STOP;
            }
            self.report.error_with(|report| malformed::group(report, a.dialect, span));
            self.refuse(a, span);
            return Ok(());
        }
        if a.notes.unsettled {
            a.undo_stores();
            self.settler.settle(a, root);
        }
        let attributes = a.tree[root].attributes;
        // An invalid node makes all its ancestors invalid, so the root speaks for the statement.
        if !attributes.is_valid() && self.phase == Phase::Trial {
            return STOP;
        }
        if (!attributes.is_valid() || a.notes.suspect) && self.goal >= Goal::Diagnostics {
            self.checker.statement(a, root, self.report);
        }
        self.record(
            a,
            Outcome { span, attributes, root: (self.goal == Goal::Tree).then_some(root) },
        );
        Ok(())
    }

    /// Takes `(START)`.
    pub fn start(&mut self, open: Token, close: Token) {
        let previous = std::mem::replace(&mut self.last, open.span.to(close.span));
        self.frame.start(self.last, previous, self.report);
    }

    /// Takes `(END)`, after which there is no more program.
    pub fn end(&mut self, open: Token, close: Token) -> Continue {
        self.last = open.span.to(close.span);
        self.frame.has_ended = true;
        STOP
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
        a.end_statement(outcome.attributes, outcome.span);
        self.last = outcome.span;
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
