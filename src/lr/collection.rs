//! GOTO, and the canonical collection of sets of LR(0) or LR(1) items (the textbook, sections 4.6.2
//! and 4.7.2).
//!
//! It starts from CLOSURE({`S' → • S`}), and adds GOTO(I, X) for each set I and symbol X until no
//! new set turns up. For `S → a S | b`, with each kernel on the first line of its set:
//!
//! ```text
//! 0  S' → • S    on S to 1     1  S' → S •
//!    S → • a S   on a to 2
//!    S → • b     on b to 3     3  S → b •
//!
//! 2  S → a • S   on S to 4     4  S → a S •
//!    S → • a S   on a to 2
//!    S → • b     on b to 3
//! ```

use std::ops::Index;

use rustc_hash::FxHashMap;

use super::{StateId, closure::Closure, fast::Sorter, state::State};
use crate::grammar::{Grammar, Item, RuleId, Symbol, TerminalSet};

/// The sets of items, with the transitions between them.
#[derive(Clone, Debug)]
pub(super) struct Collection {
    pub states: Vec<State>,
}

impl Collection {
    pub fn ids(&self) -> impl ExactSizeIterator<Item = StateId> + use<> {
        (0..self.states.len()).map(StateId::new)
    }

    /// The states that reading `symbols` passes through, `start` first.
    pub fn path(&self, start: StateId, symbols: &[Symbol]) -> impl Iterator<Item = StateId> {
        let mut symbols = symbols.iter();
        std::iter::successors(Some(start), move |&state| self[state].goto(*symbols.next()?))
    }
}

impl Index<StateId> for Collection {
    type Output = State;

    fn index(&self, state: StateId) -> &State {
        &self.states[state.index()]
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ItemKind {
    /// The reductions are left with no lookahead, for the method to give.
    Lr0,
    Lr1,
}

/// `None` if it has more than `max_states` sets.
pub(super) fn canonical_collection(
    grammar: &Grammar,
    kind: ItemKind,
    max_states: usize,
) -> Option<Collection> {
    let mut builder = Builder::new(grammar, kind);
    let mut next = 0;
    while next < builder.states.len() {
        builder.explore(StateId::new(next));
        if builder.states.len() > max_states {
            return None;
        }
        next += 1;
    }
    Some(Collection { states: builder.states })
}

struct Builder<'g> {
    grammar: &'g Grammar,
    kind: ItemKind,
    states: Vec<State>,
    /// Each GOTO(I, X) so far, by the sorted items `A → α • X β` of I. Equal keys give equal kernels,
    /// so the dots need to move only for a new state.
    known: FxHashMap<Vec<KeyItem>, StateId>,
    set_numbers: SetNumbers,
    /// The closure of the state that is being explored.
    closure: Closure<'g>,
    /// For each symbol X, the places in that closure of the items `A → α • X β`.
    items_before: Vec<Vec<usize>>,
    /// Room for a key of `known`, so that finding a known state allocates nothing.
    key: Vec<KeyItem>,
    /// For each LR(0) item, the state of a key that is that item alone. Most are, and need no hashing.
    known_alone: Vec<Option<StateId>>,
    sorter: Sorter,
}

/// An item with the number of its lookahead, which is quicker to compare than the set.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct KeyItem {
    item: Item,
    lookahead: u32,
}

impl<'g> Builder<'g> {
    fn new(grammar: &'g Grammar, kind: ItemKind) -> Self {
        let lookaheads = match kind {
            ItemKind::Lr0 => Vec::new(),
            ItemKind::Lr1 => vec![grammar.terminal_set([grammar.end()])],
        };
        Self {
            grammar,
            kind,
            states: vec![State::new(vec![Item::START], lookaheads, StateId::START)],
            known: FxHashMap::default(),
            set_numbers: SetNumbers::default(),
            closure: Closure::new(grammar),
            items_before: vec![Vec::new(); grammar.symbol_count()],
            key: Vec::new(),
            known_alone: vec![None; grammar.item_count()],
            sorter: Sorter::new(grammar),
        }
    }

    /// Closes a state, and finds its reductions and its transitions.
    fn explore(&mut self, id: StateId) {
        let state = &mut self.states[id.index()];
        self.closure.compute(&state.kernel, &state.lookaheads);

        // The symbols in the order that they first stand after a dot, which numbers the new states.
        let mut symbols = Vec::new();
        for (index, &item) in self.closure.items().iter().enumerate() {
            // An LR(1) item exists only with some lookahead.
            if self.kind == ItemKind::Lr1 && self.closure.lookahead(index).is_empty() {
                continue;
            }
            if let Some(symbol) = self.grammar.after_dot(item) {
                let items_before = &mut self.items_before[symbol.index()];
                if items_before.is_empty() {
                    symbols.push(symbol);
                }
                items_before.push(index);
            } else {
                let lookahead = match self.kind {
                    ItemKind::Lr0 => TerminalSet::default(),
                    ItemKind::Lr1 => self.closure.lookahead(index).clone(),
                };
                state.reductions.push((self.grammar.rule_of(item), lookahead));
            }
        }
        state.reductions.sort_by_key(|&(rule, _)| rule);
        let accepts = state.reductions.first().is_some_and(|&(rule, _)| rule == RuleId::START);

        let mut transitions = Vec::with_capacity(symbols.len());
        for symbol in symbols {
            // A rule may name the end marker. After the start symbol, that accepts, as in Bison.
            if !accepts || symbol != self.grammar.end() {
                transitions.push((symbol, self.goto(id, symbol)));
            }
            self.items_before[symbol.index()].clear();
        }
        self.sorter.sort(&mut transitions);
        self.states[id.index()].transitions = transitions;
    }

    /// GOTO(I, X) is the set whose kernel is `A → α X • β`, for each `A → α • X β` in I.
    /// It is added to the collection if it is new.
    fn goto(&mut self, from: StateId, symbol: Symbol) -> StateId {
        let items = self.closure.items();
        let items_before = &self.items_before[symbol.index()];
        let alone = match items_before[..] {
            [index] if self.kind == ItemKind::Lr0 => Some(items[index].index()),
            _ => None,
        };
        if let Some(known) = alone.and_then(|item| self.known_alone[item]) {
            return known;
        }
        self.key.clear();
        self.key.extend(items_before.iter().map(|&index| {
            let lookahead = match self.kind {
                ItemKind::Lr0 => 0,
                ItemKind::Lr1 => self.set_numbers.of(self.closure.lookahead(index)),
            };
            KeyItem { item: items[index], lookahead }
        }));
        self.key.sort_unstable();
        if let Some(&known) = self.known.get(&self.key) {
            return known;
        }

        let kernel = items_before.iter().map(|&index| items[index].advanced()).collect();
        let lookaheads = match self.kind {
            ItemKind::Lr0 => Vec::new(),
            ItemKind::Lr1 => {
                items_before.iter().map(|&index| self.closure.lookahead(index).clone()).collect()
            }
        };
        let target = StateId::new(self.states.len());
        self.states.push(State::new(kernel, lookaheads, from));
        if let Some(item) = alone {
            self.known_alone[item] = Some(target);
        } else {
            self.known.insert(self.key.clone(), target);
        }
        target
    }
}

/// Gives each distinct set a number.
#[derive(Default)]
struct SetNumbers(FxHashMap<TerminalSet, u32>);

impl SetNumbers {
    fn of(&mut self, set: &TerminalSet) -> u32 {
        if let Some(&number) = self.0.get(set) {
            return number;
        }
        let number = self.0.len() as u32;
        self.0.insert(set.clone(), number);
        number
    }
}
