//! The names of the kinds of node.

use crate::{
    lang::{rpn::tree::Kind, tree::NodeKind},
    locale::Phrase,
};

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
