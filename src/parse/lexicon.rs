//! What a language must say about its tokens, and helpers for saying it.

use std::fmt::Debug;

use crate::source::Names;

/// The tokens of one language. Each language implements this in its `lexer.rs`.
pub(crate) trait Lexicon: Copy + Send {
    type Kind: Copy + Debug + Default + PartialEq + Send;

    /// The kind of a number literal.
    const NUMBER: Self::Kind;

    /// The scanner: reads the one lexeme that starts at `start`, which is not white space.
    ///
    /// It gives the token's kind and payload, or `None` for a comment, and where the lexeme ends.
    /// It never fails: what fits no pattern is an invalid token, which the parser refuses.
    fn scan<'s>(
        self,
        text: &'s [u8],
        start: usize,
        names: &mut Names<'s>,
    ) -> (Option<(Self::Kind, u32)>, usize);

    /// The name that the grammar file gives to a kind; `None` for an invalid token.
    fn terminal(kind: Self::Kind) -> Option<&'static str>;

    // The rest repeats, for `fast/blocks.rs`, some facts about `scan`.

    /// The bytes that are a whole token, whatever stands beside them.
    const SOLO: &'static [u8];
    /// The symbols that can start a word, as `-` does in `-5`.
    const IN_WORDS: &'static [u8];
    /// Whether `2.5` is a number.
    const HAS_REALS: bool;
}

/// Where the word that goes on at `from` ends.
///
/// A word is taken whole before it is judged, so that `1e3`, `1.2.3` and `ação` are one invalid
/// token each.
#[inline(always)]
pub(crate) fn word_end(text: &[u8], from: usize) -> usize {
    from + text[from..].iter().take_while(|&&byte| IS_IN_WORD[usize::from(byte)]).count()
}

/// Letters, digits, `_`, `.`, and every byte of a character beyond ASCII.
const IS_IN_WORD: [bool; 256] = {
    let mut table = [false; 256];
    let mut index = 0;
    while index < table.len() {
        let byte = index as u8;
        table[index] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | 0x80..);
        index += 1;
    }
    table
};

/// Where the line that goes on at `from` ends.
pub(crate) fn line_end(text: &[u8], from: usize) -> usize {
    memchr::memchr(b'\n', &text[from..]).map_or(text.len(), |length| from + length)
}

/// Whether `byte` may stand between tokens. A `Source` has turned all other white space into these.
#[inline(always)]
pub(super) fn is_white_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\n' | b'\t')
}
