//! The cells of ACTION that have several actions, and those that would but for precedence (the
//! textbook, section 4.5.4).
//!
//! With `E → E + E | n`, one state has `E → E + E •` and `E → E • + E`. Under `+` the first calls
//! for a reduction and the second for a shift.

use super::{Action, Automaton, Resolution, StateId};
use crate::grammar::{RuleId, Symbol};

/// A cell of ACTION that has several actions, once precedence is applied.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    state: StateId,
    terminal: Symbol,
    actions: Vec<Action>,
}

/// What a parser cannot decide at a [`Conflict`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ConflictKind {
    /// Whether to reduce, or to shift. Accepting counts as shifting `$`.
    ShiftReduce,
    /// By which rule to reduce.
    ReduceReduce,
}

/// How many conflicts a table has, as Bison counts them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ConflictCounts {
    /// The cells that have both a shift and a reduction.
    pub shift_reduce: usize,
    /// The reductions beyond the first of each cell.
    pub reduce_reduce: usize,
}

/// A shift and a reduction between which precedence decided.
pub(crate) struct Settled {
    pub state: StateId,
    pub terminal: Symbol,
    pub rule: RuleId,
    pub resolution: Resolution,
}

impl Conflict {
    /// Its row.
    pub fn state(&self) -> StateId {
        self.state
    }

    /// Its column.
    pub fn terminal(&self) -> Symbol {
        self.terminal
    }

    /// Two actions or more, in the order of [`Automaton::actions`].
    pub fn actions(&self) -> &[Action] {
        &self.actions
    }

    /// Reduce/reduce if all its actions are reductions, and else shift/reduce.
    pub fn kind(&self) -> ConflictKind {
        if self.actions[0].is_reduce() {
            ConflictKind::ReduceReduce
        } else {
            ConflictKind::ShiftReduce
        }
    }
}

impl ConflictKind {
    /// `shift/reduce` or `reduce/reduce`.
    pub fn name(self) -> &'static str {
        match self {
            Self::ShiftReduce => "shift/reduce",
            Self::ReduceReduce => "reduce/reduce",
        }
    }
}

impl ConflictCounts {
    /// Those of both kinds.
    pub fn total(self) -> usize {
        self.shift_reduce + self.reduce_reduce
    }
}

impl Automaton<'_> {
    /// Every conflict, row by row.
    pub fn conflicts(&self) -> impl Iterator<Item = Conflict> {
        self.states().flat_map(|state| self.conflicts_in(state))
    }

    /// Counts the conflicts. A cell with a shift and two reductions is one of each kind.
    pub fn conflict_counts(&self) -> ConflictCounts {
        let mut counts = ConflictCounts::default();
        for Conflict { actions, .. } in self.conflicts() {
            let reductions = actions.iter().filter(|action| action.is_reduce()).count();
            if 0 < reductions && reductions < actions.len() {
                counts.shift_reduce += 1;
            }
            counts.reduce_reduce += reductions.saturating_sub(1);
        }
        counts
    }

    pub(crate) fn conflicts_in(&self, state: StateId) -> Vec<Conflict> {
        let mut conflicts = Vec::new();
        for terminal in self.contested(state).iter() {
            let cell = self.cell(state, terminal);
            if cell.is_conflict() {
                conflicts.push(Conflict { state, terminal, actions: cell.actions });
            }
        }
        conflicts
    }

    pub(crate) fn settled_in(&self, state: StateId) -> Vec<Settled> {
        let mut settled = Vec::new();
        for terminal in self.contested(state).iter() {
            for (rule, resolution) in self.cell(state, terminal).resolutions {
                settled.push(Settled { state, terminal, rule, resolution });
            }
        }
        settled
    }

    /// Whether any cell has several actions before precedence is applied.
    pub(crate) fn has_contested_cells(&self) -> bool {
        self.states().any(|state| !self.contested(state).is_empty())
    }
}
