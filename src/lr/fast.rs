//! Speed: a state of an SQL dialect has a transition on each of hundreds of keywords.

use super::StateId;
use crate::grammar::{Grammar, Symbol};

/// Sorts transitions by their symbols.
pub(super) struct Sorter {
    /// One for each symbol. All are empty between two sorts.
    pigeonholes: Vec<Option<StateId>>,
}

impl Sorter {
    pub fn new(grammar: &Grammar) -> Self {
        Self { pigeonholes: vec![None; grammar.symbol_count()] }
    }

    /// The same as `sort_unstable`, if no symbol has two transitions.
    pub fn sort(&mut self, transitions: &mut Vec<(Symbol, StateId)>) {
        // A pass over every symbol pays only if many have a transition.
        if 16 * transitions.len() < self.pigeonholes.len() {
            return transitions.sort_unstable();
        }
        for (symbol, target) in transitions.drain(..) {
            self.pigeonholes[symbol.index()] = Some(target);
        }
        for (index, hole) in self.pigeonholes.iter_mut().enumerate() {
            if let Some(target) = hole.take() {
                transitions.push((Symbol::new(index), target));
            }
        }
    }
}
