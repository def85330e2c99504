//! The nodes of an RPN tree. Parentheses make no node: they widen the span of what they hold.

use crate::{
    flow::Seen,
    syntax::{self, NodeKind},
    value::Operator,
};

pub(super) type Tree = syntax::Tree<Kind>;
pub(super) type Node = syntax::Node<Kind>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Literal,
    Load(Seen),
    /// Its child is the value.
    Store(Seen),
    Binary(Operator),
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
}

impl NodeKind for Kind {
    fn names(self) -> [&'static str; 2] {
        match self {
            Self::Literal => ["number", "número"],
            Self::Load(_) => ["load", "leitura"],
            Self::Store(_) => ["store", "armazenamento"],
            Self::Binary(operator) if operator.is_comparison() => ["comparison", "comparação"],
            Self::Binary(_) => ["operation", "operação"],
            Self::History => ["res", "res"],
            Self::Block => ["block", "bloco"],
            Self::IfElse | Self::IfThen => ["if", "if"],
            Self::While => ["while", "while"],
            Self::For | Self::ForWhile => ["for", "for"],
        }
    }
}

/// In postfix, only a parenthesis can follow a node's own token.
pub(super) fn is_parenthesized(node: &Node) -> bool {
    node.span.end != node.token.end
}
