//! The nodes that Imp and Expr share. Parentheses make no node: they widen a span.

use crate::{
    flow::Seen,
    syntax::{self, NodeKind},
    value::Operator,
};

pub(crate) type Tree<S> = syntax::Tree<Kind<S>>;
pub(crate) type Node<S> = syntax::Node<Kind<S>>;

/// `S` is the statements that only one language has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind<S> {
    Number,
    Boolean,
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

impl<S: NodeKind> NodeKind for Kind<S> {
    fn names(self) -> [&'static str; 2] {
        match self {
            Self::Number => ["number", "número"],
            Self::Boolean => ["boolean", "booleano"],
            Self::Load(_) => ["load", "leitura"],
            Self::Input => ["read", "read"],
            Self::Binary(operator) if operator.is_comparison() => ["comparison", "comparação"],
            Self::Negate | Self::Not | Self::Binary(_) | Self::And | Self::Or => {
                ["operation", "operação"]
            }
            Self::Print => ["print", "print"],
            Self::If => ["if", "if"],
            Self::Block => ["block", "bloco"],
            Self::Own(statement) => statement.names(),
        }
    }
}
