//! Finds the token rules that match the empty string, and those that can never win.
//!
//! A rule can win if some text that it matches is matched by no earlier rule. Most show that on their
//! shortest text. For the others, the DFA is searched for such a text.

use std::collections::VecDeque;

use regex_automata::{Anchored, PatternID};
use rustc_hash::FxHashSet;

use super::{
    dfa::{Dfa, Memory, Overgrown},
    modes::{Automata, Memories},
    samples::shortest,
};
use crate::grammar::tokens::{Blamed, LexRule, LikelyTokenProblem, TokenSet, Yield};

/// How many transitions all the searches of one lexer may follow.
const MOST_STEPS: usize = 300_000;

pub(super) fn doubts(set: &TokenSet, automata: &Automata) -> Vec<Blamed<LikelyTokenProblem>> {
    let mut checker = Checker { automata, memories: automata.memories(), steps_left: MOST_STEPS };
    let mut doubts = Vec::new();
    let numbered: Vec<(usize, &LexRule)> = set.rules.iter().enumerate().collect();
    for alternatives in numbered.chunk_by(|(_, a), (_, b)| a.span == b.span && a.name == b.name) {
        let (_, first) = alternatives[0];
        let name = first.name.clone();
        let may_be_empty = |(_, rule): &(usize, &LexRule)| {
            let properties = rule.pattern.properties();
            properties.minimum_len() == Some(0) && properties.look_set().is_empty()
        };
        // A rule that only skips or changes the mode is no token.
        let is_token = !matches!(first.gives, Yield::Skip | Yield::More);
        if is_token && alternatives.iter().any(may_be_empty) {
            doubts.push(Blamed {
                problem: LikelyTokenProblem::MatchesEmpty { name },
                span: first.span,
            });
            continue;
        }
        if first.is_implied || first.is_second_choice {
            continue;
        }
        let in_each_mode = alternatives
            .iter()
            .flat_map(|&(index, rule)| rule.modes.iter().map(move |&mode| (index, rule, mode)));
        let winners: Option<Vec<Option<usize>>> =
            in_each_mode.map(|(index, rule, mode)| checker.beater(index, rule, mode)).collect();
        let Some(winners) = winners else { continue };
        let winner = winners.into_iter().flatten().next().map(|winner| &set.rules[winner]);
        // A second rule for the same token loses nothing, and nor does one that the grammar lacks.
        let is_harmless =
            winner.is_some_and(|it| it.gives == first.gives) || first.gives == Yield::Invalid;
        if !is_harmless {
            let winner = winner.map(|rule| rule.name.clone());
            let problem = LikelyTokenProblem::NeverMatches { name, winner };
            doubts.push(Blamed { problem, span: first.span });
        }
    }
    doubts
}

struct Checker<'a> {
    automata: &'a Automata,
    memories: Memories,
    steps_left: usize,
}

impl Checker<'_> {
    /// `None` unless the rule surely never wins in `mode`. Else a rule that beats it, if it matches
    /// any text.
    fn beater(&mut self, index: usize, rule: &LexRule, mode: usize) -> Option<Option<usize>> {
        let own = &self.automata.modes[mode];
        let pattern = own.rules.binary_search(&index).ok()?;
        let Some(sample) = shortest(&rule.pattern) else { return Some(None) };
        let dfa = &self.automata.dfas[own.dfa];
        let memory = &mut self.memories.of_dfas[own.dfa];
        memory.forget_text();
        let winner = dfa.find(memory, &sample, 0, |_| true).ok()??.pattern;
        let can_win =
            winner == pattern || can_win(dfa, memory, pattern, &mut self.steps_left).ok()?;
        (!can_win).then_some(Some(own.rules[winner]))
    }
}

/// Runs `pattern` alone beside all the patterns, over every text that keeps it alive.
fn can_win(
    dfa: &Dfa,
    memory: &mut Memory,
    pattern: usize,
    steps_left: &mut usize,
) -> Result<bool, Overgrown> {
    let alphabet: Vec<Option<u8>> = dfa.alphabet().into_iter().map(Some).chain([None]).collect();
    let mut pending = VecDeque::new();
    // At the start of a line, and after a letter.
    for before in [None, Some(b'a')] {
        let alone = dfa.start(memory, Anchored::Pattern(PatternID::must(pattern)), before)?;
        pending.push_back((alone, dfa.start(memory, Anchored::Yes, before)?));
    }
    let mut seen = FxHashSet::default();
    while let Some((alone, all)) = pending.pop_front() {
        for &byte in &alphabet {
            *steps_left = steps_left.checked_sub(1).ok_or(Overgrown)?;
            let next_alone = dfa.step(memory, alone, byte)?;
            if next_alone.is_dead() {
                continue;
            }
            let next_all = dfa.step(memory, all, byte)?;
            if dfa.patterns(memory, next_all).min() == Some(pattern) {
                return Ok(true);
            }
            if byte.is_some() && seen.insert((next_alone, next_all)) {
                pending.push_back((next_alone, next_all));
            }
        }
    }
    Ok(false)
}
