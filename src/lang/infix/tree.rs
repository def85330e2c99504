//! The nodes that Imp and Expr share. Parentheses make no node: they widen a span.

use crate::{
    lang::{flow::Seen, tree::NodeKind},
    locale::Phrase,
    runtime::value::Operator,
};

pub(crate) type Tree<S> = crate::lang::tree::Tree<Kind<S>>;
pub(crate) type Node<S> = crate::lang::tree::NodeData<Kind<S>>;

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
    fn names(self) -> Phrase {
        match self {
            Self::Number => Phrase::new("number", "número"),
            Self::Boolean => Phrase::new("boolean", "booleano"),
            Self::Load(_) => Phrase::new("load", "leitura"),
            Self::Input => Phrase::new("read", "read"),
            Self::Binary(operator) if operator.is_comparison() => {
                Phrase::new("comparison", "comparação")
            }
            Self::Negate | Self::Not | Self::Binary(_) | Self::And | Self::Or => {
                Phrase::new("operation", "operação")
            }
            Self::Print => Phrase::new("print", "print"),
            Self::If => Phrase::new("if", "if"),
            Self::Block => Phrase::new("block", "bloco"),
            Self::Own(statement) => statement.names(),
        }
    }
}
