//! The marks that only ISO 14977 has: `a, b`, `3 * a`, `a - b` and `? any character ?`. And
//! ABNF's `*( a )`.

use super::{
    evidence::{Evidence, ends_operand, starts_operand},
    style::{Prior, Style},
};
use crate::grammar::{
    ebnf::Name,
    notation::{
        draft::Draft,
        paper::tokens::{Role, Token, TokenLine},
        problem::LikelyProblem,
    },
};
use crate::source::Span;

/// Makes one terminal of each `? any character ?`. With nothing quoted, `?` is likelier a terminal.
pub(super) fn join_special_sequences(lines: &mut [TokenLine], prior: Prior) {
    if prior != Prior::Marks && !lines.iter().flat_map(|line| &line.tokens).any(Token::is_quoted) {
        return;
    }
    // Whoever has `[ x ]`, and no `x?`, means no option by the `?` of `"//" ? any character ?`.
    let pairs = || lines.iter().flat_map(|line| line.tokens.windows(2));
    let has_other_options = pairs().any(|pair| matches!(pair[0].bare(), "[" | "{"))
        && !pairs()
            .any(|pair| pair[1].bare() == "?" && pair[0].touches(&pair[1]) && pair[0].is_quoted());
    for line in lines {
        let mut joined = Vec::<Token>::new();
        let mut opener: Option<usize> = None;
        for mut token in std::mem::take(&mut line.tokens) {
            match opener {
                Some(at) if token.bare() == "?" => {
                    let words: Vec<&str> = joined[at..].iter().map(|it| &*it.name.text).collect();
                    token.name = Name::quoted(
                        words.join(" ") + " ?",
                        joined[at].name.span.to(token.name.span),
                    );
                    joined.truncate(at);
                    opener = None;
                }
                _ if token.is_bar() => opener = None,
                None if token.bare() == "?"
                    && joined.last().is_none_or(|last| {
                        !ends_operand(last) || has_other_options && last.is_quoted()
                    }) =>
                {
                    opener = Some(joined.len())
                }
                _ => {}
            }
            joined.push(token);
        }
        line.tokens = joined;
    }
}

/// Writes `*( a )` as `( a )*`, and `1*( a )` as `( a )+`.
pub(super) fn move_prefix_stars(lines: &mut [TokenLine]) {
    if !lines.iter().flat_map(|line| &line.tokens).any(Token::is_quoted) {
        return;
    }
    for line in lines {
        let mut moved = Vec::<Token>::new();
        // For each bracket that is open, the sign to put after it.
        let mut signs = Vec::new();
        for token in std::mem::take(&mut line.tokens) {
            let end = Span::at(token.name.span.end);
            let mut sign = None;
            match token.bare() {
                "(" | "{" | "[" => signs.push(take_prefix(&mut moved, &token)),
                ")" | "}" | "]" => sign = signs.pop().flatten(),
                _ => {}
            }
            moved.push(token);
            moved
                .extend(sign.map(|sign| Token { name: Name::bare(sign, end), role: Role::Symbol }));
        }
        line.tokens = moved;
    }
}

fn take_prefix(before: &mut Vec<Token>, opener: &Token) -> Option<&'static str> {
    let (star, earlier) =
        before.split_last().filter(|(it, _)| it.bare() == "*" && it.touches(opener))?;
    let (length, sign) = match earlier.last().filter(|it| it.touches(star)).map(Token::bare) {
        None => (1, "*"),
        Some("1") => (2, "+"),
        _ => return None,
    };
    before.truncate(before.len() - length);
    Some(sign)
}

/// The brackets and signs must have their roles already.
pub(super) fn assign(line: &mut TokenLine, evidence: &Evidence, style: Style, draft: &mut Draft) {
    let has_exceptions = style.is_tidy
        && (style.has_joining_commas
            || evidence.quoted.contains("-")
            || evidence.bare_signs.len() <= 2);
    let is_number = |token: &Token| token.bare().parse::<u32>().ok();
    let tokens = &mut line.tokens;
    for at in 1..tokens.len() {
        let (before, rest) = tokens.split_at_mut(at);
        let previous = &mut before[at - 1];
        let is_binary = !matches!(previous.role, Role::Bar | Role::Nothing | Role::Open(_))
            && rest.get(1).is_some_and(starts_operand);
        let is_listed = previous.is_bar()
            && rest.get(1).is_none_or(|next| next.is_bar() || matches!(next.role, Role::Close));
        match rest[0].bare() {
            "," if style.has_joining_commas && !is_listed => rest[0].role = Role::Nothing,
            "*" if style.is_tidy
                && is_binary
                && is_number(&rest[1]).is_none()
                && let Some(count) = is_number(previous) =>
            {
                previous.role = Role::Nothing;
                rest[0].role = Role::Count(count);
            }
            // `sum - term` subtracts.
            "-" if has_exceptions && is_binary && previous.bare() != line.lhs.text => {
                draft.doubt(LikelyProblem::ExceptionIgnored, rest[0].name.span);
                rest[0].role = Role::Except;
            }
            _ => {}
        }
    }
}
