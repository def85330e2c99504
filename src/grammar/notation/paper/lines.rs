//! The lines that say something, and the left side and arrow that may start each.

use super::quotes::{Quotation, is_prime, quotation};
use crate::{
    grammar::notation::{draft::Name, problem::Problem},
    source::{Source, Span},
};

/// Each before any that it starts with.
const ARROWS: [&str; 7] = ["-->", "->", "→", "⟶", "–>", "−>", "::="];
/// These are arrows only just after a left side. Elsewhere they are likely to be terminals.
const WEAK_ARROWS: [&str; 4] = ["=>", "⇒", ":=", ":"];

pub(super) struct Line {
    /// Without the white space around it.
    pub span: Span,
    pub head: Option<Head>,
}

/// `S ->`
pub(super) struct Head {
    pub lhs: Name,
    /// It may be on the next line.
    pub arrow_end: u32,
}

/// Every line but blank ones, comments and a title.
pub(super) fn significant(source: &Source) -> Vec<Line> {
    let mut spans = Vec::new();
    let mut end = 0;
    for line in source.text().split_inclusive('\n') {
        end += line.len();
        let start = end - line.trim_start().len();
        let content = line.trim();
        if !content.is_empty() && !is_comment(content) {
            spans.push(Span::from(start..start + content.len()));
        }
    }
    if let [first, second, ..] = spans[..]
        && is_title(source.slice(first), source.slice(second))
    {
        spans.remove(0);
    }
    let line = |(index, &span)| Line { span, head: head(source, span, spans.get(index + 1)) };
    spans.iter().enumerate().map(line).collect()
}

fn is_comment(line: &str) -> bool {
    line.starts_with('#')
        || line.starts_with("//")
        || line.starts_with("/*") && line.ends_with("*/")
}

/// `Grammar:`, over rules that have another arrow.
fn is_title(line: &str, next: &str) -> bool {
    line.ends_with(':') && find_arrow(line).is_none() && find_arrow(next).is_some()
}

/// A number such as `1.` or `(1)` may stand before the left side.
fn head(source: &Source, line: Span, next: Option<&Span>) -> Option<Head> {
    let tail_span = |tail: &str| Span::new(line.end - tail.len() as u32, line.end);
    let head_of = |tail: &str| {
        let lhs = left_side(tail, tail_span(tail).start as usize)?;
        let after = match source.slice(Span::new(lhs.span.end, line.end)).trim_start() {
            "" => *next?,
            after => tail_span(after),
        };
        let arrow = leading_arrow(source.slice(after))?;
        Some(Head { lhs, arrow_end: after.start + arrow.len() as u32 })
    };
    let whole = source.slice(line);
    after_number(whole).and_then(head_of).or_else(|| head_of(whole))
}

fn after_number(line: &str) -> Option<&str> {
    let is_digit = |c: char| c.is_ascii_digit();
    let after_digits =
        line.trim_start_matches('(').strip_prefix(is_digit)?.trim_start_matches(is_digit);
    Some(after_digits.strip_prefix([')', '.', ' '])?.trim_start())
}

/// The `E'`, `<a name>` or `"a name"` that starts `text`, which stands at `start`.
fn left_side(text: &str, start: usize) -> Option<Name> {
    let span = |length: usize| Span::from(start..start + length);
    if let Some(Quotation { content, length }) = quotation(text) {
        return Some(Name::quoted(content, span(length)));
    }
    let length = if text.starts_with('<') {
        text.find('>')? + 1
    } else if text.starts_with(|c: char| c.is_alphanumeric() || c == '_') {
        let ends_name =
            |&(at, c): &(usize, char)| c.is_whitespace() || leading_arrow(&text[at..]).is_some();
        text.char_indices().find(ends_name).map_or(text.len(), |(at, _)| at)
    } else {
        return None;
    };
    Some(Name::bare(text[..length].replace(is_prime, "'"), span(length)))
}

fn leading_arrow(text: &str) -> Option<&'static str> {
    ARROWS.into_iter().chain(WEAK_ARROWS).find(|arrow| text.starts_with(arrow))
}

/// Where the first arrow stands. A weak one does not count.
pub(super) fn find_arrow(text: &str) -> Option<usize> {
    ARROWS.iter().filter_map(|arrow| text.find(arrow)).min()
}

/// What is wrong with a line that neither starts a rule nor goes on with one.
pub(super) fn why_no_rule(source: &Source, line: Span) -> Problem {
    let text = source.slice(line);
    if text.starts_with('|') {
        return Problem::AlternativeWithoutRule { line };
    }
    match find_arrow(text) {
        Some(0) => Problem::NoLeftSide { line },
        Some(_) => Problem::LeftSideIsNotOneName { line },
        None => Problem::NoArrow { line },
    }
}
