//! Reports the likely slips of a grammar that could be read.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{draft::Draft, problem::LikelyProblem};
use crate::{diagnostic::Reporter, grammar::Grammar};

pub(super) fn report_all(report: &mut Reporter, draft: &Draft, grammar: &Grammar) {
    undefined_nonterminals(report, draft);
    for doubt in &draft.doubts {
        report.warning(doubt.clone());
    }
    repeated_rules(report, draft, grammar);
}

fn undefined_nonterminals(report: &mut Reporter, draft: &Draft) {
    let mut warned = FxHashSet::default();
    for suspect in &draft.suspects {
        if warned.insert(&suspect.text) {
            report.warning_with(|report| {
                let defined = draft.rules.iter().map(|rule| Some(rule.lhs.span));
                let closest = report.closest_name(suspect.span, defined).map(str::to_owned);
                LikelyProblem::UndefinedNonterminal { name: suspect.span, closest }
            });
        }
    }
}

fn repeated_rules(report: &mut Reporter, draft: &Draft, grammar: &Grammar) {
    let mut first_like = FxHashMap::default();
    // The draft has no rule 0.
    for ((id, rule), written) in grammar.rules().skip(1).zip(&draft.rules) {
        let first = *first_like.entry((rule.lhs, &rule.rhs)).or_insert(id);
        if first != id {
            report.warning_with(|_| LikelyProblem::RepeatedRule {
                rule: written.rhs_span().unwrap_or(written.lhs.span),
                spelled: grammar.spell_rule(id),
                first,
            });
        }
    }
}
