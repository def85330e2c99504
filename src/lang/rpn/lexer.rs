//! The tokens of RPN.

use super::{
    Feature,
    dialect::{Dialect, ForTakes, IfOperands},
    features::{SPELLINGS, Spelling, keyword_bits},
};
use crate::{
    parse,
    parse::{Lexicon, Number, line_end, word_end},
    runtime::value::Operator,
    source::Names,
};

pub(crate) type Token = parse::Token<TokenKind>;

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
    Start,
    End,
    Boolean,
    Not,
    IfElse,
    Seq,
    OpenBrace,
    CloseBrace,
    /// A `*{` with no `}*`, and all the text after it.
    OpenComment,
    /// A keyword that only other dialects have.
    Foreign,
    Invalid,
}

/// A token's kind and payload, or nothing for a comment, and where it ends.
type Scanned = (Option<(TokenKind, u32)>, usize);

impl TokenKind {
    /// How many operands it takes when it stands after them, in its usual form.
    pub(super) fn arity(self) -> Option<usize> {
        match self {
            Self::Number | Self::Name | Self::Boolean => Some(0),
            Self::Res | Self::Not => Some(1),
            Self::Operator | Self::ShortIf | Self::While | Self::For | Self::Seq => Some(2),
            Self::Foreign => Some(2),
            Self::If | Self::IfElse => Some(3),
            _ => None,
        }
    }

    pub(super) fn opens(self) -> bool {
        matches!(self, Self::Open | Self::OpenBrace)
    }

    pub(super) fn closes(self) -> bool {
        matches!(self, Self::Close | Self::CloseBrace)
    }

    pub(super) fn is_loop(self) -> bool {
        matches!(self, Self::While | Self::For)
    }

    pub(super) fn is_control(self) -> bool {
        self.is_loop() || matches!(self, Self::If | Self::ShortIf | Self::IfElse)
    }
}

impl Lexicon for Dialect {
    type Kind = TokenKind;

    const SOLO: &'static [u8] = b"()";
    const IN_WORDS: &'static [u8] = b"-";
    const NUMBER: TokenKind = TokenKind::Number;
    const HAS_REALS: bool = true;

    fn terminal(kind: TokenKind) -> Option<&'static str> {
        const TERMINALS: &[&str] = &[
            "(", ")", "number", "name", "op", "RES", "if", "if2", "while", "for", "START", "END",
            "boolean", "not", "ifelse", "seq", "{", "}",
        ];
        TERMINALS.get(kind as usize).copied()
    }

    #[inline(always)]
    fn scan<'s>(self, text: &'s [u8], start: usize, names: &mut Names<'s>) -> Scanned {
        let usual = self.scan_usual(text, start, names);
        if self.features.is_empty() || matches!(text[start], b'(' | b')' | b'0'..=b'9') {
            return usual;
        }
        self.scan_spelling(text, start, usual.1, names).unwrap_or(usual)
    }
}

impl Dialect {
    /// The tokens that need no feature.
    #[inline(always)]
    fn scan_usual<'s>(&self, text: &'s [u8], start: usize, names: &mut Names<'s>) -> Scanned {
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
                (Some(self.word(&text[start..end], names)), end)
            }
        }
    }

    #[inline(always)]
    fn word<'s>(&self, word: &'s [u8], names: &mut Names<'s>) -> (TokenKind, u32) {
        let is = |keyword: &str| word.eq_ignore_ascii_case(keyword.as_bytes());
        let if_present = |present, kind| if present { kind } else { TokenKind::Foreign };
        let kind = if is("if") {
            if self.if_operands == IfOperands::Two { TokenKind::ShortIf } else { TokenKind::If }
        } else if is("res") {
            TokenKind::Res
        } else if is("while") {
            if_present(self.has_while, TokenKind::While)
        } else if is("for") {
            if_present(self.for_takes != ForTakes::Nothing, TokenKind::For)
        } else if self.is_name(word) {
            return (TokenKind::Name, names.intern(word).0);
        } else {
            TokenKind::Invalid
        };
        (kind, 0)
    }

    #[inline(always)]
    fn is_name(&self, word: &[u8]) -> bool {
        is_name(word) || self.has(Feature::LowerCaseNames) && is_name(&word.to_ascii_uppercase())
    }

    /// A feature's spelling, if it is no shorter than the usual token, which ends at `usual_end`.
    /// So `//` is one token, and `==` and `ORDER` are not `=` and `OR`.
    fn scan_spelling<'s>(
        &self,
        text: &'s [u8],
        start: usize,
        usual_end: usize,
        names: &mut Names<'s>,
    ) -> Option<Scanned> {
        let end_of = |spelling: &Spelling| start + spelling.text.len();
        let spelling = SPELLINGS.iter().find(|spelling| {
            self.has(spelling.feature)
                && end_of(spelling) >= usual_end
                && (text.get(start..end_of(spelling)))
                    .is_some_and(|written| written.eq_ignore_ascii_case(spelling.text.as_bytes()))
        })?;
        let (end, written) = (end_of(spelling), &text[start..end_of(spelling)]);
        if self.keywords_as_names != 0
            && self.keywords_as_names & keyword_bits(written) != 0
            && self.is_name(written)
        {
            return None;
        }
        Some(match spelling.token {
            (TokenKind::OpenComment, _) => match memchr::memmem::find(&text[end..], b"}*") {
                Some(length) => (None, end + length + "}*".len()),
                None => (Some(spelling.token), text.len()),
            },
            // One name, in whatever letter case.
            (TokenKind::Name, _) => {
                (Some((TokenKind::Name, names.intern(spelling.text.as_bytes()).0)), end)
            }
            token => (Some(token), end),
        })
    }
}

/// Whether `word` is a name in every dialect, unless it is a keyword.
pub(super) fn is_name(word: &[u8]) -> bool {
    word.first().is_some_and(u8::is_ascii_uppercase)
        && word.iter().all(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b'_'))
}
