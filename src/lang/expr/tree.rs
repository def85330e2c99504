//! The statements that only Expr has.

use crate::lang::{infix, tree::NodeId};

pub(super) type Kind = infix::Kind<Statement>;
pub(super) type Tree = infix::Tree<Statement>;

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
    /// An enclosing `for` has fixed it. This is where its name starts in that loop's header.
    LoopVariable(u32),
}

/// The bounds of a `for`.
pub(super) struct Bounds {
    pub first: NodeId,
    pub last: NodeId,
}

impl Bounds {
    pub fn of(tree: &Tree, id: NodeId) -> Self {
        let [first, last, _body] = tree.operands(id);
        Self { first, last }
    }

    pub fn both(self) -> impl Iterator<Item = NodeId> {
        [self.first, self.last].into_iter()
    }
}
