//! Nullable, FIRST and FOLLOW (the textbook, section 4.4.2).
//!
//! ```text
//!                  nullable   FIRST    FOLLOW
//! S → A b          no         {a, b}   {$}
//! A → a A | ε      yes        {a}      {b}
//! ```
//!
//! The textbook puts ε in FIRST of a nullable symbol. Here a set holds only terminals, and being
//! nullable is a fact of its own.

use super::{
    Item, Rule, RuleId, Symbol, TerminalSet,
    digraph::{Relation, digraph},
    item::ItemTable,
    symbol::Alphabet,
};

#[derive(Clone, Debug)]
pub(crate) struct Sets {
    nullable: Vec<bool>,
    first: Vec<TerminalSet>,
    follow: Vec<TerminalSet>,
    /// One for each item.
    rests: Vec<Rest>,
}

/// What is known of β, in an item `A → α • β`.
#[derive(Clone, Debug)]
struct Rest {
    first: TerminalSet,
    is_nullable: bool,
}

impl Sets {
    pub(super) fn of(alphabet: Alphabet, rules: &[Rule], items: &ItemTable) -> Self {
        let nullable = nullable(alphabet, rules);
        let first = first(alphabet, rules, &nullable);
        let rests = rests(alphabet, items, &nullable, &first);
        let follow = follow(alphabet, rules, items, &rests);
        Self { nullable, first, follow, rests }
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

    /// FIRST(β), for `A → α • β`.
    pub fn first_of_rest(&self, item: Item) -> &TerminalSet {
        &self.rests[item.index()].first
    }

    /// Whether β is nullable, for `A → α • β`.
    pub fn rest_is_nullable(&self, item: Item) -> bool {
        self.rests[item.index()].is_nullable
    }
}

/// A symbol is *nullable* if it derives ε, which is a string made of no symbol at all.
fn nullable(alphabet: Alphabet, rules: &[Rule]) -> Vec<bool> {
    derives_string_of(Vec::new(), alphabet, rules)
}

/// For each symbol, whether it derives some string that is made only of `letters`.
///
/// A nonterminal does if all the symbols of one of its rules do. Each rule counts down the symbols
/// that it still waits for, so the time is linear.
pub(super) fn derives_string_of(
    letters: Vec<Symbol>,
    alphabet: Alphabet,
    rules: &[Rule],
) -> Vec<bool> {
    let mut found = letters;
    let mut used_in = vec![Vec::new(); alphabet.symbol_count];
    for (index, rule) in rules.iter().enumerate() {
        for symbol in &rule.rhs {
            used_in[symbol.index()].push(index);
        }
        if rule.rhs.is_empty() {
            found.push(rule.lhs);
        }
    }
    let mut waits_for: Vec<usize> = rules.iter().map(|rule| rule.rhs.len()).collect();
    let mut derives = vec![false; alphabet.symbol_count];
    while let Some(symbol) = found.pop() {
        if derives[symbol.index()] {
            continue;
        }
        derives[symbol.index()] = true;
        for &rule in &used_in[symbol.index()] {
            waits_for[rule] -= 1;
            if waits_for[rule] == 0 {
                found.push(rules[rule].lhs);
            }
        }
    }
    derives
}

/// FIRST(X) is the terminals that can begin a string derived from X.
///
/// 1. FIRST(a) = {a}, for a terminal.
/// 2. If A → α X β and α is nullable, FIRST(A) takes in FIRST(X).
fn first(alphabet: Alphabet, rules: &[Rule], nullable: &[bool]) -> Vec<TerminalSet> {
    let mut first = vec![TerminalSet::with_room(alphabet.terminal_count); alphabet.symbol_count];
    for terminal in alphabet.terminals() {
        first[terminal.index()].insert(terminal);
    }
    let mut begins_with: Relation = vec![Vec::new(); alphabet.symbol_count];
    for rule in rules {
        for symbol in &rule.rhs {
            begins_with[rule.lhs.index()].push(symbol.index());
            if !nullable[symbol.index()] {
                break;
            }
        }
    }
    digraph(&begins_with, first)
}

/// FIRST(X β) is FIRST(X), with FIRST(β) if X is nullable. So each rule is gone through backwards.
fn rests(
    alphabet: Alphabet,
    items: &ItemTable,
    nullable: &[bool],
    first: &[TerminalSet],
) -> Vec<Rest> {
    let empty = Rest { first: TerminalSet::with_room(alphabet.terminal_count), is_nullable: true };
    let mut rests = vec![empty; items.count()];
    for item in items.all().rev() {
        let Some(symbol) = items.after_dot(item) else { continue };
        let mut rest = Rest { first: first[symbol.index()].clone(), is_nullable: false };
        if nullable[symbol.index()] {
            let beyond = &rests[item.advanced().index()];
            rest.first.union_with(&beyond.first);
            rest.is_nullable = beyond.is_nullable;
        }
        rests[item.index()] = rest;
    }
    rests
}

/// FOLLOW(X) is the terminals that can come right after X.
///
/// 1. `$` is in FOLLOW(S').
/// 2. If A → α X β, FOLLOW(X) takes in FIRST(β).
/// 3. If β is also nullable, FOLLOW(X) takes in FOLLOW(A).
fn follow(
    alphabet: Alphabet,
    rules: &[Rule],
    items: &ItemTable,
    rests: &[Rest],
) -> Vec<TerminalSet> {
    let mut follow = vec![TerminalSet::with_room(alphabet.terminal_count); alphabet.symbol_count];
    follow[rules[RuleId::START.index()].lhs.index()].insert(alphabet.end());
    let mut can_end: Relation = vec![Vec::new(); alphabet.symbol_count];
    for item in items.all() {
        let Some(symbol) = items.after_dot(item) else { continue };
        let beyond = &rests[item.advanced().index()];
        follow[symbol.index()].union_with(&beyond.first);
        if beyond.is_nullable {
            let lhs = rules[items.rule_of(item).index()].lhs;
            can_end[symbol.index()].push(lhs.index());
        }
    }
    digraph(&can_end, follow)
}
