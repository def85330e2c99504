//! The actions of loops that have more than two operands, or their keyword first.
//!
//! The operands are a *head* and then the bodies. In `(c (a) (b) while)` the head is `c`, and in
//! `(1 9 2 (a) for)` it is `1 9 2`.

use super::Attributor;
use crate::lang::{
    rpn::{
        dialect::Dialect,
        features::Feature,
        rules::{self, Invalid},
        token::{Token, TokenKind},
        tree::{Kind, Node, is_parenthesized},
    },
    tree::NodeId,
};

/// The length of the head, in a loop with `count` operands. `None` if the dialect has no such loop.
/// Several bodies must each be a group, and `is_group` tells that of the operand at a place.
pub(in crate::lang::rpn) fn head_length(
    dialect: &Dialect,
    keyword: TokenKind,
    is_prefix: bool,
    count: usize,
    is_group: impl Fn(usize) -> bool,
) -> Option<usize> {
    let has_long_for = is_prefix || dialect.has(Feature::LongFor);
    let head = if keyword == TokenKind::For && count >= 4 && has_long_for { 3 } else { 1 };
    let has_one_body = count == head + 1;
    let has_bodies =
        count > head && dialect.has(Feature::LongBodies) && (head..count).all(is_group);
    (has_one_body || has_bodies).then_some(head)
}

/// A loop whose operands are in the tree, and whose own node is not yet.
struct Loop {
    keyword: Token,
    is_prefix: bool,
    operands: Vec<NodeId>,
}

impl Attributor<'_> {
    /// `while first ... last`, or the same with `for`.
    pub fn prefix_loop(&mut self, keyword: Token, first: NodeId, last: NodeId) -> NodeId {
        let form = Loop { keyword, is_prefix: true, operands: self.siblings(first, last) };
        let Some(head) = self.head_of(&form) else {
            self.notes.malformed = true;
            return self.block(first, last);
        };
        self.push_loop(&form, head)
    }

    /// The parser reads `(c a b while)` as `c` and `a b while`. If `last` is such a loop, this
    /// builds it again with all the operands.
    pub(super) fn long_loop(&mut self, first: NodeId, last: NodeId) -> Option<NodeId> {
        let short_loop = self.tree[last];
        if is_parenthesized(&short_loop) {
            return None;
        }
        let kind = match short_loop.kind {
            Kind::While => TokenKind::While,
            Kind::For | Kind::ForWhile => TokenKind::For,
            _ => return None,
        };
        let form = Loop {
            keyword: Token { kind, payload: 0, span: short_loop.token },
            is_prefix: false,
            operands: self.siblings(first, NodeId(last.0 - 1)),
        };
        let head = self.head_of(&form)?;
        self.tree.truncate(last);
        Some(self.push_loop(&form, head))
    }

    fn siblings(&self, first: NodeId, last: NodeId) -> Vec<NodeId> {
        let mut siblings: Vec<_> = self.tree.siblings_reversed(first, last).collect();
        siblings.reverse();
        siblings
    }

    /// As [`head_length`], but it also looks at what the operands are.
    fn head_of(&self, form: &Loop) -> Option<usize> {
        let Loop { keyword, is_prefix, operands } = form;
        let is_group = |place: usize| is_parenthesized(&self.tree[operands[place]]);
        let head = head_length(&self.dialect, keyword.kind, *is_prefix, operands.len(), is_group)?;
        // `(c (a) (b) (d) for)` has as many operands as a range, but starts with a condition.
        let is_condition_and_bodies = self.dialect.has(Feature::LongBodies)
            && self.is_condition(operands[0])
            && !self.is_condition(operands[1])
            && (1..operands.len()).all(is_group);
        Some(if is_condition_and_bodies { 1 } else { head })
    }

    fn push_loop(&mut self, form: &Loop, head: usize) -> NodeId {
        let keyword = form.keyword;
        let (head, bodies) = form.operands.split_at(head);
        let body = match *bodies {
            [first, .., last] => self.block(first, last),
            _ => bodies[0],
        };
        match *head {
            [before, condition, step] if self.is_condition(condition) => {
                let verdict = rules::for_step(
                    self.attributes(before),
                    self.attributes(condition),
                    self.attributes(step),
                    self.attributes(body),
                );
                self.notes.suspect = true;
                self.note_guarded(condition);
                self.push_control(Kind::ForStep, before, keyword, verdict)
            }
            [first, _last, name] if form.is_prefix && self.is_bare_name(name) => {
                self.make_counter(first, name);
                // The body was read before its counter had a value. Settling gives the verdict.
                self.push_control(Kind::ForCounter, name, keyword, Err(Invalid::Inherited))
            }
            [first, last, step] => {
                let verdict = rules::for_range(
                    self.attributes(first),
                    self.attributes(last),
                    self.attributes(step),
                    self.attributes(body),
                );
                self.notes.suspect = true;
                self.note_guarded(body);
                self.push_control(Kind::ForRange, first, keyword, verdict)
            }
            _ if keyword.kind == TokenKind::While => self.while_loop(head[0], body, keyword),
            _ => self.for_loop(head[0], body, keyword),
        }
    }

    /// Turns the load `name` into a counter, whose children are the two bounds before it.
    fn make_counter(&mut self, first_bound: NodeId, name: NodeId) {
        let Node { first, span, .. } = self.tree[first_bound];
        let node = &mut self.tree[name];
        if let Kind::Load(seen) = node.kind {
            *node = Node { kind: Kind::Counter(seen), first, span: span.to(node.span), ..*node };
        }
    }
}
