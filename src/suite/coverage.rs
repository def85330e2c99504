//! Which productions, LR states and diagnostic codes a run of cases reaches.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Outcome,
    grammars::{GrammarKey, NamedGrammar},
    samples::spell,
};
use crate::{
    diagnostic::Code,
    grammar::RuleId,
    lang::Language,
    lr::{Action, Automaton, StateId, Trace, sentences_by_rule},
};

#[derive(Debug)]
pub(crate) struct Coverage {
    pub grammars: Vec<GrammarCoverage>,
    /// Of the codes about programs. Both are empty if no case was in a language.
    pub reached_codes: Vec<Code>,
    pub missed_codes: Vec<Code>,
}

#[derive(Debug)]
pub(crate) struct GrammarCoverage {
    pub name: String,
    pub rules: usize,
    pub states: usize,
    pub missed_rules: Vec<MissedRule>,
    pub missed_states: Vec<StateId>,
}

#[derive(Debug)]
pub(crate) struct MissedRule {
    pub rule: RuleId,
    pub text: String,
    /// A shortest input that uses it, if any does.
    pub input: Option<String>,
}

/// The rules that a parse reduced by.
pub(super) fn rules_used(trace: &Trace) -> impl Iterator<Item = RuleId> {
    trace.steps().iter().filter_map(|step| match step.action() {
        Some(Action::Reduce(rule)) => Some(rule),
        _ => None,
    })
}

impl Coverage {
    /// Parses each case's input again, with the table of its grammar or its language.
    pub fn of(outcomes: &[Outcome]) -> Self {
        let languages: BTreeMap<_, _> =
            Language::all().map(|language| (language, NamedGrammar::of(language))).collect();
        let mut by_grammar = BTreeMap::<&GrammarKey, (&NamedGrammar, Vec<&Outcome>)>::new();
        for outcome in outcomes {
            let of_language = outcome.variant.map(|variant| &languages[&variant.language()]);
            if let Some(grammar) = outcome.case.grammar.as_deref().or(of_language) {
                by_grammar.entry(&grammar.key).or_insert((grammar, Vec::new())).1.push(outcome);
            }
        }
        let has_programs = by_grammar.keys().any(|key| key.language().is_some());
        let found: BTreeSet<&Code> = outcomes.iter().flat_map(|outcome| &outcome.codes).collect();
        let possible = Code::all().filter(|code| has_programs && code.is_about_programs());
        let (reached_codes, missed_codes) = possible.partition(|code| found.contains(code));
        let grammars =
            by_grammar.values().map(|(grammar, outcomes)| GrammarCoverage::of(grammar, outcomes));
        Self { grammars: grammars.collect(), reached_codes, missed_codes }
    }
}

impl GrammarCoverage {
    fn of(named: &NamedGrammar, outcomes: &[&Outcome]) -> Self {
        let automaton = named.automaton();
        let grammar = automaton.grammar;
        // Rule 0 is never reduced by: the parser accepts instead.
        let mut missed_rules: BTreeSet<RuleId> =
            grammar.rules().skip(1).map(|(rule, _)| rule).collect();
        let rules = missed_rules.len();
        let mut missed_states: BTreeSet<StateId> = automaton.states().collect();
        for outcome in outcomes {
            let trace = trace(&automaton, outcome);
            for rule in rules_used(&trace) {
                missed_rules.remove(&rule);
            }
            for step in trace.steps() {
                missed_states.remove(&step.state());
            }
        }
        let sentences = sentences_by_rule(&automaton);
        let missed = |rule: RuleId| {
            let input = sentences[rule.index()].clone().map(|sentence| {
                let terminals = grammar.names(sentence);
                named
                    .key
                    .language()
                    .map_or_else(|| terminals.join(" "), |language| spell(language, &terminals))
            });
            MissedRule { rule, text: grammar.spell_rule(rule), input }
        };
        Self {
            name: named.key.path.display().to_string(),
            rules,
            states: automaton.len(),
            missed_rules: missed_rules.into_iter().map(missed).collect(),
            missed_states: missed_states.into_iter().collect(),
        }
    }
}

fn trace(automaton: &Automaton, outcome: &Outcome) -> Trace {
    let input = outcome.case.input();
    match outcome.variant {
        Some(variant) => variant.trace(automaton, input),
        None => automaton.trace(input),
    }
}
