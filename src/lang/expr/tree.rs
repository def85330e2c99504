//! The statements that only Expr has.

use crate::{
    lang::{infix, tree::NodeKind},
    locale::Phrase,
};

pub(super) type Kind = infix::Kind<Statement>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Statement {
    /// Its child is the value.
    Assign(Target),
    /// `var`. Its child is the value.
    Declare,
    /// Two bounds and a block, which starts with a `Counter`.
    For,
    /// Sets a loop's variable, at the start of each turn.
    Counter(Target),
    /// Its child is a block.
    Do,
}

/// The variable that a statement sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Free,
    /// It belongs to an enclosing `for`, in whose header its name stands here.
    LoopVariable(u32),
}

impl NodeKind for Statement {
    fn names(self) -> Phrase {
        match self {
            Self::Assign(_) => Phrase::new("assign", "atribuição"),
            Self::Declare => Phrase::new("declare", "declaração"),
            Self::For => Phrase::new("for", "for"),
            Self::Counter(_) => Phrase::new("counter", "contador"),
            Self::Do => Phrase::new("do", "do"),
        }
    }
}
