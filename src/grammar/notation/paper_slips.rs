//! Readings of a paper grammar that follow the rules, but are probably not what its author meant.

use rustc_hash::FxHashSet;

use super::{Draft, draft::Name, mistake};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    grammar::Splitting,
    source::Span,
};

const MOST: usize = 50;

/// `unterminated` is the one rule that lacks the mark that ends all the others.
pub(super) fn find(
    report: &Reporter,
    draft: &Draft,
    unterminated: Option<Span>,
    splitting_was_guessed: bool,
) -> Vec<Diagnostic> {
    let heads: FxHashSet<&str> = draft.rules.iter().map(|rule| &*rule.lhs.text).collect();
    let used = || draft.rules.iter().flat_map(|rule| rule.rhs.iter().chain(&rule.precedence));
    let names: FxHashSet<&str> = used().map(|name| &*name.text).collect();

    let forgotten = unterminated.map(|span| {
        let message = [
            "only the rule for `{}` has no final mark, so the others' marks are terminals",
            "só a regra de `{}` não tem marca final, logo as marcas das outras são terminais",
        ];
        (
            span,
            message,
            [
                "end it as the others end, or quote their marks",
                "termine-a como as outras, ou ponha as marcas delas entre aspas",
            ],
        )
    });
    let glued = used()
        .filter(|name| {
            splitting_was_guessed && draft.splitting == Splitting::Words && hides_head(name, &heads)
        })
        .map(|name| {
            let message = [
                "`{}` is read as one terminal, though a nonterminal stands in it",
                "`{}` é lido como um só terminal, embora contenha um não terminal",
            ];
            (
                name.span,
                message,
                [
                    "put spaces between its symbols, or quote it",
                    "separe os seus símbolos com espaços, ou ponha-o entre aspas",
                ],
            )
        });
    let whole_sides = draft.rules.iter().filter_map(|rule| {
        Some(Span::new(rule.rhs.first()?.span.start, rule.rhs.last()?.span.end))
    });
    let not_empty = whole_sides
        .filter(|&span| {
            span.start <= span.end
                && matches!(
                    report.source.slice(span),
                    "eps" | "lambda" | "vazio" | "empty" | "∈" | "∊" | "€" | "Λ" | "∅"
                )
        })
        .map(|span| {
            (
                span,
                ["`{}` is not read as the empty string", "`{}` não é lido como a cadeia vazia"],
                [
                    "write `ε` or `epsilon` for that; quote a terminal",
                    "escreva `ε` ou `epsilon` para isso; ponha um terminal entre aspas",
                ],
            )
        });
    let idle = draft
        .levels
        .iter()
        .flat_map(|(_, level)| level)
        .filter(|name| !names.contains(&*name.text))
        .map(|name| {
            (
                name.span,
                [
                    "`{}` has a precedence, but no rule uses it",
                    "`{}` tem precedência, mas nenhuma regra o usa",
                ],
                [
                    "separate the terminals with spaces, as in `%left + -`",
                    "separe os terminais com espaços, como em `%left + -`",
                ],
            )
        });
    let slips = forgotten.into_iter().chain(glued).chain(not_empty).chain(idle).take(MOST);
    slips.map(|(span, message, help)| *mistake(report, span, message, help)).collect()
}

/// A short word such as `aSb` or `aS1`, whose capital starts a nonterminal.
fn hides_head(name: &Name, heads: &FxHashSet<&str>) -> bool {
    let text = &*name.text;
    let starts_head = |at: usize| {
        (at + 1..=text.len()).any(|end| text.get(at..end).is_some_and(|part| heads.contains(part)))
    };
    !name.is_quoted
        && text.len() <= 5
        && text.starts_with(|c: char| c.is_lowercase() || c.is_ascii_digit())
        && !heads.contains(text)
        && text.find(char::is_uppercase).is_some_and(starts_head)
}
