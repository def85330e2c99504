//! The views that are plain tables: tokens, types and symbols.

use serde::Serialize;

use super::{Scope, attributes::TypeAndValue, messages};
use crate::{
    diagnostic::Diagnostic,
    locale::Locale,
    render::{Block, Document, Format, Table, View},
    runtime::value,
    source::clipped,
};

/// A cell shows at most this much of the program.
const WIDEST_TEXT: usize = 40;

/// Each token, with its line and column.
#[derive(Debug, Serialize)]
pub struct Tokens<'a>(Vec<Token<'a>>);

#[derive(Debug, Serialize)]
struct Token<'a> {
    line: usize,
    column: usize,
    /// As the grammar names it; `None` if it is invalid.
    token: Option<&'static str>,
    text: &'a str,
}

impl<'a> Tokens<'a> {
    /// Lexes the program again.
    ///
    /// # Errors
    /// It is too large to read.
    pub fn new(scope: &Scope<'a>) -> Result<Self, Box<Diagnostic>> {
        let source = scope.source();
        let mut lexer = scope.analysis.variant.lexer(source.text());
        let tokens =
            std::iter::from_fn(|| lexer.next_terminal()).map(|(token, span)| (span, token));
        let rows = scope.rows(tokens, |span, token| Token {
            line: source.line(span.start),
            column: source.column(span.start),
            token,
            text: source.slice(span),
        });
        rows.map(Self)
    }
}

impl View for Tokens<'_> {
    const FORMATS: &'static [Format] = Format::FOR_TABLES;

    fn document(&self, locale: Locale) -> Document {
        let header = [messages::line, messages::column, messages::token, messages::text];
        let mut table = Table::new(header.map(|title| title(locale))).right_aligned([0, 1]);
        for row in &self.0 {
            table.push_row([
                row.line.to_string(),
                row.column.to_string(),
                row.token.map_or_else(|| messages::invalid(locale), str::to_owned),
                clipped(row.text, WIDEST_TEXT),
            ]);
        }
        Block::Table(table).into()
    }
}

/// The type and constant value of each statement, or of each outermost expression.
#[derive(Debug, Serialize)]
pub struct Types(Vec<Expression>);

#[derive(Debug, Serialize)]
struct Expression {
    line: usize,
    text: String,
    #[serde(flatten)]
    attributes: TypeAndValue,
}

impl Types {
    /// Reads them off the attributed tree.
    ///
    /// # Errors
    /// It is too large to read.
    pub fn new(scope: &Scope) -> Result<Self, Box<Diagnostic>> {
        let source = scope.source();
        let rows =
            scope.rows(scope.analysis.program.expressions(), |span, attributes| Expression {
                line: source.line(span.start),
                text: source.quote(span),
                attributes: TypeAndValue::new(attributes, source),
            });
        rows.map(Self)
    }
}

impl View for Types {
    const FORMATS: &'static [Format] = Format::FOR_TABLES;

    fn document(&self, locale: Locale) -> Document {
        let header = [messages::line, messages::expression, messages::ty, messages::value];
        let mut table = Table::new(header.map(|title| title(locale))).right_aligned([0]);
        for row in &self.0 {
            table.push_row([
                row.line.to_string(),
                row.text.clone(),
                row.attributes.types.name_in(locale),
                row.attributes.short_value(),
            ]);
        }
        Block::Table(table).into()
    }
}

/// The symbol table: each variable as it is at the end of the program, or of its scope.
#[derive(Debug, Serialize)]
pub struct Symbols<'a>(Vec<Variable<'a>>);

#[derive(Debug, Serialize)]
struct Variable<'a> {
    name: &'a str,
    #[serde(flatten)]
    attributes: TypeAndValue,
    line: usize,
    /// On every path.
    initialized: bool,
}

impl<'a> Symbols<'a> {
    /// Lists the variables that are declared, or first stored, in the scope.
    ///
    /// # Errors
    /// It is too large to read.
    pub fn new(scope: &Scope<'a>) -> Result<Self, Box<Diagnostic>> {
        let source = scope.source();
        let symbols = scope
            .analysis
            .program
            .symbols()
            .into_iter()
            .map(|symbol| (symbol.name, symbol.attributes));
        let rows = scope.rows(symbols, |name, attributes| Variable {
            name: source.slice(name),
            attributes: TypeAndValue::new(attributes, source),
            line: source.line(name.start),
            initialized: !attributes.types().meets(value::Types::UNSET),
        });
        rows.map(Self)
    }
}

impl View for Symbols<'_> {
    const FORMATS: &'static [Format] = Format::FOR_TABLES;

    fn document(&self, locale: Locale) -> Document {
        let header =
            [messages::name, messages::ty, messages::value, messages::line, messages::initialized];
        let mut table = Table::new(header.map(|title| title(locale))).right_aligned([3]);
        for row in &self.0 {
            table.push_row([
                clipped(row.name, WIDEST_TEXT),
                row.attributes.types.name_in(locale),
                row.attributes.short_value(),
                row.line.to_string(),
                if row.initialized {
                    messages::yes(locale)
                } else {
                    messages::on_some_paths(locale)
                },
            ]);
        }
        Block::Table(table).into()
    }
}
