//! The nodes that Imp and Expr share. Parentheses make no node: they widen a span.

use crate::{
    lang::{
        flow::Seen,
        tree::{self, NodeData, NodeId},
    },
    runtime::value::Operator,
};

pub(crate) type Tree<S> = tree::Tree<Kind<S>>;
pub(super) type Node<S> = NodeData<Kind<S>>;

/// `S` is the statements that only one language has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind<S> {
    Number,
    Boolean,
    /// A variable that is read.
    Load(Seen),
    /// `read()`
    Input,
    Negate,
    Not,
    Binary(Operator),
    And,
    Or,
    Print,
    /// A condition, and one block or two.
    If,
    Block,
    Own(S),
}

impl<S> Kind<S> {
    pub fn is_statement(&self) -> bool {
        matches!(self, Self::Print | Self::If | Self::Block | Self::Own(_))
    }
}

/// The tree is in postfix order, so a node's last child stands just before it.
#[inline(always)]
pub(crate) fn last_child(parent: NodeId) -> NodeId {
    NodeId(parent.0 - 1)
}
