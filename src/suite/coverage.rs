//! Which productions, LR states and diagnostic codes a run of cases reaches.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::{
    Outcome,
    grammars::{Automata, GrammarKey},
};
use crate::{
    diagnostic::Code,
    grammar::RuleId,
    lang::Language,
    locale::{Locale, tr},
    lr::{Action, StateId, Trace, sentences_by_rule},
    render::{Document, Table},
};

/// What one case, or many, reached in one grammar.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reached {
    pub rules: BTreeSet<RuleId>,
    states: BTreeSet<StateId>,
}

impl Reached {
    pub fn by(trace: &Trace) -> Self {
        let reduced = trace.steps.iter().filter_map(|step| {
            if let Some(&Action::Reduce(rule)) = step.actions.first() { Some(rule) } else { None }
        });
        Self {
            rules: reduced.collect(),
            states: trace.steps.iter().map(|step| step.state).collect(),
        }
    }
}

pub(crate) struct Coverage {
    grammars: Vec<GrammarCoverage>,
    /// `None` if no case was a program.
    codes: Option<(Vec<Code>, Vec<Code>)>,
}

struct GrammarCoverage {
    name: String,
    rules: usize,
    states: usize,
    /// Each with its text and a shortest input that uses it.
    missed_rules: Vec<(RuleId, String, Option<String>)>,
    missed_states: Vec<u32>,
}

impl Coverage {
    pub fn of<'a>(outcomes: impl Iterator<Item = &'a Outcome>, automata: &Automata) -> Self {
        let (mut reached, mut codes) = (BTreeMap::<&GrammarKey, Reached>::new(), BTreeSet::new());
        for outcome in outcomes {
            codes.extend(outcome.codes.iter().copied());
            if let Some((key, by_case)) = &outcome.reached {
                let all = reached.entry(key).or_default();
                all.rules.extend(&by_case.rules);
                all.states.extend(&by_case.states);
            }
        }
        let has_programs = reached.keys().any(|key| Language::of_grammar(&key.0).is_some());
        let of_grammar = |(key, reached): (&GrammarKey, Reached)| {
            let (automaton, language) = (&automata[key], Language::of_grammar(&key.0));
            let (grammar, sentences) = (automaton.grammar, sentences_by_rule(automaton));
            let input = |rule: RuleId| {
                let words = grammar.names(sentences[rule.index()].clone()?);
                Some(language.map_or_else(
                    || words.join(" "),
                    |language| super::generate::spell(language, &words),
                ))
            };
            let missed = grammar
                .rules()
                .skip(1)
                .map(|(rule, _)| rule)
                .filter(|rule| !reached.rules.contains(rule));
            GrammarCoverage {
                name: key.0.display().to_string(),
                rules: grammar.rules().len() - 1,
                states: automaton.len(),
                missed_rules: missed
                    .map(|rule| (rule, grammar.spell_rule(rule), input(rule)))
                    .collect(),
                missed_states: automaton
                    .states()
                    .filter(|state| !reached.states.contains(state))
                    .map(|state| state.0)
                    .collect(),
            }
        };
        let of_programs = Code::ALL.iter().copied().filter(|code| code.is_about_programs());
        Self {
            grammars: reached.into_iter().map(of_grammar).collect(),
            codes: has_programs.then(|| of_programs.partition(|code| codes.contains(code))),
        }
    }

    pub fn document(&self, locale: Locale) -> Document {
        let mut document = Document::default();
        for GrammarCoverage { name, rules, states, missed_rules, missed_states } in &self.grammars {
            let (rules_reached, states_reached) =
                (rules - missed_rules.len(), states - missed_states.len());
            document.paragraph(tr!(
                locale,
                "{name}: {rules_reached}/{rules} productions, {states_reached}/{states} states",
                "{name}: {rules_reached}/{rules} produções, {states_reached}/{states} estados"
            ));
            let row = |(rule, text, input): &(RuleId, String, Option<String>)| {
                let input = input.as_deref().map_or(
                    locale.pick("(no sentence uses it)", "(nenhuma sentença a usa)"),
                    |input| if input.is_empty() { "ε" } else { input },
                );
                vec![rule.0.to_string(), text.clone(), input.to_owned()]
            };
            let header = locale.pick(
                ["#", "Missed production", "A shortest input"],
                ["#", "Produção não alcançada", "Uma entrada mínima"],
            );
            if !missed_rules.is_empty() {
                document.table(Table {
                    rows: missed_rules.iter().map(row).collect(),
                    right_aligned: vec![0],
                    ..Table::new(header)
                });
            }
        }
        if let Some((reached, missed)) = &self.codes {
            let (count, total) = (reached.len(), reached.len() + missed.len());
            let names = missed.iter().map(|code| code.name()).collect::<Vec<_>>().join(", ");
            let missed = if names.is_empty() {
                names
            } else {
                tr!(locale, "; missed: {names}", "; faltam: {names}")
            };
            document.paragraph(tr!(
                locale,
                "{count}/{total} diagnostic codes{missed}",
                "{count}/{total} códigos de diagnóstico{missed}"
            ));
        }
        document
    }

    pub fn json(&self) -> Value {
        let grammars = self.grammars.iter().map(|grammar| {
            let missed = grammar
                .missed_rules
                .iter()
                .map(|(rule, text, input)| json!({"rule": rule.0, "text": text, "input": input}));
            json!({
                "grammar": grammar.name,
                "productions": grammar.rules,
                "missed_productions": missed.collect::<Vec<_>>(),
                "states": grammar.states,
                "missed_states": grammar.missed_states,
            })
        });
        let names = |codes: &[Code]| codes.iter().map(|code| code.name()).collect::<Vec<_>>();
        let (reached, missed) = self
            .codes
            .as_ref()
            .map(|(reached, missed)| (names(reached), names(missed)))
            .unwrap_or_default();
        json!({"grammars": grammars.collect::<Vec<_>>(), "codes": reached, "missed_codes": missed})
    }
}
