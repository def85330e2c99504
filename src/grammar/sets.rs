//! Nullable, FIRST and FOLLOW, and the symbols that are useless or cyclic.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;

use super::{Grammar, Item, RuleId, Symbol, digraph};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct TerminalSet(FixedBitSet);

impl TerminalSet {
    pub fn empty(grammar: &Grammar) -> Self {
        Self(FixedBitSet::with_capacity(grammar.terminal_count()))
    }

    pub fn of(grammar: &Grammar, terminals: impl IntoIterator<Item = Symbol>) -> Self {
        let mut set = Self::empty(grammar);
        set.0.extend(terminals.into_iter().map(Symbol::index));
        set
    }

    pub fn contains(&self, terminal: Symbol) -> bool {
        self.0.contains(terminal.index())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    pub fn insert(&mut self, terminal: Symbol) {
        self.0.insert(terminal.index());
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn union_with(&mut self, other: &Self) {
        self.0.union_with(&other.0);
    }

    /// Adds `other`, and says whether that added anything.
    pub fn grow(&mut self, other: &Self) -> bool {
        let grows = !other.0.is_subset(&self.0);
        self.union_with(other);
        grows
    }

    pub fn common<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Symbol> {
        self.0.intersection(&other.0).map(Symbol::new)
    }

    pub fn iter(&self) -> impl Iterator<Item = Symbol> {
        self.0.ones().map(Symbol::new)
    }
}

#[derive(Debug, Default)]
pub(crate) struct Sets {
    nullable: Vec<bool>,
    first: Vec<TerminalSet>,
    follow: Vec<TerminalSet>,
    /// For each item, FIRST of the symbols after its dot, and whether they are all nullable.
    rest: Vec<(TerminalSet, bool)>,
}

impl Sets {
    pub(crate) fn of(grammar: &Grammar) -> Self {
        let nullable = deriving(grammar, false);
        let (empty, no_edges) =
            (TerminalSet::empty(grammar), vec![Vec::new(); grammar.symbol_count()]);

        let (mut first, mut starts_with) =
            (vec![empty.clone(); grammar.symbol_count()], no_edges.clone());
        grammar.terminals().for_each(|terminal| first[terminal.index()].insert(terminal));
        for (_, rule) in grammar.rules() {
            let visible = rule.rhs.iter().take_while(|symbol| nullable[symbol.index()]).count() + 1;
            starts_with[rule.lhs.index()]
                .extend(rule.rhs.iter().take(visible).map(|symbol| symbol.index()));
        }
        digraph::close(&mut first, &starts_with);

        let mut rest = vec![(empty.clone(), true); grammar.item_count()];
        let (mut follow, mut ends) = (vec![empty; grammar.symbol_count()], no_edges);
        follow[grammar[RuleId(0)].lhs.index()].insert(grammar.end());
        for item in (0..grammar.item_count()).rev() {
            let Some(symbol) = grammar.after_dot(Item::new(item)).map(Symbol::index) else {
                continue;
            };
            let (after, is_last) = rest[item + 1].clone();
            follow[symbol].union_with(&after);
            ends[symbol]
                .extend(is_last.then(|| grammar[grammar.rule_of(Item::new(item))].lhs.index()));
            rest[item] = if nullable[symbol] {
                (after, is_last)
            } else {
                (TerminalSet::empty(grammar), false)
            };
            rest[item].0.union_with(&first[symbol]);
        }
        digraph::close(&mut follow, &ends);
        Self { nullable, first, follow, rest }
    }

    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        self.nullable[symbol.index()]
    }

    pub fn first(&self, symbol: Symbol) -> &TerminalSet {
        &self.first[symbol.index()]
    }

    pub fn follow(&self, symbol: Symbol) -> &TerminalSet {
        &self.follow[symbol.index()]
    }

    pub fn first_of_rest(&self, item: Item) -> &TerminalSet {
        &self.rest[item.index()].0
    }

    pub fn rest_is_nullable(&self, item: Item) -> bool {
        self.rest[item.index()].1
    }
}

/// The symbols that derive some string of terminals or, without `terminals`, the empty one.
fn deriving(grammar: &Grammar, terminals: bool) -> Vec<bool> {
    let (mut derives, mut used_in) =
        (vec![false; grammar.symbol_count()], vec![Vec::new(); grammar.symbol_count()]);
    let mut waiting: Vec<usize> = grammar.rules().map(|(_, rule)| rule.rhs.len()).collect();
    let mut found: Vec<Symbol> = grammar.terminals().filter(|_| terminals).collect();
    for (id, rule) in grammar.rules() {
        rule.rhs.iter().for_each(|symbol| used_in[symbol.index()].push(id));
        found.extend(rule.rhs.is_empty().then_some(rule.lhs));
    }
    while let Some(symbol) = found.pop() {
        if !std::mem::replace(&mut derives[symbol.index()], true) {
            for &rule in &used_in[symbol.index()] {
                waiting[rule.index()] -= 1;
                found.extend((waiting[rule.index()] == 0).then_some(grammar[rule].lhs));
            }
        }
    }
    derives
}

impl Grammar {
    /// The nonterminals that derive no sentence.
    pub fn unproductive(&self) -> Vec<Symbol> {
        let productive = deriving(self, true);
        self.nonterminals().filter(|symbol| !productive[symbol.index()]).collect()
    }

    /// The nonterminals that the start symbol never leads to.
    pub fn unreachable(&self) -> Vec<Symbol> {
        let (mut reached, mut pending) = (vec![false; self.symbol_count()], vec![self.start()]);
        while let Some(symbol) = pending.pop() {
            if !std::mem::replace(&mut reached[symbol.index()], true) {
                pending.extend(self.rules_of(symbol).iter().flat_map(|&rule| &self[rule].rhs));
            }
        }
        self.nonterminals().filter(|symbol| !reached[symbol.index()]).collect()
    }

    /// The nonterminals that derive just themselves.
    pub fn cyclic(&self) -> Vec<Symbol> {
        let mut becomes = vec![Vec::new(); self.symbol_count()];
        for (_, rule) in self.rules() {
            let solid: Vec<Symbol> =
                rule.rhs.iter().copied().filter(|&symbol| !self.sets.is_nullable(symbol)).collect();
            let alone = match solid.len() {
                0 => &rule.rhs[..],
                1 => &solid[..],
                _ => &[],
            };
            becomes[rule.lhs.index()].extend(alone.iter().map(|symbol| symbol.index()));
        }
        let is_cycle = |component: &Vec<usize>| {
            component.len() > 1 || becomes[component[0]].contains(&component[0])
        };
        let mut cyclic: Vec<_> = digraph::components(&becomes)
            .into_iter()
            .filter(is_cycle)
            .flatten()
            .map(Symbol::new)
            .collect();
        cyclic.sort();
        cyclic
    }

    /// The item whose dot first puts `terminal` after a symbol that `nonterminal` can end. Rule 0
    /// does that for `$`.
    pub fn follow_witness(&self, nonterminal: Symbol, terminal: Symbol) -> Option<Item> {
        let mut occurrences = vec![Vec::new(); self.symbol_count()];
        for item in (0..self.item_count()).map(Item::new) {
            self.after_dot(item)
                .into_iter()
                .for_each(|symbol| occurrences[symbol.index()].push(item.advanced()));
        }
        let mut pending = VecDeque::from([nonterminal]);
        while let Some(symbol) = pending.pop_front() {
            for item in std::mem::take(&mut occurrences[symbol.index()]) {
                let rule = self.rule_of(item);
                if self.sets.first_of_rest(item).contains(terminal)
                    || (rule, terminal) == (RuleId(0), self.end())
                {
                    return Some(item);
                }
                pending.extend(self.sets.rest_is_nullable(item).then_some(self[rule].lhs));
            }
        }
        None
    }

    /// The LL(1) table's row for `nonterminal`: the rules to predict under each terminal.
    pub fn predictions(&self, nonterminal: Symbol) -> Vec<Vec<RuleId>> {
        let mut row = vec![Vec::new(); self.terminal_count()];
        for &rule in self.rules_of(nonterminal) {
            let mut predicted = self.sets.first_of_rest(self.item(rule, 0)).clone();
            if self.sets.rest_is_nullable(self.item(rule, 0)) {
                predicted.union_with(self.sets.follow(nonterminal));
            }
            predicted.iter().for_each(|terminal| row[terminal.index()].push(rule));
        }
        row
    }
}
