//! Finds why a character or word is no RPN token, and what to write instead.

use super::{
    problem::{CharacterAdvice, NameAdvice, NumberAdvice, SyntaxProblem},
    refused::Refused,
};
use crate::{
    lang::{
        habits::Habit,
        rpn::{dialect::Dialect, features::Feature, keywords, lexer::is_name, token::TokenKind},
    },
    locale::without_accents,
    source::Span,
};

/// The problem with the first invalid token, if there is one.
pub(super) fn first(refused: &Refused) -> Option<SyntaxProblem> {
    let is_invalid = |kind| matches!(kind, TokenKind::Invalid | TokenKind::OpenComment);
    let invalid = refused.tokens.iter().find(|token| is_invalid(token.kind))?;
    Some(problem(refused, invalid.span))
}

pub(super) fn problem(refused: &Refused, token: Span) -> SyntaxProblem {
    let Refused { source, dialect, .. } = refused;
    if let Some(comment) = star_comment(refused, token) {
        return comment;
    }
    if let Some(habit) = Habit::behind(source, token) {
        return SyntaxProblem::Habit { habit, advice: look_alike_advice(dialect, habit) };
    }
    let text = source.slice(token);
    let quoted = source.quote(token);
    if text.starts_with(|first: char| first.is_alphabetic() || first == '_') {
        SyntaxProblem::InvalidName { word: token, advice: name_advice(dialect, &quoted) }
    } else if text.bytes().any(|byte| byte.is_ascii_digit()) {
        SyntaxProblem::InvalidNumber { word: token, advice: number_advice(&quoted) }
    } else {
        let advice = character_advice(dialect, &quoted);
        SyntaxProblem::InvalidCharacter { character: token, advice }
    }
}

/// A `*{` that is never closed, or that stands in a dialect with no such comments.
fn star_comment(refused: &Refused, token: Span) -> Option<SyntaxProblem> {
    let (before, rest) = refused.source.text().split_at(token.start as usize);
    let mark_at = |start: u32| Span::new(start, start + 2);
    if rest.starts_with("*{") {
        Some(SyntaxProblem::UnclosedComment { mark: mark_at(token.start) })
    } else if before.ends_with('*') && rest.starts_with('{') {
        // The `*` was read as an operator.
        let missing = keywords::missing_feature(&refused.dialect, "*{")?;
        Some(SyntaxProblem::CommentNotInDialect { mark: mark_at(token.start - 1), missing })
    } else {
        None
    }
}

/// For a look-alike whose plain form RPN does not have, or gives another meaning.
fn look_alike_advice(dialect: &Dialect, habit: Habit) -> Option<CharacterAdvice> {
    let Habit::LookAlike { plain, .. } = habit else { return None };
    match plain {
        "/" if !dialect.has(Feature::RealSlash) => Some(CharacterAdvice::ChooseDivision),
        ":=" | ";" => Some(character_advice(dialect, plain)),
        "not" => Some(CharacterAdvice::WriteNot),
        _ => None,
    }
}

fn number_advice(word: &str) -> NumberAdvice {
    if word.starts_with('.') {
        NumberAdvice::StartWithDigit { decimals: word.trim_start_matches('.').to_owned() }
    } else if word.matches('.').count() > 1 {
        NumberAdvice::OnePoint
    } else if let Some((mantissa, exponent)) = word.split_once(['e', 'E'])
        && exponent.bytes().all(|byte| byte.is_ascii_digit())
    {
        // In `1e-3` the word ends at the `-`.
        let exponent = if exponent.is_empty() { "N" } else { exponent };
        NumberAdvice::NoExponent { mantissa: mantissa.to_owned(), exponent: exponent.to_owned() }
    } else {
        NumberAdvice::OnlyDigits
    }
}

fn name_advice(dialect: &Dialect, word: &str) -> NameAdvice {
    let fixed = without_accents(word).to_uppercase();
    if let Some(hint) = keywords::nearest_form(dialect, word).or_else(|| keywords::misspelt(word)) {
        NameAdvice::Keyword(hint)
    } else if is_name(word.to_ascii_uppercase().as_bytes()) {
        NameAdvice::Capitals { fixed }
    } else if is_name(fixed.as_bytes()) {
        NameAdvice::NoAccents { fixed }
    } else {
        NameAdvice::Shape
    }
}

fn character_advice(dialect: &Dialect, character: &str) -> CharacterAdvice {
    let missing = |spelling| keywords::missing_feature(dialect, spelling);
    match character {
        "=" | ":" | ":=" => CharacterAdvice::CompareOrStore(missing(character)),
        "!" => CharacterAdvice::OppositeComparison(missing(character)),
        "&" => CharacterAdvice::JoinConditions(missing("&&")),
        "[" | "]" | "{" | "}" => CharacterAdvice::UseParentheses(missing(character)),
        "," | ";" => CharacterAdvice::RemoveSeparator,
        "." => CharacterAdvice::JoinNumber,
        "\"" | "'" => CharacterAdvice::NoStrings,
        _ => CharacterAdvice::ListOperators,
    }
}
