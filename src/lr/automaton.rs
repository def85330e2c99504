//! The LR(0) and canonical LR(1) automata, numbered as the textbook numbers them.

use std::ops::Index;

use rustc_hash::FxHashMap;

use super::{closure::Closure, lalr};
use crate::grammar::{Grammar, Item, RuleId, Symbol, TerminalSet, index_type};

pub(crate) const DEFAULT_MAX_STATES: usize = 50_000;

index_type! {
    /// Breadth first from the start state, 0.
    StateId
}

/// From the weakest to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Method {
    Lr0,
    Slr,
    Lalr,
    Lr1,
}

impl Method {
    pub const ALL: [Self; 4] = [Self::Lr0, Self::Slr, Self::Lalr, Self::Lr1];

    /// As flags, suites and JSON write it.
    pub fn key(self) -> &'static str {
        ["lr0", "slr", "lalr", "lr1"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["LR(0)", "SLR", "LALR(1)", "LR(1)"][self as usize]
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|method| method.key() == key)
    }
}

/// The automaton would have more states than this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TooManyStates(pub usize);

#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    pub kernel: Vec<Item>,
    /// One set for each item of the kernel. LR(0) and SLR have none.
    pub lookaheads: Vec<TerminalSet>,
    /// Sorted by symbol.
    pub transitions: Vec<(Symbol, StateId)>,
    /// Sorted by rule, each with the terminals under which it stands before precedence applies.
    pub reductions: Vec<(RuleId, TerminalSet)>,
    /// The state that first led here, which is on a shortest path from state 0.
    pub parent: StateId,
}

#[derive(Clone, Debug)]
pub(crate) struct Automaton<'g> {
    pub grammar: &'g Grammar,
    pub method: Method,
    pub(super) states: Vec<State>,
}

impl<'g> Automaton<'g> {
    pub fn build(
        grammar: &'g Grammar,
        method: Method,
        max_states: usize,
    ) -> Result<Self, TooManyStates> {
        let states = explore(grammar, method == Method::Lr1, max_states)?;
        Ok(Self { grammar, method, states }.with_method(method))
    }

    /// LR(0), SLR and LALR(1) have the same states, and differ only in their lookaheads.
    pub fn with_method(mut self, method: Method) -> Self {
        debug_assert_eq!(self.method == Method::Lr1, method == Method::Lr1);
        let (grammar, everything) =
            (self.grammar, TerminalSet::of(self.grammar, self.grammar.terminals()));
        self.method = method;
        for state in self.states.iter_mut().filter(|_| method != Method::Lr1) {
            state.lookaheads.clear();
            for (rule, lookahead) in &mut state.reductions {
                *lookahead = match method {
                    Method::Lr0 if *rule != RuleId(0) => everything.clone(),
                    _ => grammar.sets.follow(grammar[*rule].lhs).clone(),
                };
            }
        }
        if method == Method::Lalr {
            lalr::add_lookaheads(&mut self);
        }
        self
    }

    pub fn len(&self) -> usize {
        self.states.len()
    }

    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + use<> {
        (0..self.states.len()).map(StateId::new)
    }

    pub fn goto(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        let transitions = &self[state].transitions;
        transitions
            .binary_search_by_key(&symbol, |&(symbol, _)| symbol)
            .ok()
            .map(|index| transitions[index].1)
    }

    /// The states that reading `symbols` passes through, `start` first.
    pub fn path<'a>(
        &'a self,
        start: StateId,
        symbols: &'a [Symbol],
    ) -> impl Iterator<Item = StateId> + 'a {
        let mut symbols = symbols.iter();
        std::iter::successors(Some(start), move |&state| self.goto(state, *symbols.next()?))
    }

    /// The symbol on every transition into `state`. State 0 has none.
    pub fn entering_symbol(&self, state: StateId) -> Option<Symbol> {
        let item = self[state].kernel[0];
        (state != StateId(0)).then(|| self.grammar.after_dot(Item(item.0 - 1)))?
    }

    /// A shortest sequence of symbols that leads to `state`.
    pub fn prefix(&self, state: StateId) -> Vec<Symbol> {
        let ancestors = std::iter::successors(Some(state), |&state| Some(self[state].parent));
        let mut prefix: Vec<_> = ancestors.map_while(|state| self.entering_symbol(state)).collect();
        prefix.reverse();
        prefix
    }

    /// The kernel in an order that does not depend on how the state was reached.
    pub fn core(&self, state: StateId) -> Vec<Item> {
        let mut core = self[state].kernel.clone();
        core.sort();
        core
    }
}

impl Index<StateId> for Automaton<'_> {
    type Output = State;

    fn index(&self, state: StateId) -> &State {
        &self.states[state.index()]
    }
}

/// Gives each distinct set a number, so that a kernel with lookaheads is quick to compare.
#[derive(Default)]
struct SetNumbers(FxHashMap<TerminalSet, u32>);

impl SetNumbers {
    fn of(&mut self, set: &TerminalSet) -> u32 {
        self.0.get(set).copied().unwrap_or_else(|| {
            self.0.insert(set.clone(), self.0.len() as u32);
            self.0.len() as u32 - 1
        })
    }
}

fn explore(
    grammar: &Grammar,
    is_canonical: bool,
    max_states: usize,
) -> Result<Vec<State>, TooManyStates> {
    let lookaheads =
        is_canonical.then(|| TerminalSet::of(grammar, [grammar.end()])).into_iter().collect();
    let mut states = vec![State { kernel: vec![Item(0)], lookaheads, ..State::default() }];
    let (mut known, mut numbers) =
        (FxHashMap::<Vec<(Item, u32)>, StateId>::default(), SetNumbers::default());
    let mut closure = Closure::new(grammar);
    // The places in the closure of the items with each symbol after the dot.
    let (mut movers, mut symbols, mut key) =
        (vec![Vec::new(); grammar.symbol_count()], Vec::new(), Vec::new());
    let mut current = 0;
    while let Some(state) = states.get_mut(current) {
        closure.compute(&state.kernel, &state.lookaheads);
        let items = closure.items();
        // An LR(1) item exists only with some lookahead. An unproductive symbol can leave it none.
        for (index, &item) in items
            .iter()
            .enumerate()
            .filter(|&(index, _)| !(is_canonical && closure.lookahead(index).is_empty()))
        {
            match grammar.after_dot(item) {
                Some(symbol) => {
                    symbols.extend(movers[symbol.index()].is_empty().then_some(symbol));
                    movers[symbol.index()].push(index);
                }
                None if is_canonical => {
                    state.reductions.push((grammar.rule_of(item), closure.lookahead(index).clone()))
                }
                None => state.reductions.push((grammar.rule_of(item), TerminalSet::default())),
            }
        }
        state.reductions.sort_by_key(|&(rule, _)| rule);

        let mut transitions = Vec::with_capacity(symbols.len());
        for symbol in symbols.drain(..) {
            let movers = &mut movers[symbol.index()];
            key.clear();
            key.extend(movers.iter().map(|&index| {
                (items[index], if is_canonical { numbers.of(closure.lookahead(index)) } else { 0 })
            }));
            key.sort_unstable();
            let target = known.get(&key).copied().unwrap_or_else(|| {
                let kernel = movers.iter().map(|&index| items[index].advanced()).collect();
                let lookaheads = movers
                    .iter()
                    .filter(|_| is_canonical)
                    .map(|&index| closure.lookahead(index).clone())
                    .collect();
                known.insert(key.clone(), StateId::new(states.len()));
                states.push(State {
                    kernel,
                    lookaheads,
                    parent: StateId::new(current),
                    ..State::default()
                });
                StateId::new(states.len() - 1)
            });
            transitions.push((symbol, target));
            movers.clear();
        }
        if states.len() > max_states {
            return Err(TooManyStates(max_states));
        }
        transitions.sort_unstable();
        states[current].transitions = transitions;
        current += 1;
    }
    Ok(states)
}
