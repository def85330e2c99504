//! The nodes of an RPN tree. Parentheses make no node: they widen the span of what they hold.
//!
//! The tree is a list in postfix order, which in RPN is the order of the text. `((1 2 +) X)` is
//! `Literal`, `Literal`, `Binary(Add)`, `Store`.

use crate::{
    lang::{
        flow::Seen,
        tree::{self, NodeData, NodeId},
    },
    runtime::value::Operator,
};

pub(super) type Tree = tree::Tree<Kind>;
pub(super) type Node = NodeData<Kind>;

/// The lower-case words of each form are the node's children, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// `5` or `2.5`
    Literal,
    /// `TRUE`
    Boolean,
    /// `X`
    Load(Seen),
    /// `(value X)`
    Store(Seen),
    /// `(left right +)`
    Binary(Operator),
    /// `(operand NOT)`
    Not,
    /// `(back RES)`
    History,
    /// `((a) (b) (c))`
    Block,
    /// `(condition then otherwise IF)`
    IfElse,
    /// `(condition then IF)`
    IfThen,
    /// `(condition body WHILE)`
    While,
    /// `(count body FOR)`
    For,
    /// `(condition body FOR)`
    ForWhile,
    /// `(first last step body FOR)`
    ForRange,
    /// `(before condition step body FOR)`, as in C.
    ForStep,
    /// `(FOR counter body)`
    ForCounter,
    /// `first last K`, which is the counter of `(FOR 2 6 K body)`.
    Counter(Seen),
}

impl Kind {
    pub(super) fn is_store(self) -> bool {
        matches!(self, Self::Store(_) | Self::Counter(_))
    }

    /// For a load or store, its variable as it was just before.
    pub(super) fn seen(self) -> Option<Seen> {
        match self {
            Self::Load(seen) | Self::Store(seen) | Self::Counter(seen) => Some(seen),
            _ => None,
        }
    }
}

/// In postfix, only a closing parenthesis or brace can follow a node's own token.
pub(super) fn is_parenthesized(node: &Node) -> bool {
    node.span.end != node.token.end
}

/// What the branch or loop `id` tests.
pub(super) fn condition_of(tree: &Tree, id: NodeId) -> NodeId {
    if matches!(tree[id].kind, Kind::IfElse | Kind::ForStep) {
        let [condition, _, _] = tree.operands(id);
        condition
    } else {
        let [condition, _body] = tree.operands(id);
        condition
    }
}
