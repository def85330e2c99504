//! Decides which of `( )`, `[ ]` and `{ }` are marks.

use rustc_hash::FxHashSet;

use super::{
    evidence::{Evidence, Pair, Place, is_bare_sign},
    style::{Prior, Style},
};
use crate::grammar::{
    ebnf::Repetition,
    notation::paper::tokens::{Role, Token, TokenLine},
};

/// How the names of what can be indexed start, and those of an index.
const INDEXED: [&str; 7] = ["id", "var", "name", "nome", "array", "vetor", "int"];
const INDICES: [&str; 5] = ["exp", "num", "int", "const", "ind"];

/// The pairs that are marks, given the `signs` that are, and the first bracket that was a guess.
pub(super) fn that_are_marks(
    lines: &[TokenLine],
    evidence: &Evidence,
    style: Style,
    signs: &[Place],
) -> (Vec<Pair>, Option<Place>) {
    let is_repeated = |pair: &Pair| signs.binary_search(&pair.close.next()).is_ok();
    let follows_set =
        |pair: &Pair| pair.open.before(lines).is_some_and(|it| matches!(it.role, Role::Set(_)));
    let is_proved = |pair: &Pair| {
        pair.has_bar || is_repeated(pair) || follows_set(pair) && counts(*pair, lines).is_some()
    };
    let is_shown = |pair: &Pair| pair.has_bar || holds_a_tail(*pair, lines, evidence);
    let any = |bracket, test: &dyn Fn(&Pair) -> bool| {
        evidence.pairs.iter().any(|it| it.bracket == bracket && test(it))
    };
    let uses = |wanted: &str| signs.iter().any(|sign| wanted.contains(sign.token(lines).bare()));

    // Whoever writes `x*` needs no braces for that, and whoever writes `x?` no square brackets.
    let has_starred_braces = any('{', &is_repeated);
    let is_wirth = any('{', &is_shown) || any('[', &is_shown) || style.prior == Prior::LikelyMarks;
    let braces_repeat = !has_starred_braces && (any('{', &is_shown) || is_wirth && !uses("*+"));
    let squares_are_options = any('[', &is_shown) || (is_wirth || has_starred_braces) && !uses("?");
    // Even a tidy author may forget the quotes in `( E )`.
    let holds_one_name = |pair: &Pair| match pair.inside(lines) {
        [only] => evidence.is_idle(*pair) && evidence.nonterminals.contains(only.bare()),
        inside => inside.is_empty(),
    };
    let has_terminal_parentheses = evidence.quoted.contains("(") || evidence.names_signs;
    let parentheses_group =
        style.is_tidy && (has_terminal_parentheses || !any('(', &holds_one_name));
    let is_lax = !evidence.quoted.contains("(") && style.prior != Prior::LikelyMarks;

    let repeats_sequences = any('{', &|pair| pair.inside(lines).len() > 1);

    // After `if ( e ) { body }`, the braces of `else { body }` are terminals too.
    let body_of = |pair: &Pair| match pair.inside(lines) {
        [only] if pair.bracket == '{' => Some(only.bare()),
        _ => None,
    };
    let follows_parenthesis =
        |pair: &&Pair| pair.open.before(lines).is_some_and(|it| it.bare() == ")");
    let bodies: FxHashSet<&str> =
        evidence.pairs.iter().filter(follows_parenthesis).filter_map(body_of).collect();

    let mut marks = Vec::new();
    let mut guess = None;
    for pair in &evidence.pairs {
        let is_plain_terminal = reads_as_terminal(*pair, lines, evidence)
            || body_of(pair).is_some_and(|it| bodies.contains(it));
        let (is_mark, is_guess) = match pair.bracket {
            _ if style.prior == Prior::Marks || is_proved(pair) => (true, false),
            '(' if holds_an_expression(*pair, lines) => (false, false),
            '(' => (
                parentheses_group
                    || evidence.quoted.contains("(")
                        && pair.inside(lines).iter().any(Token::is_quoted)
                    || only_wraps_a_mark(*pair, lines, evidence),
                false,
            ),
            // `"{" { stmt } "}"`
            _ if !style.is_tidy
                && evidence.quoted.contains(&pair.bracket.to_string())
                && !is_plain_terminal =>
            {
                (true, false)
            }
            _ if is_shown(pair) => (true, !style.is_tidy && !is_beyond_doubt(*pair, lines)),
            _ if style.is_tidy
                && is_lax
                && !repeats_sequences
                && wraps_a_list(*pair, lines, evidence) =>
            {
                (false, true)
            }
            _ if style.is_tidy => {
                let lacks_its_star = has_starred_braces && pair.bracket == '{';
                (
                    !pair.inside(lines).is_empty(),
                    lacks_its_star || is_lax && style.prior == Prior::Typeset,
                )
            }
            '{' => (braces_repeat && !is_plain_terminal, !is_plain_terminal),
            _ => (squares_are_options && !is_plain_terminal, !is_plain_terminal),
        };
        marks.extend(is_mark.then_some(*pair));
        guess = guess.or((is_guess && style.has_words).then_some(pair.open));
    }
    (marks, guess)
}

/// Whoever writes `x?`, and has square brackets only around alternatives, may mean one of those.
pub(super) fn may_be_choice(lines: &[TokenLine], marks: &[Pair], signs: &[Place]) -> Option<Place> {
    let squares = || marks.iter().filter(|pair| pair.bracket == '[');
    let has_other_option = signs.iter().any(|sign| sign.token(lines).bare() == "?")
        || !signs.is_empty() && squares().count() > 2;
    let first = squares().find(|pair| signs.binary_search(&pair.close.next()).is_err())?;
    (has_other_option && squares().all(|pair| pair.has_bar)).then_some(first.open)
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
fn holds_an_expression(pair: Pair, lines: &[TokenLine]) -> bool {
    let is_expression =
        matches!(pair.inside(lines), [only] if only.bare().to_lowercase().contains("exp"));
    is_expression && is_whole_alternative(pair, lines) && lines[pair.open.line].tokens.len() > 3
}

fn is_whole_alternative(pair: Pair, lines: &[TokenLine]) -> bool {
    let after = lines[pair.open.line].tokens.get(pair.close.at + 1);
    pair.open.before(lines).is_none_or(Token::is_bar) && after.is_none_or(Token::is_bar)
}

/// The outer pair of `((+ | -)?) factor`, but not of `call ((a | b)?)`.
fn only_wraps_a_mark(pair: Pair, lines: &[TokenLine], evidence: &Evidence) -> bool {
    let is_call = pair.open.before(lines).is_some_and(|it| !it.is_bar());
    let is_choice = matches!(pair.inside(lines), [open, .., close, sign] if [open.bare(), close.bare(), sign.bare()] == ["(", ")", "?"]);
    is_choice && !is_call && evidence.unmatched.is_empty()
}

/// `{ , id }` and `T { + T }`
fn is_beyond_doubt(pair: Pair, lines: &[TokenLine]) -> bool {
    pair.bracket == '{' && pair.inside(lines).first().is_some_and(is_bare_sign)
}

/// `object -> { members }`, where `members` is a list already.
fn wraps_a_list(pair: Pair, lines: &[TokenLine], evidence: &Evidence) -> bool {
    is_whole_alternative(pair, lines)
        && matches!(pair.inside(lines), [only] if evidence.lists.contains(only.bare()))
}

/// Whether `pair` stands as languages have it: `( e ) { body }`, `{ stmts }`, `id [ expr ]`, `[ ]`.
fn reads_as_terminal(pair: Pair, lines: &[TokenLine], evidence: &Evidence) -> bool {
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
        _ if is_indexed && before.is_some_and(|it| it.touches(pair.open.token(lines))) => true,
        [only] => {
            is_called(only, &["num", "int"])
                || is_indexed && (is_called(only, &INDICES) || only.name.text.len() == 1)
        }
        [_, dots, _] => dots.is_ellipsis(),
        _ => false,
    }
}

/// The signs must have their roles already.
pub(super) fn assign(lines: &mut [TokenLine], marks: &[Pair]) {
    for &pair in marks {
        let counts = counts(pair, lines);
        let tokens = &mut lines[pair.open.line].tokens;
        if let Some(how) = counts {
            tokens[pair.open.at..pair.close.at]
                .iter_mut()
                .for_each(|token| token.role = Role::Nothing);
            tokens[pair.close.at].role = Role::Repeat(how);
            continue;
        }
        // In `{ x }+` the sign says how often, and the braces only group. ISO writes that `{ x }-`.
        let after = pair.close.at + 1;
        if pair.bracket == '{'
            && tokens.get(after).is_some_and(|it| it.bare() == "-")
            && tokens.get(after + 1).is_none_or(|it| it.is_bar() || it.bare() == ",")
        {
            tokens[after].role = Role::Repeat(Repetition::OneOrMore);
        }
        let has_plus = tokens
            .get(after)
            .is_some_and(|it| matches!(it.role, Role::Repeat(Repetition::OneOrMore)));
        tokens[pair.open.at].role = Role::Open(match pair.bracket {
            '{' if !has_plus => Some(Repetition::ZeroOrMore),
            '[' if !has_plus => Some(Repetition::Optional),
            _ => None,
        });
        tokens[pair.close.at].role = Role::Close;
    }
}

/// What the `{2}`, `{1,}` or `{1,3}` of a regular expression says.
fn counts(pair: Pair, lines: &[TokenLine]) -> Option<Repetition> {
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
