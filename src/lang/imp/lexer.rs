//! The tokens of Imp, and its scanner.

use crate::{
    lang::infix::{self, Class, Classified, number_or_word, token_kinds},
    parse::{self, Lexicon, line_end},
    runtime::value::{Operator, Types},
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
    Relation "relop" ["==" "<"] Comparison,
    And "&&" Logical,
    Not "not" Not,
    Assign ":=" Assign,
    Semicolon ";" Semicolon,
    Comma "," Other,
    OpenBrace "{" BlockOpener,
    CloseBrace "}" BlockCloser,
    Type "type" ["int" "bool"] Starter,
    Skip "skip" Starter,
    Read "read" Starter,
    Print "print" Starter,
    If "if" Header,
    Then "then" Other,
    Else "else" Else,
    While "while" Header,
    Do "do" Other,
    For "for" Header,
    Invalid "" [] Invalid,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Imp;

impl Lexicon for Imp {
    type Kind = TokenKind;

    const NUMBER: TokenKind = TokenKind::Number;

    // Facts about `scan`, for parse/fast/.
    const SOLO: &'static [u8] = b"(){};,+-";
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
        match &text[start..] {
            [b'(', ..] => plain(TokenKind::Open, 1),
            [b')', ..] => plain(TokenKind::Close, 1),
            [b'{', ..] => plain(TokenKind::OpenBrace, 1),
            [b'}', ..] => plain(TokenKind::CloseBrace, 1),
            [b';', ..] => plain(TokenKind::Semicolon, 1),
            [b',', ..] => plain(TokenKind::Comma, 1),
            [b':', b'=', ..] => plain(TokenKind::Assign, 2),
            [b'&', b'&', ..] => plain(TokenKind::And, 2),
            // Imp has none of these. Taken whole, each is one error and not two.
            [b'<' | b'>' | b'!', b'=', ..] | [b'|', b'|', ..] => plain(TokenKind::Invalid, 2),
            [b'!', ..] => plain(TokenKind::Not, 1),
            [b'/', b'/', ..] => (None, line_end(text, start)),
            [b'/', b'*', ..] => match comment_end(text, start) {
                Some(end) => (None, end),
                None => plain(TokenKind::Invalid, text.len() - start),
            },
            [b'+', ..] => operator(TokenKind::Plus, Operator::Add, 1),
            [b'-', ..] => operator(TokenKind::Minus, Operator::Subtract, 1),
            [b'*', ..] => operator(TokenKind::Times, Operator::Multiply, 1),
            [b'/', ..] => operator(TokenKind::Times, Operator::FloorDivide, 1),
            [b'=', b'=', ..] => operator(TokenKind::Relation, Operator::Equal, 2),
            [b'<', ..] => operator(TokenKind::Relation, Operator::Less, 1),
            _ => number_or_word::<Self>(text, start, |bytes| word(bytes, names)),
        }
    }
}

/// A keyword or a name, and its payload.
fn word<'s>(word: &'s [u8], names: &mut Names<'s>) -> (TokenKind, u32) {
    let kind = match word {
        b"true" => return (TokenKind::Boolean, 1),
        b"int" => return (TokenKind::Type, Types::INT.0.into()),
        b"bool" => return (TokenKind::Type, Types::BOOL.0.into()),
        b"false" => TokenKind::Boolean,
        b"not" => TokenKind::Not,
        b"skip" => TokenKind::Skip,
        b"read" => TokenKind::Read,
        b"print" => TokenKind::Print,
        b"if" => TokenKind::If,
        b"then" => TokenKind::Then,
        b"else" => TokenKind::Else,
        b"while" => TokenKind::While,
        b"do" => TokenKind::Do,
        b"for" => TokenKind::For,
        _ if word[0].is_ascii_alphabetic()
            && word.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_') =>
        {
            return (TokenKind::Name, names.intern(word).0);
        }
        _ => TokenKind::Invalid,
    };
    (kind, 0)
}

/// Where the comment that opens at `start` ends. Comments nest.
fn comment_end(text: &[u8], start: usize) -> Option<usize> {
    let mut depth = 1usize;
    let mut position = start + 2;
    while depth > 0 {
        match text.get(position..position + 2)? {
            b"/*" => {
                depth += 1;
                position += 2;
            }
            b"*/" => {
                depth -= 1;
                position += 2;
            }
            _ => position += 1,
        }
    }
    Some(position)
}

/// How much a text looks like Imp.
pub(super) fn likeness(text: &str) -> i32 {
    // Another language's comments are prose, where `int` or `while` mean nothing.
    let mut code = String::new();
    for line in text.lines() {
        code += line.split('#').next().unwrap_or_default();
        code.push('\n');
    }
    let has_semicolons = code.contains(';');
    let comments = code.matches("//").count() + code.matches("/*").count();
    let weigh = |previous, kind| match kind {
        TokenKind::Assign => 4,
        TokenKind::Name if matches!(previous, TokenKind::Type | TokenKind::Read) => 4,
        // `int = 1;` is Expr, where Imp's keywords are names.
        TokenKind::Invalid if previous.class() == Class::Starter => -4,
        TokenKind::OpenBrace | TokenKind::CloseBrace | TokenKind::And => 2,
        TokenKind::Boolean | TokenKind::Relation | TokenKind::Not if has_semicolons => 1,
        _ => 0,
    };
    2 * comments as i32 + infix::likeness(Imp, &code, weigh)
}
