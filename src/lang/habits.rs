//! Invalid tokens that every language meets: what word processors and school habits leave behind.

use crate::source::{Source, Span};

/// Why a token is invalid, where the cause is the same in every language.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Habit {
    /// `3,14`
    DecimalComma {
        number: Span,
    },
    ControlCharacter {
        span: Span,
        character: char,
    },
    /// `−` where `-` was meant, which is then `plain`.
    LookAlike {
        span: Span,
        character: char,
        kind: LookAlike,
        plain: &'static str,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum LookAlike {
    TypesetMinus,
    EnDash,
    EmDash,
    TypesetHyphen,
    Times,
    TypesetAsterisk,
    Dot,
    Divide,
    TypesetSlash,
    LessOrEqual,
    GreaterOrEqual,
    NotEqual,
    Assignment,
    Circumflex,
    TypesetBar,
    And,
    Not,
    WidePlus,
    WideParenthesis,
    Semicolon,
    CurlyQuote,
}

/// Some characters, what they are, and what to type instead.
const LOOK_ALIKES: &[(&str, LookAlike, &str)] = &[
    ("−", LookAlike::TypesetMinus, "-"),
    ("–", LookAlike::EnDash, "-"),
    ("—", LookAlike::EmDash, "-"),
    ("‐‑‒", LookAlike::TypesetHyphen, "-"),
    ("×✕", LookAlike::Times, "*"),
    ("∗＊", LookAlike::TypesetAsterisk, "*"),
    ("·⋅", LookAlike::Dot, "*"),
    ("÷", LookAlike::Divide, "/"),
    ("∕⁄", LookAlike::TypesetSlash, "/"),
    ("≤⩽", LookAlike::LessOrEqual, "<="),
    ("≥⩾", LookAlike::GreaterOrEqual, ">="),
    ("≠", LookAlike::NotEqual, "!="),
    ("≔", LookAlike::Assignment, ":="),
    ("ˆ", LookAlike::Circumflex, "^"),
    ("∣│¦", LookAlike::TypesetBar, "|"),
    ("∧", LookAlike::And, "&&"),
    ("¬", LookAlike::Not, "not"),
    ("＋", LookAlike::WidePlus, "+"),
    ("（", LookAlike::WideParenthesis, "("),
    ("）", LookAlike::WideParenthesis, ")"),
    ("\u{37e}；", LookAlike::Semicolon, ";"),
    ("“”„", LookAlike::CurlyQuote, "\""),
    ("‘’", LookAlike::CurlyQuote, "'"),
];

impl Habit {
    /// The habit behind the invalid token at `token`, if there is one.
    pub fn behind(source: &Source, token: Span) -> Option<Self> {
        if let Some(number) = decimal_comma(source.text().as_bytes(), token) {
            return Some(Self::DecimalComma { number });
        }
        source.slice(token).char_indices().find_map(|(offset, character)| {
            let start = token.start + offset as u32;
            let span = Span::new(start, start + character.len_utf8() as u32);
            if character.is_control() || source.quote(span) != character.to_string() {
                return Some(Self::ControlCharacter { span, character });
            }
            let &(_, kind, plain) = LOOK_ALIKES.iter().find(|row| row.0.contains(character))?;
            Some(Self::LookAlike { span, character, kind, plain })
        })
    }
}

/// The whole number, if `span` is a comma between two digits.
pub(crate) fn decimal_comma(text: &[u8], span: Span) -> Option<Span> {
    if &text[span.range()] != b"," {
        return None;
    }
    let is_digit = |byte: &&u8| byte.is_ascii_digit();
    let before = text[..span.start as usize].iter().rev().take_while(is_digit).count() as u32;
    let after = text[span.end as usize..].iter().take_while(is_digit).count() as u32;
    (before > 0 && after > 0).then(|| Span::new(span.start - before, span.end + after))
}
