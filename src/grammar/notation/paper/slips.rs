//! Readings of a paper grammar that follow the rules, but are probably not what its author meant.

use rustc_hash::FxHashSet;

use super::chunks::{Gathered, TERMINATORS};
use crate::{
    grammar::{
        Splitting,
        notation::{
            draft::{Draft, DraftRule, Name},
            problem::LikelyProblem,
        },
    },
    source::{Source, Span},
};

const MOST_SLIPS: usize = 50;
/// People write these for the empty string, and they are read as terminals.
const LIKE_EMPTY: [&str; 9] = ["eps", "lambda", "vazio", "empty", "∈", "∊", "€", "Λ", "∅"];

pub(super) fn find(
    source: &Source,
    draft: &Draft,
    text: &Gathered,
    splitting_was_guessed: bool,
) -> Vec<LikelyProblem> {
    let used = || draft.rules.iter().flat_map(|rule| rule.rhs.iter().chain(&rule.precedence));
    let mut slips = Vec::new();

    if let Some(lhs) = only_unterminated(text) {
        slips.push(LikelyProblem::MissingTerminator { lhs });
    }
    if splitting_was_guessed && draft.splitting == Splitting::Words {
        let heads = draft.rules.iter().map(|rule| &*rule.lhs.text).collect();
        for word in used().filter(|word| hides_head(word, &heads)) {
            slips.push(LikelyProblem::GluedSymbols { word: word.span });
        }
    }
    for rhs in draft.rules.iter().filter_map(DraftRule::rhs_span) {
        if LIKE_EMPTY.contains(&source.slice(rhs)) {
            slips.push(LikelyProblem::NotTheEmptyString { word: rhs });
        }
    }
    let used_texts: FxHashSet<&str> = used().map(|name| &*name.text).collect();
    for name in draft.levels.iter().flat_map(|level| &level.terminals) {
        if !used_texts.contains(&*name.text) {
            slips.push(LikelyProblem::UnusedPrecedence { name: name.span });
        }
    }
    slips.truncate(MOST_SLIPS);
    slips
}

/// The left side of the one rule, among three or more, that has no final mark.
fn only_unterminated(text: &Gathered) -> Option<Span> {
    if text.is_terminated || text.chunks.len() < 3 {
        return None;
    }
    let mut unmarked = text.chunks.iter().filter(|chunk| chunk.ending_in(&TERMINATORS).is_none());
    let first = unmarked.next()?;
    unmarked.next().is_none().then_some(first.lhs.span)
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
