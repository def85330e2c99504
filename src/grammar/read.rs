//! The way in: from a text to a [`Grammar`].

use std::fmt;

use super::{Grammar, ReadOptions, notation};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    source::Source,
};

/// A grammar with more slips than this is told only the first ones.
const MOST_DIAGNOSTICS: usize = 50;

/// Why a text is no grammar.
#[derive(Clone, Debug)]
pub struct InvalidGrammar {
    diagnostics: Vec<Diagnostic>,
}

impl InvalidGrammar {
    pub(crate) fn new(diagnostics: Vec<Diagnostic>) -> Self {
        Self { diagnostics }
    }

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
    /// Reads a grammar in any [`Notation`](super::Notation).
    ///
    /// # Errors
    /// The text is no grammar.
    pub fn read(source: &Source, options: &ReadOptions) -> Result<Self, InvalidGrammar> {
        let mut report = Reporter::new(source, options.locale, Some(MOST_DIAGNOSTICS));
        let grammar = notation::read(&mut report, options);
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
