//! The actions of blocks: expressions that run in order, and give the value of the last.

use super::Attributor;
use crate::{
    lang::{
        rpn::{rules, token::Token, tree::Kind},
        tree::NodeId,
    },
    source::Span,
};

impl Attributor<'_> {
    /// `first second SEQ`
    pub fn sequence(&mut self, first: NodeId, second: NodeId, keyword: Token) -> NodeId {
        self.push_block(first, second, keyword.span)
    }

    /// `first ... last`, a block that has no token of its own.
    pub(super) fn block(&mut self, first: NodeId, last: NodeId) -> NodeId {
        let span = self.tree[first].span.to(self.tree[last].span);
        let block = self.push_block(first, last, Span::at(span.start));
        self.tree[block].span = span;
        block
    }

    fn push_block(&mut self, first: NodeId, last: NodeId, token: Span) -> NodeId {
        let parts = || self.tree.siblings_reversed(first, last).map(|part| &self.tree[part]);
        let may_drop_a_value = parts().skip(1).any(|part| !part.kind.is_store());
        let verdict = rules::block(parts().map(|part| part.attributes));
        self.notes.suspect |= may_drop_a_value;
        self.push_parent(Kind::Block, first, token, verdict)
    }
}
