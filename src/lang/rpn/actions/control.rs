//! The actions of branches and loops.

use super::Attributor;
use crate::{
    lang::{
        rpn::{
            Feature, Token, TokenKind,
            dialect::{Dialect, ForTakes, IfOperands},
            rules,
            rules::{Fault, Verdict},
            tree::{Kind, Node, is_parenthesized},
        },
        tree::NodeId,
    },
    runtime::value::Types,
};

/// How many operands stand before the body, in a loop with `count` of them. `None` if the dialect
/// has no such loop. Where several follow the head, `is_group` must hold for the place of each.
pub(in crate::lang::rpn) fn head_length(
    dialect: &Dialect,
    keyword: TokenKind,
    is_prefix: bool,
    count: usize,
    is_group: impl Fn(usize) -> bool,
) -> Option<usize> {
    let has_long_for = is_prefix || dialect.has(Feature::LongFor);
    let head = if keyword == TokenKind::For && count >= 4 && has_long_for { 3 } else { 1 };
    let has_bodies =
        count > head && dialect.has(Feature::LongBodies) && (head..count).all(is_group);
    (count == head + 1 || has_bodies).then_some(head)
}

impl Attributor<'_> {
    pub fn if_else(
        &mut self,
        condition: NodeId,
        then: NodeId,
        otherwise: NodeId,
        keyword: Token,
    ) -> NodeId {
        let verdict = rules::if_else(&self.dialect, self.of([condition, then, otherwise]));
        self.control(Kind::IfElse, condition, then, keyword, verdict)
    }

    pub fn if_then(&mut self, condition: NodeId, then: NodeId, keyword: Token) -> NodeId {
        let verdict = rules::if_then(self.of([condition, then]));
        self.control(Kind::IfThen, condition, then, keyword, verdict)
    }

    /// An `if` that could take three operands, and has two.
    pub fn short_if(&mut self, condition: NodeId, then: NodeId, keyword: Token) -> NodeId {
        self.notes.malformed |= self.dialect.if_operands == IfOperands::Three;
        self.if_then(condition, then, keyword)
    }

    pub fn group_if(
        &mut self,
        open: Token,
        condition: NodeId,
        then: NodeId,
        keyword: Token,
        close: Token,
    ) -> NodeId {
        let body = self.short_if(condition, then, keyword);
        self.group(open, body, close)
    }

    pub fn group_prefix(&mut self, open: Token, prefix: NodeId, close: Token) -> NodeId {
        self.notes.malformed |= !self.dialect.has(Feature::PrefixControl);
        self.group(open, prefix, close)
    }

    pub fn while_loop(&mut self, condition: NodeId, body: NodeId, keyword: Token) -> NodeId {
        self.notes.suspect = true;
        let verdict = rules::while_loop(self.of([condition, body]));
        self.control(Kind::While, condition, condition, keyword, verdict)
    }

    pub fn for_loop(&mut self, count: NodeId, body: NodeId, keyword: Token) -> NodeId {
        let operands = self.of([count, body]);
        if self.dialect.for_takes == ForTakes::CountOrCondition && self.is_condition(count) {
            self.notes.suspect = true;
            self.control(Kind::ForWhile, count, count, keyword, rules::if_then(operands))
        } else {
            self.control(Kind::For, count, body, keyword, rules::for_count(operands))
        }
    }

    /// The operands are `first`, `last` and those between them.
    pub fn prefix_loop(&mut self, keyword: Token, first: NodeId, last: NodeId) -> NodeId {
        let operands = self.siblings(first, last);
        let Some(head) = self.head_length(keyword, true, &operands) else {
            self.notes.malformed = true;
            return self.unnamed_block(first, last);
        };
        self.any_loop(keyword, &operands, head, true)
    }

    /// The parser reads `(c a b while)` as `c` and `a b while`. If `last` is such a loop, this
    /// builds it again with all the operands.
    pub(super) fn long_loop(&mut self, first: NodeId, last: NodeId) -> Option<NodeId> {
        let node = Some(self.tree[last]).filter(|node| !is_parenthesized(node))?;
        let kind = match node.kind {
            Kind::While => TokenKind::While,
            Kind::For | Kind::ForWhile => TokenKind::For,
            _ => return None,
        };
        let keyword = Token { kind, payload: 0, span: node.token };
        let operands = self.siblings(first, NodeId(last.0 - 1));
        let head = self.head_length(keyword, false, &operands)?;
        self.tree.truncate(last);
        Some(self.any_loop(keyword, &operands, head, false))
    }

    fn siblings(&self, first: NodeId, last: NodeId) -> Vec<NodeId> {
        let mut siblings: Vec<_> = self.tree.siblings_reversed(first, last).collect();
        siblings.reverse();
        siblings
    }

    fn head_length(&self, keyword: Token, is_prefix: bool, operands: &[NodeId]) -> Option<usize> {
        let is_group = |place: usize| is_parenthesized(&self.tree[operands[place]]);
        let head = head_length(&self.dialect, keyword.kind, is_prefix, operands.len(), is_group)?;
        // `(c a b d for)` has as many operands as a range, but starts with a condition.
        let has_bodies = self.dialect.has(Feature::LongBodies)
            && self.is_condition(operands[0])
            && !self.is_condition(operands[1])
            && (1..operands.len()).all(is_group);
        Some(if has_bodies { 1 } else { head })
    }

    fn any_loop(
        &mut self,
        keyword: Token,
        operands: &[NodeId],
        head: usize,
        is_prefix: bool,
    ) -> NodeId {
        let body = match operands[head..] {
            [first, .., last] => self.unnamed_block(first, last),
            _ => operands[head],
        };
        match operands[..head] {
            [before, condition, step] if self.is_condition(condition) => {
                self.notes.suspect = true;
                let verdict = rules::for_step(self.of([before, condition, step, body]));
                self.control(Kind::ForStep, before, condition, keyword, verdict)
            }
            [first, _, name] if is_prefix && self.is_bare_name(name) => {
                self.counter(first, name);
                // The body was read before its counter had a value. Settling gives the verdict.
                self.control(Kind::ForCounter, name, body, keyword, Err(Fault::Inherited))
            }
            [first, last, step] => {
                self.notes.suspect = true;
                let verdict = rules::for_range(self.of([first, last, step, body]));
                self.control(Kind::ForRange, first, body, keyword, verdict)
            }
            _ if keyword.kind == TokenKind::While => self.while_loop(operands[0], body, keyword),
            _ => self.for_loop(operands[0], body, keyword),
        }
    }

    /// Turns the load `name` into a counter, whose children are the two bounds before it.
    fn counter(&mut self, first_bound: NodeId, name: NodeId) {
        let Node { first, span, .. } = self.tree[first_bound];
        let node = &mut self.tree[name];
        if let Kind::Load(seen) = node.kind {
            *node = Node { kind: Kind::Counter(seen), first, span: span.to(node.span), ..*node };
        }
    }

    /// Goes by the form, because a node that is invalid now may be valid once settled.
    fn is_condition(&self, node: NodeId) -> bool {
        let passes_on_last =
            |node: &&Node| matches!(node.kind, Kind::Block | Kind::IfElse | Kind::While);
        let giver = self
            .tree
            .subtree(node)
            .rev()
            .map(|node| &self.tree[node])
            .find(|node| !passes_on_last(node));
        giver.is_some_and(|node| match node.kind {
            Kind::Binary(operator) => operator.gives_bool(),
            Kind::Not => true,
            _ => node.attributes.types() == Types::BOOL,
        })
    }

    /// Pushes a branch or loop. What may not run, or may run again, starts with `guarded`.
    fn control(
        &mut self,
        kind: Kind,
        first: NodeId,
        guarded: NodeId,
        keyword: Token,
        verdict: Verdict,
    ) -> NodeId {
        self.notes.unsettled |=
            self.notes.last_store > self.tree[guarded].span.start || verdict.is_err();
        self.parent(kind, first, keyword.span, verdict)
    }
}
