//! A* over pairs of parser stacks.
//!
//! The stacks start as the conflict's state alone. What lies under it is chosen only when a
//! reduction needs it, and is the same for both. A symbol costs its shortest string, and the
//! estimate is what the costlier stack still needs, so the first sentence found is a shortest one.
//!
//! For `E → E + E | id`, at the conflict after `E + E` on `+`, with symbols standing for states:
//!
//! ```text
//! Move                       First        Second
//! deepen, three times        E + E        E + E
//! the second reduces         E + E        E
//! shift `+`, and then `E`    E + E + E    E + E
//! the first reduces          E + E        E + E      equal, so `id + id + id` has two trees
//! ```

use std::{cmp::Reverse, collections::BinaryHeap, rc::Rc};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Contexts,
    moves::{FIRST, Move, Parsers, SECOND, Solution},
};
use crate::{
    grammar::{
        RuleId, Symbol,
        shortest::{Length, NEVER},
    },
    lr::{Action, StateId},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lr) enum NotFound {
    /// Every possibility was tried.
    Impossible,
    /// Some were not.
    GaveUp,
}

/// An index into `Search::stacks`.
type StackId = usize;
/// An index into `Search::nodes`.
type NodeId = usize;

struct Stack {
    states: Rc<[StateId]>,
    /// The fewest terminals that a sentence needs around it.
    needs: Length,
}

/// Where the two parsers stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Configuration {
    stacks: [StackId; 2],
    /// The action that each parser has yet to take at the conflict.
    owed: [Option<Action>; 2],
    has_shifted_terminal: bool,
    /// Between two shifts the first parser reduces before the second, so no order is tried twice.
    first_is_done: bool,
}

impl Configuration {
    fn is_goal(&self) -> bool {
        self.has_shifted_terminal && self.stacks[FIRST] == self.stacks[SECOND]
    }

    fn owes_reduction(&self, parser: usize) -> bool {
        self.owed[parser].is_some_and(Action::is_reduce)
    }

    fn after_shift(self, stacks: [StackId; 2]) -> Self {
        Self { stacks, owed: [None; 2], has_shifted_terminal: true, first_is_done: false }
    }
}

#[derive(Clone, Copy)]
struct Node {
    configuration: Configuration,
    /// How many terminals the moves so far stand for.
    length: Length,
    /// What each parser does at the conflict.
    actions: [Action; 2],
    reached_by: Option<(NodeId, Move)>,
}

/// The order in which nodes are expanded: the least total first. Among equals, the one nearest its
/// end, then the one with the smallest stacks, and then the oldest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Priority {
    total: Length,
    estimate: Length,
    stack_sizes: usize,
    node: NodeId,
}

pub(super) struct Search<'a> {
    contexts: &'a Contexts<'a>,
    /// The conflict's terminal.
    terminal: Symbol,
    budget: &'a mut usize,
    /// Each stack that was met, once.
    stacks: Vec<Stack>,
    stack_ids: FxHashMap<Rc<[StateId]>, StackId>,
    nodes: Vec<Node>,
    frontier: BinaryHeap<Reverse<Priority>>,
    expanded: FxHashSet<Configuration>,
    has_skipped_a_stack: bool,
}

impl<'a> Search<'a> {
    pub fn new(contexts: &'a Contexts<'a>, terminal: Symbol, budget: &'a mut usize) -> Self {
        Self {
            contexts,
            terminal,
            budget,
            stacks: Vec::new(),
            stack_ids: FxHashMap::default(),
            nodes: Vec::new(),
            frontier: BinaryHeap::new(),
            expanded: FxHashSet::default(),
            has_skipped_a_stack: false,
        }
    }

    /// Searches from `state`, for all the pairs of actions at once.
    pub fn run(mut self, state: StateId, pairs: &[[Action; 2]]) -> Result<Solution, NotFound> {
        let stack = self.intern(&[state]);
        for &actions in pairs {
            let configuration = Configuration {
                stacks: [stack, stack],
                owed: actions.map(Some),
                has_shifted_terminal: false,
                first_is_done: false,
            };
            self.offer(Node { configuration, length: 0, actions, reached_by: None });
        }
        while let Some(Reverse(Priority { node, .. })) = self.frontier.pop() {
            let configuration = self.nodes[node].configuration;
            if configuration.is_goal() {
                return self.solution(self.nodes[node]).ok_or(NotFound::GaveUp);
            }
            if *self.budget == 0 {
                return Err(NotFound::GaveUp);
            }
            if self.expanded.insert(configuration) {
                self.expand(node);
            }
        }
        Err(if self.has_skipped_a_stack { NotFound::GaveUp } else { NotFound::Impossible })
    }

    /// The moves that led to `goal`, and then those that complete its one stack.
    fn solution(&self, goal: Node) -> Option<Solution> {
        let mut moves = Vec::new();
        let mut node = goal;
        while let Some((earlier, step)) = node.reached_by {
            moves.push(step);
            node = self.nodes[earlier];
        }
        moves.reverse();
        let stack = &self.stacks[goal.configuration.stacks[FIRST]];
        for item in self.contexts.complete(&stack.states, &mut 0)?.items {
            moves.push(Move::Finish { item, parsers: Parsers::Both });
        }
        Some(Solution { actions: goal.actions, moves })
    }

    /// Offers every move from `node`.
    fn expand(&mut self, node: NodeId) {
        let Node { configuration, actions, .. } = self.nodes[node];
        let mut must_deepen = false;
        if actions[FIRST] == actions[SECOND] {
            must_deepen |= self.reduce(node, Parsers::Both);
        } else {
            if !configuration.first_is_done {
                must_deepen |= self.reduce(node, Parsers::First);
            }
            if !configuration.owes_reduction(FIRST) {
                must_deepen |= self.reduce(node, Parsers::Second);
            }
        }
        if must_deepen {
            self.deepen(node);
        }
        if !configuration.owes_reduction(FIRST) && !configuration.owes_reduction(SECOND) {
            self.shift(node);
        }
    }

    /// Offers each reduction of these parsers, and says whether one needs a deeper stack.
    fn reduce(&mut self, node: NodeId, parsers: Parsers) -> bool {
        let automaton = self.contexts.automaton;
        let grammar = automaton.grammar;
        let configuration = self.nodes[node].configuration;
        // Where both move, their stacks are equal, so either can stand for the two.
        let parser = parsers.places()[0];
        let stack = self.states_of(configuration.stacks[parser]);
        let mut must_deepen = false;
        for &(rule, ref lookahead) in &automaton.state(top(&stack)).reductions {
            let is_allowed = rule != RuleId::START
                && configuration.owed[parser].is_none_or(|owed| owed == Action::Reduce(rule))
                && (configuration.has_shifted_terminal || lookahead.contains(self.terminal));
            if !is_allowed {
                continue;
            }
            let kept = &stack[..stack.len().saturating_sub(grammar[rule].rhs.len())];
            if kept.is_empty() {
                must_deepen = true;
            } else if let Some(target) = automaton.goto(top(kept), grammar[rule].lhs) {
                let reduced = self.pushed(kept, target);
                let mut next = configuration;
                for &parser in parsers.places() {
                    next.stacks[parser] = reduced;
                    next.owed[parser] = None;
                }
                next.first_is_done = parsers == Parsers::Second;
                let item = grammar.complete_item(rule);
                self.offer_move(node, Move::Finish { item, parsers }, 0, next);
            }
        }
        must_deepen
    }

    /// Offers each state that can lie under the stacks.
    fn deepen(&mut self, node: NodeId) {
        let contexts = self.contexts;
        let configuration = self.nodes[node].configuration;
        let old = configuration.stacks.map(|id| self.states_of(id));
        let base = old[FIRST][0];
        let Some(symbol) = contexts.automaton.entering_symbol(base) else { return };
        let cost = contexts.shortest.length(symbol);
        for &below in &contexts.predecessors[base.index()] {
            let stacks = old.each_ref().map(|stack| self.intern(&[&[below], &stack[..]].concat()));
            self.offer_move(node, Move::Deepen, cost, Configuration { stacks, ..configuration });
        }
    }

    /// Offers each symbol that both parsers can read. The first must be the conflict's terminal.
    fn shift(&mut self, node: NodeId) {
        let automaton = self.contexts.automaton;
        let configuration = self.nodes[node].configuration;
        let old = configuration.stacks.map(|id| self.states_of(id));
        if configuration.has_shifted_terminal {
            for &(symbol, _) in &automaton.state(top(&old[FIRST])).transitions {
                self.shift_symbol(node, &old, symbol);
            }
        } else if self.terminal != automaton.grammar.end() {
            self.shift_symbol(node, &old, self.terminal);
        } else {
            let accepts =
                |state| automaton.candidates(state, self.terminal).contains(&Action::Accept);
            if old.iter().all(|stack| accepts(top(stack))) {
                let next = configuration.after_shift(configuration.stacks);
                self.offer_move(node, Move::Accept, 0, next);
            }
            let [first, second] = self.nodes[node].actions;
            if first == second {
                self.shift_end(node, Parsers::Both);
            } else {
                self.shift_end(node, Parsers::First);
                self.shift_end(node, Parsers::Second);
            }
        }
    }

    fn shift_end(&mut self, node: NodeId, parsers: Parsers) {
        let mut next = Configuration { first_is_done: false, ..self.nodes[node].configuration };
        let stack = self.states_of(next.stacks[parsers.places()[0]]);
        let Some(target) = self.contexts.automaton.goto(top(&stack), self.terminal) else { return };
        for &parser in parsers.places() {
            next.stacks[parser] = self.pushed(&stack, target);
            next.owed[parser] = None;
        }
        self.offer_move(node, Move::ShiftEnd(parsers), 0, next);
    }

    fn shift_symbol(&mut self, node: NodeId, old: &[Rc<[StateId]>; 2], symbol: Symbol) {
        let contexts = self.contexts;
        let [first, second] = old;
        if let Some(second_target) = contexts.automaton.goto(top(second), symbol)
            && let Some(first_target) = contexts.automaton.goto(top(first), symbol)
        {
            let stacks = [self.pushed(first, first_target), self.pushed(second, second_target)];
            let next = self.nodes[node].configuration.after_shift(stacks);
            self.offer_move(node, Move::Shift(symbol), contexts.shortest.length(symbol), next);
        }
    }

    fn offer_move(&mut self, from: NodeId, step: Move, cost: Length, configuration: Configuration) {
        let Node { length, actions, .. } = self.nodes[from];
        let length = length.saturating_add(cost);
        self.offer(Node { configuration, length, actions, reached_by: Some((from, step)) });
    }

    /// Adds a node to the frontier, unless it is old or leads to no sentence.
    fn offer(&mut self, node: Node) {
        self.spend(1);
        let [first, second] = node.configuration.stacks.map(|id| &self.stacks[id]);
        let estimate = first.needs.max(second.needs);
        let total = node.length.saturating_add(estimate);
        if total != NEVER && !self.expanded.contains(&node.configuration) {
            let stack_sizes = first.states.len() + second.states.len();
            let priority = Priority { total, estimate, stack_sizes, node: self.nodes.len() };
            self.frontier.push(Reverse(priority));
            self.nodes.push(node);
        }
    }

    fn spend(&mut self, steps: usize) {
        *self.budget = self.budget.saturating_sub(steps);
    }

    fn states_of(&self, stack: StackId) -> Rc<[StateId]> {
        Rc::clone(&self.stacks[stack].states)
    }

    fn pushed(&mut self, stack: &[StateId], top: StateId) -> StackId {
        self.intern(&[stack, &[top]].concat())
    }

    /// The number of a stack. What a new one needs is worked out here, once.
    fn intern(&mut self, states: &[StateId]) -> StackId {
        if let Some(&known) = self.stack_ids.get(states) {
            return known;
        }
        let mut steps = states.len();
        let completion = self.contexts.complete(states, &mut steps);
        self.spend(steps / 4);
        let mut needs = completion.map_or(NEVER, |completion| completion.length);
        if self.is_padded(states.iter()) || self.is_padded(states.iter().rev()) {
            self.has_skipped_a_stack = true;
            needs = NEVER;
        }
        let id = self.stacks.len();
        let states: Rc<[StateId]> = states.into();
        self.stack_ids.insert(Rc::clone(&states), id);
        self.stacks.push(Stack { states, needs });
        id
    }

    /// Whether the state at one end of a stack comes twice more, over only nullable symbols. With
    /// `S → A S b` and `A → ε`, the stacks `A A A ...` are endless and cost nothing, so they would
    /// hide every longer sentence.
    fn is_padded<'s>(&self, from_one_end: impl Iterator<Item = &'s StateId>) -> bool {
        let automaton = self.contexts.automaton;
        let is_free = |&state: &StateId| {
            let symbol = automaton.entering_symbol(state);
            symbol.is_some_and(|symbol| automaton.grammar.is_nullable(symbol))
        };
        let mut free_states = from_one_end.copied().take_while(is_free);
        let Some(end) = free_states.next() else { return false };
        free_states.filter(|&state| state == end).count() >= 2
    }
}

fn top(stack: &[StateId]) -> StateId {
    stack[stack.len() - 1]
}
