//! A state written out, with its closure, as a textbook draws it.

use rustc_hash::FxHashSet;

use super::{Automaton, Method, StateId, closure::Closure};
use crate::grammar::{Item, Symbol};

/// The items and the transitions of one state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ItemSet {
    state: StateId,
    items: Vec<LrItem>,
    kernel_size: usize,
    transitions: Vec<(Symbol, StateId)>,
}

/// An item of a state, with its lookahead if the method has them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LrItem {
    core: Item,
    lookahead: Option<Vec<Symbol>>,
}

impl ItemSet {
    /// Its number.
    pub fn state(&self) -> StateId {
        self.state
    }

    /// The closure: the [`kernel`](Self::kernel), and then the [`nonkernel`](Self::nonkernel) items.
    pub fn items(&self) -> &[LrItem] {
        &self.items
    }

    /// The items that define the state.
    pub fn kernel(&self) -> &[LrItem] {
        &self.items[..self.kernel_size]
    }

    /// The items that CLOSURE adds to the kernel, in the order that it adds them.
    pub fn nonkernel(&self) -> &[LrItem] {
        &self.items[self.kernel_size..]
    }

    /// Each symbol and the state that it leads to, in the order that they first stand after a dot.
    pub fn transitions(&self) -> impl ExactSizeIterator<Item = (Symbol, StateId)> {
        self.transitions.iter().copied()
    }
}

impl LrItem {
    /// The rule and the dot.
    pub fn core(&self) -> Item {
        self.core
    }

    /// The terminals that may follow the rule. `None` for LR(0) and SLR, whose items have none.
    pub fn lookahead(&self) -> Option<&[Symbol]> {
        self.lookahead.as_deref()
    }
}

impl Automaton<'_> {
    /// The items of one state.
    pub fn item_set(&self, state: StateId) -> Option<ItemSet> {
        self.get(state)?;
        Some(self.write_out(state, &mut Closure::new(self.grammar)))
    }

    /// The items of every state, in order.
    pub fn item_sets(&self) -> impl Iterator<Item = ItemSet> {
        let mut closure = Closure::new(self.grammar);
        self.states().map(move |state| self.write_out(state, &mut closure))
    }

    fn write_out(&self, state: StateId, closure: &mut Closure) -> ItemSet {
        closure.compute(&self.state(state).kernel, &self.state(state).lookaheads);
        let mut items = Vec::new();
        let mut transitions = Vec::new();
        let mut seen = FxHashSet::default();
        for (index, &core) in closure.items().iter().enumerate() {
            // An LR(1) item exists only with some lookahead.
            if self.method == Method::Lr1 && closure.lookahead(index).is_empty() {
                continue;
            }
            let lookahead =
                self.method.has_lookaheads().then(|| closure.lookahead(index).iter().collect());
            items.push(LrItem { core, lookahead });
            if let Some(symbol) = self.grammar.after_dot(core)
                && seen.insert(symbol)
                && let Some(target) = self.goto(state, symbol)
            {
                transitions.push((symbol, target));
            }
        }
        ItemSet { state, items, kernel_size: self.state(state).kernel.len(), transitions }
    }
}
