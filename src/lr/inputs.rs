//! Inputs for testing a parser: a sentence that uses each rule, and an input that fails in each
//! state.
//!
//! The first is rule coverage, as in Purdom, "A sentence generator for testing parsers" (1972). For
//! `S → ( S ) | x`, the sentences are `( x )` and `x`, and `( )` fails in the state after `(`.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::FxHashSet;

use super::{Action, Automaton, Ending, StateId, Trace, example::Contexts};
use crate::grammar::Symbol;

/// The work that the search for one failing input may take. Trying a rule costs 1.
const BUDGET: usize = 20_000;
const COST_OF_A_PARSE: usize = 20;
/// How many of the transitions into a state the search starts from.
const MOST_PREDECESSORS: usize = 64;

/// For each rule, a shortest sentence that uses it, if any does.
pub(crate) fn sentences_by_rule(automaton: &Automaton) -> Vec<Option<Vec<Symbol>>> {
    Contexts::of(automaton).sentences_by_rule()
}

/// An input for each state in which the parser was found to stop with an error.
pub(crate) fn failing_inputs(automaton: &Automaton) -> Vec<(StateId, Vec<Symbol>)> {
    let contexts = Contexts::of(automaton);
    let mut inputs = Vec::new();
    for state in automaton.states() {
        let mut search = FailureSearch { contexts: &contexts, state, budget: BUDGET };
        if let Some(input) = search.run() {
            inputs.push((state, input));
        }
    }
    inputs
}

/// Looks for an input that leads to `state`, and then has a terminal that is wrong there.
///
/// If a nonterminal leads to the state, the parser gets there only if the wrong terminal lets it
/// reduce all the way. So the last symbol is expanded, by such rules alone, until it is a terminal:
/// `( E`, then `( T`, `( F` and `( id`.
struct FailureSearch<'a> {
    contexts: &'a Contexts<'a>,
    state: StateId,
    budget: usize,
}

/// Symbols that reduce to a way into the state. The shorter is the less.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Approach {
    /// In terminals.
    length: u64,
    /// All the symbols but the last.
    prefix: Vec<Symbol>,
    /// The state that the prefix leads to.
    before_last: StateId,
    last: Symbol,
}

impl FailureSearch<'_> {
    fn run(&mut self) -> Option<Vec<Symbol>> {
        let automaton = self.contexts.automaton;
        let state = self.state;
        let mut terminals = automaton.grammar.terminals();
        let Some(entering) = automaton.entering_symbol(state) else {
            return terminals.find_map(|terminal| self.try_input(&[], terminal));
        };
        terminals
            .filter(|&terminal| automaton.cell(state, terminal).actions.is_empty())
            .find_map(|wrong| self.ending_in(entering, wrong))
    }

    fn ending_in(&mut self, entering: Symbol, wrong: Symbol) -> Option<Vec<Symbol>> {
        let automaton = self.contexts.automaton;
        let grammar = automaton.grammar;
        let predecessors = &self.contexts.predecessors[self.state.index()];
        let mut pending = BinaryHeap::new();
        for &from in predecessors.iter().take(MOST_PREDECESSORS) {
            pending.push(Reverse(self.approach(automaton.prefix(from), from, entering)));
        }
        let mut seen = FxHashSet::default();
        while let Some(Reverse(Approach { prefix, before_last, last, .. })) = pending.pop() {
            self.spend(1 + grammar.rules_of(last).len())?;
            if grammar.is_terminal(last) || grammar.is_nullable(last) {
                self.spend(COST_OF_A_PARSE)?;
                if let Some(input) = self.try_input(&[&prefix[..], &[last]].concat(), wrong) {
                    return Some(input);
                }
            }
            for &rule in grammar.rules_of(last) {
                let Some((&end, start)) = grammar[rule].rhs.split_last() else { continue };
                let before_end = automaton.collection.path(before_last, start).last()?;
                let cell = automaton.cell(automaton.goto(before_end, end)?, wrong);
                let reduces = cell.actions.first() == Some(&Action::Reduce(rule));
                if reduces && seen.insert((before_end, end)) {
                    let longer = [&prefix[..], start].concat();
                    pending.push(Reverse(self.approach(longer, before_end, end)));
                }
            }
        }
        None
    }

    fn approach(&self, prefix: Vec<Symbol>, before_last: StateId, last: Symbol) -> Approach {
        let length_of = |symbol: &Symbol| u64::from(self.contexts.shortest.length(*symbol));
        let length = prefix.iter().map(length_of).sum::<u64>() + length_of(&last);
        Approach { length, prefix, before_last, last }
    }

    fn spend(&mut self, cost: usize) -> Option<()> {
        self.budget = self.budget.checked_sub(cost)?;
        Some(())
    }

    /// A shortest string of `symbols` and then `wrong`, if the parser refuses that in the state.
    fn try_input(&self, symbols: &[Symbol], wrong: Symbol) -> Option<Vec<Symbol>> {
        let automaton = self.contexts.automaton;
        let mut input = self.contexts.shortest.sentence(symbols)?;
        if wrong != automaton.grammar.end() {
            input.push(wrong);
        }
        let trace = Trace::new(automaton, input.iter().copied().map(Some));
        (trace.ending == Ending::Refused && trace.last().state == self.state).then_some(input)
    }
}
