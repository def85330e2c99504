//! Numbers the *nonterminal transitions* of an automaton, which are the entries of its GOTO table.
//!
//! (p, A) is the transition from state p on the nonterminal A. It stands for "an A that began in
//! state p", which tells more than the symbol A does alone.

use super::{StateId, collection::Collection};
use crate::grammar::{Grammar, Symbol};

/// (p, A)
#[derive(Clone, Copy)]
pub(super) struct NonterminalTransition {
    pub from: StateId,
    pub nonterminal: Symbol,
}

pub(super) struct NonterminalTransitions {
    /// Sorted by state, and then by nonterminal. A transition's number is its place here.
    pub all: Vec<NonterminalTransition>,
    /// Where each state's transitions start in `all`, and then where the last state's end.
    starts: Vec<usize>,
}

pub(super) fn nonterminal_transitions(
    grammar: &Grammar,
    collection: &Collection,
) -> NonterminalTransitions {
    let mut all = Vec::new();
    let mut starts = vec![0];
    for from in collection.ids() {
        for &(nonterminal, _) in collection[from].gotos(grammar) {
            all.push(NonterminalTransition { from, nonterminal });
        }
        starts.push(all.len());
    }
    NonterminalTransitions { all, starts }
}

impl NonterminalTransitions {
    /// The number of a transition that exists.
    pub fn number(&self, from: StateId, nonterminal: Symbol) -> usize {
        let start = self.starts[from.index()];
        let end = self.starts[from.index() + 1];
        start + self.all[start..end].partition_point(|earlier| earlier.nonterminal < nonterminal)
    }
}
