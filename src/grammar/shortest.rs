//! The shortest string of terminals that each symbol derives, by Knuth's generalisation of
//! Dijkstra's algorithm (1977).
//!
//! Symbols are settled in order of length, and a rule is a candidate once all its symbols are
//! settled. With `S → A A | a b c` and `A → a`, the terminals come first, with length 1. Then comes
//! `A`, also with 1, and then `S`, for which `A A` with 2 beats `a b c` with 3.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{Grammar, Item, ParseTree, RuleId, Symbol};

/// A number of terminals. Sums saturate at [`NEVER`].
pub(crate) type Length = u32;
/// The length of what derives no string of terminals.
pub(crate) const NEVER: Length = Length::MAX;

/// A grammar of 30 rules can have a shortest sentence of a billion tokens.
const LARGEST_TREE: usize = 20_000;

pub(crate) struct Shortest<'g> {
    grammar: &'g Grammar,
    /// One for each symbol.
    best: Vec<Derivation>,
    /// For each item, the length of what stands after its dot.
    rest: Vec<Length>,
}

/// How a symbol starts to derive a string. The shorter is the less.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Derivation {
    length: Length,
    /// A terminal needs none.
    rule: Option<RuleId>,
}

impl<'g> Shortest<'g> {
    pub fn of(grammar: &'g Grammar) -> Self {
        Self::weighted(grammar, |_| 1)
    }

    /// Each terminal counts as so many. One that weighs [`NEVER`] is in no string.
    pub fn weighted(grammar: &'g Grammar, weight: impl Fn(Symbol) -> Length) -> Self {
        let best = best_derivations(grammar, weight);
        let mut rest = vec![0; grammar.item_count()];
        for item in grammar.items().rev() {
            if let Some(symbol) = grammar.after_dot(item) {
                let beyond = rest[item.advanced().index()];
                rest[item.index()] = best[symbol.index()].length.saturating_add(beyond);
            }
        }
        Self { grammar, best, rest }
    }

    pub fn length(&self, symbol: Symbol) -> Length {
        self.best[symbol.index()].length
    }

    /// The rule that starts a shortest derivation. A terminal has none, and nor has an unproductive symbol.
    pub fn rule(&self, symbol: Symbol) -> Option<RuleId> {
        self.best[symbol.index()].rule
    }

    /// The length of β, for `A → α • β`.
    pub fn rest(&self, item: Item) -> Length {
        self.rest[item.index()]
    }

    /// Whether the right side of `rule` derives any string of terminals.
    pub fn is_productive(&self, rule: RuleId) -> bool {
        self.rest(self.grammar.item(rule, 0)) != NEVER
    }

    /// Pushes a shortest tree for each symbol. `None` if there is none, or it is too large.
    pub fn push(&self, tree: &mut ParseTree, symbols: &[Symbol]) -> Option<()> {
        enum Task {
            Derive(Symbol),
            Reduce(RuleId),
        }
        let mut tasks: Vec<_> = symbols.iter().rev().copied().map(Task::Derive).collect();
        while let Some(task) = tasks.pop() {
            if tree.node_count() > LARGEST_TREE {
                return None;
            }
            match task {
                Task::Reduce(rule) => tree.reduce(self.grammar, rule),
                Task::Derive(symbol) => match self.best[symbol.index()] {
                    Derivation { length: NEVER, .. } => return None,
                    Derivation { rule: None, .. } => tree.shift(symbol),
                    Derivation { rule: Some(rule), .. } => {
                        tasks.push(Task::Reduce(rule));
                        tasks
                            .extend(self.grammar[rule].rhs.iter().rev().copied().map(Task::Derive));
                    }
                },
            }
        }
        Some(())
    }

    /// Completes the rule of `item` around the trees on top, which end at its dot. Whatever the
    /// rule has beyond them, on either side, is made as short as can be.
    ///
    /// For `A → X Y • Z` and a lone tree of `Y`, it adds trees of `X` and `Z`, and reduces to `A`.
    pub fn finish(&self, tree: &mut ParseTree, item: Item) -> Option<()> {
        let rule = self.grammar.rule_of(item);
        let rhs = &self.grammar[rule].rhs;
        let dot = self.grammar.dot(item);
        let missing = dot.saturating_sub(tree.root_count());
        self.push(tree, &rhs[..missing])?;
        tree.sink(missing);
        self.push(tree, &rhs[dot..])?;
        if rule != RuleId::START {
            tree.reduce(self.grammar, rule);
        }
        Some(())
    }

    /// A shortest string of terminals that `symbols` derive.
    pub fn sentence(&self, symbols: &[Symbol]) -> Option<Vec<Symbol>> {
        let mut tree = ParseTree::empty();
        self.push(&mut tree, symbols)?;
        Some(tree.sentence())
    }
}

fn best_derivations(grammar: &Grammar, weight: impl Fn(Symbol) -> Length) -> Vec<Derivation> {
    let mut candidates = BinaryHeap::new();
    for terminal in grammar.terminals() {
        candidates.push(Reverse((Derivation { length: weight(terminal), rule: None }, terminal)));
    }
    let mut used_in = vec![Vec::new(); grammar.symbol_count()];
    for (id, rule) in grammar.rules() {
        for symbol in &rule.rhs {
            used_in[symbol.index()].push(id);
        }
        if rule.rhs.is_empty() {
            candidates.push(Reverse((Derivation { length: 0, rule: Some(id) }, rule.lhs)));
        }
    }

    // For each rule, how many of its symbols are not settled, and the length of those that are.
    let mut waits_for: Vec<usize> = grammar.rules().map(|(_, rule)| rule.rhs.len()).collect();
    let mut lengths: Vec<Length> = vec![0; waits_for.len()];
    let mut best = vec![Derivation { length: NEVER, rule: None }; grammar.symbol_count()];
    while let Some(Reverse((derivation, symbol))) = candidates.pop() {
        if derivation.length >= best[symbol.index()].length {
            continue;
        }
        best[symbol.index()] = derivation;
        for &rule in &used_in[symbol.index()] {
            let length = lengths[rule.index()].saturating_add(derivation.length);
            lengths[rule.index()] = length;
            waits_for[rule.index()] -= 1;
            if waits_for[rule.index()] == 0 {
                let candidate = Derivation { length, rule: Some(rule) };
                candidates.push(Reverse((candidate, grammar[rule].lhs)));
            }
        }
    }
    best
}
