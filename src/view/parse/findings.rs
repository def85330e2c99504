//! The diagnostics of one file.

use serde::Serialize;

use crate::{
    diagnostic::{Diagnostic, Format},
    locale::Style,
    parse::Parsed,
    source::{Source, printable, to_json_line},
    view::program::totals,
};

/// The diagnostics of a text that was parsed, or of a grammar.
#[derive(Clone, Copy, Debug)]
pub struct Findings<'a> {
    source: &'a Source,
    diagnostics: &'a [Diagnostic],
    /// For a text: its errors and warnings, with those that were not kept.
    counts: Option<[usize; 2]>,
}

#[derive(Serialize)]
struct Record<'a> {
    file: &'a str,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Findings<'a> {
    /// Some diagnostics of `source`.
    pub fn new(source: &'a Source, diagnostics: &'a [Diagnostic]) -> Self {
        Self { source, diagnostics, counts: None }
    }

    /// Those of a parse of `source`.
    pub fn of(source: &'a Source, parsed: &'a Parsed) -> Self {
        Self {
            counts: Some([parsed.errors(), parsed.warnings]),
            ..Self::new(source, parsed.diagnostics())
        }
    }

    /// Each diagnostic. JSON is one line, which a parse has even if it has no diagnostic.
    /// [`Format::Human`] ends by counting them, and [`Format::Short`] has each repair on its line.
    pub fn render(&self, format: Format, style: Style) -> String {
        if format == Format::Json && (self.counts.is_some() || !self.diagnostics.is_empty()) {
            let diagnostics = self.diagnostics.iter().map(|it| it.clone().styled(style)).collect();
            return to_json_line(&Record { file: self.source.name(), diagnostics });
        }
        let mut text = String::new();
        for diagnostic in self.diagnostics {
            text += &diagnostic.render(self.source, format, style);
            let is_short_error =
                format == Format::Short && diagnostic.is_error() && self.counts.is_some();
            if let Some(help) = diagnostic.help().filter(|_| is_short_error) {
                text.pop();
                text += &format!("; {}\n", style.words(help));
            }
        }
        if let Some([errors, warnings]) =
            self.counts.filter(|_| format == Format::Human && !text.is_empty())
        {
            let totals = totals(
                style.locale,
                "parse",
                errors,
                warnings,
                errors + warnings - self.diagnostics.len(),
            );
            text += &format!("{}: {}\n", printable(self.source.name()), style.words(&totals));
        }
        text
    }
}
