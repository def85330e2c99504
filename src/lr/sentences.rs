//! Inputs made from a grammar: its shortest sentences, and one that fails in each state.

use std::{
    cmp::Reverse,
    collections::{BTreeSet, BinaryHeap, VecDeque},
};

use rustc_hash::FxHashSet;

use super::{Action, Automaton, Ending, StateId, Trace, example::Contexts};
use crate::grammar::{
    Grammar, Item, Symbol,
    shortest::{NEVER, Shortest},
};

pub(crate) type Sentence = Vec<Symbol>;

/// How many symbols listing sentences may handle.
const LISTING_BUDGET: usize = 200_000_000;
/// How many rules the search for one failing input may try.
const FAILURE_BUDGET: usize = 20_000;

/// The `count` shortest sentences, or all if there are fewer. `None` if that is too much work.
///
/// It goes length by length, and keeps at most `count` strings for what follows each dot.
pub(crate) fn shortest_sentences(grammar: &Grammar, count: usize) -> Option<Vec<Sentence>> {
    let items = useful_items(grammar);
    // For each length, the strings of each symbol and of each item's rest.
    let (mut of_symbol, mut of_rest) =
        (Vec::<Vec<BTreeSet<Sentence>>>::new(), Vec::<Vec<BTreeSet<Sentence>>>::new());
    let (mut sentences, mut budget, mut longest) = (Vec::new(), LISTING_BUDGET, 1);
    // Any longer string is made of two shorter ones, so a gap this wide has nothing after it.
    while sentences.len() < count && of_symbol.len() <= 2 * longest {
        let length = of_symbol.len();
        budget = budget.checked_sub(8 * (grammar.symbol_count() + grammar.item_count()))?;
        of_symbol.push(vec![BTreeSet::new(); grammar.symbol_count()]);
        of_rest.push(vec![BTreeSet::new(); grammar.item_count()]);
        grammar
            .terminals()
            .filter(|_| length == 1)
            .for_each(|terminal| _ = of_symbol[1][terminal.index()].insert(vec![terminal]));
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for &item in &items {
                let mut strings = std::mem::take(&mut of_rest[length][item.index()]);
                let before = strings.len();
                match grammar.after_dot(item) {
                    None => strings.extend((length == 0).then(Vec::new)),
                    Some(symbol) => {
                        let pairs = (0..=length).flat_map(|split| {
                            let ends = &of_rest[length - split][item.advanced().index()];
                            let starts = of_symbol[split][symbol.index()]
                                .iter()
                                .take(if ends.is_empty() { 0 } else { count });
                            starts.flat_map(move |start| {
                                ends.iter().map(move |end| [&start[..], end].concat())
                            })
                        });
                        for string in pairs {
                            if strings.len() == count {
                                break;
                            }
                            budget = budget.checked_sub(length / 4 + 16)?;
                            strings.insert(string);
                        }
                    }
                }
                budget = budget.checked_sub(length / 2 + 1)?;
                if strings.len() > before {
                    (has_grown, longest) = (true, longest.max(length));
                    let whole = &mut of_symbol[length][grammar[grammar.rule_of(item)].lhs.index()];
                    whole.extend(strings.iter().filter(|_| grammar.dot(item) == 0).cloned());
                }
                of_rest[length][item.index()] = strings;
            }
        }
        sentences.extend(
            of_symbol[length][grammar.start().index()]
                .iter()
                .take(count - sentences.len())
                .cloned(),
        );
    }
    Some(sentences)
}

/// The items of the rules that some sentence uses, roughly each after those it is made of.
fn useful_items(grammar: &Grammar) -> Vec<Item> {
    let (shortest, mut items) = (Shortest::of(grammar), Vec::new());
    let (mut seen, mut pending) =
        (FxHashSet::from_iter([grammar.start()]), VecDeque::from([grammar.start()]));
    while let Some(symbol) = pending.pop_front() {
        for &rule in grammar
            .rules_of(symbol)
            .iter()
            .filter(|&&rule| shortest.rest(grammar.item(rule, 0)) != NEVER)
        {
            items.extend((0..=grammar[rule].rhs.len()).map(|dot| grammar.item(rule, dot)));
            pending.extend(grammar[rule].rhs.iter().filter(|&&symbol| seen.insert(symbol)));
        }
    }
    items.reverse();
    items
}

/// For each rule, a shortest sentence that uses it, if any does.
pub(crate) fn sentences_by_rule(automaton: &Automaton) -> Vec<Option<Sentence>> {
    Contexts::of(automaton).sentences_by_rule()
}

/// An input for each state in which the parser can stop with an error.
pub(crate) fn failing_inputs(automaton: &Automaton) -> Vec<(StateId, Sentence)> {
    let contexts = Contexts::of(automaton);
    automaton.states().filter_map(|state| Some((state, failing_input(&contexts, state)?))).collect()
}

fn failing_input(contexts: &Contexts, state: StateId) -> Option<Sentence> {
    let (automaton, grammar, mut budget) =
        (contexts.automaton, contexts.automaton.grammar, FAILURE_BUDGET);
    let fails_here = |prefix: &[Symbol], token: Symbol| {
        let mut input = contexts.shortest.sentence(prefix)?;
        input.extend((token != grammar.end()).then_some(token));
        let trace = Trace::new(automaton, input.iter().copied().map(Some));
        (trace.ending == Ending::Refused && trace.last().state == state).then_some(input)
    };
    let Some(entering) = automaton.entering_symbol(state) else {
        return grammar.terminals().find_map(|token| fails_here(&[], token));
    };
    grammar.terminals().filter(|&token| automaton.cell(state, token).actions.is_empty()).find_map(
        |token| {
            // After a nonterminal the parser gets here only if the wrong token lets it reduce all the
            // way. So its last symbol is expanded, by such rules alone, until it is a terminal.
            let entry = |prefix: Vec<Symbol>, from: StateId, last: Symbol| {
                let length: u64 = prefix
                    .iter()
                    .chain([&last])
                    .map(|&symbol| u64::from(contexts.shortest.length(symbol)))
                    .sum();
                Reverse((length, prefix, from, last))
            };
            let sources = contexts.predecessors[state.index()].iter().take(64);
            let mut pending: BinaryHeap<_> =
                sources.map(|&from| entry(automaton.prefix(from), from, entering)).collect();
            let mut seen = FxHashSet::default();
            while let Some(Reverse((_, prefix, from, last))) = pending.pop() {
                budget = budget.checked_sub(1 + grammar.rules_of(last).len())?;
                if grammar.is_terminal(last) || grammar.sets.is_nullable(last) {
                    budget = budget.checked_sub(20)?;
                    if let Some(input) = fails_here(&[&prefix[..], &[last]].concat(), token) {
                        return Some(input);
                    }
                }
                for &rule in grammar.rules_of(last) {
                    let Some((&end, start)) = grammar[rule].rhs.split_last() else { continue };
                    let before_end = automaton.path(from, start).last()?;
                    let reduces =
                        automaton.cell(automaton.goto(before_end, end)?, token).actions.first()
                            == Some(&Action::Reduce(rule));
                    if reduces && seen.insert((before_end, end)) {
                        pending.push(entry([&prefix[..], start].concat(), before_end, end));
                    }
                }
            }
            None
        },
    )
}
