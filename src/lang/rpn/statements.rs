//! What happens to each statement once it is parsed: it is settled, checked and recorded.
//!
//! The actions of `Program` call this, so the check pass runs while the parser does, a statement at
//! a time. Unless the tree is wanted, the statement's nodes are then dropped. One small arena, used
//! over and over, stays in the cache however long the program is.

use lalrpop_util::ParseError;

use super::{
    actions::Attributor,
    check::Checker,
    frame::Frame,
    malformed,
    token::{Token, TokenKind},
};
use crate::{
    diagnostic::Reporter,
    lang::{
        Goal, Outcome,
        flow::Settler,
        tree::{Attributes, NodeId},
    },
    parse::driver,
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
    /// Recovery is driving the parser, so a malformed statement is reported at once.
    Recovering,
}

/// What an action gives the parser: go on, or stop.
type Continue = driver::Outcome<TokenKind>;

const STOP: Continue = Err(ParseError::User { error: "stop" });

impl<'r, 's> Statements<'r, 's> {
    pub(super) fn new(report: &'r mut Reporter<'s>, goal: Goal) -> Self {
        Self {
            report,
            goal,
            settler: Settler::default(),
            checker: Checker::default(),
            results: Vec::new(),
            last: Span::default(),
            frame: Frame::default(),
            first_node: NodeId::default(),
            phase: Phase::Hopeful,
        }
    }

    /// Takes a statement that the grammar accepted, and reports what is wrong with it.
    #[inline(always)]
    pub fn accept(&mut self, attributor: &mut Attributor<'s>, root: NodeId) -> Continue {
        let span = attributor.tree[root].span;
        if attributor.notes.malformed {
            if self.phase != Phase::Recovering {
                return STOP;
            }
            self.refuse_group(attributor, span);
            return Ok(());
        }
        if attributor.notes.unsettled {
            attributor.undo_stores();
            self.settler.settle(attributor, root);
        }
        // An invalid node makes all its ancestors invalid, so the root speaks for the statement.
        let attributes = attributor.tree[root].attributes;
        if !attributes.is_valid() && self.phase == Phase::Trial {
            return STOP;
        }
        let may_have_problem = !attributes.is_valid() || attributor.notes.suspect;
        if may_have_problem && self.goal >= Goal::Diagnostics {
            self.checker.statement(attributor, root, self.report);
        }
        let root = (self.goal == Goal::Tree).then_some(root);
        self.record(attributor, Outcome { span, attributes, root });
        Ok(())
    }

    /// Takes `(START)`, and reports it if it is not first.
    pub fn start(&mut self, open: Token, close: Token) {
        let is_first = self.last.range().is_empty();
        self.last = open.span.to(close.span);
        self.frame.start(self.last, is_first, self.report);
    }

    /// Takes `(END)`, after which there is no more program.
    pub fn end(&mut self, open: Token, close: Token) -> Continue {
        self.last = open.span.to(close.span);
        self.frame.has_ended = true;
        STOP
    }

    /// Reports and refuses a malformed statement whose parentheses match.
    #[cold]
    pub(super) fn refuse_group(&mut self, attributor: &mut Attributor<'s>, span: Span) {
        self.report.error_with(|report| malformed::group(report.source, attributor.dialect, span));
        self.refuse(attributor, span);
    }

    /// Counts a malformed statement as one invalid result.
    pub(super) fn refuse(&mut self, attributor: &mut Attributor<'s>, span: Span) {
        self.abandon(attributor);
        self.record(attributor, Outcome { span, attributes: Attributes::INVALID, root: None });
    }

    /// Forgets all that the actions did since the last statement.
    pub(super) fn abandon(&mut self, attributor: &mut Attributor<'s>) {
        attributor.undo_stores();
        attributor.notes = Default::default();
        attributor.tree.truncate(self.first_node);
    }

    #[inline(always)]
    fn record(&mut self, attributor: &mut Attributor<'s>, outcome: Outcome) {
        attributor.end_statement(outcome.attributes, outcome.span);
        self.last = outcome.span;
        if self.goal >= Goal::Results {
            self.results.push(outcome);
        }
        if self.goal == Goal::Tree {
            self.first_node = attributor.tree.next_id();
        } else {
            attributor.tree.truncate(self.first_node);
        }
    }
}
