//! A* over pairs of parser stacks.
//!
//! The stacks start as the conflict's state alone. What lies under it is chosen only when a
//! reduction needs it, and is the same for both. A symbol costs its shortest string, and the
//! estimate is what the costlier stack still needs, so the first sentence found is a shortest one.

use std::{cmp::Reverse, collections::BinaryHeap, rc::Rc};

use rustc_hash::{FxHashMap, FxHashSet};

use super::Contexts;
use crate::{
    grammar::{
        Item, RuleId, Symbol,
        shortest::{Length, NEVER},
    },
    lr::{Action, StateId},
};

#[derive(Clone, Copy, Debug)]
pub(super) enum Move {
    /// Puts one more state under both stacks.
    Extend,
    Shift(Symbol),
    /// Completes and reduces the item's rule, in one parser or both.
    Finish {
        item: Item,
        parsers: [bool; 2],
    },
}

/// An index into `Search::stacks`.
type StackId = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Configuration {
    stacks: [StackId; 2],
    /// The action that each parser has yet to take at the conflict.
    owed: [Option<Action>; 2],
    has_shifted_token: bool,
    /// Between two shifts the first parser reduces before the second, so no order is tried twice.
    first_is_done: bool,
}

#[derive(Clone, Copy)]
struct Node {
    configuration: Configuration,
    length: Length,
    pair: [Action; 2],
    reached_by: Option<(usize, Move)>,
}

pub(super) struct Search<'a> {
    contexts: &'a Contexts<'a>,
    token: Symbol,
    budget: &'a mut usize,
    /// Each stack met, and the least that a sentence needs around it.
    stacks: Vec<(Rc<[StateId]>, Length)>,
    stack_ids: FxHashMap<Rc<[StateId]>, StackId>,
    nodes: Vec<Node>,
    /// The least total first. Among equals, the one nearest its end, and then the smallest.
    frontier: BinaryHeap<Reverse<(Length, Length, usize, usize)>>,
    expanded: FxHashSet<Configuration>,
    is_exhaustive: bool,
}

impl<'a> Search<'a> {
    pub fn new(contexts: &'a Contexts<'a>, token: Symbol, budget: &'a mut usize) -> Self {
        let (stacks, stack_ids, nodes, frontier, expanded) = Default::default();
        Self {
            contexts,
            token,
            budget,
            stacks,
            stack_ids,
            nodes,
            frontier,
            expanded,
            is_exhaustive: true,
        }
    }

    /// The pair of actions and the moves of a sentence, or whether there surely is none.
    pub fn run(
        mut self,
        state: StateId,
        pairs: &[[Action; 2]],
    ) -> Result<([Action; 2], Vec<Move>), bool> {
        let stacks = [self.intern(&[state]); 2];
        for &pair in pairs {
            let configuration = Configuration {
                stacks,
                owed: pair.map(Some),
                has_shifted_token: false,
                first_is_done: false,
            };
            self.offer(Node { configuration, length: 0, pair, reached_by: None });
        }
        while let Some(Reverse((.., index))) = self.frontier.pop() {
            let Node { configuration, pair, .. } = self.nodes[index];
            if configuration.has_shifted_token && configuration.stacks[0] == configuration.stacks[1]
            {
                return self.moves_to(index).map(|moves| (pair, moves)).ok_or(false);
            }
            if *self.budget == 0 {
                return Err(false);
            }
            if self.expanded.insert(configuration) {
                self.expand(index);
            }
        }
        Err(self.is_exhaustive)
    }

    fn moves_to(&self, goal: usize) -> Option<Vec<Move>> {
        let back = std::iter::successors(self.nodes[goal].reached_by, |&(earlier, _)| {
            self.nodes[earlier].reached_by
        });
        let mut moves: Vec<_> = back.map(|(_, step)| step).collect();
        moves.reverse();
        let (_, items) = self
            .contexts
            .complete(&self.stacks[self.nodes[goal].configuration.stacks[0]].0, &mut 0)?;
        moves.extend(items.into_iter().map(|item| Move::Finish { item, parsers: [true; 2] }));
        Some(moves)
    }

    fn intern(&mut self, stack: &[StateId]) -> StackId {
        self.stack_ids.get(stack).copied().unwrap_or_else(|| {
            let mut steps = stack.len();
            let is_padded = self.is_padded(stack.iter()) || self.is_padded(stack.iter().rev());
            self.is_exhaustive &= !is_padded;
            let needed = self
                .contexts
                .complete(stack, &mut steps)
                .filter(|_| !is_padded)
                .map_or(NEVER, |(length, _)| length);
            *self.budget = self.budget.saturating_sub(steps / 4);
            let stack: Rc<[StateId]> = stack.into();
            self.stack_ids.insert(Rc::clone(&stack), self.stacks.len());
            self.stacks.push((stack, needed));
            self.stacks.len() - 1
        })
    }

    /// Whether one end of a stack repeats a state over symbols that cost nothing. Such stacks are
    /// endless, and would hide every longer sentence.
    fn is_padded<'s>(&self, mut states: impl Iterator<Item = &'s StateId>) -> bool {
        let automaton = self.contexts.automaton;
        let is_free = |state: &&StateId| {
            automaton
                .entering_symbol(**state)
                .is_some_and(|symbol| automaton.grammar.sets.is_nullable(symbol))
        };
        let end = states.next().filter(is_free);
        end.is_some() && states.take_while(is_free).filter(|&state| Some(state) == end).count() >= 2
    }

    fn offer(&mut self, node: Node) {
        *self.budget = self.budget.saturating_sub(1);
        let [(first, first_needs), (second, second_needs)] =
            node.configuration.stacks.map(|id| &self.stacks[id]);
        let needed = *first_needs.max(second_needs);
        if node.length.saturating_add(needed) != NEVER
            && !self.expanded.contains(&node.configuration)
        {
            self.frontier.push(Reverse((
                node.length + needed,
                needed,
                first.len() + second.len(),
                self.nodes.len(),
            )));
            self.nodes.push(node);
        }
    }

    fn step(&mut self, from: usize, step: Move, cost: Length, configuration: Configuration) {
        let Node { length, pair, .. } = self.nodes[from];
        self.offer(Node {
            configuration,
            length: length.saturating_add(cost),
            pair,
            reached_by: Some((from, step)),
        });
    }

    fn expand(&mut self, index: usize) {
        let Node { configuration, pair, .. } = self.nodes[index];
        let must_extend = if pair[0] == pair[1] {
            self.reduce(index, [true, true])
        } else {
            let first_may_stop = !matches!(configuration.owed[0], Some(Action::Reduce(_)));
            (!configuration.first_is_done && self.reduce(index, [true, false]))
                | (first_may_stop && self.reduce(index, [false, true]))
        };
        if must_extend {
            self.extend(index);
        }
        if !configuration.owed.iter().any(|owed| matches!(owed, Some(Action::Reduce(_)))) {
            self.shift(index);
        }
    }

    /// Offers each reduction of these parsers, and says whether one needs a deeper stack.
    fn reduce(&mut self, index: usize, parsers: [bool; 2]) -> bool {
        let (automaton, configuration, parser) =
            (self.contexts.automaton, self.nodes[index].configuration, usize::from(!parsers[0]));
        let (grammar, stack) =
            (automaton.grammar, Rc::clone(&self.stacks[configuration.stacks[parser]].0));
        let mut must_extend = false;
        for &(rule, ref lookahead) in &automaton[stack[stack.len() - 1]].reductions {
            let is_allowed = rule != RuleId(0)
                && configuration.owed[parser].is_none_or(|owed| owed == Action::Reduce(rule))
                && (configuration.has_shifted_token || lookahead.contains(self.token));
            let kept = &stack[..stack.len().saturating_sub(grammar[rule].rhs.len())];
            must_extend |= is_allowed && kept.is_empty();
            if let Some(target) = kept
                .last()
                .filter(|_| is_allowed)
                .and_then(|&below| automaton.goto(below, grammar[rule].lhs))
            {
                let (reduced, mut next) = (self.intern(&[kept, &[target]].concat()), configuration);
                for parser in (0..2).filter(|&parser| parsers[parser]) {
                    (next.stacks[parser], next.owed[parser]) = (reduced, None);
                }
                next.first_is_done = !parsers[0];
                self.step(
                    index,
                    Move::Finish { item: grammar.item(rule, grammar[rule].rhs.len()), parsers },
                    0,
                    next,
                );
            }
        }
        must_extend
    }

    fn extend(&mut self, index: usize) {
        let (contexts, configuration) = (self.contexts, self.nodes[index].configuration);
        let old = configuration.stacks.map(|id| Rc::clone(&self.stacks[id].0));
        let Some(symbol) = contexts.automaton.entering_symbol(old[0][0]) else { return };
        for &below in &contexts.predecessors[old[0][0].index()] {
            let stacks = old.each_ref().map(|stack| self.intern(&[&[below], &stack[..]].concat()));
            self.step(
                index,
                Move::Extend,
                contexts.shortest.length(symbol),
                Configuration { stacks, ..configuration },
            );
        }
    }

    fn shift(&mut self, index: usize) {
        let (contexts, configuration) = (self.contexts, self.nodes[index].configuration);
        let (automaton, old) =
            (contexts.automaton, configuration.stacks.map(|id| Rc::clone(&self.stacks[id].0)));
        let tops = old.each_ref().map(|stack| stack[stack.len() - 1]);
        let shifted = Configuration {
            owed: [None; 2],
            has_shifted_token: true,
            first_is_done: false,
            ..configuration
        };
        if !configuration.has_shifted_token && self.token == automaton.grammar.end() {
            if tops.iter().all(|&top| {
                automaton.candidates(top, self.token).any(|action| action == Action::Accept)
            }) {
                self.step(index, Move::Extend, 0, shifted);
            }
            return;
        }
        let only_token = automaton.goto(tops[0], self.token).map(|target| (self.token, target));
        let choices = if configuration.has_shifted_token {
            &automaton[tops[0]].transitions[..]
        } else {
            only_token.as_slice()
        };
        for &(symbol, first) in choices {
            if let Some(second) = automaton.goto(tops[1], symbol) {
                let stacks = [(&old[0], first), (&old[1], second)]
                    .map(|(stack, top)| self.intern(&[stack, &[top][..]].concat()));
                self.step(
                    index,
                    Move::Shift(symbol),
                    contexts.shortest.length(symbol),
                    Configuration { stacks, ..shifted },
                );
            }
        }
    }
}
