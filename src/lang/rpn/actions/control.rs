//! The actions of branches, and of loops with two operands.

use super::Attributor;
use crate::{
    lang::{
        rpn::{
            dialect::{ForTakes, IfOperands},
            features::Feature,
            rules::{self, Verdict},
            token::Token,
            tree::Kind,
        },
        tree::NodeId,
    },
    runtime::value::Types,
};

impl Attributor<'_> {
    /// `condition then otherwise if`
    pub fn if_else(
        &mut self,
        condition: NodeId,
        then: NodeId,
        otherwise: NodeId,
        keyword: Token,
    ) -> NodeId {
        let verdict = rules::if_else(
            &self.dialect,
            self.attributes(condition),
            self.attributes(then),
            self.attributes(otherwise),
        );
        self.note_guarded(then);
        self.push_control(Kind::IfElse, condition, keyword, verdict)
    }

    /// `condition then if`. It is malformed in a dialect whose `if` always takes three operands.
    pub fn if_then(&mut self, condition: NodeId, then: NodeId, keyword: Token) -> NodeId {
        let verdict = rules::if_then(self.attributes(condition), self.attributes(then));
        self.notes.malformed |= self.dialect.if_operands == IfOperands::Three;
        self.note_guarded(then);
        self.push_control(Kind::IfThen, condition, keyword, verdict)
    }

    /// `(condition then if)`
    pub fn group_if(
        &mut self,
        open: Token,
        condition: NodeId,
        then: NodeId,
        keyword: Token,
        close: Token,
    ) -> NodeId {
        let body = self.if_then(condition, then, keyword);
        self.group(open, body, close)
    }

    /// `condition body while`
    pub fn while_loop(&mut self, condition: NodeId, body: NodeId, keyword: Token) -> NodeId {
        let verdict = rules::while_loop(self.attributes(condition), self.attributes(body));
        // It may never end.
        self.notes.suspect = true;
        self.note_guarded(condition);
        self.push_control(Kind::While, condition, keyword, verdict)
    }

    /// `count body for`, or `condition body for`
    pub fn for_loop(&mut self, head: NodeId, body: NodeId, keyword: Token) -> NodeId {
        if self.dialect.for_takes == ForTakes::CountOrCondition && self.is_condition(head) {
            let verdict = rules::if_then(self.attributes(head), self.attributes(body));
            self.notes.suspect = true;
            self.note_guarded(head);
            self.push_control(Kind::ForWhile, head, keyword, verdict)
        } else {
            let verdict = rules::for_count(self.attributes(head), self.attributes(body));
            self.note_guarded(body);
            self.push_control(Kind::For, head, keyword, verdict)
        }
    }

    /// `(if ...)`, `(while ...)` or `(for ...)`
    pub fn group_prefix(&mut self, open: Token, prefix: NodeId, close: Token) -> NodeId {
        self.notes.malformed |= !self.dialect.has(Feature::PrefixControl);
        self.group(open, prefix, close)
    }

    /// `if condition then otherwise`
    pub fn prefix_if_else(
        &mut self,
        keyword: Token,
        condition: NodeId,
        then: NodeId,
        otherwise: NodeId,
    ) -> NodeId {
        self.if_else(condition, then, otherwise, keyword)
    }

    /// `if condition then`
    pub fn prefix_if_then(&mut self, keyword: Token, condition: NodeId, then: NodeId) -> NodeId {
        self.if_then(condition, then, keyword)
    }

    /// Goes by the form, because a node that is invalid now may be valid once settled.
    pub(super) fn is_condition(&self, node: NodeId) -> bool {
        for id in self.tree.subtree(node).rev() {
            match self.tree[id].kind {
                // These take their type from their last child, which is the node before them.
                Kind::Block | Kind::IfElse | Kind::While => {}
                Kind::Binary(operator) => return operator.gives_bool(),
                Kind::Not => return true,
                _ => return self.attributes(id).types() == Types::BOOL,
            }
        }
        false
    }

    /// What starts with `first` may not run, or may run again. The actions took every store there
    /// as running once, so if there is one, the statement must be settled.
    pub(super) fn note_guarded(&mut self, first: NodeId) {
        self.notes.unsettled |= self.notes.last_store > self.tree[first].span.start;
    }

    /// Pushes a branch or loop. An invalid one must be settled too: the division in
    /// `((D 0 ==) (0) (N D /) if)` is no error, even if `D` is 0.
    pub(super) fn push_control(
        &mut self,
        kind: Kind,
        first_child: NodeId,
        keyword: Token,
        verdict: Verdict,
    ) -> NodeId {
        self.notes.unsettled |= verdict.is_err();
        self.push_parent(kind, first_child, keyword.span, verdict)
    }
}
