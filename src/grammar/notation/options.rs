//! What a user can say about how a grammar is to be read.

use std::path::PathBuf;

use super::Notation;
use crate::{grammar::Splitting, locale::Locale};

/// How to read a grammar. By default, all is told from its file's name and its content.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    pub(super) notation: Option<Notation>,
    pub(super) splitting: Option<Splitting>,
    pub(super) start: Option<String>,
    pub(super) block: Option<usize>,
    pub(super) empty_words: Vec<String>,
    pub(super) folder: Option<PathBuf>,
    pub(in crate::grammar) locale: Locale,
}

impl ReadOptions {
    /// Sets the notation.
    #[must_use]
    pub fn notation(self, notation: Notation) -> Self {
        Self { notation: Some(notation), ..self }
    }

    /// Sets how rules and inputs are cut into symbols.
    #[must_use]
    pub fn splitting(self, splitting: Splitting) -> Self {
        Self { splitting: Some(splitting), ..self }
    }

    /// Sets the start symbol.
    #[must_use]
    pub fn start(self, name: impl Into<String>) -> Self {
        Self { start: Some(name.into()), ..self }
    }

    /// Chooses among the grammars of a document. The first is number 1.
    #[must_use]
    pub fn block(self, number: usize) -> Self {
        Self { block: Some(number), ..self }
    }

    /// Adds a word that stands for the empty string, such as `e` or `&`.
    #[must_use]
    pub fn empty_word(mut self, word: impl Into<String>) -> Self {
        self.empty_words.push(word.into());
        self
    }

    /// Sets where to find the files that an ANTLR grammar imports. Without it, no file is opened.
    #[must_use]
    pub fn folder(self, folder: impl Into<PathBuf>) -> Self {
        Self { folder: Some(folder.into()), ..self }
    }

    /// Sets the language of the messages.
    #[must_use]
    pub fn locale(self, locale: Locale) -> Self {
        Self { locale, ..self }
    }
}
