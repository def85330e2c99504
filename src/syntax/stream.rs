//! Runs a language's scanner over a text, and feeds the parser.

use std::fmt::Debug;

use super::{Names, Token};
use crate::source::Span;

/// The hand-written part of a lexer.
pub(crate) trait Lexicon: Copy + Send + Sync {
    type Kind: Copy + Debug + PartialEq + Send;

    /// Reads what starts at `start`, which is not white space. Gives its kind and payload, or
    /// nothing for a comment, and where it ends.
    fn scan<'s>(
        self,
        text: &'s [u8],
        start: usize,
        names: &mut Names<'s>,
    ) -> (Option<(Self::Kind, u32)>, usize);
}

/// An iterator over the tokens of a text. It can be sent back to read any part again.
#[derive(Debug)]
pub(crate) struct Lexer<'s, L> {
    lexicon: L,
    text: &'s [u8],
    names: Names<'s>,
    position: usize,
    end: usize,
}

impl<'s, L: Lexicon> Lexer<'s, L> {
    pub fn new(lexicon: L, text: &'s str) -> Self {
        let text = text.as_bytes();
        Self { lexicon, text, names: Names::default(), position: 0, end: text.len() }
    }

    /// From now on, gives the tokens that start within `span`.
    pub fn over(&mut self, span: Span) -> &mut Self {
        (self.position, self.end) = (span.start as usize, span.end as usize);
        self
    }

    /// Calls `parse` with the tokens that are left.
    pub fn feed<R>(&mut self, parse: impl FnOnce(Tokens<'_, L::Kind>) -> R) -> R {
        // Batches start small: after an error, the parser may stop again at once.
        let mut size = 8;
        parse(Tokens::new(&mut |batch| {
            size = (size * 2).min(1024);
            batch.clear();
            batch.extend(self.by_ref().take(size));
        }))
    }
}

impl<L: Lexicon> Iterator for Lexer<'_, L> {
    type Item = Token<L::Kind>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        while self.position < self.end {
            let start = self.position;
            if matches!(self.text[start], b' ' | b'\n' | b'\t') {
                self.position += 1;
                continue;
            }
            let token;
            (token, self.position) = self.lexicon.scan(self.text, start, &mut self.names);
            if let Some((kind, payload)) = token {
                return Some(Token { kind, payload, span: (start..self.position).into() });
            }
        }
        None
    }
}

/// Replaces a batch by the next one, which is empty at the end.
type Refill<'a, K> = &'a mut dyn FnMut(&mut Vec<Token<K>>);

/// What every parser reads. It is one type whatever makes the tokens, so that each parser is
/// compiled once, and its hot loop only indexes a batch.
pub(crate) struct Tokens<'a, K> {
    batch: Vec<Token<K>>,
    next: usize,
    refill: Refill<'a, K>,
}

impl<'a, K> Tokens<'a, K> {
    pub fn new(refill: Refill<'a, K>) -> Self {
        Self { batch: Vec::new(), next: 0, refill }
    }
}

impl<K: Copy> Iterator for Tokens<'_, K> {
    type Item = Token<K>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.next >= self.batch.len() {
            (self.refill)(&mut self.batch);
            self.next = 0;
        }
        let token = *self.batch.get(self.next)?;
        self.next += 1;
        Some(token)
    }
}
