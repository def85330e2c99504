//! `lr tokens`

use serde::{Serialize, Serializer};

use super::messages;
use crate::{
    diagnostic::Diagnostic,
    grammar::Grammar,
    locale::Locale,
    parse::{ScannedToken, Scanner},
    render::{Block, Document, Format, Table, View},
    source::{Source, clipped},
};

/// The tokens of a text, each with its place.
#[derive(Debug)]
pub struct TokenList<'a> {
    rows: Vec<Row<'a>>,
}

#[derive(Debug, Serialize)]
struct Row<'a> {
    line: usize,
    column: usize,
    /// `None` if it is invalid.
    token: Option<&'a str>,
    text: &'a str,
}

impl<'a> TokenList<'a> {
    /// Cuts `source` with the lexer of `grammar`.
    ///
    /// # Errors
    /// The lexer passed a limit.
    pub fn new(
        grammar: &'a Grammar,
        scanner: &'a Scanner,
        source: &'a Source,
        locale: Locale,
    ) -> Result<Self, Box<Diagnostic>> {
        let mut rows = Vec::new();
        scanner.scan(source, locale, |ScannedToken { terminal, rule, range }| {
            rows.push(Row {
                line: source.line(range.start as u32),
                column: source.column(range.start as u32),
                token: terminal.map(|terminal| grammar.name(terminal)).or(rule),
                text: &source.text()[range],
            });
        })?;
        Ok(Self { rows })
    }

    /// If some text is no token: what, and where.
    pub fn first_invalid(&self, locale: Locale) -> Option<String> {
        let row = self.rows.iter().find(|row| row.token.is_none())?;
        Some(messages::no_token(locale, row.shown(), row.line, row.column))
    }
}

impl Row<'_> {
    fn shown(&self) -> String {
        let escaped = self.text.replace('\n', "\\n").replace('\r', "\\r").replace('\t', "\\t");
        clipped(&escaped, 80)
    }
}

impl Serialize for TokenList<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.rows.serialize(serializer)
    }
}

impl View for TokenList<'_> {
    const FORMATS: &'static [Format] = Format::FOR_TABLES;

    fn document(&self, locale: Locale) -> Document {
        let header = [
            messages::line(locale),
            messages::column(locale),
            "Token".into(),
            messages::text(locale),
        ];
        let mut table = Table::new(header).right_aligned(0..2);
        for row in &self.rows {
            let token = row.token.map_or_else(|| messages::invalid(locale), str::to_owned);
            table.push_row([row.line.to_string(), row.column.to_string(), token, row.shown()]);
        }
        Block::Table(table).into()
    }
}
