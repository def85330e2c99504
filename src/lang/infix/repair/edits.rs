//! The changes that a repair makes to the tokens of a text.

use crate::{
    parse::{Token, Tokens},
    source::Span,
};

/// How many tokens the parser gets at a time.
const BATCH: usize = 512;

/// In the order of the text.
pub(super) struct Edits<K> {
    edits: Vec<Edit>,
    inserted: Vec<Token<K>>,
}

/// The tokens that start within `dropped` give way to the next `inserted` ones.
struct Edit {
    dropped: Span,
    inserted: usize,
}

impl<K: Copy> Edits<K> {
    pub fn new() -> Self {
        Self { edits: Vec::new(), inserted: Vec::new() }
    }

    /// Drops the tokens that start within `span`, which may be empty.
    pub fn remove(&mut self, span: Span) {
        self.edits.push(Edit { dropped: span, inserted: 0 });
    }

    /// Adds tokens where the latest [`remove`](Self::remove) was.
    pub fn insert(&mut self, tokens: impl IntoIterator<Item = Token<K>>) {
        let edit = self.edits.last_mut().expect("a removal comes first");
        for token in tokens {
            self.inserted.push(token);
            edit.inserted += 1;
        }
    }

    /// Calls `parse` with the `original` tokens, edited.
    pub fn feed<R>(
        &self,
        original: impl Iterator<Item = Token<K>>,
        parse: impl FnOnce(Tokens<'_, K>) -> R,
    ) -> R {
        let mut original = original.peekable();
        let mut edits = self.edits.iter().peekable();
        let mut inserted = self.inserted.iter();
        parse(Tokens::new(&mut |batch| {
            batch.clear();
            while batch.len() < BATCH {
                let position = original.peek().map_or(u32::MAX, |token| token.span.start);
                if let Some(edit) = edits.next_if(|edit| edit.dropped.start <= position) {
                    while original.next_if(|token| token.span.start < edit.dropped.end).is_some() {}
                    batch.extend(inserted.by_ref().take(edit.inserted));
                } else if let Some(token) = original.next() {
                    batch.push(token);
                } else {
                    break;
                }
            }
        }))
    }
}
