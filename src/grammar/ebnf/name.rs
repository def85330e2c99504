//! A symbol as it was written.

use crate::source::Span;

#[derive(Clone, Debug)]
pub(crate) struct Name {
    /// Without its quotes.
    pub text: String,
    pub is_quoted: bool,
    pub span: Span,
}

/// Two names with the same key are the same symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Key<'a> {
    pub text: &'a str,
    pub is_quoted: bool,
}

/// The end marker, where a notation can name it.
pub(crate) const END: Key = Key { text: "$", is_quoted: false };

impl Name {
    pub fn bare(text: impl Into<String>, span: Span) -> Self {
        Self { text: text.into(), is_quoted: false, span }
    }

    pub fn quoted(text: impl Into<String>, span: Span) -> Self {
        Self { is_quoted: true, ..Self::bare(text, span) }
    }

    pub fn key(&self) -> Key<'_> {
        Key { text: &self.text, is_quoted: self.is_quoted }
    }

    /// Whether it is `text`, written with no quotes.
    pub fn is_bare(&self, text: &str) -> bool {
        !self.is_quoted && self.text == text
    }
}
