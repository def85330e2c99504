//! The lexer: it cuts a text into tokens (the textbook, section 3.1).
//!
//! It skips white space, asks the language's [`Lexicon`] what stands next, and drops the comments.
//! So the RPN text `(X 25 +) # a sum` gives `(`, `X`, `25`, `+` and `)`.

use super::{
    Lexicon, Token,
    fast::{Engine, Unread},
    lexicon::is_white_space,
};
use crate::source::{Names, Span};

/// An iterator over the tokens of a text. It can be sent back to read any part again.
#[derive(Debug)]
pub(crate) struct Lexer<'s, L: Lexicon> {
    lexicon: L,
    text: &'s [u8],
    /// The names met so far. Each has a number, which is the payload of its tokens.
    names: Names<'s>,
    /// The first byte that is not read yet.
    position: usize,
    /// No token starts here or later.
    end: usize,
    engine: Option<Engine<L>>,
}

impl<L: Lexicon> Iterator for Lexer<'_, L> {
    type Item = Token<L::Kind>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        while self.position < self.end {
            let start = self.position;
            if is_white_space(self.text[start]) {
                self.position += 1;
                continue;
            }
            let (token, end) = self.lexicon.scan(self.text, start, &mut self.names);
            self.position = end;
            // A comment gives no token.
            if let Some((kind, payload)) = token {
                return Some(Token { kind, payload, span: Span::from(start..end) });
            }
        }
        None
    }
}

impl<'s, L: Lexicon> Lexer<'s, L> {
    pub fn new(lexicon: L, text: &'s str) -> Self {
        Self {
            lexicon,
            text: text.as_bytes(),
            names: Names::default(),
            position: 0,
            end: text.len(),
            engine: None,
        }
    }

    /// From now on, gives the tokens that start within `span`. Names keep their numbers.
    pub fn over(&mut self, span: Span) -> &mut Self {
        self.position = span.start as usize;
        self.end = span.end as usize;
        self
    }

    /// Hands the tokens that are left to `fast/`, if there are enough. To read on afterwards, say where
    /// with [`over`](Self::over).
    pub(super) fn hand_over(&mut self) -> Option<(&mut Engine<L>, Unread<'_, 's, L>)> {
        let range = self.position..self.end;
        let engine = Engine::for_text(&mut self.engine, range.len())?;
        self.position = self.end;
        Some((
            engine,
            Unread { lexicon: self.lexicon, text: self.text, range, names: &mut self.names },
        ))
    }
}
