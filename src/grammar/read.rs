//! The way in: from a text to a [`Grammar`].

use std::fmt;

use super::{Grammar, Notation, Splitting, notation};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    locale::Locale,
    source::Source,
};

/// A grammar with more slips than this is told only the first ones.
const MOST_DIAGNOSTICS: usize = 50;

/// How to read a grammar. By default, all is told from its file's name and its content.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    notation: Option<Notation>,
    splitting: Option<Splitting>,
    locale: Locale,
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

    /// Sets the language of the messages.
    #[must_use]
    pub fn locale(self, locale: Locale) -> Self {
        Self { locale, ..self }
    }
}

/// Why a text is no grammar.
#[derive(Clone, Debug)]
pub struct InvalidGrammar {
    diagnostics: Vec<Diagnostic>,
}

impl InvalidGrammar {
    /// The error, and any warnings, in the order of the text.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

impl fmt::Display for InvalidGrammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let each: Vec<_> = self.diagnostics.iter().map(Diagnostic::to_string).collect();
        f.write_str(&each.join("; "))
    }
}

impl std::error::Error for InvalidGrammar {}

impl Grammar {
    /// Reads a grammar in any [`Notation`].
    ///
    /// # Errors
    /// The text is no grammar.
    pub fn read(source: &Source, options: &ReadOptions) -> Result<Self, InvalidGrammar> {
        let mut report = Reporter::new(source, options.locale, Some(MOST_DIAGNOSTICS));
        let grammar = notation::read(&mut report, options.notation, options.splitting);
        let diagnostics = report.diagnostics().to_vec();
        let Some(mut grammar) = grammar else { return Err(InvalidGrammar { diagnostics }) };
        grammar.warnings = diagnostics;
        Ok(grammar)
    }

    /// The likely slips that [`read`](Self::read) found.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }
}
