//! The action of `Expr Rest`: several expressions in one pair of parentheses.
//!
//! The grammar cannot tell these apart, so the action does:
//!
//! | Text | Is |
//! |---|---|
//! | `(6 K MEM)` | A store, under `mem-word` |
//! | `(6 K)` | A store |
//! | `(c (a) (b) while)` | A loop with two bodies, under `long-bodies` |
//! | `((1 A) (2 B))` | A block |

use super::Attributor;
use crate::{
    lang::{
        flow::{Seen, Variable},
        rpn::{
            dialect::Blocks,
            features::{Feature, is_mem},
            rules,
            tree::{Kind, Node, is_parenthesized},
        },
        tree::{Attributes, NodeId},
    },
    runtime::value::Types,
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
        } else if let Some(long_loop) = self.long_loop(first, last) {
            long_loop
        } else {
            self.notes.malformed |= !self.is_block_of_dialect(first, last);
            self.block(first, last)
        }
    }

    /// Turns the load `name` into a store of `value`. A store that fails stores nothing.
    #[inline(always)]
    fn store(&mut self, value: NodeId, name: NodeId) -> NodeId {
        let Node { attributes, first, .. } = self.tree[value];
        let Node { variable, token, .. } = self.tree[name];
        let before = self.variables[variable];
        let verdict = rules::store(&self.dialect, attributes, before.attributes.types());

        let node = &mut self.tree[name];
        node.kind = Kind::Store(Seen::new(before));
        node.first = first;
        node.attributes = verdict.unwrap_or(Attributes::INVALID);

        self.notes.last_store = token.start;
        // `(OK NOT)` may be meant as a negation.
        self.notes.suspect |= attributes.types() == Types::BOOL;
        if verdict.is_ok() {
            self.assign(variable, Variable { attributes, stored_at: Some(token.start) });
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
        let word = |id: NodeId| self.source.slice(self.tree[id].token);
        let is_load = before_last == first;
        let is_store = before_last.0 == first.0 + 1;
        let name = if is_mem(word(last)) && (is_load || is_store) {
            before_last
        } else if is_mem(word(before_last)) && is_store {
            last
        } else {
            return None;
        };
        self.tree[before_last] = Node { first: before_last, ..self.tree[name] };
        self.tree.truncate(last);
        Some(if is_store { self.store(first, before_last) } else { first })
    }

    fn is_block_of_dialect(&self, first: NodeId, last: NodeId) -> bool {
        let mut parts = self.tree.siblings_reversed(first, last);
        match self.dialect.blocks {
            // Where loops have several bodies, a dialect without blocks has them too.
            Blocks::None if !self.dialect.has(Feature::LongBodies) => false,
            Blocks::None | Blocks::OfGroups => parts.all(|part| is_parenthesized(&self.tree[part])),
            Blocks::AnySequence => true,
        }
    }
}
