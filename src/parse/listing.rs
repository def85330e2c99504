//! The tokens of a text, one by one.

use std::ops::Range;

use super::{
    lexeme::Lexemes,
    problem::ParseProblem,
    scanner::{Scanner, Stream},
};
use crate::{
    diagnostic::{Describe, Diagnostic, Wording},
    grammar::{Symbol, tokens::Yield},
    locale::Locale,
    source::Source,
};

/// A token that a [`Scanner`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ScannedToken<'a> {
    /// `None` if the grammar has no terminal for it.
    pub terminal: Option<Symbol>,
    /// The token rule that gave it. `None` if it is invalid.
    pub rule: Option<&'a str>,
    /// Its bytes in the text.
    pub range: Range<usize>,
}

impl Scanner {
    /// Gives `visit` each token of `source` that is not skipped. With no parser to ask, the longest
    /// match always wins.
    ///
    /// # Errors
    /// The lexer passed a limit.
    pub fn scan<'a>(
        &'a self,
        source: &Source,
        locale: Locale,
        mut visit: impl FnMut(ScannedToken<'a>),
    ) -> Result<(), Box<Diagnostic>> {
        let mut stream = Stream::new(self, source.text());
        loop {
            let lexeme = stream.next();
            if lexeme.kind == Some(self.end) {
                break;
            }
            let rule = self.set.rules.get(lexeme.payload as usize);
            let rule = rule.filter(|rule| lexeme.kind.is_some() || rule.gives == Yield::Foreign);
            visit(ScannedToken {
                terminal: lexeme.kind,
                rule: rule.map(|it| &*it.name),
                range: lexeme.span.range(),
            });
        }
        match stream.overgrown_at {
            Some(at) => Err(ParseProblem::LexerOvergrown { at }
                .describe(&Wording { source, locale })
                .into()),
            None => Ok(()),
        }
    }
}
