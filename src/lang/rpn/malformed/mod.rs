//! Finds what is wrong with a statement that the parser refused.
//!
//! The parser knows only which tokens it expected, and in RPN that is nearly always "any". So the
//! statement is read again with a stack of operands, as a student would read it: see reader.rs.
//! Each statement gets one [`SyntaxProblem`], and an invalid token comes before any other.

mod bodies;
mod invalid_token;
mod operands;
mod problem;
mod reader;
mod refused;

pub(super) use problem::{
    CharacterAdvice, MissingOperandAdvice, MissingOperatorAdvice, NameAdvice, NumberAdvice,
    StrayAdvice, SyntaxProblem,
};
use refused::Refused;

use super::{dialect::Dialect, features::Feature, problem::InStatement, token::TokenKind};
use crate::source::{Source, Span};

/// A statement whose parentheses match.
pub(super) fn group(source: &Source, dialect: Dialect, span: Span) -> InStatement<SyntaxProblem> {
    let refused = Refused::new(source, dialect, span);
    let problem = invalid_token::first(&refused)
        .or_else(|| reader::first_problem(&refused))
        .unwrap_or(SyntaxProblem::Malformed { statement: span });
    InStatement { statement: Some(span), problem }
}

/// A statement that starts with a `(` that is never closed.
pub(super) fn unclosed(
    source: &Source,
    dialect: Dialect,
    span: Span,
) -> InStatement<SyntaxProblem> {
    let refused = Refused::new(source, dialect, span);
    // The `)` may be there, inside a comment that never ends.
    if let Some(last) = refused.tokens.last()
        && last.kind == TokenKind::OpenComment
    {
        let problem = invalid_token::problem(&refused, last.span);
        return InStatement { statement: None, problem };
    }
    if let Some(problem) = reader::unclosed_inside_braces(&refused) {
        return InStatement { statement: Some(span), problem };
    }
    let line_end = source.line_span(span.end).end;
    let rest_of_line = source.slice(Span::new(span.end, line_end));
    let problem = SyntaxProblem::Unclosed {
        open: Span::new(span.start, span.start + 1),
        end: Span::at(span.end),
        comment_hides_close: rest_of_line.trim_start().starts_with('#')
            && rest_of_line.contains(')'),
    };
    InStatement { statement: Some(Span::new(span.start, line_end)), problem }
}

/// Text outside parentheses.
pub(super) fn stray(source: &Source, dialect: Dialect, text: Span) -> SyntaxProblem {
    let outside = |at, advice| SyntaxProblem::OutsideParentheses { text, at, advice };
    if is_miswritten_comment(source.slice(text), &dialect) {
        let has_stars = dialect.has(Feature::StarComments);
        let advice = if has_stars { StrayAdvice::StarComment } else { StrayAdvice::HashComment };
        return outside(text, advice);
    }
    let refused = Refused::new(source, dialect, text);
    let first = refused.tokens[0];
    let last = refused.tokens[refused.tokens.len() - 1];
    let is_brace = |kind| matches!(kind, TokenKind::OpenBrace | TokenKind::CloseBrace);
    if let Some(invalid) = invalid_token::first(&refused) {
        invalid
    } else if first.kind == TokenKind::Name
        && let Some(keyword) = refused.unknown_keyword(first.span)
    {
        keyword
    } else if let Some(brace) = refused.tokens.iter().find(|token| is_brace(token.kind)) {
        outside(brace.span, StrayAdvice::BracesGoInside)
    } else if first.kind == TokenKind::Close {
        SyntaxProblem::Unopened { text }
    } else if last.kind == TokenKind::Close {
        SyntaxProblem::MissingOpen { text }
    } else {
        outside(text, StrayAdvice::AddParentheses)
    }
}

/// Such as `// text`, `{* text *}`, or the `text }*` that a nested comment leaves.
fn is_miswritten_comment(text: &str, dialect: &Dialect) -> bool {
    let is_braced = text.starts_with(['{', '*']) && text.contains('}') || text.ends_with("}*");
    text.starts_with("//")
        || text.starts_with("/*")
        || dialect.has(Feature::StarComments) && is_braced && !text.contains("*{")
}
