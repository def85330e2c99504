//! The shortest sentence around each nonterminal transition and each kernel item of an automaton.
//!
//! A *context* is what a sentence has around some part of it. With `S → ( L )` and `L → x | L , x`,
//! the shortest context of the transition on L is `(` and `)`, of length 2. That of the item
//! `L → L , • x` is `( x ,` and `)`, of length 4. Dijkstra's algorithm finds them, shortest first.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::FxHashMap;

use crate::{
    grammar::{
        Item, ParseTree, RuleId, Symbol,
        shortest::{Length, NEVER, Shortest},
    },
    lr::{
        Automaton, StateId,
        nonterminal_transitions::{NonterminalTransitions, nonterminal_transitions},
    },
};

/// The number of the nonterminal transition for which a rule was begun. Rule 0 has none.
type Origin = Option<usize>;

/// A context, by its length and the origin of its innermost rule. The shorter is the less.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Context {
    length: Length,
    origin: Origin,
}

const NO_CONTEXT: Context = Context { length: NEVER, origin: None };

#[derive(Clone, Copy)]
struct AroundTransition {
    context: Context,
    /// The context's innermost rule, with the dot just after the transition's nonterminal.
    item: Item,
}

pub(in crate::lr) struct Contexts<'a> {
    pub automaton: &'a Automaton<'a>,
    pub shortest: Shortest<'a>,
    /// For each state, the states that have a transition to it.
    pub predecessors: Vec<Vec<StateId>>,
    transitions: NonterminalTransitions,
    around_transition: Vec<AroundTransition>,
    /// For each state and each item of its kernel, all but what follows the item's dot.
    around_item: Vec<Vec<Context>>,
}

/// The shortest way from a stack to a whole sentence.
pub(super) struct Completion {
    /// How many more terminals it takes, on both sides.
    pub length: Length,
    /// The items to finish, innermost first.
    pub items: Vec<Item>,
}

/// How far the completion of a stack has come.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Place {
    /// `top` lies on the first `height` states of the stack.
    Inside { height: usize, top: StateId },
    /// The whole stack is reduced, by a rule of this origin.
    Outside(Origin),
}

/// The place before, and the item that was finished there.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Link {
    from: Place,
    item: Item,
}

impl<'a> Contexts<'a> {
    pub fn of(automaton: &'a Automaton<'a>) -> Self {
        let transitions = nonterminal_transitions(automaton.grammar, &automaton.collection);
        let unknown = AroundTransition { context: NO_CONTEXT, item: Item::START };
        let around_item =
            automaton.states().map(|state| vec![NO_CONTEXT; automaton.state(state).kernel.len()]);
        let mut contexts = Self {
            automaton,
            shortest: Shortest::of(automaton.grammar),
            predecessors: predecessors(automaton),
            around_transition: vec![unknown; transitions.all.len()],
            around_item: around_item.collect(),
            transitions,
        };
        contexts.find_shortest();
        contexts
    }

    /// Dijkstra's algorithm, from rule 0 down through the nonterminal transitions.
    fn find_shortest(&mut self) {
        let grammar = self.automaton.grammar;
        let mut pending = BinaryHeap::new();
        self.walk(RuleId::START, StateId::START, Context { length: 0, origin: None }, &mut pending);
        while let Some(Reverse((length, number))) = pending.pop() {
            if length > self.around_transition[number].context.length {
                continue;
            }
            let transition = self.transitions.all[number];
            let around_rule = Context { length, origin: Some(number) };
            for &rule in grammar.rules_of(transition.nonterminal) {
                self.walk(rule, transition.from, around_rule, &mut pending);
            }
        }
    }

    /// Follows `rule` from `start`, and offers a context to each item and transition on the way.
    /// A transition whose context gets shorter is queued, as that length and its number.
    fn walk(
        &mut self,
        rule: RuleId,
        start: StateId,
        around_rule: Context,
        pending: &mut BinaryHeap<Reverse<(Length, usize)>>,
    ) {
        if !self.shortest.is_productive(rule) {
            return;
        }
        let automaton = self.automaton;
        let grammar = automaton.grammar;
        // What lies around the rule, and then also the symbols before the dot.
        let mut context = around_rule;
        for (dot, state) in automaton.collection.path(start, &grammar[rule].rhs).enumerate() {
            let item = grammar.item(rule, dot);
            let is_kernel = dot > 0 || rule == RuleId::START;
            if is_kernel {
                let index = automaton.state(state).kernel_index(item);
                let known = &mut self.around_item[state.index()][index];
                if context.length < known.length {
                    *known = context;
                }
            }
            let Some(symbol) = grammar.after_dot(item) else { break };
            if !grammar.is_terminal(symbol) {
                let item = item.advanced();
                let length = context.length.saturating_add(self.shortest.rest(item));
                let number = self.transitions.number(state, symbol);
                let known = &mut self.around_transition[number];
                if length < known.context.length {
                    *known = AroundTransition { context: Context { length, ..context }, item };
                    pending.push(Reverse((length, number)));
                }
            }
            context.length = context.length.saturating_add(self.shortest.length(symbol));
        }
    }

    /// The items to finish, innermost first, to get from `origin` out to a whole sentence.
    fn outward(&self, origin: Origin) -> impl Iterator<Item = Item> {
        std::iter::successors(origin, |&number| self.around_transition[number].context.origin)
            .map(|number| self.around_transition[number].item)
    }

    /// Completes `stack`, whose first state may be any. This is Dijkstra's algorithm again, and each
    /// edge finishes a kernel item of the state on top. The edges tried are added to `steps`.
    pub(super) fn complete(&self, stack: &[StateId], steps: &mut usize) -> Option<Completion> {
        let start = Place::Inside { height: stack.len() - 1, top: stack[stack.len() - 1] };
        let mut links = FxHashMap::<Place, Option<Link>>::default();
        let mut pending = BinaryHeap::from([Reverse((0, start, None))]);
        while let Some(Reverse((length, place, link))) = pending.pop() {
            if links.contains_key(&place) {
                continue;
            }
            links.insert(place, link);
            match place {
                Place::Outside(origin) => {
                    let backwards = std::iter::successors(link, |link| links[&link.from]);
                    let mut items: Vec<_> = backwards.map(|link| link.item).collect();
                    items.reverse();
                    items.extend(self.outward(origin));
                    return Some(Completion { length, items });
                }
                Place::Inside { height, top } => {
                    let kernel = &self.automaton.state(top).kernel;
                    *steps += kernel.len();
                    for &item in kernel {
                        let (cost, next) = self.finish(item, stack, height)?;
                        let total = cost.saturating_add(length);
                        if total != NEVER {
                            pending.push(Reverse((total, next, Some(Link { from: place, item }))));
                        }
                    }
                }
            }
        }
        None
    }

    /// How many terminals it takes to finish `item`, in a state that lies on the first `height` of
    /// `stack`, and where that leads.
    fn finish(&self, item: Item, stack: &[StateId], height: usize) -> Option<(Length, Place)> {
        let grammar = self.automaton.grammar;
        let rest = self.shortest.rest(item);
        let Some(uncovered) = height.checked_sub(grammar.dot(item)) else {
            // The rule began under the stack, so its item in the first state tells what is around.
            let base = stack[0];
            let index = self.automaton.state(base).kernel_index(item.moved_back(height));
            let context = self.around_item[base.index()][index];
            return Some((context.length.saturating_add(rest), Place::Outside(context.origin)));
        };
        if grammar.rule_of(item) == RuleId::START {
            return Some((rest, Place::Outside(None)));
        }
        let top = self.automaton.goto(stack[uncovered], grammar.lhs_of(item))?;
        Some((rest, Place::Inside { height: uncovered + 1, top }))
    }

    /// A shortest sentence that uses each rule, for those that some sentence uses.
    pub fn sentences_by_rule(&self) -> Vec<Option<Vec<Symbol>>> {
        let grammar = self.automaton.grammar;
        // For each nonterminal, the transition on it that has the shortest context.
        let mut best = vec![NO_CONTEXT; grammar.symbol_count()];
        for (number, transition) in self.transitions.all.iter().enumerate() {
            let length = self.around_transition[number].context.length;
            let known = &mut best[transition.nonterminal.index()];
            if length < known.length {
                *known = Context { length, origin: Some(number) };
            }
        }
        let rules = grammar.rules();
        rules.map(|(id, rule)| self.sentence_with(id, best[rule.lhs.index()].origin)).collect()
    }

    fn sentence_with(&self, rule: RuleId, origin: Origin) -> Option<Vec<Symbol>> {
        if origin.is_none() && rule != RuleId::START {
            return None;
        }
        let mut tree = ParseTree::empty();
        self.shortest.finish(&mut tree, self.automaton.grammar.item(rule, 0))?;
        for item in self.outward(origin) {
            self.shortest.finish(&mut tree, item)?;
        }
        Some(tree.sentence())
    }
}

fn predecessors(automaton: &Automaton) -> Vec<Vec<StateId>> {
    let mut predecessors = vec![Vec::new(); automaton.len()];
    for state in automaton.states() {
        for &(_, target) in &automaton.state(state).transitions {
            predecessors[target.index()].push(state);
        }
    }
    predecessors
}
