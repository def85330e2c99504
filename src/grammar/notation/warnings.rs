//! Reports the likely slips of a grammar that could be read.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    draft::Draft,
    problem::{LikelyProblem, Located},
};
use crate::{
    diagnostic::Reporter,
    grammar::{
        Grammar, Symbol,
        ebnf::{Name, PlainRule},
    },
    source::Span,
};

/// A grammar with more nonterminals than this is no exercise on useless symbols.
const LARGEST_EXERCISE: usize = 9;

/// `plain` are the rules of `grammar`, without rule 0.
pub(super) fn report_all(report: &mut Reporter, plain: &[PlainRule], grammar: &Grammar) {
    let draft = &grammar.written;
    for doubt in &draft.doubts {
        report.warning(doubt.clone());
    }
    useless_symbols(report, grammar);
    undefined_nonterminals(report, draft);
    precedences(report, draft);
    repeated_rules(report, plain, grammar);
}

fn warn(report: &mut Reporter, problem: LikelyProblem, span: Span) {
    report.warning(Located { problem, span });
}

fn undefined_nonterminals(report: &mut Reporter, draft: &Draft) {
    let mut warned = FxHashSet::default();
    for suspect in draft.suspects.iter().filter(|suspect| warned.insert(&suspect.text)) {
        report.warning_with(|report| {
            let defined = draft.definitions.iter().map(|definition| Some(definition.name.span));
            let closest = report.closest_name(suspect.span, defined).map(str::to_owned);
            Located { problem: LikelyProblem::UndefinedNonterminal { closest }, span: suspect.span }
        });
    }
}

/// A useless rule is the usual sign that something was misspelt or misread.
fn useless_symbols(report: &mut Reporter, grammar: &Grammar) {
    let draft = &grammar.written;
    let defined = draft.defined();
    if !draft.notation.is_free_form() || !draft.was_picked_out && defined.len() <= LARGEST_EXERCISE
    {
        return;
    }
    let first_of = |symbols: Vec<Symbol>| {
        let names: FxHashSet<&str> = grammar.names(symbols).into_iter().collect();
        defined.iter().find(|name| names.contains(&*name.text)).map(|name| name.span)
    };
    if let Some(span) = first_of(grammar.unreachable()) {
        let start = grammar.name(grammar.start()).to_owned();
        warn(report, LikelyProblem::Unreachable { start }, span);
    }
    if let Some(span) = first_of(grammar.unproductive()) {
        warn(report, LikelyProblem::Unproductive, span);
    }
}

fn precedences(report: &mut Reporter, draft: &Draft) {
    let mut levels = FxHashMap::default();
    for (level, declared) in draft.levels.iter().enumerate() {
        for name in &declared.terminals {
            if levels.insert(name.key(), level).is_some_and(|earlier| earlier != level) {
                warn(report, LikelyProblem::SecondPrecedence, name.span);
            }
        }
    }
    let defined: FxHashSet<_> = draft.defined().into_iter().map(Name::key).collect();
    let alternatives = draft.definitions.iter().flat_map(|definition| &definition.alternatives);
    for name in alternatives.filter_map(|alternative| alternative.precedence.as_ref()) {
        if defined.contains(&name.key()) {
            warn(report, LikelyProblem::PrecOfNonterminal, name.span);
        }
    }
}

fn repeated_rules(report: &mut Reporter, plain: &[PlainRule], grammar: &Grammar) {
    let mut first_like = FxHashMap::default();
    for ((id, rule), written) in grammar.rules().skip(1).zip(plain) {
        let first = *first_like.entry((rule.lhs, &rule.rhs)).or_insert(id);
        if first != id {
            report.warning_with(|_| Located {
                problem: LikelyProblem::RepeatedRule { spelled: grammar.spell_rule(id), first },
                span: written.at,
            });
        }
    }
}
