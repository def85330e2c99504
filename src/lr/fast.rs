//! Speed: a state of an SQL dialect has a transition on each of hundreds of keywords.

use super::{StateId, state::State};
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

/// The transitions of one state at a time, laid out by symbol, so that to follow one takes no search.
pub(super) struct TransitionRow<'a> {
    states: &'a [State],
    state: Option<StateId>,
    targets: Vec<Option<StateId>>,
}

impl<'a> TransitionRow<'a> {
    pub fn new(grammar: &Grammar, states: &'a [State]) -> Self {
        Self { states, state: None, targets: vec![None; grammar.symbol_count()] }
    }

    pub fn move_to(&mut self, state: StateId) {
        if self.state == Some(state) {
            return;
        }
        if let Some(last) = self.state.replace(state) {
            self.states[last.index()]
                .transitions
                .iter()
                .for_each(|(symbol, _)| self.targets[symbol.index()] = None);
        }
        for &(symbol, target) in &self.states[state.index()].transitions {
            self.targets[symbol.index()] = Some(target);
        }
    }

    #[inline]
    pub fn goto(&self, symbol: Symbol) -> Option<StateId> {
        self.targets[symbol.index()]
    }

    /// The state before each of `symbols`, on the path that reads them from this one.
    pub fn path(&self, symbols: &'a [Symbol]) -> impl Iterator<Item = StateId> {
        let mut next = self.state;
        symbols.iter().enumerate().map_while(move |(index, &symbol)| {
            let state = next?;
            next = match index {
                _ if index + 1 == symbols.len() => None,
                0 => self.goto(symbol),
                _ => self.states[state.index()].goto(symbol),
            };
            Some(state)
        })
    }
}
