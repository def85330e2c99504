//! The statements that only Imp has.

use crate::{
    lang::{infix, tree::NodeKind},
    locale::Phrase,
    runtime::value::Types,
};

pub(super) type Kind = infix::Kind<Statement>;

/// The types are those of the variable: `INVALID` if it is undeclared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Statement {
    Skip,
    /// Its child, if it has one, is the initialiser.
    Declare(Types),
    Assign(Types),
    Read(Types),
    /// A condition and a block.
    While {
        is_endless: bool,
    },
    /// A block of inits, a condition, a block of updates, and the body.
    For {
        is_endless: bool,
    },
}

impl NodeKind for Statement {
    fn names(self) -> Phrase {
        match self {
            Self::Skip => Phrase::new("skip", "skip"),
            Self::Declare(_) => Phrase::new("declare", "declaração"),
            Self::Assign(_) => Phrase::new("assign", "atribuição"),
            Self::Read(_) => Phrase::new("read", "read"),
            Self::While { .. } => Phrase::new("while", "while"),
            Self::For { .. } => Phrase::new("for", "for"),
        }
    }
}
