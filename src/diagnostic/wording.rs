//! The step from a problem, which is data, to a diagnostic, which has words.

use super::{Code, Diagnostic};
use crate::{
    locale::Locale,
    source::{Source, Span},
};

/// A problem that can be put into words. Each area implements this in its `messages.rs`.
pub(crate) trait Describe {
    fn describe(self, words: &Wording) -> Diagnostic;
}

/// What wording a problem takes: the text to quote, and the language to speak.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wording<'s> {
    pub source: &'s Source,
    pub locale: Locale,
}

impl Wording<'_> {
    /// Starts a diagnostic about this source.
    pub fn at(&self, code: Code, span: Span, message: String) -> Diagnostic {
        Diagnostic::new(self.source, code, span, message)
    }
}
