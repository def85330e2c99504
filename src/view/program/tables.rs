//! The views that are tables: tokens, types and symbols.

use serde_json::{Value, json};

use super::{Scope, Shown};
use crate::{lang::tree::Attributes, render::Table, runtime::value::Types, source::Span};

/// A table for people, and the same rows for programs.
#[derive(Debug)]
pub(crate) struct Listing {
    pub table: Table,
    pub json: Vec<Value>,
}

impl Listing {
    fn new<const N: usize>(scope: &Scope, english: [&str; N], portuguese: [&str; N]) -> Self {
        Self { table: Table::new(scope.locale().pick(english, portuguese)), json: Vec::new() }
    }

    pub(super) fn push(
        &mut self,
        scope: &Scope,
        span: Span,
        cells: Vec<String>,
        json: Value,
    ) -> Shown<()> {
        self.table.rows.push(cells);
        self.json.push(json);
        scope.limit_rows(self.json.len(), span)
    }
}

pub(crate) fn tokens(scope: &Scope) -> Shown<Listing> {
    let source = scope.analysis.source();
    let mut listing = Listing::new(
        scope,
        ["Line", "Column", "Token", "Text"],
        ["Linha", "Coluna", "Token", "Texto"],
    );
    listing.table.right_aligned = vec![0, 1];
    let mut lexer = scope.analysis.variant.lexer(source.text());
    let tokens = std::iter::from_fn(|| lexer.next_terminal());
    for (terminal, span) in tokens.filter(|&(_, span)| scope.includes(span)) {
        let (line, column) = (source.line(span.start), source.column(span.start));
        let shown = terminal.unwrap_or(scope.locale().pick("invalid", "inválido"));
        let cells = vec![line.to_string(), column.to_string(), shown.into(), source.quote(span)];
        let json =
            json!({"line": line, "column": column, "token": terminal, "text": source.slice(span)});
        listing.push(scope, span, cells, json)?;
    }
    Ok(listing)
}

pub(crate) fn types(scope: &Scope) -> Shown<Listing> {
    let source = scope.analysis.source();
    let mut listing = Listing::new(
        scope,
        ["Line", "Expression", "Type", "Value"],
        ["Linha", "Expressão", "Tipo", "Valor"],
    );
    listing.table.right_aligned = vec![0];
    for (span, attributes) in
        scope.analysis.program.expressions().into_iter().filter(|&(span, _)| scope.includes(span))
    {
        let (line, text) = (source.line(span.start), source.quote(span));
        let json = json!({"line": line, "text": text, "type": type_json(attributes), "value": attributes.printed(source)});
        let (name, value) = (
            attributes.types().name_in(scope.locale()),
            scope.value(attributes).unwrap_or_default(),
        );
        listing.push(scope, span, vec![line.to_string(), text, name, value], json)?;
    }
    Ok(listing)
}

pub(crate) fn symbols(scope: &Scope) -> Shown<Listing> {
    let (source, locale) = (scope.analysis.source(), scope.locale());
    let mut listing = Listing::new(
        scope,
        ["Name", "Type", "Value", "Line", "Initialized"],
        ["Nome", "Tipo", "Valor", "Linha", "Inicializada"],
    );
    listing.table.right_aligned = vec![3];
    for symbol in
        scope.analysis.program.symbols().into_iter().filter(|symbol| scope.includes(symbol.name))
    {
        let (line, attributes) = (source.line(symbol.name.start), symbol.attributes);
        let is_set = !attributes.types().meets(Types::UNSET);
        let cells = vec![
            source.quote(symbol.name),
            attributes.types().name_in(locale),
            scope.value(attributes).unwrap_or_default(),
            line.to_string(),
            if is_set {
                locale.pick("yes", "sim")
            } else {
                locale.pick("on some paths", "em alguns caminhos")
            }
            .into(),
        ];
        let json = json!({
            "name": source.slice(symbol.name),
            "type": type_json(attributes),
            "value": attributes.printed(source),
            "line": line,
            "initialized": is_set,
        });
        listing.push(scope, symbol.name, cells, json)?;
    }
    Ok(listing)
}

/// The type's name; `int|real` where only running can tell which; null if invalid.
pub(super) fn type_json(attributes: Attributes) -> Value {
    let names: Vec<_> = attributes.types().iter().map(|member| member.name()).collect();
    if names.is_empty() { Value::Null } else { names.join("|").into() }
}
