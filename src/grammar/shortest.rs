//! The shortest string of terminals that each symbol derives.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{Grammar, Item, ParseTree, RuleId, Symbol};

/// A length that saturates. An unproductive symbol has the largest.
pub(crate) type Length = u32;
pub(crate) const NEVER: Length = Length::MAX;

/// A grammar of 30 rules can have a shortest sentence of a billion tokens.
const LARGEST_TREE: usize = 20_000;

pub(crate) struct Shortest<'g> {
    grammar: &'g Grammar,
    /// For each symbol, the length and the rule that gives it.
    best: Vec<(Length, Option<RuleId>)>,
    /// For each item, the length of what stands after its dot.
    rest: Vec<Length>,
}

impl<'g> Shortest<'g> {
    /// Knuth's generalisation of Dijkstra's algorithm: a rule is ready once all its symbols are.
    pub fn of(grammar: &'g Grammar) -> Self {
        let (mut best, mut used_in) =
            (vec![(NEVER, None); grammar.symbol_count()], vec![Vec::new(); grammar.symbol_count()]);
        let mut waiting: Vec<(usize, Length)> =
            grammar.rules().map(|(_, rule)| (rule.rhs.len(), 0)).collect();
        let mut ready: BinaryHeap<_> =
            grammar.terminals().map(|terminal| Reverse((1, None, terminal))).collect();
        for (id, rule) in grammar.rules() {
            rule.rhs.iter().for_each(|symbol| used_in[symbol.index()].push(id));
            ready.extend(rule.rhs.is_empty().then_some(Reverse((0, Some(id), rule.lhs))));
        }
        while let Some(Reverse((length, rule, symbol))) = ready.pop() {
            if length < best[symbol.index()].0 {
                best[symbol.index()] = (length, rule);
                for &user in &used_in[symbol.index()] {
                    let (missing, sum) = &mut waiting[user.index()];
                    (*missing, *sum) = (*missing - 1, sum.saturating_add(length));
                    ready.extend((*missing == 0).then_some(Reverse((
                        *sum,
                        Some(user),
                        grammar[user].lhs,
                    ))));
                }
            }
        }
        let mut rest = vec![0; grammar.item_count()];
        for item in (0..rest.len()).rev() {
            if let Some(symbol) = grammar.after_dot(Item::new(item)) {
                rest[item] = best[symbol.index()].0.saturating_add(rest[item + 1]);
            }
        }
        Self { grammar, best, rest }
    }

    pub fn length(&self, symbol: Symbol) -> Length {
        self.best[symbol.index()].0
    }

    pub fn rest(&self, item: Item) -> Length {
        self.rest[item.index()]
    }

    /// Pushes a shortest tree for each symbol. `None` if there is none, or it is too large.
    pub fn push(&self, tree: &mut ParseTree, symbols: &[Symbol]) -> Option<()> {
        let mut pending: Vec<_> = symbols.iter().rev().map(|&symbol| (symbol, false)).collect();
        while let Some((symbol, has_children)) = pending.pop() {
            match self.best[symbol.index()] {
                (NEVER, _) => return None,
                _ if tree.size() > LARGEST_TREE => return None,
                (_, None) => tree.shift(symbol),
                (_, Some(rule)) if has_children => tree.reduce(self.grammar, rule),
                (_, Some(rule)) => {
                    pending.push((symbol, true));
                    pending
                        .extend(self.grammar[rule].rhs.iter().rev().map(|&child| (child, false)));
                }
            }
        }
        Some(())
    }

    /// Completes the rule of `item` around the trees on top, which end at its dot. Whatever the
    /// rule has beyond them, on either side, is made as short as can be.
    pub fn finish(&self, tree: &mut ParseTree, item: Item) -> Option<()> {
        let (rule, dot) = (self.grammar.rule_of(item), self.grammar.dot(item));
        let (rhs, missing) = (&self.grammar[rule].rhs, dot.saturating_sub(tree.roots.len()));
        self.push(tree, &rhs[..missing])?;
        tree.roots.rotate_right(missing);
        self.push(tree, &rhs[dot..])?;
        if rule != RuleId(0) {
            tree.reduce(self.grammar, rule);
        }
        Some(())
    }

    pub fn sentence(&self, symbols: &[Symbol]) -> Option<Vec<Symbol>> {
        let mut tree = ParseTree::default();
        self.push(&mut tree, symbols).map(|()| tree.sentence())
    }
}
