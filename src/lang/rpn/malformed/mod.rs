//! Says what is wrong with a statement that the parser refused.
//!
//! The parser knows only which tokens it expected, and in RPN that is nearly always "any". So the
//! statement is read again with a stack of operands, as a student would read it.

mod bodies;
mod invalid_token;
mod operands;
mod reader;

use reader::Reader;

use super::{Feature, Token, TokenKind, dialect::Dialect};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    locale::tr,
    source::Span,
};

/// A statement whose parentheses match.
pub(super) fn group(report: &Reporter, dialect: Dialect, span: Span) -> Diagnostic {
    let reader = Reader::new(report, dialect, span);
    let found = reader.invalid_token().or_else(|| reader.first_fault());
    let fallback = || {
        reader.syntax_error(span, tr!(report.locale, "malformed statement", "comando malformado"))
    };
    Diagnostic { context: Some(span), ..found.unwrap_or_else(fallback) }
}

/// A statement that starts with a `(` that is never closed.
pub(super) fn unclosed(report: &Reporter, dialect: Dialect, span: Span) -> Diagnostic {
    let (reader, locale) = (Reader::new(report, dialect, span), report.locale);
    // The `)` may be there, inside a comment that never ends.
    if let Some(comment) = reader.tokens.last().filter(|last| last.kind == TokenKind::OpenComment) {
        return invalid_token::describe(report, &dialect, comment.span);
    }
    if let Some(mismatch) = reader.unclosed_inside_braces() {
        return Diagnostic { context: Some(span), ..mismatch };
    }
    let end = span.end;
    let line_end = report.source.line_span(end).end;
    let rest_of_line = report.source.slice(Span::new(end, line_end));
    let help = if rest_of_line.trim_start().starts_with('#') && rest_of_line.contains(')') {
        locale.pick(
            "`#` starts a comment, which hides the `)` after it; remove the `#` or move it",
            "`#` inicia um comentário, que esconde o `)` seguinte; remova ou mova o `#`",
        )
    } else {
        locale
            .pick("add a `)` where the statement ends", "acrescente um `)` onde o comando termina")
    };
    let message = tr!(
        locale,
        "this `(` is never closed: a `)` is missing",
        "este `(` nunca é fechado: falta um `)`"
    );
    let diagnostic = reader
        .syntax_error(Span::new(span.start, span.start + 1), message)
        .labelled(locale.pick("opened here", "aberto aqui"))
        .with_note(Span::at(end), locale.pick("expected `)`", "esperado `)`"))
        .with_help(help);
    Diagnostic { context: Some(Span::new(span.start, line_end)), ..diagnostic }
}

/// Text outside parentheses.
pub(super) fn stray(report: &Reporter, dialect: Dialect, span: Span) -> Diagnostic {
    let (reader, locale, text) =
        (Reader::new(report, dialect, span), report.locale, report.source.quote(span));
    let is_close = |token: &Token| token.kind == TokenKind::Close;
    let outside =
        || tr!(locale, "`{text}` stands outside parentheses", "`{text}` está fora de parênteses");
    let (message, help) = if is_miswritten_comment(report.source.slice(span), &dialect) {
        let help = if dialect.has(Feature::StarComments) {
            tr!(
                locale,
                "a comment is written `*{{ text }}*`, and holds no other comment",
                "um comentário se escreve `*{{ texto }}*`, e não contém outro comentário"
            )
        } else {
            tr!(locale, "a comment starts with `#`", "um comentário começa com `#`")
        };
        (outside(), help)
    } else if let Some(invalid) = reader.invalid_token() {
        return invalid;
    } else if let Some(keyword) = reader.unknown_keyword(&reader.tokens[..1]) {
        return keyword;
    } else if let Some(brace) = reader
        .tokens
        .iter()
        .find(|token| matches!(token.kind, TokenKind::OpenBrace | TokenKind::CloseBrace))
    {
        let help = tr!(
            locale,
            "braces go inside a statement, as in `(condition {{ (a) (b) }} while)`",
            "chaves vão dentro de um comando, como em `(condição {{ (a) (b) }} while)`"
        );
        return reader.syntax_error(brace.span, outside()).with_help(help);
    } else if reader.tokens.first().is_some_and(is_close) {
        (
            tr!(locale, "this `)` has no `(` to close", "este `)` não tem um `(` para fechar"),
            tr!(
                locale,
                "remove it, or add the missing `(`",
                "remova-o, ou acrescente o `(` que falta"
            ),
        )
    } else if reader.tokens.last().is_some_and(is_close) {
        (
            tr!(locale, "a `(` is missing before `{text}`", "falta um `(` antes de `{text}`"),
            tr!(locale, "write `({text}`", "escreva `({text}`"),
        )
    } else {
        let help = tr!(
            locale,
            "add parentheses around the whole statement: `({text})`",
            "ponha o comando inteiro entre parênteses: `({text})`"
        );
        (outside(), help)
    };
    reader.syntax_error(span, message).with_help(help)
}

/// Such as `// text`, `{* text *}`, or the `text }*` that a nested comment leaves.
fn is_miswritten_comment(text: &str, dialect: &Dialect) -> bool {
    let is_braced = text.starts_with(['{', '*']) && text.contains('}') || text.ends_with("}*");
    text.starts_with("//")
        || text.starts_with("/*")
        || dialect.has(Feature::StarComments) && is_braced && !text.contains("*{")
}
