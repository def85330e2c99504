//! For each rule, a shortest sentence that uses it (Purdom, "A sentence generator for testing
//! parsers", 1972). It is the rule's shortest string, inside the shortest context of its left side.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::grammar::{
    Grammar, RuleId, Symbol,
    shortest::{Length, NEVER, Shortest},
};

pub(crate) struct Cover<'g> {
    grammar: &'g Grammar,
    shortest: Shortest<'g>,
    /// For each nonterminal, the rule and the place in it that give its shortest context.
    parents: Vec<Option<(RuleId, usize)>>,
}

impl<'g> Cover<'g> {
    /// Dijkstra's algorithm, from the start symbol down.
    pub fn of(grammar: &'g Grammar, shortest: Shortest<'g>) -> Self {
        let mut parents = vec![None; grammar.symbol_count()];
        let mut frontier = BinaryHeap::from([Reverse((0 as Length, RuleId::START, 0))]);
        while let Some(Reverse((around, parent, place))) = frontier.pop() {
            let symbol = grammar[parent].rhs()[place];
            if parents[symbol.index()].is_some() {
                continue;
            }
            parents[symbol.index()] = Some((parent, place));
            for &rule in grammar.rules_of(symbol) {
                let whole = shortest.rest(grammar.item(rule, 0));
                let inner = grammar[rule]
                    .rhs()
                    .iter()
                    .enumerate()
                    .filter(|&(_, &it)| !grammar.is_terminal(it));
                let context = |(place, &symbol)| {
                    Reverse((around.saturating_add(whole - shortest.length(symbol)), rule, place))
                };
                frontier.extend(inner.filter(|_| whole != NEVER).map(context));
            }
        }
        Self { grammar, shortest, parents }
    }

    /// `None` if no sentence uses `rule`, or the shortest is huge.
    pub fn sentence(&self, rule: RuleId) -> Option<Vec<Symbol>> {
        let mut before = Vec::new();
        let mut rest = self.grammar[rule].rhs().to_vec();
        let mut inner = rule;
        while inner != RuleId::START {
            let (parent, place) = self.parents[self.grammar[inner].lhs().index()]?;
            let rhs = self.grammar[parent].rhs();
            before.extend(rhs[..place].iter().rev());
            rest.extend(&rhs[place + 1..]);
            inner = parent;
        }
        before.reverse();
        before.extend(rest);
        self.shortest.sentence(&before)
    }
}
