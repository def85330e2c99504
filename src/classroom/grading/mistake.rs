//! What can be wrong in a student's table. A `label` is the student's own number for a row.

use serde::Serialize;

use crate::{
    grammar::{RuleId, Symbol},
    lr::{Action, StateId, table::Resolution},
};

#[derive(Debug)]
pub(crate) enum Mistake {
    Cell(WrongCell),
    /// No row is this state.
    MissingRow {
        state: StateId,
    },
    /// This row is no state.
    ExtraRow {
        label: u32,
    },
    /// A cell is filled under a title that is no symbol of the grammar.
    UnknownColumn {
        label: u32,
        title: String,
        found: String,
    },
}

#[derive(Debug)]
pub(crate) struct WrongCell {
    pub label: u32,
    pub symbol: Symbol,
    /// What the student wrote; `None` for a blank.
    pub found: Option<String>,
    /// A goto is written as a shift.
    pub expected: Vec<Action>,
    pub reasons: Vec<Reason>,
}

/// One way in which a cell differs from the right one.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Reason {
    /// Some item calls for this action, and the cell does not have it.
    Lacks(Action),
    /// It has the side of a conflict that precedence took out.
    LosesByPrecedence(Resolution),
    /// It has something like `x5`.
    Unreadable,
    /// It has a shift or a goto, and the state has no transition on the symbol.
    NoTransition,
    /// It has `acc`.
    CannotAccept,
    /// It reduces to `lhs`, under a terminal that is not in FOLLOW(`lhs`).
    NotInFollow { lhs: Symbol },
    /// It reduces to `lhs`, under a terminal that is no lookahead of the item.
    NotALookahead { lhs: Symbol },
    /// It reduces by a rule that no item of the state completes.
    NotComplete { rule: RuleId },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum MistakeKind {
    Wrong,
    Missing,
    Extra,
}

impl Mistake {
    pub fn kind(&self) -> MistakeKind {
        match self {
            Self::MissingRow { .. } => MistakeKind::Missing,
            Self::ExtraRow { .. } | Self::UnknownColumn { .. } => MistakeKind::Extra,
            Self::Cell(cell) if cell.found.is_none() => MistakeKind::Missing,
            Self::Cell(cell) if cell.expected.is_empty() => MistakeKind::Extra,
            Self::Cell(_) => MistakeKind::Wrong,
        }
    }
}
