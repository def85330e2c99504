//! What several expressions in one pair of parentheses are: a store, a block or a longer loop.

use super::Attributor;
use crate::{
    lang::{
        flow::{Seen, Variable},
        rpn::{
            Feature, Token,
            dialect::Blocks,
            rules,
            tree::{Kind, Node, is_parenthesized},
        },
        tree::NodeId,
    },
    runtime::value::Types,
    source::Span,
};

impl Attributor<'_> {
    /// The expressions are `first`, `last` and those between them.
    #[inline]
    pub fn body(&mut self, first: NodeId, last: NodeId) -> NodeId {
        if self.dialect.has(Feature::MemWord)
            && let Some(access) = self.mem_word(first, last)
        {
            access
        } else if last.0 == first.0 + 1 && self.is_bare_name(last) {
            self.store(first, last)
        } else {
            self.long_loop(first, last).unwrap_or_else(|| self.block(first, last))
        }
    }

    /// `a b SEQ`
    pub fn sequence(&mut self, first: NodeId, second: NodeId, keyword: Token) -> NodeId {
        self.in_order(first, second, keyword.span)
    }

    #[inline(always)]
    pub(super) fn is_bare_name(&self, id: NodeId) -> bool {
        matches!(self.tree[id].kind, Kind::Load(_)) && !is_parenthesized(&self.tree[id])
    }

    /// Turns the load `name` into a store of `value`.
    #[inline(always)]
    fn store(&mut self, value: NodeId, name: NodeId) -> NodeId {
        let Node { attributes, first, .. } = self.tree[value];
        let node = &mut self.tree[name];
        let variable = &mut self.variables[node.variable];
        let verdict = rules::store(&self.dialect, attributes, variable.attributes.types());
        (node.kind, node.first) = (Kind::Store(Seen::new(*variable)), first);
        node.attributes = verdict.unwrap_or_default();
        self.notes.last_store = node.token.start;
        self.notes.suspect |= attributes.types() == Types::BOOL;
        if verdict.is_ok() {
            self.overwritten.push((node.variable, *variable));
            *variable = Variable { attributes, stored_at: Some(node.token.start) };
        }
        name
    }

    /// `(K MEM)`, `(6 K MEM)` or `(6 MEM K)`. Dropping the node of `MEM` leaves `(K)` or `(6 K)`.
    #[cold]
    fn mem_word(&mut self, first: NodeId, last: NodeId) -> Option<NodeId> {
        let before_last = NodeId(last.0 - 1);
        if !self.is_bare_name(before_last) || !self.is_bare_name(last) {
            return None;
        }
        let is_mem = |id: NodeId| {
            Feature::spelled(self.source.slice(self.tree[id].token)) == Some(Feature::MemWord)
        };
        let (is_load, is_store) = (before_last == first, before_last.0 == first.0 + 1);
        let name = if is_mem(last) && (is_load || is_store) {
            before_last
        } else if is_mem(before_last) && is_store {
            last
        } else {
            return None;
        };
        self.tree[before_last] = Node { first: before_last, ..self.tree[name] };
        self.tree.truncate(last);
        Some(if is_store { self.store(first, before_last) } else { first })
    }

    fn block(&mut self, first: NodeId, last: NodeId) -> NodeId {
        self.notes.malformed |= match self.dialect.blocks {
            // Where loops have several bodies, a dialect without blocks has them too.
            Blocks::None if !self.dialect.has(Feature::LongBodies) => true,
            Blocks::None | Blocks::OfGroups => !(self.tree.siblings_reversed(first, last))
                .all(|part| is_parenthesized(&self.tree[part])),
            Blocks::AnySequence => false,
        };
        self.unnamed_block(first, last)
    }

    /// A block that has no token of its own.
    pub(super) fn unnamed_block(&mut self, first: NodeId, last: NodeId) -> NodeId {
        let span = self.tree[first].span.to(self.tree[last].span);
        let block = self.in_order(first, last, Span::at(span.start));
        self.tree[block].span = span;
        block
    }

    fn in_order(&mut self, first: NodeId, last: NodeId, token: Span) -> NodeId {
        let parts = || self.tree.siblings_reversed(first, last).map(|part| &self.tree[part]);
        self.notes.suspect |= parts().skip(1).any(|part| !part.kind.is_store());
        let verdict = rules::block(parts().map(|part| part.attributes));
        self.parent(Kind::Block, first, token, verdict)
    }
}
