//! Random grammars, against slow and obvious algorithms.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use super::{Ambiguity, Automaton, Ending, Method, SearchLimits, Trace, explain};
use crate::{
    grammar::{Grammar, ReadOptions, Symbol},
    locale::Locale,
    source::Source,
};

fn grammar(text: &str) -> Grammar {
    let source = Source::new("grammar", text).unwrap();
    Grammar::read(&source, &ReadOptions::default()).unwrap()
}

/// Small grammars whose every symbol derives a sentence.
fn random_grammars(count: usize) -> impl Iterator<Item = (String, Grammar)> {
    let text = |seed| {
        let mut random = Rng::with_seed(seed);
        let mut text = String::new();
        for lhs in ["S", "A", "B"] {
            for _ in 0..random.u32(1..4) {
                let rhs: Vec<_> = (0..random.u32(..4))
                    .map(|_| ["S", "A", "B", "a", "b", "c", "a"][random.usize(..7)])
                    .collect();
                text += &format!("{lhs} -> {}\n", rhs.join(" "));
            }
        }
        text
    };
    (0..)
        .map(text)
        .map(|text| (grammar(&text), text))
        .filter(|(grammar, _)| grammar.unproductive().is_empty())
        .map(|(grammar, text)| (text, grammar))
        .take(count)
}

/// How many trees `sentence` has, counting no further than 2.
fn trees(grammar: &Grammar, sentence: &[Symbol]) -> u32 {
    let mut counts = BTreeMap::new();
    counts.extend(sentence.iter().enumerate().map(|(at, &terminal)| ((terminal, at, at + 1), 1)));
    loop {
        let before = counts.clone();
        for (symbol, start) in grammar
            .nonterminals()
            .flat_map(|symbol| (0..=sentence.len()).map(move |start| (symbol, start)))
        {
            let mut total = vec![0; sentence.len() + 1];
            for &rule in grammar.rules_of(symbol) {
                let mut ways: Vec<u32> =
                    (0..=sentence.len()).map(|end| u32::from(end == start)).collect();
                for &part in &grammar[rule].rhs {
                    let through = |end| {
                        (0..=end)
                            .map(|middle| {
                                ways[middle] * counts.get(&(part, middle, end)).unwrap_or(&0)
                            })
                            .sum()
                    };
                    ways = (0..=sentence.len()).map(through).collect();
                }
                total.iter_mut().zip(ways).for_each(|(total, ways)| *total += ways);
            }
            counts.extend(
                total
                    .into_iter()
                    .enumerate()
                    .filter(|&(_, total)| total > 0)
                    .map(|(end, total)| ((symbol, start, end), total.min(2))),
            );
        }
        if counts == before {
            return counts.get(&(grammar.start(), 0, sentence.len())).copied().unwrap_or(0);
        }
    }
}

fn strings(grammar: &Grammar, longest: usize) -> Vec<Vec<Symbol>> {
    let mut all = vec![Vec::new()];
    let mut next = 0;
    while let Some(start) = all.get(next).filter(|start| start.len() < longest).cloned() {
        all.extend(grammar.input_terminals().map(|terminal| [&start[..], &[terminal]].concat()));
        next += 1;
    }
    all
}

#[test]
fn lalr_is_lr1_merged_by_core() {
    for (text, grammar) in random_grammars(600) {
        let merged = |method| {
            let automaton = Automaton::build(&grammar, method, usize::MAX).unwrap();
            let mut merged = BTreeSet::new();
            for state in automaton.states() {
                let reductions = automaton
                    .state(state)
                    .reductions
                    .iter()
                    .map(|(rule, set)| (grammar.complete_item(*rule), set));
                for (item, set) in automaton
                    .state(state)
                    .kernel
                    .iter()
                    .copied()
                    .zip(&automaton.state(state).lookaheads)
                    .chain(reductions)
                {
                    merged.extend(
                        set.iter().map(|terminal| (automaton.state(state).core(), item, terminal)),
                    );
                }
            }
            merged
        };
        assert_eq!(merged(Method::Lalr), merged(Method::Lr1), "{text}");
    }
}

#[test]
fn a_trace_ends_and_without_conflicts_accepts_just_the_sentences() {
    let mut accepted = 0;
    for (text, grammar) in random_grammars(300) {
        let build = |method| Automaton::build(&grammar, method, usize::MAX).unwrap();
        let automata: Vec<_> = Method::all().map(build).collect();
        for input in strings(&grammar, 3) {
            let is_sentence = trees(&grammar, &input) > 0;
            for automaton in &automata {
                let is_accepted = Trace::new(automaton, input.iter().copied().map(Some)).ending
                    == Ending::Accepted;
                assert!(
                    is_accepted == is_sentence
                        || is_sentence && automaton.conflict_counts().total() > 0,
                    "{input:?}\n{text}"
                );
                accepted += usize::from(is_accepted);
            }
        }
    }
    assert!(accepted > 1000);
}

#[test]
fn an_ambiguous_example_has_two_trees_and_none_is_shorter() {
    let mut examples = 0;
    for (text, grammar) in random_grammars(150) {
        let automaton = Automaton::build(&grammar, Method::Slr, usize::MAX).unwrap();
        let limits = SearchLimits::default().max_states(usize::MAX).max_steps(100_000);
        let explanations = explain(&automaton, automaton.conflicts(), limits);
        let mut shortest = None::<usize>;
        for explanation in explanations.iter().filter(|one| one.ambiguity == Ambiguity::Proved) {
            let [first, second] = [0, 1].map(|index| &explanation.parses[index].tree);
            let sentence = first.sentence();
            assert!(
                sentence == second.sentence() && !first.preorder().eq(second.preorder()),
                "{text}"
            );
            assert_eq!(trees(&grammar, &sentence), 2, "{text}");
            assert_eq!(
                sentence.get(explanation.parses[0].position).copied().unwrap_or(grammar.end()),
                explanation.conflict.terminal(),
                "{text}"
            );
            shortest = Some(shortest.map_or(sentence.len(), |length| length.min(sentence.len())));
            examples += 1;
        }
        if explanations.iter().all(|one| one.ambiguity != Ambiguity::Unknown) {
            let expected = strings(&grammar, 3)
                .into_iter()
                .find(|input| trees(&grammar, input) > 1)
                .map(|input| input.len());
            assert_eq!(shortest.filter(|&length| length <= 3), expected, "{text}");
        }
    }
    assert!(examples > 200);
}

#[test]
fn the_projects_grammars_are_lalr_with_as_many_states_as_lalrpop_builds() {
    for language in ["rpn", "imp", "expr"] {
        let read = |path: String| std::fs::read_to_string(path).unwrap();
        let grammar =
            grammar(&read(format!("{}/grammar/{language}.lalrpop", env!("CARGO_MANIFEST_DIR"))));
        let automaton = Automaton::build(&grammar, Method::Lalr, usize::MAX).unwrap();
        assert!(!automaton.has_contested_cells());
        let report = read(format!("{}/{language}.report", env!("OUT_DIR")));
        assert!(
            report.contains(&format!("Constructed {} states", automaton.len())),
            "{language}: {}",
            automaton.len()
        );
    }
}

#[test]
fn an_id_of_the_same_grammar_never_panics() {
    for (_, grammar) in random_grammars(100) {
        let small = Automaton::build(&grammar, Method::Lr0, usize::MAX).unwrap();
        let large = Automaton::build(&grammar, Method::Lr1, usize::MAX).unwrap();
        let symbols: Vec<_> = (0..grammar.symbol_count()).map(Symbol::new).collect();
        for state in large.states() {
            let is_known = state.index() < small.len();
            assert_eq!(small.item_set(state).is_some(), is_known);
            let expected = small.expected(state);
            for &symbol in &symbols {
                assert_eq!(small.actions(state, symbol).is_empty(), !expected.contains(&symbol));
                assert!(is_known || small.goto(state, symbol).is_none());
            }
        }
        large.trace("a b c a").message(&small, Locale::English);
    }
}
