//! A table that LALRPOP made, as `build.rs` hands it over.

use crate::parse::fast::{
    segments::State,
    steps::{Move, Moves},
};

/// An action is 0 for an error, `n + 1` for a shift to state n, and `-(n + 1)` for a reduction by
/// rule n.
#[derive(Debug)]
pub(crate) struct CompiledTable {
    /// For each of LALRPOP's terminals, the number of its kind of token.
    pub kinds: &'static [usize],
    pub action: fn(i8, usize) -> i8,
    /// The column of the end marker.
    pub eof_action: &'static [i8],
    pub goto: fn(i8, usize) -> i8,
    /// Each rule but the last, `S' → S`.
    pub rules: &'static [CompiledRule],
}

#[derive(Debug)]
pub(crate) struct CompiledRule {
    pub nonterminal: usize,
    pub length: usize,
    /// Which piece of the generated code runs its action. `None` if it only passes a value up, as
    /// `Sum → Product` does.
    pub arm: Option<u16>,
}

/// Here a terminal is the number of a kind, so that the hot loop need not look it up.
impl CompiledTable {
    /// It stands for every kind after those that the grammar has.
    pub(super) fn invalid(&self) -> usize {
        self.kinds.iter().max().map_or(0, |last| last + 1)
    }

    pub(super) fn end(&self) -> usize {
        self.invalid() + 1
    }
}

impl Moves for CompiledTable {
    fn terminals(&self) -> usize {
        self.end() + 1
    }

    fn action(&self, state: State, terminal: usize) -> Move {
        let action = match self.kinds.iter().position(|&kind| kind == terminal) {
            Some(column) => (self.action)(state as i8, column),
            None if terminal == self.end() => self.eof_action[state as usize],
            None => 0,
        };
        let Some(number) = action.unsigned_abs().checked_sub(1) else { return Move::Stop };
        match self.rules.get(usize::from(number)) {
            _ if action > 0 => Move::Shift(number.into()),
            Some(rule) => {
                Move::Reduce { rule: number.into(), length: rule.length, on_tape: rule.arm }
            }
            None if terminal == self.end() => Move::Accept,
            None => Move::Stop,
        }
    }

    fn goto(&self, state: State, rule: u16) -> State {
        (self.goto)(state as i8, self.rules[usize::from(rule)].nonterminal) as State
    }
}
