//! What the shared code needs to know of a language's tokens.

use crate::parse::{Lexer, Lexicon, Number, word_end};

/// The part that a token can play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Literal,
    Name,
    /// A keyword that is an operand when `()` follows.
    Call,
    Open,
    Close,
    Arithmetic,
    Minus,
    Comparison,
    Logical,
    Not,
    Assign,
    Semicolon,
    /// The first word of a statement that ends with `;`.
    Starter,
    /// The first word of a statement that has a block.
    Header,
    BlockOpener,
    BlockCloser,
    Else,
    Other,
    Invalid,
}

/// A language's kinds of token. [`token_kinds`] implements it.
pub(crate) trait Classified: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    fn class(self) -> Class;
    /// As the grammar file names it.
    fn text(self) -> &'static str;
    /// What a user can type for it. A terminal such as `type` stands for several texts.
    fn spellings(self) -> &'static [&'static str];
}

/// Defines `TokenKind` from rows of `Variant "terminal" Class`, in the order of the grammar file.
/// A terminal that is not its own text lists its spellings, as in `Type "type" ["int" "bool"] ...`.
/// `Class` and `Classified` must be in scope.
macro_rules! token_kinds {
    (@spellings $text:literal) => { &[$text] };
    (@spellings $text:literal [$($spelling:literal)*]) => { &[$($spelling),*] };
    ($($variant:ident $text:literal $([$($spelling:literal)*])? $class:ident,)*) => {
        /// Four bytes wide, so that a token has no padding and is copied in one piece.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u32)]
        pub(crate) enum TokenKind { $($variant),* }

        impl Default for TokenKind {
            fn default() -> Self {
                Self::Invalid
            }
        }

        impl Classified for TokenKind {
            const ALL: &'static [Self] = &[$(Self::$variant),*];

            fn class(self) -> Class {
                match self { $(Self::$variant => Class::$class),* }
            }

            fn text(self) -> &'static str {
                match self { $(Self::$variant => $text),* }
            }

            fn spellings(self) -> &'static [&'static str] {
                match self {
                    $(Self::$variant => token_kinds!(@spellings $text $([$($spelling)*])?)),*
                }
            }
        }
    };
}
pub(crate) use token_kinds;

/// Scans an unsigned int, or whatever `word` makes of any other word or stray byte. Gives what
/// [`Lexicon::scan`] gives.
#[inline(always)]
pub(crate) fn number_or_word<'s, L: Lexicon>(
    text: &'s [u8],
    start: usize,
    word: impl FnOnce(&'s [u8]) -> (L::Kind, u32),
) -> (Option<(L::Kind, u32)>, usize) {
    let end = word_end(text, start).max(start + 1);
    let bytes = &text[start..end];
    if bytes.iter().all(u8::is_ascii_digit)
        && let Some(number) = Number::pack(bytes)
    {
        return (Some((L::NUMBER, number.0)), end);
    }
    (Some(word(bytes)), end)
}

/// How much a text looks like a language: the sum of `weigh(previous, kind)` over its tokens.
/// In any language a `Starter` or a `;` adds one more, and an invalid token takes one away.
pub(crate) fn likeness<L: Lexicon<Kind: Classified>>(
    lexicon: L,
    text: &str,
    weigh: impl Fn(L::Kind, L::Kind) -> i32,
) -> i32 {
    let mut total = 0;
    let mut previous = L::NUMBER;
    for token in Lexer::new(lexicon, text) {
        total += weigh(previous, token.kind);
        match token.kind.class() {
            Class::Semicolon | Class::Starter => total += 1,
            Class::Invalid => total -= 1,
            _ => {}
        }
        previous = token.kind;
    }
    total
}
