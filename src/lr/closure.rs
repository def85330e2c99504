//! The closure of a kernel, in the order that the textbook adds its items.

use crate::grammar::{Grammar, Item, Symbol, TerminalSet};

/// Working memory, reused from one state to the next.
pub(crate) struct Closure<'g> {
    grammar: &'g Grammar,
    /// The kernel, and then the added items.
    items: Vec<Item>,
    kernel_lookaheads: Vec<TerminalSet>,
    /// All the added items of one nonterminal share a lookahead.
    shared_lookaheads: Vec<TerminalSet>,
    is_expanded: Vec<bool>,
    expanded: Vec<Symbol>,
}

impl<'g> Closure<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        Self {
            grammar,
            items: Vec::new(),
            kernel_lookaheads: Vec::new(),
            shared_lookaheads: vec![TerminalSet::empty(grammar); grammar.symbol_count()],
            is_expanded: vec![false; grammar.symbol_count()],
            expanded: Vec::new(),
        }
    }

    /// Closes `kernel`. `lookaheads` has a set for each of its items, or is empty for LR(0).
    pub fn compute(&mut self, kernel: &[Item], lookaheads: &[TerminalSet]) {
        let grammar = self.grammar;
        for symbol in self.expanded.drain(..) {
            self.is_expanded[symbol.index()] = false;
            self.shared_lookaheads[symbol.index()].clear();
        }
        kernel.clone_into(&mut self.items);
        lookaheads.clone_into(&mut self.kernel_lookaheads);
        let mut next = 0;
        while let Some(&item) = self.items.get(next) {
            next += 1;
            if let Some(symbol) =
                grammar.after_dot(item).filter(|&symbol| !grammar.is_terminal(symbol))
                && !std::mem::replace(&mut self.is_expanded[symbol.index()], true)
            {
                self.expanded.push(symbol);
                self.items
                    .extend(grammar.rules_of(symbol).iter().map(|&rule| grammar.item(rule, 0)));
            }
        }
        if !lookaheads.is_empty() {
            self.spread_lookaheads();
        }
    }

    fn spread_lookaheads(&mut self) {
        let grammar = self.grammar;
        let mut given = TerminalSet::empty(grammar);
        // One sweep is enough unless a lookahead flows back to an earlier item.
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (index, &item) in self.items.iter().enumerate() {
                let Some(symbol) =
                    grammar.after_dot(item).filter(|&symbol| !grammar.is_terminal(symbol))
                else {
                    continue;
                };
                if self.lookahead(index).is_empty() {
                    continue;
                }
                given.clear();
                given.union_with(grammar.sets.first_of_rest(item.advanced()));
                if grammar.sets.rest_is_nullable(item.advanced()) {
                    given.union_with(self.lookahead(index));
                }
                has_grown |= self.shared_lookaheads[symbol.index()].grow(&given);
            }
        }
    }

    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// The lookahead of the item at `index`, if [`compute`](Self::compute) was given any.
    pub fn lookahead(&self, index: usize) -> &TerminalSet {
        let lhs = || self.grammar[self.grammar.rule_of(self.items[index])].lhs;
        self.kernel_lookaheads.get(index).unwrap_or_else(|| &self.shared_lookaheads[lhs().index()])
    }
}
