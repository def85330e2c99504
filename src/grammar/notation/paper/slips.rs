//! Readings of a paper grammar that follow the rules, but are probably not what its author meant.

use rustc_hash::FxHashSet;

use super::{
    heads::Heads,
    tokens::{Token, TokenLine},
    vocabulary::is_described_in_words,
};
use crate::grammar::{
    Splitting,
    ebnf::Name,
    notation::{cursor::is_in_word, draft::Draft, problem::LikelyProblem},
};

/// One of a kind shows what to look for. More would bury the other kinds.
const MOST_OF_A_KIND: usize = 3;

pub(super) fn find(
    lines: &[TokenLine],
    heads: &Heads,
    splitting_was_guessed: bool,
    draft: &mut Draft,
) {
    let tokens = || lines.iter().flat_map(|line| &line.tokens);
    let mut seen = FxHashSet::default();
    let terminals: Vec<&Token> =
        tokens().filter(|it| !heads.contains(it.bare()) && seen.insert(it.bare())).collect();
    let may_be_glued = splitting_was_guessed && draft.splitting == Splitting::Words;
    let mut warn = |problem: LikelyProblem, found: Vec<&Token>| {
        for token in found.into_iter().take(MOST_OF_A_KIND) {
            draft.doubt(problem.clone(), token.name.span);
        }
    };
    let those =
        |test: &dyn Fn(&Token) -> bool| terminals.iter().copied().filter(|it| test(it)).collect();
    warn(
        LikelyProblem::GluedSymbols,
        those(&|token| may_be_glued && hides_head(token.bare(), heads)),
    );
    warn(LikelyProblem::OddTerminal, those(&|token| is_odd(token.bare())));
    warn(LikelyProblem::LoneQuote, those(&|token| token.bare().starts_with(['"', '\'', '‘', '“'])));
    warn(LikelyProblem::OpenEnded, those(&|token| token.is_ellipsis() && token.bare() != ".."));
    if let Some(lhs) = left_sides_with_context(lines, heads).next() {
        draft.doubt(LikelyProblem::LeftSideWithContext, lhs.span);
    }

    let is_prose = |run: &&[Token]| {
        run.iter().all(|it| !heads.contains(it.bare()))
            && is_described_in_words(run.iter().map(Token::bare))
    };
    let runs = lines.iter().filter_map(|line| line.tokens.windows(3).find(is_prose));
    for run in runs.take(MOST_OF_A_KIND) {
        draft.doubt(LikelyProblem::ProseInRule, run[0].name.span.to(run[2].name.span));
    }

    let used: FxHashSet<&str> = tokens().map(|token| &*token.name.text).collect();
    let declared = draft.levels.iter().flat_map(|level| &level.terminals);
    let unused: Vec<_> =
        declared.filter(|name| !used.contains(&*name.text)).map(|name| name.span).collect();
    unused.into_iter().for_each(|span| draft.doubt(LikelyProblem::UnusedPrecedence, span));
}

/// The left sides such as `aS` or `AB`, among others that are single capitals.
fn left_sides_with_context<'l>(
    lines: &'l [TokenLine],
    heads: &Heads,
) -> impl Iterator<Item = &'l Name> {
    let capitals = heads.iter().filter(|head| head.len() == 1).count();
    let is_of_capitals = 2 * capitals >= heads.iter().count();
    let is_symbol = |c: char| c.is_ascii_lowercase() || heads.contains(&c.to_string());
    lines.iter().map(|line| &line.lhs).filter(move |Name { text, .. }| {
        let is_word = text.chars().skip(1).all(char::is_lowercase);
        is_of_capitals && text.len() <= 3 && !is_word && text.chars().all(is_symbol)
    })
}

/// A short word such as `aSb` or `aS1`, whose capital starts a nonterminal.
fn hides_head(text: &str, heads: &Heads) -> bool {
    let starts_head = |at: usize| {
        (at + 1..=text.len()).any(|end| text.get(at..end).is_some_and(|part| heads.contains(part)))
    };
    text.len() <= 5
        && text.starts_with(|c: char| c.is_lowercase() || c.is_ascii_digit())
        && text.find(char::is_uppercase).is_some_and(starts_head)
}

/// Letters and signs together, as in `a+b`, that are no name such as `end-if`, `<x>` or `#define`.
fn is_odd(text: &str) -> bool {
    let name = text.trim_start_matches(['#', '@', '%']).trim_start_matches("KEYWORD:");
    let is_bracketed = name.starts_with(['<', '[']) && name.ends_with(['>', ']']);
    !is_bracketed
        && name.contains(char::is_alphanumeric)
        && name.contains(|c| !is_in_word(c) && !"-'".contains(c))
}
