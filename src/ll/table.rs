//! The predictive parsing table (the textbook, section 4.4.3).
//!
//! M\[A, a\] has the rules by which to expand A when the next terminal is a:
//!
//! ```text
//!                       a          b          $
//! S → a S b | ε    S    S → a S b  S → ε      S → ε
//! ```

use crate::grammar::{Grammar, RuleId, Symbol, TerminalSet};

/// The LL(1) table of a grammar. A row is worked out from FIRST and FOLLOW when it is asked for.
#[derive(Clone, Debug)]
pub struct Table<'g> {
    grammar: &'g Grammar,
}

/// A cell of a [`Table`] that is not empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    nonterminal: Symbol,
    terminal: Symbol,
    rules: Vec<RuleId>,
}

impl<'g> Table<'g> {
    /// Any grammar has a table. For one that was written in EBNF, pass its
    /// [`for_ll1`](Grammar::for_ll1).
    pub fn new(grammar: &'g Grammar) -> Self {
        Self { grammar }
    }

    /// Whether the grammar is LL(1): it has no [`conflicts`](Self::conflicts), and no left recursion.
    /// `A → A` alone fills no cell, but is not LL(1).
    pub fn is_ll1(&self) -> bool {
        self.conflicts().next().is_none() && self.grammar.left_recursive().is_empty()
    }

    /// The grammar that it is for.
    pub fn grammar(&self) -> &'g Grammar {
        self.grammar
    }

    /// M\[A, a\]: the rules by which to expand `nonterminal` when `terminal` comes next.
    pub fn rules(&self, nonterminal: Symbol, terminal: Symbol) -> Vec<RuleId> {
        let rules = self.grammar.rules_of(nonterminal).iter().copied();
        rules.filter(|&rule| self.predict(rule).contains(terminal)).collect()
    }

    /// The cells of `nonterminal` that are not empty, in the order of the terminals.
    pub fn row(&self, nonterminal: Symbol) -> Vec<Cell> {
        let mut columns = vec![Vec::new(); self.grammar.terminal_count()];
        for &rule in self.grammar.rules_of(nonterminal) {
            for terminal in self.predict(rule).iter() {
                columns[terminal.index()].push(rule);
            }
        }
        let mut cells = Vec::new();
        for (terminal, rules) in self.grammar.terminals().zip(columns) {
            if !rules.is_empty() {
                cells.push(Cell { nonterminal, terminal, rules });
            }
        }
        cells
    }

    /// The cells that have several rules, row by row.
    pub fn conflicts(&self) -> impl Iterator<Item = Cell> {
        let cells = self.grammar.nonterminals().flat_map(|nonterminal| self.row(nonterminal));
        cells.filter(Cell::is_conflict)
    }

    /// The terminals under which A → α stands: FIRST(α), and FOLLOW(A) too if α is nullable.
    fn predict(&self, rule: RuleId) -> TerminalSet {
        let sets = &self.grammar.sets;
        let whole_rule = self.grammar.item(rule, 0);
        let mut terminals = sets.first_of_rest(whole_rule).clone();
        if sets.rest_is_nullable(whole_rule) {
            terminals.union_with(sets.follow(self.grammar[rule].lhs));
        }
        terminals
    }
}

impl Cell {
    /// Its row.
    pub fn nonterminal(&self) -> Symbol {
        self.nonterminal
    }

    /// Its column.
    pub fn terminal(&self) -> Symbol {
        self.terminal
    }

    /// Its rules, in the order written.
    pub fn rules(&self) -> &[RuleId] {
        &self.rules
    }

    /// Whether it has several rules.
    pub fn is_conflict(&self) -> bool {
        self.rules.len() > 1
    }
}
