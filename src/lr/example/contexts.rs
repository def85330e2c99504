//! The shortest sentence around each goto and each kernel item of an automaton.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::FxHashMap;

use crate::{
    grammar::{
        Item, ParseTree, RuleId, Symbol,
        shortest::{Length, NEVER, Shortest},
    },
    lr::{Automaton, StateId, lalr::Gotos},
};

/// The goto that a rule was started from. Rule 0 has none.
type Origin = Option<usize>;

pub(crate) struct Contexts<'a> {
    pub automaton: &'a Automaton<'a>,
    pub shortest: Shortest<'a>,
    pub predecessors: Vec<Vec<StateId>>,
    gotos: Gotos,
    /// For each goto, the length of all but its nonterminal, and the item just after it.
    around_goto: Vec<(Length, Item, Origin)>,
    /// For each kernel item, the length of all but what follows its dot.
    around_item: Vec<Vec<(Length, Origin)>>,
}

impl<'a> Contexts<'a> {
    /// Dijkstra's algorithm, from rule 0 down through the gotos.
    pub fn of(automaton: &'a Automaton<'a>) -> Self {
        let (grammar, gotos) = (automaton.grammar, Gotos::of(automaton));
        let mut predecessors = vec![Vec::new(); automaton.len()];
        for state in automaton.states() {
            automaton[state]
                .transitions
                .iter()
                .for_each(|&(_, target)| predecessors[target.index()].push(state));
        }
        let shortest = Shortest::of(grammar);
        let mut around_goto = vec![(NEVER, Item(0), None); gotos.all.len()];
        let mut around_item: Vec<_> = automaton
            .states()
            .map(|state| vec![(NEVER, None); automaton[state].kernel.len()])
            .collect();
        let mut pending: BinaryHeap<Reverse<(Length, Origin)>> = [Reverse((0, None))].into();
        while let Some(Reverse((outside, origin))) = pending.pop() {
            let (start, rules) = match origin {
                Some(goto) if outside > around_goto[goto].0 => continue,
                Some(goto) => (gotos.all[goto].0, grammar.rules_of(gotos.all[goto].1)),
                None => (StateId(0), &[RuleId(0)][..]),
            };
            for &rule in rules.iter().filter(|&&rule| shortest.rest(grammar.item(rule, 0)) != NEVER)
            {
                let mut before = outside;
                for (dot, state) in automaton.path(start, &grammar[rule].rhs).enumerate() {
                    let item = grammar.item(rule, dot);
                    if dot > 0 || origin.is_none() {
                        let known =
                            &mut around_item[state.index()][automaton.kernel_index(state, item)];
                        *known = if before < known.0 { (before, origin) } else { *known };
                    }
                    let Some(symbol) = grammar.after_dot(item) else { break };
                    let around = before.saturating_add(shortest.rest(item.advanced()));
                    if let Some(goto) =
                        (!grammar.is_terminal(symbol)).then(|| gotos.find(state, symbol))
                        && around < around_goto[goto].0
                    {
                        around_goto[goto] = (around, item.advanced(), origin);
                        pending.push(Reverse((around, Some(goto))));
                    }
                    before = before.saturating_add(shortest.length(symbol));
                }
            }
        }
        Self { automaton, shortest, predecessors, gotos, around_goto, around_item }
    }

    /// The items to finish, innermost first, to get from `origin` out to a whole sentence.
    fn outward(&self, origin: Origin) -> impl Iterator<Item = Item> {
        std::iter::successors(origin, |&goto| self.around_goto[goto].2)
            .map(|goto| self.around_goto[goto].1)
    }

    /// How many more terminals a sentence needs around `stack`, whose first state may be any, and
    /// the items to finish for that. The steps taken are added to `steps`.
    pub fn complete(&self, stack: &[StateId], steps: &mut usize) -> Option<(Length, Vec<Item>)> {
        let (automaton, grammar) = (self.automaton, self.automaton.grammar);
        // A place is a state on top of the first `height` of the stack; `Err` is the way out.
        type Place = Result<(usize, StateId), Origin>;
        let start: Place = Ok((stack.len() - 1, stack[stack.len() - 1]));
        let mut came_from = FxHashMap::<Place, Option<(Place, Item)>>::default();
        let mut pending = BinaryHeap::from([Reverse((0, start, None))]);
        while let Some(Reverse((length, place, from))) = pending.pop() {
            if came_from.contains_key(&place) {
                continue;
            }
            came_from.insert(place, from);
            let (height, state) = match place {
                Ok(inside) => inside,
                Err(origin) => {
                    let back = std::iter::successors(from, |(earlier, _)| came_from[earlier]);
                    let mut items: Vec<_> = back.map(|(_, item)| item).collect();
                    items.reverse();
                    return Some((length, items.into_iter().chain(self.outward(origin)).collect()));
                }
            };
            *steps += automaton[state].kernel.len();
            for &item in &automaton[state].kernel {
                let (rule, dot) = (grammar.rule_of(item), grammar.dot(item));
                let (outside, next) = match height.checked_sub(dot) {
                    Some(_) if rule == RuleId(0) => (0, Err(None)),
                    Some(below) => {
                        (0, Ok((below + 1, automaton.goto(stack[below], grammar[rule].lhs)?)))
                    }
                    None => {
                        let at_base =
                            automaton.kernel_index(stack[0], Item::new(item.index() - height));
                        let (outside, origin) = self.around_item[stack[0].index()][at_base];
                        (outside, Err(origin))
                    }
                };
                let length =
                    outside.saturating_add(self.shortest.rest(item)).saturating_add(length);
                pending.extend((length != NEVER).then_some(Reverse((
                    length,
                    next,
                    Some((place, item)),
                ))));
            }
        }
        None
    }

    /// A shortest sentence that uses each rule, for those that some sentence uses.
    pub fn sentences_by_rule(&self) -> Vec<Option<Vec<Symbol>>> {
        let grammar = self.automaton.grammar;
        let mut best: Vec<(Length, Origin)> = vec![(NEVER, None); grammar.symbol_count()];
        for (goto, &(_, symbol)) in self.gotos.all.iter().enumerate() {
            best[symbol.index()] = best[symbol.index()].min((self.around_goto[goto].0, Some(goto)));
        }
        let sentence = |rule: RuleId| {
            let origin = best[grammar[rule].lhs.index()].1;
            let (mut tree, is_reached) =
                (ParseTree::default(), origin.is_some() || rule == RuleId(0));
            let mut items = [grammar.item(rule, 0)].into_iter().chain(self.outward(origin));
            items
                .try_for_each(|item| self.shortest.finish(&mut tree, item))
                .filter(|()| is_reached)
                .map(|()| tree.sentence())
        };
        grammar.rules().map(|(rule, _)| sentence(rule)).collect()
    }
}
