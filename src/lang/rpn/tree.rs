//! The nodes of an RPN tree. Parentheses make no node: they widen the span of what they hold.

use crate::{
    lang::{
        flow::Seen,
        tree::{NodeId, NodeKind},
    },
    locale::Phrase,
    runtime::value::Operator,
};

pub(super) type Tree = crate::lang::tree::Tree<Kind>;
pub(super) type Node = crate::lang::tree::NodeData<Kind>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Literal,
    Boolean,
    Load(Seen),
    /// Its child is the value.
    Store(Seen),
    Binary(Operator),
    Not,
    /// `n RES`
    History,
    Block,
    IfElse,
    IfThen,
    While,
    /// A `for` by count.
    For,
    /// A `for` whose first operand is a condition.
    ForWhile,
    /// Its children are the first value, the last, the step and the body.
    ForRange,
    /// As in C: what runs first, the condition, what runs after each turn, and the body.
    ForStep,
    /// Its children are a `Counter` and the body.
    ForCounter,
    /// The variable that a `for` counts in. Its children are the first value and the last.
    Counter(Seen),
}

impl Kind {
    pub(super) fn is_store(self) -> bool {
        matches!(self, Self::Store(_) | Self::Counter(_))
    }
}

impl NodeKind for Kind {
    fn names(self) -> Phrase {
        match self {
            Self::Literal => Phrase::new("number", "número"),
            Self::Boolean => Phrase::new("boolean", "booleano"),
            Self::Counter(_) => Phrase::new("counter", "contador"),
            Self::Load(_) => Phrase::new("load", "leitura"),
            Self::Store(_) => Phrase::new("store", "armazenamento"),
            Self::Binary(operator) if operator.is_comparison() => {
                Phrase::new("comparison", "comparação")
            }
            Self::Binary(_) | Self::Not => Phrase::new("operation", "operação"),
            Self::History => Phrase::new("res", "res"),
            Self::Block => Phrase::new("block", "bloco"),
            Self::IfElse | Self::IfThen => Phrase::new("if", "if"),
            Self::While => Phrase::new("while", "while"),
            Self::For | Self::ForWhile | Self::ForRange | Self::ForStep | Self::ForCounter => {
                Phrase::new("for", "for")
            }
        }
    }
}

/// In postfix, only a parenthesis can follow a node's own token.
pub(super) fn is_parenthesized(node: &Node) -> bool {
    node.span.end != node.token.end
}

/// What the branch or loop `id` tests.
pub(super) fn condition_of(tree: &Tree, id: NodeId) -> NodeId {
    match tree[id].kind {
        Kind::IfElse | Kind::ForStep => tree.operands::<3>(id)[0],
        _ => tree.operands::<2>(id)[0],
    }
}
