//! One state of an automaton.

use std::fmt;

use crate::grammar::{Grammar, Item, RuleId, Symbol, TerminalSet, index_type};

index_type! {
    /// The number of a state. They are numbered breadth first, and each state's successors in the
    /// order that their symbols first stand after a dot.
    StateId
}

impl StateId {
    /// State 0, whose kernel is `S' → • S`.
    pub const START: Self = Self(0);
}

impl fmt::Display for StateId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A set of items. Only its kernel is kept, since the closure follows from it.
#[derive(Clone, Debug)]
pub(crate) struct State {
    pub(crate) kernel: Vec<Item>,
    /// One set for each item of the kernel. LR(0) and SLR have none.
    pub(crate) lookaheads: Vec<TerminalSet>,
    /// Sorted by symbol, so those on terminals come first.
    pub(crate) transitions: Vec<(Symbol, StateId)>,
    /// Sorted by rule, each with the terminals under which it stands before precedence applies.
    pub(crate) reductions: Vec<(RuleId, TerminalSet)>,
    /// The state that first led here, which is on a shortest path from state 0.
    pub(crate) parent: StateId,
}

impl State {
    /// A state whose transitions and reductions are yet to be found.
    pub(super) fn new(kernel: Vec<Item>, lookaheads: Vec<TerminalSet>, parent: StateId) -> Self {
        Self { kernel, lookaheads, transitions: Vec::new(), reductions: Vec::new(), parent }
    }

    pub(super) fn goto(&self, symbol: Symbol) -> Option<StateId> {
        let place = self.transitions.binary_search_by_key(&symbol, |&(symbol, _)| symbol).ok()?;
        let (_, target) = self.transitions[place];
        Some(target)
    }

    /// The transitions on terminals.
    pub(super) fn shifts(&self, grammar: &Grammar) -> &[(Symbol, StateId)] {
        &self.transitions[..self.shift_count(grammar)]
    }

    /// The transitions on nonterminals.
    pub(super) fn gotos(&self, grammar: &Grammar) -> &[(Symbol, StateId)] {
        &self.transitions[self.shift_count(grammar)..]
    }

    fn shift_count(&self, grammar: &Grammar) -> usize {
        self.transitions.partition_point(|&(symbol, _)| grammar.is_terminal(symbol))
    }

    /// The terminals that it has a transition on.
    pub(super) fn shifted_terminals(&self, grammar: &Grammar) -> TerminalSet {
        grammar.terminal_set(self.shifts(grammar).iter().map(|&(terminal, _)| terminal))
    }

    /// The place of an item that is in the kernel.
    pub(super) fn kernel_index(&self, item: Item) -> usize {
        let place = self.kernel.iter().position(|&own| own == item);
        place.expect("a transition carries its items into the kernel")
    }

    /// The kernel without lookaheads, in an order that does not depend on how it was reached.
    pub(super) fn core(&self) -> Vec<Item> {
        let mut core = self.kernel.clone();
        core.sort();
        core
    }
}
