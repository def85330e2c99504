//! What one pair of brackets looks like, from what it holds and what stands beside it.

use super::evidence::{Evidence, Pair, is_bare_sign};
use crate::grammar::{
    ebnf::Repetition,
    notation::paper::tokens::{Token, TokenLine},
};

/// How the names of what can be indexed start, and those of an index.
const INDEXED: [&str; 7] = ["id", "var", "name", "nome", "array", "vetor", "int"];
const INDICES: [&str; 5] = ["exp", "num", "int", "const", "ind"];

pub(super) fn only_name(pair: Pair, lines: &[TokenLine]) -> Option<&str> {
    if let [only] = pair.inside(lines) { Some(only.bare()) } else { None }
}

/// Whether `pair` holds what goes on from the symbols before it, as no language's brackets do:
/// `{ , id }`, `T { op T }`, `x { x }`, `[ else S ]`, `[ - ]`.
pub(super) fn holds_a_tail(pair: Pair, lines: &[TokenLine], evidence: &Evidence) -> bool {
    let inside = pair.inside(lines);
    let Some(first) = inside.first() else { return false };
    let word = first.name.text.to_lowercase();
    let is_again = |token: &Token| {
        pair.open
            .before(lines)
            .is_some_and(|it| it.name.text == token.name.text && !is_bare_sign(it))
    };
    let is_operator =
        first.is_quoted() || is_bare_sign(first) || evidence.nonterminals.contains(first.bare());
    match (pair.bracket, inside) {
        ('{', [only]) => is_again(only),
        ('{', [_, .., last]) if is_operator && is_again(last) => true,
        ('{', _) => matches!(&*word, "," | ";" | "."),
        ('[', [_]) => matches!(&*word, "+" | "-" | "," | ";"),
        ('[', _) => {
            matches!(&*word, "," | ";" | "=" | ":=" | "else" | "senao" | "senão" | "extends")
        }
        _ => false,
    }
}

/// `factor -> id | ( expr )`, whatever else is quoted.
pub(super) fn holds_an_expression(pair: Pair, lines: &[TokenLine]) -> bool {
    let is_expression =
        only_name(pair, lines).is_some_and(|name| name.to_lowercase().contains("exp"));
    is_expression && is_whole_alternative(pair, lines) && lines[pair.open.line].tokens.len() > 3
}

fn is_whole_alternative(pair: Pair, lines: &[TokenLine]) -> bool {
    let after = lines[pair.open.line].tokens.get(pair.close.at + 1);
    pair.open.before(lines).is_none_or(Token::is_bar) && after.is_none_or(Token::is_bar)
}

/// The outer pair of `((+ | -)?) factor`, but not of `call ((a | b)?)`.
pub(super) fn only_wraps_a_mark(pair: Pair, lines: &[TokenLine], evidence: &Evidence) -> bool {
    let is_call = pair.open.before(lines).is_some_and(|it| !it.is_bar());
    let is_choice = matches!(pair.inside(lines), [open, .., close, sign] if [open.bare(), close.bare(), sign.bare()] == ["(", ")", "?"]);
    is_choice && !is_call && evidence.unmatched.is_empty()
}

/// `{ , id }` and `T { + T }`
pub(super) fn is_beyond_doubt(pair: Pair, lines: &[TokenLine]) -> bool {
    pair.bracket == '{' && pair.inside(lines).first().is_some_and(is_bare_sign)
}

/// `object -> { members }`, where `members` is a list already.
pub(super) fn wraps_a_list(pair: Pair, lines: &[TokenLine], evidence: &Evidence) -> bool {
    is_whole_alternative(pair, lines)
        && only_name(pair, lines).is_some_and(|name| evidence.lists.contains(name))
}

/// Whether `pair` stands as languages have it: `( e ) { body }`, `{ stmts }`, `id [ expr ]`, `[ ]`.
pub(super) fn reads_as_terminal(pair: Pair, lines: &[TokenLine], evidence: &Evidence) -> bool {
    let inside = pair.inside(lines);
    let before = pair.open.before(lines);
    if inside.is_empty() || wraps_a_list(pair, lines, evidence) {
        return true;
    }
    if pair.bracket == '{' {
        let holds_a_loop =
            inside.len() > 1 && matches!(inside[inside.len() - 1].bare(), "*" | "+" | "?" | "}");
        let holds_lists =
            inside.len() <= 3 && inside.iter().all(|it| evidence.lists.contains(it.bare()));
        return before.is_some_and(|it| it.bare() == ")") || holds_a_loop || holds_lists;
    }
    let is_called = |token: &Token, stems: &[&str]| {
        let name = token.name.text.trim_start_matches('<').to_lowercase();
        stems.iter().any(|stem| name.starts_with(stem))
    };
    let is_indexed = before.is_some_and(|it| is_called(it, &INDEXED));
    match inside {
        [only]
            if only.bare() == lines[pair.open.line].lhs.text
                && before.is_none_or(Token::is_bar) =>
        {
            true
        }
        _ if is_indexed && before.is_some_and(|it| it.touches(pair.open.token(lines))) => true,
        [only] => {
            is_called(only, &["num", "int"])
                || is_indexed && (is_called(only, &INDICES) || only.name.text.len() == 1)
        }
        [_, dots, _] => dots.is_ellipsis(),
        _ => false,
    }
}

/// What the `{2}`, `{1,}` or `{1,3}` of a regular expression says.
pub(super) fn counts(pair: Pair, lines: &[TokenLine]) -> Option<Repetition> {
    pair.open
        .before(lines)
        .filter(|it| pair.bracket == '{' && it.touches(pair.open.token(lines)))?;
    let count = |token: &Token| token.bare().parse::<u32>().ok();
    match pair.inside(lines) {
        [exactly] => Some(Repetition::Times(count(exactly)?, count(exactly)?)),
        [least, comma] if comma.bare() == "," => {
            [Repetition::ZeroOrMore, Repetition::OneOrMore].get(count(least)? as usize).copied()
        }
        [least, comma, most] if comma.bare() == "," => {
            Some(Repetition::Times(count(least)?, count(most)?.max(count(least)?)))
        }
        _ => None,
    }
}
