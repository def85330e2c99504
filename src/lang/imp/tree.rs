//! The statements that only Imp has.

use crate::{
    lang::{infix, tree::NodeId},
    runtime::value::Types,
};

pub(super) type Kind = infix::Kind<Statement>;
pub(super) type Tree = infix::Tree<Statement>;

/// The types are those of the variable: `INVALID` if it is undeclared, and `UNKNOWN` if its
/// declaration names no type of Imp.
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
    /// Its children are the [`ForParts`].
    For {
        is_endless: bool,
    },
}

/// The children of a `for`. All but the condition are blocks.
pub(super) struct ForParts {
    pub inits: NodeId,
    pub condition: NodeId,
    pub updates: NodeId,
    pub body: NodeId,
}

impl ForParts {
    pub fn of(tree: &Tree, id: NodeId) -> Self {
        let [inits, condition, updates, body] = tree.operands(id);
        Self { inits, condition, updates, body }
    }
}
