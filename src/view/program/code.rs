//! The three-address code.

use serde::Serialize;

use super::Scope;
use crate::{
    diagnostic::Diagnostic,
    locale::Locale,
    render::{Block, Document, Format, View},
};

/// The three-address code that running executes.
#[derive(Debug, Serialize)]
pub struct ThreeAddressCode(String);

impl ThreeAddressCode {
    /// Lowers the program. `None` if it has an error.
    ///
    /// # Errors
    /// It is too large to read.
    pub fn new(scope: &Scope) -> Result<Option<Self>, Box<Diagnostic>> {
        if scope.analysis.has_errors() {
            return Ok(None);
        }
        let code = scope.analysis.program.lower();
        let shown = code.spans.iter().filter(|&&span| scope.includes(span));
        for (count, &span) in (1..).zip(shown) {
            scope.limit_rows(count, span)?;
        }
        Ok(Some(Self(code.listing(|span| scope.includes(span)))))
    }
}

impl View for ThreeAddressCode {
    const FORMATS: &'static [Format] = &[Format::Text, Format::Markdown, Format::Latex];

    fn document(&self, _: Locale) -> Document {
        Block::Code(self.0.clone()).into()
    }
}
