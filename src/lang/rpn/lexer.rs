//! The scanner: reads the token that starts at one place of the text.
//!
//! It is written by hand. The first byte chooses the kind of token, and the longest match wins, so
//! `<=` is one token, and `-5` is a number where `- 5` is an operator and a number.
//!
//! ```text
//! (X 2.5 <=)    Open  Name  Number  Operator  Close
//! ```
//!
//! The scanner never fails: what is no token becomes [`TokenKind::Invalid`]. The loop that calls
//! it, and skips white space, is [`Lexer`](crate::parse::Lexer).

use memchr::memmem;

use super::{
    dialect::{Dialect, IfOperands},
    features::{Feature, SPELLINGS, Spelling, keyword_bits},
    token::TokenKind,
};
use crate::{
    parse::{Lexicon, Number, line_end, word_end},
    runtime::value::Operator,
    source::Names,
};

/// A token's kind and payload, or nothing for a comment, and where it ends.
type Scanned = (Option<(TokenKind, u32)>, usize);

impl Lexicon for Dialect {
    type Kind = TokenKind;

    const NUMBER: TokenKind = TokenKind::Number;

    // Facts about `scan`, for parse/fast/.
    const SOLO: &'static [u8] = b"()";
    const IN_WORDS: &'static [u8] = b"-";
    const HAS_REALS: bool = true;

    fn terminal(kind: TokenKind) -> Option<&'static str> {
        kind.terminal()
    }

    #[inline(always)]
    fn scan<'s>(self, text: &'s [u8], start: usize, names: &mut Names<'s>) -> Scanned {
        let usual = scan_usual(&self, text, start, names);
        // No spelling of a feature starts with a parenthesis or a digit.
        if self.features.is_empty() || matches!(text[start], b'(' | b')' | b'0'..=b'9') {
            return usual;
        }
        let (_, usual_end) = usual;
        scan_spelling(&self, text, start, usual_end, names).unwrap_or(usual)
    }
}

/// The tokens that need no feature.
#[inline(always)]
fn scan_usual<'s>(
    dialect: &Dialect,
    text: &'s [u8],
    start: usize,
    names: &mut Names<'s>,
) -> Scanned {
    let parenthesis = |kind| (Some((kind, 0)), start + 1);
    let operator =
        |operator: Operator, length| (Some((TokenKind::Operator, operator as u32)), start + length);
    match (text[start], text.get(start + 1)) {
        (b'(', _) => parenthesis(TokenKind::Open),
        (b')', _) => parenthesis(TokenKind::Close),
        (b'0'..=b'9', _) | (b'-', Some(b'0'..=b'9')) => {
            let end = word_end(text, start + 1);
            (Some(number(&text[start..end])), end)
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
            // A symbol that starts no word is an invalid token of one byte.
            let end = word_end(text, start).max(start + 1);
            (Some(keyword_or_name(dialect, &text[start..end], names)), end)
        }
    }
}

/// The word is judged whole, so `1e3` is one invalid token, and not `1` and `e3`.
#[inline(always)]
fn number(word: &[u8]) -> (TokenKind, u32) {
    match Number::pack(word) {
        Some(number) => (TokenKind::Number, number.0),
        None => (TokenKind::Invalid, 0),
    }
}

/// A keyword takes any letter case.
#[inline(always)]
fn keyword_or_name<'s>(
    dialect: &Dialect,
    word: &'s [u8],
    names: &mut Names<'s>,
) -> (TokenKind, u32) {
    let is = |keyword: &str| word.eq_ignore_ascii_case(keyword.as_bytes());
    let kind = if is("if") {
        if dialect.if_operands == IfOperands::Two { TokenKind::ShortIf } else { TokenKind::If }
    } else if is("res") {
        TokenKind::Res
    } else if is("while") {
        if dialect.has_while { TokenKind::While } else { TokenKind::Foreign }
    } else if is("for") {
        if dialect.has_for() { TokenKind::For } else { TokenKind::Foreign }
    } else if is_name_in(dialect, word) {
        return (TokenKind::Name, names.intern(word).0);
    } else {
        TokenKind::Invalid
    };
    (kind, 0)
}

/// Whether `word` is a name in every dialect, unless it is a keyword: `[A-Z][A-Z0-9_]*`.
pub(super) fn is_name(word: &[u8]) -> bool {
    word.first().is_some_and(u8::is_ascii_uppercase)
        && word.iter().all(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b'_'))
}

#[inline(always)]
fn is_name_in(dialect: &Dialect, word: &[u8]) -> bool {
    is_name(word) || dialect.has(Feature::LowerCaseNames) && is_name(&word.to_ascii_uppercase())
}

/// A feature's spelling, if it is no shorter than the usual token, which ends at `usual_end`.
/// So `//` is one token, and `==` and `ORDER` are not `=` and `OR`.
fn scan_spelling<'s>(
    dialect: &Dialect,
    text: &'s [u8],
    start: usize,
    usual_end: usize,
    names: &mut Names<'s>,
) -> Option<Scanned> {
    let is_here = |spelling: &&Spelling| {
        let end = start + spelling.text.len();
        let is_spelling = |written: &[u8]| written.eq_ignore_ascii_case(spelling.text.as_bytes());
        dialect.has(spelling.feature)
            && end >= usual_end
            && text.get(start..end).is_some_and(is_spelling)
    };
    let spelling = SPELLINGS.iter().find(is_here)?;
    let end = start + spelling.text.len();
    if is_used_as_name(dialect, &text[start..end]) {
        return None;
    }
    Some(match spelling.token {
        (TokenKind::OpenComment, _) => star_comment(text, end),
        (TokenKind::Name, _) => {
            // `mem` and `MEM` are one name.
            let name = names.intern(spelling.text.as_bytes());
            (Some((TokenKind::Name, name.0)), end)
        }
        token => (Some(token), end),
    })
}

/// Whether this text has a variable named like a feature's keyword, as in `(5 NOT)`.
fn is_used_as_name(dialect: &Dialect, keyword: &[u8]) -> bool {
    dialect.keywords_as_names != 0
        && dialect.keywords_as_names & keyword_bits(keyword) != 0
        && is_name_in(dialect, keyword)
}

/// The rest of a comment whose `*{` ends at `from`.
fn star_comment(text: &[u8], from: usize) -> Scanned {
    match memmem::find(&text[from..], b"}*") {
        Some(length) => (None, from + length + "}*".len()),
        None => (Some((TokenKind::OpenComment, 0)), text.len()),
    }
}
