//! Which productions, tokens, LR states and diagnostic codes a run of cases reaches.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use rustc_hash::FxHashSet;

use super::{
    Outcome,
    grammars::{GrammarKey, NamedGrammar},
    samples::spell,
};
use crate::{
    diagnostic::Code,
    grammar::{Grammar, RuleId, Symbol},
    lang::Language,
    lr::{Action, Automaton, StateId, Trace, sentences_by_rule},
    parse::{
        Lexeme, Listener, Parser,
        generate::{Cover, Writer},
    },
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
    /// In the author's own terms, by line. `None` for a course language.
    pub missed_parts: Option<Vec<MissedPart>>,
}

#[derive(Debug)]
pub(crate) struct MissedRule {
    pub rule: RuleId,
    pub text: String,
    pub line: usize,
    /// A shortest input that uses it, if any does.
    pub input: Option<String>,
}

#[derive(Debug)]
pub(crate) struct MissedPart {
    pub kind: PartKind,
    pub text: String,
    pub line: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum PartKind {
    /// A nonterminal, none of whose alternatives was reached.
    Rule,
    Alternative,
    Token,
}

/// The rules that a parse reduced by.
pub(super) fn rules_used(trace: &Trace) -> impl Iterator<Item = RuleId> {
    trace.steps().iter().filter_map(|step| match step.action() {
        Some(Action::Reduce(rule)) => Some(rule),
        _ => None,
    })
}

/// The rules and the states that some parses went through.
pub(super) struct Reach<'a> {
    automaton: Automaton<'a>,
    rules: FxHashSet<RuleId>,
    states: FxHashSet<StateId>,
    stack: Vec<StateId>,
}

impl<'a> Reach<'a> {
    pub fn new(automaton: &Automaton<'a>) -> Self {
        let start = StateId::START;
        Self {
            automaton: automaton.clone(),
            rules: FxHashSet::default(),
            states: FxHashSet::from_iter([start]),
            stack: vec![start],
        }
    }

    pub fn has_rule(&self, rule: RuleId) -> bool {
        self.rules.contains(&rule)
    }

    pub fn add(&mut self, parser: &Parser, text: &str) {
        let own = parser.listen(text, || Self::new(&self.automaton));
        self.rules.extend(own.rules);
        self.states.extend(own.states);
    }

    fn add_trace(&mut self, trace: &Trace) {
        self.rules.extend(rules_used(trace));
        self.states.extend(trace.steps().iter().map(|step| step.state()));
    }

    fn push(&mut self, symbol: Symbol) {
        let target = self.automaton.goto(self.stack[self.stack.len() - 1], symbol);
        self.stack.extend(target);
        self.states.extend(target);
    }
}

impl Listener for Reach<'_> {
    fn shift(&mut self, lexeme: Lexeme) {
        lexeme.kind.into_iter().for_each(|terminal| self.push(terminal));
    }

    fn reduce(&mut self, id: RuleId) {
        let rule = &self.automaton.grammar()[id];
        self.stack.truncate(self.stack.len() - rule.rhs().len());
        self.push(rule.lhs());
        self.rules.insert(id);
    }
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
        let grammar = automaton.grammar();
        let parsers = named.parsers();
        let mut reach = Reach::new(&automaton);
        for Outcome { case, variant, .. } in outcomes {
            let parser = parsers.for_input(case.input());
            match variant {
                Some(variant) => reach.add_trace(&variant.trace(&automaton, case.input())),
                None if case.is_traced(parser) => reach.add_trace(&automaton.trace(case.input())),
                None => reach.add(parser, case.text_for(parser)),
            }
        }
        // Rule 0 is never reduced by: the parser accepts instead.
        let missed: Vec<RuleId> =
            grammar.rules().skip(1).map(|(id, _)| id).filter(|&id| !reach.has_rule(id)).collect();
        let inputs = inputs(named, parsers.usual(), &missed);
        let missed_rule = |(rule, input)| MissedRule {
            rule,
            text: grammar.spell_rule(rule),
            line: grammar.line_of(rule),
            input,
        };
        Self {
            name: named.key.path.display().to_string(),
            rules: grammar.rules().len() - 1,
            states: automaton.len(),
            missed_rules: missed.into_iter().zip(inputs).map(missed_rule).collect(),
            missed_states: automaton
                .states()
                .filter(|state| !reach.states.contains(state))
                .collect(),
            missed_parts: named.key.language().is_none().then(|| missed_parts(grammar, &reach)),
        }
    }
}

/// For each of `rules`, a shortest input that uses it.
fn inputs(named: &NamedGrammar, parser: &Parser, rules: &[RuleId]) -> Vec<Option<String>> {
    let grammar = parser.grammar();
    if let Some(language) = named.key.language() {
        let sentences = sentences_by_rule(parser.automaton());
        let input =
            |rule: &RuleId| Some(spell(language, &grammar.names(sentences[rule.index()].clone()?)));
        return rules.iter().map(input).collect();
    }
    let mut writer = Writer::new(parser, &mut Rng::with_seed(0));
    let cover = Cover::of(grammar, writer.shortest());
    rules.iter().map(|&rule| Some(writer.text(&cover.sentence(rule)?))).collect()
}

fn missed_parts(grammar: &Grammar, reach: &Reach) -> Vec<MissedPart> {
    let mut parts = Vec::new();
    let reached = || reach.rules.iter().map(|&rule| &grammar[rule]);
    let names: FxHashSet<&str> = reached().map(|rule| grammar.name(rule.lhs())).collect();
    // A helper's rules are placed at the alternative that first needed it, which may not be the one reached.
    let own = reached().filter(|rule| !grammar.is_helper(rule.lhs()));
    let alternatives: FxHashSet<(&str, u32)> =
        own.map(|rule| (grammar.name(rule.lhs()), rule.offset)).collect();
    let mut listed = FxHashSet::default();
    for definition in grammar.written.definitions.iter().filter(|it| it.has_own_rules()) {
        let name = &*definition.name.text;
        // Nobody wrote the rule that stands for an action.
        if name.starts_with("$@") {
            continue;
        }
        if !names.contains(name) {
            let line = grammar.line_at(definition.name.span.start);
            parts.extend(listed.insert(name).then(|| MissedPart {
                kind: PartKind::Rule,
                text: name.into(),
                line,
            }));
            continue;
        }
        for alternative in
            definition.alternatives.iter().filter(|it| !alternatives.contains(&(name, it.at.start)))
        {
            let text = format!("{name} → {}", alternative.spelled());
            parts.push(MissedPart {
                kind: PartKind::Alternative,
                text,
                line: grammar.line_at(alternative.at.start),
            });
        }
    }
    let symbols: FxHashSet<Symbol> =
        reached().flat_map(|rule| rule.rhs().iter().copied()).collect();
    let is_missed = |it: Symbol| !symbols.contains(&it) && !grammar.is_error_token(it);
    for (terminal, name) in grammar.written_terminals().filter(|&(it, _)| is_missed(it)) {
        parts.push(MissedPart {
            kind: PartKind::Token,
            text: grammar.name(terminal).into(),
            line: grammar.line_at(name.span.start),
        });
    }
    parts.sort_by_key(|part| (part.line, part.kind));
    parts
}
