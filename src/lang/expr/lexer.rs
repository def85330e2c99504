//! The tokens of Expr, and its scanner.

use super::dialect::{Dialect, EXTENDED};
use crate::{
    lang::infix::{self, Class, Classified, number_or_word, token_kinds},
    parse::{self, Lexicon, line_end},
    runtime::value::Operator,
    source::Names,
};

pub(crate) type Token = parse::Token<TokenKind>;

token_kinds! {
    Number "number" [] Literal,
    Boolean "boolean" ["true" "false"] Literal,
    Name "name" [] Name,
    Open "(" Open,
    Close ")" Close,
    Plus "+" Arithmetic,
    Minus "-" Minus,
    Times "mulop" ["*" "/"] Arithmetic,
    Relation "relop" ["<" "<=" ">" ">=" "==" "!="] Comparison,
    And "and" Logical,
    Or "or" Logical,
    Not "not" Not,
    Assign "=" Assign,
    Semicolon ";" Semicolon,
    Read "read" Call,
    Print "print" Starter,
    Var "var" Starter,
    If "if" Header,
    Then "then" BlockOpener,
    Else "else" Else,
    For "for" Header,
    To "to" Other,
    Do "do" BlockOpener,
    End "end" BlockCloser,
    Invalid "" [] Invalid,
}

/// The dialect decides which words are keywords.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Expr(pub(super) &'static Dialect);

impl Lexicon for Expr {
    type Kind = TokenKind;

    const NUMBER: TokenKind = TokenKind::Number;

    // Facts about `scan`, for parse/fast/.
    const SOLO: &'static [u8] = b"();+-*/";
    const IN_WORDS: &'static [u8] = b"";
    const HAS_REALS: bool = false;

    fn terminal(kind: TokenKind) -> Option<&'static str> {
        (kind.class() != Class::Invalid).then(|| kind.text())
    }

    fn scan<'s>(
        self,
        text: &'s [u8],
        start: usize,
        names: &mut Names<'s>,
    ) -> (Option<(TokenKind, u32)>, usize) {
        let plain = |kind, length| (Some((kind, 0)), start + length);
        let operator =
            |kind, operator: Operator, length| (Some((kind, operator as u32)), start + length);
        let relation = |relation, length| operator(TokenKind::Relation, relation, length);
        match &text[start..] {
            [b'(', ..] => plain(TokenKind::Open, 1),
            [b')', ..] => plain(TokenKind::Close, 1),
            [b';', ..] => plain(TokenKind::Semicolon, 1),
            [b'#', ..] => (None, line_end(text, start)),
            [b'+', ..] => operator(TokenKind::Plus, Operator::Add, 1),
            [b'-', ..] => operator(TokenKind::Minus, Operator::Subtract, 1),
            [b'*', ..] => operator(TokenKind::Times, Operator::Multiply, 1),
            [b'/', ..] => operator(TokenKind::Times, Operator::Divide, 1),
            [b'<', b'=', ..] => relation(Operator::LessOrEqual, 2),
            [b'>', b'=', ..] => relation(Operator::GreaterOrEqual, 2),
            [b'=', b'=', ..] => relation(Operator::Equal, 2),
            [b'!', b'=', ..] => relation(Operator::NotEqual, 2),
            [b'<', ..] => relation(Operator::Less, 1),
            [b'>', ..] => relation(Operator::Greater, 1),
            [b'=', ..] => plain(TokenKind::Assign, 1),
            // Expr has neither. Taken whole, each is one error and not two.
            [b'&', b'&', ..] | [b'|', b'|', ..] => plain(TokenKind::Invalid, 2),
            _ => number_or_word::<Self>(text, start, |bytes| word(self.0, bytes, names)),
        }
    }
}

/// A keyword or a name, and its payload.
#[inline]
fn word<'s>(dialect: &Dialect, word: &'s [u8], names: &mut Names<'s>) -> (TokenKind, u32) {
    match keyword(dialect, word) {
        Some(kind) => (kind, u32::from(word == b"true")),
        None if word.iter().all(u8::is_ascii_lowercase) => (TokenKind::Name, names.intern(word).0),
        None => (TokenKind::Invalid, 0),
    }
}

pub(super) fn keyword(dialect: &Dialect, word: &[u8]) -> Option<TokenKind> {
    Some(match word {
        b"print" => TokenKind::Print,
        b"for" => TokenKind::For,
        b"to" => TokenKind::To,
        b"do" => TokenKind::Do,
        b"end" => TokenKind::End,
        _ if !dialect.has_extensions => return None,
        b"true" | b"false" => TokenKind::Boolean,
        b"and" => TokenKind::And,
        b"or" => TokenKind::Or,
        b"not" => TokenKind::Not,
        b"read" => TokenKind::Read,
        b"var" => TokenKind::Var,
        b"if" => TokenKind::If,
        b"then" => TokenKind::Then,
        b"else" => TokenKind::Else,
        _ => return None,
    })
}

/// How much a text looks like Expr.
pub(super) fn likeness(text: &str) -> i32 {
    let weigh = |_, kind| match kind {
        TokenKind::Assign => 1,
        TokenKind::To | TokenKind::End | TokenKind::Var => 3,
        _ => 0,
    };
    infix::likeness(Expr(EXTENDED), text, weigh)
}
