//! CLOSURE of a set of items (the textbook, sections 4.6.2 and 4.7.2).
//!
//! If `A → α • B β` is in the set, so is `B → • γ` for each rule of B. With lookaheads, if the
//! first item has a, the second has all of FIRST(β a). For `S → C C` and `C → c C | d`:
//!
//! ```text
//! kernel      S' → • S     {$}
//! nonkernel   S → • C C    {$}
//!             C → • c C    {c, d}
//!             C → • d      {c, d}
//! ```

use crate::grammar::{Grammar, Item, Symbol, TerminalSet};

/// The closure of one kernel at a time. Its memory is reused from one state to the next.
pub(super) struct Closure<'g> {
    grammar: &'g Grammar,
    /// The kernel, and then the other items in the order that the textbook adds them.
    items: Vec<Item>,
    kernel_lookaheads: Vec<TerminalSet>,
    /// For each nonterminal B, the lookahead that all the items `B → • γ` share.
    shared_lookaheads: Vec<TerminalSet>,
    /// For each nonterminal, whether its rules were added.
    is_added: Vec<bool>,
    /// The same as a list, so that starting again does not take a pass over every symbol.
    added: Vec<Symbol>,
}

impl<'g> Closure<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        Self {
            grammar,
            items: Vec::new(),
            kernel_lookaheads: Vec::new(),
            shared_lookaheads: vec![grammar.terminal_set([]); grammar.symbol_count()],
            is_added: vec![false; grammar.symbol_count()],
            added: Vec::new(),
        }
    }

    /// Becomes CLOSURE(`kernel`). `lookaheads` has a set for each item, or is empty for LR(0).
    pub fn compute(&mut self, kernel: &[Item], lookaheads: &[TerminalSet]) {
        for nonterminal in self.added.drain(..) {
            self.is_added[nonterminal.index()] = false;
            self.shared_lookaheads[nonterminal.index()].clear();
        }
        kernel.clone_into(&mut self.items);
        lookaheads.clone_into(&mut self.kernel_lookaheads);
        self.add_items();
        if !lookaheads.is_empty() {
            self.spread_lookaheads();
        }
    }

    /// For each `A → α • B β`, adds every `B → • γ`.
    fn add_items(&mut self) {
        let grammar = self.grammar;
        let mut next = 0;
        while let Some(&item) = self.items.get(next) {
            next += 1;
            if let Some(nonterminal) = self.nonterminal_after_dot(item)
                && !self.is_added[nonterminal.index()]
            {
                self.is_added[nonterminal.index()] = true;
                self.added.push(nonterminal);
                let rules = grammar.rules_of(nonterminal);
                self.items.extend(rules.iter().map(|&rule| grammar.item(rule, 0)));
            }
        }
    }

    /// For each `A → α • B β` with lookahead a, gives FIRST(β a) to the items of B. A lookahead can
    /// flow back to an earlier item, so this is repeated until nothing changes.
    fn spread_lookaheads(&mut self) {
        let sets = &self.grammar.sets;
        let mut given = self.grammar.terminal_set([]);
        let mut has_grown = true;
        while has_grown {
            has_grown = false;
            for (index, &item) in self.items.iter().enumerate() {
                let Some(nonterminal) = self.nonterminal_after_dot(item) else { continue };
                let lookahead = self.lookahead(index);
                if lookahead.is_empty() {
                    continue;
                }
                given.clear();
                given.union_with(sets.first_of_rest(item.advanced()));
                if sets.rest_is_nullable(item.advanced()) {
                    given.union_with(lookahead);
                }
                has_grown |= self.shared_lookaheads[nonterminal.index()].grow(&given);
            }
        }
    }

    fn nonterminal_after_dot(&self, item: Item) -> Option<Symbol> {
        self.grammar.after_dot(item).filter(|&symbol| !self.grammar.is_terminal(symbol))
    }

    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// The lookahead of the item at `index`, if [`compute`](Self::compute) was given any.
    ///
    /// It can be empty. With `A → • B C` and `C → C c`, FIRST(C) is, so the items of B get nothing.
    pub fn lookahead(&self, index: usize) -> &TerminalSet {
        match self.kernel_lookaheads.get(index) {
            Some(of_kernel) => of_kernel,
            None => &self.shared_lookaheads[self.grammar.lhs_of(self.items[index]).index()],
        }
    }
}
