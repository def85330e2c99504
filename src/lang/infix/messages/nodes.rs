//! The names of the shared kinds of node.

use crate::{
    lang::{infix::tree::Kind, tree::NodeKind},
    locale::Phrase,
};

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
