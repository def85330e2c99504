//! Readings of a paper grammar that follow the rules, but are probably not what its author meant.

use rustc_hash::FxHashSet;

use super::{
    heads::Heads,
    tokens::{Token, TokenLine},
    vocabulary::is_described_in_words,
};
use crate::grammar::{
    Splitting,
    notation::{cursor::is_in_word, draft::Draft, empty::may_be_empty, problem::LikelyProblem},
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
    warn(LikelyProblem::NotTheEmptyString, like_empty(lines, heads));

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

/// The first use of each word that stands alone as an alternative, and may mean that it is empty.
fn like_empty<'l>(lines: &'l [TokenLine], heads: &Heads) -> Vec<&'l Token> {
    let mut seen = FxHashSet::default();
    let mut found = Vec::new();
    for line in lines {
        let alone: Vec<&Token> = line
            .parts()
            .filter_map(|part| if let [only] = part { Some(only) } else { None })
            .collect();
        // Between `d` and `f`, an `e` is a letter.
        let is_alphabet =
            ["d", "f"].iter().all(|letter| alone.iter().any(|it| it.bare() == *letter));
        let is_doubtful =
            |token: &&Token| may_be_empty(token.bare()) && !heads.contains(token.bare());
        found.extend(
            alone
                .into_iter()
                .filter(|it| is_doubtful(it) && !is_alphabet && seen.insert(it.bare())),
        );
    }
    found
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
    let name = text.trim_start_matches(['#', '@', '%']);
    let is_bracketed = name.starts_with(['<', '[']) && name.ends_with(['>', ']']);
    !is_bracketed
        && name.contains(char::is_alphanumeric)
        && name.contains(|c| !is_in_word(c) && !"-'".contains(c))
}
