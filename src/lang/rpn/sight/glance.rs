//! Quick judgements from the tokens of a text, for choosing its language and its features.

use crate::{
    lang::{
        Features,
        rpn::{
            dialect::Dialect,
            features::Feature,
            token::{Token, TokenKind},
        },
    },
    parse::Lexer,
};

/// The tokens of `text`, with every spelling that a text can show.
fn tokens(text: &str) -> impl Iterator<Item = Token> {
    Lexer::new(Dialect::course_with(Feature::showable()), text)
}

/// No feature lets a program start with anything but `(`.
pub(in crate::lang::rpn) fn may_pass(text: &str) -> bool {
    tokens(text).next().is_none_or(|token| token.kind == TokenKind::Open)
}

/// Whoever writes `|` has a real division already, and does not mean `/` as another.
pub(in crate::lang::rpn) fn unlikely_features(text: &str) -> Features {
    let has_bar = tokens(text).any(|token| &text[token.span.range()] == "|");
    if has_bar { Feature::RealSlash.into() } else { Features::NONE }
}

/// Only RPN starts a line with `(` or a number, ends a group with an operator, or has `*{` or
/// `(START)`. It has no `;`.
pub(in crate::lang::rpn) fn likeness(text: &str) -> i32 {
    let starts_as_rpn = may_pass(text);
    // Imp and Expr score the words inside a `*{ }*` comment as their own. Two points a byte
    // outweigh that.
    let mut score = 2 * bytes_in_star_comments(text) as i32;
    let mut previous: Option<Token> = None;
    for token in tokens(text) {
        let starts_line = previous.is_none_or(|last| {
            text[last.span.end as usize..token.span.start as usize].contains('\n')
        });
        let follows_operator = previous.is_some_and(|last| matches!(last.kind.arity(), Some(2..)));
        score += match token.kind {
            TokenKind::Open | TokenKind::Number if starts_line => 3,
            TokenKind::Close if follows_operator => 3,
            TokenKind::Start if starts_as_rpn => 100,
            // Imp also scores 2 for a brace, so braces alone do not decide between the two.
            TokenKind::OpenBrace | TokenKind::CloseBrace if starts_as_rpn => 2,
            TokenKind::Invalid if &text[token.span.range()] == ";" => -1,
            _ => 0,
        };
        previous = Some(token);
    }
    score
}

fn bytes_in_star_comments(text: &str) -> usize {
    let mut bytes = 0;
    for (before, after) in text.split("*{").zip(text.split("*{").skip(1)) {
        // Imp's `/*{` is not one.
        if !before.ends_with(['/', '*']) {
            bytes += after.find("}*").unwrap_or(after.len()) + "*{}*".len();
        }
    }
    bytes
}
