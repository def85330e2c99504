//! The tokens of RPN.

use super::dialect::{DIALECTS, Dialect, ForTakes, IfOperands};
use crate::{
    syntax::{self, Lexer, Lexicon, Names, Number, line_end, word_end},
    value::Operator,
};

pub(crate) type Token = syntax::Token<TokenKind>;

/// A whole word, so that a token has no padding to copy piecemeal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub(crate) enum TokenKind {
    Open,
    Close,
    Number,
    Name,
    Operator,
    Res,
    If,
    /// `if` in a dialect where it always takes two operands.
    ShortIf,
    While,
    For,
    /// A keyword that only other dialects have.
    Foreign,
    Invalid,
}

impl Lexicon for &'static Dialect {
    type Kind = TokenKind;

    const SOLO: &'static [u8] = b"()";
    const IN_WORDS: &'static [u8] = b"-";
    const NUMBER: TokenKind = TokenKind::Number;
    const HAS_REALS: bool = true;

    fn terminal(kind: TokenKind) -> Option<&'static str> {
        ["(", ")", "number", "name", "op", "RES", "if", "if2", "while", "for"]
            .get(kind as usize)
            .copied()
    }

    #[inline(always)]
    fn scan<'s>(
        self,
        text: &'s [u8],
        start: usize,
        names: &mut Names<'s>,
    ) -> (Option<(TokenKind, u32)>, usize) {
        let plain = |kind| (Some((kind, 0)), start + 1);
        let operator = |operator: Operator, length| {
            (Some((TokenKind::Operator, operator as u32)), start + length)
        };
        match (text[start], text.get(start + 1)) {
            (b'(', _) => plain(TokenKind::Open),
            (b')', _) => plain(TokenKind::Close),
            (b'0'..=b'9', _) | (b'-', Some(b'0'..=b'9')) => {
                let end = word_end(text, start + 1);
                let number = Number::pack(&text[start..end]);
                (
                    Some(
                        number.map_or((TokenKind::Invalid, 0), |number| {
                            (TokenKind::Number, number.0)
                        }),
                    ),
                    end,
                )
            }
            (b'+', _) => operator(Operator::Add, 1),
            (b'-', _) => operator(Operator::Subtract, 1),
            (b'*', _) => operator(Operator::Multiply, 1),
            (b'/', _) => operator(Operator::FloorDivide, 1),
            (b'%', _) => operator(Operator::Remainder, 1),
            (b'|', _) => operator(Operator::Divide, 1),
            (b'^', _) => operator(Operator::Power, 1),
            (b'<', Some(b'=')) => operator(Operator::LessOrEqual, 2),
            (b'<', _) => operator(Operator::Less, 1),
            (b'>', Some(b'=')) => operator(Operator::GreaterOrEqual, 2),
            (b'>', _) => operator(Operator::Greater, 1),
            (b'=', Some(b'=')) => operator(Operator::Equal, 2),
            (b'!', Some(b'=')) => operator(Operator::NotEqual, 2),
            (b'#', _) => (None, line_end(text, start)),
            _ => {
                let end = word_end(text, start).max(start + 1);
                (Some(word(self, &text[start..end], names)), end)
            }
        }
    }
}

#[inline(always)]
fn word<'s>(dialect: &Dialect, word: &'s [u8], names: &mut Names<'s>) -> (TokenKind, u32) {
    let is = |keyword: &str| word.eq_ignore_ascii_case(keyword.as_bytes());
    let if_present = |present, kind| if present { kind } else { TokenKind::Foreign };
    let kind = if is("if") {
        if dialect.if_operands == IfOperands::Two { TokenKind::ShortIf } else { TokenKind::If }
    } else if is("res") {
        TokenKind::Res
    } else if is("while") {
        if_present(dialect.has_while, TokenKind::While)
    } else if is("for") {
        if_present(dialect.for_takes != ForTakes::Nothing, TokenKind::For)
    } else if is_name(word) {
        return (TokenKind::Name, names.intern(word).0);
    } else {
        TokenKind::Invalid
    };
    (kind, 0)
}

pub(super) fn is_name(word: &[u8]) -> bool {
    word.first().is_some_and(u8::is_ascii_uppercase)
        && word.iter().all(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b'_'))
}

/// Only RPN starts a line with `(` or a number, and it has no `;`.
pub(super) fn likeness(text: &str) -> i32 {
    let mut previous_end = None;
    let weigh = |token: Token| {
        let starts_line =
            previous_end.is_none_or(|end| text[end..token.span.start as usize].contains('\n'));
        previous_end = Some(token.span.end as usize);
        match token.kind {
            TokenKind::Open | TokenKind::Number if starts_line => 3,
            TokenKind::Invalid if &text[token.span.range()] == ";" => -1,
            _ => 0,
        }
    };
    Lexer::new(&DIALECTS[0], text).map(weigh).sum()
}
