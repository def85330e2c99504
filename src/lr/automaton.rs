//! The automaton of each method: a canonical collection, and the terminals under which its complete
//! items reduce.
//!
//! | Method | States | `A → α •` reduces under | The textbook |
//! |---|---|---|---|
//! | LR(0) | Sets of LR(0) items | Every terminal | |
//! | SLR | The same | FOLLOW(A) | Section 4.6.4 |
//! | LALR(1) | The same | What can follow A in this state | Section 4.7.4 |
//! | LR(1) | Sets of LR(1) items | The item's own lookahead | Section 4.7.3 |

use std::sync::{Arc, OnceLock};

use super::{
    Method, StateId,
    collection::{Collection, ItemKind, canonical_collection},
    lalr,
    state::State,
};
use crate::grammar::{Grammar, RuleId, Symbol, TerminalSet};

/// A limit for [`Automaton::build`] that leaves room for the LALR(1) automaton of a real language.
pub const DEFAULT_MAX_STATES: usize = 50_000;

/// An automaton would have more states than it was allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TooManyStates {
    method: Method,
    limit: usize,
}

impl TooManyStates {
    /// The method that was asked for.
    pub fn method(&self) -> Method {
        self.method
    }

    /// How many states it was allowed.
    pub fn limit(&self) -> usize {
        self.limit
    }
}

impl std::error::Error for TooManyStates {}

/// The LR automaton of a grammar, from which its ACTION and GOTO table is read.
///
/// A [`StateId`] that it does not have, such as one of a larger automaton, has no items, no
/// transitions and no actions.
#[derive(Clone, Debug)]
pub struct Automaton<'g> {
    pub(crate) grammar: &'g Grammar,
    pub(crate) method: Method,
    /// Its copies share them.
    pub(super) collection: Arc<Collection>,
    /// For each state, whether precedence has taken out every way into it. It is found when needed.
    pub(super) cut_off: OnceLock<Vec<bool>>,
}

/// An automaton apart from its grammar, so that one value can own the two.
#[derive(Clone, Debug)]
pub(crate) struct States {
    method: Method,
    collection: Arc<Collection>,
}

impl States {
    /// `grammar` is the one that they were built from.
    pub fn of(self, grammar: &Grammar) -> Automaton<'_> {
        Automaton {
            grammar,
            method: self.method,
            collection: self.collection,
            cut_off: OnceLock::new(),
        }
    }
}

impl<'g> Automaton<'g> {
    /// Builds the automaton of `method`, whether or not it has conflicts.
    ///
    /// # Errors
    /// It has more than `max_states` states. Their number can be exponential in the grammar's size.
    pub fn build(
        grammar: &'g Grammar,
        method: Method,
        max_states: usize,
    ) -> Result<Self, TooManyStates> {
        let kind = if method.has_lr0_states() { ItemKind::Lr0 } else { ItemKind::Lr1 };
        let collection = canonical_collection(grammar, kind, max_states)
            .ok_or(TooManyStates { method, limit: max_states })?;
        let mut automaton = States { method, collection: Arc::new(collection) }.of(grammar);
        automaton.add_lookaheads();
        Ok(automaton)
    }

    /// Reuses the states for another method. Both must have the LR(0) states.
    pub(crate) fn with_method(mut self, method: Method) -> Self {
        debug_assert!(self.method.has_lr0_states() && method.has_lr0_states());
        self.method = method;
        self.cut_off.take();
        self.add_lookaheads();
        self
    }

    fn add_lookaheads(&mut self) {
        let grammar = self.grammar;
        match self.method {
            Method::Lr0 => {
                let every_terminal = grammar.terminal_set(grammar.terminals());
                let end = grammar.terminal_set([grammar.end()]);
                // Even LR(0) accepts only at the end of the input.
                self.reduce_under(
                    |rule| if rule == RuleId::START { &end } else { &every_terminal },
                );
            }
            Method::Slr => self.reduce_under(|rule| grammar.sets.follow(grammar[rule].lhs)),
            Method::Lalr => lalr::add_lookaheads(grammar, Arc::make_mut(&mut self.collection)),
            // Its items were built with their lookaheads.
            Method::Lr1 => {}
        }
    }

    /// Makes each rule reduce under the same terminals in every state.
    fn reduce_under<'a>(&mut self, terminals_of: impl Fn(RuleId) -> &'a TerminalSet) {
        for state in &mut Arc::make_mut(&mut self.collection).states {
            state.lookaheads.clear();
            for (rule, lookahead) in &mut state.reductions {
                lookahead.clone_from(terminals_of(*rule));
            }
        }
    }

    pub(crate) fn into_states(self) -> States {
        States { method: self.method, collection: self.collection }
    }

    /// The grammar that it was built from.
    pub fn grammar(&self) -> &'g Grammar {
        self.grammar
    }

    /// The method that it was built by.
    pub fn method(&self) -> Method {
        self.method
    }

    /// Every state, from state 0 on.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + use<> {
        self.collection.ids()
    }

    /// GOTO: the state that `symbol` leads to from `state`. For a terminal, that is the target of
    /// the shift, even if precedence has taken the shift out of the table.
    pub fn goto(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        self.get(state)?.goto(symbol)
    }

    pub(super) fn get(&self, state: StateId) -> Option<&State> {
        self.collection.states.get(state.index())
    }

    pub(crate) fn state(&self, state: StateId) -> &State {
        &self.collection[state]
    }

    pub(crate) fn len(&self) -> usize {
        self.collection.states.len()
    }

    /// The symbol on every transition into `state`. State 0 has none.
    pub(crate) fn entering_symbol(&self, state: StateId) -> Option<Symbol> {
        self.grammar.before_dot(self.state(state).kernel[0])
    }

    /// A shortest sequence of symbols that leads to `state`: a viable prefix.
    pub(crate) fn prefix(&self, mut state: StateId) -> Vec<Symbol> {
        let mut prefix = Vec::new();
        while let Some(symbol) = self.entering_symbol(state) {
            prefix.push(symbol);
            state = self.state(state).parent;
        }
        prefix.reverse();
        prefix
    }
}
