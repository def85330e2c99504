//! Quotations, straight or as a word processor curls them, and the primes that look like them.

use crate::grammar::notation::cursor::is_in_word;

/// A quote that is not closed within this many bytes opens nothing.
const LONGEST_QUOTATION: usize = 1000;

pub(super) fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '’' | '′' | '´' | 'ʹ')
}

pub(super) struct Quotation {
    pub content: String,
    /// In bytes, with its marks.
    pub length: usize,
}

/// The quotation that starts `text`, if one does and is closed on its line.
pub(super) fn quotation(text: &str) -> Option<Quotation> {
    let open = text.chars().next()?;
    let closers: &[char] = match open {
        '\'' => &['\'', '’'],
        '"' => &['"', '”'],
        '‘' | '’' => &['’', '‘', '\''],
        '“' | '”' => &['”', '“', '"'],
        '`' => &['`', '\''],
        _ => return None,
    };
    let inside = &text[open.len_utf8()..text.floor_char_boundary(LONGEST_QUOTATION)];
    let close = closers[0];
    let marks = open.len_utf8() + close.len_utf8();
    // Only `'\\'`, `'\''` and `'''` are escapes. Anywhere else a backslash is itself.
    let escapes = [("\\\\".into(), '\\'), (format!("\\{close}"), close), (close.into(), close)];
    for (written, meant) in escapes {
        if inside.strip_prefix(&written).is_some_and(|rest| rest.starts_with(close)) {
            return Some(Quotation { content: meant.into(), length: marks + written.len() });
        }
    }
    // In `"”"` the curled quote is the content.
    let closes = |at: usize, c: char| {
        let is_inside_word = open == '\'' && inside[at + c.len_utf8()..].starts_with(is_in_word);
        c == close
            || closers.contains(&c)
                && !inside[at + c.len_utf8()..].starts_with(close)
                && !is_inside_word
    };
    let (at, close) = inside.char_indices().find(|&(at, c)| c == '\n' || closes(at, c))?;
    let length = open.len_utf8() + at + close.len_utf8();
    (close != '\n').then(|| Quotation { content: inside[..at].to_owned(), length })
}

/// The length of the quotation at `at` in `text`. After a letter, `'` is taken for a prime unless
/// it quotes an operator, as in `E'+'T`.
pub(super) fn quotation_at(text: &str, at: usize) -> Option<usize> {
    let (before, rest) = text.split_at(at);
    let Quotation { content, length } = quotation(rest)?;
    let may_be_prime =
        rest.starts_with(is_prime) && before.ends_with(|c| is_in_word(c) || is_prime(c));
    (!may_be_prime || is_operator(&content)).then_some(length)
}

pub(super) fn is_operator(text: &str) -> bool {
    !text.is_empty() && !text.contains(|c: char| c.is_whitespace() || is_in_word(c))
}

/// `text`, with a `"` in place of each quotation.
pub(super) fn without_quotations(text: &str) -> String {
    let mut bare = String::new();
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let length = quotation_at(text, at);
        bare.push(if length.is_some() { '"' } else { c });
        at += length.unwrap_or(c.len_utf8());
    }
    bare
}
